import { describe, expect, it } from 'vitest';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, stopped, useRig } from '../support/use-rig';
import { create, harmsOf, useSharedRig, words } from './by-hand';

const ours = { partitions: { app: stopped(256) }, storage_pools: DATA };
const deletable = disk(1, undefined, { on_remove: 'delete' });

describe('an apply that fails', () => {
  const theirs = {
    partition: [(blade) => create(blade, 'web', 9), { partitions: { ...ours.partitions, web: running(256) } }],
    volume: [(blade) => blade.run('ioscli mklv -lv vol data 1G'), { virtual_disks: { vol: deletable } }],
    pool: [
      (blade) => blade.run(`ioscli mksp -f spare ${blade.addDisk()}`),
      { storage_pools: { ...DATA, spare: { physical_volumes: ['hdisk2'] } } },
    ],
    bridge: [
      (blade) => blade.run('ioscli mkvdev -sea ent1 -vadapter ent3 -default ent3 -defaultid 2'),
      { sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } } },
    ],
  };

  it.each(Object.keys(theirs))('does not own a %s that it would have adopted', async (kind) => {
    const [make, declared] = theirs[kind];
    const rig = await useRig();
    await rig.converge(ours);
    await make(rig.blade);
    rig.lab.inject({ kind: 'fail', command: /mksyscfg/ });
    const partitions = { ...ours.partitions, ...declared.partitions, extra: { memory_mb: 256 } };
    expect((await rig.apply({ ...ours, ...declared, partitions })).status).toBe('failed');
    expect(ids(await rig.converge(ours))).toEqual([]);
  });

  it('still owns what had the label of something that it made', async () => {
    const rig = await useRig({ rejections: true });
    const networks = [{ vlan: 2 }];
    await rig.converge({
      partitions: { web: running(256, { networks }) },
      sea_bridges: { lan: { vlan: 2, adapter: 'ent1' } },
    });
    const lan = { vlan: 3, adapter: rig.blade.addAdapter() };
    const moved = { partitions: { web: stopped(256, { networks }) }, sea_bridges: { lan } };
    rig.lab.inject({ kind: 'fail', command: /rmvdev -sea/ });
    expect(ids({ steps: (await rig.apply(moved)).done })).toContain('bridge.create:lan');
    expect((await rig.converge(moved)).steps.map(({ action }) => action)).toContain('bridge.remove');
  });

  it('owns what it made', async () => {
    const rig = await useRig();
    await rig.converge(ours);
    rig.lab.inject({ kind: 'fail', command: /chsysstate/ });
    expect((await rig.apply({ ...ours, partitions: { ...ours.partitions, web: running(256) } })).status).toBe('failed');
    expect(ids(await rig.converge(ours))).toEqual(['partition.remove:web']);
  });

  it.each([
    ['partition', /partition.create/, (blade) => create(blade, 'web', 9), { partitions: { web: { memory_mb: 256 } } }],
    [
      'volume',
      /disk.create/,
      (blade) => blade.run('ioscli mklv -lv vol data 1G'),
      { virtual_disks: { vol: deletable } },
    ],
  ])('does not own a %s that someone made under the name just before it', async (_, step, make, declared) => {
    const rig = await useSharedRig({ rejections: true });
    const base = { storage_pools: DATA };
    await rig.converge(base);
    rig.before(step, () => make(rig.blade));
    expect((await rig.apply({ ...base, ...declared })).status).toBe('failed');
    expect(ids(await rig.converge(base))).toEqual([]);
    expect(harmsOf(rig.blade)).toEqual(['contents-changed hdisk1']);
  });
});

describe('a disk that exists already', () => {
  async function useRetained() {
    const rig = await useRig();
    await rig.converge({ ...ours, virtual_disks: { dbdata: disk(1, 'app') } });
    await rig.converge({});
    return rig;
  }
  const adopting = (on_remove) => ({ ...ours, virtual_disks: { dbdata: disk(1, 'app', { on_remove }) } });

  it('is adopted by a first apply with a note, and with a warning if that could delete it', async () => {
    const rig = await useRetained();
    const first = { owned: {}, identities: {} };
    const kept = await rig.plan(adopting('retain'), first);
    expect([kept.notes.join(), kept.warnings]).toEqual([expect.stringMatching(/Disk dbdata .* is adopted/), []]);
    const { warnings } = await rig.apply(adopting('delete'), first);
    expect(codes(warnings)).toEqual(['adopts-data']);
    expect(words(warnings)).toMatch(/dbdata .* adopted with its data.* would delete/);
    expect((await rig.plan(adopting('delete'))).warnings).toEqual([]);
  });

  it('is noted in the plan of a spec, which owns nothing', async () => {
    const rig = await useRetained();
    const { notes } = await rig.plan(rig.system(adopting('delete')));
    expect(notes.join()).toMatch(/adopted, with its data: .*disk dbdata/);
  });
});
