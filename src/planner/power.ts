import type { PartitionState } from '../model/machine';
import { entry } from '../model/path';
import { type Context, listed, type Member } from './context';
import { type DraftStep, follow } from './draft';

// Subjects say why a partition must be down and what its start waits for. It then gets one stop and one start at most.

const ON: readonly (PartitionState | undefined)[] = ['starting', 'running', 'firmware'];
const DISK_ACTIONS: readonly string[] = ['disk.unmap', 'disk.map', 'disk.create'];

export const isPowered = ({ status }: Member): boolean => status !== undefined && status.state !== 'stopped';
const isOn = ({ status }: Member): boolean => ON.includes(status?.state);
const askedToStop = (member: Member): boolean => member.removed || member.spec?.power === 'stopped';

/** Whether the partition runs once the plan is done: as declared or, with nothing declared, as it was. */
export function endsUp({ declared }: Context, member: Member): boolean {
  if (declared.blade?.power === 'stopped' || askedToStop(member)) return false;
  return member.spec?.power === 'running' || isOn(member);
}

/** Whether the plan leaves the partition stopped, for a reason of its own. One that has failed or is suspended stays so. */
export function goesDown(context: Context, member: Member): boolean {
  const stops = askedToStop(member) || member.downtime !== undefined || member.status?.state === 'stopping';
  return stops && !endsUp(context, member);
}

function newStop({ draft }: Context, member: Member): DraftStep {
  const { ref, path, status } = member;
  const [state, name] = [status?.state, ref.name];
  if (state === 'other') {
    const message = `"${name}" must stop, but its state is "${status?.stateText}".`;
    draft.problem('partition-state', path, message, 'Plan again once it is running or stopped.');
  }
  const method = state === 'stopping' ? 'wait' : state === 'running' && status?.rmcActive ? 'ask' : 'cut';
  const summary = {
    wait: `Wait for ${name} to finish shutting down`,
    ask: `Shut down ${name} through its operating system`,
    cut: `Cut power to ${name}`,
  }[method];
  const changes = [{ path: [...path, 'power'], before: 'running', after: 'stopped' }];
  const stop = draft.ivm(
    { action: 'partition.stop', partition: ref, method },
    { target: name, path, summary, changes },
  );

  if (method === 'cut' && state !== 'firmware') {
    const why = state === 'running' ? 'RMC is not active' : `its state is "${status?.stateText}"`;
    draft.hazard(stop, 'hard-stop', name, `${name} cannot be asked to shut down, because ${why}; its power is cut.`);
  } else if (method !== 'cut' && draft.allows('hard-stop', name)) {
    stop.fallback = { device: 'ivm', operation: { action: 'partition.stop', partition: ref, method: 'cut' } };
    draft.hazard(stop, 'hard-stop', name, `If ${name} has not shut down in time, its power is cut.`);
  }
  return stop;
}

/** The partition's one stop, if it is not stopped already. */
export function stopOf(context: Context, member: Member): DraftStep | undefined {
  if (!isPowered(member)) return undefined;
  member.downtime ??= { stop: newStop(context, member) };
  member.downtime.stop.downtime = member.downtime;
  return member.downtime.stop;
}

export function stopFor(context: Context, member: Member, reason: string): void {
  if (stopOf(context, member)) member.stopReasons.add(reason);
}

export function willStop(context: Context, member: Member): boolean {
  return (
    member.downtime !== undefined ||
    (isPowered(member) && !endsUp(context, member)) ||
    member.status?.state === 'stopping'
  );
}

export function whileStopped(context: Context, member: Member, step: DraftStep): void {
  follow(step, stopOf(context, member));
  step.downtime = member.downtime;
  member.prerequisites.push(step);
}

function recordPower({ draft }: Context, member: Member): void {
  const { spec, status, path, ref } = member;
  if (!spec || !status) return;
  const observed = isOn(member) ? 'running' : status.state === 'stopped' ? 'stopped' : undefined;
  if (spec.power !== undefined && spec.power !== observed) draft.changed([...path, 'power'], spec.power, observed);
  if (spec.power === undefined && (status.state === 'stopped' || status.state === 'stopping')) {
    const message = `${ref.name} is stopped and has no declared power state, so it stays stopped.`;
    const remedy = 'If an interrupted apply left it so, declare power: running; power: stopped silences this.';
    draft.warn('partition-stopped', [...path, 'power'], message, remedy);
  }
}

