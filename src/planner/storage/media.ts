import type { DebtOf } from '../../model/debts';
import { fileOf } from '../../model/local-files';
import { entries, type Path } from '../../model/path';
import { formatSize, gbToMb, mbToGb, roundUp } from '../../model/units';
import { addToVios, viosTopic } from '../core/context';
import { dueDebts, lend, pays } from '../core/debts';
import type { DraftStep, MaybeStep } from '../core/draft';
import { Ledger } from '../core/ledger';
import { findPool, takeSpace } from './pools';
import type { StorageContext } from './storage-plan';
import { megabytes, sizeOf, uploadOf, use } from './uploads';

const PATH = ['media_library'];

function planLibrary(context: StorageContext): MaybeStep {
  const { draft, declared } = context;
  if (!declared.media_library) return undefined;
  const { pool, size_gb } = declared.media_library;
  const [library, sizeMb] = [viosTopic(context, 'mediaLibrary'), gbToMb(size_gb)];
  const planned = findPool(context, pool, [...PATH, 'pool']);
  const unitMb = planned?.unitMb ?? 1;
  if (!library) {
    const step = addToVios(
      context,
      { action: 'library.create', pool, sizeMb },
      {
        target: 'media library',
        path: PATH,
        summary: `Create a media library of ${formatSize(sizeMb)} in ${pool}`,
        changes: [draft.missing(PATH, { pool, size_gb })],
      },
    );
    if (planned) takeSpace(step, planned, roundUp(sizeMb, unitMb), [...PATH, 'size_gb']);
    return step;
  }
  const refuse = (field: string, wanted: string | number, observed: string | number): void => {
    const { path } = draft.changed([...PATH, field], wanted, observed);
    const message = `The media library has ${field} ${observed}, and lparform cannot change that.`;
    draft.problem('not-supported', path, message, `Declare ${observed}, or change it by hand.`);
  };
  if (library.pool !== pool) refuse('pool', pool, library.pool);
  // The library reports less than its volume has, because its file system takes some.
  const volumeMb =
    [...context.volumes.values()].find(({ volume }) => volume.library)?.volume.sizeMb ??
    roundUp(library.sizeMb, unitMb);
  if (sizeMb > volumeMb) refuse('size_gb', size_gb, mbToGb(volumeMb));
  return undefined;
}

/** What a library's file system leaves of its volume, as one of 1 GB reports it. */
const USABLE_SHARE = 1015 / 1024;

function openSpace(context: StorageContext): Ledger | undefined {
  const [library, { media_library: spec }] = [viosTopic(context, 'mediaLibrary'), context.declared];
  const volumeMb = spec && roundUp(gbToMb(spec.size_gb), context.pools.get(spec.pool)?.unitMb ?? 1);
  const total = library?.sizeMb ?? (volumeMb && Math.floor(volumeMb * USABLE_SHARE));
  if (total === undefined) return undefined;
  return new Ledger({
    resource: 'media library',
    total,
    free: library?.freeMb ?? total,
    holders: () => (library?.images ?? []).map(({ name, sizeMb }) => [name, sizeMb]),
    format: (mb) => `${mb} MB`,
    shown: { unit: 'MB', per: 1 },
  });
}

const copyOf = ({ vios }: StorageContext, media: string): DebtOf<'copy'> => ({ kind: 'copy', vios: vios.name, media });

/** Deletes what a copy that was cut short left behind. One that somebody has put in a drive is left alone. */
function discardCopy(context: StorageContext, media: string, path: Path): MaybeStep {
  const isLoaded = viosTopic(context, 'scsiHosts').some(({ mappings }) =>
    mappings.some(({ kind, backing }) => kind === 'optical' && backing === media),
  );
  const isDue = dueDebts(context, 'copy').some((debt) => debt.vios === context.vios.name && debt.media === media);
  if (!isDue || isLoaded) return undefined;
  const summary = `Delete the unfinished copy of ${media} from the media library`;
  const text = { target: media, path, summary, intent: { consented: true } };
  return addToVios(context, { action: 'media.remove', media }, text);
}

/** The steps that copy and delete images, by image. */
export interface ImageSteps {
  readonly added: ReadonlyMap<string, DraftStep>;
  readonly deleted: ReadonlyMap<string, DraftStep>;
  /** The step that makes the library, and the room in it. */
  readonly library?: DraftStep;
  readonly space?: Ledger;
}

/** Plans the library and its images, if the declaration has to do with them. */
export function planImages(context: StorageContext): ImageSteps | undefined {
  if (context.vios.view.mediaLibrary === undefined) return undefined;
  const { draft, declared, removals } = context;
  const added = new Map<string, DraftStep>();
  const deleted = new Map<string, DraftStep>();
  const present = new Map(viosTopic(context, 'mediaLibrary')?.images.map(({ name, sizeMb }) => [name, sizeMb]));
  const space = openSpace(context);
  for (const [media, { path, fate }] of removals.media) {
    if (!present.has(media)) continue;
    draft.claim(`image ${media}`, path);
    if (fate === 'retain') {
      draft.notes.push(`Image ${media} is no longer managed, and stays in the library.`);
      continue;
    }
    const summary = `Delete image ${media} from the media library`;
    const step = addToVios(
      context,
      { action: 'media.remove', media },
      { target: media, path, summary, changes: [{ path, before: {} }], intent: { consented: fate === 'delete' } },
    );
    pays(step, copyOf(context, media));
    space?.record(step, -(present.get(media) ?? 0));
    deleted.set(media, step);
  }
  const library = planLibrary(context);
  const after = [library, ...deleted.values()];

  for (const [media, image] of entries(declared.media_library?.images)) {
    const [path, file, { sha256 }] = [[...PATH, 'images', media], fileOf(image), image];
    draft.claim(`image ${media}`, path);
    const discard = file === undefined ? undefined : discardCopy(context, media, path);
    if (present.has(media) && !discard) continue;
    const changes = discard ? [] : [draft.missing(path, { file: image.file })];
    if (file === undefined) {
      draft.problem(
        'missing-field',
        [...path, 'file'],
        `The library has no image "${media}".`,
        'Give the file to copy, or the local_file to upload.',
      );
      continue;
    }
    const bytes = sizeOf(context, file, path, !file.local);
    const upload = file.local
      ? uploadOf(context, { file: file.path, bytes, sha256 }, { target: media, part: 'image', path, after })
      : undefined;
    const source = upload ? { file: upload.path, uploaded: true as const } : { file: file.path, sha256 };
    const summary = `Copy ${file.path} into the media library as ${media}`;
    const text = { target: media, path, summary, changes, after: [...after, discard] };
    const step = addToVios(context, { action: 'media.add', media, ...source }, text);
    if (upload) use(upload, step);
    if (discard) space?.record(discard, -(present.get(media) ?? 0));
    space?.record(step, megabytes(bytes));
    // The library lists a copy that was cut short like a whole one.
    lend(copyOf(context, media), step, step);
    added.set(media, step);
  }
  return { added, deleted, library, space };
}
