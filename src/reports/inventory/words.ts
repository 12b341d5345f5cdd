import { FACTS, type FactName, type Facts, type FactValue } from '../../model/platform/facts';
import { MB_PER_GB } from '../../model/units';
import { showValue } from '../words';
import type {
  BridgeEntry,
  ChassisEntry,
  Difference,
  PartitionEntry,
  PhysicalVolumeEntry,
  Share,
  SystemEntry,
} from './inventory';

// How the text and the page both put things.

export const NOT_SUPPORTED = 'not supported here';

export type Pair = readonly [label: string, value: string];

const known = (pairs: readonly (readonly [string, string | undefined])[]): Pair[] =>
  pairs.filter((pair): pair is Pair => Boolean(pair[1]));

export function size(mb: number): string {
  return Math.abs(mb) >= MB_PER_GB ? `${Number((mb / MB_PER_GB).toFixed(2))} GB` : `${Number(mb.toFixed(1))} MB`;
}

function withPending(partition: PartitionEntry, word: (share: Partial<Share>) => string): string {
  if (partition.memory_mb === undefined) return 'not read';
  const [now, next] = [word(partition), word(partition.pending ?? partition)];
  return now === next ? now : `${now} (${next} pending)`;
}

export const memoryOf = (partition: PartitionEntry): string =>
  withPending(
    partition,
    ({ memory_mb = 0, memory_mode }) => size(memory_mb) + (memory_mode === 'shared' ? ' shared' : ''),
  );

export const processorsOf = (partition: PartitionEntry): string =>
  withPending(partition, ({ processor_mode, processing_units, processors }) =>
    processor_mode === 'dedicated' ? `${processors} dedicated` : `${processing_units} on ${processors} virtual`,
  );

export function activityOf({ reference_code: shown }: PartitionEntry): string {
  if (!shown) return '';
  return shown.code && shown.meaning ? `${shown.meaning} (${shown.code})` : (shown.meaning ?? shown.code);
}

export const useOf = ({ processor_use: use }: PartitionEntry): string => (use ? `${Math.round(use.percent)}%` : '');

export const networksOf = ({ networks }: PartitionEntry): string[] =>
  networks.map(({ vlan, tagged_vlans, mac }) => `${mac} VLAN ${[vlan, ...tagged_vlans].join('+')}`);

export function linkOf({ adapters, aggregation }: BridgeEntry): string {
  const backup = aggregation?.backup_adapter ? `, backup ${aggregation.backup_adapter}` : '';
  return aggregation ? `${adapters.join(' + ')} (${aggregation.mode}${backup})` : adapters.join(' + ');
}

export function describeDifference({ kind, path, declared, observed, reason }: Difference): string {
  const values = known([
    ['declared', declared === undefined ? undefined : showValue(declared)],
    ['observed', observed === undefined ? undefined : showValue(observed)],
  ]).map((pair) => pair.join(' '));
  const detail = [values.join(', '), reason].filter(Boolean).join('. ');
  return `${kind}${path && ` ${path}`}${detail && `: ${detail}`}`;
}

export function systemSummary({ model, serial, blade, vios_level, media_library: library }: SystemEntry): Pair[] {
  const images = library?.images.map(({ name }) => name).join(', ') || 'no images';
  return known([
    ['Model', model],
    ['Serial', serial],
    ['Bay', blade && `${blade.bay} of ${blade.chassis}`],
    ['Blade name', blade?.name],
    ['Power', blade?.power],
    ['Boot order', blade?.boot_order?.join(', ')],
    ['Identify light', blade?.identify ? 'on' : undefined],
    ['VIOS', vios_level],
    ['Media library', library && `${size(library.free_mb)} of ${size(library.size_mb)} free; ${images}`],
  ]);
}

export function firmwareSides({ firmware }: SystemEntry): Pair[] {
  if (!firmware) return [];
  return (['booted', 'temporary', 'permanent'] as const).map((side) => [side, firmware[side] ?? NOT_SUPPORTED]);
}

export function chassisSummary(chassis: ChassisEntry): Pair[] {
  const { modules = [], io_modules = [], serial_over_lan: sol, media_tray: tray } = chassis;
  return known([
    ['Model', chassis.model],
    ['Serial', chassis.serial],
    ...modules.map(({ bay, primary, level = 'not read', pending_level: pending }): Pair => {
      return [`Module ${bay} (${primary ? 'primary' : 'standby'})`, pending ? `${level} (${pending} pending)` : level];
    }),
    ['Serial over LAN', sol === undefined ? undefined : sol ? 'enabled' : 'disabled'],
    ['Media tray', tray === undefined ? undefined : tray ? `bay ${tray}` : 'no owner'],
    ...io_modules.map(({ bay, error, address = error ? 'not read' : 'no address', external_ports }): Pair => {
      return [`I/O module ${bay}`, external_ports === false ? `${address}, external ports off` : address];
    }),
  ]);
}

/** Why a system shows nothing of what is inside it, if it does not. */
export function whyBare(system: SystemEntry): string | undefined {
  if (system.error || system.partitions || system.guest) return undefined;
  if (system.blade?.power === 'stopped') return 'The blade is off, so nothing on it can be read.';
  return 'Seen only through the management module. Add its ivm or guest connection to see inside.';
}

function factText(value: FactValue, nested = false): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object') return String(value);
  const parts = Array.isArray(value)
    ? value.map((item) => factText(item, true))
    : Object.entries(value).map(([key, item]) => `${key} ${factText(item, true)}`);
  if (parts.length === 0) return 'none';
  return nested ? `(${parts.join(', ')})` : parts.join(', ');
}

interface FactLine {
  readonly name: string;
  readonly description: string;
  readonly value: string;
  readonly supported: boolean;
}

/** Every fact by topic, with those that the platform lacks. */
export function factLines(facts: Facts): Map<string, FactLine[]> {
  const topics = new Map<string, FactLine[]>();
  for (const name of Object.keys(FACTS) as FactName[]) {
    if (name === 'obstacles') continue;
    const { topic, description, unit } = FACTS[name];
    const [found, obstacle] = [facts[name], facts.obstacles?.[name]];
    const absent = obstacle === undefined ? NOT_SUPPORTED : `could not be read: ${obstacle}`;
    const value =
      found === undefined ? absent : factText(found) + (unit && typeof found !== 'object' ? ` ${unit}` : '');
    topics.set(topic, [...(topics.get(topic) ?? []), { name, description, value, supported: value !== NOT_SUPPORTED }]);
  }
  return topics;
}

/** In MB, from a fact that is named for its unit. */
export const factMb = (name: string, value: number): number => value / (name.endsWith('_kb') ? 1024 : 1024 ** 2);

/** `memory_loan_target_kb` is "loan target". */
export const seriesLabel = (name: string): string => name.split('_').slice(1, -1).join(' ');

export const diskName = ({ name, raid_level }: PhysicalVolumeEntry): string =>
  raid_level === undefined ? name : `${name} (RAID ${raid_level})`;
