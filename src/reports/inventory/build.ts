import { isDeepStrictEqual } from 'node:util';
import { vlansOfBridge } from '../../model/bridging';
import { faultsOf } from '../../model/faults';
import { firstBootDrive } from '../../model/first-boot';
import { gapsIn } from '../../model/gaps';
import { type GuestState, type Reading, readValue } from '../../model/guest';
import { holdersOf } from '../../model/holders';
import { type PartitionStatus, type Resources, unitsOf } from '../../model/machine';
import { entries, entry, formatPath, type Path, startsWith } from '../../model/path';
import type { Finding, Observation } from '../../model/plan';
import { FACTS } from '../../model/platform/facts';
import { type MachineView, soleView } from '../../model/readings';
import { meaningOf } from '../../model/reference-codes';
import { fibreChannelOf, withDiskNames } from '../../model/san';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import { type Bridge, isMirrored } from '../../model/vios';
import {
  type BridgeEntry,
  type ChassisEntry,
  type Difference,
  type DiskEntry,
  type GuestEntry,
  isDrift,
  type Mark,
  type PartitionEntry,
  type Sample,
  type Share,
  type SystemEntry,
} from './inventory';

/** One machine as it was read. */
interface Sighting {
  readonly observation?: Observation;
  readonly error?: string;
  readonly findings: readonly Finding[];
}

/** What running partitions are doing, by id. */
export interface Activity {
  readonly codes: Readonly<Record<number, string>>;
  readonly use: Readonly<Record<number, number>>;
}

interface SystemSighting extends Sighting {
  readonly activity?: Activity;
  /** Absent for a blade that was only found through its management module. */
  readonly declared?: SystemSpec;
  readonly seat?: { readonly chassis: string; readonly bay: number };
  /** By partition name; under `undefined`, those of a blade's own operating system. */
  readonly samples?: ReadonlyMap<string | undefined, readonly Sample[]>;
}

const differencesOf = ({ findings }: Sighting): Difference[] =>
  findings.map((finding) => ({ ...finding, path: formatPath(finding.path) }));

function warningsOf({ observation }: Sighting): string[] | undefined {
  const gaps = gapsIn(observation);
  return gaps.length > 0 ? gaps.map(({ message }) => message) : undefined;
}

function markAt({ findings }: Sighting, place: Path): Mark | undefined {
  const own = findings.filter(({ path }) => startsWith(path, place));
  if (own.some(isDrift)) return 'drift';
  return own.some(({ kind }) => kind === 'unmanaged') ? 'unmanaged' : undefined;
}

function guestEntry(reading: Reading<GuestState> | undefined, samples?: readonly Sample[]): GuestEntry | undefined {
  if (!reading) return undefined;
  if ('obstacle' in reading) return { error: reading.obstacle };
  const { identity, facts } = reading.value;
  const lacks = (name: string): boolean =>
    name !== 'obstacles' && facts?.[name] === undefined && facts?.obstacles?.[name] === undefined;
  return { os: identity.os, facts, not_supported: facts && Object.keys(FACTS).filter(lacks), samples };
}

const shareOf = ({ memory, processors }: Resources): Share => ({
  memory_mb: memory.desired,
  memory_mode: memory.mode,
  processing_units: unitsOf(processors),
  processors: processors.count.desired,
  processor_mode: processors.mode,
});

