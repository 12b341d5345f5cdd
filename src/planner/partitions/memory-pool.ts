import type { MemoryPool, Resources } from '../../model/machine';
import { formatSize, roundUp } from '../../model/units';
import { type Context, ledgerOf, type PlannedPartition, topic } from '../core/context';
import { type DraftStep, follow } from '../core/draft';
import { findPool, takeSpace } from '../storage/pools';
import type { StorageContext } from '../storage/storage-plan';
import { checkRegion } from './sizing';

const PATH = ['memory_pool'];
const UNSUPPORTED =
  'This machine has no Active Memory Sharing, which needs POWER6 or later and the Enterprise Edition.';

const keepsSharing = ({ spec, profile, removed }: PlannedPartition): boolean =>
  !removed && (spec?.memory_mode ?? profile?.memory.mode) === 'shared';

/** Plans the pool's removal. Partitions that leave it add themselves before the step, in `shareMemory`. */
export function planMemoryPoolRemoval(context: Context): void {
  const { draft, removals, machine, partitions } = context;
  const pool = machine.memoryPool;
  if (removals['memory-pool'].size === 0 || !pool) return;
  const users = [...partitions.values()].filter(keepsSharing).map(({ ref }) => ref.name);
  if (users.length > 0) {
    const message = `The memory pool is kept: it is used by ${users.join(', ')}.`;
    draft.warn('object-kept', PATH, message, 'Give those partitions dedicated memory first.');
    return;
  }
  const changes = [{ path: PATH, before: { size_mb: pool.sizeMb } }];
  const summary = `Remove the shared memory pool, which frees ${formatSize(pool.sizeMb)}`;
  const step = draft.manager({ action: 'memory-pool.remove' }, { target: 'memory pool', path: PATH, summary, changes });
  ledgerOf(context, 'memory').record(step, -pool.sizeMb);
  context.memoryPool.remove = step;
}

function planResize(context: Context, pool: MemoryPool, sizeMb: number, maxSizeMb: number): void {
  const { draft, declared } = context;
  const changes = [];
  if (sizeMb !== pool.sizeMb) changes.push(draft.changed([...PATH, 'size_mb'], sizeMb, pool.sizeMb));
  if (maxSizeMb !== pool.maxSizeMb) {
    const path = [...PATH, 'max_size_mb'];
    if (declared.memory_pool?.max_size_mb !== undefined) draft.changed(path, maxSizeMb, pool.maxSizeMb);
    changes.push({ path, before: pool.maxSizeMb, after: maxSizeMb });
  }
  if (changes.length === 0) return;
  const summary = `Resize the shared memory pool to ${formatSize(sizeMb)}, at most ${formatSize(maxSizeMb)}`;
  const step = draft.manager(
    { action: 'memory-pool.resize', sizeMb, maxSizeMb },
    { target: 'memory pool', path: PATH, summary, changes },
  );
  ledgerOf(context, 'memory').record(step, sizeMb - pool.sizeMb, [...PATH, 'size_mb']);
}

function findPaging(context: StorageContext): void {
  const name = context.declared.memory_pool?.paging_pool ?? context.machine.memoryPool?.pagingPool;
  const pool = name === undefined ? undefined : context.pools.get(name);
  const unitMb = context.vios.view.pools?.find((found) => found.name === name)?.unitMb ?? 1;
  context.memoryPool.paging = pool && { pool, unitMb };
}

export function planMemoryPool(context: StorageContext): void {
  const { draft, declared, machine } = context;
  findPaging(context);
  if (!declared.memory_pool) return;
  const { size_mb: sizeMb, max_size_mb, paging_pool: pagingPool } = declared.memory_pool;
  draft.claim('the memory pool', PATH);
  if (!topic(context, 'identity').sharesMemory) {
    draft.problem('not-supported', PATH, UNSUPPORTED, 'Remove memory_pool.');
    return;
  }
  const pool = machine.memoryPool;
  const maxSizeMb = max_size_mb ?? Math.max(sizeMb, pool?.maxSizeMb ?? 0);
  checkRegion(draft, [...PATH, 'size_mb'], sizeMb, topic(context, 'capacity'));
  if (max_size_mb !== undefined) checkRegion(draft, [...PATH, 'max_size_mb'], max_size_mb, topic(context, 'capacity'));
  if (sizeMb > maxSizeMb) {
    const message = `size_mb (${sizeMb}) is above max_size_mb (${maxSizeMb}).`;
    draft.problem('memory-range', [...PATH, 'max_size_mb'], message, 'Raise it, or leave it out.');
  }
  const paging = findPool(context, pagingPool, [...PATH, 'paging_pool']);

  if (pool) {
    if (pool.pagingPool !== undefined && pool.pagingPool !== pagingPool) {
      const { path } = draft.changed([...PATH, 'paging_pool'], pagingPool, pool.pagingPool);
      const message = `The memory pool pages to ${pool.pagingPool}, and that cannot be changed in place.`;
      draft.problem('not-supported', path, message, `Declare ${pool.pagingPool}, or remove the memory pool first.`);
    }
    planResize(context, pool, sizeMb, maxSizeMb);
    return;
  }
  const step = draft.manager(
    { action: 'memory-pool.create', pool: { sizeMb, maxSizeMb, pagingPool } },
    {
      target: 'memory pool',
      path: PATH,
      summary: `Create a shared memory pool of ${formatSize(sizeMb)} that pages to ${pagingPool}`,
      changes: [draft.missing(PATH, { size_mb: sizeMb, max_size_mb: maxSizeMb, paging_pool: pagingPool })],
      after: [paging?.ready],
    },
  );
  ledgerOf(context, 'memory').record(step, sizeMb, [...PATH, 'size_mb']);
  context.memoryPool.create = step;
}

/** What a step that gives a partition these resources, or with none removes it, asks of the memory pool. */
export function shareMemory(
  context: Context,
  partition: PlannedPartition,
  step: DraftStep,
  resources?: Resources,
): void {
  const { draft, declared, machine, memoryPool } = context;
  const before = partition.profile?.memory.mode === 'shared' ? partition.profile.memory : undefined;
  if (resources?.memory.mode !== 'shared') {
    if (before) follow(memoryPool.remove, step);
    return;
  }
  const path = [...partition.path, 'memory_mode'];
  const refuse = (
    code: 'not-supported' | 'processor-rule' | 'unknown-reference',
    message: string,
    remedy: string,
  ): void => draft.problem(code, path, message, remedy);
  if (!topic(context, 'identity').sharesMemory) refuse('not-supported', UNSUPPORTED, 'Use dedicated memory.');
  else if (resources.processors.mode === 'dedicated') {
    refuse('processor-rule', 'Shared memory needs shared processors.', 'Use processing_units, or dedicated memory.');
  } else if (!before && !declared.memory_pool && !machine.memoryPool) {
    refuse('unknown-reference', 'The machine has no shared memory pool.', 'Declare memory_pool.');
  }
  follow(step, memoryPool.create);

  // Each partition is given a paging device as large as its maximum memory.
  if (!memoryPool.paging) return;
  const { pool, unitMb } = memoryPool.paging;
  const growth = roundUp(resources.memory.max, unitMb) - roundUp(before?.max ?? 0, unitMb);
  takeSpace(step, pool, Math.max(0, growth), [...partition.path, 'max_memory_mb']);
}
