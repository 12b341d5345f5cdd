import type { DebtOf } from '../../model/debts';
import { listed } from '../../model/lists';
import type { PartitionState } from '../../model/machine';
import { entry } from '../../model/path';
import type { Context, PlannedPartition } from './context';
import { debtorOf, dueDebts, lend, pays } from './debts';
import { type DraftStep, follow } from './draft';

// Plans when each partition stops and starts.
//
// A partition is powered in any state but stopped, and on while it starts, runs or sits in its firmware's menus.
// It ends up when it is to run once the plan is done. To stop it we ask its operating system, through RMC (IBM's
// channel from the manager to the partition), or cut its power where there is nobody to ask.
// A partition with auto start is started by the machine itself at each boot. A stop that the declaration did not ask
// for incurs a debt, and a partition that is owed a start counts as one that was on.
//
// Subjects never plan a stop or a start. They say why a partition must be down (`stopFor`) and which steps need it down
// (`whileStopped`). However many do, it gets at most one stop and one start, and those steps lie between the two.

const ON: readonly (PartitionState | undefined)[] = ['starting', 'running', 'firmware'];

export const isPowered = ({ status }: PlannedPartition): boolean => status !== undefined && status.state !== 'stopped';
const isOn = ({ status }: PlannedPartition): boolean => ON.includes(status?.state);
const askedToStop = (partition: PlannedPartition): boolean => partition.removed || partition.spec?.power === 'stopped';

/** False when its boot mode asks for its firmware's menus or prompt. */
export const bootsSystem = ({ spec, profile }: PlannedPartition): boolean =>
  !['sms', 'open_firmware'].includes(spec?.boot_mode ?? profile?.bootMode ?? 'normal');
const ran = ({ status, owedStart }: PlannedPartition): boolean =>
  status?.state === 'running' || Boolean(owedStart?.debt.ran);

/** Whether the partition runs once the plan is done: as declared or, with nothing declared, as it was. */
export function endsUp({ declared }: Context, partition: PlannedPartition): boolean {
  if (declared.blade?.power === 'stopped' || askedToStop(partition)) return false;
  if (partition.awaitsInstall) return isOn(partition);
  if (partition.install) return true;
  return partition.spec?.power === 'running' || isOn(partition) || Boolean(partition.owedStart?.isDue);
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
  if (partition.owedStart || partition.install || partition.awaitsInstall) return;
  if (spec.power === 'running' && status.state === 'firmware' && bootsSystem(partition))
    draft.notes.push(`${ref.name} is at its firmware's prompt, as a partition with no system is.`);
  if (spec.power === undefined && (status.state === 'stopped' || status.state === 'stopping')) {
    const message = `${ref.name} is stopped and has no declared power state, so it stays stopped.`;
    const remedy = 'Declare power: running to start it; power: stopped silences this.';
    draft.warn('partition-stopped', [...path, 'power'], message, remedy);
  }
}

function planStart(context: Context, partition: PlannedPartition): void {
  const { ref, path, spec, prerequisites, downtime, install } = partition;
  const bootMode = spec?.boot_mode === 'normal' ? undefined : spec?.boot_mode;
  const start = context.draft.manager(
    install?.operation ?? {
      action: 'partition.start',
      partition: ref,
      bootMode,
      ...(ran(partition) && bootsSystem(partition) && { mustBoot: true }),
    },
    {
      target: ref.name,
      path,
      summary: install?.summary ?? `Start ${ref.name}${downtime ? ' again' : ''}`,
      intent: install?.intent,
      changes: [{ path: [...path, 'power'], before: 'stopped', after: 'running' }],
      after: [downtime?.stop, ...prerequisites, context.outage.reboots.at(-1)],
    },
  );
  partition.start = start;
  pays(start, partition.owedStart?.debt);
  if (!downtime) return;
  downtime.start = start;
  start.downtime = downtime;
}

/** The sets of the disks that the plan moves with which a partition may start: all as they were, or all as planned. */
function wholeDisks({ prerequisites, removed }: PlannedPartition): string[][] | undefined {
  const disks = (test: (step: DraftStep) => boolean): string[] =>
    prerequisites.filter(test).flatMap(({ work: { operation } }) => ('disk' in operation ? operation.disk : []));
  const lost = disks(({ facts }) => facts.takesAway === 'disk');
  if (lost.length === 0) return undefined;
  return removed ? [lost] : [lost, disks(({ facts }) => facts.gives === 'disk')];
}

