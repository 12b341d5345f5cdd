import type { Machine } from './state';

/** A paging volume goes when its partition does, or no longer shares memory. */
export function releaseUnusedPaging(machine: Machine): void {
  const shares = (id: number | undefined): boolean =>
    machine.partitions.some(
      (partition) =>
        partition.id === id && [partition.current, partition.pending].some((r) => r.memoryMode === 'shared'),
    );
  machine.volumes = machine.volumes.filter((volume) => volume.use !== 'paging' || shares(volume.pagingFor));
}
