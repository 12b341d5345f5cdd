import { buildPartition, defaultResources, newPvid } from './build';
import { addPartition } from './partitions';
import type { Machine } from './state';
import { addTarget, createVolume, named } from './storage';

/** Fills a new blade with small running partitions, far faster than commands would. */
export function populate(machine: Machine, count: number): void {
  if (count === 0) return;
  const pool = { name: 'data', unitMb: 128 };
  machine.pools.push(pool);
  Object.assign(named(machine.physicalVolumes, 'hdisk1', 'physical volume'), { pool: pool.name, pvid: newPvid() });
  for (let number = 1; number <= count; number++) {
    const ethernet = [{ slot: 4, vlan: 1, tagging: false, taggedVlans: [], trunkPriority: 0, required: false }];
    const resources = { ...defaultResources(), maxMemoryMb: 1024, maxUnits: 1, ethernet };
    const partition = buildPartition(machine, number + 1, `lpar${number}`, resources);
    const vhost = addPartition(machine, { ...partition, state: 'Running', startedAt: Date.now() });
    addTarget(machine, vhost, 'volume', createVolume(machine, pool, `${partition.name}_root`, '1G').name);
  }
}
