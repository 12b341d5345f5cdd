import { Construct } from 'constructs';
import type { MemoryPoolOptions } from './generated/options';
import { holderOf } from './scope';
import type { StoragePool } from './storage-pool';

export interface MemoryPoolProps extends Omit<MemoryPoolOptions, 'pagingPool'> {
  /** Storage pool from which IVM makes paging devices, or the name of one that exists. */
  readonly pagingPool: StoragePool | string;
}

/** The Active Memory Sharing pool, for partitions with `memoryMode: 'shared'`. A PowerSystem has at most one. */
export class MemoryPool extends Construct {
  constructor(scope: Construct, id: string, props: MemoryPoolProps) {
    super(scope, id);
    holderOf(this, 'system').declaration.place(this, ['memory_pool'], props);
  }
}
