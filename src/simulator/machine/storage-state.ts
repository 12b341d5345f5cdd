export interface PhysicalVolume {
  name: string;
  sizeMb: number;
  pvid?: string;
  /** Its `unique_id`, which not every kind of disk has. */
  uniqueId?: string;
  /** Its location code. Default: one made from its number. */
  location?: string;
  /** The PowerPath disk that this is a path of. It reads as unused, and pooling it erases that disk. */
  pathOf?: string;
  /** The id of the partition whose memory the whole disk pages. */
  pagingFor?: number;
  /** It has failed: its pool lists it as `missing`, and a `Defined` mapping of it stays so. */
  missing?: boolean;
  pool?: string;
  /** Its PVID is all that a pool left on it, so it can be pooled again without `-f`. */
  blank?: boolean;
  /** It is an array of the on-board RAID controller. */
  raidLevel?: 0 | 10;
  /** A copy onto it is under way, or did not bring everything. No listing shows that. */
  incomplete?: boolean;
  /** Stands for the data on it, and is replaced when that is erased. */
  contents: string;
}

export interface Pool {
  name: string;
  /** The physical partition size, to which volumes are rounded up. */
  unitMb: number;
  /** A line that `lsvg -lv` prints before its rows. */
  warning?: string;
  /** Commands that read or change it wait. */
  locked?: boolean;
}

export interface LogicalVolume {
  name: string;
  pool: string;
  /** Allocation units, by physical volume. */
  extents: Record<string, number>;
  type: string;
  /** The most allocation units that it may grow to. Default: 512. */
  maxUnits?: number;
  /** What the VIOS itself uses it for, if anything. */
  use?: 'system' | 'library' | 'paging';
  mountPoint?: string;
  /** For a paging volume, the id of its partition. */
  pagingFor?: number;
  /** The disk that holds a second copy. */
  mirror?: string;
  /** That copy is out of date. */
  stale?: boolean;
  /** Fields of `lsvg -lv` that read `?`, such as `type` and `lps`. */
  unknownFields?: string[];
  /** A copy onto it is under way, or did not bring everything. No listing shows that. */
  incomplete?: boolean;
  /** Stands for the data on it. Only a whole copy gives two volumes the same. */
  contents: string;
}

export interface Target {
  name: string;
  kind: 'volume' | 'disk' | 'optical';
  /** A logical volume, a physical volume or a medium; empty for an empty drive. */
  backing: string;
  /** As `0x8100000000000000`. */
  lun: string;
  /** Known, but not available to the partition, until `cfgdev` or a boot. */
  defined?: boolean;
}

/** The VIOS's end of a partition's virtual SCSI pair. */
export interface Vhost {
  name: string;
  slot: number;
  partitionId: number;
  clientSlot: number;
  /** The VIOS's slot for the same partition's console. */
  consoleSlot?: number;
  targets: Target[];
}

export interface FibreChannelPort {
  name: string;
  location: string;
  wwpn: string;
  /** The card can do NPIV. The blade and the VIOS must be new enough too. */
  npiv: boolean;
  /** The switch can. Without it a mapped adapter never logs in. */
  fabric: boolean;
}

/** The VIOS's end of a partition's virtual Fibre Channel pair. */
export interface Vfchost {
  name: string;
  slot: number;
  partitionId: number;
  clientSlot: number;
  wwpns: string[];
  /** The physical port that `vfcmap` gave it. */
  port?: string;
}

export interface Medium {
  name: string;
  sizeMb: number;
  readOnly: boolean;
  /** Its copy is under way, or was cut off. No listing shows that. */
  incomplete?: boolean;
}
