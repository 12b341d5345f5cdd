import { describe, expect, it } from 'vitest';
import { codes, hazards, ids } from '../support/rig';
import { DATA, disk, stopped, useRig } from '../support/use-rig';
import { create, harmsOf, lunsOf, map, replaceVolume, unmap, useSharedRig, words } from './by-hand';

const partitions = { a: stopped(256), b: stopped(256) };
const withVolume = (size = 1, partition = 'a') => ({
  partitions,
  storage_pools: DATA,
  virtual_disks: { vol: disk(size, partition, { on_remove: 'delete' }) },
});
const withoutVolume = { partitions, storage_pools: DATA };
const lost = ({ blade }) => blade.harms.filter(({ outside, used }) => !outside && used).map(({ victim }) => victim);

describe('a volume that may be deleted', () => {
  it.each([
    ['was made again with another id', (blade) => replaceVolume(blade, 'vol')],
    ['was made again with its id, and larger', (blade) => replaceVolume(blade, 'vol', { sameId: true, size: '2G' })],
    ['was made again with its id, and smaller', (blade) => replaceVolume(blade, 'vol', { sameId: true, size: '512M' })],
    ['was given to another partition', (blade) => unmap(blade, 'vol').then(() => map(blade, 'vol', 'b'))],
  ])('is left alone, with a warning, when it %s', async (_, act) => {
    const rig = await useRig();
    await rig.converge(withVolume());
    await act(rig.blade);
    const contents = rig.blade.contents('vol');
    const plan = await rig.converge(withoutVolume);
    expect([ids(plan), codes(plan.warnings)]).toEqual([[], ['object-kept']]);
    await rig.converge({});
    expect(rig.blade.contents('vol')).toBe(contents);
  });

  it('is deleted when it was only unmapped', async () => {
    const rig = await useRig();
    await rig.converge(withVolume());
    await unmap(rig.blade, 'vol');
    expect(ids(await rig.converge(withoutVolume))).toEqual(['disk.delete:vol']);
  });

  it('gives no consent to a stranger through an apply that had no step for it', async () => {
    const rig = await useRig();
    await rig.converge(withVolume());
    await replaceVolume(rig.blade, 'vol');
    await map(rig.blade, 'vol', 'a');
    await rig.converge({ ...withVolume(), partitions: { ...partitions, c: stopped(256) } });
    expect(ids(await rig.converge(withoutVolume))).toEqual(['partition.remove:c']);
  });

  it('is not deleted when it is replaced during the apply, nor by the next', async () => {
    const rig = await useSharedRig();
    await rig.converge(withVolume());
    rig.before(/disk.delete/, () => replaceVolume(rig.blade, 'vol'));
    expect((await rig.apply(withoutVolume)).failed[0].error).toContain('vol is not what the plan saw');
    expect(ids(await rig.converge(withoutVolume))).toEqual([]);
  });

  it('is not pruned by an approval for the one before it', async () => {
    const rig = await useRig();
    await rig.converge(withVolume());
    const target = { ...rig.system(withoutVolume), prune: ['vol'], allow: ['data-loss:vol'] };
    await unmap(rig.blade, 'vol');
    const approval = await rig.plan(target);
    await replaceVolume(rig.blade, 'vol');
    expect(codes(await rig.refused(target, { approval }))).toEqual(['stale-plan']);
  });
});

describe('a declared volume', () => {
  it.each([
    ['mapped', withVolume()],
    ['grown', withVolume(2)],
  ])('is not %s when it is a stranger, until its replacement is allowed', async (_, declared) => {
    const rig = await useRig();
    await rig.converge(withVolume());
    await replaceVolume(rig.blade, 'vol');
    expect(codes(await rig.refused(declared))).toEqual(['object-replaced']);
    const plan = await rig.converge({ ...declared, allow: ['replaced:vol'] });
    expect(codes(plan.warnings)).toEqual(['adopts-data']);
    expect(ids(await rig.converge(withoutVolume))).toContain('disk.delete:vol');
  });

  it('is not made again when it was renamed', async () => {
    const rig = await useRig();
    await rig.converge(withVolume());
    await unmap(rig.blade, 'vol');
    rig.blade.volumes.find(({ name }) => name === 'vol').name = 'vol_old';
    const problems = await rig.refused(withVolume());
    expect([codes(problems), words(problems)]).toEqual([['object-renamed'], expect.stringContaining('vol_old')]);
  });

  it('is not given to a second partition when someone maps it during the apply', async () => {
    const rig = await useSharedRig({ rejections: true });
    await rig.converge(withVolume());
    await create(rig.blade, 'other', 9);
    rig.before(/disk.map/, () => map(rig.blade, 'vol', 'other'));
    expect((await rig.apply(withVolume(1, 'b'))).status).toBe('failed');
    expect(lunsOf(rig.blade, 'b')).toEqual([]);
  });
});

