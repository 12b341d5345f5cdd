import { unexpected } from './obstacles';

// Each parser takes the name of its source for the message, and passes on the absence of a value.

interface Parser<From, To> {
  (source: string, value: From): To;
  (source: string, value: From | undefined): To | undefined;
}

function optional<From, To>(parse: (value: From) => To | undefined, show: (value: From) => string): Parser<From, To> {
  function parser(source: string, value: From): To;
  function parser(source: string, value: From | undefined): To | undefined;
  function parser(source: string, value: From | undefined): To | undefined {
    if (value === undefined) return undefined;
    const parsed = parse(value);
    if (parsed === undefined) throw unexpected(source, show(value));
    return parsed;
  }
  return parser;
}

const hex = (bytes: Buffer): string => bytes.toString('hex');
const SWITCHES = new Map(Object.entries({ 0: false, 1: true, off: false, on: true }));

/** A whole number that a double holds exactly. */
export const wholeNumber = optional((text: string) => {
  const number = /^-?\d+$/.test(text.trim()) ? Number(text) : Number.NaN;
  return Number.isSafeInteger(number) ? number : undefined;
}, String);

/** A 64-bit counter, which stays text. */
export const counter = optional((text: string) => /^\d{1,20}$/.exec(text.trim())?.[0], String);

export const onOrOff = optional((text: string) => SWITCHES.get(text.trim()), String);

/** Device tree integers are big-endian, even on a little-endian kernel. */
export const cells = optional((bytes: Buffer) => {
  if (bytes.length === 0 || bytes.length % 4 !== 0) return undefined;
  return Array.from({ length: bytes.length / 4 }, (_, index) => bytes.readUInt32BE(4 * index));
}, hex);

/** A count, then that many cells. */
export const countedCells = optional((bytes: Buffer) => {
  const [count, ...rest] = cells('a device tree property', bytes);
  return count === rest.length ? rest : undefined;
}, hex);

/** Device tree strings each end in NUL. */
export const strings = optional(
  (bytes: Buffer) => (bytes.at(-1) === 0 ? bytes.toString('utf8').split('\0').slice(0, -1) : undefined),
  hex,
);

/** Leaves out what is undefined, so that the result is plain JSON. */
export function present<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

/** Undefined for no entries: an empty table would claim that the platform has the feature. */
export function tableOf<T>(entries: readonly (readonly [string, T])[]): Record<string, T> | undefined {
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
