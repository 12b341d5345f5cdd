import { expect, test } from 'vitest';
import { connect, exec, mksyscfg, openLab, reaches } from './client';

const netboot = (blade, name, flags = '') =>
  `lpar_netboot -t ent -f ${flags} -m ${blade.partition(name).macBase}04 -s auto -d auto ` +
  `-S 192.0.2.10 -G 192.0.2.1 -C 192.0.2.21 ${name} ${name} ${blade.systemName}`;

test('a network boot starts a new partition, and leaves its boot mode changed', async () => {
  const { blade } = await openLab({ blades: 1 });
  await blade.run(mksyscfg('aix1', { virtual_eth_adapters: '4/0/1//0/0' }));
  await blade.run(netboot(blade, 'aix1'));
  await reaches(blade, 'aix1', 'Running');
  expect(blade.partition('aix1')).toMatchObject({ bootMode: 'of', networkBoots: [{ client: '192.0.2.21' }] });
  expect(blade.harms).toEqual([]);
});

test('a network boot of a running partition needs -i, and costs its first disk', async () => {
  const { blade } = await openLab({ blades: 1, partitions: 1 });
  expect((await blade.tryRun(netboot(blade, 'lpar1'))).stderr).toContain('not powered off');
  await blade.run(netboot(blade, 'lpar1', '-i'));
  expect(blade.harms).toMatchObject([{ kind: 'power-cut' }, { kind: 'contents-changed', victim: 'lpar1_root' }]);
});

test('processor use is the growth between two samples, newest first', async () => {
  const { blade } = await openLab({ blades: 1, partitions: 1 });
  const line = 'lslparutil -r lpar -n 2 --filter lpar_ids=2 -F entitled_cycles,capped_cycles,uncapped_cycles';
  blade.partition('lpar1').busy = 1.5;
  const [now, before] = (await blade.run(line)).split('\n').map((row) => row.split(',').map(Number));
  expect(now[0]).toBeGreaterThan(before[0]);
  expect((now[1] + now[2] - before[1] - before[2]) / (now[0] - before[0])).toBeCloseTo(1.5);
  blade.vios.sampleSeconds = 0;
  expect((await blade.tryRun(line)).stderr).toContain('No results');
});

test('a sysctl setting outlasts a boot only in a file, and the last file wins', async () => {
  const { lab, blade, guests } = await openLab({ blades: 1, partitions: 1, guests: ['lpar1'] });
  const run = async (line) => exec(await connect(guests.lpar1), line);
  const read = 'sysctl -n vm.swappiness vm.dirty_ratio; cat /proc/sys/net/ipv4/tcp_rmem';
  await run('sysctl -w vm.swappiness=10 "net.ipv4.tcp_rmem=1 2"');
  expect(lab.commands.at(-1).changes).toBe(true);
  expect((await run(read)).stdout).toBe('10\n20\n1\t2\t6291456\n');
  for (const wrong of ['vm.swappiness=999', 'vm.pagecache=1', 'vm.swappiness 5']) {
    expect((await run(`sysctl -w ${wrong}`)).status).toBe(255);
  }
  await run('echo "vm.dirty_ratio = 30" > /etc/sysctl.d/90-b.conf; echo vm.dirty_ratio=5 > /etc/sysctl.d/10-a.conf');
  await blade.run('chsysstate -r lpar -o shutdown --immed --restart -n lpar1');
  await reaches(blade, 'lpar1', 'Running');
  expect((await run(read)).stdout).toBe('60\n30\n4096\t131072\t6291456\n');
});