describe('a physical volume that is to be erased', () => {
  const pooled = { storage_pools: { spare: { physical_volumes: ['hdisk2'] } }, allow: ['data-loss:hdisk2'] };
  const used = { sizeMb: 20_000, pvid: '00f61a2b00000002' };
  const changes = [
    ['size and PVID', used, { sizeMb: 500_000, pvid: '00f61a2b00000003' }],
    ['PVID', used, { ...used, pvid: '00f61a2b00000003' }],
    ['size', { sizeMb: 20_000 }, { sizeMb: 500_000 }],
    ['unique id', { uniqueId: 'one' }, { uniqueId: 'another' }],
  ];

  it.each(changes)('makes the approval stale when it has another %s', async (_, was, now) => {
    const rig = await useRig();
    rig.blade.addDisk(was);
    const target = rig.system(pooled);
    const approval = await rig.plan(target);
    rig.blade.replaceDisk('hdisk2', now);
    expect(codes(await rig.refused(target, { approval }))).toEqual(['stale-plan']);
  });

  it.each([...changes, ['use', {}, { pvid: used.pvid }]])(
    'stops its step when it gets another %s during the apply',
    async (_, was, now) => {
      const rig = await useSharedRig();
      rig.blade.addDisk(was);
      rig.before(/pool.create/, () => rig.blade.replaceDisk('hdisk2', now));
      expect((await rig.apply(pooled)).status).toBe('failed');
      expect(rig.changes()).toEqual([]);
    },
  );
});

describe.each([
  ['unique ids', { uniqueId: 'one' }, { uniqueId: 'two' }],
  ['PVIDs', { pvid: '00f61a2b00000002' }, { pvid: '00f61a2b00000003' }],
  ['sizes', { sizeMb: 20_000 }, { sizeMb: 30_000 }],
  ['mappings', {}, {}],
])('whole disks that differ in their %s, and have changed numbers,', (_, one, two) => {
  const whole = (first, second) => ({
    partitions,
    virtual_disks: {
      one: { physical_volume: first, partition: 'a' },
      two: { physical_volume: second, partition: 'b' },
    },
  });

  it('are never exchanged, and need no step once the declaration follows them', async () => {
    const rig = await useRig();
    for (const fields of [one, two]) rig.blade.addDisk(fields);
    await rig.converge(whole('hdisk2', 'hdisk3'));
    rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
    const problems = await rig.refused(whole('hdisk2', 'hdisk3'));
    expect(codes(problems)).toEqual(['object-renamed', 'object-renamed']);
    expect(words(problems)).toMatch(/hdisk2 was recorded.*which is now hdisk3/);
    expect(ids(await rig.converge(whole('hdisk3', 'hdisk2')))).toEqual([]);
    expect(harmsOf(rig.blade)).toEqual([]);
  });
});

