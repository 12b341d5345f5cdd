import { describe, expect, it } from 'vitest';
import { codes, hazards, ids } from '../../support/rig';
import { DATA, disk, running, useRig } from '../../support/use-rig';

const partitions = { a: running(256), b: running(256) };
const withDisks = (virtual_disks, rest = {}) => ({
  allow: ['restart'],
  storage_pools: DATA,
  partitions,
  virtual_disks,
  ...rest,
});
const backing = ({ blade }, name) =>
  blade.vhosts
    .find(({ partitionId }) => partitionId === blade.partition(name).id)
    .targets.map((target) => target.backing);

describe('disks', () => {
  it('grows a disk to its size, not by it, with no stop', async () => {
    const rig = await useRig();
    await rig.converge(withDisks({ one: disk(1, 'a') }));
    const contents = rig.blade.contents('one');
    expect(ids(await rig.converge(withDisks({ one: disk(2.1, 'a') })))).toEqual(['disk.grow:one']);
    expect(await rig.blade.run('ioscli lslv one -field pps ppsize -fmt :')).toBe('17:128 megabyte(s)\n');
    expect(rig.blade.contents('one')).toBe(contents);
  });

  it('lets two disks trade partitions, stopping each partition once', async () => {
    const rig = await useRig();
    await rig.converge(withDisks({ one: disk(1, 'a'), two: disk(1, 'b') }));
    await rig.converge(withDisks({ one: disk(1, 'b'), two: disk(1, 'a') }));
    expect([backing(rig, 'a'), backing(rig, 'b')]).toEqual([['two'], ['one']]);
    expect([rig.blade.partition('a').stops, rig.blade.partition('b').stops]).toEqual([1, 1]);
  });

  it('keeps the mapping of a disk that names no partition', async () => {
    const rig = await useRig();
    await rig.converge(withDisks({ one: disk(1, 'a') }));
    expect(ids(await rig.converge(withDisks({ one: disk(1, undefined) })))).toEqual([]);
    expect(backing(rig, 'a')).toEqual(['one']);
  });

  it('deletes before it creates in a full pool', async () => {
    const rig = await useRig();
    await rig.converge(withDisks({ old: disk(60, 'a', { on_remove: 'delete' }) }));
    const plan = await rig.converge(withDisks({ fresh: disk(60, 'b') }));
    expect(plan.steps.find(({ id }) => id === 'disk.create:fresh').after).toContain('disk.delete:old');
  });

  it('goes by the on_remove that was last applied', async () => {
    const rig = await useRig();
    await rig.converge(withDisks({ one: disk(1, 'a', { on_remove: 'delete' }) }));
    await rig.converge(withDisks({ one: disk(1, 'a') }));
    await rig.converge(withDisks({}));
    expect([backing(rig, 'a'), rig.blade.contents('one')]).toEqual([[], expect.any(String)]);
  });

  it('never deletes a disk that is still declared, when it is declared as a whole physical volume', async () => {
    const rig = await useRig();
    const spec = (one) => ({ allow: ['restart'], partitions, virtual_disks: { one } });
    await rig.converge(spec(disk(1, 'a', { pool: 'rootvg', on_remove: 'delete' })));
    expect(await rig.refused(spec({ physical_volume: 'hdisk1', partition: 'a' }))).toMatchObject([
      { code: 'disk-pool-change', path: ['virtual_disks', 'one', 'physical_volume'] },
    ]);
  });

  it('prunes a disk only with consent by name', async () => {
    const rig = await useRig();
    await rig.blade.run('ioscli mklv -lv stray rootvg 1G');
    expect(codes(await rig.refused({}, { prune: ['stray'] }))).toEqual(['hazard-not-allowed']);
    await rig.converge({}, { prune: ['stray'], allow: ['data-loss:stray'] });
    expect(rig.blade.contents('stray')).toBeUndefined();
  });

  it('maps a whole physical volume, and wants consent before pooling it afterwards', async () => {
    const rig = await useRig();
    await rig.converge({ partitions, virtual_disks: { raw: { physical_volume: 'hdisk1', partition: 'a' } } });
    expect(backing(rig, 'a')).toEqual(['hdisk1']);
    expect(hazards(await rig.plan(withDisks({})))).toEqual(['restart:a', 'data-loss:hdisk1']);
    await rig.converge(withDisks({}, { allow: ['restart', 'data-loss:hdisk1'] }));
  });
});

