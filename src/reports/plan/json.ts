import { formatPath } from '../../model/path';
import { type Plan, placeOf } from '../../model/plan';
import { PLAN_VERSION, type SavedMachine, type SavedPlan } from '../../model/saved-plan';
import { reportedProblem, type SourceProblem } from '../problems';
import { byKind } from '../words';

function savedMachine(plan: Plan): SavedMachine {
  const place = placeOf(plan);
  return {
    serial: plan.serial,
    fingerprint: plan.fingerprint,
    steps: plan.steps.map(({ id, action, target, summary, hazards, after, commands, changes, unverified }) => ({
      id,
      action,
      target,
      summary,
      hazards: [...new Set(hazards.map(({ kind }) => kind))],
      hazard_details: hazards.map(({ kind, subject, victims, message, allowed }) => ({
        kind,
        subject,
        victims: victims.map(({ name }) => name),
        message,
        allowed,
      })),
      after: [...after],
      commands: [...commands],
      changes: changes.map(({ path, ...values }) => ({ path: formatPath([...place, ...path]), ...values })),
      unverified,
    })),
    problems: plan.problems.map((problem) => reportedProblem(problem, place)),
    warnings: plan.warnings.map((warning) => reportedProblem(warning, place)),
    notes: [...plan.notes],
    capacity: plan.capacity.map(({ resource, unit, total, freeBefore, freeAfter }) => ({
      resource,
      unit,
      total,
      free_before: freeBefore,
      free_after: freeAfter,
    })),
    continues: plan.continues,
  };
}

export function planJson(plans: readonly Plan[], flags: readonly string[]): SavedPlan {
  return { version: PLAN_VERSION, ...byKind(plans, savedMachine), problems: [], flags: [...flags] };
}

/** The same shape for a source that is not valid. Only machines that have a problem appear. */
export function invalidPlanJson(found: readonly SourceProblem[]): SavedPlan {
  const sections = { systems: new Map<string, SavedMachine>(), chassis: new Map<string, SavedMachine>() };
  const problems: SavedPlan['problems'] = [];
  for (const { place, ...problem } of found) {
    const [section, name] = place;
    if ((section === 'systems' || section === 'chassis') && typeof name === 'string') {
      const nothing = {
        fingerprint: '',
        steps: [],
        problems: [],
        warnings: [],
        notes: [],
        capacity: [],
        continues: false,
      };
      const machine: SavedMachine = sections[section].get(name) ?? nothing;
      sections[section].set(name, machine);
      machine.problems.push(problem);
    } else problems.push(problem);
  }
  const [systems, chassis] = [Object.fromEntries(sections.systems), Object.fromEntries(sections.chassis)];
  return { version: PLAN_VERSION, systems, chassis, problems, flags: [] };
}
