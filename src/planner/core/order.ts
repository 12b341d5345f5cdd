import { type Downtime, type DraftStep, follow, type NetworkDowntime } from './draft';

// Puts a plan's steps in one sequence.
//
// A step's `after` holds the steps that must be done before it; its successors are those that wait for it.
// A downtime runs from a partition's stop to its start. Many sequences respect `after`, and this file picks the one
// that keeps downtimes short, by two rules:
//   1. A stop is put off until everything else that its start needs is done, so no partition is down just to wait.
//   2. Of the steps that could run next, one that brings a partition back goes first, and a new stop goes last.
// A network that is taken down to be made again has a downtime too. The same rules hold, and it comes back first.
// Ties go to the step that was planned first, so one declaration always gives one sequence.

type Successors = Map<DraftStep, DraftStep[]>;

function successorsOf(steps: readonly DraftStep[]): Successors {
  const successors: Successors = new Map(steps.map((step) => [step, []]));
  for (const step of steps) for (const earlier of step.after) successors.get(earlier)?.push(step);
  return successors;
}

/** `from`, and every step that `next` leads to from there. */
export function reach(from: DraftStep, next: (step: DraftStep) => Iterable<DraftStep>): Set<DraftStep> {
  const seen = new Set([from]);
  // A set's iterator also visits what is added while it runs.
  for (const step of seen) for (const other of next(step)) seen.add(other);
  return seen;
}

/**
 * Moves a stop behind everything that its start would otherwise wait for while the partition is down.
 * Gives the steps that are left between the two.
 */
function delayStop({ stop, start }: Downtime, successors: Successors, checks: readonly DraftStep[] = []): DraftStep[] {
  if (!start) return [];
  const later = reach(stop, (step) => successors.get(step) ?? []);
  const between = reach(start, (step) => [...step.after].filter((earlier) => later.has(earlier)));
  for (const step of between) {
    for (const needed of step === stop ? [...step.after, ...checks] : step.after) {
      if (later.has(needed) || stop.after.has(needed)) continue;
      // Two partitions that wait for each other go down together; in turn, the first would be down twice as long.
      if (needed.downtime?.start && later.has(needed.downtime.start)) continue;
      follow(stop, needed);
      successors.get(needed)?.push(stop);
    }
  }
  return [...between];
}

const URGENCIES = ['restores-network', 'brings-back', 'begins-restart', 'stops-nothing', 'stops'] as const;
type Urgency = (typeof URGENCIES)[number];

/**
 * First whatever brings a partition back, then what stops nothing, and the next stop only when all else waits.
 * In a plan of routine steps alone a restart begins at once, so that the other steps can fill its waits.
 */
function urgency(step: DraftStep, bringsBack: ReadonlySet<DraftStep>, allRoutine: boolean): Urgency {
  if (step.facts.partition === 'stops') return allRoutine && bringsBack.has(step) ? 'begins-restart' : 'stops';
  return (bringsBack.has(step) && step.facts.routine) || step.downtime?.start ? 'brings-back' : 'stops-nothing';
}

/** Puts steps in an order in which they can run. `stuck` holds those that wait for each other. */
export function order(
  steps: readonly DraftStep[],
  networks: readonly NetworkDowntime[] = [],
): { ordered: DraftStep[]; stuck: DraftStep[] } {
  const successors = successorsOf(steps);
  const checks = steps.filter(({ facts }) => facts.checks);
  const forNetwork = new Map<DraftStep, Urgency>(networks.flatMap(({ stop }) => (stop ? [[stop, 'stops']] : [])));
  for (const { stop, start } of networks) {
    const between = stop ? delayStop({ stop, start }, successors, checks) : reach(start, (step) => step.after);
    for (const step of between) if (step !== stop) forNetwork.set(step, 'restores-network');
  }
  const bringsBack = new Set(
    steps.flatMap((step) => (step.downtime?.stop === step ? delayStop(step.downtime, successors) : [])),
  );

  const waiting = new Map(steps.map((step) => [step, step.after.size]));
  const allRoutine = steps.every(({ facts }) => facts.routine);
  const ready = URGENCIES.map((): DraftStep[] => []);
  const queue = (step: DraftStep): unknown =>
    ready[URGENCIES.indexOf(forNetwork.get(step) ?? urgency(step, bringsBack, allRoutine))]?.push(step);
  const take = (): DraftStep | undefined => ready.find((steps) => steps.length > 0)?.shift();
  for (const step of steps) if (step.after.size === 0) queue(step);

  const ordered: DraftStep[] = [];
  for (let step = take(); step; step = take()) {
    ordered.push(step);
    for (const next of successors.get(step) ?? []) {
      const left = (waiting.get(next) ?? 0) - 1;
      waiting.set(next, left);
      if (left === 0) queue(next);
    }
  }
  return { ordered, stuck: steps.filter((step) => waiting.get(step) !== 0) };
}
