import { describe, expect, it } from 'vitest';
import { emptied } from '../../../src/model/plan';
import { partitionExports } from '../../../src/reconciler';
import { codes, hazards, ids } from '../../support/rig';
import { DATA, disk, running, useRig } from '../../support/use-rig';

const events = ({ blade }, kind) =>
  blade.events.filter(({ event }) => event === kind).map(({ partition }) => partition);

describe('creating and removing', () => {
  it('makes a running partition with a disk in three changing commands on one connection', async () => {
    const rig = await useRig();
    await rig.converge({
      partitions: { web: running(1024) },
      virtual_disks: { root: disk(2, 'web', { pool: 'rootvg' }) },
    });
    expect(rig.changes().map((command) => /mksyscfg|mkbdsp|chsysstate/.exec(command)?.[0])).toEqual([
      'mksyscfg',
      'mkbdsp',
      'chsysstate',
    ]);
    expect(rig.blade.ports[0].connections).toBe(1);
    expect(rig.blade.partition('web').state).toBe('Running');
  });

  it('sends no changing command on a second apply', async () => {
    const rig = await useRig();
    const spec = { storage_pools: DATA, partitions: { web: running(1024) }, virtual_disks: { root: disk(2.3, 'web') } };
    await rig.converge(spec);
    const sent = rig.changes();
    await rig.converge(spec);
    expect(rig.changes()).toEqual(sent);
  });

  it('sends exactly as many commands as the plan shows', async () => {
    const rig = await useRig({ partitions: 1 });
    const plan = await rig.converge({ allow: ['restart'], partitions: { lpar1: { memory_mb: 768 } } });
    expect(rig.changes()).toHaveLength(plan.steps.flatMap(({ commands }) => commands).length);
  });

  it('adopts what exists with a note, and leaves the undeclared alone', async () => {
    const rig = await useRig({ partitions: 2 });
    const { memoryMb } = rig.blade.partition('lpar1').current;
    rig.owned = {};
    const plan = await rig.converge({ partitions: { lpar1: { memory_mb: memoryMb } } });
    expect([plan.steps, plan.notes]).toEqual([[], ['Partition lpar1 exists already and is adopted.']]);
    await rig.converge({});
    expect(rig.blade.partitions.slice(1).map(({ name }) => name)).toEqual(['lpar2']);
  });

  it('destroys what it owns, keeps retained data and its pool, and needs no restart allowance', async () => {
    const rig = await useRig();
    await rig.converge({
      storage_pools: DATA,
      sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
      partitions: { web: running(512, { networks: [{ vlan: 2 }] }) },
      virtual_disks: { keep: disk(1, 'web'), scratch: disk(1, 'web', { on_remove: 'delete' }) },
    });
    const contents = rig.blade.contents('keep');
    const plan = await rig.converge(emptied(rig.owned));
    expect(hazards(plan)).toEqual(['data-loss:scratch']);
    expect(codes(plan.warnings)).toEqual(['object-kept']);
    expect([rig.blade.contents('keep'), rig.blade.contents('scratch')]).toEqual([contents, undefined]);
    expect(rig.blade.partitions).toHaveLength(1);
    expect(rig.blade.adapters.filter(({ kind }) => kind === 'sea')).toEqual([]);
  });

  it('renames in place, with no stop', async () => {
    const rig = await useRig();
    await rig.converge({
      storage_pools: DATA,
      partitions: { old: running(512) },
      virtual_disks: { root: disk(1, 'old') },
    });
    const { id } = rig.blade.partition('old');
    const plan = await rig.converge({
      storage_pools: DATA,
      partitions: { fresh: running(512, { renamed_from: 'old' }) },
      virtual_disks: { root: disk(1, 'fresh') },
    });
    expect(ids(plan)).toEqual(['partition.rename:fresh']);
    expect(rig.blade.partition('fresh')).toMatchObject({ id, stops: 0 });
  });

  it('refuses to rename one of its partitions to the name of another', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { blue: running(512), green: running(512) } });
    const spec = { partitions: { blue: running(512, { renamed_from: 'green' }) } };
    expect(codes(await rig.refused(spec))).toEqual(['name-taken']);
  });

  it('takes names that are also properties of objects', async () => {
    const rig = await useRig();
    await rig.converge({
      partitions: { constructor: running(256), toString: running(256, { start_after: ['constructor'] }) },
    });
    await rig.converge({ partitions: { constructor: running(256) } });
    expect(rig.blade.partitions.slice(1).map(({ name }) => name)).toEqual(['constructor']);
  });
});