describe('a whole disk', () => {
  const mapped = { partitions, virtual_disks: { one: { physical_volume: 'hdisk2', partition: 'a' } } };

  it('is the same one when its partition gives it a PVID', async () => {
    const rig = await useRig();
    rig.blade.addDisk();
    await rig.converge(mapped);
    rig.blade.physicalVolumes[2].pvid = '00f61a2b00000002';
    expect(ids(await rig.converge(mapped))).toEqual([]);
  });

  it('that was replaced is a problem, which its hdisk name in allow ends', async () => {
    const rig = await useRig();
    rig.blade.addDisk({ uniqueId: 'one' });
    await rig.converge(mapped);
    await unmap(rig.blade, 'hdisk2');
    rig.blade.replaceDisk('hdisk2', { uniqueId: 'another' });
    expect(codes(await rig.refused(mapped))).toEqual(['object-replaced']);
    await rig.converge({ ...mapped, allow: ['replaced:hdisk2'] });
    expect(rig.identities['physical-volume:hdisk2'].deviceId).toBe('another');
  });

  it.each([
    ['mapped', {}, /-o on/],
    ['taken out of a pool', { spare: { physical_volumes: ['hdisk2'] } }, /mkvdev -vdev/],
  ])('that a failed apply had %s is not exchanged for another by the next', async (_, storage_pools, command) => {
    const rig = await useRig();
    for (const uniqueId of ['one', 'two']) rig.blade.addDisk({ uniqueId });
    await rig.converge({ partitions, storage_pools });
    const declared = { ...mapped, partitions: { ...partitions, a: { ...partitions.a, power: 'running' } } };
    rig.lab.inject({ kind: 'fail', command });
    expect((await rig.apply(declared)).status).toBe('failed');
    rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
    expect(codes(await rig.refused(declared))).toEqual(['object-renamed']);
    await rig.converge({ ...declared, virtual_disks: { one: { physical_volume: 'hdisk3', partition: 'a' } } });
    expect(lunsOf(rig.blade, 'a')).toEqual(['81 hdisk3']);
  });

  it('is not pooled under its new number while it is declared under its old one', async () => {
    const rig = await useRig();
    for (const uniqueId of ['one', 'two']) rig.blade.addDisk({ uniqueId });
    const virtual_disks = { one: { physical_volume: 'hdisk2' } };
    await rig.converge({ virtual_disks });
    rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
    const problems = await rig.refused({ virtual_disks, storage_pools: { spare: { physical_volumes: ['hdisk3'] } } });
    expect(codes(problems)).toEqual(['object-renamed', 'hazard-not-allowed']);
  });

  it('needs consent to be pooled under its new number', async () => {
    const rig = await useRig();
    rig.blade.addDisk({ uniqueId: 'one' });
    rig.blade.addDisk({ uniqueId: 'two' });
    await rig.converge(mapped);
    await unmap(rig.blade, 'hdisk2');
    rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
    const plan = await rig.plan({ partitions, storage_pools: { spare: { physical_volumes: ['hdisk3'] } } });
    expect(hazards(plan)).toEqual(['data-loss:hdisk3']);
  });
});

it('keeps a pool whose disks were renumbered, once the declaration follows them', async () => {
  const rig = await useRig();
  rig.blade.addDisk();
  await rig.converge(withVolume());
  rig.blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk1' });
  expect(codes(await rig.refused(withVolume()))).toEqual(['object-renamed']);
  const followed = { ...withVolume(), storage_pools: { data: { physical_volumes: ['hdisk2'] } } };
  expect(ids(await rig.converge(followed))).toEqual([]);
  expect(lost(rig)).toEqual([]);
});

it('does not take the wrong disk out of a pool whose disks have traded numbers', async () => {
  const rig = await useRig();
  rig.blade.addDisk();
  const on = (...physical_volumes) => ({ ...withVolume(), storage_pools: { data: { physical_volumes } } });
  await rig.converge(on('hdisk1', 'hdisk2'));
  const kept = rig.blade.physicalVolumes.at(-1);
  rig.blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk1' });
  expect(codes(await rig.refused(on('hdisk2')))).toEqual(['object-renamed']);
  await rig.converge(on('hdisk1', 'hdisk2'));
  await rig.converge(on('hdisk1'));
  expect(rig.blade.physicalVolumes.filter(({ pool }) => pool === 'data')).toEqual([kept]);
});

it('leaves alone an empty pool that has the name of ours and none of its disks', async () => {
  const rig = await useRig();
  await rig.converge({ storage_pools: DATA });
  await rig.blade.run('ioscli chsp -rm -f -sp data hdisk1');
  await rig.blade.run(`ioscli mksp -f data ${rig.blade.addDisk()}`);
  const plan = await rig.converge({});
  expect([ids(plan), codes(plan.warnings)]).toEqual([[], ['object-kept']]);
});

it('removes a pool of ours whose disk was renumbered', async () => {
  const rig = await useRig();
  rig.blade.addDisk();
  await rig.converge({ storage_pools: DATA });
  rig.blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk1' });
  expect(ids(await rig.converge({}))).toEqual(['pool.reduce:data']);
});
