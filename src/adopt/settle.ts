import type { Note } from '../model/adoption';
import { UserError } from '../model/errors';
import { type Path, setValueAt, startsWith, valueAt } from '../model/path';
import type { Finding, Json, Observation, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { showValue } from '../model/show';
import { validateChassis, validateSystem } from '../model/spec/validate';
import { plan } from '../planner';

// The validator and the planner have the last word on an import. Whatever either objects to is taken out of the
// declaration and listed, so the first plan is empty on machines that nobody foresaw, too.

/** A list is declared whole or not at all, and a field that is absent takes its object with it. */
function removable(declared: object, path: Path): Path {
  const index = path.findIndex((key) => typeof key === 'number');
  const field = index < 0 ? path : path.slice(0, index);
  return field.length === 0 || valueAt(declared, field) !== undefined ? field : removable(declared, field.slice(0, -1));
}

function explain({ kind, declared, observed, reason }: Finding): string {
  if (kind === 'changed' && reason) return reason;
  const [next, now] = [showValue(declared), showValue(observed)];
  if (kind !== 'pending') return `The machine has ${now} as well as ${next}.`;
  return (
    `A change from ${now} to ${next} is pending, and either value would give the first plan a step. ` +
    'Restart the partition or take the change back, then import again.'
  );
}

function objection(target: Target, observation: Observation): Note | undefined {
  const fromProblem = (problem: Problem | undefined): Note | undefined =>
    problem && { path: problem.path, text: problem.message };
  const invalid = (target.kind === 'system' ? validateSystem : validateChassis)(target.declared);
  if (invalid.length > 0) return fromProblem(invalid[0]);
  const { problems, findings, steps } = plan(target, observation);
  const finding = findings.find(({ kind }) => ['changed', 'missing', 'pending'].includes(kind));
  const [step] = steps;
  return (
    (finding && { path: finding.path, text: explain(finding) }) ??
    fromProblem(problems[0]) ??
    (step && { path: step.changes[0]?.path ?? [], text: `It would lead to the step "${step.summary}".` })
  );
}

/** Takes out of `target.declared` what keeps its plan from being empty, and says what that was. */
export function settle(target: Target, observation: Observation): Note[] {
  const original = structuredClone(target.declared);
  let reasons: Note[] = [];
  for (let found = objection(target, observation); found; found = objection(target, observation)) {
    const path = removable(target.declared, found.path);
    if (path.length === 0) throw new UserError(found.text);
    // An object that goes for want of a field goes for the reason that the field went.
    const lacksField = valueAt(target.declared, found.path) === undefined;
    const cause = lacksField ? reasons.findLast((reason) => startsWith(reason.path, path)) : undefined;
    reasons = reasons.filter((reason) => !startsWith(reason.path, path));
    reasons.push({ path, text: cause ? `${cause.path.at(-1)}: ${cause.text}` : found.text });
    setValueAt(target.declared, path, undefined);
  }
  return reasons.map(({ path, text }) => ({
    path,
    text: `Not declared. ${text} As found: ${showValue(valueAt(original, path) as Json)}`,
  }));
}