function partitionEntry(sighting: SystemSighting, machine: MachineView, status: PartitionStatus): PartitionEntry {
  const { id, name, environment, state } = status;
  const profile = machine.profiles?.find((found) => found.id === id);
  const allocation = state === 'stopped' ? undefined : machine.allocations?.find((found) => found.id === id);
  const [now, next] = [allocation ?? profile, profile].map((resources) => resources && shareOf(resources));
  const mappings = machine.scsiHosts?.filter((host) => host.partitionId === id).flatMap((host) => host.mappings);
  const spec = entry(sighting.declared?.partitions, name);
  const [code, use] = [sighting.activity?.codes[id], sighting.activity?.use[id]];
  return {
    id,
    name,
    environment,
    state,
    state_text: status.stateText,
    rmc_active: status.rmcActive,
    reference_code: code === undefined ? undefined : { code, meaning: meaningOf(code)?.words },
    processor_use:
      use === undefined
        ? undefined
        : { percent: Number((100 * use).toFixed(1)), units: now && Number((use * now.processing_units).toFixed(3)) },
    ...now,
    pending: isDeepStrictEqual(now, next) ? undefined : next,
    networks: (machine.ethernet ?? [])
      .filter(({ partitionId, trunk }) => partitionId === id && !trunk)
      .map(({ slot, vlan, taggedVlans, mac }) => ({ slot, vlan, tagged_vlans: taggedVlans, mac })),
    fibre_channel:
      profile?.fibreChannel &&
      fibreChannelOf(machine, id).map(({ slot, wwpns, host }) => ({
        slot,
        wwpns,
        port: host?.port,
        logged_in: host?.loggedIn,
      })),
    media: (mappings ?? []).flatMap(({ kind, backing }) => (kind === 'optical' && backing ? [backing] : [])),
    first_boot: firstBootDrive(machine, id)?.device,
    network_boot: spec?.network_install
      ? { ...spec.network_install, slot: spec.networks?.[0]?.slot }
      : spec?.guest?.network_boot,
    guest: guestEntry(entry(sighting.observation?.guests, name), sighting.samples?.get(name)),
    mark: markAt(sighting, environment === 'vios' ? ['vios'] : ['partitions', name]),
  };
}

function diskEntry(sighting: SystemSighting, machine: MachineView, name: string, sizeMb: number): DiskEntry {
  const [key = name, { image } = { image: undefined }] =
    entries(withDiskNames(sighting.declared, machine)?.virtual_disks).find((disk) => backingOf(...disk) === name) ?? [];
  return {
    name,
    size_mb: sizeMb,
    partitions: holdersOf(machine, name),
    image: image?.volume ?? (image?.file ?? image?.local_file)?.split(/[\\/]/).at(-1),
    mark: markAt(sighting, ['virtual_disks', key]),
  };
}

function bridgeEntry(sighting: SystemSighting, machine: MachineView, bridge: Bridge): BridgeEntry {
  const { network, ethernet = [], partitions = [] } = machine;
  const group = network?.aggregations.find(({ name }) => name === bridge.backing);
  const { tagged, further } = vlansOfBridge(machine, bridge);
  const carried = (vlan: number): BridgeEntry['vlans'][number] => {
    const ports = ethernet.filter((port) => !port.trunk && (port.vlan === vlan || port.taggedVlans.includes(vlan)));
    const users = partitions.filter(({ id }) => ports.some(({ partitionId }) => partitionId === id));
    return { vlan, tagged: tagged.includes(vlan), partitions: users.map(({ name }) => name) };
  };
  const [label = bridge.name] =
    entries(sighting.declared?.sea_bridges).find(([, { vlan }]) => vlan === bridge.vlan) ?? [];
  return {
    name: bridge.name,
    adapters: group?.adapters ?? [bridge.backing],
    aggregation: group && { name: group.name, mode: group.mode, backup_adapter: group.backup },
    addressed: network?.addressed.includes(bridge.name) ?? false,
    defined: bridge.defined,
    vlans: [
      carried(bridge.vlan),
      ...further.map(carried).filter((vlan) => vlan.partitions.length > 0),
      ...tagged.map(carried),
    ],
    mark: markAt(sighting, ['sea_bridges', label]),
  };
}

