import type { LogicalVolume, Medium, Partition, PartitionState, PhysicalVolume } from '../machine/state';

export type Disk = LogicalVolume | PhysicalVolume;

/** Who did it. What a command sets in motion for later, such as a blade's power-off, is still that command's. */
export interface Cause {
  /** The test did it, with `run`, another method or by setting a field. Otherwise it came over SSH. */
  outside: boolean;
  command?: string;
}

/** What happened, and to what. `partition` and `disk` are the lab's own objects, so `===` tells which. */
export interface Damage {
  kind:
    | 'stop'
    | 'power-cut'
    | 'network-lost'
    | 'disk-lost'
    | 'contents-changed'
    | 'lun-changed'
    | 'partition-removed'
    | 'partial-image-loaded'
    | 'partial-disk-mapped'
    | 'mirrored-disk-mapped'
    | 'boot-disk-lost'
    | 'wwpns-lost'
    | 'wwpns-duplicated'
    | 'san-lost';
  /** The name at the time: the disk's for `contents-changed`, and otherwise the partition's. */
  victim: string;
  partition?: Partition;
  /** The partition's state just before. */
  state?: PartitionState;
  /** For `power-cut`: by the hypervisor, or by the blade going down under it. */
  how?: 'hard' | 'power-loss';
  vlan?: number;
  disk?: Disk | Medium;
  /** The disk's name at the time. */
  diskName?: string;
  diskKind?: 'logical' | 'physical' | 'image';
  /** For `contents-changed`: a copy of the disk's fields just before. */
  was?: Disk | Medium;
  /**
   * For `contents-changed`: it may have held data. That is a whole image, a disk that was ever mapped, a pool's disk with
   * volumes on it, a disk that pages, or one with someone else's PVID.
   */
  used?: boolean;
  /** For `contents-changed`: it no longer exists. */
  vanished?: boolean;
  /** For `wwpns-lost`, `wwpns-duplicated` and `san-lost`. */
  wwpns?: string[];
  /** For `lun-changed`. */
  lun?: { from: string; to: string };
}

export interface Harm extends Damage, Cause {
  /** By `performance.now()`. */
  at: number;
}
