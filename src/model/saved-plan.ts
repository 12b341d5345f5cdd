import { type Static, type TArray, type TString, Type } from '@sinclair/typebox';
import { UserError } from './errors';
import { HAZARD_KINDS } from './hazards';
import { entries, formatPath, valueAt } from './path';
import type { Approval, Json, Plan } from './plan';
import { choice, flag, map } from './spec/fields';
import { shapeProblems } from './spec/shape';

// Objects stay open to further fields, so that a later release can add one within format version 1.

export const PLAN_VERSION = 1;

const words = (description: string): TString => Type.String({ description });
const lines = (description: string): TArray<TString> => Type.Array(Type.String(), { description });

export const ANY_NAME = { pattern: '', expected: 'a name' };

export const ReportedProblem = Type.Object({
  code: words('A stable code.'),
  message: words('What is wrong.'),
  path: words('The place in the spec, such as systems.blade3.partitions.web.memory_mb.'),
  remedy: words('What to do about it.'),
  location: Type.Optional(words('FILE:LINE:COLUMN, or a Terraform address, for a fault in the source itself.')),
});

const SavedStep = Type.Object({
  id: words('Unique in the plan of its machine.'),
  action: words('The kind of step, such as partition.create.'),
  target: words('The object that it changes.'),
  summary: words('The step in one line.'),
  hazards: Type.Array(choice('A kind of hazard.', HAZARD_KINDS), { description: 'Each kind that the step has, once.' }),
  hazard_details: Type.Array(
    Type.Object({
      kind: choice('The kind of hazard.', HAZARD_KINDS),
      subject: words('What is at stake.'),
      victims: Type.Optional(lines('The partitions, disks or images that it would harm, as far as they can be seen.')),
      message: words('What would happen to it.'),
      allowed: flag('Whether the declaration or a flag allows it.'),
    }),
  ),
  after: lines('Ids of the steps that it must follow.'),
  commands: lines('What is sent to the device. A name that does not exist yet stands in angle brackets.'),
  changes: Type.Array(
    Type.Object({
      path: words('The place in the spec.'),
      before: Type.Optional(Type.Unsafe<Json>({ description: 'Absent when it does not exist yet.' })),
      after: Type.Optional(Type.Unsafe<Json>({ description: 'Absent when it is removed.' })),
    }),
  ),
  unverified: flag('The syntax is inferred, or a check cannot be made on this device.'),
});

const SavedMachine = Type.Object({
  serial: Type.Optional(words('Serial number. Absent when the machine could not be read.')),
  fingerprint: words(
    'Covers the serial number, the steps, their objects and their victims. Empty when the declaration is not valid.',
  ),
  steps: Type.Array(SavedStep, { description: 'In an order in which they can run.' }),
  problems: Type.Array(ReportedProblem, { description: 'With any of these no step runs on the machine.' }),
  warnings: Type.Array(ReportedProblem),
  notes: lines('Such as adoptions.'),
  capacity: Type.Array(
    Type.Object({
      resource: words('memory, processors, or pool NAME.'),
      unit: choice('The unit of the three figures.', ['MB', 'units']),
      total: Type.Number(),
      free_before: Type.Number(),
      free_after: Type.Number(),
    }),
  ),
  continues: flag('The blade is off: the rest is planned once these steps have started it.'),
});

export const SavedPlan = Type.Object(
  {
    version: Type.Literal(PLAN_VERSION),
    systems: map('Plans by system name.', ANY_NAME, SavedMachine),
    chassis: map('Plans by chassis name.', ANY_NAME, SavedMachine),
    problems: Type.Array(ReportedProblem, { description: 'Faults of the source that belong to no one machine.' }),
    flags: lines('The --allow and --prune flags that the plan was made with.'),
  },
  { description: 'What "lparform plan --format json" prints and "lparform plan --out" writes.' },
);

export type ReportedProblem = Static<typeof ReportedProblem>;
export type SavedMachine = Static<typeof SavedMachine>;
export type SavedPlan = Static<typeof SavedPlan>;

const Approved = Type.Object({
  ...Type.Pick(SavedMachine, ['serial', 'fingerprint']).properties,
  steps: Type.Array(Type.Pick(SavedStep, ['id', 'summary'])),
});

/** The part of a saved plan that an apply relies on. */
const Approvals = Type.Object({
  version: Type.Literal(PLAN_VERSION),
  systems: map('', ANY_NAME, Approved),
  chassis: map('', ANY_NAME, Approved),
  flags: Type.Optional(SavedPlan.properties.flags),
});

export type NamedApproval = Approval & Pick<Plan, 'kind' | 'name'>;

/** `source` names the file in errors. */
export function parseSavedPlan(text: string, source: string): { approvals: NamedApproval[]; flags: string[] } {
  const refuse = (fault: string, remedy = 'Write it again with "lparform plan --out FILE".'): never => {
    throw new UserError(`${source} ${fault}. ${remedy}`);
  };
  // Trimming also takes a byte-order mark.
  if (text.trim() === '') refuse('is empty, so it approves nothing');
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch {
    refuse('is not a saved plan: it is not JSON, or it was cut short');
  }
  const version = valueAt(value, ['version']);
  if (typeof version === 'number' && version > PLAN_VERSION) {
    refuse(`is a plan of version ${version}, and this lparform reads version ${PLAN_VERSION}`, 'Upgrade lparform.');
  }
  const [problem] = shapeProblems(Approvals, value);
  if (problem) refuse(`is not a saved plan: ${formatPath(problem.path) || 'its content'} is absent or damaged`);

  const { systems, chassis, flags = [] } = value as Static<typeof Approvals>;
  const named = (kind: Plan['kind'], machines: typeof systems): NamedApproval[] =>
    entries(machines).map(([name, { serial, fingerprint, steps }]) => ({ kind, name, serial, fingerprint, steps }));
  return { approvals: [...named('chassis', chassis), ...named('system', systems)], flags };
}
