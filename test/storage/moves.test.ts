import { describe, expect, it, vi } from 'vitest';
import { labWithSpec, lparform } from '../support/cli';
import { codes, explain, ids } from '../support/rig';
import { disk, running, useRig } from '../support/use-rig';
import { disksUnder, duringStep } from './support';

const on = (physical_volumes, more = {}) => ({
  storage_pools: { data: { physical_volumes } },
  partitions: { a: running(256) },
  virtual_disks: { big: disk(20, 'a'), small: disk(2, 'a'), ...more },
});

async function filled(options = {}, spare = {}) {
  const rig = await useRig(options);
  rig.blade.addDisk(spare);
  await rig.converge(on(['hdisk1']));
  const contents = () => ['big', 'small'].map((name) => rig.blade.contents(name));
  const before = contents();
  const expectMoved = () =>
    expect([disksUnder(rig, 'big'), disksUnder(rig, 'small'), contents()]).toEqual([['hdisk2'], ['hdisk2'], before]);
  return { rig, expectMoved };
}

async function cutShort() {
  const { rig, expectMoved } = await filled({ timings: { copyMs: 50 }, rejections: true }, {});
  Object.assign(rig.timeouts, { command_seconds: 1 });
  rig.lab.inject({ kind: 'drop', when: 'during', command: /migratepv/ });
  expect((await rig.apply(on(['hdisk2']))).status).toBe('failed');
  Object.assign(rig.timeouts, { command_seconds: 10 });
  expect(disksUnder(rig, 'big')).toEqual(['hdisk1', 'hdisk2']);
  return { rig, expectMoved };
}

describe("a pool's disk", () => {
  it('is replaced while its volumes are in use, and nothing new lands on it', async () => {
    const { rig, expectMoved } = await filled();
    const plan = await rig.converge(on(['hdisk2'], { fresh: disk(1, 'a') }));
    const moves = ['pool.move:big', 'pool.move:small'];
    expect(ids(plan)).toEqual(['pool.extend:data', ...moves, 'pool.reduce:data', 'disk.create:fresh']);
    expectMoved();
    expect(plan.capacity.find(({ resource }) => resource === 'pool data').freeAfter).toBeLessThan(48 * 1024);
  });

  it('stays when the others lack room, for its volumes or for new ones as well', async () => {
    const { rig } = await filled({}, { sizeMb: 20_000 });
    expect(await rig.refused(on(['hdisk2']))).toMatchObject([
      { code: 'over-capacity', message: expect.stringMatching(/takes 22528 MB, and 19968 MB is free on hdisk2/) },
    ]);
    const two = ['hdisk2', rig.blade.addDisk({ sizeMb: 10_000 })];
    expect(codes(await rig.refused(on(two, { fresh: disk(10, 'a') })))).toEqual(['over-capacity']);
    await rig.converge(on(two));
    expect(disksUnder(rig, 'big')).toEqual(two);
  });

  it('stays when somebody puts a volume on it meanwhile, and the next apply moves that too', async () => {
    const { rig } = await filled();
    duringStep(rig, /migratepv -lv small/, 'ioscli mklv -lv theirs data 1G hdisk1');
    expect(explain(await rig.apply(on(['hdisk2'])))).toMatch(/hdisk1 should be empty by now, but holds theirs/);
    expect(ids(await rig.converge(on(['hdisk2'])))).toEqual(['pool.move:theirs', 'pool.reduce:data']);
  });

  it('is not emptied onto another disk than the plan saw', async () => {
    const { rig } = await filled({}, { uniqueId: 'ours' });
    const approval = await rig.plan(on(['hdisk2']));
    rig.blade.replaceDisk('hdisk2', { uniqueId: 'theirs' });
    expect(codes(await rig.refused(on(['hdisk2']), { approval }))).toEqual(['stale-plan']);
  });
});

describe('a move that was cut short', () => {
  it('is finished by the next apply', async () => {
    const { rig, expectMoved } = await cutShort();
    const steps = ['pool.sync:data', 'pool.drop-copy:big', 'pool.move:small', 'pool.reduce:data'];
    expect(ids(await rig.converge(on(['hdisk2'])))).toEqual(steps);
    expectMoved();
  });

  it('takes no copy from another volume that has got its name', async () => {
    const { rig } = await cutShort();
    await rig.blade.run('ioscli rmvdev -vdev big; ioscli rmlv -f big; ioscli mklv -lv other data 1G hdisk1');
    await rig.blade.run('ioscli mklv -lv big data 20G hdisk1; ioscli mklvcopy big hdisk2');
    rig.blade.pulledDisks.length = 0;
    const { storage_pools } = on(['hdisk1', 'hdisk2']);
    const plan = await rig.plan({ storage_pools }, { owned: undefined });
    expect([ids(plan), plan.owed]).toEqual([[], []]);
  });
});

describe('a locked pool', () => {
  it('is waited for when the lock is brief', async () => {
    const { rig } = await filled();
    const pool = Object.assign(rig.blade.pools[1], { locked: true });
    setTimeout(() => Object.assign(pool, { locked: false }), 500);
    expect((await rig.plan(on(['hdisk1']))).problems).toEqual([]);
  });

  it("fails another run's plan in seconds, and an apply that is killed in the move loses nothing", async () => {
    const { lab, spec, run, save } = await labWithSpec({ blades: 1 });
    const blade = lab.blade(1);
    blade.addDisk();
    Object.assign(spec.systems.blade1, on(['hdisk1']));
    expect(await run('apply', '--auto-approve')).toMatchObject({ code: 0 });
    const before = blade.contents('big');

    Object.assign(spec.systems.blade1, on(['hdisk2']));
    blade.timings.copyMs = 600_000;
    const moving = lparform(['apply', save(), '--auto-approve']);
    await vi.waitUntil(() => blade.pools[1].locked, 20_000);
    const { code, stdout, stderr } = await run('plan');
    expect([code, stdout + stderr]).toEqual([1, expect.stringMatching(/Pool data on \S+ is locked/)]);

    moving.child.kill('SIGKILL');
    await moving;
    await vi.waitUntil(() => !blade.pools[1].locked, 20_000);
    blade.timings.copyMs = 0;
    expect(await run('unlock', 'blade1')).toMatchObject({ code: 0 });
    expect(await run('apply', '--auto-approve')).toMatchObject({ code: 0 });
    expect([disksUnder({ blade }, 'big'), blade.contents('big')]).toEqual([['hdisk2'], before]);
    expect(await run('plan', '--detailed-exitcode')).toMatchObject({ code: 0 });
  });
});
