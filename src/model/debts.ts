import { type Static, type TObject, type TProperties, Type } from '@sinclair/typebox';
import { choice, FORMS, integer, optional, text } from './spec/fields';
import { SeaBridge } from './spec/system';

// A debt is something that a run takes away in order to give it back, or begins and must finish, and that the machine
// itself cannot show. It is written on the machine before the step that incurs it, so that any later run can repay it.
// Debts are stored, and read back from a file that people can edit, so each has a schema.

const name = text('A name on the machine.', FORMS.label);
const names = Type.Array(name, { maxItems: 1024 });

/** A partition is the same one while it has this id and one of these names: the plan may have been renaming it. */
const partition = { id: integer('An id.', 1, 65_535), names: Type.Array(name, { minItems: 1, maxItems: 2 }) };

const debt = <K extends string, P extends TProperties>(
  kind: K,
  fields: P,
): TObject<{ kind: ReturnType<typeof Type.Literal<K>> } & P> =>
  Type.Object({ kind: Type.Literal(kind), ...fields }) as never;

export const DEBT_SCHEMAS = {
  start: debt('start', {
    ...partition,
    /** An operating system ran in it, so its firmware's prompt is not enough. */
    ran: Type.Boolean(),
    /** It was stopped for a restart of the whole machine, so it holds back the commit and the next blade. */
    forRestart: Type.Boolean(),
    /** The partitions that it starts after. */
    after: Type.Optional(names),
    /** Its disks were being changed. Of those named, it may start only with exactly one of these sets. */
    disks: Type.Optional(Type.Array(names, { maxItems: 2 })),
  }),
  'auto-start': debt('auto-start', partition),
  /** A change that it did not take while it ran. */
  resize: debt('resize', partition),
  load: debt('load', { ...partition, vios: name, device: name, media: name }),
  /** The update was from `level`, when the VIOS had run for `uptimeSeconds` at least. */
  restart: debt('restart', { vios: name, level: name, uptimeSeconds: Type.Optional(Type.Number()) }),
  copy: debt('copy', { vios: name, media: name }),
  /** A volume that is not filled yet. It has no `id` until it has been made. */
  clone: debt('clone', { vios: name, disk: name, pool: name, sizeMb: Type.Number(), id: optional(name) }),
  /** A file in the home folder. Its form keeps an edited record from naming any other. */
  upload: debt('upload', {
    vios: name,
    file: text('Its name.', { pattern: '^lparform-upload-[0-9a-f]{12}$', expected: 'the name of an upload' }),
  }),
  /** A disc that has no drive. */
  'first-boot': debt('first-boot', { vios: name, partition: name }),
  /** The partition has no `id` until it has been made. `blank` are the disks that were made for the install. */
  install: debt('install', {
    ...partition,
    id: optional(partition.id),
    stage: choice('Whether the command has run. When it is only sent, that is not known.', ['due', 'sent', 'begun']),
    blank: names,
  }),
  /** A mirror that was cut short can be brought up to date, but nothing shows whether its disk was made bootable. */
  mirror: debt('mirror', { vios: name, disk: name }),
  /** A move that was cut short leaves a further copy, which looks like a mirror that somebody wanted. */
  move: debt('move', {
    vios: name,
    pool: name,
    volume: name,
    source: name,
    copies: integer('Copies before the move.', 1, 3),
    deviceId: optional(name),
  }),
  /** `whole`: the bridge was removed. Otherwise it only lost its tagged VLANs. */
  bridge: debt('bridge', { vios: name, bridge: SeaBridge, whole: Type.Boolean() }),
} as const;

export type DebtKind = keyof typeof DEBT_SCHEMAS;
export type DebtOf<K extends DebtKind> = Static<(typeof DEBT_SCHEMAS)[K]>;
export type Debt = { [K in DebtKind]: DebtOf<K> }[DebtKind];

/** A debt as a plan finds it. Its time is by the clock of the device, and absent if that has none. */
export interface RecordedDebt<D extends Debt = Debt> {
  readonly debt: D;
  readonly since?: string;
  readonly ageSeconds?: number;
}

