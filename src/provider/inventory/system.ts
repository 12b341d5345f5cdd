import type { Static } from '@sinclair/typebox';
import { type GuestState, type Reading, readValue } from '../../model/guest';
import { type PartitionStatus, unitsOf } from '../../model/machine';
import { entries, entry } from '../../model/path';
import type { Observation } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { type MachineView, soleView } from '../../model/readings';
import { connection } from '../../model/spec/connection';
import { FORMS, flag, list, map, object, optional, text } from '../../model/spec/fields';
import { nameField, System, type SystemSpec } from '../../model/spec/system';
import { type IsUnknown, validateSystem } from '../../model/spec/validate';
import { mbToGb } from '../../model/units';
import { isMirrored } from '../../model/vios';
import { byName, figure, table } from './fields';

const { amm, bay } = System.properties.blade.properties;
const guestFields = { ssh: connection('How to reach the operating system.') };

export const SystemQuery = object('What is on a machine, and what is free. What could not be read is null.', {
  name: nameField,
  ivm: optional(connection('How to reach the Integrated Virtualization Manager. Default: it is not read.')),
  blade: optional(object('The blade, as its management module sees it. Default: it is not read.', { amm, bay })),
  guest: optional(object('The one operating system of a blade with no VIOS. Default: none.', guestFields)),
  guests: optional(
    map('Partitions to read facts from, by name. Default: none.', FORMS.partition, object('A guest.', guestFields)),
  ),
});

const facts = optional(text('Platform facts of the operating system, as JSON. An absent fact is not supported there.'));

const PartitionRow = {
  id: figure('Partition number.'),
  vios: flag('It is the Virtual I/O Server.'),
  state: text('One of stopped, starting, running, firmware, stopping, error and other.'),
  memory_mb: optional(figure('Memory in effect.')),
  processing_units: optional(figure('Processing units in effect; a dedicated processor counts as one.')),
  processors: optional(figure('Virtual or dedicated processors in effect.')),
  mac_addresses: optional(list('MAC addresses, by slot.', text('An address.'))),
  wwpns: optional(list('The WWPNs of its Fibre Channel adapters, two for each, by slot.', text('A WWPN.'))),
  facts,
};

export const SystemInventory = object('What was read.', {
  serial_number: optional(text('Serial number.')),
  model: optional(text('Machine type and model.')),
  power: optional(text('Power state of the blade: running or stopped.')),
  firmware_level: optional(text('The running firmware level.')),
  temporary_firmware_level: optional(text('The level on the temporary side.')),
  permanent_firmware_level: optional(text('The level on the permanent side.')),
  vios_level: optional(text('Level of the VIOS.')),
  memory_mb: optional(figure('All memory.')),
  free_memory_mb: optional(figure('Memory that no partition has.')),
  memory_region_mb: optional(figure('Memory is given out in multiples of this.')),
  memory_pool_mb: optional(figure('Size of the Active Memory Sharing pool.')),
  processing_units: optional(figure('All processing units.')),
  free_processing_units: optional(figure('Processing units that no partition has.')),
  partitions: optional(table('Partitions by name.', PartitionRow)),
  storage_pools: optional(
    table('Storage pools by name.', {
      size_gb: figure('Size.'),
      free_gb: figure('Free space.'),
      mirrored: flag('It holds the VIOS on two disks.'),
    }),
  ),
  physical_volumes: optional(
    table('Physical volumes by name.', {
      size_gb: figure('Size.'),
      pool: optional(text('Its pool.')),
      unique_id: optional(text('Its unique id.')),
      raid_level: optional(text('Its level, if it is a RAID array of the machine.')),
      partition: optional(text('The partition that it is mapped to.')),
    }),
  ),
  virtual_disks: optional(
    table("Logical volumes by name, without the VIOS's own.", {
      size_gb: figure('Size.'),
      pool: text('Its pool.'),
      partition: optional(text('The partition that it is mapped to.')),
    }),
  ),
  fibre_channel_ports: optional(
    table("The VIOS's Fibre Channel ports by name.", {
      wwpn: optional(text('Its WWPN.')),
      npiv: flag('It and its switch can do NPIV.'),
    }),
  ),
  sea_bridges: optional(
    table('Bridges by device name.', { adapter: text('Its link.'), vlan: figure('Its untagged VLAN.') }),
  ),
  facts,
});

/** The declaration whose observation answers the query. It is never planned, so its memory size means nothing. */
export function systemToRead({ guests, ...connections }: Static<typeof SystemQuery>): SystemSpec {
  const partitions = entries(guests).map(([name, guest]) => [name, { memory_mb: 1024, guest }]);
  return { ...connections, partitions: Object.fromEntries(partitions) };
}

