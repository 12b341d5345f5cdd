import { randomBytes } from 'node:crypto';
import type { LogicalVolume, Machine, Pool } from './state';

// Kept beside the objects and given out at first sight, so that one which a test made needs no field for it.
const groupIds = new WeakMap<Pool, string>();
const minorNumbers = new WeakMap<LogicalVolume, number>();

/** A pool that is made again gets another, even on the same disks. */
export function groupId(pool: Pool): string {
  const id = groupIds.get(pool) ?? `000a1b2c0000d40000000140${randomBytes(4).toString('hex')}`;
  groupIds.set(pool, id);
  return id;
}

/** Gives each volume of the pool that has no minor number the lowest that is free. */
export function numberVolumes(machine: Machine, pool: Pool): void {
  const volumes = machine.volumes.filter((volume) => volume.pool === pool.name);
  const taken = new Set(volumes.map((volume) => minorNumbers.get(volume)));
  let minor = 1;
  for (const volume of volumes.filter((each) => !minorNumbers.has(each))) {
    while (taken.has(minor)) minor++;
    minorNumbers.set(volume, minor++);
  }
}

export function volumeId(machine: Machine, pool: Pool, volume: LogicalVolume): string {
  numberVolumes(machine, pool);
  return `${groupId(pool)}.${minorNumbers.get(volume)}`;
}
