import { isPlainDrive } from '../../model/first-boot';
import { entry } from '../../model/path';
import { isLunHolder, type Mapping } from '../../model/vios';
import { addToVios, type PlannedPartition, type ViosContext } from '../core/context';
import { debtorOf, dueDebts, lend, openDebts, pays } from '../core/debts';
import { follow, type MaybeStep } from '../core/draft';
import type { ImageSteps } from './media';
import { reviveMapping } from './revive';

function isKnownImage({ declared, vios }: ViosContext, media: string): boolean {
  if (entry(declared.media_library?.images, media)) return true;
  return vios.view.mediaLibrary?.images.some(({ name }) => name === media) ?? false;
}

const isCutShort = (context: ViosContext, image: string): boolean =>
  openDebts(context, 'copy').some(({ debt: { vios, media } }) => vios === context.vios.name && media === image);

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
  const owed = dueDebts(context, 'load').find(
    ({ vios, device }) => vios === context.vios.name && device === drive?.device,
  );
  const kept = deleted(loaded) && partition.spec ? undefined : (loaded ?? owed?.media);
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
  } else if (wanted !== undefined && wanted !== loaded && isCutShort(context, wanted) && !images?.added.has(wanted)) {
    const remedy = 'Declare the image with its file, or remove it with rmvopt, so that it is copied again.';
    draft.problem(
      'debt',
      mediaPath,
      `The copy of ${wanted} was not seen to finish, so it is not put in a drive.`,
      remedy,
    );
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
  pays(load, owed);
  if (drive && wanted === loaded) {
    lend(
      { kind: 'load', ...debtorOf(partition), vios: context.vios.name, device: drive.device, media: wanted },
      ready,
      load,
    );
  }
  partition.prerequisites.push(load);
}

/** `planned` names the drives that are seen to already. */
export function planDrives(context: ViosContext, images: ImageSteps | undefined, planned?: ReadonlySet<string>): void {
  const hosts = new Map(context.vios.view.scsiHosts?.map((host) => [host.partitionId, host]));
  for (const partition of context.partitions.values()) {
    const host = partition.ref.id === undefined ? undefined : hosts.get(partition.ref.id);
    const drives = host?.mappings.filter((mapping) => mapping.kind === 'optical' && !isLunHolder(mapping)) ?? [];
    const first = drives.find(isPlainDrive);
    const others = drives.filter((drive) => drive !== first && !planned?.has(drive.device));
    if (first || partition.spec?.optical) planDrive(context, partition, first, images, true);
    for (const drive of others) planDrive(context, partition, drive, images, false);
  }
}
