import type { Machine } from '../model/machine';
import { ROOT_POOL } from '../model/machine';
import type { Path } from '../model/path';
import type { Finding, Json } from '../model/plan';
import type { SystemSpec } from '../model/spec/system';
import { mbToGb } from '../model/units';
import { declaredNames } from './removals';

/** Objects that were read and are not declared. The VIOS and its own volumes do not count. */
export function findUnmanaged(spec: SystemSpec, machine: Partial<Machine>): Finding[] {
  const declared = declaredNames(spec, machine);
  const found: Finding[] = [];
  const report = (kind: keyof typeof declared, place: Path, name: string, observed: Json): void => {
    if (!declared[kind].has(name)) found.push({ kind: 'unmanaged', path: [...place, name], observed });
  };

  for (const { name, environment, state } of machine.partitions ?? []) {
    if (environment !== 'vios') report('partition', ['partitions'], name, { power: state });
  }
  for (const pool of machine.pools ?? []) {
    if (pool.name !== ROOT_POOL) report('pool', ['storage_pools'], pool.name, { size_gb: mbToGb(pool.sizeMb) });
    for (const { name, sizeMb, system } of pool.volumes) {
      if (!system) report('disk', ['virtual_disks'], name, { pool: pool.name, size_gb: mbToGb(sizeMb) });
    }
  }
  const mapped = new Set(machine.scsiHosts?.flatMap(({ mappings }) => mappings.map(({ backing }) => backing)));
  for (const { name } of machine.physicalVolumes ?? []) {
    if (mapped.has(name)) report('disk', ['virtual_disks'], name, { physical_volume: name });
  }
  for (const { name, vlan, backing } of machine.network?.bridges ?? []) {
    report('bridge', ['sea_bridges'], name, { vlan, adapter: backing });
  }
  for (const { name, sizeMb } of machine.mediaLibrary?.images ?? []) {
    report('media', ['media_library', 'images'], name, { size_mb: sizeMb });
  }
  return found;
}
