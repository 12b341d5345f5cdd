import { bridgedVlans } from '../machine/network';
import type { Machine, Medium, Partition, PartitionState, PowerEvent } from '../machine/state';
import { bootDisks } from '../machine/storage';
import type { Damage, Disk } from './harm';

export interface SeenPartition {
  name: string;
  state: PartitionState;
  /** The disks that it can use, with their LUNs. */
  luns: Map<Disk, string>;
  /** The incomplete images in its drives. */
  partial: Medium[];
  /** Its disks that a copy has left incomplete, and those that are mirrored in rootvg. */
  partialDisks: Disk[];
  mirroredDisks: Disk[];
  /** The port of each of its Fibre Channel adapters, by the pair of WWPNs with a comma between. */
  fibreChannel: Map<string, string | undefined>;
}

export interface SeenDisk {
  kind: NonNullable<Damage['diskKind']>;
  fields: Disk | Medium;
  contents?: string;
  used: boolean;
}

/** As much of a machine, at one moment, as it takes to tell what was harmed by the next. */
export interface Scene {
  partitions: Map<Partition, SeenPartition>;
  disks: Map<Disk | Medium, SeenDisk>;
  bridged: Set<number>;
  /** The disks that hold the VIOS's boot volume. */
  bootDisks: string[];
  wwpns: string[];
  lastEvent?: PowerEvent;
}

function seePartitions(machine: Machine): Scene['partitions'] {
  const byName = new Map([...machine.volumes, ...machine.physicalVolumes].map((disk) => [disk.name, disk]));
  const seeOne = ({ id, name, state }: Partition): SeenPartition => {
    const targets = machine.vhosts.filter((vhost) => vhost.partitionId === id).flatMap((vhost) => vhost.targets);
    const luns = targets.flatMap(({ kind, backing, lun, defined }): [Disk, string][] => {
      const disk = kind !== 'optical' && !defined && byName.get(backing);
      return disk ? [[disk, lun]] : [];
    });
    const loaded = targets.filter(({ kind }) => kind === 'optical').map(({ backing }) => backing);
    const partial = machine.media.filter((medium) => medium.incomplete && loaded.includes(medium.name));
    const disks = luns.map(([disk]) => disk);
    const hosts = machine.vfchosts.filter(({ partitionId }) => partitionId === id);
    return {
      name,
      state,
      luns: new Map(luns),
      partial,
      partialDisks: disks.filter(({ incomplete }) => incomplete),
      mirroredDisks: disks.filter((disk) => 'extents' in disk && disk.pool === 'rootvg' && disk.mirror && !disk.stale),
      fibreChannel: new Map(hosts.map(({ wwpns, port }) => [wwpns.join(), port])),
    };
  };
  return new Map(machine.partitions.map((partition) => [partition, seeOne(partition)]));
}

export function see(machine: Machine, earlier?: Scene): Scene {
  const partitions = seePartitions(machine);
  const mapped = new Set([...partitions.values()].flatMap(({ luns }) => [...luns.keys()]));
  const occupied = new Set(machine.volumes.flatMap(({ extents, mirror }) => [...Object.keys(extents), mirror]));
  const disks: Scene['disks'] = new Map();
  const add = (disk: Disk, kind: SeenDisk['kind'], used: boolean): void => {
    disks.set(disk, { kind, fields: { ...disk }, contents: disk.contents, used });
  };
  const everUsed = (disk: Disk): boolean => {
    const seen = earlier?.disks.get(disk);
    return mapped.has(disk) || (seen?.used === true && seen.contents === disk.contents);
  };
  for (const volume of machine.volumes) add(volume, 'logical', everUsed(volume));
  for (const disk of machine.physicalVolumes) {
    const foreign = (disk.pvid !== undefined && !disk.blank) || disk.pagingFor !== undefined;
    add(disk, 'physical', disk.pool ? occupied.has(disk.name) : foreign || everUsed(disk));
  }
  for (const medium of machine.media)
    disks.set(medium, { kind: 'image', fields: { ...medium }, used: !medium.incomplete });
  return {
    partitions,
    disks,
    bridged: bridgedVlans(machine),
    bootDisks: bootDisks(machine),
    wwpns: machine.vfchosts.flatMap(({ wwpns }) => wwpns),
    lastEvent: machine.events.at(-1),
  };
}
