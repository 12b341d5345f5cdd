import { listed } from '../../model/lists';
import type { PartitionState } from '../../model/machine';
import { entry } from '../../model/path';
import type { Context, PlannedPartition } from './context';
import { type DraftStep, follow } from './draft';

// Plans when each partition stops and starts.
//
// A partition is powered in any state but stopped, and on while it starts, runs or sits in its firmware's menus.
// It ends up when it is to run once the plan is done. To stop it we ask its operating system, through RMC (IBM's
// channel from the manager to the partition), or cut its power where there is nobody to ask.
// A partition with auto start is started by the machine itself at each boot.
//
// Subjects never plan a stop or a start. They say why a partition must be down (`stopFor`) and which steps need it down
// (`whileStopped`). However many do, it gets at most one stop and one start, and those steps lie between the two.

const ON: readonly (PartitionState | undefined)[] = ['starting', 'running', 'firmware'];

export const isPowered = ({ status }: PlannedPartition): boolean => status !== undefined && status.state !== 'stopped';
const isOn = ({ status }: PlannedPartition): boolean => ON.includes(status?.state);
const askedToStop = (partition: PlannedPartition): boolean => partition.removed || partition.spec?.power === 'stopped';

/** Whether the partition runs once the plan is done: as declared or, with nothing declared, as it was. */
export function endsUp({ declared }: Context, partition: PlannedPartition): boolean {
  if (declared.blade?.power === 'stopped' || askedToStop(partition)) return false;
  return partition.spec?.power === 'running' || isOn(partition);
}

/** Whether the plan leaves the partition stopped, for a reason of its own. One that has failed or is suspended stays so. */
export function goesDown(context: Context, partition: PlannedPartition): boolean {
  const stops = askedToStop(partition) || partition.downtime !== undefined || partition.status?.state === 'stopping';
  return stops && !endsUp(context, partition);
}

function newStop({ draft }: Context, partition: PlannedPartition): DraftStep {
  const { ref, path, status } = partition;
  const { name } = ref;
  const state = status?.state;
  if (state === 'other') {
    const message = `"${name}" must stop, but its state is "${status?.stateText}".`;
    draft.problem('partition-state', path, message, 'Plan again once it is running or stopped.');
  }
  const request = status?.rmcActive ? 'ask' : 'press';
  const method = state === 'stopping' ? 'wait' : state === 'running' ? request : 'cut';
  const summary = {
    wait: `Wait for ${name} to finish shutting down`,
    ask: `Shut down ${name} through its operating system`,
    press: `Press the power button of ${name}, and cut its power if it does not shut down`,
    cut: `Cut power to ${name}`,
  }[method];
  const changes = [{ path: [...path, 'power'], before: 'running', after: 'stopped' }];
  const stop = draft.manager(
    { action: 'partition.stop', partition: ref, method },
    { target: name, path, summary, changes },
  );
  if (method === 'press' || (method !== 'cut' && draft.allows('hard-stop', name))) {
    stop.fallback = { device: 'manager', operation: { action: 'partition.stop', partition: ref, method: 'cut' } };
  }
  return stop;
}

/** The partition's one stop, if it is not stopped already. */
export function stopOf(context: Context, partition: PlannedPartition): DraftStep | undefined {
  if (!isPowered(partition)) return undefined;
  partition.downtime ??= { stop: newStop(context, partition) };
  partition.downtime.stop.downtime = partition.downtime;
  return partition.downtime.stop;
}

export function stopFor(context: Context, partition: PlannedPartition, reason: string): void {
  if (stopOf(context, partition)) partition.stopReasons.add(reason);
}

export function willStop(context: Context, partition: PlannedPartition): boolean {
  return (
    partition.downtime !== undefined ||
    (isPowered(partition) && !endsUp(context, partition)) ||
    partition.status?.state === 'stopping'
  );
}

export function whileStopped(context: Context, partition: PlannedPartition, step: DraftStep): void {
  follow(step, stopOf(context, partition));
  step.downtime = partition.downtime;
  partition.prerequisites.push(step);
}

function recordPower({ draft }: Context, partition: PlannedPartition): void {
  const { spec, status, path, ref } = partition;
  if (!spec || !status) return;
  const observed = isOn(partition) ? 'running' : status.state === 'stopped' ? 'stopped' : undefined;
  if (spec.power !== undefined && spec.power !== observed) draft.changed([...path, 'power'], spec.power, observed);
  if (spec.power === undefined && (status.state === 'stopped' || status.state === 'stopping')) {
    const message = `${ref.name} is stopped and has no declared power state, so it stays stopped.`;
    const remedy = 'If an interrupted apply left it so, declare power: running; power: stopped silences this.';
    draft.warn('partition-stopped', [...path, 'power'], message, remedy);
  }
}

