import pLimit, { type LimitFunction } from 'p-limit';
import type { Connector } from '../model/devices';
import type { Approval, Observation, Outcome, Plan, ProgressEvent, Target } from '../model/plan';
import { plansBySerial } from '../model/plan';
import { addressOf, type ConnectionSpec } from '../model/spec/connection';
import { connectionsOf } from '../model/spec/rules';
import { Veil } from '../model/veil';
import { failedPlan } from '../planner';
import { type Job, Rollout } from './fleet/rollout';
import { surveyInOrder } from './fleet/survey-queue';
import { type Depth, type ObserveOptions, observe, observeModule } from './observe';
import { claimConflicts, describedPlan, deviceProblem } from './review';
import { applyTarget, untouched } from './run/apply';

export { approves, savedApproval, unapproved } from './fleet/approvals';
export { jobsThatBegin } from './fleet/rollout';
export {
  partitionExports,
  plannedIdentities,
  refreshed,
  refreshedIdentities,
  stateAfter,
  withoutReplacements,
} from './state';

const DEFAULT_CONCURRENCY = 32;

interface ReconcilerOptions {
  readonly maxUnavailable?: number;
  /** How many machines are read or changed at once. */
  readonly concurrency?: number;
  readonly onEvent?: (event: ProgressEvent) => void;
}

export interface Surveyed {
  readonly target: Target;
  /** Absent when a device failed; the plan then has that as its problem. */
  readonly observation?: Observation;
  /** To be shown and approved: the target's hidden values are not in it. */
  readonly plan: Plan;
}

const turnOf = ({ target }: Job): number => (target.kind === 'system' ? (target.declared.blade?.bay ?? 0) : -1);

export class Reconciler {
  private readonly limit: LimitFunction;
  private readonly rollout: Rollout;
  private readonly emit: (event: ProgressEvent) => void;

  constructor(
    private readonly connector: Connector,
    options: ReconcilerOptions = {},
  ) {
    this.limit = pLimit(options.concurrency ?? DEFAULT_CONCURRENCY);
    this.rollout = new Rollout(options.maxUnavailable ?? 1);
    this.emit = options.onEvent ?? (() => {});
  }

  /** Throws a `DeviceError` when a device fails. */
  observe(target: Target, options?: ObserveOptions): Promise<Observation> {
    return observe(this.connector, target, options).catch((error) => new Veil(target).rethrow(error));
  }

  /** Does no I/O. */
  plan(target: Target, observation: Observation): Plan {
    try {
      return describedPlan(this.connector, target, observation);
    } catch (error) {
      return new Veil(target).rethrow(error);
    }
  }

  /** `begun` is what the target's management module has said. */
  private async surveyOne(target: Target, depth: Depth | undefined, begun?: Promise<Observation>): Promise<Surveyed> {
    const veil = new Veil(target);
    try {
      const known = await begun;
      const observation = known?.enclosure ? known : await this.observe(target, { depth, known });
      return { target, observation, plan: veil.values(this.plan(target, observation)) };
    } catch (error) {
      return { target, plan: veil.words(failedPlan(target, deviceProblem(error))) };
    }
  }

  /** Observes and plans many targets. `release` closes each connection once no target needs it any more. */
  async survey(targets: readonly Target[], options: { depth?: Depth; release?: boolean } = {}): Promise<Surveyed[]> {
    const release = options.release ? releaser(this.connector, targets) : undefined;
    let finished = 0;
    const surveyed = await surveyInOrder(
      this.limit,
      targets,
      (target) => observeModule(this.connector, target, options.depth),
      async (target, begun) => {
        const result = await this.surveyOne(target, options.depth, begun);
        await release?.(target);
        this.emit({ type: 'planned', name: target.name, finished: ++finished, total: targets.length });
        return result;
      },
    );

    const bySerial = plansBySerial(surveyed.map(({ plan }) => plan));
    return surveyed.map(({ plan, ...rest }) => {
      const conflicts = claimConflicts(plan, bySerial.get(plan.serial) ?? []);
      return { ...rest, plan: { ...plan, problems: [...conflicts, ...plan.problems] } };
    });
  }

  /** Never throws for a device. Aborting finishes the steps in hand, and cleans up as after a failure. */
  apply(target: Target, approval: Approval, signal?: AbortSignal): Promise<Outcome> {
    const veil = new Veil(target);
    const emit = (event: ProgressEvent): void => this.emit(veil.event(event));
    const run = async (): Promise<Outcome> =>
      veil.outcome(await applyTarget({ connector: this.connector, emit, signal }, target, approval));
    return this.rollout.run(target, approval, () => this.limit(run));
  }

  /** A chassis goes before the systems in it, and blades take their turns by bay. Outcomes are in the jobs' order. */
  applyAll(jobs: readonly Job[], signal?: AbortSignal): Promise<Outcome[]> {
    const begin = ({ target, approval, refusals = [] }: Job): Promise<Outcome> => {
      if (refusals.length === 0) return this.apply(target, approval, signal);
      const refuse = async (): Promise<Outcome> => new Veil(target).outcome(untouched(target, 'refused', refusals));
      // A chassis that is refused holds its blades back like one that fails.
      return target.kind === 'chassis' ? this.rollout.run(target, approval, refuse) : refuse();
    };
    const outcomes = new Map(jobs.toSorted((a, b) => turnOf(a) - turnOf(b)).map((job) => [job, begin(job)]));
    return Promise.all(jobs.flatMap((job) => outcomes.get(job) ?? []));
  }
}

/** Closes a device's connection after the last target that uses it, so that none is opened twice. */
function releaser(connector: Connector, targets: readonly Target[]): (target: Target) => Promise<void> {
  const devices = ({ declared }: Target): ConnectionSpec[] =>
    connectionsOf(declared).flatMap(([path, connection]) => (path.at(-1) === 'jump' ? [] : connection));
  const users = new Map<string, number>();
  const count = (connection: ConnectionSpec, change: number): number => {
    const left = (users.get(addressOf(connection)) ?? 0) + change;
    users.set(addressOf(connection), left);
    return left;
  };
  for (const connection of targets.flatMap(devices)) count(connection, 1);
  return async (target) => {
    const unused = devices(target).filter((connection) => count(connection, -1) === 0);
    await Promise.all(unused.map((connection) => connector.release(connection)));
  };
}
