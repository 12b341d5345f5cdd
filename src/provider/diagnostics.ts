import { DeviceError, messageOf, UserError } from '../model/errors';
import { formatPath } from '../model/path';
import type { Outcome, Plan, Step } from '../model/plan';
import { describeProblem, type Problem } from '../model/problems';
import type { Diagnostic } from './wire/plugin';

// Terraform folds warnings with one summary together, so each summary names its machine and its place.

export const error = (summary: string, detail: string): Diagnostic => ({ severity: 'error', summary, detail });
export const warning = (summary: string, detail: string): Diagnostic => ({ severity: 'warning', summary, detail });

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Indented, because Terraform reflows every other line. */
const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`${title}:\n${lines.map((line) => `  ${line.replaceAll('\n', '\n    ')}`).join('\n')}`] : [];

const summaries = (steps: readonly Step[]): string[] => steps.map(({ summary }) => summary);

export function fromProblems(
  name: string,
  problems: readonly Problem[],
  severity: Diagnostic['severity'] = 'error',
): Diagnostic[] {
  return problems.map(({ code, path, message, remedy }) => ({
    severity,
    summary: `${[name, formatPath(path)].filter(Boolean).join(': ')} [${code}]`,
    detail: `${message} ${remedy}`,
    path,
  }));
}

/** Terraform applies only a difference. So that it too fails while a partition is not back, the look is shown as a step. */
export function stepLines({ steps, continues, warnings }: Plan): string[] {
  const lines = steps.map(({ summary, unverified }) => `${summary}${unverified ? ' (unverified)' : ''}`);
  if (lines.length === 0 && warnings.some(({ code }) => code === 'not-back'))
    lines.push('Check that what an earlier apply left down runs again');
  const rest = 'Plan and run the rest, which is not known while the blade is off, under the same allowances';
  return [...lines, ...(continues ? [rest] : [])].map((line, index) => `${index + 1}. ${line}`);
}

export function hazardLines({ steps }: Plan): string[] {
  const hazards = steps.flatMap((step) => step.hazards);
  return [...new Set(hazards.map(({ kind, subject, message }) => `${kind}:${subject}: ${message}`))];
}

function notice(summary: string, title: string, lines: readonly string[]): Diagnostic[] {
  return section(title, lines).map((detail) => warning(summary, detail));
}

export function planDiagnostics(plan: Plan): Diagnostic[] {
  return [
    ...fromProblems(plan.name, plan.problems),
    ...notice(`${plan.name}: this plan has hazards`, 'At stake', hazardLines(plan)),
    ...fromProblems(plan.name, plan.warnings, 'warning'),
  ];
}

export const planNotes = (plan: Plan): Diagnostic[] => notice(`${plan.name}: notes on this plan`, 'Notes', plan.notes);

/** A destroy has no attributes to show its steps in. */
export const destroySteps = (plan: Plan): Diagnostic[] =>
  notice(`${plan.name}: what this destroy does`, 'Steps', stepLines(plan));

const ENDINGS: Partial<Record<Outcome['status'], string>> = {
  refused: 'the apply was refused, and nothing was changed',
  failed: 'the apply failed',
  interrupted: 'the apply was interrupted',
  'held-back': 'held back because another machine failed first, so nothing was changed',
};

const UNTRACKED =
  'Terraform does not track what this apply made until an apply succeeds, so "terraform destroy" would leave it on ' +
  'the machine. The next apply adopts it. To be rid of it, apply first and then destroy, or use "lparform apply --prune".';

/** `untracked` is given when the state cannot record what was made, and has as much of that as is known. */
export function outcomeDiagnostics(outcome: Outcome, untracked?: readonly string[]): Diagnostic[] {
  const warnings = fromProblems(outcome.name, outcome.warnings, 'warning');
  const ending = ENDINGS[outcome.status];
  if (!ending) return warnings;
  const problems = outcome.problems.map((problem) => describeProblem(problem));
  const failures = outcome.failed.map((failure) => `${failure.step.summary}: ${failure.error}`);
  const sections = [
    ...section('Done', summaries(outcome.done)),
    ...section('Failed', failures),
    ...section('Why', problems),
    ...section('Put back', summaries(outcome.restored)),
    ...section('Remaining', summaries(outcome.remaining)),
    ...(untracked ? [...section('Not tracked', untracked), UNTRACKED] : []),
    'Plan again: the next plan starts from what is on the machine.',
  ];
  return [error(`${outcome.name}: ${ending}`, sections.join('\n\n')), ...warnings];
}

export function explain(thrown: unknown): Diagnostic {
  if (thrown instanceof DeviceError) return error('A device could not be read [device-error]', thrown.message);
  if (thrown instanceof UserError) return error('lparform cannot go on', thrown.message);
  return error('A fault in the lparform provider', `${messageOf(thrown)}\n\nThis is a bug: please report it.`);
}
