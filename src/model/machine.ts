import type { MachineGap } from './machine-gaps';
import type { MachineRecord } from './record';
import type { HostEthernetPort, Vios, ViosTopic } from './vios';

// What a manager reports of a machine. All of it is plain JSON: the provider keeps it between Terraform's calls.

export interface Range {
  readonly min: number;
  readonly desired: number;
  readonly max: number;
}

/** In MB. */
export interface Memory extends Range {
  readonly mode: 'dedicated' | 'shared';
  /** Shared mode only. */
  readonly weight?: number;
}

export type Processors =
  | { readonly mode: 'dedicated'; readonly count: Range }
  | {
      readonly mode: 'shared';
      readonly count: Range;
      readonly units: Range;
      /** Absent from an allocation when the device does not report them there. */
      readonly capped?: boolean;
      readonly weight?: number;
    };

export interface Resources {
  readonly memory: Memory;
  readonly processors: Processors;
}

/** `firmware` is powered on with no operating system; `other` is any state in which nothing may be changed. */
export type PartitionState = 'stopped' | 'starting' | 'running' | 'firmware' | 'stopping' | 'error' | 'other';

export interface PartitionStatus {
  readonly id: number;
  readonly name: string;
  readonly environment: 'vios' | 'client' | 'other';
  readonly state: PartitionState;
  /** The device's own words for the state. */
  readonly stateText: string;
  /** The operating system can be asked to shut down. */
  readonly rmcActive: boolean;
  /** What can be changed while it runs. All false without active RMC. */
  readonly live: { readonly memory: boolean; readonly processors: boolean; readonly io: boolean };
  readonly uptimeSeconds?: number;
}

export interface EthernetAdapter {
  readonly slot: number;
  readonly vlan: number;
  /** Ascending. */
  readonly taggedVlans: readonly number[];
}

/** A partition's own way onto a storage network (NPIV). */
export interface FibreChannelAdapter {
  readonly slot: number;
  /** The VIOS's slot for it. */
  readonly serverSlot?: number;
  /** Its pair of addresses in lower case, or none where they were not understood. The second is for mobility. */
  readonly wwpns: readonly string[];
}

export type BootMode = 'normal' | 'sms' | 'open_firmware';

/** What a partition gets at its next start. */
export interface Profile extends Resources {
  readonly id: number;
  readonly autoStart: boolean;
  /** One of `BootMode`, or the device's word for another mode. */
  readonly bootMode: string;
  readonly maxSlots: number;
  /** By slot. */
  readonly networks: readonly EthernetAdapter[];
  /** Slots taken by anything but Ethernet. */
  readonly otherSlots: readonly number[];
  /** Slot of the client SCSI adapter that the VIOS serves. */
  readonly scsiSlot?: number;
  /** The Host Ethernet Adapter ports on which it has a logical port, by `portName`. Absent for none. */
  readonly sharedPorts?: readonly string[];
  /** By slot. Absent for none. */
  readonly fibreChannel?: readonly FibreChannelAdapter[];
  /** What the profile holds that a spec cannot say, in words: physical slots, further SCSI adapters. */
  readonly extras: readonly string[];
}

/** What a partition has in effect. While a running partition's change is pending, `desired` is the old value. */
export interface Allocation extends Resources {
  readonly id: number;
}

export interface EthernetPort extends EthernetAdapter {
  readonly partitionId: number;
  /** Lower case, with colons. */
  readonly mac: string;
  readonly trunk: boolean;
}

/** Levels as the device spells them. The sides are absent where it reports only one level. */
export interface FirmwareSides {
  readonly booted: string;
  readonly temporary?: string;
  readonly permanent?: string;
}

export interface MemoryPool {
  readonly sizeMb: number;
  readonly maxSizeMb: number;
  readonly pagingPool?: string;
}

/** What belongs to the machine as a whole. Each field is a topic that can be read by itself. */
export interface Hypervisor {
  readonly identity: {
    readonly name: string;
    readonly model: string;
    readonly serial: string;
    readonly maxPartitions: number;
    readonly sharesMemory: boolean;
  };
  readonly capacity: {
    readonly memoryMb: number;
    readonly freeMemoryMb: number;
    readonly firmwareMemoryMb: number;
    readonly regionMb: number;
    readonly units: number;
    readonly freeUnits: number;
    /** The least processing units for each virtual processor. */
    readonly minUnitsPerProcessor: number;
    readonly maxVirtualProcessors: number;
  };
  readonly partitions: readonly PartitionStatus[];
  readonly profiles: readonly Profile[];
  readonly allocations: readonly Allocation[];
  readonly ethernet: readonly EthernetPort[];
  readonly firmware: FirmwareSides;
  /** Null when there is none, or the machine cannot share memory. */
  readonly memoryPool: MemoryPool | null;
  /** A port carries a bridge only for the partition that it is promiscuous for: null for none, absent if not shown. */
  readonly hostEthernetPorts: readonly (HostEthernetPort & { readonly promiscuousFor?: number | null })[];
  /** Our own file on the machine. */
  readonly record: MachineRecord;
}

/** As much of one VIOS as has been read, and which partition it is. */
export interface ViosReading extends Partial<Vios> {
  readonly viosId: number;
  /** By logical or physical volume: its `lvid` or unique id. Each costs a command, so few are read. */
  readonly deviceIds?: Readonly<Record<string, string>>;
}

export interface Machine extends Hypervisor {
  /** By the name that operations know each by. Every reading has them all. */
  readonly vioses: Readonly<Record<string, ViosReading>>;
  /** By partition id. Each costs a command, so few are read. */
  readonly referenceCodes?: Readonly<Record<number, string>>;
  /** What the topics that were read had to do without. Absent when all was understood. */
  readonly gaps?: readonly MachineGap[];
}

/** A topic of a VIOS is read from every VIOS. */
export type MachineTopic = keyof Hypervisor | ViosTopic;

export const MACHINE_TOPICS: readonly MachineTopic[] = [
  'identity',
  'capacity',
  'partitions',
  'profiles',
  'allocations',
  'ethernet',
  'scsiHosts',
  'physicalVolumes',
  'pools',
  'network',
  'migratesAddress',
  'hostEthernetPorts',
  'diskObstacles',
  'diskLayout',
  'diskTypes',
  'bootList',
  'uniqueIds',
  'fibreChannelPorts',
  'fibreChannelHosts',
  'firmware',
  'viosLevel',
  'memoryPool',
  'mediaLibrary',
];

export const isUp = (state: PartitionState): boolean => state === 'running' || state === 'firmware';

/** Dedicated processors take whole processing units. */
export function unitsOf(processors: Processors): number {
  return processors.mode === 'shared' ? processors.units.desired : processors.count.desired;
}

export const vlansOf = ({ vlan, taggedVlans }: EthernetAdapter): number[] => [vlan, ...taggedVlans];