describe('pools', () => {
  it('says that pooling erases, and needs consent for a disk with a PVID', async () => {
    const rig = await useRig();
    const used = rig.blade.addDisk({ pvid: '00f61a2b00000001' });
    expect((await rig.converge({ storage_pools: DATA })).steps[0].summary).toContain('erases hdisk1');
    const storage_pools = { data: { physical_volumes: ['hdisk1', used] } };
    expect((await rig.refused({ storage_pools }))[0].remedy).toContain(`data-loss:${used}`);
    await rig.converge({ storage_pools, allow: [`data-loss:${used}`] });
  });

  it('needs consent to pool a whole disk that was retained, mapped or not', async () => {
    const rig = await useRig();
    await rig.converge({ virtual_disks: { raw: { physical_volume: 'hdisk1' } } });
    expect(codes(await rig.refused({ storage_pools: DATA }))).toEqual(['hazard-not-allowed']);
    await rig.converge({ partitions, virtual_disks: { raw: { physical_volume: 'hdisk1', partition: 'a' } } });
    const plan = await rig.converge(withDisks({}, { allow: ['restart', 'data-loss:hdisk1'] }));
    expect(plan.notes.join()).not.toContain('keeps its data');
  });

  it('refuses to extend a pool with a disk that has more allocation units than the pool takes', async () => {
    const rig = await useRig();
    await rig.converge({ storage_pools: DATA });
    const storage_pools = { data: { physical_volumes: ['hdisk1', rig.blade.addDisk({ sizeMb: 140_013 })] } };
    expect(await rig.refused({ storage_pools })).toMatchObject([
      { code: 'not-supported', message: expect.stringContaining('1016 units of 128 MB') },
    ]);
  });

  it('extends a pool before a disk that needs the room', async () => {
    const rig = await useRig();
    const extra = rig.blade.addDisk();
    await rig.converge(withDisks({ one: disk(60, 'a') }));
    const storage_pools = { data: { physical_volumes: ['hdisk1', extra] } };
    const plan = await rig.converge(withDisks({ one: disk(60, 'a'), two: disk(60, 'b') }, { storage_pools }));
    expect(plan.steps.at(-1)).toMatchObject({ id: 'disk.create:two', after: ['pool.extend:data'] });
  });

  it('lets two empty pools trade disks', async () => {
    const rig = await useRig();
    const extra = rig.blade.addDisk();
    const pools = (a, b) => ({ one: { physical_volumes: [a] }, two: { physical_volumes: [b] } });
    await rig.converge({ storage_pools: pools('hdisk1', extra) });
    await rig.converge({ storage_pools: pools(extra, 'hdisk1'), allow: ['data-loss:hdisk1', `data-loss:${extra}`] });
    expect(rig.blade.physicalVolumes.map(({ pool }) => pool)).toEqual(['rootvg', 'two', 'one']);
  });

  it('removes a pool with its last disk, but never rootvg', async () => {
    const rig = await useRig();
    const storage_pools = { ...DATA, rootvg: { physical_volumes: ['hdisk0'] } };
    await rig.converge({ storage_pools, virtual_disks: { one: disk(1, undefined, { on_remove: 'delete' }) } });
    await rig.converge({});
    expect(rig.blade.pools.map(({ name }) => name)).toEqual(['rootvg']);
  });
});

describe('install media', () => {
  const media_library = {
    pool: 'rootvg',
    size_gb: 2,
    images: { installer: { file: '/home/padmin/install.iso', on_remove: 'delete' } },
  };

  it('creates a partition, gives it its installer and starts it in one apply', async () => {
    const rig = await useRig();
    const plan = await rig.converge({
      media_library,
      partitions: { a: running(256, { optical: { media: 'installer' } }) },
    });
    expect(ids(plan).slice(-2)).toEqual(['optical.load:a', 'partition.start:a']);
    expect(backing(rig, 'a')).toEqual(['installer']);

    await rig.converge({
      media_library: { ...media_library, images: {} },
      partitions: { a: running(256, { optical: {} }) },
    });
    expect([rig.blade.media, rig.blade.partition('a').stops]).toEqual([[], 0]);
  });

  it('empties drives for a VIOS update and fills them again', async () => {
    const rig = await useRig();
    const spec = { media_library, partitions: { a: running(256, { optical: { media: 'installer' } }) } };
    await rig.converge(spec);
    await rig.converge({
      ...spec,
      allow: ['restart', 'outage'],
      vios: { level: '1.5.2.6', image: '/home/padmin/update' },
    });
    expect([backing(rig, 'a'), rig.blade.vios.restartNeeded]).toEqual([['installer'], false]);
  });
});

