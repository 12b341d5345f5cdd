import { describe, expect, it } from 'vitest';
import { runQueries } from '../../../src/adapters/commands/query';
import { referenceCode } from '../../../src/adapters/lpar';
import { capture, lacksShared } from '../../support/needs';
import { range, readFrom, scripted } from './support';

const text = (name) => capture('ivm', `${name}.txt`);
const LSSP = 'Pool Size(mb) Free(mb) Alloc Size(mb) BDs Type\nrootvg 9000 10 128 1 LVPOOL\n';
const readPools = (lsvg) =>
  scripted((command) => (command.includes('lsvg') ? lsvg : command.includes('lssp') ? LSSP : 'lpar_id=1\n')).ivm.read([
    'pools',
  ]);

describe.skipIf(lacksShared())('real output of blades, mirrors and SAN disks', () => {
  it("gives an IVM's whole listing of profiles", async () => {
    const { profiles, gaps } = await scripted(() => text('83-ivm-lssyscfg-prof')).ivm.read(['profiles']);
    const [vios, ...clients] = profiles;
    expect(gaps).toBeUndefined();
    expect(vios).toMatchObject({ id: 1, maxSlots: 48, otherSlots: [0, 1, 2, 10, 11, 12, 13, 14, 15] });
    expect([vios.memory.desired, vios.processors.units]).toEqual([2048, range(0.1, 0.4, 4)]);
    expect(vios.networks.map(({ slot, vlan }) => `${slot}/${vlan}`)).toEqual(['3/1', '4/2', '5/3', '6/4']);
    expect(clients).toMatchObject([
      { id: 2, maxSlots: 6, scsiSlot: 2, bootMode: 'normal', autoStart: false, extras: [] },
      { id: 3, maxSlots: 6, scsiSlot: 2, bootMode: 'open_firmware', autoStart: true, extras: [] },
    ]);
  });

  it('gives the reference code of a partition that has booted', async () => {
    const runner = { shown: String, read: async () => [{ output: text('10-ivm-lsrefcode'), status: 0 }] };
    expect(await runQueries(runner, [referenceCode(2)])).toEqual(['Linux ppc64']);
  });

  it("gives the ports and Fibre Channel adapters of a VIOS's profile", async () => {
    const [{ extras, networks, otherSlots }] = await readFrom('profiles', { prof: text('82-hmc-prof-vios-hea-npiv') });
    const ports = extras.filter((extra) => extra.includes('Host Ethernet'));
    expect([ports.length, otherSlots.filter((slot) => slot > 3), networks]).toEqual([2, [21, 22], []]);
  });

  it.each([
    ['72-ivm-lsrep-js22', 5099, 'AIX61_DVD_1.iso', false],
    ['76-ivm-lsrep-long-names', 52012, '11111111-aaaa-4000-8000-000000000001', true],
  ])('gives the library of %s', async (file, sizeMb, name, readOnly) => {
    const library = await readFrom('mediaLibrary', { lsrep: text(file) });
    expect(library).toMatchObject({ sizeMb, images: [{ name, readOnly }, { readOnly }] });
  });

  it("knows the library's volume under a JS22's name", async () => {
    const [, name, mount] = /\/dev\/(\S+).* (\S+)$/m.exec(text('73-ivm-df-library-volume-js22'));
    const { pools } = await readPools(`${text('107-aix-lsvg-l-mirrored')}${name} jfs2 40 40 1 open/syncd ${mount}\n`);
    expect(pools[0].volumes.filter(({ library }) => library)).toMatchObject([{ name: 'VMLibrary_LV', system: true }]);
  });

  it('gives the mappings of a JS22 and a JS23, once they are put in the columns that are asked for', async () => {
    const [host, , client, device, status, lun, backing] = text('75-lsmap-fmt-js23').split(':');
    const js22 = text('74-ivm-lsmap-all-js22-san');
    const targets = [...js22.matchAll(/VTD +(\S+)\nStatus +(\S+)\nLUN +(\S+)\nBacking device +(\S+)/g)];
    const lines = [
      [host, client, device, backing, lun, status],
      [...js22.match(/^(vhost0) +\S+ +(\S+)/m).slice(1), ...targets.flatMap((it) => [it[1], it[4], it[3], it[2]])],
    ];
    expect(await readFrom('scsiHosts', { lsmap: lines.map((fields) => `${fields.join(':')}\n`).join('') })).toEqual([
      {
        name: 'vhost0',
        partitionId: 6,
        mappings: [{ device: 'vd_sys_app', kind: 'disk', lun: '8100000000000000', backing: 'hdisk1' }],
      },
      {
        name: 'vhost0',
        partitionId: 3,
        mappings: [
          { device: 'vtscsi0', kind: 'disk', lun: '8200000000000000', backing: 'hdisk1' },
          { device: 'vtopt0', kind: 'optical', lun: '8400000000000000', backing: 'AIX61_DVD_1.iso' },
        ],
      },
    ]);
  });

  it('gives PowerPath disks and their paths', async () => {
    const rows = text('77-aix-lspv-powerpath');
    const sizes = `NAME PVID SIZE(megabytes)\n${rows.replace(/^(\S+ +\S+).*/gm, '$1 1000')}`;
    const disks = await readFrom('physicalVolumes', { lspv: `NAME PVID VG STATUS\n${rows}`, 'lspv -size': sizes });
    expect([disks.length, disks[4], disks[9].pool]).toEqual([10, { name: 'hdisk5', sizeMb: 1000 }, 'datavg']);
  });

  it.each([
    ['79-aix-lsvg-l-mirrored-stale', 8, 8, ['hd6', 'paging00', 'hd8', 'hd4', 'hd2', 'loglv00', 'livedump']],
    ['106-aix-lsvg-l-stale', 5, 4, ['hd6', 'hd4', 'loglv00']],
    ['107-aix-lsvg-l-mirrored', 5, 4, []],
  ])('gives the copies of %s', async (file, all, mirrored, stale) => {
    const { pools, gaps } = await readPools(text(file));
    const names = (test) => pools[0].volumes.filter(test).map(({ name }) => name);
    expect([names(Boolean).length, names(({ copies }) => copies === 2).length]).toEqual([all, mirrored]);
    expect([names((volume) => volume.stale), gaps]).toEqual([stale, undefined]);
  });

  it('gives the volumes that follow the warning of a locked group', async () => {
    const { pools, gaps } = await readPools(text('110-aix-lsvg-locked') + text('107-aix-lsvg-l-mirrored'));
    expect([pools[0].volumes.length, gaps]).toEqual([5, undefined]);
  });

  it('gives a Defined bridge, and addresses whose counters overflow', async () => {
    const settings = { pvid: 1, pvid_adapter: 'ent441', real_adapter: 'ent440', virt_adapters: 'ent441' };
    const network = await readFrom('network', {
      '-type adapter': `name status description\n${text('81-lsdev-sea-defined')}`,
      '-net': text('38-lsmap-net-js22-no-sea').replace('ent7', 'ent441'),
      lstcpip: text('80-aix-netstat-in'),
      lshwres: text('09-ivm-lshwres-slots'),
      '-dev ent442': Object.entries(settings)
        .map(([name, value]) => `${name} ${value} What it is True\n`)
        .join(''),
    });
    expect(network).toMatchObject({
      physicalAdapters: ['ent440'],
      defined: [],
      bridges: [{ name: 'ent442', defined: true, slots: [6] }],
      addressed: ['ent10'],
    });
  });
});
