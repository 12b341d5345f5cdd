import type { Flags } from '../flags';
import { isForeign } from '../locale';
import type { Machine, Partition } from '../machine/state';
import { Refusal } from '../refusal';
import type { Call } from '../shell/host';

/** An attribute that is undefined is left out of a listing, and reads `null` when it is asked for. */
export type Row = Record<string, string | number | boolean | undefined>;

/** An `a=b`, `a+=b` or `a-=b` of `-i`, `-a` or `--filter`. */
export interface Pair {
  name: string;
  operator: string;
  value: string;
}

/** Only a few real codes are known, so the rest share one that is made up. */
export function ivmError(text: string, code = '01040000-0000'): Refusal {
  return new Refusal(`[VIOSE${code}] ${text}`);
}

/** Quotes may enclose a whole item or only its value; inside them, two make one. */
function splitItems(text: string): string[] {
  const items = [''];
  for (const [token, quoted] of text.matchAll(/"((?:[^"]|"")*)"|./gs)) {
    if (token === '"') throw ivmError(`A quotation mark is not closed in ${text}`);
    if (token === ',') items.push('');
    else items.push(items.pop() + (quoted?.replaceAll('""', '"') ?? token));
  }
  return items;
}

export const splitList = (value: string): string[] => (value === '' || value === 'none' ? [] : splitItems(value));

export function parsePairs(text: string, allowed: string[]): Pair[] {
  const seen = new Set<string>();
  return splitItems(text).map((item) => {
    const [, name = '', operator, value = ''] = /^(\w+)([+-]?=)(.*)$/s.exec(item) ?? [];
    if (!operator) throw ivmError(`The format of "${item}" is not valid. Use attribute=value.`);
    if (!allowed.includes(name)) throw ivmError(`The attribute ${name} is not valid.`);
    if (operator !== '=' && !/^virtual_(eth|fc)_adapters$/.test(name))
      throw ivmError(`The attribute ${name} is not a list.`);
    if (seen.has(name + operator)) throw ivmError(`The attribute ${name} is given twice.`);
    seen.add(name + operator);
    return { name, operator, value };
  });
}

export const pairValue = (pairs: Pair[], name: string): string | undefined =>
  pairs.find((pair) => pair.name === name)?.value;

export function integer(name: string, value: string | undefined, min: number, max = 2 ** 31): number {
  if (/^\d+$/.test(value ?? '') && Number(value) >= min && Number(value) <= max) return Number(value);
  throw ivmError(`The value "${value ?? ''}" is not valid for ${name}.`);
}

export function oneOf<T extends string>(name: string, value: string | undefined, allowed: readonly T[]): T {
  const found = allowed.find((candidate) => candidate === value);
  if (!found) throw ivmError(`The value "${value ?? ''}" is not valid for ${name}.`);
  return found;
}

export const isSet = (name: string, value: string | undefined): boolean => oneOf(name, value, ['0', '1']) === '1';

export function findPartition(machine: Machine, name: string | undefined, id: string | undefined): Partition {
  if (name === undefined && id === undefined) throw ivmError('A partition name or ID is required.');
  const found = machine.partitions.find(
    (partition) => (name ?? partition.name) === partition.name && Number(id ?? partition.id) === partition.id,
  );
  if (!found) throw ivmError(`The partition ${name ?? id} was not found.`, '010401A1-0042');
  return found;
}

const FILTERS: Record<string, string> = { lpar_names: 'lpar_name', lpar_ids: 'lpar_id', slots: 'slot_num' };

const quote = (text: string): string => (/[,"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const show = (value: Row[string]): string => String(typeof value === 'boolean' ? Number(value) : (value ?? 'null'));

export interface Listing {
  rows: Row[];
  /** The attributes that exist, where there may be no row to tell. */
  names?: string[];
  /** Shown only when `-F` names them. */
  hidden?: string[];
}

export function printRecords(call: Call, flags: Flags, listing: Listing): void {
  const { out, err } = call;
  const { names = Object.keys(listing.rows[0] ?? {}), hidden = [] } = listing;
  const listed = names.filter((name) => !hidden.includes(name));
  const wanted = flags.has('-F') ? (flags.get('-F')?.split(',') ?? listed) : undefined;
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw ivmError(`The attribute ${unknown} is not valid.`);
  if (flags.list('-F').length > 1 || (flags.has('--header') && !wanted)) throw ivmError('The -F option is not valid.');

  const rows = filter(listing.rows, flags.get('--filter'), names);
  if (rows.length === 0) {
    err('[VIOSI01040010-0003] No results were found.\n');
    return;
  }
  const point = isForeign(call, 'LC_NUMERIC') ? ',' : '.';
  const value = (row: Row, name: string): string =>
    name.endsWith('proc_units') ? show(row[name]).replace('.', point) : show(row[name]);
  const lines = rows.map((row) =>
    wanted
      ? wanted.map((name) => value(row, name))
      : listed.filter((name) => row[name] !== undefined).map((name) => `${name}=${value(row, name)}`),
  );
  if (wanted && flags.has('--header')) lines.unshift(wanted);
  out(lines.map((line) => `${line.map(quote).join(',')}\n`).join(''));
}

function filter(rows: Row[], text: string | undefined, names: string[]): Row[] {
  if (text === undefined) return rows;
  const allowed = Object.keys(FILTERS).filter((key) => names.includes(key === 'slots' ? 'slot_num' : 'lpar_id'));
  const conditions = parsePairs(text, allowed);
  return rows.filter((row) =>
    conditions.every(({ name, value }) => value.split(',').includes(String(row[FILTERS[name] ?? ''] ?? row.name))),
  );
}
