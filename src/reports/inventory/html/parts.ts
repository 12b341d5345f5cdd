import { type Difference, isDrift, type Mark, type SystemEntry } from '../inventory';
import { describeDifference, type Pair } from '../words';
import { type Content, html, type Markup } from './markup';

export interface Segment {
  readonly label: string;
  readonly amount: number;
  /** Absent for what no client partition has, which is grey. */
  readonly hue?: number;
  readonly mark?: Mark;
}

/** Turning by the golden angle keeps neighbours apart, however many there are. */
export const hueAt = (index: number): number => Math.round((210 + index * 137.5) % 360);

/** A client partition has one colour throughout its machine. */
export function hueOf({ partitions = [] }: SystemEntry, name: string | undefined): number | undefined {
  const index = partitions
    .filter(({ environment }) => environment !== 'vios')
    .findIndex((found) => found.name === name);
  return index < 0 ? undefined : hueAt(index);
}

export function chip(system: SystemEntry, partition: string): Markup {
  const hue = hueOf(system, partition);
  if (hue === undefined) return html`<span class="chip">${partition}</span>`;
  return html`<span class="chip tinted" style="--hue:${hue}">${partition}</span>`;
}

export const soft = (content: Content): Markup => html`<span class="soft">${content}</span>`;
export const badge = (kind: Mark | 'bad' | undefined, text: string | undefined = kind): Content =>
  kind && html` <span class="badge ${kind}">${text}</span>`;

export function bar(segments: readonly Segment[], total: number, format: (amount: number) => string): Markup {
  const shown = segments.filter(({ amount }) => amount > 0);
  const describe = ({ label, amount }: Segment): string => `${label}: ${format(amount)}`;
  const spans = shown.map((segment) => {
    const { label, amount, hue, mark } = segment;
    const classes = [hue !== undefined && 'tinted', mark === 'drift' && mark].filter(Boolean).join(' ');
    const style = `width:${((100 * amount) / total).toFixed(2)}%;--hue:${hue ?? 0}`;
    return html`<span class="${classes}" style="${style}" title="${describe(segment)}"><i>${label}</i></span>`;
  });
  return html`<div class="bar" role="img" aria-label="${shown.map(describe).join(', ') || 'all free'}">${spans}</div>`;
}

/** One row of `.gauges`. */
export const gauge = (label: Content, picture: Content, figures: Content): Markup =>
  html`<div>${label}</div>${picture}<div class="soft">${figures}</div>`;

export const pairs = (list: readonly (Pair | readonly [string, Content])[]): Content =>
  list.length > 0 &&
  html`<dl class="pairs">${list.map(([label, value]) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`)}</dl>`;

export function notices({
  error,
  warnings = [],
  faults = [],
  findings,
}: Pick<SystemEntry, 'error' | 'warnings' | 'faults' | 'findings'>): Content {
  if (error) return html`<p class="notice bad">${error}</p>`;
  const list = (kind: string, items: readonly Difference[]): Content =>
    items.length > 0 &&
    html`<ul class="notice ${kind}">${items.map((item) => html`<li>${describeDifference(item)}</li>`)}</ul>`;
  const unchecked = findings.filter(({ kind }) => kind === 'not-checked');
  const leftOut = warnings.map((warning) => html`<p class="notice bad">Left out: ${warning}</p>`);
  const broken = faults.map((fault) => html`<p class="notice bad">${fault}</p>`);
  return [...leftOut, ...broken, list('drift', findings.filter(isDrift)), list('unchecked', unchecked)];
}

export function standing({
  error,
  findings,
}: Pick<SystemEntry, 'error' | 'findings'>): ['bad' | 'drift', string] | [undefined] {
  if (error) return ['bad', 'not read'];
  return findings.some(isDrift) ? ['drift', 'drift'] : [undefined];
}
