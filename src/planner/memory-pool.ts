import type { MemoryPool, Resources } from '../model/machine';
import { formatSize, roundUp } from '../model/units';
import { type Context, type Member, noteAdoption, topic } from './context';
import { type DraftStep, follow } from './draft';
import { takeSpace, unitOf } from './pools';
import { checkRegion } from './sizing';
import type { Storage } from './storage';

const PATH = ['memory_pool'];
const UNSUPPORTED =
  'This machine has no Active Memory Sharing, which needs POWER6 or later and the Enterprise Edition.';

const keepsSharing = ({ spec, profile, removed }: Member): boolean =>
  !removed && (spec?.memory_mode ?? profile?.memory.mode) === 'shared';

/** Plans the pool's removal. Partitions that leave it add themselves before the step, in `shareMemory`. */
export function planMemoryPoolRemoval(context: Context): void {
  const { draft, declared, owned, machine, members } = context;
  const pool = machine.memoryPool;
  if (declared.memory_pool || !owned?.memory_pool || !pool) return;
  const users = [...members.values()].filter(keepsSharing).map(({ ref }) => ref.name);
  if (users.length > 0) {
    const message = `The memory pool is kept: it is used by ${users.join(', ')}.`;
    draft.warn('object-kept', PATH, message, 'Give those partitions dedicated memory first.');
    return;
  }
  const changes = [{ path: PATH, before: { size_mb: pool.sizeMb } }];
  const summary = `Remove the shared memory pool, which frees ${formatSize(pool.sizeMb)}`;
  const step = draft.ivm({ action: 'memory-pool.remove' }, { target: 'memory pool', path: PATH, summary, changes });
  context.ledgers.get('memory')?.record(step, -pool.sizeMb);
  context.provides.set('no memory-pool', step);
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
  const step = draft.ivm(
    { action: 'memory-pool.resize', sizeMb, maxSizeMb },
    { target: 'memory pool', path: PATH, summary, changes },
  );
  context.ledgers.get('memory')?.record(step, sizeMb - pool.sizeMb, [...PATH, 'size_mb']);
}

export function planMemoryPool(context: Context, storage: Storage): void {
  const { draft, declared, machine } = context;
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
  unitOf(context, storage, pagingPool, [...PATH, 'paging_pool']);

  if (pool) {
    noteAdoption(context, 'The memory pool', context.owned?.memory_pool);
    if (pool.pagingPool !== undefined && pool.pagingPool !== pagingPool) {
      const { path } = draft.changed([...PATH, 'paging_pool'], pagingPool, pool.pagingPool);
      const message = `The memory pool pages to ${pool.pagingPool}, and that cannot be changed in place.`;
      draft.problem('not-supported', path, message, `Declare ${pool.pagingPool}, or remove the memory pool first.`);
    }
    planResize(context, pool, sizeMb, maxSizeMb);
    return;
  }
  const step = draft.ivm(
    { action: 'memory-pool.create', pool: { sizeMb, maxSizeMb, pagingPool } },
    {
      target: 'memory pool',
      path: PATH,
      summary: `Create a shared memory pool of ${formatSize(sizeMb)} that pages to ${pagingPool}`,
      changes: [draft.missing(PATH, { size_mb: sizeMb, max_size_mb: maxSizeMb, paging_pool: pagingPool })],
      after: [context.provides.get(`pool ${pagingPool}`)],
    },
  );
  context.ledgers.get('memory')?.record(step, sizeMb, [...PATH, 'size_mb']);
  context.provides.set('memory-pool', step);
}

/** What a step that gives a partition these resources, or with none removes it, asks of the memory pool. */
export function shareMemory(context: Context, member: Member, step: DraftStep, resources?: Resources): void {
  const { draft, declared, machine, provides } = context;
  const before = member.profile?.memory.mode === 'shared' ? member.profile.memory : undefined;
  if (resources?.memory.mode !== 'shared') {
    if (before) follow(provides.get('no memory-pool'), step);
    return;
  }
  const path = [...member.path, 'memory_mode'];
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
  follow(step, provides.get('memory-pool'));

  // IVM makes each partition a paging device as large as its maximum memory.
  const paging = declared.memory_pool?.paging_pool ?? machine.memoryPool?.pagingPool;
  if (paging === undefined) return;
  const unitMb = machine.pools?.find(({ name }) => name === paging)?.unitMb ?? 1;
  const growth = roundUp(resources.memory.max, unitMb) - roundUp(before?.max ?? 0, unitMb);
  takeSpace(context, step, paging, Math.max(0, growth), [...member.path, 'max_memory_mb']);
}
