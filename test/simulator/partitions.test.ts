import { expect, test } from 'vitest';
import { eventually, mksyscfg, openLab, reaches, start } from './client';

const FREE =
  'lshwres -r mem --level sys -F curr_avail_sys_mem; lshwres -r proc --level sys -F curr_avail_sys_proc_units';
const MEMORY = 'lshwres -r mem --level lpar --filter lpar_names=web -F curr_mem,pend_mem,run_mem';

async function withWeb(options = {}, attributes = {}) {
  const opened = await openLab(options);
  await opened.blade.run(mksyscfg('web', attributes));
  return opened;
}

test('a stopped partition holds memory and units until it is removed', async () => {
  const { blade } = await withWeb();
  expect(await blade.run(FREE)).toBe('5632\n3.50\n');
  await blade.run('rmsyscfg -r lpar -n web');
  expect(await blade.run(FREE)).toBe('6656\n3.60\n');
  expect(blade.vhosts).toEqual([]);
});

test.each([
  [{ desired_mem: 6688 }, /not enough memory/],
  [{ desired_mem: 1000 }, /region size/],
  [{ min_mem: 2048 }, /out of order/],
  [{ name: 'x'.repeat(32) }, /31 characters/],
  [{ desired_procs: 2, max_procs: 2 }, /needs 0.10/],
  [{ desired_proc_units: 1.5, max_proc_units: 2 }, /exceed the virtual/],
  [{ desired_proc_units: 0.105 }, /not valid/],
  [{ proc_mode: 'ded', desired_procs: 4, max_procs: 4 }, /not enough processing/],
  [{ proc_mode: 'ded', uncap_weight: 1 }, /dedicated/],
  [{ os_type: 'aixlinux' }, /os_type is not valid/],
  [{ virtual_eth_adapters: '2/0/1//0/0' }, /reserved/],
  [{ virtual_eth_adapters: '10/0/1//0/0' }, /max_virtual_slots/],
  [{ mem_mode: 'shared' }, /does not support/],
])('a partition with %j is refused, and nothing is made', async (attributes, message) => {
  const { blade } = await openLab();
  await expect(blade.run(mksyscfg('web', attributes))).rejects.toThrow(message);
  expect(blade.partitions).toHaveLength(1);
});

test('the number of partitions is limited', async () => {
  const { blade } = await withWeb();
  blade.maxPartitions = 2;
  await expect(blade.run(mksyscfg('db'))).rejects.toThrow(/limited to 2/);
});

test('nothing matched is a success with a note on standard error', async () => {
  const { blade } = await openLab();
  const result = await blade.tryRun('lssyscfg -r lpar --filter lpar_names=absent -F name');
  expect(result).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('No results') });
});

test('lists are taken with either way of quoting, and given back with doubled quotes', async () => {
  const { blade } = await withWeb({}, { virtual_eth_adapters: '"4/0/1//0/0,5/0/2//0/0"' });
  await blade.run(`chsyscfg -r prof -i 'name=web,"virtual_eth_adapters+=""6/1/3/7,8/0/0"""'`);
  await blade.run('chsyscfg -r prof -i lpar_id=2,virtual_eth_adapters-=5/0/2//0/0');
  expect(await blade.run('lssyscfg -r prof --filter lpar_ids=2')).toContain(
    ',"virtual_eth_adapters=4/0/1//0/0,""6/1/3/7,8/0/0""",',
  );
  const base = blade.partition('web').macBase;
  expect(
    await blade.run('lshwres -r virtualio --rsubtype eth --level lpar --filter lpar_ids=2 -F addl_vlan_ids,mac_addr'),
  ).toBe(`none,${base}04\n"7,8",${base}06\n`);
});

test('a JS21 keeps a new size pending, and the greater amount held, until the partition stops', async () => {
  const { blade } = await withWeb();
  await start(blade, 'web');
  await blade.run('chsyscfg -r prof -i name=web,desired_mem=512');
  await blade.clock.sleep(2 * blade.timings.resizeMs);
  expect(await blade.run(`${MEMORY}; ${FREE}`)).toBe('1024,512,1024\n5632\n3.50\n');
  await blade.run('chsysstate -r lpar -o osshutdown -n web');
  expect(blade.partition('web').state).toBe('Shutting Down');
  await reaches(blade, 'web', 'Not Activated');
  expect(await blade.run(`${MEMORY}; ${FREE}`)).toBe('512,512,0\n6144\n3.50\n');
  expect(blade.events.map(({ event }) => event)).toEqual(['start', 'started', 'stop', 'stopped']);
});

test('a PS700 resizes a running partition a little later, within its current maximum', async () => {
  const { blade } = await withWeb({ model: 'ps700' }, { max_mem: 2048 });
  await start(blade, 'web');
  expect(await blade.run(`chsyscfg -r prof -i name=web,desired_mem=2048; ${MEMORY}`)).toBe('1024,2048,1024\n');
  await eventually(() => blade.partition('web').current.memoryMb === 2048);
  await blade.run('chsyscfg -r prof -i name=web,desired_mem=4096,max_mem=4096');
  await blade.clock.sleep(2 * blade.timings.resizeMs);
  expect(await blade.run(MEMORY)).toBe('2048,4096,2048\n');
});

test('a running partition cannot be removed, started, or without RMC asked to stop', async () => {
  const { blade } = await withWeb();
  await start(blade, 'web');
  blade.partition('web').rmc = 'inactive';
  await expect(blade.run('rmsyscfg -r lpar -n web')).rejects.toThrow(/shut down first/);
  await expect(blade.run('chsysstate -r lpar -o on -n web')).rejects.toThrow(/not allowed/);
  await expect(blade.run('chsysstate -r lpar -o osshutdown -n web')).rejects.toThrow(/RMC/);
});

test('shared memory comes from the pool, with a paging volume of the maximum size', async () => {
  const { blade } = await openLab({ model: 'ps700' });
  await blade.run('chhwres -r mempool -o a -a pool_mem=2048,max_pool_mem=4096,paging_storage_pool=rootvg');
  await blade.run(mksyscfg('web', { mem_mode: 'shared', mem_weight: 64, desired_mem: 4096 }));
  expect(await blade.run(`${FREE}; lshwres -r mempool --rsubtype pgdev -F lpar_name,size`)).toBe(
    '4608\n3.50\nweb,8192\n',
  );
  await expect(blade.run('chhwres -r mempool -o r')).rejects.toThrow(/in use/);
  await expect(blade.run('ioscli rmlv -f lp2paging')).rejects.toThrow(/must be closed/);
  await blade.run('rmsyscfg -r lpar -n web && chhwres -r mempool -o r');
  expect(blade.contents('lp2paging')).toBeUndefined();
});

test.each([
  'lssyscfg -r lpar -F name:state',
  'lssyscfg -r lpar -m other',
  'chsyscfg -r prof -i name=web,desired_mem=512 --force',
  'chhwres -r mem -o a -p web -q 256',
  'chsysstate -r sys -o off',
  'ioscli lssyscfg -r lpar',
  'lsmap -all',
])('%s is not in the command language', async (command) => {
  const { blade } = await withWeb();
  await expect(blade.run(command)).rejects.toThrow(/not valid|not found|Not a valid/);
});

test.each([
  [{ licenseAccepted: false }, /license/],
  [{ hmcManaged: true }, /VIOSE01010003-0245/],
  [{ passwordExpired: true }, /expired/],
])('a VIOS with %j refuses', async (state, message) => {
  const { blade } = await openLab();
  Object.assign(blade.vios, state);
  await expect(blade.run('lssyscfg -r sys')).rejects.toThrow(message);
});
