import type { MachineCommand } from '../ivm/command';
import type { LogicalVolume, Machine, PhysicalVolume, Pool } from '../machine/state';
import { aixError, freeDiskUnits, named, poolOf, unitsOf, unitsOn, volumesOf } from '../machine/storage';
import { Refusal } from '../refusal';
import { copyInPool } from './copying';
import { membersNamed, noRoom } from './mirrors';

type Placement = Pick<LogicalVolume, 'extents' | 'mirror'>;

/** Where a volume will lie, taken out of `room`. Its two copies never share a disk. */
function place(volume: LogicalVolume, source: string, room: Map<string, number>): Placement {
  const { [source]: moving = 0, ...extents } = volume.extents;
  if (volume.mirror === source) {
    const [disk, free = 0] = [...room].find(([name, units]) => !extents[name] && units >= unitsOf(volume)) ?? [];
    if (!disk) throw noRoom();
    room.set(disk, free - unitsOf(volume));
    return { extents, mirror: disk };
  }
  let left = moving;
  for (const [disk, free] of room) {
    const taken = disk === volume.mirror ? 0 : Math.min(left, free);
    if (taken > 0) extents[disk] = (extents[disk] ?? 0) + taken;
    room.set(disk, free - taken);
    left -= taken;
  }
  if (left > 0) throw noRoom();
  return { extents, mirror: volume.mirror };
}

/** It moves by way of a second copy, which stays if the command is cut off. */
function beginMove(machine: Machine, pool: Pool, volume: LogicalVolume, targets: PhysicalVolume[]): void {
  const disk = targets.find(
    (each) => !volume.extents[each.name] && freeDiskUnits(machine, each, pool) >= unitsOf(volume),
  );
  if (disk && !volume.mirror) Object.assign(volume, { mirror: disk.name, stale: true });
}

export const migratepv: MachineCommand = {
  syntax: '-lv:',
  operands: [2, Number.POSITIVE_INFINITY],
  changes: true,
  async run(machine, flags, { session }) {
    const [from = '', ...to] = flags.operands;
    const source = named(machine.physicalVolumes, from, 'physical volume');
    const pool = poolOf(machine, source.pool ?? 'None');
    const targets = membersNamed(machine, pool, to);
    if (targets.includes(source)) throw new Refusal('The source cannot be a destination.');
    const missing = [source, ...targets].find((disk) => disk.missing);
    if (missing) throw aixError(`0516-812 migratepv: Migration did not succeed: ${missing.name} is missing.`);
    const there = volumesOf(machine, pool).filter((volume) => unitsOn(volume, from) > 0);
    const volumes = flags.has('-lv') ? [named(there, flags.need('-lv'), 'logical volume')] : there;
    const room = new Map(targets.map((disk) => [disk.name, freeDiskUnits(machine, disk, pool)]));
    const moves = volumes.map((volume) => ({ volume, ...place(volume, from, room), stale: volume.stale }));
    if (!volumes[0]) return;
    beginMove(machine, pool, volumes[0], targets);
    await copyInPool(machine, pool, session);
    for (const { volume, ...placement } of moves) Object.assign(volume, placement);
  },
};
