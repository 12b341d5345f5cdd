import { isFirstBootName } from '../../model/first-boot';
import type { Machine, MachineTopic } from '../../model/machine';
import type { KindName } from '../../model/objects';
import { entries, type Path } from '../../model/path';
import type { Json } from '../../model/plan';
import { type MachineView, viewsOf } from '../../model/readings';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import { mbToGb } from '../../model/units';
import { ROOT_POOL } from '../../model/vios';

// The kinds of object that a system can own. Reading, ownership, pruning, unmanaged objects, the state after a failure
// and import all go by this table.
//
// An object has a label, its key in the spec, and a name, by which the machine knows it. They differ for a whole disk,
// whose name is `hdisk2`, and for a bridge, whose name is `VLAN 2`.

export interface Declared {
  readonly name: string;
  /** Where it is in the spec. */
  readonly path: Path;
  readonly spec: object & { readonly on_remove?: 'retain' | 'delete' };
  /** A name that it may still have on the machine. */
  readonly formerName?: string;
}

export interface Observed {
  readonly name: string;
  /** What the device calls it, where that is not its name. It is pruned and reported by this. */
  readonly device?: string;
  /** How it is reported when nothing declares it. Absent for what is the VIOS's own, or not in use. */
  readonly summary?: Json;
}

export interface ObjectKind {
  /** What messages call one. */
  readonly noun: string;
  /** Removing one loses data, so it goes by its `on_remove`. */
  readonly holdsData?: true;
  /** Where the spec has the map of them, or with `single` the one object. */
  readonly place: Path;
  readonly single?: true;
  /** `owned`: it goes only when it is no longer declared. `pruned`: also when it is named with --prune. */
  readonly removed: 'never' | 'owned' | 'pruned';
  /** Fields that stand for something of its own, which goes when the field does. */
  readonly parts?: readonly string[];
  /** What must be read to plan one. */
  readonly topics: readonly MachineTopic[];
  /** Whether something else in the spec rests on this kind, so that its topics are needed with none declared. */
  usedBy?(spec: SystemSpec): boolean;
  declared(spec: SystemSpec): Declared[];
  observed(machine: Partial<Machine>): Observed[];
}

const PARTITION_TOPICS = ['capacity', 'partitions', 'profiles', 'allocations', 'ethernet'] as const;
const STORAGE_TOPICS = ['partitions', 'scsiHosts', 'physicalVolumes', 'pools'] as const;
const MEDIA_TOPICS = ['mediaLibrary', ...STORAGE_TOPICS] as const;

/** The `place` and `declared` of a kind that the spec holds in a map. */
function inMap<Spec extends object>(
  place: Path,
  mapOf: (spec: SystemSpec) => Record<string, Spec> | undefined,
  names: (label: string, spec: Spec) => Pick<Declared, 'name' | 'formerName'> = (name) => ({ name }),
): Pick<ObjectKind, 'place' | 'declared'> {
  const declared = (system: SystemSpec): Declared[] =>
    entries(mapOf(system)).map(([label, spec]) => ({ ...names(label, spec), path: [...place, label], spec }));
  return { place, declared };
}

/** The same for a kind of which a machine has at most one. */
function alone(
  field: 'memory_pool' | 'media_library',
  name: string,
): Pick<ObjectKind, 'place' | 'single' | 'declared'> {
  const declared = ({ [field]: spec }: SystemSpec): Declared[] => (spec ? [{ name, path: [field], spec }] : []);
  return { place: [field], single: true, declared };
}

const onEachVios =
  (observed: (view: MachineView) => Observed[]): ObjectKind['observed'] =>
  (machine) =>
    viewsOf(machine).flatMap(observed);

function disksOf({ pools = [], physicalVolumes = [], scsiHosts = [] }: MachineView): Observed[] {
  const mapped = new Set(scsiHosts.flatMap(({ mappings }) => mappings.map(({ backing }) => backing)));
  return [
    ...pools.flatMap((pool) =>
      pool.volumes.map(({ name, sizeMb, system }) => ({
        name,
        summary: system ? undefined : { pool: pool.name, size_gb: mbToGb(sizeMb) },
      })),
    ),
    ...physicalVolumes.map(({ name }) => ({ name, summary: mapped.has(name) ? { physical_volume: name } : undefined })),
  ];
}

