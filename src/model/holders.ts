import type { MachineView } from './readings';

/** The names of the partitions that a logical or physical volume is mapped to. */
export function holdersOf({ scsiHosts = [], partitions = [] }: MachineView, backing: string): string[] {
  const names = scsiHosts
    .filter(({ mappings }) => mappings.some((mapping) => mapping.kind !== 'optical' && mapping.backing === backing))
    .map(({ partitionId }) => partitions.find(({ id }) => id === partitionId)?.name ?? `partition ${partitionId}`);
  return [...new Set(names)];
}
