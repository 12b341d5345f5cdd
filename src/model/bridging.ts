import { type EthernetPort, vlansOf } from './machine';
import type { MachineView } from './readings';
import { adaptersOf, type BridgeSpec } from './spec/system';
import type { Bridge, Network } from './vios';

// What a VIOS's bridges carry.

/** The virtual adapters through which a bridge reaches the partitions. */
export function trunksOf({ ethernet = [], viosId }: MachineView, bridge: Bridge): EthernetPort[] {
  return ethernet.filter(({ partitionId, slot }) => partitionId === viosId && bridge.slots.includes(slot));
}

/** A bridge's tagged VLANs, and those beside its own that are the untagged VLAN of a further trunk adapter. */
export function vlansOfBridge(machine: MachineView, bridge: Bridge): { tagged: number[]; further: number[] } {
  const trunks = trunksOf(machine, bridge);
  const ascending = (vlans: number[]): number[] => [...new Set(vlans)].sort((a, b) => a - b);
  return {
    tagged: ascending(trunks.flatMap(({ taggedVlans }) => taggedVlans)),
    further: ascending(trunks.map(({ vlan }) => vlan).filter((vlan) => vlan !== bridge.vlan)),
  };
}

/** The adapters of a declared bridge that are Host Ethernet Adapter ports, and under no bridge that works. */
export function unprovenPorts({ hostEthernet, bridges, aggregations }: Network, spec: BridgeSpec): string[] {
  const bridged = bridges.flatMap(({ backing, defined }) => {
    const group = aggregations.find(({ name }) => name === backing);
    return defined ? [] : [backing, ...(group?.adapters ?? []), group?.backup];
  });
  const isPort = (name: string): boolean =>
    hostEthernet.includes(name) || spec.host_ethernet_ports?.[name] !== undefined;
  return adaptersOf(spec).filter((name) => isPort(name) && !bridged.includes(name));
}

/** Any address of the VIOS may be the one that we came in by, seen through a jump host or NAT. */
export function carriesAddress(view: MachineView, bridge: Bridge): boolean {
  const { addressed = [], virtualAdapters = [] } = view.network ?? {};
  const slots = virtualAdapters.filter(({ name }) => addressed.includes(name)).map(({ slot }) => slot);
  const own = (view.ethernet ?? []).filter(
    ({ partitionId, slot }) => partitionId === view.viosId && slots.includes(slot),
  );
  const vlans = trunksOf(view, bridge).flatMap(vlansOf);
  return addressed.includes(bridge.name) || own.flatMap(vlansOf).some((vlan) => vlans.includes(vlan));
}

/** An address on a device of another kind, such as a VLAN device, may lie on top of any bridge. */
export function hasUntracedAddress({ network }: MachineView): boolean {
  if (!network) return false;
  const { addressed, physicalAdapters, virtualAdapters, aggregations, bridges } = network;
  const known = [...physicalAdapters, ...[...virtualAdapters, ...aggregations, ...bridges].map(({ name }) => name)];
  return addressed.some((device) => !known.includes(device));
}
