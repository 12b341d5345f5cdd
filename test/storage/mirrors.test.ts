import { describe, expect, it } from 'vitest';
import { validateSystem } from '../../src/model/spec/validate';
import { codes, explain, hazards, ids } from '../support/rig';
import { running, useRig } from '../support/use-rig';
import { disksUnder, duringStep, rootvg } from './support';

const MIRROR = rootvg(['hdisk0', 'hdisk1'], true);
const flaws = ({ findings }) => findings.filter(({ kind }) => kind === 'changed').map(({ reason }) => reason);
const volume = ({ blade }, name) => blade.volumes.find((it) => it.name === name);

async function mirrored(options = {}) {
  const rig = await useRig(options);
  await rig.converge(MIRROR);
  return rig;
}

describe('a mirror of rootvg', () => {
  it.each(['js21', 'ps700'])('is made with no restart, and both disks boot: %s', async (model) => {
    const rig = await useRig({ model });
    const partitions = { a: running(256) };
    await rig.converge({ partitions });
    const plan = await rig.converge({ ...MIRROR, partitions });
    expect(ids(plan)).toEqual(['pool.extend:rootvg', 'pool.mirror:rootvg', 'vios.boot-list:vios']);
    expect(disksUnder(rig, 'hd5')).toEqual(['hdisk0', 'hdisk1']);
    expect(rig.blade.bootOrder).toEqual(['cd', 'hd0', 'hd1', 'nw']);
    expect(rig.blade.harms.filter(({ kind }) => kind !== 'contents-changed')).toEqual([]);
  });

  it('is refused on a level that would restart, and warns on one that needs a restart later', async () => {
    const rig = await useRig();
    rig.blade.vios.level = '1.3.0.1';
    expect(await rig.refused(MIRROR)).toMatchObject([{ code: 'not-supported', message: /restarts/ }]);
    rig.blade.vios.level = '1.4.1.1';
    const boots = rig.blade.boots;
    expect((await rig.converge(MIRROR)).warnings).toMatchObject([
      { message: expect.stringMatching(/needs a restart/) },
    ]);
    expect(rig.blade.boots).toBe(boots);
  });

  it('leaves a declared boot order as it is, and warns of the disk that it lacks', async () => {
    const rig = await useRig();
    const { warnings } = await rig.converge({ ...MIRROR, blade: { boot_order: ['disk0'] } });
    expect([codes(warnings), rig.blade.bootOrder]).toEqual([['boot-list'], ['hd0']]);
    expect((await rig.converge({ ...MIRROR, blade: { boot_order: ['disk0', 'disk1'] } })).warnings).toEqual([]);
  });

  it('covers a media library that is made with it', async () => {
    const rig = await useRig();
    await rig.converge({ ...MIRROR, media_library: { pool: 'rootvg', size_gb: 4 } });
    const library = rig.blade.volumes.find(({ use }) => use === 'library');
    expect([library.mirror, library.stale]).toEqual(['hdisk1', undefined]);
  });

  it('needs a disk with room', async () => {
    const rig = await useRig();
    const small = rig.blade.addDisk({ sizeMb: 2048 });
    expect(codes(await rig.refused(rootvg(['hdisk0', small], true)))).toEqual(['over-capacity']);
  });

  it('is taken apart when declared false, and its disk can then leave', async () => {
    const rig = await mirrored();
    expect(ids(await rig.plan(rootvg(['hdisk0', 'hdisk1'])))).toEqual([]);
    await rig.converge(rootvg(['hdisk0'], false));
    expect([disksUnder(rig, 'hd5'), rig.blade.bootOrder]).toEqual([['hdisk0'], ['cd', 'hd0', 'nw']]);
  });
});

describe('a virtual disk in rootvg', () => {
  const disk = { virtual_disks: { mine: { pool: 'rootvg', size_gb: 1, on_remove: 'delete' } } };

  it.each([
    [{ ...MIRROR, ...disk }, 'conflicting-fields'],
    [{ ...MIRROR, memory_pool: { size_mb: 512, paging_pool: 'rootvg' } }, 'conflicting-fields'],
    [rootvg(['hdisk0'], true), 'conflicting-fields'],
    [{ storage_pools: { data: { physical_volumes: ['hdisk1', 'hdisk2'], mirrored: true } } }, 'not-supported'],
  ])('or a like mistake is refused before any reading: %j', (spec, code) => {
    expect(codes(validateSystem({ ivm: { host: 'a.example.net' }, ...spec }))).toEqual([code]);
  });

  it('is a warning, and goes before a mirror is made', async () => {
    const rig = await useRig();
    expect(codes((await rig.converge(disk)).warnings)).toEqual(['root-pool']);
    expect(codes(await rig.refused(MIRROR, { owned: {} }))).toEqual(['root-pool']);
    await rig.converge(MIRROR);
  });

  it('is not made in a mirror that nothing declares', async () => {
    const rig = await mirrored();
    expect(codes(await rig.refused(disk))).toEqual(['root-pool']);
  });

  it('stops the mirror if it appears during the apply', async () => {
    const rig = await useRig();
    duringStep(rig, /chsp -add/, 'ioscli mklv -lv theirs rootvg 1G');
    expect(explain(await rig.apply(MIRROR))).toMatch(/now holds theirs/);
    expect(disksUnder(rig, 'theirs')).toEqual(['hdisk0']);
  });
});

