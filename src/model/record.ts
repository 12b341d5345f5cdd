import { type Static, Type } from '@sinclair/typebox';
import { DEBT_SCHEMAS, type Debt, keyOf, type RecordedDebt } from './debts';
import { isFields } from './json';
import { entry } from './path';
import { shapeProblems } from './spec/shape';

// The record on a machine: who is working on it (the lease), and what runs still owe it (the debts).
//
// It is a file of JSON lines, since appending is the one write that a restricted shell makes safely. Each line is an
// entry, and reading the entries in order gives the state. A run is one apply of one machine. A claim takes the lease if
// nobody has it, and is void otherwise. `ends` takes it from a run, whoever writes that. Only the holder's other entries count.

export const RECORD_VERSION = 1;
const MOST_BYTES = 4 * 2 ** 20;

const short = Type.String({ maxLength: 256 });
const ENTRIES = {
  /** `place` stands for the host's table of processes, in which `pid` has a meaning. */
  claims: Type.Object({ claims: short, user: short, host: short, place: short, pid: Type.Integer({ minimum: 1 }) }),
  renews: Type.Object({ renews: short }),
  /** A command is about to be sent that may take `seconds`. With none, it has finished. */
  announces: Type.Object({ announces: short, action: short, seconds: Type.Number({ minimum: 0, maximum: 86_400 }) }),
  /** The run is over, and the command that it announced may not be. */
  leaves: Type.Object({ leaves: short }),
  ends: Type.Object({ ends: short }),
  owes: Type.Object({ owes: short, debt: Type.Unsafe<Debt>({ type: 'object' }) }),
  pays: Type.Object({ pays: short, debt: Type.String({ maxLength: 1024 }) }),
};

export type Entry = Static<(typeof ENTRIES)[keyof typeof ENTRIES]>;
export type Claim = Static<typeof ENTRIES.claims>;
/** `at` is by the device's clock, and empty where it did not tell the time. */
type Dated<T = Entry> = T & { readonly at: string };

export interface Lease {
  readonly claim: Dated<Claim>;
  /** The time of the holder's latest entry, and how many it has written. */
  readonly heardAt: string;
  readonly entries: number;
  readonly announced?: Dated<Static<typeof ENTRIES.announces>>;
  readonly hasLeft?: boolean;
}

export interface MachineRecord {
  readonly file: string;
  /** Zero when there is no file. */
  readonly bytes: number;
  /** The device's time at the reading. */
  readonly now: string;
  readonly lease?: Lease;
  readonly debts: readonly Dated<{ readonly debt: Debt }>[];
  /** Why it cannot be used. Then it has neither lease nor debts. */
  readonly damage?: string;
}

/** What a plan knows of the record. */
export interface RecordReading {
  readonly file: string;
  readonly exists: boolean;
  readonly damage?: string;
  /** Another run's lease that is still to be honoured. A holder that is not `alive` has left a command running. */
  readonly holder?: { readonly words: string; readonly alive: boolean };
  readonly debts: readonly RecordedDebt[];
}

/** Between two readings of one device's clock. Undefined if either is missing. */
export function secondsBetween(earlier: string, later: string): number | undefined {
  const seconds = (Date.parse(later) - Date.parse(earlier)) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}

export const timeWords = (at: string): string => at.replace('T', ' ').replace('Z', ' UTC');

