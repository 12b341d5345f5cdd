import { createHash } from 'node:crypto';
import { type FileRef, fileKey } from '../../model/local-files';
import type { ViosChange } from '../../model/operations';
import { entry, type Path } from '../../model/path';
import { addToVios, traitsOf, type ViosContext } from '../core/context';
import { dueDebts, lend, pays } from '../core/debts';
import { type DraftStep, follow, type StepText } from '../core/draft';
import type { StorageContext, Upload } from './storage-plan';

// A VIOS takes an image only from one of its own files. So a local file is uploaded to the home folder, used, and
// deleted. No listing shows it there, so a debt names it meanwhile.

const pathOf = (context: ViosContext, file: string): string => `${traitsOf(context).uploadFolder}/${file}`;

function removal(context: ViosContext, file: string, place: Path): DraftStep {
  const path = pathOf(context, file);
  const text = { target: file, path: place, summary: `Delete the uploaded file ${path}` };
  return addToVios(context, { action: 'file.remove', path }, text);
}

/** The steps that put a file on the VIOS and take it away again. `use` adds those between them. */
export function stage(context: ViosContext, upload: (path: string) => ViosChange, text: StepText): Upload {
  // A name may hold any character, and two kinds of object may share one.
  const file = `lparform-upload-${createHash('sha256').update(JSON.stringify(text.path)).digest('hex').slice(0, 12)}`;
  const path = pathOf(context, file);
  const put = addToVios(context, upload(path), text);
  const remove = removal(context, file, text.path);
  lend({ kind: 'upload', vios: context.vios.name, file }, put, remove);
  return { path, put, remove };
}

export function use({ put, remove }: Upload, step: DraftStep): void {
  follow(step, put);
  follow(remove, step);
}

/** A file goes up once, however many take it. The home folder is small, so it holds one at a time. */
export function uploadOf(
  context: StorageContext,
  source: { readonly file: string; readonly bytes: number; readonly sha256?: string },
  text: Omit<StepText, 'summary'>,
): Upload {
  const key = JSON.stringify(source);
  const known = context.uploads.get(key);
  if (known) return known;
  const after = [...(text.after ?? []), [...context.uploads.values()].at(-1)?.remove];
  const summary = `Upload ${source.file} (${megabytes(source.bytes)} MB) for ${text.target}`;
  const upload = stage(context, (path) => ({ action: 'file.upload', ...source, path }), { ...text, summary, after });
  context.uploads.set(key, upload);
  return upload;
}

export const megabytes = (bytes: number): number => Math.ceil(bytes / 2 ** 20);

/** Zero for a file that cannot be read. With `mayComeLater` that is only a warning: the apply looks again first. */
export function sizeOf({ draft, observation }: ViosContext, file: FileRef, place: Path, mayComeLater = false): number {
  const reading = entry(observation.files, fileKey(file)) ?? { value: 0 };
  if ('value' in reading) return reading.value;
  const path = [...place, file.local ? 'local_file' : 'file'];
  if (mayComeLater) draft.warn('image-source', path, reading.obstacle, 'Put it there before the apply.');
  else draft.problem('image-source', path, reading.obstacle, 'Name a readable file.');
  return 0;
}

/** Deletes what earlier applies left in the home folder, before this one needs the room. */
export function planLeftUploads(context: ViosContext): void {
  const { draft, vios } = context;
  const puts = draft.steps.filter(({ incurs }) => incurs?.kind === 'upload');
  for (const debt of dueDebts(context, 'upload')) {
    const isReplaced = puts.some(({ incurs }) => incurs?.kind === 'upload' && incurs.file === debt.file);
    if (debt.vios !== vios.name || isReplaced) continue;
    const step = removal(context, debt.file, []);
    pays(step, debt);
    for (const put of puts) follow(put, step);
  }
}
