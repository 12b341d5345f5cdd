import type { Finding, Json } from '../../model/plan';
import { fitted, paragraphs, escapeMarkdown as safe, table } from '../markdown';
import { count, showValue, titleOf } from '../words';
import { type Drift, fieldOf, headlineOf, kindWords, type MachineDrift, verdictOf } from './drift';

/** In the order in which they are dropped to fit. */
const DETAILS = [
  'names of matching machines',
  'unmanaged objects',
  'values',
  'findings',
  'the list of machines',
] as const;

type Shows = (detail: (typeof DETAILS)[number]) => boolean;

function findingTable(findings: readonly Finding[], withValues: boolean): string {
  const withReasons = withValues && findings.some(({ reason }) => reason);
  const value = (given: Json | undefined): string => (given === undefined ? '' : showValue(given));
  const head = [
    'Finding',
    'Field',
    ...(withValues ? ['Declared', 'Observed'] : []),
    ...(withReasons ? ['Reason'] : []),
  ];
  const rows = findings.map((finding) =>
    [kindWords(finding.kind), fieldOf(finding), value(finding.declared), value(finding.observed), finding.reason ?? '']
      .slice(0, head.length)
      .map(safe),
  );
  return table(head, rows);
}

function machineSection(machine: MachineDrift, shows: Shows): string {
  const findings = machine.findings.filter(({ kind }) =>
    shows(kind === 'unmanaged' ? 'unmanaged objects' : 'findings'),
  );
  return paragraphs([
    `### ${safe(titleOf(machine))}: ${headlineOf(machine)}`,
    findings.length > 0 && findingTable(findings, shows('values')),
  ]);
}

export function driftMarkdown(drift: Drift, limit: number): string {
  const matching = drift.machines.filter(({ findings }) => findings.length === 0).map(({ name }) => safe(name));
  const differing = drift.machines.filter(({ findings }) => findings.length > 0);
  return fitted(limit, DETAILS, 'The verdict and its words', (shows) =>
    paragraphs([
      `**${verdictOf(drift)}**`,
      ...(shows('the list of machines') ? differing.map((machine) => machineSection(machine, shows)) : []),
      matching.length > 0 &&
        `As declared: ${shows('names of matching machines') ? matching.join(', ') : count(matching.length, 'machine')}.`,
    ]),
  );
}
