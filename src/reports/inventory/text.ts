import { MEMORY_SERIES } from '../../model/platform/facts';
import { plain } from '../terminal';
import {
  type ChassisEntry,
  type GuestEntry,
  guestsOf,
  type Inventory,
  isDrift,
  type Mark,
  type Sample,
  type SystemEntry,
} from './inventory';
import { sanTables } from './san';
import * as words from './words';
import { size } from './words';

type Row = readonly (string | number | undefined)[];

const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
const paragraphs = (...blocks: string[][]): string[] =>
  blocks.filter((block) => block.length > 0).flatMap((block, index) => (index > 0 ? ['', ...block] : block));
const marked = (mark: Mark | undefined): string => (mark === 'drift' ? 'DRIFT' : (mark ?? ''));

function aligned(rows: readonly Row[]): string[] {
  const cells = rows.map((row) => row.map((cell) => plain(String(cell ?? ''))));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)));
  const line = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return cells.map((row) => line(row).trimEnd());
}

const table = (heads: Row, rows: readonly Row[]): string[] =>
  rows.length > 0 ? aligned([[...heads, ''], ...rows]) : [];

function troubles({ error, warnings = [], findings }: ChassisEntry | SystemEntry): string[] {
  if (error) return `Not read: ${error}`.split('\n');
  const shown = findings.filter((finding) => isDrift(finding) || finding.kind === 'not-checked');
  return [
    ...warnings.flatMap((warning) => `Left out: ${warning}`.split('\n')),
    ...(shown.length > 0 ? ['Against the declaration:', ...indent(shown.map(words.describeDifference))] : []),
  ];
}

function sampleTable(samples: readonly Sample[]): string[] {
  const series = MEMORY_SERIES.filter((name) => samples.some((sample) => sample[name] !== undefined));
  const figure = (name: string, value: number | undefined): string =>
    value === undefined ? 'not read' : words.factMb(name, value).toFixed(1);
  return table(
    ['Seconds', ...series.map((name) => `${words.seriesLabel(name)} MB`)],
    samples.map((sample) => [sample.seconds, ...series.map((name) => figure(name, sample[name]))]),
  );
}

function guestLines([name, { error, os, facts, samples = [] }]: [string, GuestEntry]): string[] {
  if (!facts) return `Guest ${name} was not read: ${error}`.split('\n');
  const topics = [...words.factLines(facts)].flatMap(([topic, lines]) => [
    topic,
    ...indent(aligned(lines.map((line) => [line.name, line.value]))),
  ]);
  return [`Guest ${name} (${os})`, ...indent(paragraphs(topics, sampleTable(samples)))];
}

function storageTables({ pools = [], physical_volumes: physical = [] }: SystemEntry): string[][] {
  const members = (name: string): string[] => physical.filter(({ pool }) => pool === name).map(words.diskName);
  const disks = [
    ...pools.flatMap(({ name, volumes }) =>
      volumes
        .filter(({ system }) => !system)
        .map((disk) => ({ ...disk, from: disk.image ? `${name} (image ${disk.image})` : name })),
    ),
    ...physical
      .filter(({ pool }) => !pools.some(({ name }) => name === pool))
      .map((disk) => ({
        ...disk,
        name: words.diskName(disk),
        from: disk.pool ? `${disk.pool} (not active)` : `whole disk${disk.paging ? ' (paging)' : ''}`,
      })),
  ];
  return [
    table(
      ['Pool', 'Size', 'Free', 'On'],
      pools.map(({ name, kind, size_mb, free_mb, mirrored, mark }) => {
        return [
          name,
          size(size_mb),
          size(free_mb),
          kind === 'files' ? 'files' : `${members(name).join(', ')}${mirrored ? ' (mirrored)' : ''}`,
          marked(mark),
        ];
      }),
    ),
    table(
      ['Disk', 'Size', 'From', 'Mapped to'],
      disks.map(({ name, size_mb, from, partitions, mark }) => {
        return [name, size(size_mb), from, partitions.join(', ') || 'nothing', marked(mark)];
      }),
    ),
  ];
}

function systemLines(system: SystemEntry): string[] {
  const { memory, memory_pool: pool, processors, partitions = [], bridges = [] } = system;
  const summary: Row[] = [
    ...words.systemSummary(system),
    ...words.firmwareSides(system).map(([side, level]) => [`Firmware, ${side}`, level]),
  ];
  if (memory) summary.push(['Memory', `${size(memory.free_mb)} of ${size(memory.total_mb)} free`]);
  if (pool) summary.push(['Shared pool', `${size(pool.size_mb)}, at most ${size(pool.max_size_mb)}`]);
  if (processors) summary.push(['Processors', `${processors.free_units} of ${processors.total_units} units free`]);
  const bare = words.whyBare(system);
  return paragraphs(
    [...aligned(summary), ...(bare ? [bare] : [])],
    troubles(system),
    (system.faults ?? []).map((fault) => `Fault: ${fault}`),
    table(
      ['Id', 'Partition', 'State', 'Memory', 'Processors', 'Adapters'],
      partitions.map((partition) => [
        partition.id,
        partition.environment === 'vios' ? `${partition.name} (VIOS)` : partition.name,
        partition.state_text,
        words.memoryOf(partition),
        words.processorsOf(partition),
        words.networksOf(partition).join(', '),
        marked(partition.mark),
      ]),
    ),
    table(
      ['Partition', 'Processor use', 'Reference code', 'In its drives'],
      partitions
        .map((it) => [it.name, words.useOf(it), words.activityOf(it), it.media.join(', ')])
        .filter((row) => row.slice(1).some(Boolean)),
    ),
    ...storageTables(system),
    ...sanTables(system).map(({ heads, rows }) => table(heads, rows)),
    table(
      ['Bridge', 'Link', 'VLANs'],
      bridges.map((bridge) => [
        bridge.addressed ? `${bridge.name} (address of the VIOS)` : bridge.name,
        words.linkOf(bridge),
        bridge.vlans.map(({ vlan, tagged }) => (tagged ? `${vlan} tagged` : vlan)).join(', '),
        marked(bridge.mark),
      ]),
    ),
    ...guestsOf(system).map(guestLines),
  );
}

function chassisLines(chassis: ChassisEntry, { systems }: Inventory): string[] {
  const bays = (chassis.bays ?? []).map(({ bay, name, system = '' }) => [
    bay,
    name,
    systems[system]?.blade?.power,
    system,
  ]);
  return paragraphs(
    aligned(words.chassisSummary(chassis)),
    troubles(chassis),
    table(['Bay', 'Blade', 'Power', 'System'], bays),
  );
}

export function renderText(inventory: Inventory): string {
  const lines = paragraphs(
    ...Object.entries(inventory.chassis).map(([name, one]) => [
      `Chassis ${name}`,
      ...indent(chassisLines(one, inventory)),
    ]),
    ...Object.entries(inventory.systems).map(([name, one]) => [`System ${name}`, ...indent(systemLines(one))]),
  );
  return lines.map((line) => `${plain(line)}\n`).join('');
}
