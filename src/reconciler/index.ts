import pLimit, { type LimitFunction } from 'p-limit';
import type { Connector } from '../model/devices';
import type { Approval, Observation, Outcome, Plan, ProgressEvent, Target } from '../model/plan';
import { plansBySerial } from '../model/plan';
import { addressOf, type ConnectionSpec } from '../model/spec/connection';
import { connectionsOf } from '../model/spec/rules';
import { Veil } from '../model/veil';
import { failedPlan } from '../planner';
import { holdsOthers, type Job, Rollout, stuckNeighbour, turnOf } from './fleet/rollout';
import { surveyInOrder } from './fleet/survey-queue';
import { Keeper } from './lease/keeper';
import { type Depth, type ObserveOptions, observe, observeModule } from './observe';
import { claimConflicts, describedPlan, deviceProblem } from './review';
import { applyTarget, untouched } from './run/apply';

export { approves, asApproved, savedApproval, unapproved } from './fleet/approvals';
export { jobsThatBegin, stuckNeighbour } from './fleet/rollout';
export { unlock } from './lease/unlock';
export {
  partitionExports,
  plannedIdentities,
  refreshed,
  refreshedIdentities,
  stateAfter,
  withoutReplacements,
  wwpnExports,
} from './state';

const DEFAULT_CONCURRENCY = 32;

interface ReconcilerOptions {
  readonly maxUnavailable?: number;
  /** How many machines are read or changed at once. */
  readonly concurrency?: number;
  /** How long to wait for another run's lease. Default: as each connection says. */
  readonly leaseSeconds?: number;
  readonly onEvent?: (event: ProgressEvent) => void;
}

export interface Surveyed {
  readonly target: Target;
  /** Absent when a device failed; the plan then has that as its problem. */
  readonly observation?: Observation;
  /** To be shown and approved: the target's hidden values are not in it. */
  readonly plan: Plan;
}

interface SurveyOptions {
  readonly depth?: Depth;
  /** Closes each connection once no target needs it any more. */
  readonly release?: boolean;
  /** An apply is to follow, so a machine that another run is changing is planned only once that has finished. */
  readonly waitForLease?: boolean;
}

export class Reconciler {
  private readonly limit: LimitFunction;
  private readonly rollout: Rollout;
  private readonly emit: (event: ProgressEvent) => void;

  constructor(
    private readonly connector: Connector,
    private readonly options: ReconcilerOptions = {},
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
  private async surveyOne(
    target: Target,
    { depth, waitForLease }: SurveyOptions,
    begun?: Promise<Observation>,
  ): Promise<Surveyed> {
    const veil = new Veil(target);
    try {
      const known = await begun;
      const observation = known?.enclosure ? known : await this.observe(target, { depth, known });
      const plan = this.plan(target, observation);
      const keeper = waitForLease && observation.record?.holder && Keeper.of(this.connector, target, plan.serial);
      if (!keeper) return { target, observation, plan: veil.values(plan) };
      const tell = (message: string): void => this.emit({ type: 'waiting', name: target.name, message });
      await keeper.whenFree(await keeper.file.read(), { seconds: this.options.leaseSeconds, tell });
      return await this.surveyOne(target, { depth });
    } catch (error) {
      return { target, plan: veil.words(failedPlan(target, deviceProblem(error))) };
    }
  }

  /** Observes and plans many targets. */
  async survey(targets: readonly Target[], options: SurveyOptions = {}): Promise<Surveyed[]> {
    const release = options.release ? releaser(this.connector, targets) : undefined;
    let finished = 0;
    const surveyed = await surveyInOrder(
      this.limit,
      targets,
      (target) => observeModule(this.connector, target, options.depth),
      async (target, begun) => {
        const result = await this.surveyOne(target, options, begun);
        await release?.(target);
        this.emit({ type: 'planned', name: target.name, finished: ++finished, total: targets.length });
        return result;
      },
    );

    const bySerial = plansBySerial(surveyed.map(({ plan }) => plan));
    const troubled = surveyed.filter(({ plan }) => plan.owed.length + plan.problems.length > 0);
    return surveyed.map((own) => {
      const { plan } = own;
      const conflicts = claimConflicts(plan, bySerial.get(plan.serial) ?? []);
      const held = stuckNeighbour(own, troubled);
      return { ...own, plan: { ...plan, problems: [...conflicts, ...held, ...plan.problems] } };
    });
  }

  /** Never throws for a device. Aborting finishes the steps in hand, and cleans up as after a failure. */
  apply(target: Target, approval: Approval, signal?: AbortSignal): Promise<Outcome> {
    const veil = new Veil(target);
    const emit = (event: ProgressEvent): void => this.emit(veil.event(event));
    const run = async (): Promise<Outcome> =>
      veil.outcome(
        await applyTarget(
          { connector: this.connector, emit, signal, leaseSeconds: this.options.leaseSeconds },
          target,
          approval,
        ),
      );
    return this.rollout.run(target, approval, () => this.limit(run));
  }

  /** A chassis goes before the systems in it, and blades take their turns by bay. Outcomes are in the jobs' order. */
  applyAll(jobs: readonly Job[], signal?: AbortSignal): Promise<Outcome[]> {
    const begin = (job: Job): Promise<Outcome> => {
      const { target, approval, refusals = [] } = job;
      if (refusals.length === 0) return this.apply(target, approval, signal);
      const refuse = async (): Promise<Outcome> => new Veil(target).outcome(untouched(target, 'refused', refusals));
      return holdsOthers(job) ? this.rollout.run(target, approval, refuse) : refuse();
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
