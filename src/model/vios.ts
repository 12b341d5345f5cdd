// What one Virtual I/O Server (VIOS) reports. It is the partition that owns the real disks and network adapters and
// serves them to the others. Device names such as `hdisk1` and `ent1` are its own: another VIOS may have the same.
// A device that is `defined` is known to it and does not work: it was switched off, or lacks its hardware or a part.

export interface Mapping {
  /** The virtual target device. */
  readonly device: string;
  readonly kind: 'disk' | 'optical' | 'other';
  /** As in an Open Firmware path: `8100000000000000`. */
  readonly lun: string;
  /** A logical or physical volume, or the name of the loaded image. Absent for an empty drive. */
  readonly backing?: string;
  /** The partition cannot use it. Its backing is taken all the same. */
  readonly defined?: true;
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
  /** It does not answer. */
  readonly missing?: true;
}

/** Why a physical volume that no pool and no partition has cannot be used all the same. */
export type DiskObstacle = 'paging' | 'defined';

export interface Volume {
  readonly name: string;
  /** As a partition sees it: mirror copies are not counted. */
  readonly sizeMb: number;
  /** The VIOS's own: boot, paging, dump, logs, file systems and the media library. */
  readonly system: boolean;
  /** Absent for one copy. */
  readonly copies?: number;
  /** A mirror copy is out of date. */
  readonly stale?: true;
  /** The VIOS boots from a `boot` volume, and writes to a `dump` volume when it crashes. A dump is never mirrored. */
  readonly role?: 'boot' | 'dump';
  /** It holds the media library. */
  readonly library?: true;
}

/** The pool that holds the VIOS itself. */
export const ROOT_POOL = 'rootvg';
/** What one level or another calls the logical volume of the media library. */
export const LIBRARY_VOLUMES = ['VMLibrary', 'VMLibrary_LV'];

export interface Pool {
  readonly name: string;
  /** File pools are listed, with no volumes, but not managed. */
  readonly kind: 'volumes' | 'files';
  readonly sizeMb: number;
  readonly freeMb: number;
  readonly unitMb: number;
  readonly volumes: readonly Volume[];
}

/** What lies on one disk of a pool, in allocation units. */
export interface DiskLayout {
  readonly free: number;
  /** By logical volume. A mirror copy counts like any other. */
  readonly volumes: Readonly<Record<string, number>>;
}

export interface DiskType {
  /** It is an array of the machine's own RAID controller. */
  readonly raidLevel?: string;
  /** It is reached over a storage network. */
  readonly san?: true;
}

/** A physical Fibre Channel port that works. */
export interface FibreChannelPort {
  readonly name: string;
  /** Its address on the storage network, in lower case. */
  readonly wwpn?: string;
  /** Present if it can carry partitions' own addresses (NPIV). Its switch, the fabric, must be able to as well. */
  readonly npiv?: 'ready' | 'no-fabric';
}

/** The VIOS's end of a partition's virtual Fibre Channel adapter. */
export interface FibreChannelHost {
  readonly name: string;
  readonly slot: number;
  readonly port?: string;
  readonly loggedIn: boolean;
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
  readonly defined?: true;
  /** Trunk adapters that it names and the VIOS no longer has. */
  readonly lostTrunks?: readonly string[];
}

/** A physical port of a Host Ethernet Adapter, which is what a POWER6 or POWER7 blade has on board. */
export interface HostEthernetPort {
  readonly adapterId: string;
  readonly group: number;
  readonly port: number;
}

export const portName = ({ adapterId, group, port }: HostEthernetPort): string => `${adapterId}/${group}/${port}`;

