import { type Colors, plain } from '../terminal';
import { titleOf } from '../words';
import { type Drift, detailOf, fieldOf, headlineOf, kindWords, statusOf, verdictOf } from './drift';

const LABEL_WIDTH = 'not checked'.length;

export function driftText(drift: Drift, colors: Colors): string {
  const paint = { 'not-checked': colors.red, drift: colors.yellow, none: colors.dim };
  const lines = drift.machines.flatMap((machine) => [
    `${colors.bold(plain(titleOf(machine)))}${machine.serial ? ` (${plain(machine.serial)})` : ''}: ${headlineOf(machine)}`,
    ...machine.findings.map((finding) => {
      const label = paint[statusOf(finding.kind, drift.strict)](kindWords(finding.kind).padEnd(LABEL_WIDTH));
      return `  ${label}  ${plain([fieldOf(finding), detailOf(finding)].filter(Boolean).join(': '))}`;
    }),
  ]);
  return `${[...lines, '', colors.bold(verdictOf(drift))].join('\n')}\n`;
}
