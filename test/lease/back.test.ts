import { describe, expect, it } from 'vitest';
import { setUp } from '../provider/set-up';
import { codes, explain, ids } from '../support/rig';
import { connectionTo } from '../support/terraform';
import { running, useRig } from '../support/use-rig';
import { command, driftOf, later, recordOf, runner } from './support';

const firmware = { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img', commit: true };
const flashed = { allow: ['outage', 'restart'], firmware, blade: {} };
const THREE_LEVELS = { lsfwareForm: 'three-level' };
const isCommitted = (blade) => blade.firmware.permanent.includes('014');

async function boot(blade, name) {
  const partition = Object.assign(blade.partition(name), { bootsTo: 'Running', refcode: undefined });
  await blade.run(`chsysstate -r lpar -o shutdown --immed --restart -n ${name}`);
  await expect.poll(() => partition.state).toBe('Running');
}

describe.each([
  ['at its firmware', { bootsTo: 'Open Firmware' }, /AA060011.*nothing in its boot list boots/],
  ['in error', { bootsTo: 'Error' }, /B2001150/],
  ['running, and stuck in AIX', { refcode: '0552' }, /0552.*rootvg/],
])('a partition that comes back from a flash %s', (_, behaviour, why) => {
  it('holds the commit and the next blade, in this run and the next, until it runs', async () => {
    const rig = await useRig({ blades: 2, partitions: 1, vios: THREE_LEVELS, timeouts: { change_seconds: 0.7 } });
    const [next, sick] = rig.lab.chassis[0].blades;
    Object.assign(sick.partition('lpar1'), behaviour);
    const targets = [rig.system(flashed, 1), rig.system(flashed, 2)];
    const first = await rig.apply(targets[1]);
    expect([first.status, explain(first)]).toEqual(['failed', expect.stringMatching(why)]);

    const again = await command(rig, targets, ['apply', '--auto-approve']);
    expect([again.code, again.stdout]).toEqual([1, expect.stringMatching(/held-back.*The commit is held/s)]);
    expect([isCommitted(sick), next.firmware.flashes]).toEqual([false, 0]);
    expect((await driftOf(rig, targets[1])).findings).toContainEqual(expect.stringMatching(why));

    await boot(sick, 'lpar1');
    rig.timeouts.change_seconds = 10;
    expect(
      (await command(rig, [rig.system(flashed, 1), rig.system(flashed, 2)], ['apply', '--auto-approve'])).code,
    ).toBe(0);
    expect([isCommitted(sick), isCommitted(next), recordOf(sick)]).toEqual([true, true, undefined]);
  });
});

async function stuck() {
  const rig = await useRig({ partitions: 1, vios: THREE_LEVELS });
  rig.blade.partition('lpar1').bootsTo = 'Open Firmware';
  expect((await rig.apply(flashed)).status).toBe('failed');
  return rig;
}

it('the commit is held however old the debt, and goes ahead once the partition is declared stopped', async () => {
  const rig = await stuck();
  later(rig.blade, 30 * 86_400);
  expect([codes((await rig.apply(flashed)).problems), isCommitted(rig.blade)]).toEqual([['not-back'], false]);
  await rig.converge({ ...flashed, partitions: { lpar1: { memory_mb: 128, power: 'stopped' } } });
  expect([isCommitted(rig.blade), recordOf(rig.blade)]).toEqual([true, undefined]);
});

it('a further flash, which would commit the level that failed, is refused', async () => {
  const rig = await stuck();
  const further = { ...firmware, level: 'MB240_470_015', image: '/home/padmin/mb-240.470.015_anyos_ppc64.img' };
  expect(codes((await rig.plan({ ...flashed, firmware: further })).problems)).toEqual(['not-back']);
});

it("another declaration's apply is warned, and not failed", async () => {
  const rig = await stuck();
  rig.owned = {};
  expect(codes((await rig.converge({ partitions: { web: running(256) } })).warnings)).toEqual(['debt']);
});

it('a blade that is owed starts goes before the others, which wait to see it back', async () => {
  const rig = await useRig({ blades: 2, partitions: 1, vios: THREE_LEVELS });
  const [next, owing] = rig.lab.chassis[0].blades;
  for (let tries = 0; tries < 2; tries++) rig.lab.inject({ kind: 'fail', command: '-o on', change: tries + 1 });
  const targets = [rig.system(flashed, 1), rig.system(flashed, 2)];
  expect((await rig.apply(targets[1])).status).toBe('failed');
  owing.partition('lpar1').bootsTo = 'Error';
  const { code, stdout } = await command(rig, targets, ['apply', '--auto-approve']);
  expect([code, stdout, next.firmware.flashes, isCommitted(owing)]).toEqual([
    1,
    expect.stringContaining('held back'),
    0,
    false,
  ]);
});

it('a blade that never came back from its flash holds the next, in a later run too', async () => {
  const rig = await useRig({ blades: 2, timings: { rebootMs: 600_000 }, timeouts: { restart_seconds: 0.3 } });
  const targets = [rig.system(flashed, 1), rig.system(flashed, 2)];
  expect((await rig.apply(targets[0])).status).toBe('failed');
  const { code, stdout } = await command(rig, targets, ['apply', '--auto-approve']);
  expect([code, stdout, rig.lab.blade(2).firmware.flashes]).toEqual([
    1,
    expect.stringContaining('may still be down'),
    0,
  ]);
});

it('so does one that another run has flashed since the plan, and that is not back', async () => {
  const rig = await useRig({ blades: 2, partitions: 1 });
  rig.blade.partition('lpar1').bootsTo = 'Error';
  const targets = [rig.system(flashed, 1), rig.system(flashed, 2)];
  const { reconciler } = runner(rig);
  const jobs = (await reconciler.survey(targets)).map(({ target, plan }) => ({ target, approval: plan }));
  await rig.apply(targets[0]);
  expect((await reconciler.applyAll(jobs)).map(({ status }) => status)).toEqual(['refused', 'held-back']);
});

it('a restart for any other reason must bring the system back too', async () => {
  const rig = await useRig({ partitions: 1 });
  rig.blade.partition('lpar1').bootsTo = 'Open Firmware';
  const declared = { allow: ['restart'], partitions: { lpar1: running(256) } };
  expect(explain(await rig.apply(declared))).toMatch(/failed.*AA060011/s);
  expect([(await driftOf(rig, declared)).status, codes((await rig.apply(declared)).problems)]).toEqual([
    'drift',
    ['not-back'],
  ]);
});

it('the prompt is enough for a new partition, for one that sat there, and where a boot mode asks for it', async () => {
  const rig = await useRig({ partitions: 1, vios: THREE_LEVELS });
  rig.blade.newPartitions.bootsTo = 'Open Firmware';
  const partitions = { blank: running(256), lpar1: running(128) };
  await rig.converge({ partitions });
  expect((await rig.plan({ partitions })).notes).toContainEqual(
    expect.stringContaining("blank is at its firmware's prompt"),
  );
  const plan = await rig.converge({
    ...flashed,
    partitions: { ...partitions, lpar1: running(128, { boot_mode: 'sms' }) },
  });
  expect(ids(plan).at(-1)).toBe('firmware.commit:firmware');
});

it.each([[[0, 1]], [[1, 0]]])(
  'Terraform plans no restart beside a blade that is not back, in the order %j',
  async (order) => {
    const { lab, blades, amm, fresh, deploy } = await setUp({ blades: 2, partitions: 1 });
    const config = (index, rest) => ({
      name: `blade${index}`,
      ivm: connectionTo(blades[index].ivm),
      blade: { amm, bay: index + 1 },
      ...rest,
    });
    const states = [await deploy(null, config(0)), await deploy(null, config(1))];
    const wanted = { allow: flashed.allow, firmware: { ...firmware, commit: false } };
    lab.blade(1).partition('lpar1').bootsTo = 'Error';
    states[0] = await deploy(states[0], config(0, wanted));
    expect(states[0].errors).toHaveLength(1);

    const system = await fresh();
    const errors = [];
    for (const index of order)
      errors.push(...(await system.plan(await system.refresh(states[index]), config(index, wanted))).errors);
    expect(errors).toEqual([expect.stringMatching(/held-back.*"blade1" does not restart while "blade0"/s)]);
  },
);

it('Terraform plans a debt as an update, and settles', async () => {
  const { lab, blade, ivm, deploy, expectSettled } = await setUp({ partitions: 1 });
  const config = { ivm, allow: flashed.allow, firmware: { ...firmware, commit: false } };
  const created = await deploy(null, { ivm });
  for (let tries = 0; tries < 2; tries++) lab.inject({ kind: 'fail', command: '-o on', change: tries + 1 });
  const failed = await deploy(created, config);
  expect(failed.warnings).toContainEqual(expect.stringContaining('stopped lpar1'));
  const repaid = await deploy(failed, config);
  expect([repaid.state.steps, repaid.state.partitions]).toEqual([
    [expect.stringContaining('Start lpar1 (owed since')],
    undefined,
  ]);
  await expectSettled(repaid, config);
  expect(blade.partition('lpar1').state).toBe('Running');
});

it('Terraform does not report success while a partition is not back, though no step is left', async () => {
  const { blade, ivm, fresh, deploy } = await setUp({ partitions: 1 });
  const config = { ivm, allow: flashed.allow, firmware: { ...firmware, commit: false } };
  const created = await deploy(null, { ivm });
  blade.partition('lpar1').bootsTo = 'Open Firmware';
  const again = await deploy(await deploy(created, config), config);
  expect(again.errors).toEqual([expect.stringContaining('not-back')]);
  async function plannedSteps() {
    const system = await fresh();
    return (await system.plan(await system.refresh(again), config)).state.steps;
  }
  expect(await plannedSteps()).toEqual([expect.stringContaining('runs again')]);
  await boot(blade, 'lpar1');
  expect(await plannedSteps()).toEqual([]);
});
