import { type Change, type Plan, placeOf, type Step } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { codeBlock, fitted, folded, paragraphs, escapeMarkdown as safe, table } from '../markdown';
import { reportedProblem, type SourceProblem } from '../problems';
import { plain } from '../terminal';
import { count, titleOf } from '../words';
import { CONTINUES, capacityWords, changeWords, hazardsOf, headlineOf, UNVERIFIED, verdictOf } from './summary';

/** In the order in which they are dropped to fit. */
const DETAILS = [
  'commands',
  'names of unchanged machines',
  'notes',
  'capacity',
  'values before and after',
  'warnings',
  'steps',
  'the wording of problems',
  'problems and the list of machines',
  'the wording of hazards',
] as const;

type Shows = (detail: (typeof DETAILS)[number]) => boolean;

function hazardSection(plans: readonly Plan[], shows: Shows): string | false {
  const hazards = hazardsOf(plans);
  if (hazards.length === 0) return false;
  if (shows('the wording of hazards')) {
    const rows = hazards.map(({ plan, hazard: { kind, subject, message, allowed } }) => [
      `**${kind}**`,
      safe(plan.name),
      safe(subject),
      safe(message),
      allowed ? 'yes' : '**no**',
    ]);
    return paragraphs(['### Hazards', table(['Hazard', 'Machine', 'Object', 'What happens', 'Allowed'], rows)]);
  }
  const groups = new Map<string, Set<string>>();
  for (const { plan, hazard } of hazards) {
    const label = `**${hazard.kind}**${hazard.allowed ? '' : ' (not allowed)'} on ${safe(plan.name)}`;
    groups.set(label, (groups.get(label) ?? new Set()).add(safe(hazard.subject)));
  }
  const items = [...groups].map(([label, subjects]) => `- ${label}: ${[...subjects].join(', ')}`);
  return paragraphs(['### Hazards', items.join('\n')]);
}

function problemItem(label: string, problem: Problem, plan: Plan, withWording: boolean): string {
  const { code, path, message, remedy } = reportedProblem(problem, placeOf(plan));
  return `- ${label} \`${code}\` at ${safe(path)}${withWording ? `: ${safe(`${message} ${remedy}`)}` : ''}`;
}

function problemSection(plans: readonly Plan[], shows: Shows): string | false {
  const items = plans.flatMap((plan) =>
    plan.problems.map((problem) => problemItem('Problem', problem, plan, shows('the wording of problems'))),
  );
  return items.length > 0 && paragraphs(['### Problems', items.join('\n')]);
}

function changeItem(change: Change): string {
  const { path, before, after } = changeWords(change);
  if (change.before === undefined) return `${safe(path)}: _new_ ${safe(after)}`;
  if (change.after === undefined) return `${safe(path)}: **removed**, was ${safe(before)}`;
  return `${safe(path)}: ${safe(before)} → **${safe(after)}**`;
}

/** A list, since a table squeezes the step into a narrow column as soon as one value is long. */
function stepList(steps: readonly Step[], withValues: boolean): string {
  const lines = steps.flatMap(({ summary, hazards, unverified, changes }, index) => {
    const marks = [...new Set(hazards.map(({ kind }) => `**(${kind})**`)), ...(unverified ? ['_(unverified)_'] : [])];
    const number = `${index + 1}. `;
    const values = withValues ? changes.map((change) => `${' '.repeat(number.length)}- ${changeItem(change)}`) : [];
    return [`${number}${[safe(summary), ...marks].join(' ')}`, ...values];
  });
  return lines.join('\n');
}

function commandList(steps: readonly Step[]): string {
  const lines = steps.flatMap(({ summary, commands }, index) => [`# ${index + 1}. ${plain(summary)}`, ...commands]);
  return folded('Commands', codeBlock(lines.join('\n'), 'sh'));
}

function machineSection(plan: Plan, shows: Shows): string {
  const { steps, serial } = plan;
  const changes = steps.length > 0;
  const capacity = plan.capacity.map((line) => [safe(line.resource), ...capacityWords(line)]);
  const remarks = [
    ...(shows('warnings') ? plan.warnings.map((warning) => problemItem('Warning', warning, plan, true)) : []),
    ...(shows('notes') ? plan.notes.map((note) => `- Note: ${safe(note)}`) : []),
  ];
  return paragraphs([
    `### ${safe(titleOf(plan))}${serial ? ` (${safe(serial)})` : ''}: ${headlineOf(plan)}`,
    changes && shows('steps') && stepList(steps, shows('values before and after')),
    plan.continues && `**${CONTINUES}**`,
    changes &&
      capacity.length > 0 &&
      shows('capacity') &&
      table(['Capacity', 'Free before', 'Free after', 'Total'], capacity),
    remarks.join('\n'),
    changes && shows('commands') && commandList(steps),
  ]);
}

/** A comment for a pull request, of at most `limit` characters. `notes` are about the source as a whole. */
export function planMarkdown(plans: readonly Plan[], limit: number, notes: readonly string[] = []): string {
  const isQuiet = (plan: Plan): boolean =>
    [plan.steps, plan.problems, plan.warnings, plan.notes].every(({ length }) => length === 0);
  const quiet = plans.filter(isQuiet).map(({ name }) => safe(name));
  const eventful = plans.filter((plan) => !isQuiet(plan));
  const isUnverified = plans.some(({ steps }) => steps.some(({ unverified }) => unverified));
  return fitted(limit, DETAILS, 'The hazards', (shows) =>
    paragraphs([
      `**${verdictOf(plans)}**`,
      hazardSection(plans, shows),
      ...(shows('problems and the list of machines')
        ? [problemSection(plans, shows), ...eventful.map((plan) => machineSection(plan, shows))]
        : []),
      quiet.length > 0 &&
        `Unchanged: ${shows('names of unchanged machines') ? quiet.join(', ') : count(quiet.length, 'machine')}.`,
      isUnverified && shows('steps') && `_${UNVERIFIED}_`,
      ...(shows('warnings') ? notes.map((note) => `Note: ${safe(note)}`) : []),
    ]),
  );
}

/** A source that is not valid still gets a comment, so that the last good preview does not stay up. */
export function invalidMarkdown(problems: readonly SourceProblem[], limit: number): string {
  const items = problems.map(
    ({ code, location = '', path, message, remedy }) =>
      `- Problem \`${code}\` at ${safe(`${location} ${path}`.trim())}: ${safe(`${message} ${remedy}`)}`,
  );
  return fitted(limit, ['the list of problems'], 'The verdict and its words', (shows) =>
    paragraphs([
      `**Blocked: the source has ${count(problems.length, 'problem')}, so no machine was read.**`,
      shows('the list of problems') && items.join('\n'),
    ]),
  );
}
