import { randomUUID } from 'node:crypto';
import type { MachineCommand } from '../ivm/command';
import { newPvid } from '../machine/build';
import { eraseThroughPath } from '../machine/disks';
import { nextName } from '../machine/names';
import type { Machine, PhysicalVolume, Pool } from '../machine/state';
import {
  aixError,
  checkNewName,
  checkRemovable,
  disksOf,
  diskUnits,
  mappingOf,
  named,
  poolOf,
  removeVolume,
  UNITS_PER_DISK,
  unitsOn,
} from '../machine/storage';
import { Refusal } from '../refusal';

const MAX_DISKS = 32;

function unusedDisks(machine: Machine, names: string[], force: boolean): PhysicalVolume[] {
  return names.map((name) => {
    const disk = named(machine.physicalVolumes, name, 'physical volume');
    if (disk.pool) throw aixError(`0516-029 The physical volume ${name} is a member of the volume group ${disk.pool}.`);
    if (disk.missing) throw new Refusal(`"${name}" is not available.`);
    if (mappingOf(machine, name)) throw new Refusal(`"${name}" is in use as a backing device.`);
    if (disk.pvid && !disk.blank && !force) {
      throw aixError(`0516-1398 The physical volume ${name} appears to belong to another volume group. Use -f.`);
    }
    return disk;
  });
}

function enlist(machine: Machine, pool: Pool, disks: PhysicalVolume[]): void {
  for (const disk of disks) {
    Object.assign(disk, { pool: pool.name, pvid: disk.pvid ?? newPvid(), contents: randomUUID() });
    delete disk.incomplete;
    eraseThroughPath(machine, disk);
  }
}

function createPool(machine: Machine, name: string, diskNames: string[], force: boolean): string {
  checkNewName(machine, name);
  const disks = unusedDisks(machine, diskNames, force);
  const pool = { name, unitMb: 1 };
  while (disks.some((disk) => diskUnits(disk, pool) > UNITS_PER_DISK)) pool.unitMb *= 2;
  machine.pools.push(pool);
  enlist(machine, pool, disks);
  return `${name}\n`;
}

function extendPool(machine: Machine, pool: Pool, diskNames: string[], force: boolean): void {
  const disks = unusedDisks(machine, diskNames, force);
  const tooMany = disksOf(machine, pool).length + disks.length > MAX_DISKS;
  if (tooMany || disks.some((disk) => diskUnits(disk, pool) > UNITS_PER_DISK)) {
    // The PVID is written before the limits are checked.
    for (const disk of disks) if (!disk.pvid) Object.assign(disk, { pvid: newPvid(), blank: true });
    const limit = tooMany ? `${MAX_DISKS} physical volumes` : `${UNITS_PER_DISK} physical partitions on each disk`;
    throw new Refusal(`The volume group is limited to ${limit}.\n\nextendvg: Unable to extend volume group.`);
  }
  enlist(machine, pool, disks);
}

/** The pool goes with its last disk. */
function reducePool(machine: Machine, pool: Pool, diskNames: string[], destroyVolumes: boolean): void {
  const members = disksOf(machine, pool);
  const disks = new Set(diskNames.map((name) => named(members, name, 'physical volume')));
  const volumes = machine.volumes.filter((volume) => diskNames.some((name) => unitsOn(volume, name) > 0));
  const last = disks.size === members.length;
  if (volumes.length > 0 && !destroyVolumes) {
    throw aixError('0516-016 ldeletepv: Cannot delete physical volume with allocated partitions.');
  }
  if (last && machine.memoryPool?.pagingPool === pool.name)
    throw new Refusal(`"${pool.name}" is the paging storage pool.`);
  for (const volume of volumes) checkRemovable(machine, volume);
  for (const volume of volumes) removeVolume(machine, volume);
  for (const disk of disks) Object.assign(disk, { pool: undefined, blank: true, contents: randomUUID() });
  if (!last) return;
  machine.pools.splice(machine.pools.indexOf(pool), 1);
  if (machine.vios.defaultPool === pool.name) machine.vios.defaultPool = 'rootvg';
}

export const POOL_COMMANDS: Record<string, MachineCommand> = {
  mksp: {
    syntax: '-f',
    operands: [2, MAX_DISKS + 1],
    changes: true,
    run(machine, flags, { out }) {
      const [name = '', ...disks] = flags.operands;
      out(createPool(machine, name, disks, flags.has('-f')));
    },
  },
  mkvg: {
    syntax: '-f -vg:',
    operands: [1, MAX_DISKS],
    changes: true,
    run(machine, flags, { out }) {
      out(createPool(machine, flags.get('-vg') ?? nextName('vg', machine.pools, 2), flags.operands, flags.has('-f')));
    },
  },
  chsp: {
    syntax: '-add -rm -default: -f -sp:',
    operands: [0, MAX_DISKS],
    changes: true,
    run(machine, flags) {
      const action = flags.oneOf('-add', '-rm', '-default');
      if (action === '-default') {
        machine.vios.defaultPool = poolOf(machine, flags.only('-default').withOperands(0).need('-default')).name;
        return;
      }
      const pool = poolOf(machine, flags.get('-sp') ?? machine.vios.defaultPool);
      const change = action === '-add' ? extendPool : reducePool;
      change(machine, pool, flags.withOperands(1, MAX_DISKS).operands, flags.has('-f'));
    },
  },
  extendvg: {
    syntax: '-f',
    operands: [2, MAX_DISKS],
    changes: true,
    run(machine, flags) {
      const [name = '', ...disks] = flags.operands;
      extendPool(machine, poolOf(machine, name), disks, flags.has('-f'));
    },
  },
  reducevg: {
    syntax: '-f -rmlv',
    operands: [2, MAX_DISKS + 1],
    changes: true,
    run(machine, flags) {
      const [name = '', ...disks] = flags.operands;
      const names = disks.map((word) => machine.physicalVolumes.find(({ pvid }) => pvid === word)?.name ?? word);
      reducePool(machine, poolOf(machine, name), names, flags.has('-rmlv') && flags.has('-f'));
    },
  },
  rmsp: {
    syntax: '-f',
    operands: [1, 1],
    changes: true,
    run(machine, { operands }) {
      throw new Refusal(`"${poolOf(machine, operands.join()).name}" is not a file storage pool.`);
    },
  },
};