export function validateSystemQuery(query: Static<typeof SystemQuery>, isUnknown: IsUnknown): Problem[] {
  return validateSystem(systemToRead(query), isUnknown).map((problem) => {
    const [field, ...rest] = problem.path;
    return field === 'partitions' ? { ...problem, path: ['guests', ...rest.toSpliced(1, 1)] } : problem;
  });
}

function factsOf(guest: Reading<GuestState> | undefined): string | undefined {
  const found = readValue(guest)?.facts;
  return found && JSON.stringify(found);
}

function partitionRow(
  { id, name, state, environment }: PartitionStatus,
  { machine, guests = {} }: Observation,
): NonNullable<Static<typeof SystemInventory>['partitions']>[string] {
  const allocation = machine?.allocations?.find((candidate) => candidate.id === id);
  const ports = machine?.ethernet?.filter(({ partitionId }) => partitionId === id);
  return {
    id,
    vios: environment === 'vios',
    state,
    memory_mb: allocation?.memory.desired,
    processing_units: allocation && unitsOf(allocation.processors),
    processors: allocation?.processors.count.desired,
    mac_addresses: ports?.sort((a, b) => a.slot - b.slot).map(({ mac }) => mac),
    wwpns: machine?.profiles?.find((profile) => profile.id === id)?.fibreChannel?.flatMap(({ wwpns }) => wwpns),
    facts: Object.hasOwn(guests, name) ? factsOf(guests[name]) : undefined,
  };
}

interface DiskRow<Pool> {
  readonly size_gb: number;
  readonly pool: Pool;
  readonly partition: string | undefined;
}

function storage({
  pools,
  physicalVolumes,
  scsiHosts,
  partitions,
  uniqueIds,
  diskTypes,
  fibreChannelPorts,
}: MachineView): Static<typeof SystemInventory> {
  const userOf = (volume: string): string | undefined => {
    const host = scsiHosts?.find(({ mappings }) => mappings.some((it) => it.kind === 'disk' && it.backing === volume));
    return partitions?.find(({ id }) => id === host?.partitionId)?.name;
  };
  const diskRow = <Pool>(disk: { name: string; sizeMb: number }, pool: Pool): DiskRow<Pool> => ({
    size_gb: mbToGb(disk.sizeMb),
    pool,
    partition: userOf(disk.name),
  });
  const volumes = pools?.flatMap((pool) => pool.volumes.map((volume) => ({ ...volume, pool: pool.name })));
  return {
    storage_pools: byName(pools, (pool) => ({
      size_gb: mbToGb(pool.sizeMb),
      free_gb: mbToGb(pool.freeMb),
      mirrored: isMirrored(pool),
    })),
    physical_volumes: byName(physicalVolumes, (disk) => ({
      ...diskRow(disk, disk.pool),
      unique_id: entry(uniqueIds, disk.name),
      raid_level: entry(diskTypes, disk.name)?.raidLevel,
    })),
    fibre_channel_ports: byName(fibreChannelPorts, ({ wwpn, npiv }) => ({ wwpn, npiv: npiv === 'ready' })),
    virtual_disks: byName(
      volumes?.filter(({ system }) => !system),
      (volume) => diskRow(volume, volume.pool),
    ),
  };
}

export function systemInventory(observation: Observation): Static<typeof SystemInventory> {
  const { blade } = observation;
  const machine = soleView(observation.machine);
  const os = readValue(observation.os);
  const identity = machine.identity ?? os?.identity ?? blade?.identity;
  const firmware = machine.firmware ?? readValue(os?.firmware);
  return {
    serial_number: identity?.serial,
    model: identity?.model,
    power: blade?.power,
    firmware_level: firmware?.booted,
    temporary_firmware_level: firmware?.temporary,
    permanent_firmware_level: firmware?.permanent,
    vios_level: machine.viosLevel,
    memory_mb: machine.capacity?.memoryMb,
    free_memory_mb: machine.capacity?.freeMemoryMb,
    memory_region_mb: machine.capacity?.regionMb,
    memory_pool_mb: machine.memoryPool?.sizeMb,
    processing_units: machine.capacity?.units,
    free_processing_units: machine.capacity?.freeUnits,
    partitions: byName(machine.partitions, (partition) => partitionRow(partition, observation)),
    ...storage(machine),
    sea_bridges: byName(machine.network?.bridges, ({ backing, vlan }) => ({ adapter: backing, vlan })),
    facts: factsOf(observation.os),
  };
}
