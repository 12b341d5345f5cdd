import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { lacksThorough } from '../support/needs';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { command, ELSEWHERE, holdAt, killedAt, later, recordOf, runner } from './support';

const withDisk = (size) => ({ storage_pools: DATA, virtual_disks: { db: disk(size) } });
const resized = { allow: ['restart'], partitions: { lpar1: { memory_mb: 256 } } };
const library = { pool: 'rootvg', size_gb: 3, images: { install: { file: '/home/padmin/install.iso' } } };
const APPLY = ['apply', '--auto-approve'];

describe('two applies at once', () => {
  it('grow a disk once', async () => {
    const rig = await useRig();
    await rig.converge(withDisk(1));
    rig.lab.latencyMs = 10;
    const target = rig.system(withDisk(11));
    const approval = await rig.plan(target);
    const outcomes = await Promise.all([runner(rig), runner(rig)].map((it) => it.apply(target, approval)));
    expect(outcomes.map(({ status, problems }) => [status, ...codes(problems)]).sort()).toEqual([
      ['converged'],
      ['refused', 'stale-plan'],
    ]);
    expect(rig.changes().filter((line) => line.includes('extendlv'))).toHaveLength(1);
    expect([ids(await rig.plan(target)), recordOf(rig.blade)]).toEqual([[], undefined]);
  });

  it('the second says who has the machine, waits, and then finds nothing to do', async () => {
    const rig = await useRig({ partitions: 1 });
    const { arrived, release } = holdAt(rig, 'chsyscfg');
    const first = rig.converge(resized);
    await arrived;

    const plan = await runner(rig).plan(rig.system({}));
    expect([plan.steps, plan.owed, plan.warnings]).toEqual([[], [], []]);
    expect(plan.notes.join('\n')).toMatch(/held by .* since \d{4}-.* UTC.*\nWork in progress: .*stopped lpar1/);

    const second = command(rig, rig.system(resized), APPLY);
    second.child.stderr.on('data', (text) => text.includes('Waiting') && release());
    const { code, stdout, stderr } = await second;
    expect(stderr).toMatch(new RegExp(`Waiting up to 600 s for the lease, held by .*process ${process.pid}\\) since`));
    expect([code, stdout]).toEqual([0, expect.stringContaining('converged, no changes')]);
    await first;
  });

  it('the second gives up after the time that it was given, having changed nothing', async () => {
    const rig = await useRig({ partitions: 1 });
    const other = rig.system({ partitions: { web: running(256) } });
    const { arrived, release } = holdAt(rig, 'chsyscfg');
    const first = rig.converge(resized);
    await arrived;
    const impatient = structuredClone(other);
    impatient.declared.ivm.timeouts.lease_seconds = 0.2;
    const { status, problems } = await runner(rig).apply(impatient);
    expect([status, problems]).toMatchObject([
      'refused',
      [{ code: 'locked', remedy: expect.stringContaining('unlock') }],
    ]);
    const { code, stdout } = await command(rig, other, [...APPLY, '--wait', '0']);
    expect([code, stdout]).toEqual([1, expect.stringContaining('[locked]')]);
    release();
    await first;
    expect(rig.changes().join()).not.toContain('mksyscfg');
  });

  it('an interrupt ends the wait', async () => {
    const rig = await useRig({ partitions: 1 });
    const { arrived, release } = holdAt(rig, 'chsyscfg');
    const first = rig.converge(resized);
    await arrived;
    const [target, controller] = [rig.system({ partitions: { web: running(256) } }), new AbortController()];
    const second = runner(rig, { onEvent: ({ type }) => type === 'waiting' && controller.abort() });
    const { status } = await second.reconciler.apply(target, await second.plan(target), controller.signal);
    expect(status).toBe('interrupted');
    release();
    await first;
  });

  it("take turns on a blade's own operating system too", async () => {
    const rig = await useRig({ osBays: [1], model: 'ps700' });
    const target = rig.system({ guest: { eeh_max_freezes: 9 } });
    const approval = await rig.plan(target);
    rig.lab.latencyMs = 2;
    const outcomes = await Promise.all([runner(rig), runner(rig)].map((it) => it.apply(target, approval)));
    expect(outcomes.map(({ status, warnings }) => [status, ...codes(warnings)]).sort()).toEqual([
      ['converged'],
      ['refused'],
    ]);
    expect(rig.blade.guestFiles().list('/root').join()).not.toContain('lparform');
  });
});

