import { Construct } from 'constructs';
import type { FibreChannelOptions } from './generated/options';
import type { Partition } from './partition';
import { holderOf } from './scope';

export interface FibreChannelAdapterProps extends FibreChannelOptions {}

/** A virtual Fibre Channel (NPIV) adapter of the Partition around it. */
export class FibreChannelAdapter extends Construct {
  private readonly partition: Partition;

  constructor(scope: Construct, id: string, props: FibreChannelAdapterProps) {
    super(scope, id);
    const { declaration, path, construct } = holderOf(this, 'partitions');
    this.partition = construct as Partition;
    declaration.place(this, [...path, 'fibre_channel', id], props);
  }

  /** A token for its pair of WWPNs. `Fn.element` picks one. */
  get wwpns(): string[] {
    return this.partition.wwpnsOf(this.node.id);
  }
}
