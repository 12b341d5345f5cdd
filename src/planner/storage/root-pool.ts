import { entries, entry } from '../../model/path';
import { roundUp } from '../../model/units';
import { ROOT_POOL } from '../../model/vios';
import { addToVios } from '../core/context';
import type { DraftStep } from '../core/draft';
import { takeSpace } from './pools';
import type { StorageContext } from './storage-plan';

// What the other subjects put into rootvg, the VIOS's own pool.

function checkDisks({ draft, declared, pools }: StorageContext): void {
  const given = new Set(draft.steps.filter(({ facts }) => facts.gives === 'disk').map(({ target }) => target));
  for (const [name] of entries(declared.virtual_disks).filter(([, { pool }]) => pool === ROOT_POOL)) {
    const path = ['virtual_disks', name, 'pool'];
    if (pools.get(ROOT_POOL)?.mirrored && given.has(name)) {
      const message = `${ROOT_POOL} is mirrored, and a VIOS does not support a mirrored volume as a virtual disk.`;
      draft.problem('root-pool', path, message, 'Use another pool.');
    } else {
      const message = `${name} is in ${ROOT_POOL}: installing the VIOS again erases it, and ${ROOT_POOL} must not be mirrored while it is there.`;
      draft.warn('root-pool', path, message, 'Use another pool, where the machine has a disk for one.');
    }
  }
}

/** A new volume has one copy, even in a mirrored pool. */
function mirrorLibrary(context: StorageContext, made: DraftStep, sizeMb: number): void {
  const pool = context.pools.get(ROOT_POOL);
  if (!pool || !entry(context.declared.storage_pools, ROOT_POOL)?.mirrored) return;
  const text = { target: 'media library', path: ['storage_pools', ROOT_POOL] };
  const copy = addToVios(
    context,
    { action: 'pool.add-copy', pool: ROOT_POOL },
    { ...text, summary: 'Give the media library a second copy', after: [made] },
  );
  takeSpace(copy, pool, roundUp(sizeMb, pool.unitMb), [...made.path, 'size_gb']);
  const summary = 'Bring the second copy of the media library up to date';
  addToVios(context, { action: 'pool.sync', pool: ROOT_POOL }, { ...text, summary, after: [copy] });
}

export function planRootPool(context: StorageContext): void {
  checkDisks(context);
  for (const step of [...context.draft.steps]) {
    const { operation } = step.work;
    if (operation.action === 'library.create' && operation.pool === ROOT_POOL)
      mirrorLibrary(context, step, operation.sizeMb);
  }
}
