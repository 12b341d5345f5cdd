import { MANAGED_FIELDS } from '../objects';
import { entries, entry, type Path } from '../path';
import type { ProblemCode } from '../problems';
import { hundredths } from '../units';
import type { GuestSpec } from './guest';
import { imageRules } from './image-rules';
import type { ResourceSpec } from './partition';
import { type Breach, breach, levelRule } from './rules';
import { mirrorRules } from './storage-rules';
import { adaptersOf, isWholeDisk, managerOf, type SystemSpec } from './system';

const RANGES = ['memory_mb', 'processing_units', 'virtual_processors', 'dedicated_processors'] as const;
const bounds = <T extends string>(field: T): [`min_${T}`, T, `max_${T}`] => [`min_${field}`, field, `max_${field}`];

export const DEDICATED_FIELDS = bounds('dedicated_processors');
export const UNIT_FIELDS = bounds('processing_units');
export const SHARED_FIELDS = [...UNIT_FIELDS, ...bounds('virtual_processors'), 'capped', 'weight'] as const;

function* connectionRules(system: SystemSpec): Generator<Breach> {
  if (!system.ivm && !system.blade && !system.guest) {
    const message = 'The system has no connection.';
    yield breach('missing-field', ['ivm'], message, 'Add ivm, blade or guest.', ['blade'], ['guest']);
  }
  if (system.ivm && system.guest) {
    const message = 'A machine runs either a VIOS or one operating system.';
    yield breach('conflicting-fields', ['guest'], message, 'Declare the guest under its partition.');
  }
  for (const field of MANAGED_FIELDS) {
    if (!managerOf(system) && Object.keys(system[field] ?? {}).length > 0) {
      yield breach('missing-field', [field], `${field} is managed through IVM.`, 'Add the ivm connection.', ['ivm']);
    }
  }
  if (system.firmware && !managerOf(system) && !system.guest) {
    const message = 'Firmware is read and flashed by the VIOS or the operating system.';
    yield breach('missing-field', ['firmware'], message, 'Add ivm or guest.', ['ivm'], ['guest']);
  }
  if (system.blade?.boot_order && system.guest?.boot_order) {
    const message = "The management module and NVRAM hold one boot list for a blade's own operating system.";
    yield breach('conflicting-fields', ['guest', 'boot_order'], message, 'Keep this or blade.boot_order, not both.');
  }
}

function* resourceRules(path: Path, spec: ResourceSpec): Generator<Breach> {
  for (const field of RANGES) {
    const given = bounds(field).filter((name) => spec[name] !== undefined);
    const code: ProblemCode = field === 'memory_mb' ? 'memory-range' : 'processor-rule';
    for (const [index, upper] of given.entries()) {
      const lower = given[index - 1];
      if (lower && hundredths(Number(spec[lower])) > hundredths(Number(spec[upper]))) {
        const message = `${lower} (${spec[lower]}) is above ${upper} (${spec[upper]}).`;
        yield breach(code, [...path, upper], message, 'Keep the minimum, the value and the maximum in that order.');
      }
    }
  }
  const shared = SHARED_FIELDS.find((field) => spec[field] !== undefined);
  const dedicated = DEDICATED_FIELDS.find((field) => spec[field] !== undefined);
  if (shared && dedicated) {
    const message = `${shared} is for shared processors, and ${dedicated} for dedicated ones.`;
    yield breach('conflicting-fields', [...path, shared], message, 'Declare one kind.');
  }
  if (spec.capped && spec.weight) {
    const message = `A capped partition has no weight, but ${spec.weight} is given.`;
    yield breach('conflicting-fields', [...path, 'weight'], message, 'Remove weight, or set capped to false.');
  }
}