describe('resizing', () => {
  it('needs a restart on a JS21, and refuses one that is not allowed', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(512) } });
    expect(codes(await rig.refused({ allow: ['restart:db'], partitions: { web: running(768) } }))).toEqual([
      'hazard-not-allowed',
    ]);
    const plan = await rig.converge({ allow: ['restart:web'], partitions: { web: running(768) } });
    expect(ids(plan)).toEqual(['partition.stop:web', 'partition.configure:web:memory', 'partition.start:web']);
  });

  it('resizes live where IVM can, and waits until the value is in effect', async () => {
    const rig = await useRig({ model: 'ps700', timings: { resizeMs: 200 } });
    await rig.converge({ partitions: { web: running(512) } });
    await rig.apply({ partitions: { web: running(768, { processing_units: 0.35, weight: 40 }) } });
    expect(rig.blade.partition('web')).toMatchObject({ stops: 0, current: { memoryMb: 768, units: 0.35, weight: 40 } });
    await rig.converge({ partitions: { web: running(768, { capped: true }) } });
  });

  it('never reports a pending resize as done', async () => {
    const rig = await useRig({ model: 'ps700', timeouts: { change_seconds: 0.5 } });
    await rig.converge({ partitions: { web: running(512) } });
    rig.blade.partition('web').resizeStalls = true;
    const { status, failed, last } = await rig.apply({ partitions: { web: running(768) } });
    expect([status, failed[0].error]).toEqual(['failed', expect.stringContaining('pending')]);
    expect(last.plan.findings).toMatchObject([{ kind: 'pending', declared: 768, observed: 512 }]);
    rig.blade.partition('web').resizeStalls = false;
    await rig.converge({ partitions: { web: running(768) } });
  });

  it('moves an undeclared maximum, which takes a restart even where resizing is live', async () => {
    const rig = await useRig({ model: 'ps700' });
    await rig.converge({ partitions: { web: running(512) } });
    const plan = await rig.converge({
      allow: ['restart'],
      partitions: { web: running(2048, { processing_units: 1.5 }) },
    });
    expect(hazards(plan)).toEqual(['restart:web']);
    expect(rig.blade.partition('web').current).toMatchObject({ maxMemoryMb: 2048, processors: 2, maxUnits: 1.5 });
  });

  it.each(['js21', 'ps700'])('exchanges memory for processors on a full %s', async (model) => {
    const rig = await useRig({ model });
    const size = (memory, units) =>
      running(memory, { max_memory_mb: 6656, processing_units: units, virtual_processors: 3 });
    await rig.converge({ partitions: { a: size(4608, 0.6), b: size(2048, 3) } });
    const plan = await rig.converge({ allow: ['restart'], partitions: { a: size(2048, 3), b: size(4608, 0.6) } });
    expect(plan.capacity.map(({ freeBefore, freeAfter }) => [freeBefore, freeAfter])).toEqual([
      [0, 0],
      [0, 0],
    ]);
    expect(events(rig, 'stop').sort()).toEqual(model === 'js21' ? ['a', 'b'] : []);
  });

  it('switches between shared and dedicated processors', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(512) } });
    await rig.converge({ allow: ['restart'], partitions: { web: running(512, { dedicated_processors: 2 }) } });
    expect(rig.blade.partition('web').current).toMatchObject({ processorMode: 'ded', processors: 2 });
    await rig.converge({ allow: ['restart'], partitions: { web: running(512, { processing_units: 0.5 }) } });
  });

  it('restarts the VIOS to take its memory, and gives that to a partition', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(6656) } });
    const memory_mb = rig.blade.partitions[0].current.memoryMb - 256;
    const spec = { vios: { memory_mb }, partitions: { web: running(6912) } };
    expect(hazards(await rig.plan(spec))).toEqual(['restart:web', 'outage:vios']);
    await rig.converge({ ...spec, allow: ['restart', 'outage'] });
    expect(rig.blade.partition('web').stops).toBe(1);
  });

  it('never reports adapters that only the profile has as in effect', async () => {
    const rig = await useRig();
    const spec = (vlan) => ({ allow: ['restart'], partitions: { web: running(512, { networks: [{ vlan }] }) } });
    await rig.converge(spec(2));
    await rig.blade.run('chsyscfg -r prof -i name=web,virtual_eth_adapters=4/0/3//0/0');
    const { findings } = await rig.converge(spec(3));
    expect(findings).toMatchObject([{ kind: 'pending', observed: [{ vlan: 2 }] }]);
    expect(rig.blade.partition('web').current.ethernet).toMatchObject([{ vlan: 3 }]);
  });

  it('keeps the MAC address of an adapter that stays', async () => {
    const rig = await useRig();
    const addresses = async (networks) => {
      const { last } = await rig.apply({ allow: ['restart'], partitions: { web: running(512, { networks }) } });
      expect(last.plan.steps).toEqual([]);
      return partitionExports(rig.owned, last.observation).web.mac_addresses;
    };
    const [, second] = await addresses([{ vlan: 1 }, { vlan: 2, tagged_vlans: [20, 10] }]);
    expect(await addresses([{ vlan: 2, tagged_vlans: [10, 20] }])).toEqual([second]);
  });
});

