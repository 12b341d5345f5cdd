import { expect, it, vi } from 'vitest';
import { DeviceError } from '../../src/model/errors';
import { DEFAULT_TIMEOUTS } from '../../src/model/spec/connection';
import { refreshed } from '../../src/reconciler';
import { MANAGER_EFFECTS } from '../../src/reconciler/effects/manager';
import { perform } from '../../src/reconciler/run/perform';
import { judge, traits } from '../../src/reconciler/run/task';
import { codes, ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const base = { allow: ['restart'], storage_pools: DATA };
const before = { ...base, partitions: { web: running(512) }, virtual_disks: { root: disk(1, 'web') } };
const resized = { ...before, partitions: { web: { memory_mb: 768 } } };

async function deployed(options = {}) {
  const rig = await useRig(options);
  await rig.converge(before);
  return rig;
}

it("stops at a failed step, gives the device's words, and starts what it stopped", async () => {
  const rig = await deployed();
  rig.lab.inject({ kind: 'fail', command: 'chsyscfg', message: 'The hypervisor is busy.' });
  const { status, done, failed, restored } = await rig.apply(resized);
  expect([status, ids({ steps: done }), ids({ steps: restored })]).toEqual([
    'failed',
    ['partition.stop:web'],
    ['partition.start:web'],
  ]);
  expect(failed[0].error).toContain('The hypervisor is busy.');
  expect([rig.blade.partition('web').state, rig.owned.partitions.web.memory_mb]).toEqual(['Running', 512]);
  await rig.converge(resized);
});

it('leaves stopped a partition that has lost a disk and not got its replacement', async () => {
  const rig = await deployed();
  const replaced = { ...before, virtual_disks: { other: disk(1, 'web') } };
  rig.lab.inject({ kind: 'fail', command: 'mkbdsp' });
  const { remaining, restored } = await rig.apply(replaced);
  expect([ids({ steps: remaining }), restored]).toEqual([['partition.start:web'], []]);
  expect(Object.keys(rig.owned.virtual_disks)).toEqual(['root']);
  await rig.converge(replaced);
});

it('looks before repeating after a lost reply', async () => {
  const rig = await deployed();
  rig.lab.inject({ kind: 'drop', when: 'after', command: 'extendlv' });
  await rig.converge({ ...before, virtual_disks: { root: disk(2, 'web') } });
  expect(rig.changes().filter((command) => command.includes('extendlv'))).toHaveLength(1);
});

it('never repeats a growth whose outcome is unknown', async () => {
  const rig = await deployed({ timeouts: { command_seconds: 0.5 } });
  rig.lab.inject({ kind: 'drop', command: 'extendlv' });
  const { failed } = await rig.apply({ ...before, virtual_disks: { root: disk(2, 'web') } });
  expect(failed[0].error).toContain('not repeated');
  expect(rig.changes().filter((command) => command.includes('extendlv'))).toHaveLength(1);
});

it('finishes the step in hand when interrupted, and cleans up', async () => {
  const rig = await deployed();
  const controller = new AbortController();
  rig.lab.watch(({ command }) => command.includes('osshutdown') && controller.abort());
  const { status, remaining } = await rig.apply(resized, { signal: controller.signal });
  expect([status, ids({ steps: remaining })]).toEqual(['interrupted', ['partition.configure:web:memory']]);
  expect(rig.blade.partition('web')).toMatchObject({ state: 'Running', stops: 1 });
  await rig.converge(resized);
});

it('cuts no power once it has been interrupted', async () => {
  const rig = await deployed({ timeouts: { change_seconds: 0.3 } });
  rig.blade.partition('web').ignoresShutdown = true;
  const controller = new AbortController();
  rig.lab.watch(({ command }) => command.includes('osshutdown') && controller.abort());
  await rig.apply({ ...resized, allow: ['restart', 'hard-stop'] }, { signal: controller.signal });
  expect(rig.changes().join()).not.toContain('--immed');
});

it('records no consent to delete from an apply that failed', async () => {
  const rig = await deployed();
  await rig.blade.run('ioscli mklv -lv found data 1G');
  rig.lab.inject({ kind: 'fail', command: 'chsyscfg' });
  const found = disk(1, undefined, { on_remove: 'delete' });
  await rig.apply({ ...resized, virtual_disks: { ...before.virtual_disks, found } });
  await rig.converge(before);
  expect(rig.blade.contents('found')).toBeDefined();
});

it('picks up a shutdown that a killed run left under way', async () => {
  const rig = await deployed({ timings: { stopMs: 400 } });
  await rig.blade.run('chsysstate -r lpar -o osshutdown -n web');
  const plan = await rig.converge({ ...before, allow: [], partitions: { web: running(768) } });
  expect(plan.steps[0]).toMatchObject({ summary: 'Wait for web to finish shutting down', commands: [] });
});

it('does not unmap a disk from a partition that someone has started meanwhile', async () => {
  const rig = await deployed({
    onEvent: ({ type, step }) => type === 'step-done' && step.action === 'partition.stop' && restart(),
  });
  const restart = () => Object.assign(rig.blade.partition('web'), { state: 'Running' });
  const { failed } = await rig.apply({ ...before, virtual_disks: {} });
  expect(failed[0].error).toContain('should be stopped');
});

it('takes no device error for absence', async () => {
  const rig = await deployed();
  rig.lab.inject({ kind: 'fail', command: 'lssyscfg -r lpar', message: 'Aucune partition.' });
  const plan = await rig.plan(before);
  expect([codes(plan.problems), plan.steps]).toEqual([['device-error'], []]);
});

it("refreshes a spec to what is there, keeping the user's spelling of what is the same", async () => {
  const rig = await deployed();
  const declared = {
    ...before,
    firmware: { level: 'mb-240.470.013' },
    virtual_disks: { root: disk(0.95, 'web'), gone: disk(1, 'web') },
  };
  await rig.blade.run('chsyscfg -r prof -i name=web,desired_mem=640');
  expect(refreshed(declared, await rig.plan(declared))).toEqual({
    ...declared,
    partitions: { web: running(640) },
    virtual_disks: { root: disk(0.95, 'web') },
  });
});

it('does not take a silence before the command for the restart that it is to cause', async () => {
  const read = vi.fn().mockRejectedValueOnce(new DeviceError('unreachable', 'No answer.'));
  const send = vi.fn(async () => read.mockRejectedValueOnce(new DeviceError('unreachable', 'Restarting.')));
  const effect = MANAGER_EFFECTS['vios.restart'];
  const task = {
    ...traits('vios.restart', effect),
    timeouts: DEFAULT_TIMEOUTS,
    read,
    send,
    judge: (wasAway) => judge(effect, { action: 'vios.restart' }, {}, wasAway),
  };
  expect(await perform(task, { progress() {}, waiting() {} })).toEqual({ status: 'done' });
  expect(send).toHaveBeenCalledOnce();
});

it('owns what a failed apply made, even when the address of a guest is wrong', async () => {
  const rig = await useRig({ guests: ['lpar1'], partitions: 1 });
  rig.owned = {};
  const ssh = rig.to(rig.lab.manifest.chassis[0].blades[0].guests.lpar1);
  const { problems } = await rig.apply({ partitions: { web: running(512, { guest: { ssh, eeh_max_freezes: 9 } }) } });
  expect([codes(problems), Object.keys(rig.owned.partitions ?? {})]).toEqual([['wrong-machine'], ['web']]);
});

it('still owns a bridge or disk whose name a failed apply has given to its successor', async () => {
  const rig = await useRig();
  const [spareAdapter, spareDisk] = [rig.blade.addAdapter(), rig.blade.addDisk()];
  const spec = (vlan, adapter, physical_volume) => ({
    allow: ['restart'],
    partitions: { web: running(512) },
    sea_bridges: { lan: { vlan, adapter } },
    virtual_disks: { raw: { physical_volume, partition: 'web' } },
  });
  await rig.converge(spec(2, 'ent1', 'hdisk1'));
  const next = spec(3, spareAdapter, spareDisk);
  await rig.blade.run(`ioscli mkvdev -sea ${spareAdapter} -vadapter ent4 -default ent4 -defaultid 3`);
  rig.lab.inject({ kind: 'fail', change: 1 });
  expect((await rig.apply(next)).status).toBe('failed');
  const { steps } = await rig.converge(next);
  expect(steps.map(({ action }) => action)).toEqual(expect.arrayContaining(['bridge.remove', 'disk.unmap']));
});
