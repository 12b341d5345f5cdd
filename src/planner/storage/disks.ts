import { entries, entry, type Path, valueAt } from '../../model/path';
import { backingOf, type DiskSpec } from '../../model/spec/system';
import { formatSize, gbToMb, mbToGb, roundUp } from '../../model/units';
import type { Pool, Volume } from '../../model/vios';
import { addToVios, isManaged, type PlannedPartition, traitsOf, viosTopic } from '../core/context';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import { stopFor, whileStopped } from '../core/power';
import { finishClone, guardSources, planClone } from './clones';
import { findPool, poolHolding, takePhysicalVolume, takeSpace } from './pools';
import { reviveMapping } from './revive';
import { planRescan, refuseDoubleClaims } from './san-disks';
import { type Holding, isNameTaken, type StorageContext } from './storage-plan';

function unmap(context: StorageContext, disk: string, path: Path, { partition, mapping }: Holding): MaybeStep {
  if (!partition || !isManaged(partition)) {
    const holder = partition
      ? `partition ${partition.ref.name}`
      : `a partition that ${traitsOf(context).title} does not list`;
    const message = `${disk} is mapped to ${holder}, which is not managed here.`;
    context.draft.problem('unmanaged-partition', path, message, 'Declare that partition, or unmap the disk by hand.');
    return undefined;
  }
  const { ref } = partition;
  const step = addToVios(
    context,
    { action: 'disk.unmap', disk, partition: ref, device: mapping.device },
    {
      target: disk,
      part: mapping.device,
      path,
      summary: `Unmap disk ${disk} from ${ref.name}`,
      changes: [{ path: [...path, 'partition'], before: ref.name }],
    },
  );
  stopFor(context, partition, `to unmap ${disk}`);
  whileStopped(context, partition, step);
  context.unmaps.set(mapping.device, step);
  return step;
}

function refuseSystemVolume({ draft }: StorageContext, path: Path, volume: Volume | undefined): boolean {
  if (volume?.system) {
    draft.problem('vios-object', path, `"${volume.name}" is one of the VIOS's own volumes.`, 'Choose another name.');
  }
  return Boolean(volume?.system);
}

/** Unmaps and deletes what is no longer declared. It comes before the pools, which need to know what goes. */
export function planDiskRemovals(context: StorageContext): void {
  const { draft } = context;
  for (const [disk, { path, fate }] of context.removals.disk) {
    const mappingOwned = valueAt(context.owned, [...path, 'partition']) !== undefined;
    const { volume, pool } = context.volumes.get(disk) ?? {};
    const holders = context.holders.get(disk) ?? [];
    if (refuseSystemVolume(context, path, volume)) continue;
    draft.claim(`${volume ? 'disk' : 'physical volume'} ${disk}`, path);

    if (fate === 'retain' || !volume || !pool) {
      const ours = holders.filter(
        ({ partition }) => fate === 'prune' || (mappingOwned && partition && isManaged(partition)),
      );
      for (const holding of ours) unmap(context, disk, path, holding);
      const pooled = entries(context.declared.storage_pools).some(([, it]) => it.physical_volumes.includes(disk));
      if (volume || (holders.length > 0 && !pooled))
        draft.notes.push(`Disk ${disk} is no longer managed, and keeps its data.`);
      continue;
    }
    if (fate === 'delete' && entry(context.declared.virtual_disks, disk)) {
      const message = `${disk} is a volume in pool ${pool.name}, and cannot become a physical volume with its data.`;
      const remedy = `Declare the physical volume under another name; ${disk} is deleted once it is no longer declared.`;
      draft.problem('disk-pool-change', [...path, 'physical_volume'], message, remedy);
      continue;
    }
    const size = formatSize(volume.sizeMb);
    const step = addToVios(
      context,
      { action: 'disk.delete', disk },
      {
        target: disk,
        path,
        summary: `Delete disk ${disk} (${size}) and its data`,
        changes: [{ path, before: { pool: pool.name, size_gb: mbToGb(volume.sizeMb) } }],
        after: holders.map((holding) => unmap(context, disk, path, holding)),
        intent: { consented: fate === 'delete' },
      },
    );
    context.deletions.set(disk, step);
    takeSpace(step, poolHolding(context, pool), -volume.sizeMb * (volume.copies ?? 1));
  }
}

function attach(context: StorageContext, partition: PlannedPartition, step: DraftStep): void {
  const { ref, path } = partition;
  if (ref.id !== undefined && !viosTopic(context, 'scsiHosts').some(({ partitionId }) => partitionId === ref.id)) {
    const message = `The VIOS has no virtual SCSI adapter for "${ref.name}".`;
    context.draft.problem('not-supported', path, message, `Give the partition one in ${traitsOf(context).title}.`);
  }
  follow(step, partition.create);
  partition.prerequisites.push(step);
}

function create(context: StorageContext, disk: string, spec: DiskSpec, partition?: PlannedPartition): void {
  const { draft, declared } = context;
  const path = ['virtual_disks', disk];
  const { pool = '', size_gb = 0 } = spec;
  if (isNameTaken(context, disk) || entry(declared.storage_pools, disk)) {
    const remedy = 'Choose another name; for a whole disk, give physical_volume.';
    draft.problem('name-taken', path, `"${disk}" is the name of a pool or device.`, remedy);
  }
  const shown = draft.missing(path, { pool, size_gb, partition: spec.partition });
  const planned = findPool(context, pool, [...path, 'pool']);
  if (!planned) return;
  const sizeMb = gbToMb(size_gb);
  const holder = spec.image ? undefined : partition;
  const summary = `Create disk ${disk} (${formatSize(sizeMb)} in ${pool})${holder ? ` for ${holder.ref.name}` : ''}`;
  const step = addToVios(
    context,
    { action: 'disk.create', disk, pool, sizeMb, partition: holder?.ref },
    { target: disk, path, summary, changes: [shown] },
  );
  const volume = { disk, pool, sizeMb: roundUp(sizeMb, planned.unitMb) };
  takeSpace(step, planned, volume.sizeMb, [...path, 'size_gb']);
  if (holder) attach(context, holder, step);
  const copy = spec.image && planClone(context, step, volume, spec.image);
  if (!copy || !partition) return;
  const text = { target: disk, path, summary: `Map disk ${disk} to ${partition.ref.name}`, after: [copy] };
  attach(context, partition, addToVios(context, { action: 'disk.map', disk, partition: partition.ref }, text));
}