function planStart(context: Context, member: Member): void {
  const { ref, path, spec, prerequisites, downtime } = member;
  const bootMode = spec?.boot_mode === 'normal' ? undefined : spec?.boot_mode;
  const start = context.draft.ivm(
    { action: 'partition.start', partition: ref, bootMode },
    {
      target: ref.name,
      path,
      summary: `Start ${ref.name}${downtime ? ' again' : ''}`,
      changes: [{ path: [...path, 'power'], before: 'stopped', after: 'running' }],
      after: [downtime?.stop, ...prerequisites, context.outage.reboots.at(-1)],
    },
  );
  member.start = start;
  if (!downtime) return;
  downtime.start = start;
  start.downtime = downtime;
  // A partition that has lost a disk and not yet got the new one must not boot from what is left.
  const disks = prerequisites.filter(({ work }) => DISK_ACTIONS.includes(work.operation.action));
  const losesDisk = disks.some(({ work }) => work.operation.action === 'disk.unmap');
  if (isOn(member)) start.restores = { step: downtime.stop.id, allOrNone: losesDisk ? disks.map(({ id }) => id) : [] };
}

/** A reboot starts every partition that has auto start. Where the plan wants otherwise, it is off meanwhile. */
function holdAutoStart(context: Context, member: Member): void {
  const { draft, outage } = context;
  const { ref, path, spec, profile, prerequisites } = member;
  if (outage.reboots.length === 0 || !profile?.autoStart || spec?.auto_start === false) return;
  if (member.remove) {
    follow(outage.reboots[0], member.remove);
    return;
  }
  const mayStart =
    endsUp(context, member) && outage.reboots.length === 1 && !prerequisites.length && !spec?.start_after;
  if (mayStart) return;
  const set = (autoStart: boolean, part: string, summary: string): DraftStep =>
    draft.ivm(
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

/** The partitions that `member` starts after, through any that the plan does not touch. */
function earlierThan(context: Context, member: Member, step: (member: Member) => unknown): Member[] {
  const found = new Set([member]);
  for (const next of found) {
    if (next !== member && step(next)) continue;
    const spec = next.removed ? entry(context.owned?.partitions, next.ref.name) : next.spec;
    for (const name of spec?.start_after ?? []) {
      const earlier = context.members.get(name);
      if (earlier) found.add(earlier);
    }
  }
  return [...found].filter((other) => other !== member && step(other));
}

export function planPower(context: Context): void {
  const { draft, members, outage } = context;
  for (const member of members.values()) {
    const { spec, status, path, ref } = member;
    recordPower(context, member);
    const up = endsUp(context, member);
    if (askedToStop(member) || (up && status?.state === 'stopping')) stopOf(context, member);
    if (spec?.power === 'running' && (status?.state === 'error' || status?.state === 'other') && !member.downtime) {
      const message = `"${ref.name}" should be running, but its state is "${status.stateText}".`;
      draft.problem(
        'partition-state',
        [...path, 'power'],
        message,
        'Look at its console, or declare power: stopped first.',
      );
    } else if (up && (member.downtime || !isPowered(member))) planStart(context, member);

    const stop = member.downtime?.stop;
    follow(stop, ...outage.checks);
    follow(outage.steps[0], stop);
    follow(member.create, outage.reboots.at(-1));
    follow(member.remove, stop, ...member.prerequisites);
    holdAutoStart(context, member);
    if (stop && isOn(member) && !askedToStop(member)) {
      draft.hazard(stop, 'restart', ref.name, `${ref.name} is stopped ${listed([...member.stopReasons])}.`);
    }
  }
  for (const member of members.values()) {
    const stop = member.downtime?.stop;
    if (member.start)
      follow(member.start, ...earlierThan(context, member, ({ start }) => start).map(({ start }) => start));
    if (!stop) continue;
    for (const earlier of earlierThan(context, member, ({ downtime }) => downtime))
      follow(earlier.downtime?.stop, stop);
  }
}