describe('memory sharing', () => {
  const memory_pool = { size_mb: 2048, paging_pool: 'data' };
  const shared = (memory, rest = {}) => running(memory, { memory_mode: 'shared', ...rest });

  it('makes the pool before partitions that together exceed it, and removes it after them', async () => {
    const rig = await useRig({ model: 'ps700' });
    const spec = {
      storage_pools: DATA,
      memory_pool,
      partitions: { a: shared(4096), b: shared(4096, { memory_weight: 200 }) },
    };
    const plan = await rig.converge(spec);
    expect(plan.capacity[0]).toMatchObject({ resource: 'memory', freeBefore: 6656, freeAfter: 4608 });
    await rig.converge({ ...spec, memory_pool: { ...memory_pool, size_mb: 3072 } });
    await rig.converge({
      allow: ['restart'],
      storage_pools: DATA,
      partitions: { a: running(1024, { memory_mode: 'dedicated' }) },
    });
    expect(rig.blade.memoryPool).toBeUndefined();
  });

  it('is destroyed in one apply, which says that the paging pool is kept', async () => {
    const rig = await useRig({ model: 'ps700' });
    await rig.converge({ storage_pools: DATA, memory_pool, partitions: { a: shared(1024) } });
    const { status, warnings } = await rig.apply({});
    expect([status, codes(warnings), rig.blade.memoryPool]).toEqual(['converged', ['object-kept'], undefined]);
    expect(ids(await rig.plan({}))).toEqual([]);
  });

  it('gives the last free memory to the partition that the removal of the pool waits for', async () => {
    const rig = await useRig({ model: 'ps700' });
    await rig.converge({
      memory_pool: { size_mb: 5632, paging_pool: 'rootvg' },
      partitions: { b: { ...shared(1024), power: 'stopped' } },
    });
    await rig.converge({ partitions: { a: running(4096), b: running(1024, { memory_mode: 'dedicated' }) } });
    expect(rig.blade.memoryPool).toBeUndefined();
  });

  it('makes the pool from memory that is not freed by moving into it', async () => {
    const rig = await useRig({ model: 'ps700' });
    await rig.converge({ partitions: { a: running(2048), b: running(4608) } });
    const spec = {
      storage_pools: DATA,
      memory_pool,
      partitions: { a: shared(2048), b: running(2560, { max_memory_mb: 2560 }) },
    };
    await rig.converge({ ...spec, allow: ['restart'] });
    expect(rig.blade.memoryPool.sizeMb).toBe(2048);
  });

  it('counts paging devices against their pool', async () => {
    const rig = await useRig({ model: 'ps700' });
    const spec = {
      storage_pools: DATA,
      memory_pool,
      partitions: { a: shared(4096) },
      virtual_disks: { big: disk(62, 'a') },
    };
    expect((await rig.refused(spec))[0].message).toMatch(/pool data.*a 8192 MB/);
  });

  it('counts the paging device of a partition that shares memory without declaring so', async () => {
    const rig = await useRig({ model: 'ps700' });
    const virtual_disks = { big: disk(60, undefined) };
    await rig.converge({ storage_pools: DATA, memory_pool, virtual_disks, partitions: { a: shared(1024) } });
    const spec = { allow: ['restart'], partitions: { a: running(16_384) } };
    expect(codes(await rig.refused(spec, { owned: undefined }))).toEqual(['over-capacity']);
  });

  it('says that a JS21 cannot', async () => {
    const rig = await useRig();
    expect((await rig.refused({ storage_pools: DATA, memory_pool }))[0]).toMatchObject({
      code: 'not-supported',
      path: ['memory_pool'],
    });
  });
});
