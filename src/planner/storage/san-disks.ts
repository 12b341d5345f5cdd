import { listed } from '../../model/lists';
import { entries } from '../../model/path';
import { addToVios } from '../core/context';
import type { MaybeStep } from '../core/draft';
import type { StorageContext } from './storage-plan';

// Disks that are declared by their unique id. Those that the VIOS sees have their `physical_volume` by now.

/** The spec's own rules cannot tell that an id and a name are one disk. */
export function refuseDoubleClaims({ draft, declared }: StorageContext): void {
  const disks = entries(declared.virtual_disks);
  for (const [label, { unique_id, physical_volume: name }] of disks) {
    if (unique_id === undefined) continue;
    const path = ['virtual_disks', label];
    draft.claim(`the disk with id ${unique_id}`, path);
    const [user] =
      entries(declared.storage_pools).find(([, pool]) => pool.physical_volumes.some((disk) => disk === name)) ??
      disks.find(([other, disk]) => other !== label && name !== undefined && disk.physical_volume === name) ??
      [];
    if (user === undefined) continue;
    const message = `That id belongs to ${name}, which is also used by ${user}.`;
    draft.problem('claimed-twice', [...path, 'unique_id'], message, 'Use it in one place.');
  }
}

/** One rescan for all the disks that the VIOS does not see yet. */
export function planRescan(context: StorageContext): MaybeStep {
  const { draft, declared, vios } = context;
  const unseen = entries(declared.virtual_disks).flatMap(([label, { unique_id, physical_volume, partition }]) =>
    unique_id !== undefined && physical_volume === undefined ? { label, unique_id, partition } : [],
  );
  const changes = unseen.map(({ label, ...fields }) => draft.missing(['virtual_disks', label], fields));
  if (!changes[0]) return undefined;
  const adapters = (vios.view.fibreChannelPorts ?? []).map(({ name }) => name);
  const summary = `Look for new SAN disks: the VIOS does not see ${listed(unseen.map(({ label }) => label))} yet`;
  return addToVios(
    context,
    { action: 'disk.rescan', uniqueIds: unseen.map(({ unique_id }) => unique_id), adapters },
    { target: vios.name, path: changes[0].path, summary, changes },
  );
}
