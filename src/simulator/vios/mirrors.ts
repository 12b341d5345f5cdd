import { randomUUID } from 'node:crypto';
import type { MachineCommand } from '../ivm/command';
import { isAtLevel } from '../machine/levels';
import { rebootBlade } from '../machine/power';
import type { LogicalVolume, Machine, PhysicalVolume, Pool } from '../machine/state';
import { aixError, disksOf, freeDiskUnits, named, poolOf, unitsOf, volumesOf } from '../machine/storage';
import { Refusal } from '../refusal';
import type { Session } from '../session';
import { copyInPool } from './copying';
import { confirmed } from './table';
import { volumeNamed } from './volumes';

const MANY = Number.POSITIVE_INFINITY;
const [ALREADY_MIRRORED, NO_BOOT_VOLUME, NOT_A_MEMBER] = [5, 6, 7];

export const noRoom = (): Refusal => aixError('0516-404 allocp: This system cannot fulfill the allocation request.');

export const membersNamed = (machine: Machine, pool: Pool, names: string[]): PhysicalVolume[] =>
  names.map((name) => named(disksOf(machine, pool), name, 'physical volume'));

const isMissing = (machine: Machine, name?: string): boolean =>
  machine.physicalVolumes.some((disk) => disk.missing && disk.name === name);

/** Gives each a stale second copy, all on one disk that holds none of them. */
export function addCopies(machine: Machine, pool: Pool, volumes: LogicalVolume[], names: string[]): void {
  const needed = volumes.reduce((units, volume) => units + unitsOf(volume), 0);
  const disk = (names.length > 0 ? membersNamed(machine, pool, names) : disksOf(machine, pool)).find(
    (each) =>
      !each.missing &&
      freeDiskUnits(machine, each, pool) >= needed &&
      !volumes.some(({ extents }) => extents[each.name]),
  );
  if (!disk) throw noRoom();
  for (const volume of volumes) Object.assign(volume, { mirror: disk.name, stale: true });
}

async function synchronise(machine: Machine, pool: Pool, volumes: LogicalVolume[], session: Session): Promise<void> {
  await copyInPool(machine, pool, session);
  for (const volume of volumes) if (!isMissing(machine, volume.mirror)) delete volume.stale;
  if (volumes.some(({ stale }) => stale)) throw aixError(`0516-932 syncvg: Unable to synchronize ${pool.name}.`);
}

/** With no disk named the second copy goes, even if it is the good one. */
function dropCopy(machine: Machine, volume: LogicalVolume, names: string[]): void {
  const { mirror, extents, stale } = volume;
  if (!mirror) return;
  const second = names.length === 0 || names.includes(mirror);
  if (!second && !names.some((name) => extents[name])) return;
  if (!second) volume.extents = { [mirror]: unitsOf(volume) };
  const lost = (!second && stale) || Object.keys(volume.extents).some((name) => isMissing(machine, name));
  if (lost) volume.contents = randomUUID();
  delete volume.mirror;
  delete volume.stale;
}

const mirrorios: MachineCommand = {
  syntax: '-f -defer',
  operands: [0, MANY],
  changes: true,
  padminOnly: true,
  async run(machine, flags, call) {
    const old = !isAtLevel(machine, '2.2');
    if (flags.has('-defer') && !isAtLevel(machine, '1.4')) throw new Refusal('Option flag is not valid: -defer');
    if (flags.has('-f') && !old) throw new Refusal('Option flag is not valid: -f');
    const pool = poolOf(machine, 'rootvg');
    const volumes = volumesOf(machine, pool).filter(({ type, mirror }) => type !== 'sysdump' && !mirror);
    const boot = volumesOf(machine, pool).find(({ type }) => type === 'boot');
    if (!boot) throw new Refusal('The boot logical volume was not found.', NO_BOOT_VOLUME);
    if (boot.mirror) throw new Refusal('The rootvg is already mirrored.', ALREADY_MIRRORED);
    const stranger = flags.operands.find((name) => named(machine.physicalVolumes, name, 'disk').pool !== pool.name);
    if (stranger) throw new Refusal(`"${stranger}" appears to belong to another volume group.`, NOT_A_MEMBER);
    const restarts = old && !flags.has('-defer');
    if (restarts && !flags.has('-f') && !(await confirmed(call, 'This command causes a reboot. Continue [y|n]?\n'))) {
      throw new Refusal('mirrorios: Not confirmed.');
    }
    addCopies(machine, pool, volumes, flags.operands);
    await synchronise(machine, pool, volumes, call.session);
    if (!isAtLevel(machine, '1.5')) machine.vios.restartNeeded = true;
    if (!restarts) return;
    rebootBlade(machine);
    await call.session.untilClosed();
  },
};

export const MIRROR_COMMANDS: Record<string, MachineCommand> = {
  mirrorios,
  unmirrorios: {
    syntax: '',
    operands: [0, MANY],
    changes: true,
    padminOnly: true,
    run(machine, { operands }) {
      const pool = poolOf(machine, 'rootvg');
      const mirrored = volumesOf(machine, pool).filter(({ mirror }) => mirror);
      membersNamed(machine, pool, operands);
      if (mirrored.length === 0) throw new Refusal('The rootvg is not mirrored.');
      for (const volume of mirrored) dropCopy(machine, volume, operands);
    },
  },
  mklvcopy: {
    syntax: '',
    operands: [1, MANY],
    changes: true,
    run(machine, { operands: [name = '', ...disks] }) {
      const volume = volumeNamed(machine, name);
      if (volume.mirror) throw new Refusal(`"${name}" already has two copies.`);
      addCopies(machine, poolOf(machine, volume.pool), [volume], disks);
    },
  },
  rmlvcopy: {
    syntax: '',
    operands: [1, MANY],
    changes: true,
    run(machine, { operands: [name = '', ...disks] }) {
      const volume = volumeNamed(machine, name);
      membersNamed(machine, poolOf(machine, volume.pool), disks);
      if (!volume.mirror) throw new Refusal(`"${name}" has only one copy.`);
      dropCopy(machine, volume, disks);
      if (volume.mirror) throw new Refusal(`"${name}" has no copy on ${disks.join(', ')}.`);
    },
  },
  syncvg: {
    syntax: '-lv: -pv: -vg:',
    changes: true,
    run(machine, flags, { session }) {
      const by = flags.oneOf('-lv', '-pv', '-vg');
      const name = flags.need(by);
      const members: { name: string; pool?: string }[] = by === '-lv' ? machine.volumes : machine.physicalVolumes;
      const pool = poolOf(machine, by === '-vg' ? name : (named(members, name, 'device').pool ?? 'None'));
      const volumes = volumesOf(machine, pool).filter((volume) =>
        [volume.name, volume.mirror, pool.name].includes(name),
      );
      return synchronise(machine, pool, volumes, session);
    },
  },
};
