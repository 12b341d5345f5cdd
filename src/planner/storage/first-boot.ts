import { FIRST_BOOT_MB, firstBootDrive, firstBootName, strayDiscs } from '../../model/first-boot';
import type { Path } from '../../model/path';
import type { FirstBootSpec } from '../../model/spec/images';
import type { Mapping } from '../../model/vios';
import { addToVios, isManaged, type PlannedPartition, viosTopic } from '../core/context';
import { dueDebts, lend, pays } from '../core/debts';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import type { ImageSteps } from './media';
import { reviveMapping } from './revive';
import type { StorageContext } from './storage-plan';
import { stage, use } from './uploads';

// Plans first-boot discs and their drives. `model/first-boot.ts` has the terms. A disc may hold secrets, so none is left
// in the library without its drive: a debt stands while one could be.

interface Discs extends StorageContext {
  readonly images: ImageSteps;
  /** The steps that delete discs. A new partition may get the id, and so the name, of any of them. */
  readonly discards: DraftStep[];
  /** The drives that are planned here, and not with the others. */
  readonly handled: Set<string>;
}

const placeOf = ({ path }: PlannedPartition): Path => [...path, 'first_boot'];
const updateOf = ({ outage }: Discs): MaybeStep => outage.steps.find(({ facts }) => facts.installs);
const sizeOf = (context: Discs, disc: string): number | undefined =>
  viosTopic(context, 'mediaLibrary')?.images.find(({ name }) => name === disc)?.sizeMb;
const drivesWith = (context: Discs, disc: string): string[] =>
  viosTopic(context, 'scsiHosts').flatMap(({ mappings }) =>
    mappings.flatMap(({ kind, backing, device }) => (kind === 'optical' && backing === disc ? device : [])),
  );

function discard(context: Discs, media: string, path: Path, summary: string): DraftStep {
  const text = { target: media, path, summary, intent: { consented: true } };
  const step = addToVios(context, { action: 'media.remove', media }, text);
  context.images.space?.record(step, -(sizeOf(context, media) ?? 0));
  context.discards.push(step);
  return step;
}

function unload(context: Discs, partition: PlannedPartition, { device, backing }: Mapping): MaybeStep {
  const { ref } = partition;
  context.handled.add(device);
  if (backing === undefined) return undefined;
  const summary = `Take ${backing} out of the first-boot drive of ${ref.name}`;
  const step = addToVios(
    context,
    { action: 'optical.unload', partition: ref, device },
    { target: ref.name, part: device, path: placeOf(partition), summary },
  );
  follow(updateOf(context), step);
  follow(context.images.deleted.get(backing), step);
  return step;
}

function load(context: Discs, partition: PlannedPartition, after: readonly MaybeStep[]): DraftStep {
  const { ref } = partition;
  const summary = `Put the first-boot disc of ${ref.name} in its drive`;
  const text = { target: ref.name, path: placeOf(partition), summary, after: [...after, updateOf(context)] };
  const step = addToVios(context, { action: 'first-boot.load', partition: ref }, text);
  partition.prerequisites.push(step);
  return step;
}

function removeDrive(context: Discs, partition: PlannedPartition, drive: Mapping): DraftStep {
  const { ref } = partition;
  const { device } = drive;
  const summary = `Take the first-boot drive from ${ref.name}`;
  const after = [unload(context, partition, drive)];
  const step = addToVios(
    context,
    { action: 'optical.remove', partition: ref, device },
    { target: ref.name, part: device, path: placeOf(partition), summary, after },
  );
  partition.prerequisites.push(step);
  return step;
}

/** The drive goes by itself, or with its partition, and then the disc. */
function remove(context: Discs, partition: PlannedPartition, drive: Mapping): void {
  const { ref } = partition;
  const { device: disc } = drive;
  const gone = partition.remove ?? removeDrive(context, partition, drive);
  if (!partition.remove) gone.changes.push(context.draft.changed(placeOf(partition), undefined, {}));
  if (sizeOf(context, disc) === undefined || drivesWith(context, disc).some((device) => device !== disc)) return;
  const step = discard(context, disc, placeOf(partition), `Delete the first-boot disc of ${ref.name}`);
  follow(step, gone);
  lend({ kind: 'first-boot', vios: context.vios.name, partition: ref.name }, gone, step);
}

