import type { Flags } from '../flags';
import { Refusal } from '../refusal';
import type { Call } from '../shell/host';
import { joinLines } from '../shell/text';

export interface Column<T> {
  /** What `-field` calls it, with any other spellings after spaces. */
  field: string;
  heading: string;
  /** Negative to align right. */
  width: number;
  value(item: T): string | number;
  /** Shown only when `-field` names it. */
  extra?: boolean;
}

export function column<T>(field: string, heading: string, width: number, value: Column<T>['value']): Column<T> {
  return { field, heading, width, value };
}

const isCalled = <T>({ field }: Column<T>, name: string): boolean => field.split(' ').includes(name.toLowerCase());

/** The columns that `-field` asks for, in its order. Those of `elsewhere` are valid, but are another group's. */
export function chosen<T, U>(flags: Flags, columns: Column<T>[], elsewhere: Column<U>[] = []): Column<T>[] {
  if (!flags.has('-field')) return columns.filter(({ extra }) => !extra);
  flags.need('-field');
  return flags.list('-field').flatMap((name) => {
    const found = columns.filter((candidate) => isCalled(candidate, name));
    if (found.length === 0 && !elsewhere.some((other) => isCalled(other, name))) {
      throw new Refusal(`Invalid field name: ${name}`);
    }
    return found;
  });
}

/** One line of `-fmt` output, in which an empty field is a space. */
export function delimited(flags: Flags, values: (string | number)[]): string {
  const delimiter = flags.need('-fmt');
  if (!/^\S$/.test(delimiter)) throw new Refusal('The delimiter must be a single character that is not white space.');
  return `${values.map((value) => (value === '' ? ' ' : value)).join(delimiter)}\n`;
}

export const valuesOf = <T>(columns: Column<T>[], item: T): (string | number)[] =>
  columns.map(({ value }) => value(item));

export function aligned<T>(columns: Column<T>[], values: (string | number)[]): string {
  const cells = columns.map(({ width }, index) =>
    String(values[index])[width < 0 ? 'padStart' : 'padEnd'](Math.abs(width)),
  );
  return cells.join(' ');
}

export function formatTable<T>(flags: Flags, columns: Column<T>[], items: T[]): string {
  if (flags.has('-fmt')) return items.map((item) => delimited(flags, valuesOf(columns, item))).join('');
  const rows = [columns.map(({ heading }) => heading), ...items.map((item) => valuesOf(columns, item))];
  return joinLines(rows.map((row) => aligned(columns, row)));
}

export function printTable<T>({ out }: Call, flags: Flags, columns: Column<T>[], items: T[]): void {
  out(formatTable(flags, chosen(flags, columns), items));
}

/** One object as labelled values, two to a line. */
export function printDetail<T>({ out }: Call, flags: Flags, columns: Column<T>[], item: T): void {
  const shown = chosen(flags, columns);
  const cells = shown.map(({ heading, width, value }) => `${heading}:`.padEnd(width) + value(item));
  const lines = cells.flatMap((cell, index) =>
    index % 2 ? [] : [`${cell.padEnd(44)} ${cells[index + 1] ?? ''}`.trimEnd()],
  );
  out(flags.has('-fmt') ? delimited(flags, valuesOf(shown, item)) : joinLines(lines));
}

/** Asks a question. The end of input is a no. */
export async function confirmed({ out, stdin }: Call, question: string): Promise<boolean> {
  out(question);
  return /^y(es)?$/i.test((await stdin.readLine())?.trim() ?? '');
}
