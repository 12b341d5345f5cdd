import { isDefinedText } from '../../model/faults';
import { listed, sameItems } from '../../model/lists';
import { entries, entry, type Path } from '../../model/path';
import type { PoolSpec } from '../../model/spec/system';
import { formatSize, roundUp, sum } from '../../model/units';
import type { PhysicalVolume, Pool } from '../../model/vios';
import { ROOT_POOL } from '../../model/vios';
import { addToVios, type PlannedPool, viosTopic } from '../core/context';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import { reshapePool } from './reshape';
import { isNameTaken, poolLedger, type StorageContext } from './storage-plan';

/** A volume group's default limit of allocation units on one disk. */
const UNITS_PER_DISK = 1016;

function unitFor(disks: readonly PhysicalVolume[]): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, ...disks.map(({ sizeMb }) => sizeMb / UNITS_PER_DISK))));
}

/** The group's own records take some of each disk; a whole unit is the cautious guess. */
function roomOn(disks: readonly PhysicalVolume[], unitMb: number): number {
  return sum(disks.map(({ sizeMb }) => Math.max(0, Math.ceil(sizeMb / unitMb) - 1) * unitMb));
}

const membersOf = (context: StorageContext, pool: string): PhysicalVolume[] =>
  viosTopic(context, 'physicalVolumes').filter((disk) => disk.pool === pool);

/** Volumes that the pool still holds once the plan's deletions are done. */
const survivors = ({ deletions }: StorageContext, pool: Pool): string[] =>
  pool.volumes.map(({ name }) => name).filter((name) => !deletions.has(name));

/** Paging devices come and go with partitions, so the pool is needed even while it is empty. */
const isPagedTo = ({ machine, memoryPool }: StorageContext, pool: Pool): boolean =>
  machine.memoryPool?.pagingPool === pool.name && !memoryPool.remove;

function reduce(context: StorageContext, pool: Pool, leaving: readonly string[], inUse = false): DraftStep {
  const path = ['storage_pools', pool.name];
  const all = membersOf(context, pool.name).map(({ name }) => name);
  const whole = leaving.length === all.length && !inUse;
  const step = addToVios(
    context,
    { action: 'pool.reduce', pool: pool.name, physicalVolumes: leaving, ...(inUse && { inUse }) },
    {
      target: pool.name,
      path,
      summary: whole
        ? `Remove empty pool ${pool.name}, which frees ${listed(leaving)}`
        : `Take ${listed(leaving)} out of ${inUse ? '' : 'empty '}pool ${pool.name}`,
      changes: [
        whole
          ? { path, before: { physical_volumes: all } }
          : { path: [...path, 'physical_volumes'], before: all, after: all.filter((name) => !leaving.includes(name)) },
      ],
      after: [
        ...pool.volumes.map(({ name }) => context.deletions.get(name)),
        whole ? context.memoryPool.remove : undefined,
      ],
    },
  );
  for (const name of leaving) context.unpooled.set(name, step);
  return step;
}

function planRemovals(context: StorageContext): void {
  const { draft, declared, removals } = context;
  const used = [
    ...entries(declared.virtual_disks).map(([, { pool }]) => pool),
    declared.media_library?.pool,
    declared.memory_pool?.paging_pool,
  ];
  for (const pool of viosTopic(context, 'pools').filter(({ name }) => removals.pool.has(name))) {
    const path = ['storage_pools', pool.name];
    const keep = (why: string, remedy: string): void =>
      draft.warn('object-kept', path, `Pool ${pool.name} is kept: ${why}.`, remedy);
    const left = survivors(context, pool);
    draft.claim(`pool ${pool.name}`, path);
    if (pool.name === ROOT_POOL || pool.kind === 'files') keep('lparform never removes it', 'Nothing needs doing.');
    else if (left.length > 0)
      keep(`it holds ${listed(left)}`, 'Delete its volumes and prune it, if they are not needed.');
    else if (used.includes(pool.name)) keep('the declaration still uses it', 'Nothing needs doing.');
    else if (isPagedTo(context, pool)) keep('the memory pool pages to it', 'Remove the memory pool first.');
    else {
      reduce(
        context,
        pool,
        membersOf(context, pool.name).map(({ name }) => name),
      );
      context.pools.delete(pool.name);
    }
  }
}

