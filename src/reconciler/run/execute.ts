import { factsOf } from '../../model/actions';
import { UserError } from '../../model/errors';
import type { Outcome, ProgressEvent, Step, Work } from '../../model/plan';
import type { Bookkeeper } from './bookkeeper';
import type { DeviceTasks } from './device-tasks';
import { NetworkPriority } from './network-priority';
import { type Hooks, perform, type Result } from './perform';
import { type Pause, sharedPause } from './poll';
import { RestartPriority } from './restart-priority';
import type { Task } from './task';

interface Run {
  readonly name: string;
  readonly devices: DeviceTasks;
  readonly books: Bookkeeper;
  readonly emit: (event: ProgressEvent) => void;
  readonly signal?: AbortSignal;
}

export interface Execution extends Pick<Outcome, 'done' | 'failed' | 'remaining'> {
  /** Guest steps whose guest never answered. They are among `remaining`. */
  readonly skipped: readonly { readonly step: Step; readonly error: string }[];
}

type Results = Map<string, Result>;

async function runStep(
  { name, devices, books, emit, signal }: Run,
  step: Step,
  waiting: Pause,
  lookFirst: boolean,
): Promise<Result> {
  const hooks: Hooks = { waiting, progress: (message) => emit({ type: 'step-progress', name, step, message }) };
  const recorded = (work: Work): Task => {
    const task = devices.task(step, work);
    const send: Task['send'] = (progress) =>
      books.before(step, work, task.timeouts.restart_seconds).then(() => task.send(progress, books.lease.held));
    return { ...task, send };
  };
  emit({ type: 'step-started', name, step });
  let result = await perform(recorded(step.work), hooks, lookFirst);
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
    result = await perform(recorded(step.fallback), hooks);
  }
  await books.amend(step, result, (debt) => devices.identify(debt));
  await books.after(step, result);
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
  const networks = new NetworkPriority(steps);
  const pause = sharedPause();
  const isReady = ({ after }: Step): boolean => after.every((id) => results.has(id) || !ids.has(id));
  // A reboot starts partitions that have auto start, so from then on a step may be needless.
  let rebooted = recovering;

  while (queue.length > 0 && !halted(results)) {
    const { admits, lifted } = networks.current((id) => results.has(id)) ?? priority.current();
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

function executionOf(steps: readonly Step[], results: Results): Execution {
  const withError = (status: 'failed' | 'skipped'): Execution['failed'] =>
    steps.flatMap((step) => {
      const result = results.get(step.id);
      return result?.status === status
        ? { step, error: result.error, unknown: 'unknown' in result && result.unknown }
        : [];
    });
  return {
    done: steps.filter(({ id }) => results.get(id)?.status === 'done'),
    failed: withError('failed'),
    skipped: withError('skipped'),
    remaining: steps.filter(({ id }) => (results.get(id)?.status ?? 'skipped') === 'skipped'),
  };
}

/** A mistyped path must be found before anything is taken down. */
async function checkFiles({ name, devices, emit }: Run, steps: readonly Step[]): Promise<Results> {
  for (const step of steps) {
    try {
      await devices.checkFiles(step.work);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      emit({ type: 'step-failed', name, step, message: error.message });
      return new Map([[step.id, { status: 'failed', error: `No step was begun. ${error.message}` }]]);
    }
  }
  return new Map();
}

/** Runs a plan's steps. After a failure or an abort no step begins. */
export async function execute(run: Run, steps: readonly Step[]): Promise<Execution> {
  const halted = (results: Results): boolean =>
    Boolean(run.signal?.aborted) || [...results.values()].some(({ status }) => status === 'failed');
  const checked = await checkFiles(run, steps);
  return executionOf(steps, checked.size > 0 ? checked : await schedule(run, steps, halted));
}

/** Runs the steps of a clean-up. Each looks before it sends, and none is given up because another failed. */
export async function executeAll(run: Run, steps: readonly Step[]): Promise<Pick<Outcome, 'restored' | 'failed'>> {
  const results = await schedule(run, steps, () => false, true);
  const { done, failed } = executionOf(steps, results);
  const wasSent = ({ id, commands }: Step): boolean => {
    const result = results.get(id);
    return commands.length > 0 && result?.status === 'done' && !result.needless;
  };
  return { restored: done.filter(wasSent), failed };
}
