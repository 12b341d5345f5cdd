import { expect, it } from 'vitest';
import { codes } from '../support/rig';
import { useRig } from '../support/use-rig';

const partitions = { a: { memory_mb: 256 }, b: { memory_mb: 256 } };
const whole = (physical_volume, partition) => ({ physical_volume, partition });

/** Nothing but their mappings tells hdisk1 from hdisk2. */
async function useBlankDisks() {
  const rig = await useRig();
  rig.blade.addDisk();
  await rig.converge({ partitions, virtual_disks: { one: whole('hdisk1', 'a') } });
  return rig;
}

it.each([
  [
    'moves to another partition',
    { partitions, virtual_disks: { one: whole('hdisk1', 'b'), two: whole('hdisk2', 'a') } },
  ],
  [
    'loses its partition',
    { partitions: { b: partitions.b }, virtual_disks: { one: whole('hdisk1') } },
    { partitions, virtual_disks: { one: whole('hdisk1'), two: whole('hdisk2', 'a') } },
  ],
])(
  'does not take a blank disk for renumbered when it %s and an equal one gets its place',
  async (_, ...declarations) => {
    const rig = await useBlankDisks();
    for (const declared of declarations) await rig.converge(declared);
  },
);

it('does not take a blank disk for renumbered when a failed apply gave its place to an equal one', async () => {
  const rig = await useBlankDisks();
  const declared = { partitions, virtual_disks: { another: whole('hdisk2', 'a'), one: whole('hdisk1', 'b') } };
  rig.lab.inject({ kind: 'fail', command: '-vdev hdisk1' });
  expect((await rig.apply(declared)).status).toBe('failed');
  expect(rig.blade.vhosts.map(({ targets }) => targets.map(({ backing }) => backing))).toEqual([['hdisk2'], []]);
  await rig.converge(declared);
});

it('still knows the disk of a pool after an apply that failed because it was renumbered', async () => {
  const onEvent = ({ type, step }) => {
    if (type === 'step-started' && step.action === 'pool.reduce')
      rig.blade.renumberDisks({ hdisk1: 'hdisk2', hdisk2: 'hdisk1' });
  };
  const rig = await useRig({ onEvent });
  rig.blade.addDisk({ pvid: '00f61a2b00000002' });
  await rig.converge({ partitions, storage_pools: { spare: { physical_volumes: ['hdisk1'] } } });
  rig.blade.addDisk();
  const declared = {
    partitions,
    storage_pools: { spare: { physical_volumes: ['hdisk3'] } },
    virtual_disks: { one: whole('hdisk1', 'a') },
  };
  expect((await rig.apply(declared)).status).toBe('failed');
  expect(codes(await rig.refused(declared))).toContain('object-renamed');
});

it.each([
  ['a new pool', { old: ['hdisk1'], spare: ['hdisk2'] }],
  ['a larger pool', { old: ['hdisk1', 'hdisk2'] }],
])('gives no stranger to %s, by old consent, when its disk was renumbered as soon as it joined', async (_, pools) => {
  const onEvent = ({ type, step }) => {
    if (type === 'step-done' && step.work.operation.physicalVolumes?.includes('hdisk2'))
      rig.blade.renumberDisks({ hdisk2: 'hdisk3', hdisk3: 'hdisk2' });
  };
  const rig = await useRig({ onEvent });
  rig.blade.addDisk({ uniqueId: 'ours', pvid: '00f61a2b00000002' });
  rig.blade.addDisk({ uniqueId: 'another', pvid: '00f61a2b00000003' });
  await rig.converge({ storage_pools: { old: { physical_volumes: ['hdisk1'] } } });
  const declared = (name) => ({
    allow: ['data-loss:hdisk2'],
    storage_pools: Object.fromEntries(
      Object.entries(pools).map(([pool, disks]) => [
        pool,
        { physical_volumes: disks.map((it) => it.replace('hdisk2', name)) },
      ]),
    ),
  });
  expect((await rig.apply(declared('hdisk2'))).status).toBe('failed');
  expect(codes(await rig.refused(declared('hdisk2')))).toContain('object-renamed');
  expect((await rig.converge(declared('hdisk3'))).steps).toEqual([]);
});

it.each([
  ['ours', []],
  ['another', ['object-replaced']],
])('asks a disk that has gained a PVID for its id, though no step acts on it: %s', async (uniqueId, problems) => {
  const rig = await useRig();
  const name = rig.blade.addDisk({ uniqueId: 'ours' });
  const declared = { partitions, virtual_disks: { one: whole(name, 'a') } };
  await rig.converge(declared);
  rig.blade.replaceDisk(name, { uniqueId, pvid: '00f61a2b000000ff' });
  expect(codes((await rig.plan(declared)).problems)).toEqual(problems);
});
