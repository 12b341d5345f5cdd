import { isIP } from 'node:net';

/** What is known to be private, beside what looks it. */
export interface Private {
  readonly hosts: readonly string[];
  readonly serials: readonly string[];
  /** With colons. */
  readonly macs: readonly string[];
  /** Text that only looks like an address, such as a VIOS level. */
  readonly keep: readonly string[];
}

/** Each finds a serial number, even where the output that names the machine was not understood. */
const SERIAL_PLACES = [
  /\bU[0-9A-Z]{4}\.[0-9A-Z]{3}\.([0-9A-Z]{7})\b/g,
  /\bSN#?([0-9A-Z]{7,12})\b/g,
  /\bIBM,\d\d([0-9A-Z]{7})\b/g,
  /serial[ _](?:num|number|no\.?)[ \t]*[=:][ \t]*(?!IBM,)([0-9A-Z][0-9A-Z-]{4,})\b/gi,
  /^[0-9A-Z]{4}-[0-9A-Z]{3}[,*:]([0-9A-Z]{7})\b/gm,
];
const HOST_PLACES = [
  /^[ \t]*(?:host ?name|domain(?: name)?|-dn?)[ \t]*[=: ][ \t]*([a-z][\w.-]+)[ \t]*$/gim,
  // A table of interfaces gives an address by its name, cut short where the column ends.
  /^e[nt]\d+\*? +\d+ +(?!link#)\S+ +([a-z][\w.-]*) /gim,
];
const ANY_HOST = '(?:[a-z0-9][a-z0-9-]*\\.)+(?:com|net|org|edu|gov|mil|io|local|localdomain|lan|internal|corp)';

const literal = (text: string): string => text.replace(/[^\w]/g, '\\$&');
const bare = (text: string): string => text.replace(/[^0-9a-z]/gi, '').toUpperCase();
const longestFirst = (texts: readonly string[]): string[] => [...new Set(texts)].sort((a, b) => b.length - a.length);
const foundIn = (text: string, places: readonly RegExp[]): string[] =>
  places.flatMap((place) => [...text.matchAll(place)].flatMap(([, value]) => value ?? []));

/** Writes `characters` into the shape of `original`, so that separators and letter case survive. */
function shaped(original: string, characters: string): string {
  const cased = /[a-z]/.test(original) ? characters.toLowerCase() : characters.toUpperCase();
  let index = 0;
  return original.replace(/[0-9a-z]/gi, (character) => cased[index++] ?? character);
}

interface Rule {
  readonly pattern: string;
  /** `number` counts the different values that a rule has met. */
  readonly replace: (text: string, number: (value: string) => number) => string;
}

function rulesFor(everything: string, known: Private): Rule[] {
  const serials = longestFirst(
    [...known.serials, ...foundIn(everything, SERIAL_PLACES)].map((serial) => bare(serial.replace(/^IBM,\d\d/, ''))),
  ).filter((serial) => serial.length >= 5 && /\d/.test(serial));
  const names = [...known.hosts, ...foundIn(everything, HOST_PLACES)].filter((host) => !isIP(host));
  const domains = names.flatMap((name) => /\.(.+\..+)$/.exec(name)?.[1] ?? []);
  const hosts = [
    ...longestFirst(domains).map((domain) => `(?:[a-z0-9-]+\\.)*${literal(domain)}`),
    ANY_HOST,
    ...longestFirst(names.flatMap((name) => [name, name.replace(/\..*/, '')])).map(literal),
  ];
  const macs = [
    '(?:[0-9a-f]{2}[:-]){5}[0-9a-f]{2}',
    '(?=\\d*[a-f])(?=[a-f]*\\d)[0-9a-f]{12}',
    '(?<=mac\\w{0,20}=)\\d{12}',
    ...longestFirst(known.macs.map((mac) => `${bare(mac).slice(0, 10)}(?:[0-9a-f]{2})?`)),
  ];
  const digits = (number: number, length: number): string => String(number).padStart(length, '0');
  return [
    {
      // Volume identifiers begin with the machine's own number. UUIDs and world-wide names are as telling.
      pattern:
        '\\b(?!0+\\b)(?:[0-9a-f]{32}|(?:00|(?=\\d*[a-f]))[0-9a-f]{14,16}|[0-9a-f]{4,8}(?:[ -][0-9a-f]{4}){3,7}(?:[0-9a-f]{8})?)\\b',
      replace: (text, number) => {
        const value = bare(text).replace(/0{16}$/, '');
        return shaped(text, `00C${digits(number(value), value.length - 3)}`);
      },
    },
    {
      // The last byte is the adapter's slot, and stays.
      pattern: `\\b(?:${macs.join('|')})\\b(?!:[0-9a-f])`,
      replace: (text, number) => shaped(text, `0A${digits(number(bare(text).slice(0, 10)), 8)}`),
    },
    {
      // That table has a network as the first bytes of an address, and a MAC address with dots and no padding.
      pattern: '(?<=^e[nt]\\d+\\*? +\\d+ +(?:link#\\d+ +)?)[0-9a-f]+(?:\\.[0-9a-f]+){0,5}(?= )',
      replace: (text, number) => (text.split('.').length === 6 ? `a.0.0.0.0.${number(text).toString(16)}` : '198.18'),
    },
    {
      pattern: '(?<![\\d.])(?:\\d{1,3}\\.){3}\\d{1,3}(?!\\.?\\d|-FP)',
      replace: (text, number) => {
        if (!isIP(text) || /^(255\.|0\.0\.0\.0$)/.test(text) || known.keep.includes(text)) return text;
        return `198.18.${Math.floor(number(text) / 250)}.${number(text) % 250}`;
      },
    },
    {
      pattern: '(?<![\\w:])(?:[0-9a-f]{0,4}:){2,7}[0-9a-f]{1,4}(?![\\w:])',
      replace: (text, number) => (isIP(text) ? `2001:db8::${number(text.toLowerCase())}` : text),
    },
    {
      pattern: `(?<![a-z0-9])(?:${hosts.join('|')})(?![a-z0-9])`,
      replace: (text, number) => {
        const host = `host${number(text.toLowerCase().replace(/\..*/, ''))}`;
        return text.includes('.') ? `${host}.example.net` : host;
      },
    },
    {
      // Also inside other words: a machine's default names hold its serial number, some with a hyphen in it.
      pattern: serials.map((serial) => [...serial].join('-?')).join('|') || '(?!)',
      replace: (text, number) => shaped(text, `X${digits(number(bare(text)), bare(text).length - 1)}`),
    },
  ];
}

/** A guest's device tree is read through od, and holds the serial number and the partition's name. */
const HEX_DUMP = /(?:^(?: [0-9a-f]{2})+\n)+/gm;
const undump = (dump: string): string => Buffer.from(dump.replace(/\s/g, ''), 'hex').toString('latin1');
const dump = (text: string): string =>
  Buffer.from(text, 'latin1')
    .toString('hex')
    .replace(/../g, ' $&')
    .replace(/.{1,48}/g, '$&\n');

/** Replaces addresses, host names and serial numbers. One value gets one stand-in of its own form throughout. */
export function anonymize(text: string, known: Private): string {
  const rules = rulesFor(text.replace(HEX_DUMP, undump), known).map((rule) => ({
    ...rule,
    seen: new Map<string, number>(),
  }));
  // One pass, so that no stand-in is replaced in its turn.
  const any = new RegExp(rules.map(({ pattern }) => `(${pattern})`).join('|'), 'gim');
  const replaceAll = (part: string): string =>
    part.replace(any, (match, ...groups: unknown[]) => {
      const rule = rules.find((_, index) => groups[index] !== undefined);
      if (!rule) return match;
      const { replace, seen } = rule;
      return replace(match, (value) => {
        if (!seen.has(value)) seen.set(value, seen.size + 1);
        return seen.get(value) ?? 0;
      });
    });
  return replaceAll(text).replace(HEX_DUMP, (bytes) => dump(replaceAll(undump(bytes))));
}