/** Whether a pool must last while it changes its disks. Any other is as good as new afterwards. */
const isInUse = (context: StorageContext, pool: Pool): boolean =>
  survivors(context, pool).length > 0 || isPagedTo(context, pool);

function planLeaving(context: StorageContext, pool: Pool, wanted: readonly string[]): MaybeStep {
  const leaving = membersOf(context, pool.name)
    .map(({ name }) => name)
    .filter((name) => !wanted.includes(name));
  return leaving.length > 0 ? reduce(context, pool, leaving, isInUse(context, pool)) : undefined;
}

/** Finds a physical volume that the plan wants for itself, and the step that frees it from its pool. */
export function takePhysicalVolume(context: StorageContext, name: string, path: Path): PhysicalVolume | undefined {
  const disks = viosTopic(context, 'physicalVolumes');
  const disk = disks.find((found) => found.name === name);
  const obstacle = entry(context.vios.view.diskObstacles, name);
  if (!disk) {
    const remedy = `Use one of: ${disks.map((found) => found.name).join(', ')}.`;
    context.draft.problem('unknown-reference', path, `The machine has no physical volume ${name}.`, remedy);
  } else if (disk.pool !== undefined && !context.unpooled.has(name)) {
    const message = `${name} belongs to volume group ${disk.pool}.`;
    context.draft.problem(
      'physical-volume-in-use',
      path,
      message,
      'Use a free disk, or empty and remove that group first.',
    );
  } else if (obstacle === 'paging') {
    const remedy = 'Use a free disk, or take it from the memory pool first.';
    context.draft.problem('physical-volume-in-use', path, `${name} is a paging device of the memory pool.`, remedy);
  } else if (obstacle || disk.missing) {
    const message = obstacle ? `${isDefinedText(name)}.` : `${name} is missing.`;
    context.draft.problem(
      'unknown-reference',
      path,
      message,
      'Use another disk, or mend it and run cfgdev on the VIOS.',
    );
  } else return disk;
  return undefined;
}

function join(context: StorageContext, pool: string, disks: readonly PhysicalVolume[], exists: boolean): DraftStep {
  const { draft } = context;
  const path = ['storage_pools', pool];
  const names = disks.map(({ name }) => name);
  const erases = `this erases ${disks.map(({ name, sizeMb }) => `${name} (${formatSize(sizeMb)})`).join(', ')}`;
  const step = addToVios(
    context,
    {
      action: exists ? 'pool.extend' : 'pool.create',
      pool,
      physicalVolumes: names,
      force: disks.some(({ pvid }) => pvid),
    },
    {
      target: pool,
      path,
      summary: exists ? `Add to pool ${pool}; ${erases}` : `Create pool ${pool}; ${erases}`,
      changes: [
        exists ? { path: [...path, 'physical_volumes'], after: names } : { path, after: { physical_volumes: names } },
      ],
      after: names.map((name) => context.unpooled.get(name)),
      intent: { formerDisks: new Set([...context.formerDisks, ...context.removals.disk.keys()]) },
    },
  );
  for (const { name } of disks) {
    const holders = context.holders.get(name) ?? [];
    for (const { partition, mapping } of holders) {
      const freed = context.unmaps.get(mapping.device);
      follow(step, freed);
      if (freed) continue;
      const message = `${name} is mapped to partition ${partition?.ref.name ?? 'unknown'}.`;
      draft.problem(
        'physical-volume-in-use',
        [...path, 'physical_volumes'],
        message,
        'Use a free disk, or unmap it first.',
      );
    }
  }
  return step;
}

/** A group's limit cannot be read. It is taken for the default, unless a disk in the group shows it to be higher. */
function checkFit(
  { draft }: StorageContext,
  pool: Pool,
  members: readonly PhysicalVolume[],
  joining: readonly PhysicalVolume[],
): void {
  const unitsOn = ({ sizeMb }: PhysicalVolume): number => Math.floor(sizeMb / pool.unitMb);
  const most = roundUp(Math.max(...members.map(unitsOn)), UNITS_PER_DISK);
  for (const { name, sizeMb } of joining.filter((disk) => unitsOn(disk) > most)) {
    draft.problem(
      'not-supported',
      ['storage_pools', pool.name, 'physical_volumes'],
      `${name} has ${sizeMb} MB, and pool ${pool.name} is only known to take ${most} units of ${pool.unitMb} MB on a disk.`,
      'Give the disk a pool of its own, or add it to this one by hand.',
    );
  }
}