describe('a dead holder', () => {
  it('is taken over at once on the same host', async () => {
    const rig = await useRig({ partitions: 1 });
    await killedAt(rig, rig.system(resized), (line) => line.includes('chsyscfg'));
    const next = runner(rig);
    expect((await next.apply(rig.system(resized))).status).toBe('converged');
    expect([next.said, rig.blade.partition('lpar1').state, recordOf(rig.blade)]).toEqual([[], 'Running', undefined]);
  });

  it("is taken over from another host once it has been silent by the machine's clock, whatever ours says", async () => {
    const rig = await useRig({ partitions: 1 });
    later(rig.blade, -86_400);
    await killedAt(rig, rig.system(withDisk(1)), (line) => line.includes('mkbdsp'), { env: ELSEWHERE });
    const early = await runner(rig, { leaseSeconds: 0.2 }).apply(rig.system(resized));
    expect(early.problems).toMatchObject([
      { code: 'locked', message: expect.stringContaining('elsewhere.example.net') },
    ]);
    later(rig.blade, 45);
    await rig.converge(resized);
    expect(recordOf(rig.blade)).toBeUndefined();
  });

  it('is watched by a plan until it is known to be dead, so that its debts are not taken for work in progress', async () => {
    const rig = await useRig({ partitions: 1 });
    await killedAt(rig, rig.system(resized), (line) => line.includes('chsyscfg'), { env: ELSEWHERE });
    const plan = rig.plan({});
    await sleep(200);
    later(rig.blade, 45);
    expect(ids(await plan)).toEqual(['partition.start:lpar1']);
  });

  it('keeps the machine for as long as it announced, and until an unlock', async () => {
    const rig = await useRig({ timeouts: { restart_seconds: 600 } });
    const declared = { media_library: library };
    await killedAt(rig, rig.system(declared), (line) => line.includes('mkvopt'));
    const { problems } = await runner(rig, { leaseSeconds: 0.2 }).apply(rig.system(declared));
    expect(problems).toMatchObject([{ code: 'locked', message: expect.stringContaining('announced for up to 600 s') }]);

    const { code, stdout } = await command(rig, rig.system(declared), ['unlock', 'blade1']);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/Ended the lease.*Still owed: .*copy of install/s)]);
    expect(ids(await rig.converge(declared))).toEqual(['media.remove:install', 'media.add:install']);
  });

  it('does not keep it for a command that the restart of the machine has ended', async () => {
    const rig = await useRig({ timeouts: { restart_seconds: 600 } });
    const firmware = { level: 'MB240_470_014', image: '/home/padmin/mb-240.470.014_anyos_ppc64.img', commit: true };
    await killedAt(rig, rig.system({ allow: ['outage'], firmware }), (line) => line.includes('ldfware'));
    await expect.poll(() => rig.blade.firmware.booted, { timeout: 5000 }).toContain('014');
    // It took a minute to come back.
    rig.blade.vios.clockSkewMs = 60_000;
    expect(ids(await rig.converge({ firmware }))).toEqual(['firmware.commit:firmware']);
  });

  it.skipIf(lacksThorough())('is timed here, on a machine that tells no time', { timeout: 120_000 }, async () => {
    const rig = await useRig({ partitions: 1, vios: { clockSkewMs: null } });
    await killedAt(rig, rig.system(resized), (line) => line.includes('chsyscfg'), { env: ELSEWHERE });
    const { code } = await command(rig, rig.system(resized), APPLY);
    expect([code, rig.blade.partition('lpar1').state]).toEqual([0, 'Running']);
  });
});

it.skipIf(lacksThorough())('a live holder renews beside a command that takes long', async () => {
  const rig = await useRig({ timeouts: { command_seconds: 60 } });
  const { arrived, release } = holdAt(rig, 'mkbdsp');
  const first = rig.converge(withDisk(1));
  await arrived;
  await expect.poll(() => recordOf(rig.blade), { timeout: 30_000 }).toContain('"renews"');
  release();
  await first;
  expect([rig.blade.ports[0].connections, recordOf(rig.blade)]).toEqual([1, undefined]);
});

