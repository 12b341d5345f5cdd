import type { Bridge, EthernetPort, Machine } from '../../model/machine';

/** The names of the partitions that a logical or physical volume is mapped to. */
export function holdersOf({ scsiHosts = [], partitions = [] }: Partial<Machine>, backing: string): string[] {
  const names = scsiHosts
    .filter(({ mappings }) => mappings.some((mapping) => mapping.kind !== 'optical' && mapping.backing === backing))
    .map(({ partitionId }) => partitions.find(({ id }) => id === partitionId)?.name ?? `partition ${partitionId}`);
  return [...new Set(names)];
}

function trunksOf({ ethernet = [], partitions = [] }: Partial<Machine>, bridge: Bridge): EthernetPort[] {
  const vios = partitions.find(({ environment }) => environment === 'vios');
  return ethernet.filter(({ partitionId, slot }) => partitionId === vios?.id && bridge.slots.includes(slot));
}

/** A bridge's tagged VLANs, and those beside its own that are the untagged VLAN of a further trunk adapter. */
export function vlansOfBridge(machine: Partial<Machine>, bridge: Bridge): { tagged: number[]; further: number[] } {
  const trunks = trunksOf(machine, bridge);
  const ascending = (vlans: number[]): number[] => [...new Set(vlans)].sort((a, b) => a - b);
  return {
    tagged: ascending(trunks.flatMap(({ taggedVlans }) => taggedVlans)),
    further: ascending(trunks.map(({ vlan }) => vlan).filter((vlan) => vlan !== bridge.vlan)),
  };
}
