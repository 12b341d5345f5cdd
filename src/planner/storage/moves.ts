import type { DebtOf } from '../../model/debts';
import { listed } from '../../model/lists';
import { entry } from '../../model/path';
import { formatSize, sum } from '../../model/units';
import { dueDebts, lend, pays } from '../core/debts';
import type { Layout, Place } from './layout';

// Empties the disks that leave a pool. Each volume is a step, so that one which is cut short costs only that volume's time.

/** A move adds a copy, fills it and drops the old one. One that was cut short is finished the same way. */
export function finishMoves(layout: Layout): void {
  const { context, pool } = layout;
  for (const debt of dueDebts(context, 'move')) {
    const { volume, source } = debt;
    const disk = layout.disks.find(({ name, volumes }) => name === source && volumes.has(volume));
    if (debt.vios !== context.vios.name || !disk || layout.missing.length > 0) continue;
    layout.sync();
    const step = layout.add(
      { action: 'pool.drop-copy', pool: pool.name, disk: volume, physicalVolumes: [source] },
      { target: volume, summary: `Finish the move of ${volume}: drop its old copy on ${source}` },
    );
    pays(step, debt);
    layout.dropCopy(disk, volume);
  }
}

/** Two copies of a volume never share a disk. */
const targetsFor = (layout: Layout, volume: string): Place[] =>
  layout.targets.filter(({ volumes, free }) => free > 0 && (layout.copies.get(volume) === 1 || !volumes.has(volume)));

function move(layout: Layout, source: Place, volume: string, units: number): boolean {
  const { context, pool } = layout;
  const open = targetsFor(layout, volume);
  // A volume that lies on one disk is lost with only that one.
  const whole = open.find(({ free }) => free >= units);
  const targets: string[] = [];
  let left = units;
  for (const disk of whole ? [whole] : open) {
    const share = Math.min(left, disk.free);
    if (share === 0) break;
    layout.put(disk, volume, share);
    targets.push(disk.name);
    left -= share;
  }
  if (left > 0) return false;
  layout.clear(source, volume);
  const step = layout.add(
    { action: 'pool.move', pool: pool.name, disk: volume, physicalVolumes: [source.name, ...targets] },
    {
      target: volume,
      summary: `Move ${volume} (${formatSize(units * pool.unitMb)}) from ${source.name} to ${listed(targets)}; it can stay in use`,
    },
  );
  const debt: DebtOf<'move'> = {
    kind: 'move',
    vios: context.vios.name,
    pool: pool.name,
    volume,
    source: source.name,
    copies: layout.copies.get(volume) ?? 1,
    deviceId: entry(context.vios.view.deviceIds, volume),
  };
  lend(debt, step, step);
  return true;
}

/** False, with a problem, unless every disk that leaves can be emptied. */
export function emptyLeavingDisks(layout: Layout): boolean {
  const { context, pool, targets } = layout;
  const path = [...layout.path, 'physical_volumes'];
  const leaving = layout.disks.filter(({ leaves, volumes }) => leaves && volumes.size > 0);
  const residents = (disks: readonly Place[]): string =>
    listed([...new Set(disks.flatMap((it) => [...it.volumes.keys()]))]);
  const lost = leaving.find(({ missing }) => missing);
  if (lost) {
    const message = `${lost.name} is missing, so ${residents([lost])} cannot be moved off it.`;
    const remedy = 'Mend the disk and run cfgdev on the VIOS, or remove what it holds by hand.';
    context.draft.problem('physical-volume-in-use', path, message, remedy);
    return false;
  }
  const needed = sum(leaving.flatMap(({ volumes }) => [...volumes.values()])) * pool.unitMb;
  const room = sum(targets.map(({ free }) => free)) * pool.unitMb;
  const names = (disks: readonly Place[]): string => listed(disks.map(({ name }) => name));
  if (needed > room) {
    const message = `${names(leaving)} cannot leave pool ${pool.name}: ${residents(leaving)} must move, which takes ${needed} MB, and ${room} MB is free on ${names(targets)}.`;
    context.draft.problem('over-capacity', path, message, `Add a disk with ${needed - room} MB more, or keep it.`);
    return false;
  }
  for (const source of leaving) {
    for (const [volume, units] of [...source.volumes].sort(([a, more], [b, less]) => less - more || (a < b ? -1 : 1))) {
      if (move(layout, source, volume, units)) continue;
      const message = `${source.name} holds a mirror copy of ${volume}, and no disk without its other copy has room for that.`;
      context.draft.problem('over-capacity', path, message, 'Add a disk, or drop that copy by hand with rmlvcopy.');
      return false;
    }
  }
  return true;
}
