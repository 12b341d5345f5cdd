import { Refusal } from '../refusal';
import type { LogicalVolume, Machine, Partition, PhysicalVolume } from './state';
import { createVolume, growVolume, poolOf, unitsOf } from './storage';

const sharesMemory = ({ current, pending }: Partition): boolean =>
  current.memoryMode === 'shared' || pending.memoryMode === 'shared';

export const sharingPartitions = (machine: Machine): Partition[] => machine.partitions.filter(sharesMemory);

export const pagingDevices = (machine: Machine): (LogicalVolume | PhysicalVolume)[] => [
  ...machine.volumes.filter(({ use }) => use === 'paging'),
  ...machine.physicalVolumes.filter(({ pagingFor }) => pagingFor !== undefined),
];

/** Makes or grows a partition's paging volume, to its maximum memory. */
export function providePaging(machine: Machine, id: number, maxMemoryMb: number): void {
  if (machine.physicalVolumes.some((disk) => disk.pagingFor === id)) return;
  const existing = machine.volumes.find((volume) => volume.pagingFor === id);
  const poolName = existing?.pool ?? machine.memoryPool?.pagingPool;
  if (!poolName) throw new Refusal('The shared memory pool has no paging storage pool.');
  const pool = poolOf(machine, poolName);
  if (existing) growVolume(machine, existing, Math.max(Math.ceil(maxMemoryMb / pool.unitMb) - unitsOf(existing), 0));
  else Object.assign(createVolume(machine, pool, `lp${id}paging`, `${maxMemoryMb}M`), { use: 'paging', pagingFor: id });
}

/** A paging volume goes when its partition does, or no longer shares memory. */
export function releaseUnusedPaging(machine: Machine): void {
  const ids = sharingPartitions(machine).map(({ id }): number | undefined => id);
  machine.volumes = machine.volumes.filter((volume) => volume.use !== 'paging' || ids.includes(volume.pagingFor));
}
