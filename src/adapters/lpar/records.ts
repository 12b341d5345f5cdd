import { parse } from 'csv-parse/sync';
import type { Range } from '../../model/machine';
import type { About, Answer } from '../commands/query';

// IVM's record grammar, both ways: a line is CSV, a field is `name=value`, and a list value is CSV again.

const NO_RESULTS = /^(?:\[VIOSI[0-9A-F]{8}-\d{4}\] )?No results were found\.\s*$/;
const PAIR = /^([a-z][a-z0-9_]*)=(.*)$/s;
const NUMBER = /^\d{1,12}(?:\.\d{1,4})?$/;
const NO_VALUE = new Set(['', 'none', 'null']);

function splitFields(text: string): string[] | undefined {
  if (!text.includes('"')) return text.split(',');
  try {
    // Nothing says that IVM escapes a quote in the middle of a name, so a bare one is taken as it stands.
    // Left to find the line ending itself, the parser would search for one at every character.
    const [fields, ...more]: string[][] = parse(text, { relax_quotes: true, record_delimiter: ['\r\n', '\n', '\r'] });
    return more.length === 0 ? fields : undefined;
  } catch {
    return undefined;
  }
}

/** One object's attributes. A value that is missing or of the wrong form is an error that quotes the line. */
export class Row {
  constructor(
    readonly line: string,
    /** Absent for a line that is no record. */
    private readonly parsed: ReadonlyMap<string, string> | undefined,
    readonly fail: () => never,
  ) {}

  private get values(): ReadonlyMap<string, string> {
    return this.parsed ?? this.fail();
  }

  /** Whether the attribute is there, if only to say "none". */
  shows(name: string): boolean {
    return this.values.has(name);
  }

  has(name: string): boolean {
    return !NO_VALUE.has(this.values.get(name) ?? '');
  }

  /** As it stands: a partition may well be named `none`. */
  text(name: string): string {
    return this.values.get(name) || this.fail();
  }

  number(name: string): number {
    return this.toNumber(this.text(name));
  }

  toNumber(text: string | undefined): number {
    return text !== undefined && NUMBER.test(text) ? Number(text) : this.fail();
  }

  range(min: string, desired: string, max: string): Range {
    return { min: this.number(min), desired: this.number(desired), max: this.number(max) };
  }

  choice<T>(name: string, meanings: Readonly<Record<string, T>>): T {
    const text = this.text(name);
    return Object.hasOwn(meanings, text) ? (meanings[text] as T) : this.fail();
  }

  flag(name: string): boolean {
    return this.choice(name, { 0: false, 1: true });
  }

  list(name: string): string[] {
    return this.has(name) ? (splitFields(this.text(name)) ?? this.fail()) : [];
  }
}

/** Only IVM's own sentence means "none": silence, or a translation of it, is not understood. */
function readRows(answer: Answer, name: (fields: string[]) => Map<string, string> | undefined): Row[] {
  const lines = answer.lines();
  if (lines.length === 0) answer.fail();
  if (lines.length === 1 && NO_RESULTS.test(lines[0] ?? '')) return [];
  return lines.map((line) => {
    const fields = splitFields(line);
    return new Row(line, fields && name(fields), () => answer.fail(line));
  });
}

/** Output without `-F`. */
export function records(answer: Answer): Row[] {
  return readRows(answer, (fields) => {
    const values = new Map<string, string>();
    for (const field of fields) {
      const [, name, value] = PAIR.exec(field) ?? [];
      // An attribute that comes twice means that two lines have run together.
      if (name === undefined || value === undefined || values.has(name)) return undefined;
      values.set(name, value);
    }
    return values;
  });
}

/** Output of `-F` with these names. */
export function columns(answer: Answer, names: readonly string[]): Row[] {
  return readRows(answer, (fields) =>
    fields.length === names.length ? new Map(names.map((name, index) => [name, fields[index] ?? ''])) : undefined,
  );
}

export function onlyRow(answer: Answer, rows: readonly Row[] = records(answer)): Row {
  const [row] = rows;
  return row && rows.length === 1 ? row : answer.fail();
}

/** For listings of partitions, in which the VIOS at least must appear. */
export function someRows(answer: Answer, rows: readonly Row[] = records(answer)): readonly Row[] {
  return rows.length > 0 ? rows : answer.fail();
}

/** A line with one `lpar_id` is about that partition. Any other may be about whichever it names. */
export function aboutPartition({ line }: Row): About {
  const [id, ...more] = [...line.matchAll(/(?:^|,)lpar_id=(\d+)(?=,|$)|^[^,=]+,(\d+),/g)];
  const values = (splitFields(line) ?? line.split(',')).filter((field) => !/^(?!(?:lpar_)?name=)\w+=/.test(field));
  const names = values.map((field) => field.replace(/^\w+=/, ''));
  return { leftOut: true, names, ...(id && more.length === 0 && { partitionId: Number(id[1] ?? id[2]) }) };
}

/** The rows that are understood, of a listing by partition. If there are rows and none is, neither is the listing. */
export function eachPartition<T>(
  answer: Answer,
  rows: readonly Row[],
  parse: (row: Row) => T,
  about = aboutPartition,
): T[] {
  const parsed = answer.each(rows, parse, about);
  return parsed.length === 0 && rows.length > 0 ? answer.fail() : parsed;
}

type Value = string | number | boolean | readonly (string | number)[];
export type Attributes = Readonly<Record<string, Value | undefined>>;

export const needsQuotes = (text: string): boolean => /[",]/.test(text);

const joinFields = (fields: readonly string[]): string =>
  fields.map((field) => (needsQuotes(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(',');

function formatValue(value: Value): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  if (typeof value === 'object') return value.length === 0 ? 'none' : joinFields(value.map(String));
  return String(value);
}

/** The argument of `-i` or `-a`. Undefined attributes are left out. */
export function formatRecord(attributes: Attributes): string {
  return joinFields(
    Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${formatValue(value)}`)),
  );
}
