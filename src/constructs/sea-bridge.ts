import { Construct } from 'constructs';
import type { SeaBridgeOptions } from './generated/options';
import { holderOf } from './scope';

export interface SeaBridgeProps extends SeaBridgeOptions {
  /** Its name in plans; the machine knows it by its VLAN. Default: the construct's id. */
  readonly name?: string;
}

/** A Shared Ethernet Adapter, which joins VLANs of the PowerSystem around it to a physical network. */
export class SeaBridge extends Construct {
  /** The VLAN whose frames leave untagged. */
  readonly vlan: number;

  constructor(scope: Construct, id: string, { name = id, ...props }: SeaBridgeProps) {
    super(scope, id);
    this.vlan = props.vlan;
    holderOf(this, 'system').declaration.place(this, ['sea_bridges', name], props, props.vlan);
  }
}
