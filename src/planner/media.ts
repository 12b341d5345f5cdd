import type { Mapping } from '../model/machine';
import { LIBRARY_VOLUME } from '../model/machine';
import { entries, entry } from '../model/path';
import { formatSize, gbToMb, mbToGb, roundUp } from '../model/units';
import { type Context, type Member, noteAdoption, topic } from './context';
import { type DraftStep, follow, type MaybeStep } from './draft';
import { takeSpace, unitOf } from './pools';
import type { Storage } from './storage';

const PATH = ['media_library'];

function planLibrary(context: Context, storage: Storage): MaybeStep {
  const { draft, declared } = context;
  if (!declared.media_library) return undefined;
  const { pool, size_gb } = declared.media_library;
  const [library, sizeMb] = [topic(context, 'mediaLibrary'), gbToMb(size_gb)];
  const unitMb = unitOf(context, storage, pool, [...PATH, 'pool']) ?? 1;
  if (!library) {
    const step = draft.ivm(
      { action: 'library.create', pool, sizeMb },
      {
        target: 'media library',
        path: PATH,
        summary: `Create a media library of ${formatSize(sizeMb)} in ${pool}`,
        changes: [draft.missing(PATH, { pool, size_gb })],
      },
    );
    takeSpace(context, step, pool, roundUp(sizeMb, unitMb), [...PATH, 'size_gb']);
    return step;
  }
  noteAdoption(context, 'The media library', context.owned?.media_library);
  const refuse = (field: string, wanted: string | number, observed: string | number): void => {
    const { path } = draft.changed([...PATH, field], wanted, observed);
    const message = `The media library has ${field} ${observed}, and lparform cannot change that.`;
    draft.problem('not-supported', path, message, `Declare ${observed}, or change it by hand.`);
  };
  if (library.pool !== pool) refuse('pool', pool, library.pool);
  // The library reports less than its volume has, because its file system takes some.
  const volumeMb = storage.volumes.get(LIBRARY_VOLUME)?.volume.sizeMb ?? roundUp(library.sizeMb, unitMb);
  if (sizeMb > volumeMb) refuse('size_gb', size_gb, mbToGb(volumeMb));
  return undefined;
}

/** Plans the library and its images, and gives the steps that add and remove each image. */
export function planImages(context: Context, storage: Storage): Map<string, DraftStep> {
  const { draft, declared, removals } = context;
  const steps = new Map<string, DraftStep>();
  const present = new Set(topic(context, 'mediaLibrary')?.images.map(({ name }) => name));
  for (const [media, { path, fate }] of removals.media) {
    if (!present.has(media)) continue;
    draft.claim(`image ${media}`, path);
    if (fate === 'retain') {
      draft.notes.push(`Image ${media} is no longer managed, and stays in the library.`);
      continue;
    }
    const summary = `Delete image ${media} from the media library`;
    const step = draft.ivm(
      { action: 'media.remove', media },
      { target: media, path, summary, changes: [{ path, before: {} }] },
    );
    draft.hazard(step, 'data-loss', media, `Image ${media} is deleted.`, fate === 'delete');
    steps.set(media, step);
  }
  const after = [planLibrary(context, storage), ...steps.values()];

  for (const [media, { file }] of entries(declared.media_library?.images)) {
    const path = [...PATH, 'images', media];
    draft.claim(`image ${media}`, path);
    if (present.has(media)) continue;
    const changes = [draft.missing(path, { file })];
    if (file === undefined) {
      draft.problem(
        'missing-field',
        [...path, 'file'],
        `The library has no image "${media}".`,
        'Give the file to copy.',
      );
      continue;
    }
    const summary = `Copy ${file} into the media library as ${media}`;
    steps.set(media, draft.ivm({ action: 'media.add', media, file }, { target: media, path, summary, changes, after }));
  }
  return steps;
}

function planDrive(
  context: Context,
  member: Member,
  drive: Mapping | undefined,
  images: Map<string, DraftStep>,
  first: boolean,
): void {
  const { draft, declared, machine, outage } = context;
  const { ref } = member;
  const spec = first ? member.spec?.optical : undefined;
  const [path, loaded] = [[...member.path, 'optical'], drive?.backing];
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
  const wanted = spec ? spec.media : deleted(loaded) && member.spec ? undefined : loaded;
  if (deleted(wanted)) {
    const message = `Image ${wanted} would be deleted, but ${ref.name} has it in its drive.`;
    draft.problem(
      member.spec ? 'unknown-reference' : 'unmanaged-partition',
      path,
      message,
      'Keep the image, or empty the drive.',
    );
  } else if (spec && wanted !== undefined && wanted !== loaded && !entry(declared.media_library?.images, wanted)) {
    if (!machine.mediaLibrary?.images.some(({ name }) => name === wanted)) {
      const remedy = 'Declare it under media_library.images.';
      draft.problem('unknown-reference', [...path, 'media'], `The media library has no image "${wanted}".`, remedy);
    }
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
  } else if (spec && wanted !== loaded) draft.changed([...path, 'media'], wanted, loaded);

  if (wanted === loaded && !update) return;
  const mediaPath = [...path, 'media'];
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
