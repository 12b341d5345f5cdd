import { LIBRARY_VOLUME } from '../model/machine';
import { entries } from '../model/path';
import { formatSize, gbToMb, mbToGb, roundUp } from '../model/units';
import { type Context, noteAdoption, topic } from './context';
import type { DraftStep, MaybeStep } from './draft';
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