describe('power', () => {
  const stack = (memory) => ({
    allow: ['restart'],
    partitions: {
      app: running(memory, { start_after: ['db'] }),
      db: running(memory),
      web: running(memory, { start_after: ['app'] }),
    },
  });

  it('starts in the order of start_after, and stops in reverse', async () => {
    const rig = await useRig();
    await rig.converge(stack(256));
    await rig.converge(stack(512));
    expect(events(rig, 'start')).toEqual(['db', 'app', 'web', 'db', 'app', 'web']);
    expect(events(rig, 'stop')).toEqual(['web', 'app', 'db']);
  });

  it('does everything else before a stop, and stops once for several changes', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(512) } });
    const plan = await rig.converge({
      allow: ['restart'],
      storage_pools: DATA,
      partitions: { web: { memory_mb: 768, networks: [{ vlan: 3 }] } },
      virtual_disks: { extra: disk(1, 'web') },
    });
    expect(plan.steps.map(({ action }) => action)).toEqual([
      'pool.create',
      'disk.create',
      'partition.stop',
      'partition.configure',
      'partition.configure',
      'partition.start',
    ]);
    expect(rig.blade.partition('web')).toMatchObject({ state: 'Running', stops: 1 });
  });

  it('cuts power only with hard-stop, even for a stop that was asked for', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: running(512) } });
    rig.blade.partition('web').rmc = 'inactive';
    const spec = { partitions: { web: { memory_mb: 512, power: 'stopped' } } };
    expect((await rig.refused(spec))[0].message).toMatch(/hard-stop.*RMC is not active/);
    await rig.converge({ ...spec, allow: ['hard-stop:web'] });
  });

  it('asks first, and cuts power to a system that ignores it only when allowed', async () => {
    const rig = await useRig({ timeouts: { change_seconds: 0.4 } });
    await rig.converge({ partitions: { web: running(512) } });
    rig.blade.partition('web').ignoresShutdown = true;
    const spec = { partitions: { web: { memory_mb: 512, power: 'stopped' } } };
    expect((await rig.apply(spec)).status).toBe('failed');
    expect(rig.changes().join()).not.toContain('--immed');
    await rig.converge({ ...spec, allow: ['hard-stop'] });
    expect(rig.changes().slice(-2)).toEqual([
      expect.stringContaining('osshutdown'),
      expect.stringContaining('--immed'),
    ]);
  });

  it('stops a partition that sits in firmware with no hard-stop', async () => {
    const rig = await useRig();
    rig.blade.newPartitions.bootsTo = 'Open Firmware';
    await rig.converge({ partitions: { web: running(512) } });
    expect(hazards(await rig.converge({}))).toEqual([]);
  });

  it('says so when it finds a partition stopped with no declared power state', async () => {
    const rig = await useRig();
    await rig.converge({ partitions: { web: { memory_mb: 512 } } });
    expect(codes((await rig.plan({ partitions: { web: { memory_mb: 512 } } })).warnings)).toEqual([
      'partition-stopped',
    ]);
  });
});

it('compares no number as a float', async () => {
  const rig = await useRig();
  const units = { processing_units: 0.1 * 3, min_processing_units: 0.3 - 0.2, max_processing_units: 0.1 * 7 };
  const plan = await rig.converge({
    vios: { processing_units: 0.7 - 0.3 },
    storage_pools: DATA,
    media_library: { pool: 'data', size_gb: 1.0000000000000002 },
    partitions: { web: running(512, units) },
    virtual_disks: { root: disk(10.000000000000002, 'web') },
  });
  expect(plan.steps.map(({ summary }) => summary)).toContain('Create disk root (10 GB in data) for web at LUN 0x81');
});
