import { keyOf } from '../../model/debts';
import type { Connector } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import type { Observation, Outcome, ProgressEvent, SystemTarget, Target } from '../../model/plan';
import type { MachineRecord, RecordReading } from '../../model/record';
import { timeoutsOf } from '../../model/spec/connection';
import { managerOf } from '../../model/spec/system';
import { Locked } from '../lease/keeper';
import { observe } from '../observe';
import { describedPlan } from '../review';
import type { Bookkeeper } from './bookkeeper';
import { DeviceTasks } from './device-tasks';
import { executeAll } from './execute';
import { poll } from './poll';

// After a failure or an abort, a run repays the debts that it has incurred, and those that its plan was to repay.
// It does that as any later run would: by planning. The declaration is empty and allows nothing, so the plan has only
// those repayments that harm nobody.

type CleanUp = Pick<Outcome, 'restored' | 'failed'>;
const NOTHING: CleanUp = { restored: [], failed: [] };

interface CleanUpContext {
  readonly connector: Connector;
  readonly emit: (event: ProgressEvent) => void;
  readonly books: Bookkeeper;
}

async function readForCleanUp(
  { connector, books: { lease } }: CleanUpContext,
  target: SystemTarget,
): Promise<Observation | undefined> {
  const ownDebts = (record: MachineRecord): RecordReading => {
    const reading = lease.reading(record);
    // Their age is no news.
    return { ...reading, debts: reading.debts.flatMap(({ debt }) => (lease.debts.has(keyOf(debt)) ? { debt } : [])) };
  };
  try {
    await lease.resume();
    await lease.write(() => []);
    return await observe(connector, target, { asHolder: ownDebts });
  } catch (error) {
    if (error instanceof Locked) lease.state = 'lost';
    else if (!(error instanceof DeviceError)) throw error;
    return undefined;
  }
}

export async function cleanUp(context: CleanUpContext, target: Target): Promise<CleanUp> {
  const { connector, emit, books } = context;
  const { lease } = books;
  const manager = target.kind === 'system' && managerOf(target.declared);
  if (!manager || lease.debts.size === 0 || books.isUnsettled) return NOTHING;

  const timeouts = timeoutsOf(manager.connection);
  const bare: SystemTarget = { kind: 'system', name: target.name, declared: { [manager.field]: manager.connection } };
  const observation = await poll(timeouts.connect_seconds, async () =>
    lease.state === 'lost' ? null : readForCleanUp(context, bare),
  );
  if (!observation) return NOTHING;
  const { steps, problems } = describedPlan(connector, bare, observation);
  if (problems.length > 0) return NOTHING;

  // A shutdown that outlasted its step is waited for, since nothing else can bring the partition back.
  const devices = new DeviceTasks(connector, bare, observation, { patientWithStops: true });
  const { restored, failed } = await executeAll({ name: target.name, devices, books, emit }, steps);
  return { restored, failed: failed.map((it) => ({ ...it, error: `While cleaning up: ${it.error}` })) };
}