const bridgeName = (vlan: number): string => `VLAN ${vlan}`;

export const KINDS: Readonly<Record<KindName, ObjectKind>> = {
  partition: {
    noun: 'partition',
    ...inMap(
      ['partitions'],
      (spec) => spec.partitions,
      (name, { renamed_from }) => ({ name, formerName: renamed_from }),
    ),
    removed: 'pruned',
    parts: ['fibre_channel', 'first_boot'],
    topics: PARTITION_TOPICS,
    usedBy: ({ vios = {} }) => Object.values(vios).some((value) => value !== undefined),
    observed: ({ partitions = [] }) =>
      partitions.map(({ name, environment, state }) => ({
        name,
        summary: environment === 'vios' ? undefined : { power: state },
      })),
  },
  pool: {
    noun: 'pool',
    ...inMap(['storage_pools'], (spec) => spec.storage_pools),
    removed: 'pruned',
    topics: STORAGE_TOPICS,
    observed: onEachVios(({ pools = [] }) =>
      pools.map(({ name, sizeMb }) => ({
        name,
        summary: name === ROOT_POOL ? undefined : { size_gb: mbToGb(sizeMb) },
      })),
    ),
  },
  disk: {
    noun: 'disk',
    holdsData: true,
    ...inMap(
      ['virtual_disks'],
      (spec) => spec.virtual_disks,
      (label, disk) => ({ name: backingOf(label, disk) }),
    ),
    removed: 'pruned',
    topics: STORAGE_TOPICS,
    observed: onEachVios(disksOf),
  },
  bridge: {
    noun: 'bridge',
    ...inMap(
      ['sea_bridges'],
      (spec) => spec.sea_bridges,
      (_, { vlan }) => ({ name: bridgeName(vlan) }),
    ),
    removed: 'pruned',
    topics: ['partitions', 'profiles', 'ethernet', 'network'],
    observed: onEachVios(({ network }) =>
      (network?.bridges ?? []).map(({ name, vlan, backing }) => ({
        name: bridgeName(vlan),
        device: name,
        summary: { vlan, adapter: backing },
      })),
    ),
  },
  library: {
    noun: 'media library',
    ...alone('media_library', 'media library'),
    removed: 'never',
    topics: MEDIA_TOPICS,
    usedBy: ({ partitions = {} }) => Object.values(partitions).some(({ optical, first_boot }) => optical ?? first_boot),
    observed: onEachVios(({ mediaLibrary }) => (mediaLibrary ? [{ name: 'media library' }] : [])),
  },
  media: {
    noun: 'image',
    holdsData: true,
    ...inMap(['media_library', 'images'], (spec) => spec.media_library?.images),
    removed: 'pruned',
    topics: MEDIA_TOPICS,
    observed: onEachVios(({ mediaLibrary }) =>
      (mediaLibrary?.images ?? [])
        .filter(({ name }) => !isFirstBootName(name))
        .map(({ name, sizeMb }) => ({ name, summary: { size_mb: sizeMb } })),
    ),
  },
  'memory-pool': {
    noun: 'memory pool',
    ...alone('memory_pool', 'memory pool'),
    removed: 'owned',
    topics: ['memoryPool', ...PARTITION_TOPICS, ...STORAGE_TOPICS],
    usedBy: ({ partitions = {} }) => Object.values(partitions).some(({ memory_mode }) => memory_mode === 'shared'),
    observed: ({ memoryPool }) => (memoryPool ? [{ name: 'memory pool' }] : []),
  },
};

/** In the table's order, in which a kind that holds another comes first. */
export const ALL_KINDS = Object.entries(KINDS) as [KindName, ObjectKind][];

/** `partition web`, or `the memory pool`. */
export const titleOf = (noun: string, name: string): string => (noun === name ? `the ${noun}` : `${noun} ${name}`);

/** Every name under which the spec may find its objects of a kind. */
export function declaredNames(kind: ObjectKind, spec: SystemSpec): Set<string> {
  return new Set(kind.declared(spec).flatMap(({ name, formerName = name }) => [name, formerName]));
}
