import type { DebtOf } from '../../model/debts';
import { runningHoldersOf } from '../../model/holders';
import { listed } from '../../model/lists';
import { fileOf } from '../../model/local-files';
import type { CopySource } from '../../model/operations';
import { entry, type Path } from '../../model/path';
import type { DiskImageSpec } from '../../model/spec/images';
import { formatSize, mbToGb } from '../../model/units';
import { addToVios } from '../core/context';
import { lend, type OpenDebt, openDebts } from '../core/debts';
import { type DraftStep, follow } from '../core/draft';
import type { StorageContext, Upload } from './storage-plan';
import { megabytes, sizeOf, uploadOf, use } from './uploads';

// A clone is a new logical volume that is filled from an image: another volume, or a raw file. It is made unmapped,
// filled, and only then mapped. A volume whose copy was cut short looks like any other, so a debt names it from before
// it is made until the copy is whole.

type CloneDebt = DebtOf<'clone'>;

const debtOn = (context: StorageContext, disk: string): OpenDebt<CloneDebt> | undefined =>
  openDebts(context, 'clone').find(({ debt }) => debt.vios === context.vios.name && debt.disk === disk);

function refuseLarger({ draft }: StorageContext, { disk, sizeMb }: CloneDebt, source: string, sourceMb: number): void {
  if (sourceMb <= sizeMb) return;
  const message = `${source} is ${formatSize(sourceMb)}, which is larger than the ${formatSize(sizeMb)} of ${disk}.`;
  const remedy = `Declare size_gb: ${Math.ceil(mbToGb(sourceMb))} or more.`;
  draft.problem('image-source', ['virtual_disks', disk, 'size_gb'], message, remedy);
}

function planCopy(context: StorageContext, debt: CloneDebt, image: DiskImageSpec, create?: DraftStep): DraftStep {
  const { disk } = debt;
  const path = ['virtual_disks', disk, 'image'];
  const file = fileOf(image);
  let source: CopySource = { volume: image.volume ?? '' };
  let upload: Upload | undefined;
  if (file) {
    const [bytes, { sha256 }] = [sizeOf(context, file, path), image];
    refuseLarger(context, debt, file.path, megabytes(bytes));
    if (file.local)
      upload = uploadOf(context, { file: file.path, bytes, sha256 }, { target: disk, part: 'disk', path });
    source = upload ? { path: upload.path, bytes, uploaded: true } : { path: file.path, bytes, sha256 };
  }
  const summary = `Fill disk ${disk} from ${file?.path ?? `volume ${image.volume}`}${create ? '' : ' again'}`;
  const copy = addToVios(
    context,
    { action: 'disk.copy', disk, source },
    { target: disk, path, summary, after: [create] },
  );
  if (upload) use(upload, copy);
  // A failed upload then leaves no volume to finish.
  follow(create, upload?.put);
  lend(debt, create ?? copy, copy);
  context.clones.set(disk, { debt, copy, volume: image.volume });
  return copy;
}

/** Fills the volume that `create` makes. `sizeMb` is what it will have. */
export function planClone(
  context: StorageContext,
  create: DraftStep,
  volume: Pick<CloneDebt, 'disk' | 'pool' | 'sizeMb'>,
  image: DiskImageSpec,
): DraftStep {
  return planCopy(context, { kind: 'clone', vios: context.vios.name, ...volume }, image, create);
}

function refuseUnfinished(context: StorageContext, { debt, deferred }: OpenDebt<CloneDebt>, path: Path): void {
  // It is being filled at this moment, and this plan will be out of date by its turn.
  if (context.observation.record?.holder?.alive) return;
  const message = `The copy into ${debt.disk} was not seen to finish, so it is not used. ${deferred?.why ?? ''}`.trim();
  const redo = deferred ? `Delete it (rmlv -f ${debt.disk}), so that it is made again.` : 'Declare it with its image.';
  const remedy = `${redo} If you know that it is sound, "lparform unlock --forget" drops every debt.`;
  context.draft.problem('debt', path, message, remedy);
}

/** Fills a declared volume again if a debt names it. False when it stays unfinished, and must not be used. */
export function finishClone(context: StorageContext, disk: string): boolean {
  const open = debtOn(context, disk);
  if (!open) return true;
  const { image, partition } = entry(context.declared.virtual_disks, disk) ?? {};
  if (image && !open.deferred) {
    const id = entry(context.vios.view.deviceIds, disk);
    planCopy(context, { ...open.debt, id }, image);
    return true;
  }
  if (image || partition !== undefined) refuseUnfinished(context, open, ['virtual_disks', disk]);
  return false;
}

/** The size of a source, or why it cannot be one. */
function judgeSource(context: StorageContext, source: string): number | readonly [message: string, remedy: string] {
  const clone = context.clones.get(source);
  if (clone) return clone.debt.sizeMb;
  const { volume } = context.volumes.get(source) ?? {};
  if (!volume) {
    const isNew = entry(context.declared.virtual_disks, source)?.pool !== undefined;
    return isNew
      ? [`${source} is made by this plan, and would be blank.`, 'Put a system on it first, or give it an image.']
      : [`There is no logical volume "${source}".`, 'Name one that "lparform inspect" lists.'];
  }
  if (volume.system) return [`"${source}" is one of the VIOS's own volumes.`, 'Name another.'];
  const running = runningHoldersOf(context.vios.view, source);
  if (running.length === 0) return volume.sizeMb;
  const users = listed(running);
  return [`${source} is in use by ${users}, so a copy of it would be torn.`, `Stop ${users} first.`];
}

/** Once every disk is planned: checks each source volume, and keeps it as it is until it has been copied. */
export function guardSources(context: StorageContext): void {
  const { draft, clones } = context;
  for (const { debt, copy, volume: source } of clones.values()) {
    if (source === undefined) continue;
    const path = [...copy.path, 'volume'];
    const judged = judgeSource(context, source);
    if (typeof judged === 'number') refuseLarger(context, debt, source, judged);
    else draft.problem('image-source', path, ...judged);
    const [filled, unfinished] = [clones.get(source)?.copy, debtOn(context, source)];
    if (unfinished && !filled) refuseUnfinished(context, unfinished, path);

    follow(copy, filled);
    for (const { partition } of context.holders.get(source) ?? []) partition?.prerequisites.push(copy);
    for (const step of draft.steps) {
      const { operation } = step.work;
      const isChange = ['disk.map', 'disk.grow', 'disk.delete'].includes(operation.action);
      if (isChange && 'disk' in operation && operation.disk === source) follow(step, copy);
    }
  }
}
