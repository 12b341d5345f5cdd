import { expect, it } from 'vitest';
import { formatPath } from '../../src/model/path';
import { codes } from '../support/rig';
import { disk, running, useRig } from '../support/use-rig';

// The machine has lpar1 and lpar2 with their disks in pool data, hdisk2 mapped to lpar2, and a bridge on ent1.
const CASES = [
  [
    'over-capacity',
    'partitions.a.memory_mb',
    { partitions: { a: running(6656) } },
    /takes 6656 MB.*lpar1 \(unmanaged\)/,
  ],
  [
    'over-capacity',
    'partitions.a.dedicated_processors',
    { partitions: { a: running(256, { dedicated_processors: 4 }) } },
    /4 units/,
  ],
  ['over-capacity', 'virtual_disks.big.size_gb', { virtual_disks: { big: disk(70, undefined) } }, /pool data/],
  ['memory-region', 'partitions.a.memory_mb', { partitions: { a: running(1000) } }, /992 or 1024/],
  [
    'processor-rule',
    'partitions.a.processing_units',
    { partitions: { a: running(256, { processing_units: 1.5, virtual_processors: 1 }) } },
    /0.1 to 1/,
  ],
  [
    'processor-rule',
    'partitions.a.processing_units',
    { partitions: { a: running(256, { processing_units: 0.2, virtual_processors: 3 }) } },
    /0.3 to 3/,
  ],
  [
    'processor-rule',
    'partitions.a.max_dedicated_processors',
    { partitions: { a: running(256, { max_dedicated_processors: 100 }) } },
    /at most/,
  ],
  ['invalid-name', 'partitions["a,b"]', { partitions: { 'a,b': running(256) } }, /letters/],
  [
    'name-taken',
    'partitions.lpar1',
    { partitions: { lpar1: { memory_mb: 128, renamed_from: 'lpar2' } }, allow: ['restart'] },
    /exists too/,
  ],
  ['name-taken', 'virtual_disks.hdisk9', { virtual_disks: { hdisk9: disk(1, undefined) } }, /device/],
  ['name-taken', 'storage_pools.ent1', { storage_pools: { ent1: { physical_volumes: ['hdisk3'] } } }, /device/],
  ['name-taken', 'virtual_disks.VMLibrary', { virtual_disks: { VMLibrary: disk(1, undefined) } }, /device/],
  ['name-taken', 'storage_pools.hd5', { storage_pools: { hd5: { physical_volumes: ['hdisk3'] } } }, /volume/],
  [
    'vios-object',
    'virtual_disks.hd6',
    { virtual_disks: { hd6: disk(1, undefined, { pool: 'rootvg' }) } },
    /own volumes/,
  ],
  [
    'disk-shrink',
    'virtual_disks.lpar1_root.size_gb',
    { virtual_disks: { lpar1_root: disk(0.1, undefined) } },
    /cut off/,
  ],
  [
    'disk-too-large',
    'virtual_disks.lpar1_root.size_gb',
    { virtual_disks: { lpar1_root: disk(65, undefined) } },
    /512 units/,
  ],
  [
    'disk-pool-change',
    'virtual_disks.lpar1_root.pool',
    { virtual_disks: { lpar1_root: disk(5, undefined, { pool: 'rootvg' }) } },
    /in pool data/,
  ],
  [
    'unknown-reference',
    'virtual_disks.one.pool',
    { virtual_disks: { one: disk(1, undefined, { pool: 'fast' }) } },
    /rootvg, data/,
  ],
  [
    'unmanaged-partition',
    'virtual_disks.lpar1_root',
    { partitions: { a: running(256) }, virtual_disks: { lpar1_root: disk(5, 'a') } },
    /lpar1/,
  ],
  [
    'physical-volume-in-use',
    'storage_pools.p.physical_volumes',
    { storage_pools: { p: { physical_volumes: ['hdisk0'] } } },
    /rootvg/,
  ],
  [
    'physical-volume-in-use',
    'storage_pools.p.physical_volumes',
    { storage_pools: { p: { physical_volumes: ['hdisk2'] } }, allow: ['data-loss:hdisk2'] },
    /mapped to partition lpar2/,
  ],
  [
    'over-capacity',
    'storage_pools.data.physical_volumes',
    { storage_pools: { data: { physical_volumes: ['hdisk3'] } } },
    /cannot leave/,
  ],
  [
    'physical-volume-in-use',
    'virtual_disks.raw.physical_volume',
    { virtual_disks: { raw: { physical_volume: 'hdisk1' } } },
    /group data/,
  ],
  ['adapter-in-use', 'sea_bridges.lan.adapter', { sea_bridges: { lan: { adapter: 'ent1', vlan: 3 } } }, /VLAN 2/],
  [
    'vlan-in-use',
    'sea_bridges.lan',
    { sea_bridges: { lan: { adapter: 'ent7', vlan: 3, tagged_vlans: [2] } } },
    /VLAN 2 is carried/,
  ],
  [
    'no-free-slot',
    'partitions.a.networks[0].slot',
    { partitions: { a: running(256, { networks: [{ vlan: 1, slot: 2 }] }) } },
    /Slot 2/,
  ],
  ['empty-bay', 'blade.bay', { blade: { bay: 9 } }, /Bay 9/],
  ['wrong-machine', 'blade.bay', { blade: { bay: 2, power: 'stopped' } }, /Bay 2 holds/],
  ['firmware-family', 'firmware.level', { firmware: { level: 'EA350_074' } }, /MB240_470_013/],
  ['firmware-image', 'firmware.image', { firmware: { level: 'MB240_470_014' } }, /no image/],
];

