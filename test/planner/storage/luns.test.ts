import { describe, expect, it } from 'vitest';
import { lunsOf, map, useSharedRig } from '../../identity/by-hand';
import { codes, ids } from '../../support/rig';
import { DATA, disk, running, stopped, useRig } from '../../support/use-rig';

const partitions = { a: stopped(256), b: stopped(256) };
const having = (virtual_disks, rest = {}) => ({ partitions, storage_pools: DATA, virtual_disks, ...rest });
/** Disks of one partition, by name. */
const of = (partition, ...names) => Object.fromEntries(names.map((name) => [name, disk(1, partition)]));
const shown = ({ steps }) =>
  steps.flatMap(({ target, summary }) => summary.match(/at LUN (0x\w+)/)?.[1].concat(` ${target}`) ?? []);

describe('disks that move together', () => {
  async function useRootThenData() {
    const rig = await useRig();
    await rig.converge(having(of('a', 'root')));
    await rig.converge(having(of('a', 'root', 'data1')));
    return rig;
  }

  it('keep their order, and the plan shows each LUN', async () => {
    const rig = await useRootThenData();
    expect(shown(await rig.converge(having(of('b', 'root', 'data1'))))).toEqual(['0x81 root', '0x82 data1']);
    expect(lunsOf(rig.blade, 'b')).toEqual(['81 root', '82 data1']);
  });

  it('keep it from a spec, and when their partition makes way for a new one', async () => {
    const rig = await useRootThenData();
    const declared = having(of('c', 'root', 'data1'), { partitions: { c: { memory_mb: 256 } } });
    await rig.converge({ ...rig.system(declared), prune: ['a'] });
    expect(lunsOf(rig.blade, 'c')).toEqual(['81 root', '82 data1']);
  });

  it('keep it through a move that failed half-way', async () => {
    const rig = await useRootThenData();
    rig.lab.inject({ kind: 'fail', command: /-vdev root|-bd root -vadapter/ });
    expect((await rig.apply(having(of('b', 'root', 'data1')))).status).toBe('failed');
    await rig.converge(having(of('b', 'root', 'data1')));
    expect(lunsOf(rig.blade, 'b')).toEqual(['81 root', '82 data1']);
  });

  it('keep it beside a new disk, which takes its turn by name', async () => {
    const rig = await useRootThenData();
    await rig.converge(having(of('b', 'root', 'data1', 'added')));
    expect(lunsOf(rig.blade, 'b')).toEqual(['81 added', '82 root', '83 data1']);
  });

  it('go by order where that is declared', async () => {
    const rig = await useRootThenData();
    await rig.converge(having({ root: disk(1, 'b', { order: 2 }), data1: disk(1, 'b', { order: 1 }) }));
    expect(lunsOf(rig.blade, 'b')).toEqual(['81 data1', '82 root']);
  });
});

it('places new disks by order and then by name, and moves none that is in place', async () => {
  const rig = await useRig();
  rig.blade.addDisk();
  const whole = { physical_volume: 'hdisk2', partition: 'a', order: 5 };
  await rig.converge(having({ ...of('a', 'n', 'm'), whole, z: disk(1, 'a', { order: 1 }) }));
  expect(lunsOf(rig.blade, 'a')).toEqual(['81 z', '82 hdisk2', '83 m', '84 n']);
  expect(ids(await rig.plan(having({ ...of('a', 'm', 'z'), whole, n: disk(1, 'a', { order: 0 }) })))).toEqual([]);
});

describe('a disk that replaces the boot disk', () => {
  it('takes its LUN', async () => {
    const rig = await useRig();
    await rig.converge(having(of('a', 'old', 'store')));
    await rig.converge(having(of('a', 'young', 'store')));
    expect(lunsOf(rig.blade, 'a')).toEqual(['81 young', '82 store']);
  });

  it('is chosen with a warning when several could, and by order without one', async () => {
    const rig = await useRig();
    await rig.converge(having(of('a', 'old')));
    expect(codes((await rig.plan(having(of('a', 'extra', 'young')))).warnings)).toEqual(['boot-disk']);
    const plan = await rig.converge(having({ extra: disk(1, 'a'), young: disk(1, 'a', { order: 1 }) }));
    expect([plan.warnings, lunsOf(rig.blade, 'a')]).toEqual([[], ['81 young', '82 extra']]);
  });

  it.each([
    ['', undefined],
    [', after an apply that failed between the two', /young/],
  ])('takes it above a LUN that is free, so the stored boot list holds%s', async (_, command) => {
    const rig = await useRig({ guests: ['a'] });
    const booting = (disks, boot) =>
      having(disks, { partitions: { a: running(256, { guest: { boot_order: [boot] } }) }, allow: ['restart'] });
    await rig.converge(booting(of('a', 'first', 'old'), 'old'));
    const next = booting(of('a', 'extra', 'young'), 'young');
    if (command) {
      rig.lab.inject({ kind: 'fail', command });
      expect((await rig.apply(next)).status).toBe('failed');
    }
    await rig.converge(next);
    expect(lunsOf(rig.blade, 'a')).toEqual(['81 extra', '82 young']);
  });

  it.each([
    ['', undefined],
    [', after an apply that failed among them', /-vdev data1|-bd data1 -vadapter/],
  ])('stays ahead of the disks that move with it, though a lower LUN is free%s', async (_, command) => {
    const rig = await useRig();
    await rig.converge(having({ ...of('a', 'root'), ...of('b', 'first', 'old') }));
    await rig.converge(having({ ...of('a', 'root', 'data1', 'data2'), ...of('b', 'old') }));
    const next = having(of('b', 'root', 'data1', 'data2'));
    if (command) {
      rig.lab.inject({ kind: 'fail', command });
      expect((await rig.apply(next)).status).toBe('failed');
    }
    await rig.converge(next);
    expect(lunsOf(rig.blade, 'b')).toEqual(['82 root', '83 data1', '84 data2']);
  });

  it('takes it when two partitions trade boot disks', async () => {
    const rig = await useRig();
    await rig.converge(having({ ...of('a', 'a1', 'a2'), ...of('b', 'b1', 'b2') }));
    await rig.converge(having({ ...of('a', 'b1', 'a2'), ...of('b', 'a1', 'b2') }));
    expect([lunsOf(rig.blade, 'a'), lunsOf(rig.blade, 'b')]).toEqual([
      ['81 b1', '82 a2'],
      ['81 a1', '82 b2'],
    ]);
  });
});

it('gives no disk another LUN than the plan showed', async () => {
  const rig = await useSharedRig();
  await rig.converge(having({}));
  const declared = having(of('a', 'root'));
  const approval = await rig.plan(declared);
  await map(rig.blade, rig.blade.addDisk(), 'a');
  expect(codes(await rig.refused(declared, { approval }))).toEqual(['stale-plan']);
  rig.before(/disk.create/, () => map(rig.blade, rig.blade.addDisk(), 'a'));
  expect((await rig.apply(declared)).failed[0].error).toContain('LUN');
  expect(lunsOf(rig.blade, 'a')).toEqual(['81 hdisk2', '82 hdisk3']);
});
