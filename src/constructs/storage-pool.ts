import { Construct } from 'constructs';
import type { StoragePoolOptions } from './generated/options';
import { holderOf } from './scope';

export interface StoragePoolProps extends StoragePoolOptions {
  /** Name on the machine. Default: the construct's id. */
  readonly name?: string;
}

/** A storage pool (a volume group) of the PowerSystem around it. */
export class StoragePool extends Construct {
  /** Name on the machine. */
  readonly name: string;

  constructor(scope: Construct, id: string, { name = id, ...props }: StoragePoolProps) {
    super(scope, id);
    this.name = name;
    holderOf(this, 'system').declaration.place(this, ['storage_pools', name], props, name);
  }
}
