import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lparform } from '../support/cli';
import { codes, explain, hazards, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const WARNING = '0516-1147 lsvg: Warning: a logical volume may be partially mirrored.';
const volume = (blade, name) => blade.volumes.find((found) => found.name === name);
const declaring = (name, rest) => ({
  partitions: { [name]: running(128, rest) },
  virtual_disks: { [`${name}_root`]: disk(1, name) },
});
const GROWTH = {
  partitions: { lpar1: running(128), web: running(256) },
  virtual_disks: { lpar1_root: disk(2, 'lpar1'), web_root: disk(1, 'web') },
};
const FLASH = { firmware: { level: 'AA730_165', image: '/home/padmin/01AA730_165_035.img' } };

/** Each spoils what the machine says of lpar2 or its disk, and gives words that a report must quote. */
const ODDITIES = {
  'a size': [(blade) => Object.assign(volume(blade, 'lpar2_root'), { unknownFields: ['lps'] }), /lpar2_root +jfs +\?/],
  'a profile': [(blade) => Object.assign(blade.partition('lpar2').pending, { maxSlots: 'many' }), /slots=many/],
  'a mapping': [(blade) => Object.assign(blade.vhosts[1].targets[0], { lun: 'lost' }), /lpar2_root:lost/],
};

async function rigWith(spoil) {
  const rig = await useRig({ model: 'ps700', partitions: 2 });
  spoil(rig.blade);
  return rig;
}

describe.each(Object.entries(ODDITIES))('%s that is not understood', (_, [spoil, quoted]) => {
  test('is quoted in a warning while the rest is applied, and stops whatever rests on it', async () => {
    const rig = await rigWith(spoil);
    const { warnings } = await rig.converge(GROWTH);
    expect(warnings).toMatchObject([{ code: 'not-understood', message: expect.stringMatching(quoted) }]);

    const its = rig.system(declaring('lpar2')).declared;
    const pruned = { prune: ['lpar2', 'lpar2_root'] };
    for (const [declared, extra] of [[declaring('lpar2')], [{}, { owned: its }], [{}, pruned]]) {
      const plan = await rig.plan(declared, { owned: undefined, ...extra });
      expect(plan.problems).toMatchObject([{ code: 'device-error', message: expect.stringMatching(quoted) }]);
      expect([ids(plan), plan.findings.map(({ kind }) => kind)]).toEqual([[], ['not-checked']]);
    }
  });
});

test('a partition whose profile is not understood is no free capacity, and no outage goes past it', async () => {
  const rig = await rigWith(() => {});
  const { capacity } = await rig.plan(GROWTH);
  ODDITIES['a profile'][0](rig.blade);
  expect((await rig.plan(GROWTH)).capacity).toEqual(capacity);
  expect(codes(await rig.refused({ ...FLASH, allow: ['outage', 'restart'] }))).toEqual(['device-error']);
});

test('an attribute that reads "unknown" is a warning, and nothing is then changed live', async () => {
  const rig = await rigWith((blade) => {
    blade.partition('lpar2').unknownAttributes = ['dlpar_mem_capable', 'uptime'];
  });
  expect((await rig.converge(GROWTH)).warnings).toMatchObject([{ message: expect.stringContaining('unknown') }]);
  const plan = await rig.plan({ partitions: { lpar2: running(256) } }, { owned: undefined });
  expect(hazards(plan)).toEqual(['restart:lpar2']);
});

test('a pool with a warning in its listing takes disks, but is not known to be empty', async () => {
  const rig = await useRig();
  await rig.converge({ storage_pools: DATA });
  rig.blade.pools[1].warning = WARNING;
  expect(codes(await rig.refused({}))).toEqual(['device-error']);
  const { warnings } = await rig.converge({ storage_pools: DATA, virtual_disks: { one: disk(1) } });
  expect(warnings).toMatchObject([{ message: expect.stringContaining(WARNING) }]);
});

test('a pool that cannot be listed holds up only what is in it', async () => {
  const rig = await rigWith(() => {});
  const refuse = () => rig.lab.inject({ kind: 'fail', command: 'lsvg -lv data', message: 'It must be varied on.' });
  refuse();
  const plan = await rig.plan({ virtual_disks: { one: { pool: 'rootvg', size_gb: 1 } } });
  expect([ids(plan), codes(plan.problems), codes(plan.warnings)]).toEqual([
    ['disk.create:one'],
    [],
    ['root-pool', 'not-understood'],
  ]);
  refuse();
  expect(codes((await rig.plan(declaring('lpar1'))).problems)).toEqual(['device-error']);
});

test('a volume of unknown type is not deleted', async () => {
  const rig = await rigWith((blade) => Object.assign(volume(blade, 'lpar2_root'), { unknownFields: ['type'] }));
  await rig.converge(declaring('lpar2'));
  const prune = ['lpar2', 'lpar2_root'];
  expect(codes(await rig.refused({}, { owned: undefined, prune }))).toEqual(['device-error']);
});

test('a step is not read back as done from a line that is not understood', async () => {
  const rig = await useRig({ partitions: 1 });
  await rig.converge({ virtual_disks: { one: disk(1, undefined, { on_remove: 'delete' }) } });
  rig.lab.inject({ kind: 'ignore', command: /rmlv/ });
  rig.lab.intercept(async ({ command }) => {
    if (command.includes('rmlv')) volume(rig.blade, 'one').unknownFields = ['lps'];
  });
  expect(explain(await rig.apply({}))).toMatch(/disk.delete:one: .*does not understand/);
});

test('no command passes over what it left out', async () => {
  const [spoil, quoted] = ODDITIES['a size'];
  const rig = await rigWith(spoil);
  const file = join(rig.lab.dir, 'spec.json');
  const systems = { blade: rig.system(declaring('lpar1')).declared };
  writeFileSync(file, JSON.stringify({ version: 1, ...rig.settings, systems }));
  for (const [command, expected] of Object.entries({ plan: 0, drift: 0, inspect: 1, import: 1, doctor: 1 })) {
    const { code, stdout, stderr } = await lparform([command, file]);
    expect([command, code, stdout + stderr]).toEqual([command, expected, expect.stringMatching(quoted)]);
  }
});
