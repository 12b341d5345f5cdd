import { describe, expect, test } from 'vitest';
import { viosUpdate } from '../../src/simulator';
import { capture, lacksShared } from '../support/needs';
import { connect, exec, mksyscfg, openLab, reaches } from './client';

const TRUNK = '-vadapter ent2 -default ent2 -defaultid 1';
const promiscuous = (port) => `chhwres -r hea -o s -l 23000000 -g 1 -a promisc_lpar_id=1 --physport ${port}`;
const status = (blade, name) => blade.run(`ioscli lsdev -dev ${name} -field status -fmt :`).then((text) => text.trim());
const told = (blade) => blade.harms.map(({ kind, victim }) => `${kind} ${victim}`);

describe('Host Ethernet Adapter', () => {
  const PORTS = 'lshwres -r hea --rsubtype phys --level port -F phys_port_id,promisc_lpar_id';

  test('a bridge stays Defined until every port under it is promiscuous', async () => {
    const { blade } = await openLab({ model: 'ps700', hostEthernet: true });
    await blade.run(`ioscli mkvdev -lnagg ent1,${blade.addAdapter()}; ${promiscuous(0)}`);
    await expect(blade.run(`ioscli mkvdev -sea ent7 ${TRUNK}`)).rejects.toThrow(/ent7 in promiscuous mode failed/);
    expect(await blade.run(`ioscli cfgdev; ${PORTS}`)).toBe('0,1\n1,none\n');
    expect(await status(blade, 'ent8')).toBe('Defined');
    await expect(blade.run(promiscuous(2))).rejects.toThrow(/not found/);
    await blade.run(`${promiscuous(1)}; ioscli mkvdev -sea ent7 ${TRUNK}; ioscli cfgdev`);
    expect([await status(blade, 'ent8'), await status(blade, 'ent9')]).toEqual(['Defined', 'Available']);
  });

  test('-migrate on a port that is not ready loses the address', async () => {
    const { ivm } = await openLab({ model: 'ps700', hostEthernet: true });
    await exec(await connect(ivm), `ioscli mkvdev -sea ent0 ${TRUNK} -migrate`);
    await expect(connect(ivm)).rejects.toThrow();
  });

  test('a blade without one lists nothing', async () => {
    const { blade } = await openLab();
    expect(await blade.tryRun(PORTS)).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringContaining('No res'),
    });
  });

  test.skipIf(lacksShared())('its listing and its refusal are those that were captured', async () => {
    const { blade } = await openLab({ hostEthernet: true });
    const shape = (text) => text.split('\n')[0].replace(/=[^,]*/g, '');
    expect(shape(await blade.run('lshwres -r hea --rsubtype logical --level sys'))).toBe(
      shape(capture('ivm', '101-ivm-lshwres-hea-logical-sys.txt')),
    );
    expect((await blade.tryRun(`ioscli mkvdev -sea ent1 ${TRUNK}`)).stderr).toContain(
      capture('ivm', '100-ivm-mkvdev-sea-hea-refused.txt').replace('ent2', 'ent1').trim(),
    );
  });
});

describe('Defined devices', () => {
  test.each([false, true])('a bridge with a trunk gone carries nothing (deleted: %s)', async (deleted) => {
    const { blade } = await openLab({ partitions: 1 });
    await blade.run('ioscli mkvdev -sea ent1 -vadapter ent2 ent3 -default ent2 -defaultid 1');
    blade.loseAdapter('ent3', { deleted });
    expect(await blade.run('ioscli cfgdev; ioscli lsmap -all -net -field svea status -fmt : | grep Defined')).toBe(
      `ent2:Defined\n${deleted ? '' : 'ent3:Defined\n'}`,
    );
    expect(told(blade)).toEqual(['network-lost lpar1']);
    await blade.run('ioscli chdev -dev ent6 -attr virt_adapters=ent2; ioscli cfgdev -dev ent6');
    expect(await status(blade, 'ent6')).toBe('Available');
  });

  test('a Defined mapping is a lost disk, until cfgdev', async () => {
    const { blade } = await openLab({ partitions: 1 });
    const read = 'ioscli lsmap -all -field status -fmt :';
    expect(await blade.run(`ioscli rmdev -dev vtscsi0 -ucfg; ${read}; ioscli cfgdev; ${read}`)).toBe(
      'vtscsi0 Defined\nDefined\nAvailable\n',
    );
    expect(told(blade)).toEqual(['disk-lost lpar1']);
  });
});