// A shell's `echo` may read backslashes, so text is written with none: in percent escapes of four digits.
const escaped = (text: string): string =>
  text.replace(/[^ -~]|["'\\%]/g, (character) => `%${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
const unescaped = (text: string): string =>
  text.replace(/%([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));

/** A line is the first part, its time, and the second part. */
export function lineAround(entry: Entry): readonly [before: string, after: string] {
  const fields = JSON.stringify({ version: RECORD_VERSION, ...entry }, (_, value: unknown) =>
    typeof value === 'string' ? escaped(value) : value,
  );
  return [`${fields.slice(0, -1)},"at":"`, '"}'];
}

/** Text that the file has once a run has claimed the lease, and once its lease has been ended. */
export const marksOf = (run: string): { claimed: string; ended: string } => ({
  claimed: `"claims":"${run}"`,
  ended: `"ends":"${run}"`,
});

const START = '{"version":';
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;
export const timeIn = (text: string): string => (TIME.test(text.trim()) ? text.trim() : '');

/** A write that was cut short leaves the beginning of a line. Nothing was done on the strength of it. */
const isTorn = (line: string): boolean =>
  (line.startsWith(START) || START.startsWith(line)) && !/"at":"[^"]*"}/.test(line);

function parsed(line: string): unknown {
  try {
    return JSON.parse(line, (_, value: unknown) => (typeof value === 'string' ? unescaped(value) : value));
  } catch {
    return undefined;
  }
}

/** Gives the entry, nothing for a torn line, or what is wrong with it. */
function entryIn(line: string): Dated | string | undefined {
  const value = parsed(line);
  if (value === undefined && isTorn(line)) return undefined;
  const wrong = `is not understood: ${JSON.stringify(line.slice(0, 80))}`;
  if (!isFields(value)) return wrong;
  if (typeof value.version === 'number' && value.version > RECORD_VERSION) {
    return `has format version ${value.version}, from a newer lparform; this one reads version ${RECORD_VERSION}`;
  }
  const [schema, ...others] = Object.entries(ENTRIES).flatMap(([verb, found]) => (verb in value ? [found] : []));
  if (value.version !== RECORD_VERSION || typeof value.at !== 'string' || !schema || others.length > 0) return wrong;
  if (shapeProblems(schema, value).length > 0) return wrong;
  const { version: _version, ...fields } = value;
  const dated = { ...fields, at: timeIn(value.at) } as Dated;
  if (!('owes' in dated)) return dated;
  const debt = entry<(typeof DEBT_SCHEMAS)[keyof typeof DEBT_SCHEMAS]>(DEBT_SCHEMAS, String(dated.debt.kind));
  return debt && shapeProblems(debt, dated.debt).length === 0 ? dated : wrong;
}

function replay(entries: readonly Dated[]): Pick<MachineRecord, 'lease' | 'debts'> {
  let lease: Lease | undefined;
  const debts = new Map<string, MachineRecord['debts'][number]>();
  for (const next of entries) {
    const { at } = next;
    if ('claims' in next) lease ??= { claim: next, heardAt: at, entries: 0 };
    const run = Object.entries(next).find(([field]) => Object.hasOwn(ENTRIES, field))?.[1];
    if (!lease || lease.claim.claims !== run) continue;
    lease = { ...lease, heardAt: at, entries: lease.entries + 1 };
    if ('announces' in next) lease = { ...lease, announced: next.seconds > 0 ? next : undefined };
    else if ('leaves' in next) lease = { ...lease, hasLeft: true };
    else if ('ends' in next) lease = undefined;
    else if ('owes' in next) debts.set(keyOf(next.debt), { debt: next.debt, at });
    else if ('pays' in next) debts.delete(next.debt);
  }
  return { lease, debts: [...debts.values()] };
}

export function parseRecord(file: string, text: string, now: string): MachineRecord {
  const record = { file, bytes: text.length, now: timeIn(now), debts: [] };
  if (text.length > MOST_BYTES) return { ...record, damage: `It is larger than ${MOST_BYTES / 2 ** 20} MiB.` };
  const entries: Dated[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    // A file system that lost power may end a file with zeros.
    const found = entryIn(line.replaceAll('\0', '').trim());
    if (typeof found === 'string') return { ...record, damage: `Its line ${index + 1} ${found}.` };
    if (found) entries.push(found);
  }
  return { ...record, ...replay(entries) };
}

/** The shortest text with the same holder and debts. */
export function compacted({ lease, debts }: MachineRecord): string[] {
  if (!lease) return [];
  const lines: Dated[] = [lease.claim, ...debts.map((debt) => ({ owes: lease.claim.claims, ...debt }))];
  return [...lines, { renews: lease.claim.claims, at: lease.heardAt }].map(({ at, ...rest }) =>
    lineAround(rest).join(at),
  );
}

/** Whether it would be read back. A name on the machine may be of a form that no schema has. */
export const canBeStored = (entry: Entry): boolean => typeof entryIn(lineAround(entry).join('')) === 'object';
