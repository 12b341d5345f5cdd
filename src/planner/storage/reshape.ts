import { listed } from '../../model/lists';
import type { PoolSpec } from '../../model/spec/system';
import { isMirrored, type Pool, ROOT_POOL } from '../../model/vios';
import { openDebts } from '../core/debts';
import type { MaybeStep } from '../core/draft';
import { GAP_REMEDY, refuseUnread } from '../core/unread';
import { Layout, type Newcomer } from './layout';
import { Mirror } from './mirrors';
import { emptyLeavingDisks, finishMoves } from './moves';
import type { StorageContext } from './storage-plan';

interface Reshaping {
  readonly newcomers: readonly Newcomer[];
  /** The steps that add the new disks, and that take the old ones out. */
  readonly joined: MaybeStep;
  readonly reduced: MaybeStep;
}

/**
 * Plans a pool that keeps its volumes: new disks join, the old ones are emptied and leave, and the mirror is made whole.
 * Nothing else goes into the pool meanwhile, since it could land on a disk that leaves.
 */
export function reshapePool(
  context: StorageContext,
  pool: Pool,
  { physical_volumes, mirrored }: PoolSpec,
  { newcomers, joined, reduced }: Reshaping,
): void {
  const isRoot = pool.name === ROOT_POOL;
  const isOwed = openDebts(context, 'move').some(({ debt }) => debt.pool === pool.name);
  const planned = context.pools.get(pool.name);
  if (!planned || !(reduced || isOwed || (isRoot && mirrored !== undefined))) return;
  const layout = new Layout(context, pool, physical_volumes, newcomers, joined);
  const mirror = isRoot && (reduced || mirrored !== undefined) ? new Mirror(layout, mirrored) : undefined;
  mirror?.compare();
  if (layout.unread.length > 0 || (mirror && !context.vios.view.bootList)) {
    const reason = `It is not known what lies on ${listed(layout.unread)}, or the VIOS's boot list was not read.`;
    if (reduced || (mirrored ?? isMirrored(pool)) !== isMirrored(pool))
      refuseUnread(context.draft, layout.path, reason);
    else context.draft.notChecked(layout.path, reason, GAP_REMEDY);
    return;
  }

  finishMoves(layout);
  if (mirror?.release() === false || !emptyLeavingDisks(layout)) return;
  if (reduced) layout.reduce(reduced);
  mirror?.complete();
  if (!layout.last) return;
  planned.ledger?.record(layout.last, layout.takenMb);
  context.pools.set(pool.name, { ...planned, ready: layout.last, mirrored: mirror?.exists ?? planned.mirrored });
}
