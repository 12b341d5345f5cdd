import { type ActionFacts, factsOf } from '../../model/actions';
import { factsOfDebt } from '../../model/debts';
import type { Approval, Observation, Outcome, Plan, Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { acceptedIdentities } from '../../planner';
import { asApproved, staleProblem } from '../fleet/approvals';
import { Lease } from '../lease/lease';
import { describedPlan, deviceProblem } from '../review';
import { identitiesAfter, withAccepted, withoutReplacements } from '../state';
import { Bookkeeper, UNRECORDED } from './bookkeeper';
import { cleanUp } from './clean-up';
import { DeviceTasks } from './device-tasks';
import { type Execution, execute } from './execute';
import { type ApplyContext, type Reading, type RunContext, read, readApproved, readOnceStarted } from './readings';

export function untouched(
  { kind, name }: Target,
  status: Outcome['status'],
  problems: readonly Problem[] = [],
): Outcome {
  return { kind, name, status, problems, done: [], failed: [], remaining: [], restored: [], warnings: [] };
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
  const problems = [...plan.problems, ...plan.warnings.filter(({ code }) => code === 'not-back')];
  if (left.length === 0 && problems.length === 0) {
    return { status: plan.steps.length > 0 || isUnchecked(plan) ? 'unchecked' : 'converged', problems: [] };
  }
  if (left.length === 0) return { status: 'failed', problems };
  const message = `Every step ran, but a new plan still has: ${left.map(({ summary }) => `"${summary}"`).join(', ')}.`;
  return {
    status: 'failed',
    problems: [{ code: 'not-converged', path: [], message, remedy: 'Plan again to see why.' }],
  };
}

/** What a run that did not converge leaves for the next, unless its last plan warns of that already. */
function stillOwed(lease: Lease, { last, warnings }: Outcome): Problem[] {
  if (lease.state === 'lost') return [];
  const { owed = [], settled = [] } = last?.plan ?? {};
  const told = owed.filter(({ reason }) => warnings.some(({ message }) => message.startsWith(reason)));
  return [...lease.debts]
    .filter(([key]) => !settled.includes(key) && !told.some((it) => it.key === key))
    .map(([key, debt]) => ({
      code: 'debt',
      path: [],
      message: lease.wordsOf(debt),
      remedy: lease.onRecord(key) ? 'The next plan takes that up.' : 'That is not on record, so see to it by hand.',
    }));
}

/** Runs one plan, and then the rest of the machine's if that plan only powered its blade on. */
async function runStage(context: RunContext, target: Target, before: Reading, earlier: Outcome): Promise<Outcome> {
  const { plan, observation } = before;
  const keepsState = target.kind === 'system' && target.identities !== undefined;
  const accepted = keepsState ? acceptedIdentities(target, observation) : undefined;
  const outcome = { ...earlier, warnings: plan.warnings, accepted, last: before };
  const refusal = (problems: readonly Problem[]): Outcome => {
    return { ...outcome, status: earlier.done.length > 0 ? 'failed' : 'refused', problems, remaining: plan.steps };
  };
  if (plan.problems.length > 0) return refusal(plan.problems);
  if (plan.steps.length === 0) return { ...outcome, ...verdict(plan, []) };

  const { emit, signal, connector, books } = context;
  const vital = plan.steps.find(({ incurs }) => incurs && factsOfDebt(incurs).vital);
  if (vital && books.lease.state !== 'held') {
    const remedy = 'Make the home folder on the VIOS writable, with room in it, and apply again.';
    return refusal([{ code: 'unlocked', path: vital.path, message: UNRECORDED, remedy }]);
  }
  try {
    await books.begin(plan);
  } catch (error) {
    return refusal([deviceProblem(error)]);
  }
  const devices = new DeviceTasks(connector, target, observation);
  const { skipped, ...execution } = await execute({ name: target.name, devices, books, emit, signal }, plan.steps);
  const cutShort = execution.remaining.length > skipped.length;
  const halted = execution.failed.length > 0 ? 'failed' : cutShort ? 'interrupted' : undefined;
  const { restored, failed } = halted ? await cleanUp(context, target) : { restored: [], failed: [] };
  const ran = {
    ...earlier,
    accepted,
    done: [...earlier.done, ...execution.done],
    failed: [...execution.failed, ...failed],
    remaining: execution.remaining.filter(({ id }) => !restored.some((step) => step.id === id)),
    restored,
    last: undefined,
  };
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
    last = await (poweredOn
      ? readOnceStarted(context, target, plan.continues)
      : read(context, now, { wasOn: staysOn, known }));
  } catch (error) {
    return {
      ...ran,
      status: halted ?? (signal?.aborted ? 'interrupted' : 'failed'),
      problems: [deviceProblem(error)],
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
async function applyApproved(run: RunContext, target: Target, approval: Approval): Promise<Outcome> {
  let reading: Reading;
  try {
    reading = await readApproved(run, target, approval);
  } catch (error) {
    return untouched(target, 'refused', [deviceProblem(error)]);
  }
  if (run.signal?.aborted) return untouched(target, 'interrupted');
  const stale = staleProblem(approval, reading.plan);
  if (stale) {
    const { waitedFor } = run.books.lease;
    const message = stale.message + (waitedFor ? ` This apply waited for the lease, held by ${waitedFor}.` : '');
    return { ...untouched(target, 'refused', [{ ...stale, message }, ...reading.plan.problems]), last: reading };
  }
  return runStage(
    run,
    target,
    { ...reading, plan: asApproved(approval, reading.plan) },
    untouched(target, 'converged'),
  );
}

export async function applyTarget(context: ApplyContext, target: Target, approval: Approval): Promise<Outcome> {
  if (context.signal?.aborted) return untouched(target, 'interrupted');
  const books = new Bookkeeper(new Lease());
  const { lease } = books;
  try {
    const outcome = await applyApproved({ ...context, books }, target, approval);
    const settled = outcome.status === 'refused' ? [] : (outcome.last?.plan.settled ?? []);
    for (const key of settled) if (!books.inDoubt.has(key)) lease.pay(key);
    const problems = [...outcome.problems, ...(lease.state === 'lost' ? [lease.lostProblem()] : [])];
    const status = lease.state === 'lost' && outcome.status === 'converged' ? 'failed' : outcome.status;
    return {
      ...outcome,
      status,
      problems,
      warnings: [...lease.warnings, ...outcome.warnings, ...stillOwed(lease, outcome)],
    };
  } finally {
    await lease.release(books.isUnsettled);
  }
}
