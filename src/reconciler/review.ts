import type { Connector } from '../model/devices';
import { DeviceError } from '../model/errors';
import type { Approval, Observation, Plan, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { sameSerial } from '../model/units';
import { plan as planTarget } from '../planner';
import { Workshop } from './workshop';

/** The planner's plan, with the commands that the devices would be sent. */
export function describedPlan(connector: Connector, target: Target, observation: Observation): Plan {
  const plan = planTarget(target, observation);
  const workshop = new Workshop(connector, target, observation);
  const steps = plan.steps.map((step) => {
    const parts = [step.work, ...(step.fallback ? [step.fallback] : [])].map((work) => workshop.describe(work));
    return {
      ...step,
      commands: parts.flatMap(({ commands }) => commands),
      unverified: parts.some(({ unverified }) => unverified),
    };
  });
  const problems = plan.problems.map(({ byHand, ...problem }): Problem => {
    const ivm = target.kind === 'system' && target.declared.ivm;
    if (!byHand || !ivm) return problem;
    const commands = connector.ivm(ivm).consoleCommands(byHand, observation.machine ?? {});
    return { ...problem, remedy: `${problem.remedy} ${commands.join('; ')}` };
  });
  return { ...plan, steps, problems };
}

/** A device's failure as a problem. Any other error is our own fault, and is thrown on. */
export function deviceProblem(error: unknown): Problem {
  if (!(error instanceof DeviceError)) throw error;
  const remedy = 'Nothing is assumed about this machine; "lparform doctor" tries each read.';
  return { code: 'device-error', path: [], message: error.message, remedy };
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

function whatMoved({ serial, steps: approved }: Approval, plan: Plan): string {
  if (serial !== undefined && plan.serial !== undefined && !sameSerial(serial, plan.serial)) {
    return ` It was made for machine ${serial}, and the address now leads to ${plan.serial}.`;
  }
  if (!approved) return list('It would now', plan.steps) || ' Nothing is left to do.';
  const without = (a: NonNullable<Approval['steps']>, b: NonNullable<Approval['steps']>): typeof a =>
    a.filter(({ summary }) => !b.some((other) => other.summary === summary));
  const moved =
    list('No longer planned', without(approved, plan.steps)) + list('Now planned', without(plan.steps, approved));
  return moved || ' Its steps read the same, but their values, order or hazards differ.';
}

/** The refusal of a plan that is not the one that was approved. */
export function stalePlan(message: string): Problem {
  return { code: 'stale-plan', path: [], message, remedy: 'Nothing was changed. Plan again and review the new plan.' };
}

export function staleProblem(approval: Approval, plan: Plan): Problem | undefined {
  if (approval.fingerprint === plan.fingerprint) return undefined;
  const message = `The plan is stale: the machine or the declaration has changed since it was made.${whatMoved(approval, plan)}`;
  return stalePlan(message);
}

/** Problems for `plan` where one of `others` claims the same object of the same machine. */
export function claimConflicts(plan: Plan, others: readonly Plan[]): Problem[] {
  const { serial, kind, claims } = plan;
  return others
    .filter(
      (other) => other !== plan && other.kind === kind && serial && other.serial && sameSerial(serial, other.serial),
    )
    .flatMap((other) => {
      const theirs = new Set(other.claims.map(({ object }) => object));
      return claims
        .filter(({ object }) => theirs.has(object))
        .map(({ object, path }): Problem => {
          const message = `"${other.name}" also claims ${object} of machine ${serial}.`;
          return { code: 'claimed-twice', path, message, remedy: 'Declare each object in one place.' };
        });
    });
}
