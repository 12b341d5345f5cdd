import { resolveBootList } from '../../model/boot';
import { readValue } from '../../model/guest';
import { identityKey } from '../../model/identity';
import { listed } from '../../model/lists';
import type { Machine } from '../../model/machine';
import { viosNamedBy } from '../../model/operations';
import { entries, entry } from '../../model/path';
import { viewFrom } from '../../model/readings';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import {
  FIRST_LUN,
  formatLun,
  isLunHolder,
  lowestFreeLun,
  lunHolderName,
  lunNumber,
  type Mapping,
} from '../../model/vios';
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

interface Arrival {
  readonly disk: string;
  readonly step: DraftStep;
  readonly order?: number;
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
    return { disk, step, from, order: entry(context.declared.virtual_disks, String(step.path[1]))?.order };
  });
}

/** By name, but for the two rules above. */
function inPreferredOrder(arrivals: readonly Arrival[]): Arrival[] {
  const byLun = arrivals.filter(({ from }) => from).sort((a, b) => (a.from?.lun ?? 0) - (b.from?.lun ?? 0));
  const nextFrom = (partitionId: number): Arrival[] =>
    byLun.splice(
      byLun.findIndex(({ from }) => from?.partitionId === partitionId),
      1,
    );
  const rank = ({ order }: Arrival): number => order ?? Number.MAX_SAFE_INTEGER;
  return arrivals
    .flatMap((arrival) => (arrival.from ? nextFrom(arrival.from.partitionId) : arrival))
    .sort((a, b) => rank(a) - rank(b));
}

/** The first disk of a spec's boot list for a partition. */
function declaredBootDisk(spec: SystemSpec | undefined, partition: string): string | undefined {
  const list = entry(spec?.partitions, partition)?.guest?.boot_order ?? [];
  return list
    .flatMap((label) => entries(spec?.virtual_disks).filter(([key]) => key === label))
    .map((disk) => backingOf(...disk))[0];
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

function placeDisks(context: StorageContext, partition: PlannedPartition, mappings: readonly Mapping[]): void {
  const { ref, prerequisites, path } = partition;
  const arrivals = inPreferredOrder(arrivalsOf(context, partition));
  const unmaps = prerequisites.filter(({ facts }) => facts.takesAway === 'disk');
  for (const { step } of arrivals) follow(step, ...unmaps);

  const bootDisk = unmaps.length > 0 && arrivals.length > 0 ? bootDiskOf(context, partition, mappings) : undefined;
  const leaves = bootDisk !== undefined && context.unmaps.has(bootDisk.device);
  // Drives that are there already were left by an apply that failed.
  const held = [
    ...mappings.filter(isLunHolder).map(({ device }) => device),
    ...(leaves ? holdLunsBelow(context, partition, bootDisk, mappings) : []),
  ];
  const named = arrivals.find(({ disk }) => disk === declaredBootDisk(context.declared, ref.name));
  const lacksFirstDisk = ref.id !== undefined && !mappings.some(({ lun }) => lunNumber(lun) === FIRST_LUN);
  const first = leaves || held.length > 0 ? (named ?? arrivals[0]) : lacksFirstDisk ? named : undefined;
  const rest = arrivals.filter((arrival) => arrival !== first);

  const releases = held.map((device) => release(context, partition, device));
  const drives = prerequisites.filter(({ facts }) => facts.gives === 'optical');
  for (const step of releases) follow(step, first?.step);
  for (const step of [...rest.map((arrival) => arrival.step), ...drives]) follow(step, first?.step, ...releases);
  for (const [index, { step, from }] of rest.entries()) {
    const settled = rest
      .slice(0, index)
      .filter((other) => other.order !== undefined || (from && other.from?.partitionId === from.partitionId));
    follow(step, ...settled.map((other) => other.step));
  }

  const isGuess = leaves && !named && rest.some(({ from }) => !from || from.partitionId !== first?.from?.partitionId);
  if (isGuess && first && first.order === undefined) {
    const message = `${ref.name} loses its boot disk and gets ${listed(arrivals.map(({ disk }) => disk))}. ${first.disk} takes its place.`;
    context.draft.warn('boot-disk', path, message, 'If another is to boot, give it the lowest order.');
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

/** Once the steps are in sequence: gives each arrival the LUN that it will take, and pins the order that this rests on. */
export function assignLuns(steps: readonly DraftStep[], machine: Partial<Machine>): void {
  const adapters = new Map<
    string,
    { readonly luns: Map<string, number>; last?: DraftStep; readonly frees: DraftStep[] }
  >();
  for (const step of steps) {
    const { work, facts } = step;
    const { operation } = work;
    if (work.device !== 'manager' || !facts.lun || !('partition' in operation) || !operation.partition) continue;
    const { id, name } = operation.partition;
    const vios = viosNamedBy(work.operation);
    const key = `${vios} ${name}`;
    const mappings = (): readonly Mapping[] =>
      viewFrom(machine, vios).scsiHosts?.find(({ partitionId }) => partitionId === id)?.mappings ?? [];
    const adapter = adapters.get(key) ?? {
      luns: new Map(mappings().map(({ device, lun }) => [device, lunNumber(lun)])),
      frees: [] as DraftStep[],
      last: undefined,
    };
    adapters.set(key, adapter);
    const device = ('device' in operation ? operation.device : undefined) ?? step.id;

    follow(step, adapter.last);
    if (facts.lun === 'frees') {
      adapter.luns.delete(device);
      adapter.frees.push(step);
      continue;
    }
    follow(step, ...adapter.frees.splice(0));
    adapter.last = step;
    const lun = lowestFreeLun(adapter.luns.values());
    adapter.luns.set(device, lun);
    if (facts.gives !== 'disk') continue;
    step.work = { ...work, operation: { ...work.operation, lun } } as typeof work;
    step.summary += ` at LUN ${formatLun(lun)}`;
  }
}