function resize(context: StorageContext, spec: DiskSpec, volume: Volume, pool: Pool): void {
  const { draft } = context;
  const { name: disk, sizeMb: fromMb } = volume;
  const path = ['virtual_disks', disk];
  if (spec.pool !== pool.name) {
    draft.changed([...path, 'pool'], spec.pool, pool.name);
    const remedy = `Declare pool: ${pool.name}, or make a new disk in ${spec.pool} and copy the data.`;
    draft.problem('disk-pool-change', [...path, 'pool'], `${disk} is in pool ${pool.name}, not ${spec.pool}.`, remedy);
  }
  const toMb = roundUp(gbToMb(spec.size_gb ?? 0), pool.unitMb);
  if (toMb === fromMb) return;
  const shown = draft.changed([...path, 'size_gb'], spec.size_gb, mbToGb(fromMb));
  const limit = entry(entry(context.observation.volumeLimits, context.vios.name), disk);
  if (toMb < fromMb) {
    const message = `${disk} is ${formatSize(fromMb)}; making it ${spec.size_gb} GB would cut off its data.`;
    draft.problem(
      'disk-shrink',
      shown.path,
      message,
      `Declare size_gb: ${mbToGb(fromMb)}, or make a new, smaller disk.`,
    );
  } else if (limit !== undefined && toMb > limit * pool.unitMb) {
    const message = `${disk} may have ${limit} units of ${pool.unitMb} MB, which is less than ${spec.size_gb} GB.`;
    const remedy = `Declare at most ${mbToGb(limit * pool.unitMb)} GB, add another disk, or raise the limit by hand.`;
    draft.problem('disk-too-large', shown.path, message, remedy);
  }
  if (toMb < fromMb) return;
  const summary = `Grow disk ${disk} from ${formatSize(fromMb)} to ${formatSize(toMb)}`;
  const step = addToVios(
    context,
    { action: 'disk.grow', disk, fromMb, toMb },
    { target: disk, path, summary, changes: [shown], after: [context.clones.get(disk)?.copy] },
  );
  takeSpace(step, poolHolding(context, pool), (toMb - fromMb) * (volume.copies ?? 1), shown.path);
}

function move(context: StorageContext, disk: string, path: Path, partition: PlannedPartition): void {
  const holders = context.holders.get(disk) ?? [];
  const { ref } = partition;
  const own = holders.find((holding) => holding.partition === partition);
  if (own) {
    reviveMapping(context, partition, own.mapping, [...path, 'partition'], ref.name);
    return;
  }
  const shown = context.draft.changed([...path, 'partition'], ref.name, holders[0]?.partition?.ref.name);
  const after = [
    context.unpooled.get(disk),
    context.clones.get(disk)?.copy,
    ...holders.map((holding) => unmap(context, disk, path, holding)),
  ];
  const step = addToVios(
    context,
    { action: 'disk.map', disk, partition: ref, ...(!context.volumes.has(disk) && { whole: true as const }) },
    { target: disk, path, summary: `Map disk ${disk} to ${ref.name}`, changes: [shown], after },
  );
  attach(context, partition, step);
}

function mapOnceFound(
  context: StorageContext,
  id: string,
  path: Path,
  partition: PlannedPartition,
  rescan: MaybeStep,
): void {
  const { ref } = partition;
  const step = addToVios(
    context,
    { action: 'disk.map', disk: id, partition: ref, whole: true, unseen: true },
    { target: String(path.at(-1)), path, summary: `Map the disk with id ${id} to ${ref.name}`, after: [rescan] },
  );
  attach(context, partition, step);
}

export function planDisks(context: StorageContext): void {
  refuseDoubleClaims(context);
  const rescan = planRescan(context);
  for (const [name, spec] of entries(context.declared.virtual_disks)) {
    const [disk, path] = [backingOf(name, spec), ['virtual_disks', name]];
    const partition = spec.partition === undefined ? undefined : context.partitions.get(spec.partition);
    if (spec.unique_id !== undefined && !spec.physical_volume) {
      if (partition) mapOnceFound(context, disk, path, partition, rescan);
      continue;
    }
    const found = context.volumes.get(disk);
    context.draft.claim(`${spec.physical_volume ? 'physical volume' : 'disk'} ${disk}`, path);

    if (spec.physical_volume) {
      const exists = viosTopic(context, 'physicalVolumes').some((it) => it.name === disk);
      if (!exists) context.draft.missing(path, { physical_volume: disk, partition: spec.partition });
      if (!takePhysicalVolume(context, disk, [...path, 'physical_volume'])) continue;
    } else if (!found) {
      create(context, disk, spec, partition);
      continue;
    } else {
      if (refuseSystemVolume(context, path, found.volume)) continue;
      if (!finishClone(context, disk)) continue;
      resize(context, spec, found.volume, found.pool);
    }
    if (partition) move(context, disk, path, partition);
  }
  guardSources(context);
}