describe('disks', () => {
  test('a PowerPath path reads as unused, and pooling it erases the disk', async () => {
    const { blade } = await openLab();
    const { name, paths } = blade.addPowerPathDisk();
    await blade.run(`ioscli mksp san ${name}; ioscli mklv -lv kept san 1`);
    expect(await blade.run('ioscli lspv -fmt : | tail -2')).toMatch(/^hdisk3:none:None: \nhdiskpower0:\w+:san:active/);
    await blade.run(`ioscli mksp other ${paths[0]}`);
    expect(told(blade)).toContain('contents-changed kept');
    expect(blade.harms.at(-1)).toMatchObject({ victim: name, used: true });
  });

  test('a whole disk that pages is listed with the paging devices', async () => {
    const { blade } = await openLab({ model: 'ps700' });
    blade.addDisk({ pagingFor: 2 });
    await blade.run(`chhwres -r mempool -o a -a pool_mem=1024 && ${mksyscfg('web', { mem_mode: 'shared' })}`);
    const listings = `ioscli lsmap -ams -all -field backing -fmt :; ioscli lspv -free -field name -fmt :
      lshwres -r mempool --rsubtype pgdev -F device_name,lpar_name; ioscli mksp data hdisk2`;
    expect(await blade.run(listings)).toBe('hdisk2\nhdisk1\nhdisk2,web\ndata\n');
    expect(blade.harms).toMatchObject([{ victim: 'hdisk2', used: true }]);
  });

  test('a stale copy on a missing disk shows in every listing, as do a warning and unknown fields', async () => {
    const { blade } = await openLab({ partitions: 1 });
    await blade.run(`ioscli chsp -add -sp data ${blade.addDisk({ sizeMb: 2048 })}`);
    Object.assign(blade.volumes.at(-1), { mirror: 'hdisk2', stale: true, unknownFields: ['type'] });
    blade.physicalVolumes[2].missing = true;
    blade.pools[1].warning = 'Warning';
    const listings = `ioscli lsvg -lv data -fmt :; ioscli lsvg -pv data -fmt :
      ioscli lsvg data -field stalepps activepvs usedpps -fmt :`;
    expect((await blade.run(listings)).split('\n')).toEqual([
      'Warning',
      'lpar1_root:?:8:16:2:open/stale:N/A',
      'hdisk1:active:546:538',
      'hdisk2:missing:16:8',
      '8:1:16 (2048 megabytes)',
      '',
    ]);
    await expect(blade.run('ioscli extendlv lpar1_root 9')).rejects.toThrow(/0516-404/);
    await expect(blade.run('ioscli chsp -rm -sp data hdisk2')).rejects.toThrow(/allocated/);
  });
});

test.each([
  [undefined, '1.5.2.6', 0, /1\.5\.2\.6/, true],
  ['no-level', '1.5.2.6', 0, /^\D*$/, true],
  ['fails', '1.5.2.6', 1, /FAILURES/, false],
  ['fails-quietly', '1.5.2.6', 0, /FAILURES/, false],
  [undefined, '2.2.6.10', 1, /FAILURES/, false],
])('a preview (%s) of %s changes nothing, and exits %i', async (updatePreview, level, exit, says, installs) => {
  const { blade } = await openLab({ vios: { updatePreview } });
  blade.files.put('/home/padmin/update/ios.cli.rte.bff', viosUpdate(level));
  const answer = (input) => blade.tryRun('ioscli updateios -dev /home/padmin/update -install -accept', input);
  expect(await answer('n\n')).toMatchObject({ status: exit, stdout: expect.stringMatching(says) });
  expect(blade.vios.restartNeeded).toBe(false);
  await answer('y\n');
  expect(blade.vios.level === level).toBe(installs);
});

test('the delayed shutdown is orderly for a partition that heeds it, with no RMC', async () => {
  const { blade } = await openLab({ partitions: 3 });
  for (const name of ['lpar1', 'lpar3']) Object.assign(blade.partition(name), { rmc: 'none', heedsPowerButton: true });
  blade.partition('lpar3').ignoresShutdown = true;
  await blade.run('for n in 1 2 3; do chsysstate -r lpar -o shutdown -n lpar$n; done');
  await reaches(blade, 'lpar1', 'Not Activated');
  expect(told(blade)).toEqual(['stop lpar1', 'power-cut lpar2']);
});

test('a VIOS speaks its own language unless the command sets the locale', async () => {
  const { blade } = await openLab({ vios: { language: 'de_DE' } });
  const read = (prefix) =>
    blade.run(`${prefix} ioscli lsrep; ${prefix} lshwres -r proc --level sys -F curr_avail_sys_proc_units`);
  expect(await read('')).toMatch(/^Das .*"3,60"\n$/s);
  for (const prefix of ['LC_ALL=C', 'LANG=en_US']) expect(await read(prefix)).toMatch(/^The .*\n3\.60\n$/s);
  await expect(blade.run('ioscli lslv none')).rejects.toThrow(/Nicht gefunden/);
});

test('attributes can read unknown, and the library can have another name', async () => {
  const { blade } = await openLab({ partitions: 1, vios: { libraryVolume: 'VMLibrary_LV' } });
  blade.partition('lpar1').unknownAttributes = ['rmc_state', 'dlpar_io_capable'];
  expect(await blade.run('lssyscfg -r lpar -F rmc_state,dlpar_io_capable')).toBe('active,1\nunknown,unknown\n');
  expect(await blade.run('ioscli mkrep -sp data -size 1G')).toContain('"VMLibrary_LV"');
});

test("each partition can take a console's slot of the VIOS too", async () => {
  const { blade } = await openLab({ partitions: 2, vios: { consoleSlots: true } });
  expect(await blade.run('lssyscfg -r prof --filter lpar_ids=1')).toContain(
    '10/client/0/2/lpar1/0/0,12/client/0/3/lpar2/0/0","virtual_scsi_adapters=11/server/2/lpar1/2/0,13/server/',
  );
  await expect(
    blade.run('chhwres -r virtualio --rsubtype eth --id 1 -s 12 -o a -a ieee_virtual_eth=0,port_vlan_id=9'),
  ).rejects.toThrow(/already in use/);
});

test('a backup replaces the one default file, unless it is given its own', async () => {
  const { blade } = await openLab();
  const kept = () => blade.files.read('/var/adm/lpm/profile.bak').toString();
  blade.files.put('/var/adm/lpm/profile.bak', 'earlier');
  await blade.run('bkprofdata -o backup -f /home/padmin/ours.bak');
  expect([kept(), blade.files.kind('/home/padmin/ours.bak')]).toEqual(['earlier', 'file']);
  await blade.run('bkprofdata -o backup');
  expect(kept()).not.toBe('earlier');
});

test('shutdown -force asks nothing', async () => {
  const { blade } = await openLab();
  await expect(blade.run('ioscli shutdown -restart')).rejects.toThrow(/Not confirmed/);
  expect([await blade.run('ioscli shutdown -force -restart'), blade.up]).toEqual(['', false]);
});