function* guestRules(system: SystemSpec, path: Path, guest: GuestSpec | undefined, owner?: string): Generator<Breach> {
  for (const field of ['boot_order', 'service_boot_order'] as const) {
    for (const [index, name] of (guest?.[field] ?? []).entries()) {
      if (name === 'network' || name === 'optical' || name.startsWith('/')) continue;
      if (owner !== undefined && entry(system.virtual_disks, name)?.partition === owner) continue;
      yield breach(
        'unknown-reference',
        [...path, 'guest', field, index],
        `"${name}" is not a virtual disk that is declared for this partition.`,
        'Name such a disk, "network", "optical" or an Open Firmware path.',
        ['virtual_disks', name, 'partition'],
      );
    }
  }
}

function waitsFor(system: SystemSpec, from: string, name: string, seen = new Set<string>()): boolean {
  if (seen.has(from)) return false;
  seen.add(from);
  const earlier = entry(system.partitions, from)?.start_after ?? [];
  return earlier.some((next) => next === name || waitsFor(system, next, name, seen));
}

function* partitionReference(system: SystemSpec, path: Path, name: string | undefined): Generator<Breach> {
  if (name === undefined || entry(system.partitions, name)) return;
  const message = `No partition named ${JSON.stringify(name)} is declared.`;
  const remedy = 'Declare it in this system (one that exists is adopted), or correct the name.';
  yield breach('unknown-reference', path, message, remedy, ['partitions', name]);
}

function* partitionRules(system: SystemSpec): Generator<Breach> {
  for (const [name, partition] of entries(system.partitions)) {
    const path = ['partitions', name];
    yield* resourceRules(path, partition);
    yield* guestRules(system, path, partition.guest, name);
    for (const [index, earlier] of (partition.start_after ?? []).entries()) {
      yield* partitionReference(system, [...path, 'start_after', index], earlier);
    }
    if (waitsFor(system, name, name)) {
      const message = `"${name}" would have to start after itself.`;
      yield breach('no-order', [...path, 'start_after'], message, 'Break the circle of start_after.');
    }
    if (entry(system.partitions, partition.renamed_from)) {
      const message = `"${partition.renamed_from}" is still declared.`;
      yield breach(
        'name-taken',
        [...path, 'renamed_from'],
        message,
        'Rename in one apply; reuse the name in the next.',
      );
    }
    for (const [index, { vlan, tagged_vlans }] of (partition.networks ?? []).entries()) {
      if (!tagged_vlans?.includes(vlan)) continue;
      const message = `VLAN ${vlan} is both untagged and tagged.`;
      const at = [...path, 'networks', index, 'tagged_vlans'];
      yield breach('conflicting-fields', at, message, 'Take it out of tagged_vlans.');
    }
    yield* once(
      (partition.networks ?? []).map(({ slot }, index) => [[...path, 'networks', index, 'slot'], 'Slot', slot]),
    );
  }
}

function* diskRules(system: SystemSpec): Generator<Breach> {
  for (const [name, disk] of entries(system.virtual_disks)) {
    const path = ['virtual_disks', name];
    yield* partitionReference(system, [...path, 'partition'], disk.partition);
    for (const field of ['pool', 'size_gb'] as const) {
      if (isWholeDisk(disk) && disk[field] !== undefined) {
        const message = `A whole physical volume has no ${field}.`;
        yield breach(
          'conflicting-fields',
          [...path, field],
          message,
          `Remove ${field} or ${disk.unique_id ? 'unique_id' : 'physical_volume'}.`,
        );
      } else if (!isWholeDisk(disk) && disk[field] === undefined) {
        const remedy = 'Give pool and size_gb, or physical_volume, or unique_id.';
        yield breach(
          'missing-field',
          [...path, field],
          `"${field}" is required.`,
          remedy,
          [...path, 'physical_volume'],
          [...path, 'unique_id'],
        );
      }
    }
    if (disk.physical_volume !== undefined && disk.unique_id !== undefined) {
      const message = 'A whole disk is known by its name or by its id.';
      yield breach('conflicting-fields', [...path, 'unique_id'], message, 'Remove physical_volume or unique_id.');
    }
    if (isWholeDisk(disk) && disk.on_remove === 'delete') {
      const message = 'A physical volume cannot be deleted, only unmapped.';
      yield breach('conflicting-fields', [...path, 'on_remove'], message, 'Remove on_remove.');
    }
  }
}

