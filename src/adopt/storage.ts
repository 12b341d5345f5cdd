import type { Note } from '../model/adoption';
import { isFirstBootName } from '../model/first-boot';
import { holdersOf } from '../model/holders';
import { entry } from '../model/path';
import type { MachineView } from '../model/readings';
import type { DiskSpec, SystemSpec } from '../model/spec/system';
import { mbToGb } from '../model/units';
import { isMirrored, ROOT_POOL } from '../model/vios';

export function declarePools(machine: MachineView, notes: Note[]): SystemSpec['storage_pools'] {
  const { pools = [], physicalVolumes = [] } = machine;
  const names = new Set([...pools.map(({ name }) => name), ...physicalVolumes.flatMap(({ pool }) => pool ?? [])]);
  const mirrored = isMirrored(pools.find(({ name }) => name === ROOT_POOL));
  if (!mirrored) names.delete(ROOT_POOL);
  const declared = [...names].flatMap((name) => {
    const kind = pools.find((pool) => pool.name === name)?.kind;
    const physical_volumes = physicalVolumes.filter(({ pool }) => pool === name).map((disk) => disk.name);
    if (kind === 'volumes') return [[name, { physical_volumes, ...(name === ROOT_POOL && { mirrored }) }] as const];
    const what = kind ? 'A file pool' : `A volume group on ${physical_volumes.join(', ')} that is not active`;
    notes.push({ path: ['storage_pools', name], text: `${what}. It is not declared, and is left as it is.` });
    return [];
  });
  return Object.fromEntries(declared);
}

function mapped(machine: MachineView, name: string, disk: DiskSpec, notes: Note[]): [string, DiskSpec] {
  const holders = holdersOf(machine, name);
  if (holders.length <= 1) return [name, { ...disk, partition: holders[0] }];
  const text = `Shared by ${holders.join(' and ')}. With no partition declared, it keeps every mapping.`;
  notes.push({ path: ['virtual_disks', name], text });
  return [name, disk];
}

export function declareDisks(machine: MachineView, notes: Note[]): SystemSpec['virtual_disks'] {
  const { pools = [], physicalVolumes = [], scsiHosts = [], memoryPool } = machine;
  const disks: [string, DiskSpec][] = [];
  for (const pool of pools) {
    for (const { name, sizeMb, copies } of pool.volumes.filter(({ system }) => !system)) {
      // IVM's paging devices are plain volumes of the paging pool that are mapped to no partition.
      if (pool.name === memoryPool?.pagingPool && holdersOf(machine, name).length === 0) {
        const text = `Not declared: it is unmapped and in the paging pool, so it may be a paging device (${sizeMb} MB).`;
        notes.push({ path: ['virtual_disks', name], text });
        continue;
      }
      disks.push(mapped(machine, name, { pool: pool.name, size_gb: mbToGb(sizeMb) }, notes));
      if (copies) {
        notes.push({ path: ['virtual_disks', name], text: `It has ${copies} mirror copies, which a spec cannot say.` });
      }
    }
  }
  for (const { name } of physicalVolumes) {
    // A SAN disk's number changes more easily than a local one's.
    const unique_id = entry(machine.diskTypes, name)?.san && entry(machine.uniqueIds, name);
    const disk = unique_id ? { unique_id } : { physical_volume: name };
    if (holdersOf(machine, name).length > 0) disks.push(mapped(machine, name, disk, notes));
  }

  const known = new Set([...physicalVolumes, ...pools.flatMap(({ volumes }) => volumes)].map(({ name }) => name));
  for (const { name: host, mappings } of scsiHosts) {
    for (const { kind, device, backing = 'nothing' } of mappings) {
      if (kind === 'optical' || known.has(backing)) continue;
      const to = holdersOf(machine, backing).join(' and ') || host;
      const text = `It maps ${backing} to ${to}. That is no logical or physical volume, so it is left as it is.`;
      notes.push({ path: ['virtual_disks', device], text });
    }
  }
  return Object.fromEntries(disks);
}

export function declareLibrary({ mediaLibrary, pools }: MachineView): SystemSpec['media_library'] {
  if (!mediaLibrary) return undefined;
  const { pool, sizeMb } = mediaLibrary;
  // The library reports less than was asked for, because its file system takes some.
  const volume = pools?.flatMap(({ volumes }) => volumes).find(({ library }) => library);
  return {
    pool,
    size_gb: mbToGb(volume?.sizeMb ?? sizeMb),
  };
}

export function declareImages({ mediaLibrary }: MachineView, notes: Note[]): Record<string, object> {
  const images = (mediaLibrary?.images ?? []).filter(({ name }) => !isFirstBootName(name));
  for (const { name } of images.filter(({ readOnly }) => !readOnly)) {
    notes.push({ path: ['media_library', 'images', name], text: 'It is writable, which a spec cannot say.' });
  }
  return Object.fromEntries(images.map(({ name }) => [name, {}]));
}

export function declareMemoryPool({ memoryPool }: MachineView, notes: Note[]): SystemSpec['memory_pool'] {
  if (!memoryPool) return undefined;
  const { sizeMb, maxSizeMb, pagingPool } = memoryPool;
  if (pagingPool !== undefined) {
    return { size_mb: sizeMb, max_size_mb: maxSizeMb === sizeMb ? undefined : maxSizeMb, paging_pool: pagingPool };
  }
  notes.push({ path: ['memory_pool'], text: `The pool of ${sizeMb} MB has no paging pool, so it is not declared.` });
  return undefined;
}
