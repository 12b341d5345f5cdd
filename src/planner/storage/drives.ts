import { entry } from '../../model/path';
import { isLunHolder, type Mapping } from '../../model/vios';
import { addToVios, type PlannedPartition, type ViosContext } from '../core/context';
import { follow, type MaybeStep } from '../core/draft';
import type { ImageSteps } from './media';
import { reviveMapping } from './revive';

function isKnownImage({ declared, vios }: ViosContext, media: string): boolean {
  if (entry(declared.media_library?.images, media)) return true;
  return vios.view.mediaLibrary?.images.some(({ name }) => name === media) ?? false;
}

function planDrive(
  context: ViosContext,
  partition: PlannedPartition,
  drive: Mapping | undefined,
  images: ImageSteps | undefined,
  first: boolean,
): void {
  const { draft, outage } = context;
  const { ref } = partition;
  const spec = first ? partition.spec?.optical : undefined;
  const path = [...partition.path, 'optical'];
  const mediaPath = [...path, 'media'];
  const loaded = drive?.backing;
  const deleted = (media: string | undefined): MaybeStep =>
    media === undefined ? undefined : images?.deleted.get(media);
  // A VIOS update must find every drive empty.
  const update = outage.steps.find(({ facts }) => facts.installs);
  if (partition.remove) {
    follow(deleted(loaded), partition.remove);
    if (loaded) follow(update, partition.remove);
    return;
  }
  // An undeclared drive keeps its image, unless that is being deleted and the partition is declared.
  const kept = deleted(loaded) && partition.spec ? undefined : loaded;
  const wanted = spec ? spec.media : kept;
  if (deleted(wanted)) {
    const message = `Image ${wanted} would be deleted, but ${ref.name} has it in its drive.`;
    draft.problem(
      partition.spec ? 'unknown-reference' : 'unmanaged-partition',
      path,
      message,
      'Keep the image, or empty the drive.',
    );
  } else if (spec && wanted !== undefined && wanted !== loaded && !isKnownImage(context, wanted)) {
    const remedy = 'Declare it under media_library.images.';
    draft.problem('unknown-reference', mediaPath, `The media library has no image "${wanted}".`, remedy);
  }

  const text = { target: ref.name, part: drive?.device, path };
  const revived = spec && drive && reviveMapping(context, partition, drive, path, spec);
  let ready: MaybeStep;
  if (spec && !drive) {
    const changes = [partition.create ? { path, after: {} } : draft.missing(path, {})];
    const summary = `Give ${ref.name} an optical drive`;
    ready = addToVios(
      context,
      { action: 'optical.create', partition: ref },
      { ...text, summary, changes, after: [partition.create] },
    );
    partition.prerequisites.push(ready);
  } else if (spec && wanted !== loaded) draft.changed(mediaPath, wanted, loaded);

  if (wanted === loaded && !update) return;
  if (drive && loaded !== undefined) {
    ready = addToVios(
      context,
      { action: 'optical.unload', partition: ref, device: drive.device },
      {
        ...text,
        summary: `Take ${loaded} out of the drive of ${ref.name}`,
        changes: [{ path: mediaPath, before: loaded }],
      },
    );
    follow(ready, revived, partition.downtime?.stop);
    follow(update, ready);
    follow(deleted(loaded), ready);
    partition.prerequisites.push(ready);
  }
  if (wanted === undefined) return;
  const load = addToVios(
    context,
    { action: 'optical.load', partition: ref, device: drive?.device, media: wanted },
    {
      ...text,
      summary: `Put ${wanted} in the drive of ${ref.name}`,
      changes: [{ path: mediaPath, after: wanted }],
      after: [ready, revived, images?.added.get(wanted), update],
    },
  );
  if (ready && wanted === loaded) load.restores = { step: ready.id, allOrNone: [] };
  partition.prerequisites.push(load);
}

export function planDrives(context: ViosContext, images: ImageSteps | undefined): void {
  const hosts = new Map(context.vios.view.scsiHosts?.map((host) => [host.partitionId, host]));
  for (const partition of context.partitions.values()) {
    const host = partition.ref.id === undefined ? undefined : hosts.get(partition.ref.id);
    const [first, ...others] =
      host?.mappings.filter((mapping) => mapping.kind === 'optical' && !isLunHolder(mapping)) ?? [];
    if (first || partition.spec?.optical) planDrive(context, partition, first, images, true);
    for (const drive of others) planDrive(context, partition, drive, images, false);
  }
}
