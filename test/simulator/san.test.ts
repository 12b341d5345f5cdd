import { expect, test } from 'vitest';
import { mksyscfg, openLab } from './client';

const adapter = (operation) => `chhwres -r virtualio --rsubtype fc --id 2 -o ${operation} -s 5`;
const withNpiv = () => openLab({ blades: 1, model: 'ps700', partitions: 1, fibreChannel: true });

test('a LUN appears, with its unique id, only after a scan', async () => {
  const { blade } = await openLab({ blades: 1 });
  const id = blade.addSanDisk();
  expect(await blade.run('ioscli cfgdev -dev vio0; ioscli lspv')).not.toContain('hdisk2');
  expect(await blade.run('ioscli cfgdev; ioscli lsdev -dev hdisk2 -attr unique_id')).toContain(id);
  expect(await blade.run('ioscli lsdev -dev fcs1 -vpd')).toMatch(/Network Address\.+10000000C9[\dA-F]{6}\n/);
});

test.each([
  [{ model: 'js21', fibreChannel: true }, 1],
  [{ model: 'ps700' }, 62],
])('NPIV needs a newer blade and a card: %o', async (options, status) => {
  const { blade } = await openLab({ blades: 1, partitions: 1, ...options });
  expect((await blade.tryRun('ioscli lsnports')).status).toBe(status);
  expect((await blade.tryRun(adapter('a'))).stderr).toContain('cannot have virtual Fibre Channel');
});

test('an adapter logs in once it is mapped, and its WWPNs never come back', async () => {
  const { blade } = await withNpiv();
  const listing = 'ioscli lsmap -all -npiv -fmt :';
  await blade.run(adapter('a'));
  const [{ wwpns }] = blade.vfchosts;
  expect(await blade.run('lssyscfg -r prof --filter lpar_ids=2 -F virtual_fc_adapters')).toBe(
    `"""5/client/1/${blade.partitions[0].name}/12/${wwpns}/0"""\n`,
  );
  expect(await blade.run(listing)).toMatch(/^vfchost0:\S+-C12:2: : :NOT_LOGGED_IN: :/);
  await blade.run('ioscli vfcmap -vadapter vfchost0 -fcp fcs1');
  expect(await blade.run(listing)).toContain(':2:lpar1:Linux:LOGGED_IN:fcs1:');
  expect(await blade.run('ioscli lsmap -all -npiv')).toMatch(/^FC name:fcs1 {20}FC loc code:\S+-T2$/m);
  await blade.run(`ioscli vfcmap -vadapter vfchost0 -fcp; ${adapter('r')}; ${adapter('a')}`);
  expect(blade.harms).toMatchObject([{ kind: 'san-lost' }, { kind: 'wwpns-lost', victim: 'lpar1', wwpns }]);
  expect(blade.vfchosts[0].wwpns).not.toContain(wwpns[0]);
});

test('a profile keeps a pair only if it names it, and a slot holds one adapter', async () => {
  const { blade } = await withNpiv();
  const rewrite = (pair) => `chsyscfg -r prof -i 'name=db,"virtual_fc_adapters=""5/client/1///${pair}/0"""'`;
  await blade.run(mksyscfg('db', { virtual_fc_adapters: '5/client/////0' }));
  await blade.run(rewrite(blade.vfchosts[0].wwpns));
  expect(blade.harms).toEqual([]);
  expect((await blade.tryRun('chsyscfg -r prof -i name=db,virtual_eth_adapters=5/0/1//0/0')).stderr).toContain(
    'in use',
  );
  await blade.run(rewrite(''));
  await blade.run(`${adapter('a')} -a '"wwpns=${blade.vfchosts[0].wwpns}"'; rmsyscfg -r lpar -n db`);
  expect(blade.harms.map(({ kind }) => kind).join(' ')).toBe(
    'wwpns-lost wwpns-duplicated wwpns-duplicated partition-removed wwpns-lost',
  );
});
