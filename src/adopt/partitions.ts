import { isDeepStrictEqual } from 'node:util';
import type { Note } from '../model/adoption';
import type { ManagerTraits } from '../model/devices';
import { firstBootDrive, isPlainDrive } from '../model/first-boot';
import type { Machine, PartitionState, PartitionStatus, Profile, Resources } from '../model/machine';
import type { MachineView } from '../model/readings';
import { memoryFields, networkFields, processorFields } from '../model/resources';
import { fibreChannelOf } from '../model/san';
import type { FibreChannelSpec, NetworkSpec, PartitionSpec, ResourceSpec } from '../model/spec/partition';
import type { SystemSpec } from '../model/spec/system';
import { placeAdapters, sizeMemory, sizeProcessors } from '../planner';

/** What says how large a partition is. These are written even where a default would give the same. */
const SIZES: readonly string[] = ['memory_mb', 'processing_units', 'virtual_processors', 'dedicated_processors'];

const POWER: Partial<Record<PartitionState, PartitionSpec['power']>> = {
  stopped: 'stopped',
  starting: 'running',
  running: 'running',
  firmware: 'running',
};

const fieldsOf = ({ memory, processors }: Resources): ResourceSpec => ({
  ...memoryFields(memory),
  ...processorFields(processors),
});

/** The fewest fields from which the partition would be created as it is now. */
function leanResources(profile: Profile, capacity: Machine['capacity']): ResourceSpec {
  const created = (spec: ResourceSpec): ResourceSpec =>
    fieldsOf({ memory: sizeMemory(spec, capacity), processors: sizeProcessors(spec, capacity) });
  let lean = fieldsOf(profile);
  const whole = created(lean);
  for (const field of Object.keys(lean).filter((name) => !SIZES.includes(name))) {
    const without = { ...lean, [field]: undefined };
    if (isDeepStrictEqual(created(without), whole)) lean = without;
  }
  return lean;
}

/** The slot sets the MAC address, so it is written where a new partition would get another. */
function leanNetworks(traits: ManagerTraits, { networks }: Profile): NetworkSpec[] | undefined {
  const placed = networks.map(networkFields);
  const unplaced = placed.map(({ slot: _slot, ...network }) => network);
  const usual = placeAdapters(traits, unplaced, []).every(({ slot }, index) => slot === networks[index]?.slot);
  if (networks.length === 0) return undefined;
  return usual ? unplaced : placed;
}

function opticalOf(machine: MachineView, status: PartitionStatus, notes: Note[]): PartitionSpec['optical'] {
  const mappings = machine.scsiHosts?.find(({ partitionId }) => partitionId === status.id)?.mappings ?? [];
  const [drive, ...others] = mappings.filter(isPlainDrive);
  const leave = (text: string): number => notes.push({ path: ['partitions', status.name, 'optical'], text });
  for (const { device } of others) leave(`Its further drive ${device} is left as it is.`);
  if (!drive || machine.mediaLibrary === undefined) return undefined;
  if (drive.backing === undefined || machine.mediaLibrary?.images.some(({ name }) => name === drive.backing)) {
    return { media: drive.backing };
  }
  leave(`Its drive ${drive.device} holds ${drive.backing}, which is not in the media library. It is left as it is.`);
  return undefined;
}

function firstBootOf(machine: MachineView, { id, name }: PartitionStatus, notes: Note[]): PartitionSpec['first_boot'] {
  if (!firstBootDrive(machine, id)) return undefined;
  const text = 'Its first-boot disc is kept as it is. Add its files and format, in case it must be made again.';
  notes.push({ path: ['partitions', name, 'first_boot'], text });
  return {};
}

function declareFibreChannel(
  machine: MachineView,
  status: PartitionStatus,
  notes: Note[],
): PartitionSpec['fibre_channel'] {
  const adapters = fibreChannelOf(machine, status.id);
  const declared = adapters.flatMap(({ slot, wwpns, host }): [string, FibreChannelSpec][] =>
    host?.port ? [[`slot${slot}`, { port: host.port, wwpns: [...wwpns] }]] : [],
  );
  if (adapters.length === 0) return undefined;
  if (declared.length === adapters.length) return Object.fromEntries(declared);
  const text =
    'One of its Fibre Channel adapters has no port that is known, so none is declared. They are left as they are.';
  notes.push({ path: ['partitions', status.name, 'fibre_channel'], text });
  return undefined;
}

export function declarePartitions(
  machine: MachineView,
  notes: Note[],
  traits: ManagerTraits,
): Record<string, PartitionSpec> {
  const { partitions = [], profiles, capacity } = machine;
  const declared = partitions.flatMap((status): [string, PartitionSpec][] => {
    const path = ['partitions', status.name];
    const profile = profiles?.find(({ id }) => id === status.id);
    if (status.environment === 'vios') return [];
    if (status.environment === 'other' || !profile || !capacity) {
      const why =
        status.environment === 'other' ? 'It is not an AIX or Linux partition' : `${traits.title} shows no profile`;
      notes.push({ path, text: `${why}, so it is not declared.` });
      return [];
    }
    if (profile.extras.length > 0) {
      notes.push({ path, text: `It also has ${profile.extras.join('; ')}. A spec cannot say that, and leaves it be.` });
    }
    const power = POWER[status.state];
    if (!power) notes.push({ path: [...path, 'power'], text: `Not declared: its state is "${status.stateText}".` });
    const partition = {
      memory_mb: profile.memory.desired,
      ...leanResources(profile, capacity),
      networks: leanNetworks(traits, profile),
      fibre_channel: declareFibreChannel(machine, status, notes),
      auto_start: profile.autoStart || undefined,
      boot_mode: profile.bootMode === 'normal' ? undefined : (profile.bootMode as PartitionSpec['boot_mode']),
      power,
      optical: opticalOf(machine, status, notes),
      first_boot: firstBootOf(machine, status, notes),
    };
    return [[status.name, partition]];
  });
  return Object.fromEntries(declared);
}

export function declareVios({ viosId, profiles, viosLevel }: MachineView): SystemSpec['vios'] {
  const profile = profiles?.find(({ id }) => id === viosId);
  const sizes = Object.entries(profile ? fieldsOf(profile) : {}).filter(([field]) => SIZES.includes(field));
  return { level: viosLevel, ...Object.fromEntries(sizes) };
}
