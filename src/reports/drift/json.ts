import { type Static, Type } from '@sinclair/typebox';
import { formatPath } from '../../model/path';
import { type Json, placeOf } from '../../model/plan';
import { ANY_NAME, ReportedProblem } from '../../model/saved-plan';
import { choice, flag, map } from '../../model/spec/fields';
import type { SourceProblem } from '../problems';
import { byKind } from '../words';
import { type Drift, FINDING_KINDS, STATUSES, tally } from './drift';

const DRIFT_VERSION = 1;

const status = choice('"not-checked" outranks "drift", which outranks "none".', STATUSES);

const Machine = Type.Object({
  serial: Type.Optional(Type.String({ description: 'Absent when the machine could not be read.' })),
  status,
  findings: Type.Array(
    Type.Object({
      kind: choice('"unmet" is an expectation; "unmanaged" is on the machine and not declared.', FINDING_KINDS),
      path: Type.String({ description: 'The place in the spec, such as systems.blade3.partitions.web.memory_mb.' }),
      declared: Type.Optional(Type.Unsafe<Json>({ description: 'The declared value.' })),
      observed: Type.Optional(Type.Unsafe<Json>({ description: 'The value on the machine.' })),
      reason: Type.Optional(Type.String({ description: 'Why it is pending, was not checked, or cannot be mended.' })),
    }),
  ),
});

export const DriftReport = Type.Object(
  {
    version: Type.Literal(DRIFT_VERSION),
    status,
    strict: flag('Unmanaged objects count as drift.'),
    counts: map('Findings of each kind.', ANY_NAME, Type.Integer()),
    ignored: Type.Integer({ description: 'Findings that --ignore took out.' }),
    systems: map('Systems by name.', ANY_NAME, Machine),
    chassis: map('Chassis by name.', ANY_NAME, Machine),
    problems: Type.Array(ReportedProblem, { description: 'Faults of the source. With any, no machine was read.' }),
  },
  { description: 'What "lparform drift --format json" prints.' },
);

export function driftJson(drift: Drift, problems: readonly SourceProblem[] = []): Static<typeof DriftReport> {
  return {
    version: DRIFT_VERSION,
    status: drift.status,
    strict: drift.strict,
    counts: Object.fromEntries(tally(drift.machines.flatMap(({ findings }) => findings))),
    ignored: drift.ignored,
    ...byKind(drift.machines, (machine) => ({
      serial: machine.serial,
      status: machine.status,
      findings: machine.findings.map(({ kind, path, declared, observed, reason }) => ({
        kind,
        path: formatPath([...placeOf(machine), ...path]),
        declared,
        observed,
        reason,
      })),
    })),
    problems: problems.map(({ place: _place, ...problem }) => problem),
  };
}
