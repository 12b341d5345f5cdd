import { describe, expect, it } from 'vitest';
import { Answer } from '../../../src/adapters/commands/query';
import { columns, records } from '../../../src/adapters/lpar/records';
import { attributeOf } from '../../../src/adapters/vios/network';
import { capture, lacksShared } from '../../support/needs';
import { range, readFrom, scripted } from './support';

const text = (name) => capture('ivm', `${name}.txt`);
const answer = (name) => new Answer('vios.example.net:22', name, { output: text(name), status: 0 });
const NO_STATUS = { 'lun status': { output: 'Invalid field.\n', status: 1 }, lsdev: 'name status description\n' };
const byId = (list, id) => list.find((item) => item.id === id);

describe.skipIf(lacksShared())('real output', () => {
  it('parses in the grammar of -F', () => {
    const names = columns(answer('01-ivm-lssyscfg-lpar-names'), ['name']).map((row) => row.text('name'));
    expect([names.length, names[0], names.at(-1)]).toEqual([8, '06-1A2B3', 'instance-00000002']);
    expect(columns(answer('02-ivm-lssyscfg-sys-name'), ['name'])[0].text('name')).toBe('Server-8246-L2D-SN061A2B4');
    const [rmc] = columns(answer('03-ivm-lssyscfg-dlpar-rmc'), ['mem', 'proc', 'rmc']);
    expect([rmc.flag('mem'), rmc.flag('proc'), rmc.text('rmc')]).toEqual([false, false, 'none']);
    const modes = columns(answer('04-ivm-lssyscfg-quoted-list'), ['modes'])[0].list('modes');
    expect([modes.length, modes[2]]).toEqual([4, 'POWER6+']);
    const [system] = columns(answer('06-ivm-lshwres-proc-sys'), ['units', 'free', 'virtual', 'whole']);
    expect(['units', 'free', 'virtual'].map((name) => system.number(name))).toEqual([8, 5.5, 64]);
    const partitions = columns(answer('08-ivm-lshwres-proc-lpar'), ['name', 'mode', 'units', 'count']);
    expect(partitions.map((row) => row.text('mode'))).toEqual(Array(4).fill('shared'));
    expect(partitions[1].number('units')).toBe(0.2);
    const slots = columns(answer('09-ivm-lshwres-slots'), ['slot', 'config']);
    const configs = Object.fromEntries(slots.map((row) => [row.number('slot'), row.text('config')]));
    expect(configs).toMatchObject({ 2: 'scsi', 3: 'reserved', 32: 'eth' });
  });

  it('parses in the grammar of records', () => {
    const [memory] = records(answer('07-ivm-lshwres-mem-lpar'));
    expect(['lpar_id', 'pend_max_mem', 'run_min_mem'].map((name) => memory.number(name))).toEqual([26, 4096, 0]);
    const partitions = records(answer('53-hmc-lssyscfg-lpar'));
    expect(partitions[0].number('lpar_id')).toBe(5);
    expect([partitions[2].text('lpar_env'), partitions[3].text('state')]).toEqual(['vioserver', 'Not Activated']);
    const [system] = records(answer('55-hmc-lshwres-mem-sys'));
    expect([system.number('mem_region_size'), system.number('curr_avail_sys_mem')]).toEqual([128, 13696]);
    expect(system.list('possible_hpt_ratios')).toHaveLength(5);
    const pending = records(answer('57-hmc-lshwres-mem-lpar')).find((row) => row.text('lpar_name') === 'vios2');
    expect(pending.number('pend_min_mem')).toBe(1024);
    const [scsi] = records(answer('60-hmc-lshwres-scsi'));
    expect([scsi.text('adapter_type'), scsi.number('remote_lpar_id')]).toEqual(['server', 5]);
    const channels = records(answer('63-hmc-prof-doubled-quotes'))[0].list('virtual_fc_adapters');
    expect(channels.map((item) => item.split('/')[5].split(',').length)).toEqual([2, 2]);
  });

  it('means "none" only in English', async () => {
    expect(await readFrom('ethernet', { lshwres: text('16-ivm-no-results-stderr') })).toEqual([]);
    for (const name of ['61-hmc-error-polish', '62-hmc-no-results-polish']) {
      await expect(readFrom('ethernet', { lshwres: text(name) })).rejects.toMatchObject({
        kind: 'not-understood',
        message: expect.stringContaining(text(name).trim()),
      });
    }
  });

  it('gives capacity', async () => {
    const outputs = { '-r mem': text('05-ivm-lshwres-mem-sys'), '-r proc': text('56-hmc-lshwres-proc-sys') };
    expect(await readFrom('capacity', outputs)).toEqual({
      memoryMb: 32768,
      freeMemoryMb: 19584,
      firmwareMemoryMb: 1408,
      regionMb: 64,
      units: 2,
      freeUnits: 1.1,
      minUnitsPerProcessor: 0.1,
      maxVirtualProcessors: 64,
    });
  });

  it('gives partitions from the plain listing', async () => {
    const outputs = { 'lpar -F': { output: 'uptime\n', status: 1 }, lpar: text('53-hmc-lssyscfg-lpar') };
    const partitions = await readFrom('partitions', outputs);
    expect(byId(partitions, 5)).toMatchObject({ name: 'app1', environment: 'client' });
    expect(partitions.find(({ name }) => name === 'vios1').environment).toBe('vios');
  });

  it('gives profiles', async () => {
    const shared = byId(await readFrom('profiles', { prof: text('54-hmc-lssyscfg-prof') }), 5);
    expect(shared).toMatchObject({
      memory: { desired: 6144 },
      scsiSlot: 2,
      extras: ['virtual SCSI adapter in slot 3'],
    });
    const [dedicated] = await readFrom('profiles', { prof: text('63-hmc-prof-doubled-quotes') });
    expect(dedicated.processors).toEqual({ mode: 'dedicated', count: range(1, 1, 1) });
    expect(dedicated.networks.map(({ vlan }) => vlan)).toEqual([1, 97, 98]);
    expect(dedicated.otherSlots).toEqual([0, 1, 2, 3, 304, 404, 504, 604]);
  });

  it('gives allocations, with zeros for a stopped partition', async () => {
    const outputs = { '-r mem': text('57-hmc-lshwres-mem-lpar'), '-r proc': text('58-hmc-lshwres-proc-lpar') };
    const allocations = await readFrom('allocations', outputs);
    expect(byId(allocations, 5)).toMatchObject({
      memory: { desired: 6144 },
      processors: { units: { desired: 0.3 }, capped: true },
    });
    expect(byId(allocations, 3).processors.units.max).toBe(0.6);
    expect(byId(allocations, 1).memory).toEqual({ mode: 'dedicated', ...range(0, 0, 0) });
  });

  it('gives Ethernet ports', async () => {
    const ports = await readFrom('ethernet', { lshwres: text('59-hmc-lshwres-eth') });
    expect(ports[0]).toEqual({
      partitionId: 1,
      slot: 2,
      vlan: 1,
      taggedVlans: [],
      mac: '2a:4c:10:00:10:02',
      trunk: false,
    });
    expect(ports.filter(({ trunk }) => trunk)).toHaveLength(3);
  });

  it('gives mappings, empty drives and empty adapters', async () => {
    // This capture was taken without the adapter's name.
    const named = text('11-ivm-lsmap-fmt-empty').replace(/^0x/gm, 'vhost0:0x');
    const hosts = await readFrom('scsiHosts', { ...NO_STATUS, lsmap: named });
    const mappings = Object.fromEntries(hosts.map((host) => [host.partitionId, host.mappings]));
    expect(mappings[4][1]).toMatchObject({ device: 'vtopt2', kind: 'optical', lun: '8200000000000000' });
    expect(mappings[4][1].backing).toBeUndefined();
    expect([mappings[6], mappings[9]]).toEqual([[], []]);
    expect(mappings[10][0]).toMatchObject({ device: 'vtscsi0', kind: 'disk', backing: 'lv00' });
  });

  it('gives mappings only when the columns are the ones asked for', async () => {
    const other = text('12-ivm-lsmap-fmt-order');
    const { scsiHosts, gaps } = await scripted(() => other).ivm.read(['scsiHosts']);
    expect([scsiHosts, gaps.length]).toEqual([[], other.trim().split('\n').length]);
    const lsmap = other.replace(/:(0x[0-9a-f]{16}):([^:\n]*)/g, ':target:$2:$1:Available');
    const hosts = Object.fromEntries((await readFrom('scsiHosts', { lsmap })).map((host) => [host.name, host]));
    expect([hosts.vhost4.mappings.length, hosts.vhost6.partitionId]).toEqual([3, 15]);
  });

  it('gives physical volumes', async () => {
    const rows = Array.from({ length: 8 }, (_, index) => `hdisk${index} none 1000\n`);
    const outputs = { lspv: text('21-lspv'), 'lspv -size': `NAME PVID SIZE(megabytes)\n${rows.join('')}` };
    const disks = await readFrom('physicalVolumes', outputs);
    expect([disks.length, disks[1].pool, disks[2]]).toEqual([8, 'vdiskvg', { name: 'hdisk2', sizeMb: 1000 }]);
  });

  it('gives pools and their volumes', async () => {
    const outputs = {
      lssp: text('40-lssp').replace('rootvg', 'vdiskvg'),
      lsvg: text('24-lsvg-lv'),
      lshwres: text('07-ivm-lshwres-mem-lpar'),
    };
    const [pool] = await readFrom('pools', outputs);
    expect(pool).toMatchObject({ kind: 'volumes', freeMb: 117504, unitMb: 256 });
    expect(pool.volumes).toHaveLength(7);
    expect(pool.volumes).toContainEqual({ name: 'vdisk00n06', sizeMb: 80 * 256, system: false });
  });

  it('gives the media library', async () => {
    const library = (name) => readFrom('mediaLibrary', { lsrep: text(name) });
    expect(await library('29-lsrep-none')).toBeNull();
    expect(await library('31-lsrep-empty')).toEqual({ pool: 'rootvg', sizeMb: 1015, freeMb: 1015, images: [] });
    expect(await library('32-lsrep-media')).toMatchObject({
      freeMb: 918,
      images: [{ name: 'rhcos43', sizeMb: 97, readOnly: false }],
    });
  });

  it('gives the network', async () => {
    const settings = { pvid: 1, pvid_adapter: 'ent3', real_adapter: 'ent0', virt_adapters: 'ent2,ent3' };
    const outputs = {
      '-type adapter': text('37-lsdev-virtual'),
      '-net': text('36-lsmap-net'),
      lstcpip: text('19-ivm-lstcpip-after-sea'),
      lshwres: text('09-ivm-lshwres-slots'),
      '-dev ent6': Object.entries(settings)
        .map(([name, value]) => `${name} ${value} What it is True\n`)
        .join(''),
    };
    const network = await readFrom('network', outputs);
    expect(network.bridges).toEqual([{ name: 'ent6', backing: 'ent0', vlan: 1, slots: [3, 2] }]);
    expect([network.virtualAdapters.length, network.addressed, network.usedSlots.at(-1)]).toEqual([4, ['ent6'], 32]);

    const blade = await readFrom('network', {
      ...outputs,
      '-type adapter': text('41-lsdev-dev').replace('Shared Ethernet Adapter', 'A port'),
      '-net': text('38-lsmap-net-js22-no-sea'),
      lstcpip: text('18-ivm-lstcpip-before-sea'),
    });
    expect(blade).toMatchObject({ virtualAdapters: [{ name: 'ent7', slot: 6 }], bridges: [], addressed: ['ent0'] });
    expect(attributeOf(answer('46-lsdev-attr-table'), 'virt_adapters', /./)).toBe('ent3');
    expect(attributeOf(answer('46-lsdev-attr-table'), 'ha_mode', /./)).toBe('auto');
  });

  it('gives the VIOS level', async () => {
    expect(await readFrom('viosLevel', { ioslevel: text('39-ioslevel') })).toBe('2.2.5.00');
  });

  const partition = { name: 'web', id: 2 };
  const view = {
    pools: [{ unitMb: 256, volumes: [{ name: 'root', sizeMb: 256 }] }],
    scsiHosts: [{ name: 'vhost0', partitionId: 2, mappings: [] }],
    network: { virtualAdapters: [{ name: 'ent3', slot: 3 }] },
  };
  const execute = (operation, reply) => scripted(reply).ivm.execute(operation, view, () => {});

  it.each([
    ['15-ivm-rmvdev-vtd', 0, { action: 'disk.unmap', device: 'vtopt5' }],
    ['28-extendlv-warning', 0, { action: 'disk.grow', disk: 'root', fromMb: 256, toMb: 512 }],
    ['28-extendlv-warning', 1, { action: 'disk.grow', disk: 'root', fromMb: 256, toMb: 512 }],
    ['30-mkrep', 0, { action: 'library.create', pool: 'rootvg', sizeMb: 200 }],
    ['33-mkvdev-fbo', 0, { action: 'optical.create', partition }],
    ['44-chdev', 0, { action: 'bridge.set-trunks', device: 'ent48', slots: [3] }],
    ['45-mkvdev-sea', 0, { action: 'bridge.create', vlan: 12, adapter: 'ent2', slots: [3] }],
  ])('%s with status %i is no failure', async (name, status, operation) => {
    await expect(execute(operation, () => ({ output: text(name), status }))).resolves.toBeUndefined();
  });

  it('lets an update go on when there is nothing to commit', async () => {
    const { ivm, sent } = scripted((command) =>
      command.includes('-commit')
        ? { output: text('50-updateios-commit-nothing'), status: 19 }
        : text('49-updateios-reboot-notice'),
    );
    await ivm.execute({ action: 'vios.update', path: '/home/padmin/update', level: '2.2.6.10' }, {}, () => {});
    expect(sent).toMatchObject([{ changes: true }, { input: 'y\ny\n', timeoutSeconds: 3600 }]);
  });

  it.each([
    [
      '100-ivm-mkvdev-sea-hea-refused',
      /ent2 in promiscuous[\s\S]*chhwres -r hea/,
      { action: 'bridge.create', vlan: 1, adapter: 'ent2', slots: [3] },
    ],
    ['27-extendvg-error', /Unable to extend/, { action: 'pool.extend', pool: 'data', physicalVolumes: ['hdisk2'] }],
    ['42-rmvdev-sea-busy', /0514-062[\s\S]*is busy/, { action: 'bridge.remove', device: 'ent48' }],
    ['51-rksh-restricted', /restricted/, { action: 'vios.backup' }],
  ])("%s fails with the device's words", async (name, words, operation) => {
    await expect(execute(operation, () => ({ output: text(name), status: 1 }))).rejects.toMatchObject({
      kind: 'rejected',
      message: expect.stringMatching(words),
    });
  });
});
