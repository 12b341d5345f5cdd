import { resolveBootList } from '../../model/boot';
import { readValue } from '../../model/guest';
import { identityKey } from '../../model/identity';
import { listed } from '../../model/lists';
import { entry } from '../../model/path';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import { FIRST_LUN, formatLun, isLunHolder, lunHolderName, lunNumber, type Mapping } from '../../model/vios';
import { addToVios, isManaged, type PlannedPartition, viosTopic } from '../core/context';
import { type DraftStep, follow } from '../core/draft';
import { whileStopped } from '../core/power';
import type { StorageContext } from './storage-plan';

// Gives disks their places in a partition.
//
// A partition's firmware and its boot list know a disk by its LUN. A LUN cannot be chosen: each mapping takes the
// lowest one that is free. So places are settled by the order of the steps. An arrival is a disk that the plan gives
// to a partition. Disks leave before any arrives, and then:
//   - An arrival that replaces the boot disk goes first, and takes its LUN.
//   - Arrivals with an `order` go in that order, before those with none.
//   - Arrivals that come from one partition keep the order that they had there.
//   - A clone is ready late, and is waited for. A first-boot drive comes last, and so does a drive that goes.
// `lun-numbers.ts` then works out the LUN that each gets.

interface Arrival {
  readonly disk: string;
  readonly step: DraftStep;
  readonly order?: number;
  readonly isClone: boolean;
  /** The partition and LUN that it has now or, after a failed move, had at the last apply. */
  readonly from?: { readonly partitionId: number; readonly lun: number };
}

function arrivalsOf(context: StorageContext, { prerequisites }: PlannedPartition): Arrival[] {
  return prerequisites.flatMap((step) => {
    const { operation } = step.work;
    if (step.facts.gives !== 'disk' || !('disk' in operation)) return [];
    const { disk } = operation;
    const [holding] = context.holders.get(disk) ?? [];
    const recorded = step.facts.makes
      ? {}
      : entry(context.identities, identityKey(context.volumes.has(disk) ? 'volume' : 'physical-volume', disk));
    const partitionId = holding ? holding.partition?.ref.id : recorded?.holders?.[0];
    const lun = holding ? lunNumber(holding.mapping.lun) : recorded?.lun;
    const from = partitionId !== undefined && lun !== undefined ? { partitionId, lun } : undefined;
    return {
      disk,
      step,
      from,
      isClone: context.clones.has(disk),
      order: entry(context.declared.virtual_disks, String(step.path[1]))?.order,
    };
  });
}

const moveTogether = (a: Arrival, b: Arrival): boolean =>
  a.from !== undefined && a.from.partitionId === b.from?.partitionId;

/** Whether a disk moves together with others, and was the first of them. */
function leadsOthers(first: Arrival, others: readonly Arrival[]): boolean {
  const group = others.filter((other) => moveTogether(first, other));
  return group.length > 0 && group.every(({ from }) => (from?.lun ?? 0) > (first.from?.lun ?? 0));
}

/** By `order` and then by name, except that disks which move together trade turns so as to keep their order. */
function inPreferredOrder(byName: readonly Arrival[]): Arrival[] {
  const inTurn = (arrival: Arrival): Arrival => {
    const group = byName.filter((other) => moveTogether(arrival, other));
    const byLun = group.toSorted((a, b) => (a.from?.lun ?? 0) - (b.from?.lun ?? 0));
    return byLun[group.indexOf(arrival)] ?? arrival;
  };
  const rank = ({ order }: Arrival): number => order ?? Number.MAX_SAFE_INTEGER;
  return byName.map(inTurn).sort((a, b) => rank(a) - rank(b));
}

/** The first disk of a spec's boot list for a partition. */
function declaredBootDisk(spec: SystemSpec | undefined, partition: string): string | undefined {
  for (const label of entry(spec?.partitions, partition)?.guest?.boot_order ?? []) {
    const disk = entry(spec?.virtual_disks, label);
    if (disk) return backingOf(label, disk);
  }
  return undefined;
}

/** By its stored boot list where that was read, or else the one last applied. Failing both, it is its first disk. */
function bootDiskOf(
  context: StorageContext,
  { ref, status }: PlannedPartition,
  mappings: readonly Mapping[],
): Mapping | undefined {
  const disks = mappings.filter(({ kind }) => kind === 'disk');
  const boot = readValue(readValue(entry(context.observation.guests, ref.name))?.boot);
  const isStored = (stored: string, { backing = '' }: Mapping): boolean => {
    const work = { action: 'guest.boot-list', list: 'normal', entries: [backing] } as const;
    const paths = boot && readValue(resolveBootList(work, { boot, machine: context.machine, partitionId: ref.id }));
    return paths?.includes(stored.split(':')[0] ?? '') ?? false;
  };
  const [stored] = (boot?.lists.normal ?? []).flatMap((path) => disks.filter((disk) => isStored(path, disk)));
  const applied = declaredBootDisk(context.owned, status?.name ?? ref.name);
  return stored ?? disks.find(({ backing }) => backing === applied) ?? disks[0];
}

