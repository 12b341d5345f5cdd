import { type Downtime, type DraftStep, follow } from './draft';

type Successors = Map<DraftStep, DraftStep[]>;

function successorsOf(steps: readonly DraftStep[]): Successors {
  const successors: Successors = new Map(steps.map((step) => [step, []]));
  for (const step of steps) for (const earlier of step.after) successors.get(earlier)?.push(step);
  return successors;
}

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
function delayStop({ stop, start }: Downtime, successors: Successors): DraftStep[] {
  if (!start) return [];
  const later = reach(stop, (step) => successors.get(step) ?? []);
  const between = reach(start, (step) => [...step.after].filter((earlier) => later.has(earlier)));
  for (const step of between) {
    for (const needed of step.after) {
      if (later.has(needed) || stop.after.has(needed)) continue;
      // Two partitions that wait for each other go down together; in turn, the first would be down twice as long.
      if (needed.downtime?.start && later.has(needed.downtime.start)) continue;
      follow(stop, needed);
      successors.get(needed)?.push(stop);
    }
  }
  return [...between];
}

/** It neither keeps the machine's connection busy for long, as an image copy does, nor can cut it. */
const isRoutine = ({ work }: DraftStep): boolean => /^(partition|disk|guest)\./.test(work.operation.action);

/**
 * First whatever brings a partition back, then what stops nothing, and the next stop only when all else waits.
 * In a plan of routine steps alone a restart begins at once, so that the other steps can fill its waits.
 */
function urgency(step: DraftStep, bringsBack: ReadonlySet<DraftStep>, routine: boolean): 0 | 1 | 2 | 3 {
  if (step.work.operation.action === 'partition.stop') return routine && bringsBack.has(step) ? 1 : 3;
  return (bringsBack.has(step) && isRoutine(step)) || step.downtime?.start ? 0 : 2;
}

/** Puts steps in an order in which they can run. `stuck` holds those that wait for each other. */
export function order(steps: readonly DraftStep[]): { ordered: DraftStep[]; stuck: DraftStep[] } {
  const successors = successorsOf(steps);
  const bringsBack = new Set(
    steps.flatMap((step) => (step.downtime?.stop === step ? delayStop(step.downtime, successors) : [])),
  );

  const waiting = new Map(steps.map((step) => [step, step.after.size]));
  const routine = steps.every(isRoutine);
  const ready: [DraftStep[], DraftStep[], DraftStep[], DraftStep[]] = [[], [], [], []];
  const take = (): DraftStep | undefined => ready.find((queue) => queue.length > 0)?.shift();
  for (const step of steps) if (step.after.size === 0) ready[urgency(step, bringsBack, routine)].push(step);

  const ordered: DraftStep[] = [];
  for (let step = take(); step; step = take()) {
    ordered.push(step);
    for (const next of successors.get(step) ?? []) {
      const left = (waiting.get(next) ?? 0) - 1;
      waiting.set(next, left);
      if (left === 0) ready[urgency(next, bringsBack, routine)].push(next);
    }
  }
  return { ordered, stuck: steps.filter((step) => waiting.get(step) !== 0) };
}
