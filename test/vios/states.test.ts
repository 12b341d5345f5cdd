import { describe, expect, test } from 'vitest';
import { findDrift } from '../../src/reports/drift/drift';
import { systemEntry } from '../../src/reports/inventory/build';
import { renderText } from '../../src/reports/inventory/text';
import { codes, explain, hazards, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const LAN = { sea_bridges: { lan: { vlan: 1, adapter: 'ent1' } } };
const SEA = 'ioscli mkvdev -sea ent1 -vadapter ent2 ent3 -default ent2 -defaultid 1';
const lpar1 = (rest) => ({ partitions: { lpar1: running(128, rest) } });
const ROOT = { ...lpar1(), virtual_disks: { lpar1_root: disk(1, 'lpar1') } };
const drift = async (rig, declared) => findDrift([await rig.plan(declared)], {}).status;
const messages = (problems) => problems.map(({ message }) => message).join('\n');

async function inspected(rig) {
  const observation = await rig.reconciler.observe(rig.system({}), { depth: 'everything' });
  return renderText({ chassis: {}, systems: { blade: systemEntry({ observation, findings: [] }) } });
}

describe('a Defined device', () => {
  const DRIVE = 'ioscli mkvdev -fbo -vadapter vhost0';
  test.each([
    ['bridge', `${SEA}; ioscli rmdev -dev ent6 -ucfg`, LAN, true],
    ['mapping', 'ioscli rmdev -dev vtscsi0 -ucfg', ROOT, true],
    ['mapping, where lsmap has no status,', 'ioscli rmdev -dev vtscsi0 -ucfg', ROOT, false],
    ['drive', `${DRIVE}; ioscli rmdev -dev vtopt0 -ucfg`, lpar1({ optical: {} }), true],
  ])('that is a declared %s is drift, and never done until it is available', async (_, line, declared, hasStatus) => {
    const rig = await useRig({ partitions: 1, vios: { lsmapHasStatus: hasStatus }, timeouts: { command_seconds: 1 } });
    await rig.blade.run(line);
    expect(await drift(rig, declared)).toBe('drift');
    expect(await inspected(rig)).toMatch(/\w+\d is Defined/);
    rig.lab.inject({ kind: 'ignore', command: /cfgdev/ });
    expect((await rig.apply(declared)).status).toBe('failed');
    expect(ids(await rig.converge(declared))).toEqual([expect.stringMatching(/^device.configure/)]);
  });

  test.each([
    ['bridge', /mkvdev -sea/, LAN, (blade) => blade.adapters.at(-1)],
    ['mapping', /mkbdsp/, { virtual_disks: { more: disk(1, 'lpar1') } }, (blade) => blade.vhosts[0].targets.at(-1)],
  ])('fails the step that has just made it: a %s', async (_, command, declared, made) => {
    const rig = await useRig({ partitions: 1, timeouts: { command_seconds: 1 } });
    rig.lab.intercept(async () => {
      if (rig.changes().some((sent) => command.test(sent))) made(rig.blade).defined = true;
    });
    expect((await rig.apply({ ...lpar1(), ...declared })).failed).toHaveLength(1);
  });

  test.each([false, true])(
    'that has lost a trunk holds up nothing, and is made again (deleted: %s)',
    async (deleted) => {
      const rig = await useRig({ partitions: 1 });
      await rig.blade.run(SEA);
      rig.blade.loseAdapter('ent3', { deleted });
      await rig.converge({ sea_bridges: { other: { vlan: 3, adapter: rig.blade.addAdapter() } } });
      rig.owned = undefined;
      expect(await drift(rig, LAN)).toBe('drift');
      await rig.converge(LAN);
      expect(rig.blade.adapters.filter(({ kind, defined }) => kind === 'sea' && defined)).toEqual([]);
    },
  );

  test('is not promised back when the adapter beneath it has gone, and no warning outlives its removal', async () => {
    const rig = await useRig();
    await rig.converge(LAN);
    rig.blade.loseAdapter('ent1', { deleted: true });
    expect(messages(await rig.refused(LAN))).toContain('no physical adapter ent1');
    const moved = await rig.converge({ sea_bridges: { lan: { vlan: 1, adapter: rig.blade.addAdapter() } } });
    expect(moved.warnings).toEqual([]);
  });

  test('is a warning when it is a whole disk that a partition has', async () => {
    const rig = await useRig({ partitions: 1 });
    const name = rig.blade.addDisk();
    const declared = { ...lpar1(), virtual_disks: { whole: { physical_volume: name, partition: 'lpar1' } } };
    await rig.converge(declared);
    rig.blade.physicalVolumes.at(-1).missing = true;
    for (const text of [messages((await rig.plan(declared)).warnings), await inspected(rig)])
      expect(text).toContain(`${name} is Defined, not Available, so lpar1 cannot use it`);
  });

  test('is not built on: a trunk is configured, an aggregation made again, and a port refused', async () => {
    const rig = await useRig();
    const adapters = ['ent1', rig.blade.addAdapter()];
    await rig.blade.run(`ioscli mkvdev -lnagg ${adapters}; ioscli rmdev -dev ent7 -ucfg; ioscli rmdev -dev ent2 -ucfg`);
    await rig.converge({ sea_bridges: { lan: { vlan: 1, link_aggregation: { adapters } } } });
    expect(rig.blade.adapters.filter(({ defined }) => defined)).toEqual([]);
    const adapter = rig.blade.addAdapter();
    rig.blade.loseAdapter(adapter);
    const problems = await rig.refused({ sea_bridges: { two: { vlan: 2, adapter } } }, { owned: undefined });
    expect(messages(problems)).toContain(`${adapter} is Defined`);
  });
});

describe('a disk that only looks free', () => {
  const uses = (name) => [
    { storage_pools: { more: { physical_volumes: [name] } } },
    { ...lpar1(), virtual_disks: { whole: { physical_volume: name, partition: 'lpar1' } } },
  ];

  test('may be a path of another, so pooling or mapping it is data-loss', async () => {
    const rig = await useRig({ partitions: 1 });
    const { name, paths } = rig.blade.addPowerPathDisk({ sizeMb: 9000 });
    const [twin, other] = [rig.blade.addDisk({ pvid: rig.blade.physicalVolumes[1].pvid }), rig.blade.addDisk()];
    const found = (disk) => Promise.all(uses(disk).map(async (declared) => hazards(await rig.plan(declared))));
    expect(await found(name)).toEqual([[], []]);
    await rig.blade.run(`ioscli mkvdev -vdev ${paths[1]} -vadapter vhost0`);
    expect(await found(name)).toEqual(Array(2).fill([`data-loss:${name}`]));
    await rig.blade.run(`ioscli mksp san ${name}`);
    for (const disk of [paths[0], twin]) expect(await found(disk)).toEqual(Array(2).fill([`data-loss:${disk}`]));
    expect(await found(other)).toEqual([[], []]);
    expect(messages(await rig.refused(uses(paths[0])[0]))).toContain(name);
  });

  test.each([
    ['pages for a partition', { pagingFor: 2 }, /paging device/],
    ['is missing', { missing: true }, /missing|Defined/],
  ])('is neither pooled nor mapped when it %s', async (_, fields, words) => {
    const rig = await useRig({ model: 'ps700', partitions: 1 });
    const name = rig.blade.addDisk(fields);
    for (const declared of uses(name)) expect(messages(await rig.refused(declared))).toMatch(words);
  });

  test.each([
    ['pooled', 0],
    ['mapped', 1],
  ])('is not %s when it begins to page after the plan', async (_, use) => {
    const rig = await useRig({ model: 'ps700', partitions: 1 });
    const first = rig.blade.addDisk();
    const name = rig.blade.addDisk();
    rig.lab.intercept(async () => {
      if (rig.changes().length > 0) rig.blade.physicalVolumes.at(-1).pagingFor = 2;
    });
    const declared = uses(name)[use];
    const storage_pools = { early: { physical_volumes: [first] }, ...declared.storage_pools };
    const outcome = await rig.apply({ ...declared, storage_pools });
    expect(explain(outcome)).toContain(`${name} has come into use`);
  });

  test('is replaced in an empty pool that an unmanaged memory pool pages to, and the pool never goes', async () => {
    const rig = await useRig({ model: 'ps700' });
    await rig.converge({ storage_pools: DATA });
    await rig.blade.run('chhwres -r mempool -o a -a pool_mem=1024,paging_storage_pool=data');
    const swapped = { storage_pools: { data: { physical_volumes: [rig.blade.addDisk()] } } };
    expect(ids(await rig.converge(swapped))).toEqual(['pool.extend:data', 'pool.reduce:data']);
    for (const plan of [await rig.plan({}), await rig.plan({}, { owned: undefined, prune: ['data'] })]) {
      expect([ids(plan), messages(plan.warnings)]).toEqual([[], expect.stringContaining('memory pool pages to it')]);
    }
  });
});

test('a stale copy and a missing disk are warnings in a plan, before a flash too, and are shown by inspect', async () => {
  const rig = await useRig({ partitions: 1 });
  await rig.blade.run(`ioscli chsp -add -sp data ${rig.blade.addDisk()}`);
  Object.assign(rig.blade.volumes.at(-1), { mirror: 'hdisk2', stale: true });
  rig.blade.physicalVolumes[2].missing = true;
  const flash = { firmware: { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img' } };
  const texts = [messages((await rig.converge(ROOT)).warnings), await inspected(rig)];
  texts.push(messages((await rig.plan(flash, { owned: undefined })).warnings));
  for (const text of texts) expect(text).toMatch(/lpar1_root.*stale[\s\S]*hdisk2.*missing/);
});

test("the library's volume is known by its mount point", async () => {
  const rig = await useRig({ vios: { libraryVolume: 'VMLibrary_LV' } });
  await rig.converge({ media_library: { pool: 'rootvg', size_gb: 30 } });
});

describe('a bridge on a Host Ethernet Adapter port', () => {
  const options = { model: 'ps700', hostEthernet: true };
  const port = (number) => ({ adapter_id: '23000000', port_group: 1, port: number });
  const command = (number) => `chhwres -r hea -o s -l 23000000 -g 1 -a promisc_lpar_id=1 --physport ${number}`;
  const on = (adapter, rest) => ({ allow: ['connection-loss'], sea_bridges: { lan: { vlan: 1, adapter, ...rest } } });

  test.each([0, 1])('follows a step for the declared port %i', async (number) => {
    const rig = await useRig(options);
    await rig.converge(on(`ent${number}`, { host_ethernet_ports: { [`ent${number}`]: port(number) } }));
    expect(rig.changes().slice(1)).toEqual([command(number), expect.stringContaining('mkvdev -sea')]);
  });

  test('has a step for every port when its aggregation takes them all', async () => {
    const rig = await useRig(options);
    const spare = rig.blade.addAdapter();
    rig.blade.addresses[0].adapter = spare;
    await rig.converge({ sea_bridges: { lan: { vlan: 1, link_aggregation: { adapters: ['ent0', 'ent1'] } } } });
    expect(rig.changes().slice(1, 3)).toEqual([command(0), command(1)]);
  });

  test('that is not known has a warning, and the command in its error', async () => {
    const rig = await useRig({ ...options, rejections: true });
    const outcome = await rig.apply(on('ent1'));
    expect(outcome.plan.warnings).toMatchObject([{ remedy: expect.stringContaining('host_ethernet_ports') }]);
    expect(explain(outcome)).toMatch(/promiscuous mode failed[\s\S]*chhwres -r hea -o s .*promisc_lpar_id=1/);
    await rig.converge(on('ent1', { host_ethernet_ports: { ent1: port(1) } }));
  });

  test('never takes the address unless the port is known to be ready', async () => {
    const rig = await useRig(options);
    await rig.blade.run(command(1));
    expect(codes(await rig.refused(on('ent0')))).toEqual(['management-bridge']);
    await rig.blade.run(command(0));
    expect((await rig.converge(on('ent0'))).warnings).toEqual([]);
  });

  test('is refused when the port does not exist, or serves another partition', async () => {
    const rig = await useRig({ ...options, partitions: 1 });
    await rig.blade.run(command(1).replace('id=1', 'id=2'));
    const declaring = async (number) =>
      codes(await rig.refused(on('ent1', { host_ethernet_ports: { ent1: port(number) } })));
    expect([await declaring(3), await declaring(1)]).toEqual([['unknown-reference'], ['adapter-in-use']]);
    expect(() => rig.system(on('ent1', { host_ethernet_ports: { ent0: port(0) } }))).toThrow(/does not use ent0/);
  });
});
