import { type ActionFacts, factsOf, factsOfStepId } from '../../model/actions';
import type { Connector } from '../../model/devices';
import { DeviceError } from '../../model/errors';
import type { Approval, Observation, Outcome, Plan, ProgressEvent, Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { timeoutsOf } from '../../model/spec/connection';
import { managerOf } from '../../model/spec/system';
import { acceptedIdentities } from '../../planner';
import { staleProblem } from '../fleet/approvals';
import { type ObserveOptions, observe } from '../observe';
import { describedPlan, deviceProblem } from '../review';
import { identitiesAfter, withAccepted, withoutReplacements } from '../state';
import { DeviceTasks } from './device-tasks';
import { type Execution, execute } from './execute';
import { poll } from './poll';

type Reading = NonNullable<Outcome['last']>;

interface ApplyContext {
  readonly connector: Connector;
  readonly emit: (event: ProgressEvent) => void;
  readonly signal?: AbortSignal;
}

export function untouched(
  { kind, name }: Target,
  status: Outcome['status'],
  problems: readonly Problem[] = [],
): Outcome {
  return { kind, name, status, problems, done: [], failed: [], remaining: [], restored: [], warnings: [] };
}

async function read({ connector }: ApplyContext, target: Target, options?: ObserveOptions): Promise<Reading> {
  const observation = await observe(connector, target, { ...options, learn: true });
  return { observation, plan: describedPlan(connector, target, observation) };
}

/** Waits for the system of a blade that was just powered on, and for the partitions that start with it. */
async function readOnceStarted(context: ApplyContext, target: Target): Promise<Reading> {
  const connection =
    target.kind === 'system' ? (managerOf(target.declared)?.connection ?? target.declared.guest?.ssh) : undefined;
  const settled = ({ machine }: Observation): boolean =>
    !machine?.partitions?.some(({ state }) => state === 'starting');
  const reading = await poll(timeoutsOf(connection).restart_seconds, async () => {
    if (context.signal?.aborted) return null;
    try {
      const found = await read(context, target);
      return settled(found.observation) ? found : undefined;
    } catch (error) {
      if (error instanceof DeviceError && error.kind !== 'access') return undefined;
      throw error;
    }
  });
  return reading ?? read(context, target);
}

/** A blade that is off as declared hides its contents, and has converged all the same. */
const isUnchecked = ({ findings, warnings }: Plan): boolean =>
  findings.some(({ kind }) => kind === 'not-checked') && !warnings.some(({ code }) => code === 'blade-off');

/** The target as the next run will have it. Each removal was read back, and its name may be another object's by now. */
function applied(target: Target, { accepted, done }: Outcome, observation: Observation): Target {
  if (target.kind !== 'system') return target;
  const identities = accepted && identitiesAfter(target.declared, accepted, done, observation);
  return { ...withoutReplacements(target), owned: target.declared, identities, prune: [] };
}

/** Judges a run in which every step succeeded by what is left to plan. */
function verdict(plan: Plan, skipped: Execution['skipped']): Pick<Outcome, 'status' | 'problems'> {
  const left = plan.steps.filter((step) => !skipped.some((other) => other.step.id === step.id));
  if (left.length === 0 && plan.problems.length === 0) {
    return { status: plan.steps.length > 0 || isUnchecked(plan) ? 'unchecked' : 'converged', problems: [] };
  }
  if (left.length === 0) return { status: 'failed', problems: plan.problems };
  const message = `Every step ran, but a new plan still has: ${left.map(({ summary }) => `"${summary}"`).join(', ')}.`;
  return {
    status: 'failed',
    problems: [{ code: 'not-converged', path: [], message, remedy: 'Plan again to see why.' }],
  };
}

/** A VIOS shows its new level before its restart, so no later plan can tell that the restart never came. */
function owedRestart({ done, remaining }: Pick<Execution, 'done' | 'remaining'>): Problem[] {
  if (!done.some((step) => factsOf(step).installs)) return [];
  if (!remaining.some((step) => factsOf(step).machine === 'restarts')) return [];
  const message = 'The VIOS is updated and still needs a restart, which a new plan cannot see.';
  const remedy = 'Stop the partitions and restart the VIOS by hand.';
  return [{ code: 'not-converged', path: ['vios', 'level'], message, remedy }];
}

/** Runs one plan, and then the rest of the machine's if that plan only powered its blade on. */
async function runStage(context: ApplyContext, target: Target, before: Reading, earlier: Outcome): Promise<Outcome> {
  const { plan, observation } = before;
  const keepsState = target.kind === 'system' && target.identities !== undefined;
  const accepted = keepsState ? acceptedIdentities(target, observation) : undefined;
  const outcome = { ...earlier, warnings: plan.warnings, accepted, last: before };
  if (plan.problems.length > 0) {
    return {
      ...outcome,
      status: earlier.done.length > 0 ? 'failed' : 'refused',
      problems: plan.problems,
      remaining: plan.steps,
    };
  }
  if (plan.steps.length === 0) return { ...outcome, ...verdict(plan, []) };

  const { emit, signal, connector } = context;
  const devices = new DeviceTasks(connector, target, observation);
  const { skipped, ...execution } = await execute({ name: target.name, devices, emit, signal }, plan.steps);
  const ran = {
    ...earlier,
    ...execution,
    accepted,
    done: [...earlier.done, ...execution.done],
    problems: owedRestart(execution),
    last: undefined,
  };
  const cutShort = execution.remaining.length > skipped.length || execution.restored.length > 0;
  const halted = execution.failed.length > 0 ? 'failed' : cutShort ? 'interrupted' : undefined;
  const plans = (change: ActionFacts['machine']): boolean =>
    plan.steps.some((step) => factsOf(step).machine === change);
  const poweredOn = !halted && plans('powers-on');
  const staysOn = observation.machine !== undefined && !plans('powers-off');
  // No step changes which blade is in the bay, and every blade of the chassis queues for that answer.
  const known = { sources: observation.sources, blade: { identity: observation.blade?.identity } };

  let last: Reading;
  try {
    // What this run made is learnt afresh, whatever was recorded under its name.
    const now = accepted && !poweredOn ? { ...target, identities: withAccepted(target, accepted) } : target;
    last = await (poweredOn ? readOnceStarted(context, target) : read(context, now, { wasOn: staysOn, known }));
  } catch (error) {
    return {
      ...ran,
      status: halted ?? (signal?.aborted ? 'interrupted' : 'failed'),
      problems: [...ran.problems, deviceProblem(error)],
    };
  }
  if (halted) return { ...ran, status: halted, warnings: last.plan.warnings, last };
  if (plan.continues && !last.plan.continues) {
    emit({ type: 'continued', name: target.name, plan: last.plan });
    return runStage(context, target, last, ran);
  }
  const next = describedPlan(connector, applied(target, ran, last.observation), last.observation);
  const warnings = [
    ...plan.warnings.filter(({ code }) => code === 'object-kept' || code === 'adopts-data'),
    ...next.warnings,
  ];
  return { ...ran, ...verdict(next, skipped), warnings, last: { ...last, plan: next } };
}

/** Observes afresh, and runs the plan only if it is the approved one. */
export async function applyTarget(context: ApplyContext, target: Target, approval: Approval): Promise<Outcome> {
  if (context.signal?.aborted) return untouched(target, 'interrupted');
  let reading: Reading;
  try {
    // Only a blade that is on can have been planned steps for its contents.
    const wasOn = approval.steps?.some(({ id }) => !factsOfStepId(id).outside);
    reading = await read(context, target, { wasOn });
  } catch (error) {
    return untouched(target, 'refused', [deviceProblem(error)]);
  }
  const stale = staleProblem(approval, reading.plan);
  if (stale) return { ...untouched(target, 'refused', [stale, ...reading.plan.problems]), last: reading };
  return runStage(context, target, reading, untouched(target, 'converged'));
}
