import { sameItems } from '../../model/lists';
import type { EthernetAdapter } from '../../model/machine';
import type { BridgeSpec } from '../../model/spec/system';
import type { Aggregation, Bridge, Network } from '../../model/vios';
import { topic, type ViosContext, viosTopic } from '../core/context';

// Terms: a bridge joins one link (a physical adapter or an aggregation) to trunk adapters of the VIOS. The default
// trunk has the bridge's VLAN. Tagged VLANs ride on any of its trunks; a trunk that exists only for them has a spare
// VLAN of its own, because a trunk's own VLAN leaves untagged. A trunk cannot be edited, only replaced.

export const tagsOf = (trunks: readonly EthernetAdapter[]): number[] =>
  [...new Set(trunks.flatMap(({ taggedVlans }) => taggedVlans))].sort((a, b) => a - b);

/** The VIOS's network as it was read. */
export class ViosNetwork {
  readonly devices: Network;
  readonly trunks: readonly EthernetAdapter[];

  constructor(context: ViosContext) {
    this.devices = viosTopic(context, 'network');
    const { id } = context.vios;
    const ports = topic(context, 'ethernet').filter(({ partitionId }) => partitionId === id);
    this.trunks = ports.filter(({ trunk }) => trunk);
  }

  deviceAt(slot: number): string | undefined {
    return this.devices.virtualAdapters.find((adapter) => adapter.slot === slot)?.name;
  }

  isDefined(device: string | undefined): boolean {
    return device !== undefined && this.devices.defined.includes(device);
  }

  hasAddress(device: string | undefined): boolean {
    return device !== undefined && this.devices.addressed.includes(device);
  }

  trunksOf(bridge: Bridge | undefined): EthernetAdapter[] {
    return this.trunks.filter(({ slot }) => bridge?.slots.includes(slot));
  }

  bridgeOf({ slot }: EthernetAdapter): Bridge | undefined {
    return this.devices.bridges.find(({ slots }) => slots.includes(slot));
  }

  aggregation(device: string): Network['aggregations'][number] | undefined {
    return this.devices.aggregations.find(({ name }) => name === device);
  }

  /** The aggregation that a physical adapter is in, or the adapter itself. */
  linkOf(adapter: string): string {
    return (
      this.devices.aggregations.find((group) => group.adapters.includes(adapter) || group.backup === adapter)?.name ??
      adapter
    );
  }

  /** A link in the spec's words. */
  linkFields(device: string): Pick<BridgeSpec, 'adapter' | 'link_aggregation'> {
    const group = this.aggregation(device);
    if (!group) return { adapter: device };
    const mode = group.mode as NonNullable<BridgeSpec['link_aggregation']>['mode'];
    return {
      link_aggregation: { adapters: [...group.adapters], mode, ...(group.backup && { backup_adapter: group.backup }) },
    };
  }

  isLink(device: string, { adapter, link_aggregation: wanted }: BridgeSpec): boolean {
    const group = this.aggregation(device);
    if (!wanted || !group) return device === adapter;
    const { adapters, mode = group.mode, backup_adapter = group.backup } = wanted;
    return sameItems(adapters, group.adapters) && mode === group.mode && backup_adapter === group.backup;
  }
}

export function aggregationOf(spec: NonNullable<BridgeSpec['link_aggregation']>): Aggregation {
  return { adapters: spec.adapters, mode: spec.mode ?? 'standard', backup: spec.backup_adapter };
}