/** Fills the free LUNs below the boot disk's before that is unmapped, so that its own is the lowest free afterwards. */
function holdLunsBelow(
  context: StorageContext,
  partition: PlannedPartition,
  bootDisk: Mapping,
  mappings: readonly Mapping[],
): string[] {
  const { ref, path } = partition;
  const lower = mappings.filter(({ lun }) => lun < bootDisk.lun);
  const kept = lower.filter(({ device }) => !context.unmaps.has(device)).map(({ lun }) => lunNumber(lun));
  const held: string[] = [];
  let earlier = lower.map(({ device }) => context.unmaps.get(device));
  for (let lun = FIRST_LUN; lun < lunNumber(bootDisk.lun) && ref.id !== undefined; lun++) {
    if (kept.includes(lun)) continue;
    const device = lunHolderName(ref.id, lun);
    const summary = `Hold LUN ${formatLun(lun)} of ${ref.name} with an empty drive, so that the new boot disk gets the old one's`;
    const step = addToVios(
      context,
      { action: 'lun.hold', partition: ref, device },
      { target: ref.name, part: device, path, summary, after: earlier },
    );
    whileStopped(context, partition, step);
    follow(context.unmaps.get(bootDisk.device), step);
    earlier = [step];
    held.push(device);
  }
  return held;
}

function release(context: StorageContext, partition: PlannedPartition, device: string): DraftStep {
  const { ref, path } = partition;
  const summary = `Take the empty drive ${device}, which only held a LUN, from ${ref.name}`;
  const step = addToVios(
    context,
    { action: 'lun.release', partition: ref, device },
    { target: ref.name, part: device, path, summary },
  );
  partition.prerequisites.push(step);
  return step;
}

/** Each arrival waits for the earlier ones that it must stay behind: those with an `order`, clones, or from its partition. */
function keepOrder(arrivals: readonly Arrival[]): void {
  for (const [index, arrival] of arrivals.entries()) {
    const ahead = arrivals
      .slice(0, index)
      .filter((other) => other.order !== undefined || other.isClone || arrival.isClone || moveTogether(arrival, other));
    follow(arrival.step, ...ahead.map(({ step }) => step));
  }
}

function warnOfGuess(context: StorageContext, { ref, path }: PlannedPartition, heir: Arrival, all: Arrival[]): void {
  if (heir.order !== undefined || all.every((other) => other === heir || moveTogether(heir, other))) return;
  const message = `${ref.name} loses its boot disk and gets ${listed(all.map(({ disk }) => disk))}. ${heir.disk} takes its place.`;
  context.draft.warn('boot-disk', path, message, 'If another is to boot, give it the lowest order.');
}

function placeDisks(context: StorageContext, partition: PlannedPartition, mappings: readonly Mapping[]): void {
  const { ref, prerequisites } = partition;
  const arrivals = inPreferredOrder(arrivalsOf(context, partition));
  const unmaps = prerequisites.filter(({ facts }) => facts.takesAway === 'disk');
  for (const { step } of arrivals) follow(step, ...unmaps);

  const bootDisk = unmaps.length > 0 && arrivals.length > 0 ? bootDiskOf(context, partition, mappings) : undefined;
  const isReplaced = bootDisk !== undefined && context.unmaps.has(bootDisk.device);
  // Drives that are there already were left by an apply that failed, in the middle of a replacement.
  const held = [
    ...mappings.filter(isLunHolder).map(({ device }) => device),
    ...(isReplaced ? holdLunsBelow(context, partition, bootDisk, mappings) : []),
  ];

  // The heir is the arrival that gets the boot disk's LUN. An earlier apply may have left the first LUN free for it.
  const named = arrivals.find(({ disk }) => disk === declaredBootDisk(context.declared, ref.name));
  const lacksFirstDisk = ref.id !== undefined && !mappings.some(({ lun }) => lunNumber(lun) === FIRST_LUN);
  let heir = lacksFirstDisk ? named : undefined;
  if (isReplaced || held.length > 0) heir = named ?? arrivals[0];
  if (isReplaced && heir && !named) warnOfGuess(context, partition, heir, arrivals);

  // The heir, then the release of the LUNs below it, then all else that takes one.
  // A released LUN would put a disk that moves with the heir ahead of it, so then every disk goes before the release.
  const rest = arrivals.filter((arrival) => arrival !== heir);
  const restSteps = rest.map(({ step }) => step);
  const heirLeads = heir !== undefined && leadsOthers(heir, rest);
  const releases = held.map((device) => release(context, partition, device));
  const drives = prerequisites.filter(({ facts }) => facts.gives === 'optical');
  for (const step of releases) follow(step, heir?.step, ...(heirLeads ? restSteps : []));
  for (const step of restSteps) follow(step, heir?.step, ...(heirLeads ? [] : releases));
  for (const step of drives) follow(step, heir?.step, ...releases);
  keepOrder(rest);
  // A LUN that came free among the arrivals would go to a later one, and put it first.
  for (const step of prerequisites.filter(({ facts }) => facts.takesAway === 'optical'))
    follow(step, ...arrivals.map((it) => it.step));
  const clones = arrivals.filter(({ isClone }) => isClone).map(({ step }) => step);
  for (const step of drives) {
    const isLast = step.work.operation.action === 'first-boot.drive';
    follow(step, ...(isLast ? [...arrivals.map((it) => it.step), ...drives] : clones));
  }
}

export function orderDisks(context: StorageContext): void {
  const hosts = new Map(
    viosTopic(context, 'scsiHosts')
      .toReversed()
      .map((host) => [host.partitionId, host]),
  );
  for (const partition of context.partitions.values()) {
    if (!isManaged(partition) || partition.removed) continue;
    placeDisks(
      context,
      partition,
      (partition.ref.id === undefined ? undefined : hosts.get(partition.ref.id)?.mappings) ?? [],
    );
  }
}