describe('a run that has lost its lease', () => {
  it.each([[[]], [['--forget']]])('sends no further change to any device, after unlock %j', async (flags) => {
    const rig = await useRig({ partitions: 1 });
    const { arrived, release } = holdAt(rig, 'osshutdown');
    const first = rig.apply(resized);
    await arrived;
    expect((await command(rig, rig.system({}), ['unlock', 'blade1', ...flags])).code).toBe(0);
    release();
    const { status, problems, restored } = await first;
    expect([status, restored, rig.changes().length]).toEqual(['failed', [], 1]);
    expect(problems).toMatchObject([{ code: 'lease-lost', message: expect.stringContaining('stopped lpar1') }]);
    await rig.converge(resized);
    expect(rig.blade.partition('lpar1').state).toBe(flags.length > 0 ? 'Not Activated' : 'Running');
  });

  it('says so when it owes nothing, too', async () => {
    const rig = await useRig();
    const { arrived, release } = holdAt(rig, 'mksp');
    const first = rig.apply(withDisk(1));
    await arrived;
    await command(rig, rig.system({}), ['unlock', 'blade1']);
    release();
    expect([codes((await first).problems), rig.changes().length]).toEqual([['lease-lost'], 1]);
  });

  it('sends none to the management module either', async () => {
    const rig = await useRig();
    const { arrived, release } = holdAt(rig, 'bootseq');
    const first = rig.apply({ blade: { boot_order: ['network'], name: 'one' } });
    await arrived;
    await command(rig, rig.system({}), ['unlock', 'blade1']);
    release();
    expect([codes((await first).problems), rig.changes().length]).toEqual([['lease-lost'], 1]);
  });
});

describe('the lease', () => {
  it('is not written by a plan, by drift, or by an apply with no steps', async () => {
    const rig = await useRig({ partitions: 1 });
    let writes = 0;
    const write = rig.blade.files.write.bind(rig.blade.files);
    rig.blade.files.write = (...args) => write(...args, writes++);
    expect((await command(rig, rig.system(resized), ['plan'])).code).toBe(0);
    expect((await command(rig, rig.system(resized), ['drift'])).code).toBe(2);
    await rig.converge({ partitions: { lpar1: { memory_mb: 128 } } });
    expect(writes).toBe(0);
    await rig.converge(resized);
    expect(writes).toBeGreaterThan(0);
  });

  it.each([{ readOnly: true }, { freeBytes: 30 }])('that cannot be written is a warning: %j', async (obstacle) => {
    const rig = await useRig({ partitions: 1 });
    Object.assign(rig.blade.files, obstacle);
    rig.lab.inject({ kind: 'fail', command: 'chsyscfg' });
    const failed = await rig.apply(resized);
    expect([codes(failed.warnings), ids({ steps: failed.restored })]).toEqual([
      ['unlocked'],
      ['partition.start:lpar1'],
    ]);
    const { status, warnings } = await rig.apply(resized);
    expect([status, codes(warnings), recordOf(rig.blade)]).toEqual(['converged', ['unlocked'], undefined]);
  });

  it('that nothing can hold is a warning', async () => {
    const rig = await useRig();
    const { status, warnings } = await rig.apply(rig.chassis({ media_tray: 1 }));
    expect([status, codes(warnings)]).toEqual(['converged', ['unlocked']]);
  });

  it('is taken once a blade has been powered on, and given up before it is powered off', async () => {
    const rig = await useRig();
    rig.blade.powerOff();
    const held = {};
    rig.lab.watch(({ command, changes }) => {
      if (changes) held[command.split(' -T')[0].slice(0, 14)] = Boolean(recordOf(rig.blade));
    });
    const partitions = { web: { memory_mb: 256 } };
    expect(
      (await rig.apply({ blade: { power: 'running' }, partitions })).warnings.map(({ code }) => code),
    ).not.toContain('unlocked');
    await rig.converge({ blade: { power: 'stopped' }, partitions });
    expect(held).toEqual({ 'power -on': false, 'mksyscfg -r lp': true, 'power -softoff': false });
  });
});
