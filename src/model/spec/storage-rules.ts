import { entries, type Path } from '../path';
import { ROOT_POOL } from '../vios';
import { type Breach, breach } from './rules';
import type { SystemSpec } from './system';

export function* mirrorRules({ storage_pools, virtual_disks, memory_pool }: SystemSpec): Generator<Breach> {
  for (const [name, { mirrored, physical_volumes }] of entries(storage_pools)) {
    const path = ['storage_pools', name, 'mirrored'];
    if (mirrored !== true) continue;
    if (name !== ROOT_POOL) {
      const message = `Only ${ROOT_POOL} can be mirrored: a VIOS does not support a mirrored volume as a virtual disk.`;
      const remedy = 'Give the partition a disk from each of two pools, and mirror them inside it.';
      yield breach('not-supported', path, message, remedy);
      continue;
    }
    if (physical_volumes?.length === 1) {
      const message = `A mirror needs two disks, and only ${physical_volumes[0]} is given.`;
      yield breach('conflicting-fields', path, message, 'Add a disk to physical_volumes.');
    }
    const served: [Path, string | undefined][] = [
      ...entries(virtual_disks).map(([label, { pool }]): [Path, string | undefined] => [
        ['virtual_disks', label, 'pool'],
        pool,
      ]),
      [['memory_pool', 'paging_pool'], memory_pool?.paging_pool],
    ];
    for (const [place] of served.filter(([, pool]) => pool === ROOT_POOL)) {
      const message = `${ROOT_POOL} is mirrored, and a VIOS does not support serving a mirrored volume to a partition.`;
      yield breach('conflicting-fields', place, message, 'Use another pool, or do not mirror rootvg.', path);
    }
  }
}
