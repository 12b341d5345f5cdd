import { factsOfStepId } from '../../model/actions';
import type { Connector } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import { valueAt } from '../../model/path';
import type { Approval, Observation, Outcome, ProgressEvent, Target } from '../../model/plan';
import { timeoutsOf } from '../../model/spec/connection';
import { Keeper, keeperConnection } from '../lease/keeper';
import { type ObserveOptions, observe } from '../observe';
import { describedPlan } from '../review';
import type { Bookkeeper } from './bookkeeper';
import { poll } from './poll';

// The readings of an apply. One that steps will run from is made under the lease.

export type Reading = NonNullable<Outcome['last']>;

export interface ApplyContext {
  readonly connector: Connector;
  readonly emit: (event: ProgressEvent) => void;
  readonly signal?: AbortSignal;
  /** How long to wait for another run's lease. Default: as each connection says. */
  readonly leaseSeconds?: number;
}

export interface RunContext extends ApplyContext {
  readonly books: Bookkeeper;
}

export async function read(
  { connector, books: { lease } }: RunContext,
  target: Target,
  options?: ObserveOptions,
): Promise<Reading> {
  const asHolder = ['held', 'unlocked'].includes(lease.state) ? lease.reading.bind(lease) : undefined;
  const observation = await observe(connector, target, { ...options, learn: true, asHolder });
  return { observation, plan: describedPlan(connector, target, observation) };
}

async function takeLease(run: RunContext, target: Target, serial: string | undefined): Promise<void> {
  const { connector, books, emit, signal, leaseSeconds } = run;
  const keeper = Keeper.of(connector, target, serial);
  if (!keeper || serial === undefined) return;
  const tell = (message: string): void => emit({ type: 'waiting', name: target.name, message });
  await books.lease.take(keeper, serial, { seconds: leaseSeconds, signal, tell });
}

/** Takes the lease and reads again, if there is anything to do or to tidy, and it is not held yet. */
async function underLease(run: RunContext, target: Target, reading: Reading): Promise<Reading> {
  const { lease } = run.books;
  const { observation, plan } = reading;
  const { record, blade } = observation;
  const hasWork = plan.steps.length > 0 && plan.problems.length === 0;
  if (lease.state !== 'none' || record?.damage) return reading;
  if (!record) {
    // A blade that is off has its lease taken once it is on.
    const comesLater = keeperConnection(target) && blade && blade.power !== 'running';
    if (hasWork && !comesLater) lease.runsUnlocked('there is no manager or guest to hold a lease.');
    return reading;
  }
  if (!hasWork && !record.holder && plan.settled.length === 0 && (!record.exists || record.debts.length > 0))
    return reading;
  await takeLease(run, target, plan.serial);
  return read(run, target);
}

export async function readApproved(run: RunContext, target: Target, { steps, serial }: Approval): Promise<Reading> {
  // Only a blade that is on can have been planned steps for its contents. Then one reading is enough.
  const wasOn = steps?.some(({ id }) => !factsOfStepId(id).outside);
  if (wasOn) {
    await takeLease(run, target, serial).catch((error: unknown) => {
      // The reading tells why: the blade may be off by now.
      if (!(error instanceof DeviceError)) throw error;
    });
  }
  return underLease(run, target, await read(run, target, { wasOn }));
}

/** Reads until the reading is `ready`, or the time is up. */
function readUntil(
  run: RunContext,
  target: Target,
  seconds: number,
  ready: (reading: Reading) => boolean,
): Promise<Reading | null | undefined> {
  return poll(seconds, async () => {
    if (run.signal?.aborted) return null;
    try {
      const found = await read(run, target);
      return ready(found) ? found : undefined;
    } catch (error) {
      if (error instanceof DeviceError && error.kind !== 'access') return undefined;
      throw error;
    }
  });
}

const hasStarted = ({ machine }: Observation): boolean =>
  !machine?.partitions?.some(({ state }) => state === 'starting');

/** RMC comes up minutes after its partition, and without it a change that could be live would cut the power. */
const lackingRmc = ({ plan }: Reading): string[] =>
  plan.steps.flatMap(({ work, target }) => (valueAt(work.operation, ['method']) === 'press' ? target : []));

/** Waits for the system of a blade that was just powered on, and for the partitions that start with it. */
export async function readOnceStarted(run: RunContext, target: Target, continues: boolean): Promise<Reading> {
  const { restart_seconds, change_seconds } = timeoutsOf(keeperConnection(target));
  let reading = await readUntil(run, target, restart_seconds, ({ observation }) => hasStarted(observation));
  const awaited = reading ? lackingRmc(reading) : [];
  if (continues && awaited.length > 0) {
    const message = `Waiting up to ${change_seconds} s for RMC in ${awaited.join(', ')}.`;
    run.emit({ type: 'waiting', name: target.name, message });
    reading = await readUntil(run, target, change_seconds, (found) => lackingRmc(found).length === 0);
  }
  reading ??= await read(run, target);
  return continues && !run.signal?.aborted ? underLease(run, target, reading) : reading;
}
