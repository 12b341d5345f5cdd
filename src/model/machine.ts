// What IVM reports of a machine. All of it is plain JSON: the provider keeps it between Terraform's calls.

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
  /** What the profile holds that a spec cannot say, in words: physical slots, Fibre Channel adapters. */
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

export interface Mapping {
  /** The virtual target device. */
  readonly device: string;
  readonly kind: 'disk' | 'optical' | 'other';
  /** As in an Open Firmware path: `8100000000000000`. */
  readonly lun: string;
  /** A logical or physical volume, or the name of the loaded image. Absent for an empty drive. */
  readonly backing?: string;
}

/** A virtual SCSI server adapter. */
export interface ScsiHost {
  readonly name: string;
  readonly partitionId: number;
  readonly mappings: readonly Mapping[];
}

export interface PhysicalVolume {
  readonly name: string;
  readonly sizeMb: number;
  readonly pvid?: string;
  /** Its volume group, whether or not that is active. */
  readonly pool?: string;
}

export interface Volume {
  readonly name: string;
  /** As a partition sees it: mirror copies are not counted. */
  readonly sizeMb: number;
  /** The VIOS's own: boot, paging, dump, logs, file systems and the media library. */
  readonly system: boolean;
  /** Absent for one copy. */
  readonly copies?: number;
}

/** The pool that holds the VIOS itself. */
export const ROOT_POOL = 'rootvg';
/** The logical volume that holds the media library. */
export const LIBRARY_VOLUME = 'VMLibrary';

export interface Pool {
  readonly name: string;
  /** File pools are listed, with no volumes, but not managed. */
  readonly kind: 'volumes' | 'files';
  readonly sizeMb: number;
  readonly freeMb: number;
  readonly unitMb: number;
  readonly volumes: readonly Volume[];
}

export interface Aggregation {
  readonly adapters: readonly string[];
  readonly mode: string;
  readonly backup?: string;
}

export interface Bridge {
  readonly name: string;
  /** A physical adapter or an aggregation. */
  readonly backing: string;
  readonly vlan: number;
  /** VIOS slots of its trunk adapters. */
  readonly slots: readonly number[];
}

export interface Network {
  readonly physicalAdapters: readonly string[];
  /** Virtual Ethernet adapters that the VIOS has a device for. `ethernet` has their VLANs. */
  readonly virtualAdapters: readonly { readonly name: string; readonly slot: number }[];
  readonly aggregations: readonly (Aggregation & { readonly name: string })[];
  readonly bridges: readonly Bridge[];
  /** Adapters of any kind whose interface has an IP address, named `entN`. */
  readonly addressed: readonly string[];
  /** Every VIOS slot that is taken or reserved. */
  readonly usedSlots: readonly number[];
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

export interface MediaLibrary {
  readonly pool: string;
  readonly sizeMb: number;
  readonly freeMb: number;
  readonly images: readonly { readonly name: string; readonly sizeMb: number; readonly readOnly: boolean }[];
}

/** Each field is a topic that can be read by itself. */
export interface Machine {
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
  readonly scsiHosts: readonly ScsiHost[];
  readonly physicalVolumes: readonly PhysicalVolume[];
  readonly pools: readonly Pool[];
  readonly network: Network;
  /** Whether the VIOS can move an IP address onto a new bridge by itself. */
  readonly migratesAddress: boolean;
  readonly firmware: FirmwareSides;
  readonly viosLevel: string;
  /** Null when there is none, or the machine cannot share memory. */
  readonly memoryPool: MemoryPool | null;
  readonly mediaLibrary: MediaLibrary | null;
}

export type MachineTopic = keyof Machine;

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