async function busyRig() {
  const rig = await useRig({ blades: 2, partitions: 2 });
  rig.blade.addDisk();
  rig.blade.addDisk({ sizeMb: 1024 });
  await rig.blade.run(
    'ioscli mkvdev -vdev hdisk2 -vadapter vhost1; ioscli mkvdev -sea ent1 -vadapter ent3 -default ent3 -defaultid 2',
  );
  rig.blade.addAdapter();
  return rig;
}

it.each(CASES)('refuses with %s at %s', async (code, path, declared, words) => {
  const problems = await (await busyRig()).refused(declared);
  expect(problems.map((problem) => [problem.code, formatPath(problem.path)])).toEqual([[code, path]]);
  expect(`${problems[0].message} ${problems[0].remedy}`).toMatch(words);
});

it('never removes or redeclares the VIOS', async () => {
  const rig = await busyRig();
  const { name } = rig.blade.partitions[0];
  expect(codes(await rig.refused({}, { prune: [name] }))).toEqual(['vios-object']);
  expect(codes(await rig.refused({ partitions: { [name]: running(1024) } }))).toEqual(['vios-object']);
});

it('refuses to prune what is declared', async () => {
  const rig = await busyRig();
  expect(
    codes(await rig.refused({ storage_pools: { data: { physical_volumes: ['hdisk1'] } } }, { prune: ['data'] })),
  ).toEqual(['ambiguous-prune']);
});

it('refuses an address that now leads to another machine', async () => {
  const rig = await busyRig();
  const problems = await rig.refused({ partitions: { a: running(256) } }, { serial: rig.lab.blade(2).serial });
  expect(codes(problems)).toEqual(['wrong-machine']);
});

it('lets two systems share a machine, but not an object', async () => {
  const rig = await busyRig();
  const survey = (...names) =>
    rig.reconciler.survey(
      names.map((name, index) => ({ ...rig.system({ partitions: { [name]: running(256) } }), name: `s${index}` })),
    );
  expect((await survey('a', 'a')).map(({ plan }) => codes(plan.problems))).toEqual([
    ['claimed-twice'],
    ['claimed-twice'],
  ]);
  const jobs = (await survey('a', 'b')).map(({ target, plan }) => ({ target, approval: plan }));
  expect((await rig.reconciler.applyAll(jobs)).map(({ status }) => status)).toEqual(['converged', 'converged']);
});

it('refuses a stale plan and says what moved', async () => {
  const rig = await busyRig();
  const declared = { virtual_disks: { lpar1_root: disk(8, undefined) } };
  const approval = await rig.plan(declared);
  await rig.blade.run('ioscli extendlv lpar1_root 4');
  const [problem] = await rig.refused(declared, { approval });
  expect([problem.code, problem.message]).toEqual([
    'stale-plan',
    expect.stringMatching(/No longer planned: "Grow.*Now planned: "Grow/),
  ]);
});

it('gives one fingerprint however the declaration is ordered and however much was read', async () => {
  const rig = await busyRig();
  const one = rig.system({ partitions: { a: running(256), b: running(512) } });
  const other = rig.system({ partitions: { b: { power: 'running', memory_mb: 512 }, a: running(256) } });
  const [[narrow], [wide]] = [
    await rig.reconciler.survey([one]),
    await rig.reconciler.survey([other], { depth: 'everything' }),
  ];
  expect(wide.plan.fingerprint).toBe(narrow.plan.fingerprint);
  expect(wide.plan.steps).toEqual(narrow.plan.steps);
  expect((await rig.plan({ partitions: { a: running(256), b: running(544) } })).fingerprint).not.toBe(
    narrow.plan.fingerprint,
  );
});