describe('a mirror that is not whole', () => {
  it.each([
    ['a stale copy', (rig) => Object.assign(volume(rig, 'hd4'), { stale: true }), ['pool.sync:rootvg']],
    ['one copy', (rig) => rig.blade.run('ioscli rmlvcopy hd4 hdisk1'), ['pool.add-copy:hd4', 'pool.sync:rootvg']],
    ['boot list', (rig) => rig.blade.run('ioscli bootlist -mode normal hdisk0'), ['vios.boot-list:vios']],
  ])('is drift, and is mended: %s', async (words, spoil, steps) => {
    const rig = await mirrored();
    await spoil(rig);
    const plan = await rig.converge(MIRROR);
    expect([flaws(plan), ids(plan)]).toEqual([[expect.stringContaining(words)], steps]);
  });

  it('is drift while a disk is missing, and that disk is replaced only with consent', async () => {
    const rig = await mirrored();
    const before = rig.blade.contents('hd4');
    rig.blade.physicalVolumes[1].missing = true;
    volume(rig, 'hd4').stale = true;
    const plan = await rig.plan(MIRROR);
    expect([flaws(plan), ids(plan)]).toEqual([[expect.stringContaining('Missing: hdisk1')], []]);

    const spare = rig.blade.addDisk();
    expect(codes(await rig.refused(rootvg([spare, 'hdisk1'], true)))).toEqual(['degraded']);
    const replaced = rootvg(['hdisk0', spare], true);
    expect(codes(await rig.refused(replaced))).toEqual(['hazard-not-allowed']);
    expect(hazards(await rig.converge({ ...replaced, allow: ['data-loss:hdisk1'] }))).toEqual(['data-loss:hdisk1']);
    expect([disksUnder(rig, 'hd4'), rig.blade.contents('hd4')]).toEqual([['hdisk0', spare], before]);
  });

  it('is made again when it was cut short, since its disk may not boot', async () => {
    const rig = await useRig({ timings: { copyMs: 50 }, rejections: true });
    rig.lab.inject({ kind: 'drop', when: 'during', command: /mirrorios/ });
    expect((await rig.apply(MIRROR)).status).toBe('failed');
    const steps = ['pool.sync:rootvg', 'pool.unmirror:rootvg', 'pool.mirror:rootvg', 'vios.boot-list:vios'];
    expect(ids(await rig.converge(MIRROR))).toEqual(steps);
    expect((await rig.plan(MIRROR)).owed).toEqual([]);
  });

  it('keeps both copies when one goes stale just before the other is to go', async () => {
    const rig = await mirrored();
    duringStep(rig, /bootlist -mode normal cd0/, () => Object.assign(volume(rig, 'hd4'), { stale: true }));
    expect(explain(await rig.apply(rootvg(['hdisk1'], false)))).toMatch(/only good one/);
    expect(disksUnder(rig, 'hd4')).toEqual(['hdisk0', 'hdisk1']);
  });
});

describe('the disk that the VIOS boots from', () => {
  const harms = ({ blade }) => blade.harms.filter(({ diskKind }) => diskKind !== 'physical');

  it('is replaced by way of a mirror, and the VIOS can boot throughout', async () => {
    const rig = await useRig();
    await rig.converge(rootvg(['hdisk1']));
    expect([disksUnder(rig, 'hd5'), rig.blade.bootOrder, harms(rig)]).toEqual([['hdisk1'], ['cd', 'hd1', 'nw'], []]);
  });

  it('is replaced in a mirror, one at a time', async () => {
    const rig = await mirrored();
    const [third, fourth] = [rig.blade.addDisk(), rig.blade.addDisk()];
    expect(codes(await rig.refused(rootvg([third, fourth], true)))).toEqual(['physical-volume-in-use']);
    await rig.converge(rootvg([third, 'hdisk1'], true));
    expect([disksUnder(rig, 'hd5').sort(), harms(rig)]).toEqual([['hdisk1', third], []]);
  });

  it('stays while a declared boot order has no other', async () => {
    const rig = await useRig();
    expect(codes(await rig.refused({ ...rootvg(['hdisk1']), blade: { boot_order: ['disk0'] } }))).toEqual([
      'boot-list',
    ]);
  });
});
