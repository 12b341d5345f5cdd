import { type FactName, type Facts, MEMORY_SERIES } from '../../../model/platform/facts';
import { type GuestEntry, guestsOf, type Sample, type SystemEntry } from '../inventory';
import { factLines, factMb, NOT_SUPPORTED, seriesLabel, size } from '../words';
import { type Content, html, type Markup } from './markup';
import { bar, chip, gauge, hueAt, soft } from './parts';

const PLOT = { width: 620, height: 190, left: 62, right: 604, top: 10, bottom: 166 };
const DASHES = ['none', 'none', 'none', '6 4', 'none', '2 3', '8 3 2 3'];

const kilobytes = (kb: number): string => size(kb / 1024);

/** The loaning driver takes its pages out of the total, so the three add up to the partition's memory. */
function memoryGauge(label: Content, facts: Facts): Markup {
  const { memory_used_kb: used, memory_free_kb: free, memory_loaned_kb: loaned } = facts;
  const absent = (fact: FactName): string => (facts.obstacles?.[fact] ? 'could not be read' : NOT_SUPPORTED);
  if (used === undefined || free === undefined) return gauge(label, soft(absent('memory_used_kb')), '');
  const segments = [
    { label: `used ${kilobytes(used)}`, amount: used, hue: hueAt(0) },
    { label: `loaned ${kilobytes(loaned ?? 0)}`, amount: loaned ?? 0, hue: hueAt(2) },
  ];
  const figures = html`${kilobytes(free)} free<br>loaned: ${loaned === undefined ? absent('memory_loaned_kb') : kilobytes(loaned)}`;
  return gauge(label, bar(segments, used + free + (loaned ?? 0), kilobytes), figures);
}

function plot(samples: readonly Sample[]): Content {
  const series = MEMORY_SERIES.map((name, index) => ({
    name,
    style: `--hue:${hueAt(index)};stroke-dasharray:${DASHES[index]}`,
    points: samples.flatMap(({ seconds, [name]: value }) =>
      value === undefined ? [] : [{ seconds, mb: factMb(name, value) }],
    ),
  })).filter(({ points }) => points.length > 0);
  if (series.length === 0) return undefined;

  const highest = Math.max(1, ...series.map(({ points }) => Math.max(...points.map(({ mb }) => mb))));
  const [ceiling, duration] = [2 ** Math.ceil(Math.log2(highest)), samples.at(-1)?.seconds || 1];
  const x = (seconds: number): number => Math.round(PLOT.left + ((PLOT.right - PLOT.left) * seconds) / duration);
  const y = (mb: number): number => Math.round(PLOT.bottom - ((PLOT.bottom - PLOT.top) * mb) / ceiling);
  const axes = [0, 0.25, 0.5, 0.75, 1].map((part) => {
    const [mb, seconds] = [ceiling * part, Number((duration * part).toFixed(2))];
    return html`<line x1="${PLOT.left}" x2="${PLOT.right}" y1="${y(mb)}" y2="${y(mb)}"/>
<text x="${PLOT.left - 6}" y="${y(mb) + 4}" text-anchor="end">${size(mb)}</text>
<text x="${x(seconds)}" y="${PLOT.bottom + 17}" text-anchor="middle">${seconds} s</text>`;
  });
  const lines = series.map(({ name, style, points }) => {
    const path = points.map(({ seconds, mb }) => `${x(seconds)},${y(mb)}`).join(' ');
    const dots = points.map(
      ({ seconds, mb }) =>
        html`<circle cx="${x(seconds)}" cy="${y(mb)}" r="2"><title>${seriesLabel(name)}: ${size(mb)}</title></circle>`,
    );
    return html`<g style="${style}"><polyline points="${path}"/>${dots}</g>`;
  });
  const keys = series.map(
    ({ name, style }) =>
      html`<span><svg class="key" width="24" height="8" style="${style}"><line x2="24" y1="4" y2="4"/></svg> ${seriesLabel(name)}</span>`,
  );
  return html`<figure><svg class="plot" viewBox="0 0 ${PLOT.width} ${PLOT.height}" role="img" aria-label="Memory over time">${axes}${lines}</svg>
<figcaption>${keys}</figcaption></figure>`;
}

function factTables(name: string, facts: Facts): Markup {
  const tables = [...factLines(facts)].map(([topic, lines]) => {
    const rows = lines.map(
      ({ name: fact, description, value, supported }) =>
        html`<tr class="${!supported && 'soft'}"><td title="${description}">${fact}</td><td>${value}</td></tr>`,
    );
    return html`<div class="facts"><h3>${topic}</h3><table>${rows}</table></div>`;
  });
  return html`<details><summary>Platform facts of ${name}</summary><div class="columns">${tables}</div></details>`;
}

export function guests(system: SystemEntry): Content {
  const all = guestsOf(system);
  if (all.length === 0) return undefined;
  const row = ([name, { error, facts = {} }]: [string, GuestEntry]): Markup =>
    error ? gauge(chip(system, name), soft(error), 'not read') : memoryGauge(chip(system, name), facts);
  const plots = all.flatMap(([name, { samples }]) =>
    samples ? html`<div><h3>${name}</h3>${plot(samples)}</div>` : [],
  );
  return html`<div><h3>Memory inside the guests</h3><div class="gauges">${all.map(row)}</div></div>
${plots.length > 0 && html`<div class="columns">${plots}</div>`}
<div>${all.map(([name, { facts }]) => facts && factTables(name, facts))}</div>`;
}
