import type { EthernetPort } from './machine';
import type { MachineView } from './readings';
import type { Bridge } from './vios';

/** The names of the partitions that a logical or physical volume is mapped to. */
export function holdersOf({ scsiHosts = [], partitions = [] }: MachineView, backing: string): string[] {
  const names = scsiHosts
    .filter(({ mappings }) => mappings.some((mapping) => mapping.kind !== 'optical' && mapping.backing === backing))
    .map(({ partitionId }) => partitions.find(({ id }) => id === partitionId)?.name ?? `partition ${partitionId}`);
  return [...new Set(names)];
}

function trunksOf({ ethernet = [], viosId }: MachineView, bridge: Bridge): EthernetPort[] {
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