function* bridgeRules(system: SystemSpec): Generator<Breach> {
  for (const [name, bridge] of entries(system.sea_bridges)) {
    const path = ['sea_bridges', name];
    const remedy = 'Give either adapter or link_aggregation.';
    if (bridge.adapter && bridge.link_aggregation) {
      yield breach('conflicting-fields', [...path, 'adapter'], 'A bridge has one link.', remedy);
    } else if (!bridge.adapter && !bridge.link_aggregation) {
      yield breach('missing-field', [...path, 'adapter'], 'The bridge has no link.', remedy, [
        ...path,
        'link_aggregation',
      ]);
    }
    const adapters = adaptersOf(bridge);
    for (const [adapter] of entries(bridge.host_ethernet_ports)) {
      if (adapters.length === 0 || adapters.includes(adapter)) continue;
      const place = [...path, 'host_ethernet_ports', adapter];
      const link = [
        [...path, 'adapter'],
        [...path, 'link_aggregation'],
      ];
      yield breach(
        'unknown-reference',
        place,
        `The bridge does not use ${adapter}.`,
        `Name one of: ${adapters.join(', ')}.`,
        ...link,
      );
    }
  }
}

type Use = [path: Path, kind: string, value: string | number | undefined];

function* once(uses: readonly Use[]): Generator<Breach> {
  const first = new Map<string, Path>();
  for (const [path, kind, value] of uses) {
    if (value === undefined) continue;
    const object = `${kind} ${value}`;
    const other = first.get(object);
    if (other) yield breach('claimed-twice', path, `${object} is also used by ${other[1]}.`, 'Use it in one place.');
    else first.set(object, path);
  }
}

function uses(system: SystemSpec): Use[] {
  return [
    ...entries(system.storage_pools).flatMap(([name, pool]) =>
      (pool.physical_volumes ?? []).map((disk): Use => [['storage_pools', name, 'physical_volumes'], 'Disk', disk]),
    ),
    ...entries(system.virtual_disks).map(
      ([name, disk]): Use => [['virtual_disks', name, 'physical_volume'], 'Disk', disk.physical_volume],
    ),
    ...entries(system.virtual_disks).map(
      ([name, disk]): Use => [['virtual_disks', name, 'unique_id'], 'Disk', disk.unique_id],
    ),
    ...entries(system.partitions).flatMap(([name, { fibre_channel }]) =>
      entries(fibre_channel).flatMap(([label, { wwpns = [] }]) =>
        wwpns.map((wwpn): Use => [['partitions', name, 'fibre_channel', label, 'wwpns'], 'WWPN', wwpn.toLowerCase()]),
      ),
    ),
    ...entries(system.sea_bridges).flatMap(([name, bridge]) => [
      ...adaptersOf(bridge).map((adapter): Use => [['sea_bridges', name], 'Adapter', adapter]),
      ...[bridge.vlan, ...(bridge.tagged_vlans ?? [])].map((vlan): Use => [['sea_bridges', name], 'VLAN', vlan]),
    ]),
    ...entries(system.partitions).map(
      ([name, { renamed_from }]): Use => [['partitions', name, 'renamed_from'], 'The earlier name', renamed_from],
    ),
  ];
}

export function* systemRules(system: SystemSpec): Generator<Breach> {
  yield* connectionRules(system);
  yield* levelRule('system', ['firmware', 'level'], system.firmware?.level);
  yield* levelRule('vios', ['vios', 'level'], system.vios?.level);
  yield* resourceRules(['vios'], system.vios ?? {});
  yield* guestRules(system, [], system.guest);
  yield* partitionRules(system);
  yield* diskRules(system);
  yield* imageRules(system);
  yield* mirrorRules(system);
  yield* bridgeRules(system);
  yield* once(uses(system));
}
