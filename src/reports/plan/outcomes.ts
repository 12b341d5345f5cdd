import { type Outcome, placeOf, type Step } from '../../model/plan';
import { problemLines } from '../problems';
import { type Colors, plain, plainLines } from '../terminal';
import { count, titleOf } from '../words';

function headline({ status, done }: Outcome): string {
  const ran = done.length > 0 ? `${count(done.length, 'step')} done` : 'no changes';
  return {
    converged: `converged, ${ran}`,
    unchecked: `${ran}, but not everything could be checked`,
    refused: 'refused, nothing was changed',
    'held-back': 'held back, nothing was changed',
    failed: 'FAILED',
    interrupted: 'interrupted',
  }[status];
}

function machineLines(outcome: Outcome, colors: Colors): string[] {
  const { status, done, failed, restored, remaining } = outcome;
  const list = (label: string, steps: readonly Step[]): string[] =>
    steps.length === 0 ? [] : [`  ${label}:`, ...steps.map(({ summary }) => `    ${plain(summary)}`)];
  const failures = failed.flatMap(({ step, error }) => [
    `    ${plain(step.summary)}`,
    `      ${plainLines(error, '      ')}`,
  ]);
  const paint = status === 'converged' ? colors.green : colors.red;
  const isHalfway = status === 'failed' || status === 'interrupted';
  return [
    `${colors.bold(plain(titleOf(outcome)))}: ${paint(headline(outcome))}`,
    ...(isHalfway && done.length === 0 ? ['  Done: nothing'] : list('Done', isHalfway ? done : [])),
    ...(failures.length > 0 ? [`  ${colors.red('Failed:')}`, ...failures] : []),
    ...list('Restored', restored),
    ...list('Remaining', status === 'refused' ? [] : remaining),
    ...problemLines(outcome, placeOf(outcome), colors),
  ];
}

/** What an apply did, machine by machine. */
export function outcomesText(outcomes: readonly Outcome[], colors: Colors): string {
  const steps = count(outcomes.flatMap(({ done }) => done).length, 'step');
  const converged = outcomes.filter(({ status }) => status === 'converged').length;
  const verdict =
    converged === outcomes.length
      ? `Apply complete: ${steps} done, ${count(converged, 'machine')} converged.`
      : `Apply incomplete: ${steps} done, ${converged} of ${count(outcomes.length, 'machine')} converged. ` +
        'The next plan starts from what is on the machines.';
  return `${[...outcomes.flatMap((outcome) => machineLines(outcome, colors)), '', colors.bold(verdict)].join('\n')}\n`;
}
