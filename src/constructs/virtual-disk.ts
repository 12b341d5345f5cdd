import { Construct } from 'constructs';
import type { VirtualDiskImageOptions, VirtualDiskOptions } from './generated/options';
import type { Partition } from './partition';
import { holderOf, reject } from './scope';
import type { StoragePool } from './storage-pool';

export interface DiskImageProps extends Omit<VirtualDiskImageOptions, 'volume'> {
  /** A disk that no running partition has, or the name of such a logical volume. Default: one of the files. */
  readonly volume?: VirtualDisk | string;
}

export interface VirtualDiskProps extends Omit<VirtualDiskOptions, 'pool' | 'partition' | 'image'> {
  /**
   * Name on the machine, of at most 15 characters. Another name is another disk.
   * Default: the ids of its Partition and itself, as in `web_root`; directly in a system, its own id.
   */
  readonly name?: string;
  /** Pool of the logical volume, or the name of one that exists, such as `rootvg`. Required with `sizeGb`. */
  readonly pool?: StoragePool | string;
  /** The partition that it is mapped to. Default: the Partition around it; with none, its mapping is kept. */
  readonly partition?: Partition | string;
  /** What the volume is filled from, only when it is made. Default: it is blank. */
  readonly image?: DiskImageProps;
}

/** A logical volume, or a whole physical volume, as a disk of a partition. */
export class VirtualDisk extends Construct {
  /** Name on the machine. */
  readonly name: string;

  constructor(scope: Construct, id: string, { name, ...props }: VirtualDiskProps) {
    super(scope, id);
    const { declaration, construct, kind } = holderOf(this, 'partitions', 'system');
    const around = kind === 'partitions' ? (construct as Partition) : undefined;
    this.name = name ?? (around ? `${around.node.id}_${id}` : id);
    const partition = props.partition ?? around;
    declaration.place(this, ['virtual_disks', this.name], { ...props, partition }, this.name);

    // Otherwise renaming a partition would give it new, empty disks and remove the ones with its data.
    if (name === undefined && around?.renamedFrom !== undefined && around.renamedFrom !== around.node.id) {
      const earlier = JSON.stringify(`${around.renamedFrom}_${id}`);
      reject(this, `Its partition is renamed, and disks are not. Set "name" to the one it has, such as ${earlier}.`);
    }
  }
}
