// The three layouts that the AMM answers in. Each parser gives undefined for text that is not in its layout.

import { BAYS } from '../../model/enclosure';
import { entry } from '../../model/path';

export interface Target {
  /** `blade`, `mm`, `switch` and so on. */
  readonly kind: string;
  readonly bay: number;
  /** A blade's name, or a management module's role. */
  readonly label: string;
}

export interface List {
  readonly targets: readonly Target[];
  readonly oddLines: readonly string[];
}

const LAST_BAYS: Record<string, number> = { blade: BAYS.length, mm: 2, switch: 10 };

export const isPrimary = ({ kind, label }: Target): boolean => kind === 'mm' && /^primary\b/.test(label);

/** Null for a part that has no bay, such as the one media tray. */
function parseTarget(line: string): Target | null | undefined {
  const [, kind, bay, label = ''] = /^\s+([a-z]+)(?:\[(\d{1,2})\])?(?:\s(.*))?$/.exec(line) ?? [];
  if (!kind) return undefined;
  if (!bay) return /^(blade|mm|switch)/.test(kind) || (label !== '' && kind !== 'mt') ? undefined : null;
  const exists = Number(bay) >= 1 && Number(bay) <= (entry(LAST_BAYS, kind) ?? Number(bay));
  return exists ? { kind, bay: Number(bay), label: label.trim() } : undefined;
}

/** `list -l 2`: the line `system`, and an indented line for each thing in the chassis. */
export function parseList(answer: string): List | undefined {
  const all = answer.split('\n');
  const root = all.findIndex((line) => /^\s*system(\s|$)/.test(line));
  if (root < 0) return undefined;
  const lines = all.toSpliced(root, 1).map((text) => ({ text, target: parseTarget(text) }));
  const named = lines.flatMap(({ target }) => target ?? []);
  const rivals = (a: Target, b: Target): boolean =>
    a !== b && ((a.kind === b.kind && a.bay === b.bay) || (isPrimary(a) && isPrimary(b)));
  // A line that is not a target is kept: passing over it would report a full bay as empty.
  const targets = named.filter((target) => !named.some((other) => rivals(target, other)));
  const odd = lines.filter(({ target }) => target !== null && !(target && targets.includes(target)));
  return { targets, oddLines: odd.map(({ text }) => text) };
}

interface Info {
  readonly fields: ReadonlyMap<string, string>;
  /** By heading. The same keys come in each section. */
  readonly sections: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

const INFO_KEYS = [
  'Name',
  'Manufacturer',
  'Mach type/model',
  'Mach serial number',
  'Part no.',
  'FRU no.',
  'Product Name',
];

/** `info`: `Key: value` lines. A line with no colon is a heading only when indented lines follow it. */
export function parseInfo(answer: string): Info | undefined {
  const fields = new Map<string, string>();
  const sections = new Map<string, Map<string, string>>();
  let heading: { text: string; indent: number } | undefined;
  for (const line of answer.split('\n')) {
    const colon = line.indexOf(':');
    const indent = line.length - line.trimStart().length;
    if (colon < 0) {
      heading = { text: line.trim(), indent };
      continue;
    }
    const [key, text] = [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
    if (heading && indent > heading.indent) {
      sections.set(heading.text, (sections.get(heading.text) ?? new Map()).set(key, text));
    } else {
      heading = undefined;
      if (!fields.has(key)) fields.set(key, text);
    }
  }
  const hasFirmware = [...sections.values()].some((section) => section.has('Build ID'));
  return hasFirmware || INFO_KEYS.some((key) => fields.has(key)) ? { fields, sections } : undefined;
}

export function parseIdentity(answer: string): { serial?: string; model?: string } | undefined {
  const info = parseInfo(answer);
  if (!info) return undefined;
  const [serial, model] = ['Mach serial number', 'Mach type/model']
    .map((key) => info.fields.get(key))
    .map((text) => (/^(not available|unable to read.*|n\/a)$/i.test(text ?? '') ? undefined : text));
  return { ...(serial && { serial }), ...(model && { model }) };
}

/** Settings, as `-flag value` lines among headings. Where a flag comes twice, the first counts. */
export function parseFlags(answer: string): ReadonlyMap<string, string> {
  const flags = new Map<string, string>();
  for (const line of answer.split('\n')) {
    const [, flag, text] = /^(-[a-z][a-z0-9]*)\s(.*)$/.exec(line.trim()) ?? [];
    if (flag && text && !flags.has(flag)) flags.set(flag, text.trim());
  }
  return flags;
}

export function parseSwitch(text: string | undefined): boolean | undefined {
  if (text === 'enabled' || text === 'on') return true;
  return text === 'disabled' || text === 'off' ? false : undefined;
}
