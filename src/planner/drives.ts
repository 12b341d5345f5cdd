import type { Mapping } from '../model/machine';
import { entry } from '../model/path';
import type { Context, Member } from './context';
import { type DraftStep, follow, type MaybeStep } from './draft';

function isKnownImage({ declared, machine }: Context, media: string): boolean {
  if (entry(declared.media_library?.images, media)) return true;
  return machine.mediaLibrary?.images.some(({ name }) => name === media) ?? false;
}

function planDrive(
  context: Context,
  member: Member,
  drive: Mapping | undefined,
  images: Map<string, DraftStep>,
  first: boolean,
): void {
  const { draft, outage } = context;
  const { ref } = member;
  const spec = first ? member.spec?.optical : undefined;
  const path = [...member.path, 'optical'];
  const mediaPath = [...path, 'media'];
  const loaded = drive?.backing;
  const deleted = (media: string | undefined): MaybeStep => {
    const step = media === undefined ? undefined : images.get(media);
    return step?.work.operation.action === 'media.remove' ? step : undefined;
  };
  // A VIOS update must find every drive empty.
  const update = outage.steps.find(({ work }) => work.operation.action === 'vios.update');
  if (member.remove) {
    follow(deleted(loaded), member.remove);
    if (loaded) follow(update, member.remove);
    return;
  }
  // An undeclared drive keeps its image, unless that is being deleted and the partition is declared.
  const kept = deleted(loaded) && member.spec ? undefined : loaded;
  const wanted = spec ? spec.media : kept;
  if (deleted(wanted)) {
    const message = `Image ${wanted} would be deleted, but ${ref.name} has it in its drive.`;
    draft.problem(
      member.spec ? 'unknown-reference' : 'unmanaged-partition',
      path,
      message,
      'Keep the image, or empty the drive.',
    );
  } else if (spec && wanted !== undefined && wanted !== loaded && !isKnownImage(context, wanted)) {
    const remedy = 'Declare it under media_library.images.';
    draft.problem('unknown-reference', mediaPath, `The media library has no image "${wanted}".`, remedy);
  }

  const text = { target: ref.name, part: drive?.device, path };
  let ready: MaybeStep;
  if (spec && !drive) {
    const changes = [member.create ? { path, after: {} } : draft.missing(path, {})];
    const summary = `Give ${ref.name} an optical drive`;
    ready = draft.ivm(
      { action: 'optical.create', partition: ref },
      { ...text, summary, changes, after: [member.create] },
    );
    member.prerequisites.push(ready);
  } else if (spec && wanted !== loaded) draft.changed(mediaPath, wanted, loaded);

  if (wanted === loaded && !update) return;
  if (drive && loaded !== undefined) {
    ready = draft.ivm(
      { action: 'optical.unload', partition: ref, device: drive.device },
      {
        ...text,
        summary: `Take ${loaded} out of the drive of ${ref.name}`,
        changes: [{ path: mediaPath, before: loaded }],
      },
    );
    follow(ready, member.downtime?.stop);
    follow(update, ready);
    follow(deleted(loaded), ready);
    member.prerequisites.push(ready);
  }
  if (wanted === undefined) return;
  const load = draft.ivm(
    { action: 'optical.load', partition: ref, device: drive?.device, media: wanted },
    {
      ...text,
      summary: `Put ${wanted} in the drive of ${ref.name}`,
      changes: [{ path: mediaPath, after: wanted }],
      after: [ready, images.get(wanted), update],
    },
  );
  if (ready && wanted === loaded) load.restores = { step: ready.id, allOrNone: [] };
  member.prerequisites.push(load);
}

export function planDrives(context: Context, images: Map<string, DraftStep>): void {
  const hosts = new Map(context.machine.scsiHosts?.map((host) => [host.partitionId, host]));
  for (const member of context.members.values()) {
    const host = member.ref.id === undefined ? undefined : hosts.get(member.ref.id);
    const [first, ...others] = host?.mappings.filter(({ kind }) => kind === 'optical') ?? [];
    if (first || member.spec?.optical) planDrive(context, member, first, images, true);
    for (const drive of others) planDrive(context, member, drive, images, false);
  }
}