interface DebtFacts<D> {
  /** Tells it from other debts of its kind. */
  subject(debt: D): string | number;
  /** Completes "An earlier apply ...". */
  words(debt: D): string;
  /** It is incurred only by a step that has had no effect in time. */
  readonly ifLate?: true;
  /** Its step is not run unless it is on record, since no later run could tell what was left. */
  readonly vital?: true;
  /** What it becomes once its step is known to have run, or not to have. */
  outcome?(debt: D, ran: boolean): D;
}

const byId = ({ id }: { id: number }): number => id;

const FACTS: { readonly [K in DebtKind]: DebtFacts<DebtOf<K>> } = {
  start: { subject: byId, words: ({ names }) => `stopped ${names.at(-1)}, and it is not back` },
  'auto-start': {
    subject: byId,
    words: ({ names }) => `turned off auto start of ${names.at(-1)}, and it is still off`,
  },
  resize: { subject: byId, ifLate: true, words: ({ names }) => `could not resize ${names.at(-1)} while it ran` },
  load: {
    subject: ({ vios, device }) => `${vios} ${device}`,
    words: ({ names, media }) => `took ${media} out of the drive of ${names.at(-1)}, and it is not back in`,
  },
  restart: { subject: ({ vios }) => vios, words: () => 'updated the VIOS, which still needs a restart' },
  copy: {
    subject: ({ vios, media }) => `${vios} ${media}`,
    words: ({ media }) => `did not see the copy of ${media} finish, so it may be cut short`,
  },
  clone: {
    subject: ({ vios, disk }) => `${vios} ${disk}`,
    vital: true,
    words: ({ disk }) => `did not see the copy into ${disk} finish, so it may be cut short`,
  },
  upload: {
    subject: ({ vios, file }) => `${vios} ${file}`,
    words: ({ file }) => `left the upload ${file} on the VIOS`,
  },
  'first-boot': {
    subject: ({ vios, partition }) => `${vios} ${partition}`,
    words: ({ partition }) => `left the first-boot disc of ${partition} in the library, with no drive`,
  },
  install: {
    subject: ({ names }) => names[0] ?? '',
    outcome: (debt, ran) => (debt.stage === 'sent' ? { ...debt, stage: ran ? 'begun' : 'due' } : debt),
    words: ({ names, stage }) =>
      ({
        due: `made ${names.at(-1)}, and its network install has not begun`,
        sent: `asked for the network install of ${names.at(-1)}, and did not learn whether it began`,
        begun: `began the network install of ${names.at(-1)}, which left it set to stop at its firmware's prompt`,
      })[stage],
  },
  mirror: {
    subject: ({ vios }) => vios,
    words: ({ disk }) => `did not see the mirror of rootvg finish, so the VIOS may not boot from ${disk}`,
  },
  move: {
    subject: ({ vios, volume }) => `${vios} ${volume}`,
    words: ({ volume, source }) => `did not see the move of ${volume} off ${source} finish, and it has a copy too many`,
  },
  bridge: {
    subject: ({ vios, bridge }) => `${vios} ${bridge.vlan}`,
    words: ({ bridge, whole }) =>
      `took down ${whole ? '' : 'tagged VLANs of '}the bridge of VLAN ${bridge.vlan}, and that network is still down`,
  },
};

export const factsOfDebt = (debt: Debt): DebtFacts<Debt> => FACTS[debt.kind] as DebtFacts<Debt>;
export const keyOf = (debt: Debt): string => `${debt.kind} ${factsOfDebt(debt).subject(debt)}`;

/** After this long a debt is only a warning: people have had time to want things as they are. */
export const DEBT_DAYS = 7;

export function ageWords(seconds: number): string {
  const units = [
    ['day', 86_400],
    ['hour', 3600],
    ['minute', 60],
  ] as const;
  const [unit, size] = units.find(([, size]) => seconds >= size) ?? ['second', 1];
  const count = Math.floor(seconds / size);
  return `${count} ${unit}${count === 1 ? '' : 's'} ago`;
}

export function debtWords({ debt, ageSeconds }: RecordedDebt, undated = 'An earlier apply'): string {
  const when = ageSeconds === undefined ? undated : `An apply ${ageWords(ageSeconds)}`;
  return `${when} ${factsOfDebt(debt).words(debt)}.`;
}
