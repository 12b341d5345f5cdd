import type { Machine, MachineTopic } from '../../model/machine';
import { isOfPartitions, type MachineGap, mayHide, restsOn } from '../../model/machine-gaps';
import type { KindName } from '../../model/objects';
import { entries } from '../../model/path';
import type { SystemTarget } from '../../model/plan';
import { soleView } from '../../model/readings';
import { adaptersOf, type SystemSpec } from '../../model/spec/system';
import type { Draft } from '../core/draft';
import { refuseUnread } from '../core/unread';
import { ALL_KINDS, declaredNames, KINDS } from './kinds';

// A reading may have gaps. One that a declaration or a step rests on fails the plan, as if nothing had been read.

/** The topics in which each kind of object is looked for. */
const LISTED_IN: Partial<Record<KindName, readonly MachineTopic[]>> = {
  partition: ['partitions'],
  pool: ['pools'],
  disk: ['pools', 'physicalVolumes'],
  bridge: ['network'],
  media: ['mediaLibrary'],
};

const partitionsIn = (spec: SystemSpec): string[] => [
  ...declaredNames(KINDS.partition, spec),
  ...entries(spec.virtual_disks).flatMap(([, { partition }]) => partition ?? []),
];

const devicesIn = (spec: SystemSpec): (string | undefined)[] => [
  ...[KINDS.pool, KINDS.disk, KINDS.media].flatMap((kind) => [...declaredNames(kind, spec)]),
  ...entries(spec.storage_pools).flatMap(([, pool]) => pool.physical_volumes),
  ...entries(spec.virtual_disks).flatMap(([, { pool, image }]) => [pool, image?.volume]),
  ...entries(spec.sea_bridges).flatMap(([, bridge]) => adaptersOf(bridge)),
  ...entries(spec.partitions).map(([, { optical }]) => optical?.media),
  spec.media_library?.pool,
  spec.memory_pool?.paging_pool,
];

/** Something that was there, or is to be removed, is not in the topic. It must not be taken to be gone. */
function lacksOurs(
  { topic }: MachineGap,
  owned: SystemSpec,
  pruned: readonly string[],
  machine: Partial<Machine>,
): boolean {
  const devices = ALL_KINDS.flatMap(([, kind]) => kind.observed(machine)).map(({ name, device = name }) => device);
  return ALL_KINDS.filter(([name]) => LISTED_IN[name]?.includes(topic)).some(([, kind]) => {
    const found = kind.observed(machine).map(({ name }) => name);
    const isGone = ({ name, formerName = name }: { name: string; formerName?: string }): boolean =>
      !found.includes(name) && !found.includes(formerName);
    return kind.declared(owned).some(isGone) || pruned.some((name) => !devices.includes(name));
  });
}

function isDeclared(
  gap: MachineGap,
  { declared, owned = {}, prune = [] }: SystemTarget,
  machine: Partial<Machine>,
): boolean {
  if (!mayHide(gap, machine)) return false;
  const pruned = prune.map((text) => text.replace(/^(?:partition|disk|pool|bridge|media):/, ''));
  const partitions = [...partitionsIn(declared), ...partitionsIn(owned), ...pruned];
  const names = isOfPartitions(gap) ? partitions : [...devicesIn(declared), ...devicesIn(owned), ...pruned];
  const partition = machine.partitions?.find(({ id }) => id === gap.partitionId);
  const needsVios = [declared, owned].some((spec) => spec.vios || KINDS.bridge.declared(spec).length > 0);
  return (
    gap.names.some((name) => names.includes(name)) ||
    (partition !== undefined && partitions.includes(partition.name)) ||
    (needsVios && gap.partitionId === soleView(machine).viosId) ||
    (gap.partitionId === undefined && lacksOurs(gap, owned, pruned, machine))
  );
}

function refuse(draft: Draft, gaps: readonly MachineGap[]): boolean {
  if (gaps.length > 0) draft.discard();
  for (const message of new Set(gaps.map((gap) => gap.message))) refuseUnread(draft, [], message);
  return gaps.length > 0;
}

/** True when the plan is refused. */
export function refuseDeclaredGaps(draft: Draft, target: SystemTarget, machine: Partial<Machine>): boolean {
  return refuse(draft, machine.gaps?.filter((gap) => isDeclared(gap, target, machine)) ?? []);
}

/** True when the plan is refused. */
export function refuseStepsOnGaps(draft: Draft, machine: Partial<Machine>): boolean {
  const isNeeded = (gap: MachineGap): boolean => draft.steps.some(({ work }) => restsOn(work.operation, gap, machine));
  return refuse(draft, machine.gaps?.filter(isNeeded) ?? []);
}
