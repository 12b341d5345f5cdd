import { factsOf } from '../../model/actions';
import { HAZARD_KINDS, type Hazard } from '../../model/hazards';
import { formatPath } from '../../model/path';
import type { CapacityLine, Change, Plan } from '../../model/plan';
import { count, showValue } from '../words';

// Wording that the text and Markdown forms of a plan share. Nothing here is escaped.

export const CONTINUES =
  'The rest is not yet known: the blade is off. Once it is up, the rest is planned and run under the same allowances.';
export const UNVERIFIED = 'Unverified: the syntax of such a step is inferred, or the device cannot check its input.';

export const isRunnable = ({ steps, problems }: Plan): boolean => steps.length > 0 && problems.length === 0;

/** The gravest first. */
export function hazardsOf(plans: readonly Plan[]): { readonly plan: Plan; readonly hazard: Hazard }[] {
  return plans
    .flatMap((plan) => plan.steps.flatMap(({ hazards }) => hazards.map((hazard) => ({ plan, hazard }))))
    .sort((a, b) => HAZARD_KINDS.indexOf(a.hazard.kind) - HAZARD_KINDS.indexOf(b.hazard.kind));
}

/** One line, made of counts and our own words only. */
export function verdictOf(plans: readonly Plan[]): string {
  const total = (part: 'steps' | 'problems' | 'warnings'): number =>
    plans.flatMap((plan): readonly unknown[] => plan[part]).length;
  const machines = (part: 'steps' | 'problems'): string =>
    count(plans.filter((plan) => plan[part].length > 0).length, 'machine');
  const kinds = hazardsOf(plans).map(({ hazard }) => hazard.kind);
  const tally = [...new Set(kinds)].map((kind) => `${kinds.filter((other) => other === kind).length} ${kind}`);
  const hazards = kinds.length === 0 ? 'no hazards' : `${count(kinds.length, 'hazard')} (${tally.join(', ')})`;
  const removals = plans.flatMap(({ steps }) => steps.filter((step) => factsOf(step).removes)).length;
  const removed = removals > 0 ? `${count(removals, 'removal')}, ` : '';
  const isBlocked = total('problems') > 0;
  return [
    isBlocked && `Blocked: ${count(total('problems'), 'problem')} on ${machines('problems')}.`,
    total('steps') > 0 && `Plan: ${count(total('steps'), 'step')} on ${machines('steps')}, ${removed}${hazards}.`,
    total('steps') === 0 && !isBlocked && 'No changes.',
    plans.some(({ continues }) => continues) && 'More steps follow that are not yet known.',
    total('warnings') > 0 && `${count(total('warnings'), 'warning')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function headlineOf({ steps, problems }: Plan): string {
  const planned = count(steps.length, 'step');
  if (problems.length === 0) return steps.length > 0 ? planned : 'no changes';
  return `${count(problems.length, 'problem')}, so ${steps.length > 0 ? `its ${planned} will not run` : 'nothing will run'}`;
}

export function changeWords({ path, before, after }: Change): { path: string; before: string; after: string } {
  return { path: formatPath(path), before: showValue(before), after: showValue(after) };
}

export function capacityWords({ unit, total, freeBefore, freeAfter }: CapacityLine): [string, string, string] {
  return [`${freeBefore} ${unit}`, `${freeAfter} ${unit}`, `${total} ${unit}`];
}
