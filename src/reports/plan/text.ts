import { type Change, type Plan, placeOf, type Step } from '../../model/plan';
import { problemLines } from '../problems';
import { type Colors, plain } from '../terminal';
import { titleOf } from '../words';
import { CONTINUES, capacityWords, changeWords, headlineOf, UNVERIFIED, verdictOf } from './summary';

const WIDTH = 96;

/** Breaks a long value between its fields. */
function wrapped(line: string): string[] {
  const lines: string[] = [];
  for (const piece of line.split(/(?<=,) (?=\w+: )/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + piece.length < WIDTH) lines[lines.length - 1] = `${last} ${piece}`;
    else lines.push(last === undefined ? piece : `    ${piece}`);
  }
  return lines;
}

function changeLine(change: Change, colors: Colors): string {
  const { path, before, after } = changeWords(change);
  if (change.before === undefined) return `${colors.green('+')} ${plain(`${path}: ${after}`)}`;
  if (change.after === undefined) return `${colors.red('-')} ${plain(`${path}: ${before}`)}`;
  return `${colors.yellow('~')} ${plain(`${path}: ${before} -> ${after}`)}`;
}

function stepLines(step: Step, number: string, colors: Colors, withCommands: boolean): string[] {
  const details = [
    ...step.changes.flatMap((change) => wrapped(changeLine(change, colors))),
    ...step.hazards.map(({ kind, message, allowed }) => {
      const label = allowed ? colors.yellow(`! ${kind} (allowed):`) : colors.red(`! ${kind} (NOT ALLOWED):`);
      return `${label} ${plain(message)}`;
    }),
    ...(withCommands ? step.commands.map((command) => colors.dim(`$ ${plain(command)}`)) : []),
  ];
  const mark = step.unverified ? ` ${colors.yellow('[unverified]')}` : '';
  const indent = ' '.repeat(number.length + 4);
  return [`  ${number}. ${plain(step.summary)}${mark}`, ...details.map((line) => `${indent}${line}`)];
}

function machineLines(plan: Plan, colors: Colors, withCommands: boolean): string[] {
  const { steps, serial } = plan;
  const width = String(steps.length).length;
  const capacity = plan.capacity.map((line) => {
    const [before, after, total] = capacityWords(line);
    return plain(`  Free ${line.resource}: ${before === after ? after : `${before} -> ${after}`} of ${total}`);
  });
  return [
    `${colors.bold(plain(titleOf(plan)))}${serial ? ` (${plain(serial)})` : ''}: ${headlineOf(plan)}`,
    ...steps.flatMap((step, index) => stepLines(step, String(index + 1).padStart(width), colors, withCommands)),
    ...(plan.continues ? [`  ${CONTINUES}`] : []),
    ...(steps.length > 0 ? capacity : []),
    ...plan.notes.map((note) => `  Note: ${plain(note)}`),
    ...problemLines(plan, placeOf(plan), colors),
  ];
}

export function planText(plans: readonly Plan[], colors: Colors, withCommands = false): string {
  const machines = plans.map((plan) => machineLines(plan, colors, withCommands));
  // Machines with nothing to say stand on adjacent lines.
  const lines = machines.flatMap((block, index) =>
    block.length === 1 && machines[index + 1]?.length === 1 ? block : [...block, ''],
  );
  if (plans.some(({ steps }) => steps.some(({ unverified }) => unverified))) lines.push(UNVERIFIED);
  return `${[...lines, colors.bold(verdictOf(plans))].join('\n')}\n`;
}