function planStart(context: Context, partition: PlannedPartition): void {
  const { ref, path, spec, prerequisites, downtime } = partition;
  const bootMode = spec?.boot_mode === 'normal' ? undefined : spec?.boot_mode;
  const start = context.draft.manager(
    { action: 'partition.start', partition: ref, bootMode },
    {
      target: ref.name,
      path,
      summary: `Start ${ref.name}${downtime ? ' again' : ''}`,
      changes: [{ path: [...path, 'power'], before: 'stopped', after: 'running' }],
      after: [downtime?.stop, ...prerequisites, context.outage.reboots.at(-1)],
    },
  );
  partition.start = start;
  if (!downtime) return;
  downtime.start = start;
  start.downtime = downtime;
  // A partition that has lost a disk and not yet got the new one must not boot from what is left.
  const disks = prerequisites.filter(({ facts }) => facts.gives === 'disk' || facts.takesAway === 'disk');
  const losesDisk = disks.some(({ facts }) => facts.takesAway === 'disk');
  if (isOn(partition))
    start.restores = { step: downtime.stop.id, allOrNone: losesDisk ? disks.map(({ id }) => id) : [] };
}

/** A reboot starts every partition that has auto start. Where the plan wants otherwise, it is off meanwhile. */
function holdAutoStart(context: Context, partition: PlannedPartition): void {
  const { draft, outage } = context;
  const { ref, path, spec, profile, prerequisites } = partition;
  if (outage.reboots.length === 0 || !profile?.autoStart || spec?.auto_start === false) return;
  if (partition.remove) {
    follow(outage.reboots[0], partition.remove);
    return;
  }
  const mayStart =
    endsUp(context, partition) && outage.reboots.length === 1 && !prerequisites.length && !spec?.start_after;
  if (mayStart) return;
  const set = (autoStart: boolean, part: string, summary: string): DraftStep =>
    draft.manager(
      { action: 'partition.configure', partition: ref, change: { autoStart }, live: false },
      {
        target: ref.name,
        part,
        path,
        summary,
        changes: [{ path: [...path, 'auto_start'], before: !autoStart, after: autoStart }],
      },
    );
  const hold = set(false, 'hold', `Turn off auto start of ${ref.name} while the machine restarts`);
  const restore = set(true, 'restore', `Turn auto start of ${ref.name} back on`);
  restore.restores = { step: hold.id, allOrNone: [] };
  follow(hold, ...outage.checks);
  follow(outage.reboots[0], hold);
  follow(restore, outage.reboots.at(-1));
}

/** The partitions that `partition` starts after, through any that the plan does not touch. */
function earlierThan(
  context: Context,
  partition: PlannedPartition,
  step: (partition: PlannedPartition) => unknown,
): PlannedPartition[] {
  const found = new Set([partition]);
  for (const next of found) {
    if (next !== partition && step(next)) continue;
    const spec = next.removed ? entry(context.owned?.partitions, next.ref.name) : next.spec;
    for (const name of spec?.start_after ?? []) {
      const earlier = context.partitions.get(name);
      if (earlier) found.add(earlier);
    }
  }
  return [...found].filter((other) => other !== partition && step(other));
}

export function planPower(context: Context): void {
  const { draft, partitions, outage } = context;
  for (const partition of partitions.values()) {
    const { spec, status, path, ref } = partition;
    recordPower(context, partition);
    const up = endsUp(context, partition);
    if (askedToStop(partition) || (up && status?.state === 'stopping')) stopOf(context, partition);
    if (spec?.power === 'running' && (status?.state === 'error' || status?.state === 'other') && !partition.downtime) {
      const message = `"${ref.name}" should be running, but its state is "${status.stateText}".`;
      draft.problem(
        'partition-state',
        [...path, 'power'],
        message,
        'Look at its console, or declare power: stopped first.',
      );
    } else if (up && (partition.downtime || !isPowered(partition))) planStart(context, partition);

    const stop = partition.downtime?.stop;
    follow(stop, ...outage.checks);
    follow(outage.steps[0], stop);
    follow(partition.create, outage.reboots.at(-1));
    follow(partition.remove, stop, ...partition.prerequisites);
    holdAutoStart(context, partition);
    if (stop && isOn(partition) && !askedToStop(partition))
      stop.intent = { reason: listed([...partition.stopReasons]) };
  }
  for (const partition of partitions.values()) {
    const stop = partition.downtime?.stop;
    if (partition.start)
      follow(partition.start, ...earlierThan(context, partition, ({ start }) => start).map(({ start }) => start));
    if (!stop) continue;
    for (const earlier of earlierThan(context, partition, ({ downtime }) => downtime))
      follow(earlier.downtime?.stop, stop);
  }
}