/** The start that a partition is owed while this plan runs. What an earlier debt says stands, unless the plan knows better. */
export function startDebtOf(context: Context, partition: PlannedPartition): DebtOf<'start'> {
  const { owedStart, removed, ref } = partition;
  const earlier = owedStart?.debt;
  const spec = removed ? entry(context.owned?.partitions, ref.name) : partition.spec;
  return {
    kind: 'start',
    ...debtorOf(partition),
    ran: ran(partition),
    forRestart: (context.outage.reboots.length > 0 && !removed) || Boolean(earlier?.forRestart),
    after: spec ? spec.start_after : earlier?.after,
    disks: wholeDisks(partition) ?? earlier?.disks,
  };
}

/** A partition that is being removed, or whose blade is being powered off, is owed a start too, should that fail. */
function oweStart(context: Context, partition: PlannedPartition, stop: DraftStep): void {
  if ((isOn(partition) || partition.owedStart) && partition.spec?.power !== 'stopped')
    lend(startDebtOf(context, partition), stop, partition.start);
}

function setAutoStart({ draft }: Context, { ref, path }: PlannedPartition, autoStart: boolean): DraftStep {
  return draft.manager(
    { action: 'partition.configure', partition: ref, change: { autoStart }, live: false },
    {
      target: ref.name,
      part: autoStart ? 'restore' : 'hold',
      path,
      summary: autoStart
        ? `Turn auto start of ${ref.name} back on`
        : `Turn off auto start of ${ref.name} while the machine restarts`,
      changes: [{ path: [...path, 'auto_start'], before: !autoStart, after: autoStart }],
    },
  );
}

function repayAutoStart(context: Context): void {
  for (const debt of dueDebts(context, 'auto-start')) {
    const partition = context.partitionsById.get(debt.id);
    // A declared value has its own step.
    if (!partition || partition.spec?.auto_start) continue;
    const restore = setAutoStart(context, partition, true);
    follow(restore, context.outage.reboots.at(-1));
    pays(restore, debt);
  }
}

/** A reboot starts every partition that has auto start. Where the plan wants otherwise, it is off meanwhile. */
function holdAutoStart(context: Context, partition: PlannedPartition): void {
  const { outage } = context;
  const { spec, profile, prerequisites } = partition;
  if (outage.reboots.length === 0 || !profile?.autoStart || spec?.auto_start === false) return;
  if (partition.remove) {
    follow(outage.reboots[0], partition.remove);
    return;
  }
  const mayStart =
    endsUp(context, partition) && outage.reboots.length === 1 && !prerequisites.length && !spec?.start_after;
  if (mayStart) return;
  const [hold, restore] = [setAutoStart(context, partition, false), setAutoStart(context, partition, true)];
  lend({ kind: 'auto-start', ...debtorOf(partition) }, hold, restore);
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
    for (const name of spec?.start_after ?? next.owedStart?.debt.after ?? []) {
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
    } else if (
      up &&
      (partition.downtime || !isPowered(partition) || (partition.owedStart && status?.state === 'starting'))
    )
      planStart(context, partition);

    const stop = partition.downtime?.stop;
    follow(stop, ...outage.checks);
    follow(outage.steps[0], stop);
    follow(partition.create, outage.reboots.at(-1));
    follow(partition.remove, stop, ...partition.prerequisites);
    holdAutoStart(context, partition);
    if (stop) oweStart(context, partition, stop);
    if (stop && isOn(partition) && !askedToStop(partition) && partition.stopReasons.size > 0)
      stop.intent = { reason: listed([...partition.stopReasons]) };
  }
  repayAutoStart(context);
  for (const partition of partitions.values()) {
    const stop = partition.downtime?.stop;
    if (partition.start)
      follow(partition.start, ...earlierThan(context, partition, ({ start }) => start).map(({ start }) => start));
    if (!stop) continue;
    for (const earlier of earlierThan(context, partition, ({ downtime }) => downtime))
      follow(earlier.downtime?.stop, stop);
  }
}
