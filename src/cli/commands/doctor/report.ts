import type { CommandRecord } from '../../../adapters/ssh/session';
import { addressOf } from '../../../model/spec/connection';
import type { Check, Examination } from './examine';
import type { Visit } from './visits';

type Result = Visit & Examination;

const LABELS: Record<Check['status'], string> = {
  ok: 'ok',
  failed: 'FAILED',
  absent: 'absent',
  'not tried': 'not tried',
};
const MARGIN = ' '.repeat(13);
const WIDTH = 100;

const isOff = ({ stopped, access }: Result): boolean =>
  stopped && access.some(({ name, status }) => name === 'reachability' && status === 'failed');

export const hasFault = (result: Result): boolean =>
  !isOff(result) && [...result.access, ...result.reads].some(({ status }) => status === 'failed');

function entry(label: string, checks: readonly Check[]): string[] {
  const lines: string[] = [];
  for (const { name } of checks) {
    const last = lines.pop();
    if (last === undefined) lines.push(`  ${label}`.padEnd(MARGIN.length) + name);
    else lines.push(...(last.length + name.length < WIDTH ? [`${last}, ${name}`] : [`${last},`, MARGIN + name]));
  }
  return [...lines, ...(checks[0]?.detail?.split('\n') ?? []).map((line) => `${MARGIN}  ${line}`)];
}

function resultLines(result: Result): string[] {
  const title = `${result.place}: ${result.kind} at ${addressOf(result.connection)}`;
  if (isOff(result)) return [title, '  It does not answer, and is declared to be stopped.'];
  const understood = result.reads.filter(({ status }) => status === 'ok');
  // Checks with one outcome share a line, so that one cause is told once.
  const groups = new Map<string, Check[]>();
  for (const check of [...result.access, ...result.reads.filter(({ status }) => status !== 'ok')]) {
    const key = `${check.status} ${check.detail}`;
    groups.set(key, [...(groups.get(key) ?? []), check]);
  }
  const outcomes = [...groups.values()].flatMap((checks) => entry(LABELS[checks[0]?.status ?? 'ok'], checks));
  return [title, ...outcomes, ...entry('understood', understood)];
}

export function renderReport(results: readonly Result[]): string {
  const reads = results.flatMap((result) => result.reads);
  const understood = reads.filter(({ status }) => status === 'ok').length;
  const faults = results.filter(hasFault).length;
  const verdict =
    `${results.length - faults} of ${results.length} connections passed, and ${understood} of ${reads.length} reads ` +
    'were understood. Nothing was changed.';
  return `${[...results.map((result) => resultLines(result).join('\n')), verdict].join('\n\n')}\n`;
}

/** Device by device, each in the order of its commands. */
export function renderTranscript(report: string, records: readonly CommandRecord[]): string {
  const exchanges = records
    .toSorted((a, b) => a.address.localeCompare(b.address))
    .map(({ address, command, result, error }) => {
      const outcome = result ? `status ${result.status ?? 'not sent'}` : `error: ${error}`;
      const stderr = result?.stderr ? `--- standard error\n${result.stderr}` : '';
      return `=== ${address}\n$ ${command}\n${result?.stdout ?? ''}${stderr}--- ${outcome}\n`;
    });
  const preface = 'lparform doctor. Secrets, addresses and serial numbers are replaced; other names are not.\n';
  return [preface, report, ...exchanges].join('\n');
}
