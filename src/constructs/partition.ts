import { propertyAccess, type TerraformResource, Token } from 'cdktf';
import { Construct } from 'constructs';
import type { NetworkOptions, PartitionOptions } from './generated/options';
import type { OpticalDriveProps } from './media';
import { holderOf } from './scope';
import type { SeaBridge } from './sea-bridge';
import { isToken, quoted } from './text';

export interface BridgedNetwork extends Omit<NetworkOptions, 'vlan'> {
  /** The bridge whose untagged VLAN the adapter joins. */
  readonly bridge: SeaBridge;
}

export interface PartitionProps extends Omit<PartitionOptions, 'networks' | 'startAfter' | 'optical'> {
  /** Name on the machine. Default: the construct's id. */
  readonly name?: string;
  /** All of its Ethernet adapters, each on a bridge or a VLAN. Default: none, and left as they are. */
  readonly networks?: readonly (SeaBridge | BridgedNetwork | NetworkOptions)[];
  /** Partitions that start before this one and stop after it. Default: none. */
  readonly startAfter?: readonly (Partition | string)[];
  /** A virtual optical drive. Default: none is made, and any drive is left as it is. */
  readonly optical?: OpticalDriveProps;
}

function onVlan(network: SeaBridge | BridgedNetwork | NetworkOptions): unknown {
  if (Construct.isConstruct(network)) return { vlan: network };
  const bridge = (network as BridgedNetwork | undefined)?.bridge;
  return bridge && !('vlan' in network) ? { ...network, bridge: undefined, vlan: bridge } : network;
}

/** A logical partition of the PowerSystem around it. */
export class Partition extends Construct {
  /** Name on the machine. */
  readonly name: string;
  /** Its earlier name, if it has one. */
  readonly renamedFrom?: string;
  private readonly system: TerraformResource;

  constructor(scope: Construct, id: string, { name = id, networks, ...props }: PartitionProps) {
    super(scope, id);
    const { declaration, construct } = holderOf(this, 'system');
    this.name = name;
    this.renamedFrom = props.renamedFrom;
    this.system = construct as TerraformResource;
    const adapters = Array.isArray(networks) ? networks.map(onVlan) : networks;
    declaration.place(this, ['partitions', name], { ...props, networks: adapters }, name);
  }

  /** A token for its number. */
  get id(): number {
    return Token.asNumber(this.exported('id'));
  }

  /** A token for its MAC addresses, in the order of `networks`. `Fn.element` picks one. */
  get macAddresses(): string[] {
    return Token.asList(this.exported('mac_addresses'));
  }

  /** A token for the pair of WWPNs of one of its `fibreChannel` adapters. */
  wwpnsOf(adapter: string): string[] {
    return Token.asList(this.exported('fibre_channel', adapter, 'wwpns'));
  }

  private exported(attribute: string, ...keys: string[]): unknown {
    return isToken(this.name)
      ? propertyAccess(this.system.interpolationForAttribute('partitions'), [this.name, attribute, ...keys])
      : this.system.interpolationForAttribute(
          `partitions[${quoted(this.name)}].${attribute}${keys.map((key) => `[${quoted(key)}]`).join('')}`,
        );
  }
}