function planPool(context: StorageContext, name: string, spec: PoolSpec, reduced: MaybeStep): void {
  const { draft } = context;
  const wanted = spec.physical_volumes;
  const path = ['storage_pools', name];
  const pool = viosTopic(context, 'pools').find((found) => found.name === name);
  const members = membersOf(context, name);
  draft.claim(`pool ${name}`, path);
  for (const disk of wanted) draft.claim(`physical volume ${disk}`, [...path, 'physical_volumes']);

  if (pool ? pool.kind === 'files' : members.length > 0 || isNameTaken(context, name)) {
    const what = pool ? 'a file pool' : members.length > 0 ? 'a volume group that is not active' : 'a volume or device';
    draft.problem('name-taken', path, `"${name}" is ${what} on this machine.`, 'Choose another name.');
    return;
  }
  const present = members.map((disk) => disk.name);
  if (!pool) draft.missing(path, { physical_volumes: wanted });
  else if (!sameItems(present, wanted)) draft.changed([...path, 'physical_volumes'], wanted, present);

  const staying = members.filter((disk) => wanted.includes(disk.name));
  const joining = wanted
    .filter((disk) => !present.includes(disk))
    .flatMap((disk) => takePhysicalVolume(context, disk, [...path, 'physical_volumes']) ?? []);
  const lasts = pool !== undefined && (staying.length > 0 || isInUse(context, pool));
  const unitMb = lasts ? pool.unitMb : unitFor(joining);
  if (lasts) checkFit(context, pool, members, joining);
  const joined = joining.length > 0 ? join(context, name, joining, lasts) : undefined;

  if (pool && (!reduced || isInUse(context, pool))) {
    if (joined) takeSpace(joined, poolHolding(context, pool), -roomOn(joining, unitMb));
    // A disk that cannot join is a problem already, and the lack of its room would only be another.
    if (staying.length + joining.length < wanted.length) return;
    const newcomers = joining.map((disk) => [disk.name, roomOn([disk], unitMb) / unitMb] as const);
    reshapePool(context, pool, spec, { newcomers, joined, reduced });
    return;
  }
  follow(joined, reduced);
  // New or reshaped: it starts empty, and nothing goes in until it has its final disks.
  const sizeMb = roomOn([...staying, ...joining], unitMb);
  const ready = joined ?? reduced;
  // With no step to make it ready, a problem has been reported.
  const ledger = ready && poolLedger({ name, sizeMb, freeMb: sizeMb, unitMb, volumes: [] });
  context.pools.set(name, { unitMb, ledger, ready });
}

export function planPools(context: StorageContext): void {
  planRemovals(context);
  const declared = entries(context.declared.storage_pools);
  // Every release is known before any pool takes a disk, so that two pools can trade.
  const reductions = declared.map(([name, { physical_volumes }]) => {
    const pool = viosTopic(context, 'pools').find((found) => found.name === name);
    return pool && planLeaving(context, pool, physical_volumes);
  });
  for (const [index, [name, spec]] of declared.entries()) planPool(context, name, spec, reductions[index]);
}

/** A pool that exists or is declared; otherwise a problem. */
export function findPool({ draft, pools }: StorageContext, name: string, path: Path): PlannedPool | undefined {
  const pool = pools.get(name);
  if (!pool) {
    const remedy = `Declare it under storage_pools, or use one of: ${[...pools.keys()].join(', ')}.`;
    draft.problem('unknown-reference', path, `There is no volume pool named "${name}".`, remedy);
  }
  return pool;
}

/** The pool of a volume that stays in it or is yet to be deleted. No such pool has been removed. */
export function poolHolding({ pools }: StorageContext, { name }: Pool): PlannedPool {
  const pool = pools.get(name);
  if (!pool) throw new Error(`Pool ${name} holds a volume, but is not in the plan.`);
  return pool;
}

/** Makes `step` wait until the pool exists and has `mb` free for it. A negative amount is space that the step frees. */
export function takeSpace(step: DraftStep, { ready, ledger }: PlannedPool, mb: number, path: Path = step.path): void {
  follow(step, ready);
  ledger?.record(step, mb, path);
}
