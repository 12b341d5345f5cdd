import { plain } from '../terminal';
import { type Drift, type MachineDrift, statusOf, tally } from './drift';

const quoted = (value: string): string => `"${plain(value).replace(/[\\"]/g, '\\$&')}"`;
const labelsOf = ({ kind, name }: MachineDrift): string => `machine=${quoted(name)},type="${kind}"`;

function gauge(name: string, help: string, samples: readonly string[]): string[] {
  return [`# HELP ${name} ${help}`, `# TYPE ${name} gauge`, ...samples.map((sample) => `${name}${sample}`)];
}

/** Every series is there even at zero, so that an alert ends when its cause does. */
export function driftPrometheus({ machines, strict }: Drift, now: Date): string {
  const hasDrift = ({ findings }: MachineDrift): boolean =>
    findings.some(({ kind }) => statusOf(kind, strict) === 'drift');
  const lines = [
    ...gauge(
      'lparform_drift',
      'Whether the machine differs from its declaration.',
      machines.map((machine) => `{${labelsOf(machine)}} ${Number(hasDrift(machine))}`),
    ),
    ...gauge(
      'lparform_drift_checked',
      'Whether all that is declared for the machine could be checked.',
      machines.map((machine) => `{${labelsOf(machine)}} ${Number(machine.status !== 'not-checked')}`),
    ),
    ...gauge(
      'lparform_drift_findings',
      'Findings on the machine, by kind.',
      machines.flatMap((machine) =>
        tally(machine.findings).map(([kind, number]) => `{${labelsOf(machine)},kind="${kind}"} ${number}`),
      ),
    ),
    ...gauge('lparform_drift_last_run_timestamp_seconds', 'When the check ended.', [
      ` ${Math.floor(now.getTime() / 1000)}`,
    ]),
  ];
  return `${lines.join('\n')}\n`;
}
