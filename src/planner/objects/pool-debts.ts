import type { DebtOf, RecordedDebt } from '../../model/debts';
import { entry } from '../../model/path';
import type { MachineView } from '../../model/readings';
import { copiesOf, isMirrored, ROOT_POOL } from '../../model/vios';
import type { Context } from '../core/context';
import type { Standing } from '../core/debts';

export function judgeMirror({ debt }: RecordedDebt<DebtOf<'mirror'>>, _: Context, view: MachineView): Standing {
  if (!view.physicalVolumes?.some(({ name, pool }) => name === debt.disk && pool === ROOT_POOL)) return 'gone';
  const hasBegun = isMirrored(view.pools?.find(({ name }) => name === ROOT_POOL));
  return hasBegun ? { path: ['storage_pools', ROOT_POOL, 'mirrored'] } : 'settled';
}

/** The volume's id is read once a step is planned for it, and the plan is then made again. */
export function judgeMove({ debt }: RecordedDebt<DebtOf<'move'>>, context: Context, view: MachineView): Standing {
  const volume = view.pools?.find(({ name }) => name === debt.pool)?.volumes.find(({ name }) => name === debt.volume);
  const id = entry(view.deviceIds, debt.volume);
  if (!volume || (id !== undefined && id !== (debt.deviceId ?? id))) return 'gone';
  const source = entry(view.diskLayout, debt.source);
  const hasLeft = source !== undefined && entry(source.volumes, debt.volume) === undefined;
  const isDeleted = (context.removals.disk.get(debt.volume)?.fate ?? 'retain') !== 'retain';
  return copiesOf(volume) <= debt.copies || hasLeft || isDeleted ? 'settled' : { path: ['storage_pools', debt.pool] };
}
