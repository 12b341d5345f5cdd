import type { Connector } from '../model/devices';
import { DeviceError } from '../model/errors';
import type { Observation, Plan, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { managerOf } from '../model/spec/system';
import { sameSerial } from '../model/units';
import { Veil } from '../model/veil';
import { plan as planTarget } from '../planner';
import { Locked } from './lease/keeper';
import { DeviceTasks } from './run/device-tasks';

/** The planner's plan, with the commands that the devices would be sent, in words that keep hidden values out. */
export function describedPlan(connector: Connector, target: Target, observation: Observation): Plan {
  const plan = planTarget(target, observation);
  const devices = new DeviceTasks(connector, target, observation);
  const steps = plan.steps.map((step) => {
    const parts = [step.work, ...(step.fallback ? [step.fallback] : [])].map((work) => devices.describe(work));
    return {
      ...step,
      commands: parts.flatMap(({ commands }) => commands),
      unverified: parts.some(({ unverified }) => unverified),
    };
  });
  const problems = plan.problems.map(({ byHand, ...problem }): Problem => {
    const manager = target.kind === 'system' && managerOf(target.declared);
    if (!byHand || !manager) return problem;
    const commands = connector.manager(manager).consoleCommands(byHand, observation.machine ?? {});
    return { ...problem, remedy: `${problem.remedy} ${commands.join('; ')}` };
  });
  return new Veil(target).words({ ...plan, steps, problems });
}

/** A device's failure, or a wait for its lease in vain, as a problem. Any other error is our own fault, and is thrown on. */
export function deviceProblem(error: unknown): Problem {
  if (error instanceof Locked) return error.problem;
  if (!(error instanceof DeviceError)) throw error;
  const remedy = 'Nothing is assumed about this machine; "lparform doctor" tries each read.';
  return { code: 'device-error', path: [], message: error.message, remedy };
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
          const remedy = 'Declare each object in one place. If a Terraform resource was renamed, add a "moved" block.';
          return { code: 'claimed-twice', path, message, remedy };
        });
    });
}