function checkRoom(context: Discs, partition: PlannedPartition): void {
  const { draft, declared } = context;
  const { ref, status } = partition;
  const path = placeOf(partition);
  if (!declared.media_library && !viosTopic(context, 'mediaLibrary')) {
    const message = 'A first-boot disc is kept in the media library, and the VIOS has none.';
    draft.problem('missing-field', path, message, 'Declare media_library; 1 GB holds the discs of every partition.');
  }
  if (!status) return;
  const [other] = drivesWith(context, firstBootName(status.id)).filter((it) => it !== firstBootName(status.id));
  if (other) {
    const message = `An earlier disc has the name ${firstBootName(status.id)}, and is in the drive ${other}.`;
    draft.problem('name-taken', path, message, `Take it out with "unloadopt -vtd ${other}".`);
  }
  const message = `${ref.name} exists already. If it has a system with cloud-init, that will take it for a new machine at its next start, and renew its SSH host keys.`;
  draft.warn('first-boot', path, message, 'Remove first_boot if you do not want that.');
}

function make(context: Discs, partition: PlannedPartition, spec: FirstBootSpec, drive: Mapping | undefined): void {
  const { draft, images, discards, vios } = context;
  const { ref } = partition;
  const { format = 'nocloud', user_data_file: userDataFile, network_config_file: networkConfigFile } = spec;
  const text = { target: ref.name, path: placeOf(partition) };
  checkRoom(context, partition);
  const changes = [partition.create ? { path: text.path, after: { format } } : draft.missing(text.path, { format })];
  const after = [partition.create, images.library, drive && removeDrive(context, partition, drive), ...discards];
  const upload = stage(
    context,
    (path) => ({ action: 'first-boot.upload', path, name: ref.name, format, userDataFile, networkConfigFile }),
    { ...text, summary: `Make the first-boot disc of ${ref.name} (${format}) and upload it`, after },
  );
  const add = addToVios(
    context,
    { action: 'first-boot.add', partition: ref, path: upload.path },
    { ...text, summary: `Copy the first-boot disc of ${ref.name} into the media library`, changes },
  );
  use(upload, add);
  images.space?.record(add, FIRST_BOOT_MB);
  const made = addToVios(
    context,
    { action: 'first-boot.drive', partition: ref },
    { ...text, summary: `Give ${ref.name} a drive for its first-boot disc`, after: [upload.remove] },
  );
  lend({ kind: 'first-boot', vios: vios.name, partition: ref.name }, add, made);
  partition.prerequisites.push(made);
  load(context, partition, [made]);
}

function keep(context: Discs, partition: PlannedPartition, drive: Mapping): void {
  const revived = reviveMapping(context, partition, drive, placeOf(partition), {});
  if (drive.backing === drive.device) return;
  const step = load(context, partition, [revived, unload(context, partition, drive)]);
  step.changes.push(context.draft.missing(placeOf(partition), {}));
  for (const debt of dueDebts(context, 'load')) if (debt.device === drive.device) pays(step, debt);
}

/** Gives the drives that it has seen to. */
export function planFirstBoots(storage: StorageContext, images: ImageSteps): ReadonlySet<string> {
  const context: Discs = { ...storage, images, discards: [], handled: new Set() };
  const { view } = context.vios;
  // Another apply may be between a disc and its drive.
  for (const disc of context.observation.record?.holder?.alive ? [] : strayDiscs(view)) {
    const step = discard(context, disc, ['media_library'], `Delete ${disc}, a first-boot disc that has no drive`);
    for (const debt of dueDebts(context, 'first-boot')) pays(step, debt);
  }
  const drives = [...context.partitions.values()]
    .filter(isManaged)
    .map((partition) => [partition, firstBootDrive(view, partition.ref.id)] as const);
  for (const [partition, drive] of drives) if (drive && !partition.spec?.first_boot) remove(context, partition, drive);
  for (const [partition, drive] of drives) {
    const spec = partition.spec?.first_boot;
    if (spec && drive && sizeOf(context, drive.device) !== undefined) keep(context, partition, drive);
    else if (spec) make(context, partition, spec, drive);
  }
  return context.handled;
}
