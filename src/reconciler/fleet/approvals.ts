import { factsOf } from '../../model/actions';
import type { Approval, Plan, Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import type { NamedApproval } from '../../model/saved-plan';
import { sameSerial } from '../../model/units';

// Whether a plan is the one that was approved, for the command and the provider alike.

/** As much of the plan that would run now as is needed to compare it. */
type Planned = Required<Pick<Approval, 'fingerprint' | 'steps'>> & Pick<Approval, 'serial' | 'release1Fingerprint'>;

export const approves = ({ fingerprint }: Approval, planned: Approval): boolean =>
  fingerprint === planned.fingerprint || fingerprint === planned.release1Fingerprint;

/** The plan as far as it is approved: one that release 1 saved did not show the precautions that are taken now. */
export function asApproved({ fingerprint }: Approval, plan: Plan): Plan {
  const steps = plan.steps.filter((step) => !factsOf(step).precaution);
  const isOfRelease1 = fingerprint === plan.release1Fingerprint;
  return isOfRelease1 && steps.length < plan.steps.length ? { ...plan, fingerprint, steps } : plan;
}

const MOST_LISTED = 8;

function list(label: string, steps: readonly { readonly summary: string }[]): string {
  if (steps.length === 0) return '';
  const more = steps.length > MOST_LISTED ? ` and ${steps.length - MOST_LISTED} more` : '';
  return ` ${label}: ${steps
    .slice(0, MOST_LISTED)
    .map(({ summary }) => `"${summary}"`)
    .join(', ')}${more}.`;
}

function whatMoved({ serial, steps: approved }: Approval, plan: Planned): string {
  if (serial !== undefined && plan.serial !== undefined && !sameSerial(serial, plan.serial)) {
    return ` It was made for machine ${serial}, and the address now leads to ${plan.serial}.`;
  }
  if (!approved) return list('It would now', plan.steps) || ' Nothing is left to do.';
  const without = (a: NonNullable<Approval['steps']>, b: NonNullable<Approval['steps']>): typeof a =>
    a.filter(({ summary }) => !b.some((other) => other.summary === summary));
  const moved =
    list('No longer planned', without(approved, plan.steps)) + list('Now planned', without(plan.steps, approved));
  return moved || ' Its steps read the same, but their values, order, objects or victims differ.';
}

/** The refusal of a plan that is not the one that was approved. */
function stalePlan(message: string): Problem {
  return { code: 'stale-plan', path: [], message, remedy: 'Nothing was changed. Plan again and review the new plan.' };
}

export function staleProblem(approval: Approval, plan: Planned): Problem | undefined {
  if (approves(approval, plan)) return undefined;
  const message = `The plan is stale: the machine or the declaration has changed since it was made.${whatMoved(approval, plan)}`;
  return stalePlan(message);
}

/**
 * What a saved plan approves for a target. It is found by serial number, since Terraform knows no resource's name,
 * and several declarations may share a machine, each with its own plan. Failing that, it is found by name.
 */
export function savedApproval(
  saved: readonly NamedApproval[],
  { kind, name }: Pick<Target, 'kind' | 'name'>,
  planned: Approval,
): NamedApproval | undefined {
  const ofKind = saved.filter((approval) => approval.kind === kind);
  const isSameMachine = ({ serial }: Approval): boolean =>
    Boolean(serial && planned.serial && sameSerial(serial, planned.serial));
  const named = ofKind.filter((approval) => approval.name === name);
  const candidates = [...named.filter(isSameMachine), ...ofKind.filter(isSameMachine), ...named];
  return candidates.find((approval) => approves(approval, planned)) ?? candidates[0];
}

/** The refusal of a plan that the saved plan in `file` does not approve. */
export function unapproved(saved: readonly NamedApproval[], file: string, plan: Plan): Problem | undefined {
  const approval = savedApproval(saved, plan, plan);
  return approval
    ? staleProblem(approval, plan)
    : stalePlan(`The saved plan ${file} has no ${plan.kind} ${plan.name}.`);
}
