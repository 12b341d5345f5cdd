import { factsOf } from '../../model/actions';
import type { Outcome, ProgressEvent, Step } from '../../model/plan';
import type { DeviceTasks } from './device-tasks';
import { type Hooks, perform, type Result } from './perform';
import { type Pause, sharedPause } from './poll';
import { RestartPriority } from './restart-priority';

interface Run {
  readonly name: string;
  readonly devices: DeviceTasks;
  readonly emit: (event: ProgressEvent) => void;
  readonly signal?: AbortSignal;
}

export interface Execution extends Pick<Outcome, 'done' | 'failed' | 'remaining' | 'restored'> {
  /** Guest steps whose guest never answered. They are among `remaining`. */
  readonly skipped: readonly { readonly step: Step; readonly error: string }[];
}

type Results = Map<string, Result>;

async function runStep(
  { name, devices, emit, signal }: Run,
  step: Step,
  waiting: Pause,
  lookFirst: boolean,
): Promise<Result> {
  const hooks: Hooks = { waiting, progress: (message) => emit({ type: 'step-progress', name, step, message }) };
  emit({ type: 'step-started', name, step });
  let result = await perform(devices.task(step), hooks, lookFirst);
  // The power button is only a courtesy before a cut that was planned, so its refusal ends nothing.
  const pressed = 'method' in step.work.operation && step.work.operation.method === 'press';
  if (
    result.status === 'failed' &&
    (result.late || (pressed && !result.unknown)) &&
    step.fallback &&
    !signal?.aborted
  ) {
    hooks.progress(
      result.late ? 'It has not shut down in time, so its power is cut.' : `Its power is cut, since: ${result.error}`,
    );
    result = await perform(devices.task(step, step.fallback), hooks);
  }
  emit(
    result.status === 'done'
      ? { type: 'step-done', name, step }
      : { type: 'step-failed', name, step, message: result.error },
  );
  return result;
}

/**
 * Runs steps in the plan's order, one command at a time. While a step only waits, later steps that do not follow it
 * go ahead. A step that restarts the machine waits for the others to finish, and never lets one begin.
 */
async function schedule(
  run: Run,
  steps: readonly Step[],
  halted: (results: Results) => boolean,
  recovering = false,
): Promise<Results> {
  const results: Results = new Map();
  const ids = new Set(steps.map(({ id }) => id));
  const queue = [...steps];
  const inHand = new Set<Promise<void>>();
  const priority = new RestartPriority(steps);
  const pause = sharedPause();
  const isReady = ({ after }: Step): boolean => after.every((id) => results.has(id) || !ids.has(id));
  // A reboot starts partitions that have auto start, so from then on a step may be needless.
  let rebooted = recovering;

  while (queue.length > 0 && !halted(results)) {
    const { admits, lifted } = priority.current();
    const step = queue.find((candidate) => isReady(candidate) && admits(candidate));
    const restarts = step !== undefined && factsOf(step).takes === 'restart';
    if (!step || (restarts && inHand.size > 0)) {
      await Promise.race(lifted ? [...inHand, lifted()] : inHand);
      continue;
    }
    queue.splice(queue.indexOf(step), 1);
    const lookFirst = recovering || (rebooted && factsOf(step).partition === 'starts');
    rebooted ||= restarts;
    await new Promise<void>((next) => {
      const since = performance.now();
      const waiting: Pause = (ms) => {
        priority.waiting(step, since);
        next();
        return pause(ms);
      };
      const running = runStep(run, step, waiting, lookFirst).then((result) => {
        results.set(step.id, result);
        priority.ended(step);
        inHand.delete(running);
        next();
      });
      inHand.add(running);
    });
  }
  await Promise.all(inHand);
  return results;
}

/** Steps that put back what this run took away, where that is safe. */
function restorations(steps: readonly Step[], results: Results): Step[] {
  const isDone = (id: string): boolean => results.get(id)?.status === 'done';
  const isUnknown = (id: string): boolean => {
    const result = results.get(id);
    return result?.status === 'failed' && result.unknown === true;
  };
  const mayHaveRun = (id: string): boolean => isDone(id) || isUnknown(id);
  // The machine may be flashing, updating or about to go down: nothing is started on it.
  const unsettled = (step: Step): boolean =>
    isUnknown(step.id) && (factsOf(step).installs || factsOf(step).takes === 'restart');
  if (steps.some(unsettled)) return [];
  return steps.filter(({ id, restores }) => {
    if (!restores || isDone(id) || !mayHaveRun(restores.step)) return false;
    return restores.allOrNone.every(isDone) || !restores.allOrNone.some(mayHaveRun);
  });
}

/** Runs a plan's steps. After a failure or an abort no step begins, and what was taken away is put back. */
export async function execute(run: Run, steps: readonly Step[]): Promise<Execution> {
  const halted = (results: Results): boolean =>
    Boolean(run.signal?.aborted) || [...results.values()].some(({ status }) => status === 'failed');
  const results = await schedule(run, steps, halted);
  const recovery = await schedule(run, restorations(steps, results), () => false, true);

  const withError = (from: Results, status: 'failed' | 'skipped', prefix = ''): Execution['failed'] =>
    steps.flatMap((step) => {
      const result = from.get(step.id);
      return result?.status === status
        ? { step, error: prefix + result.error, unknown: 'unknown' in result && result.unknown }
        : [];
    });
  const wasRestored = ({ id }: Step): boolean => {
    const result = recovery.get(id);
    return result?.status === 'done' && !result.needless;
  };
  return {
    done: steps.filter(({ id }) => results.get(id)?.status === 'done'),
    failed: [...withError(results, 'failed'), ...withError(recovery, 'failed', 'While cleaning up: ')],
    skipped: withError(results, 'skipped'),
    remaining: steps.filter((step) => (results.get(step.id)?.status ?? 'skipped') === 'skipped' && !wasRestored(step)),
    restored: steps.filter(wasRestored),
  };
}
