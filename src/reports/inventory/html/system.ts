import { sum } from '../../../model/units';
import type { PartitionEntry, PoolEntry, SystemEntry } from '../inventory';
import { sanTables, type Table } from '../san';
import {
  activityOf,
  firmwareSides,
  memoryOf,
  networksOf,
  processorsOf,
  size,
  systemSummary,
  useOf,
  whyBare,
} from '../words';
import { guests } from './guests';
import { type Content, html, type Markup } from './markup';
import { badge, bar, chip, gauge, hueOf, notices, pairs, type Segment, soft, standing } from './parts';
import { wiring } from './wiring';

function byPartition(system: SystemEntry, amountOf: (partition: PartitionEntry) => number | undefined): Segment[] {
  return (system.partitions ?? []).map((partition) => ({
    label: partition.environment === 'vios' ? 'VIOS' : partition.name,
    amount: amountOf(partition) ?? 0,
    hue: hueOf(system, partition.name),
    mark: partition.mark,
  }));
}

export function memoryBar(system: SystemEntry): Content {
  const { memory, memory_pool } = system;
  if (!memory) return undefined;
  const segments = [
    { label: 'firmware', amount: memory.firmware_mb },
    ...byPartition(system, ({ memory_mode, memory_mb }) => (memory_mode === 'dedicated' ? memory_mb : 0)),
    { label: 'shared pool', amount: memory_pool?.size_mb ?? 0 },
  ];
  return bar(segments, memory.total_mb, size);
}

function sharedMemoryGauge(system: SystemEntry): Content {
  if (!system.memory_pool) return undefined;
  const segments = byPartition(system, ({ memory_mode, memory_mb }) => (memory_mode === 'shared' ? memory_mb : 0));
  const [promised, real] = [sum(segments.map(({ amount }) => amount)), system.memory_pool.size_mb];
  const figures = `${size(promised)} promised on ${size(real)}`;
  return gauge('Shared memory', bar(segments, Math.max(promised, real), size), figures);
}

function poolGauge(system: SystemEntry, { name, size_mb, free_mb, volumes, mirrored, mark }: PoolEntry): Markup {
  const owners = new Map<string, Segment>();
  for (const volume of volumes) {
    const label = volume.system ? 'VIOS' : volume.partitions.join(' + ') || 'not mapped';
    const amount = (owners.get(label)?.amount ?? 0) + volume.size_mb * volume.copies;
    owners.set(label, { label, amount, hue: hueOf(system, volume.partitions[0]) });
  }
  const segments = [...owners.values()];
  segments.push({ label: 'other', amount: size_mb - free_mb - sum(segments.map(({ amount }) => amount)) });
  const label = html`Pool ${name}${mirrored && soft('mirrored')}${mark === 'drift' && badge(mark)}`;
  return gauge(label, bar(segments, size_mb, size), `${size(free_mb)} of ${size(size_mb)} free`);
}

function gauges(system: SystemEntry): Content {
  const { memory, processors, pools = [] } = system;
  if (!memory || !processors) return undefined;
  const units = byPartition(system, ({ processing_units }) => processing_units);
  return html`<div class="gauges">${[
    gauge('Memory', memoryBar(system), `${size(memory.free_mb)} of ${size(memory.total_mb)} free`),
    sharedMemoryGauge(system),
    gauge(
      'Processors',
      bar(units, processors.total_units, (amount) => `${amount} units`),
      `${processors.free_units} of ${processors.total_units} units free`,
    ),
    pools.map((pool) => poolGauge(system, pool)),
  ]}</div>`;
}

function partitionTable(system: SystemEntry): Content {
  const rows = system.partitions?.map((partition) => {
    const { id, name, environment, state, state_text, media, mark } = partition;
    const cells = [
      id,
      [chip(system, name), environment === 'vios' && soft('VIOS'), badge(mark)],
      html`<span class="${state}">${state_text}</span><div class="soft">${activityOf(partition)}</div>`,
      memoryOf(partition),
      [processorsOf(partition), partition.processor_use && html`<div class="soft">${useOf(partition)} used</div>`],
      networksOf(partition).map((network) => html`<div>${network}</div>`),
      media.join(', '),
    ];
    return html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  });
  const heads = ['Id', 'Partition', 'State', 'Memory', 'Processors', 'Adapters', 'Media'];
  return (
    rows &&
    html`<div class="scroll"><table><tr>${heads.map((head) => html`<th>${head}</th>`)}</tr>${rows}</table></div>`
  );
}

function plainTable({ heads, rows }: Table): Content {
  const body = rows.map((cells) => html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return (
    rows.length > 0 &&
    html`<div class="scroll"><table><tr>${heads.map((head) => html`<th>${head}</th>`)}</tr>${body}</table></div>`
  );
}

export function systemSection(id: string, name: string, system: SystemEntry): Markup {
  const sides = firmwareSides(system).map(([side, level]): [string, Content] => [
    `Firmware, ${side}`,
    [level, side === 'booted' && badge(system.firmware?.mark)],
  ]);
  const [kind, text] = standing(system);
  const bare = whyBare(system);
  return html`<section class="system" id="${id}"><h2>${name}${badge(kind, text)}</h2>
${pairs(systemSummary(system))}${pairs(sides)}${notices(system)}
${bare && html`<p class="soft">${bare}</p>`}
${gauges(system)}${partitionTable(system)}${sanTables(system).map(plainTable)}${wiring(system)}${guests(system)}</section>
`;
}