export function systemEntry(sighting: SystemSighting): SystemEntry {
  const { blade, os } = sighting.observation ?? {};
  const machine = soleView(sighting.observation?.machine);
  const { identity, capacity, memoryPool, mediaLibrary, network } = machine;
  const own = identity ?? readValue(os)?.identity ?? blade?.identity;
  const sides = machine.firmware ?? readValue(readValue(os)?.firmware);
  const bridges = network?.bridges.map((bridge) => bridgeEntry(sighting, machine, bridge));
  const faults = faultsOf(machine).map(({ message }) => message);
  const bridged = bridges?.flatMap(({ adapters, aggregation }) => [...adapters, aggregation?.backup_adapter]);
  return {
    declared: sighting.declared !== undefined,
    error: sighting.error,
    warnings: warningsOf(sighting),
    serial: own?.serial,
    model: own?.model,
    blade: sighting.seat && {
      ...sighting.seat,
      name: blade?.name,
      power: blade?.power,
      boot_order: blade?.bootOrder,
      identify: blade?.identify,
    },
    firmware: sides && {
      booted: sides.booted,
      temporary: sides.temporary,
      permanent: sides.permanent,
      mark: markAt(sighting, ['firmware']),
    },
    vios_level: machine.viosLevel,
    vios_boot_list: machine.bootList,
    faults: faults.length > 0 ? faults : undefined,
    memory: capacity && {
      total_mb: capacity.memoryMb,
      free_mb: capacity.freeMemoryMb,
      firmware_mb: capacity.firmwareMemoryMb,
    },
    memory_pool: memoryPool
      ? { size_mb: memoryPool.sizeMb, max_size_mb: memoryPool.maxSizeMb, paging_pool: memoryPool.pagingPool }
      : undefined,
    processors: capacity && { total_units: capacity.units, free_units: capacity.freeUnits },
    partitions: machine.partitions?.map((status) => partitionEntry(sighting, machine, status)),
    physical_volumes: machine.physicalVolumes?.map(({ name, sizeMb, pool, missing }) => ({
      ...diskEntry(sighting, machine, name, sizeMb),
      pool,
      missing,
      paging: entry(machine.diskObstacles, name) === 'paging' || undefined,
      raid_level: entry(machine.diskTypes, name)?.raidLevel,
      unique_id: entry(machine.uniqueIds, name),
      san: entry(machine.diskTypes, name)?.san,
      volumes: entry(machine.diskLayout, name) && Object.keys(entry(machine.diskLayout, name)?.volumes ?? {}),
    })),
    pools: machine.pools?.map(({ name, kind, sizeMb, freeMb, volumes }) => ({
      name,
      kind,
      size_mb: sizeMb,
      free_mb: freeMb,
      mirrored: isMirrored({ volumes }) || undefined,
      volumes: volumes.map((volume) => ({
        ...diskEntry(sighting, machine, volume.name, volume.sizeMb),
        system: volume.system,
        copies: volume.copies ?? 1,
        stale: volume.stale,
      })),
      mark: markAt(sighting, ['storage_pools', name]),
    })),
    fibre_channel_ports: machine.fibreChannelPorts?.length ? machine.fibreChannelPorts : undefined,
    bridges,
    unbridged_adapters: network?.physicalAdapters
      .filter((name) => !bridged?.includes(name))
      .map((name) => ({ name, addressed: network.addressed.includes(name) })),
    media_library: mediaLibrary
      ? {
          pool: mediaLibrary.pool,
          size_mb: mediaLibrary.sizeMb,
          free_mb: mediaLibrary.freeMb,
          images: mediaLibrary.images.map(({ name, sizeMb }) => ({ name, size_mb: sizeMb })),
        }
      : undefined,
    guest: guestEntry(os, sighting.samples?.get(undefined)),
    findings: differencesOf(sighting),
  };
}

export function chassisEntry(sighting: Sighting, systemIn: (bay: number) => string | undefined): ChassisEntry {
  const { identity, blades, modules, serialOverLan, mediaTray, ioModules } = sighting.observation?.enclosure ?? {};
  return {
    error: sighting.error,
    warnings: warningsOf(sighting),
    serial: identity?.serial,
    model: identity?.model,
    bays: blades?.map(({ bay, name }) => ({ bay, name, system: systemIn(bay) })),
    modules: modules?.map(({ bay, primary, level, pendingLevel, obstacle }) => ({
      bay,
      primary,
      level,
      pending_level: pendingLevel,
      error: obstacle,
    })),
    serial_over_lan: serialOverLan,
    media_tray: mediaTray,
    io_modules: ioModules?.map(({ bay, address, externalPorts, obstacle }) => ({
      bay,
      address,
      external_ports: externalPorts,
      error: obstacle,
    })),
    findings: differencesOf(sighting),
  };
}