export interface Network {
  /** Those that work. */
  readonly physicalAdapters: readonly string[];
  /** Those of them that are ports of a Host Ethernet Adapter. */
  readonly hostEthernet: readonly string[];
  /** Physical adapters, virtual adapters and aggregations that are `defined`. */
  readonly defined: readonly string[];
  /** Virtual Ethernet adapters that the VIOS has a device for. `ethernet` has their VLANs. */
  readonly virtualAdapters: readonly { readonly name: string; readonly slot: number }[];
  readonly aggregations: readonly (Aggregation & { readonly name: string })[];
  readonly bridges: readonly Bridge[];
  /** Adapters of any kind whose interface has an IP address, named `entN`. */
  readonly addressed: readonly string[];
  /** Every VIOS slot that is taken or reserved. */
  readonly usedSlots: readonly number[];
}

export interface MediaLibrary {
  readonly pool: string;
  readonly sizeMb: number;
  readonly freeMb: number;
  readonly images: readonly { readonly name: string; readonly sizeMb: number; readonly readOnly: boolean }[];
}

/** Each field is a topic that can be read by itself. */
export interface Vios {
  readonly scsiHosts: readonly ScsiHost[];
  readonly physicalVolumes: readonly PhysicalVolume[];
  /** By physical volume. */
  readonly diskObstacles: Readonly<Record<string, DiskObstacle>>;
  readonly pools: readonly Pool[];
  /** By physical volume of an active pool. One whose listing was not understood is left out. */
  readonly diskLayout: Readonly<Record<string, DiskLayout>>;
  /** By physical volume. */
  readonly diskTypes: Readonly<Record<string, DiskType>>;
  /** The devices that the VIOS boots from, in order. One that is no disk has its arguments after its name. */
  readonly bootList: readonly string[];
  /** By physical volume, for those that have a unique id. */
  readonly uniqueIds: Readonly<Record<string, string>>;
  readonly fibreChannelPorts: readonly FibreChannelPort[];
  readonly fibreChannelHosts: readonly FibreChannelHost[];
  readonly network: Network;
  /** Whether it can move an IP address onto a new bridge by itself. */
  readonly migratesAddress: boolean;
  readonly viosLevel: string;
  readonly mediaLibrary: MediaLibrary | null;
}

export type ViosTopic = keyof Vios;

export const VIOS_TOPICS = [
  'scsiHosts',
  'physicalVolumes',
  'diskObstacles',
  'pools',
  'diskLayout',
  'diskTypes',
  'bootList',
  'uniqueIds',
  'fibreChannelPorts',
  'fibreChannelHosts',
  'network',
  'migratesAddress',
  'viosLevel',
  'mediaLibrary',
] as const satisfies readonly ViosTopic[];

export const copiesOf = ({ copies = 1 }: Volume): number => copies;

/** A pool is mirrored when the VIOS could boot from either of two disks. */
export const isMirrored = (pool: Pick<Pool, 'volumes'> | undefined): boolean =>
  pool?.volumes.some((volume) => volume.role === 'boot' && copiesOf(volume) > 1) ?? false;

/** Names that a VIOS gives to devices, now or at its next scan. Volumes and pools share one set of names with them. */
export const isReservedName = (name: string): boolean =>
  LIBRARY_VOLUMES.includes(name) || /^(hdisk|vhost|vtscsi|vtopt|ent|en|et|cd|lo|hd|lpf_boot)\d+$/.test(name);

/** A partition's firmware knows a disk by its LUN. The VIOS gives each new mapping the lowest one that is free. */
export const FIRST_LUN = 0x81;

export const lunNumber = (lun: Mapping['lun']): number => Number.parseInt(lun.slice(0, 2), 16);
export const formatLun = (lun: number): string => `0x${lun.toString(16)}`;

export function lowestFreeLun(taken: Iterable<number>): number {
  const used = new Set(taken);
  let lun = FIRST_LUN;
  while (used.has(lun)) lun++;
  return lun;
}

/** The empty drive that holds a LUN while a disk is mapped above it. */
export const lunHolderName = (partitionId: number, lun: number): string => `lpf_lun${partitionId}_${lun.toString(16)}`;
export const isLunHolder = ({ device, backing }: Mapping): boolean =>
  /^lpf_lun\d+_[0-9a-f]+$/.test(device) && backing === undefined;
