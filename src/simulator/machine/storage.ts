import { randomUUID } from 'node:crypto';
import { Refusal } from '../refusal';
import { numberVolumes } from './identity';
import { nextName } from './names';
import type { LogicalVolume, Machine, PhysicalVolume, Pool, Target, Vhost } from './state';

export const DEFAULT_MAX_UNITS = 512;
export const UNITS_PER_DISK = 1016;
const MAX_VOLUMES = 256;

/** An error from AIX, after the two lines that the VIOS puts before any. */
export function aixError(text: string): Refusal {
  return new Refusal(aixMessage(text));
}

export function aixMessage(text: string): string {
  return `\nSome error messages may contain invalid information\nfor the Virtual I/O Server environment.\n\n${text}`;
}

export function named<T extends { name: string }>(items: T[], name: string, what: string): T {
  const found = items.find((item) => item.name === name);
  if (!found) throw new Refusal(`Unable to find ${what} "${name}".`, 2);
  return found;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

export const poolOf = (machine: Machine, name: string): Pool => named(machine.pools, name, 'storage pool');
export const disksOf = (machine: Machine, pool: Pool): PhysicalVolume[] =>
  machine.physicalVolumes.filter((disk) => disk.pool === pool.name);
export const volumesOf = (machine: Machine, pool: Pool): LogicalVolume[] =>
  machine.volumes.filter((volume) => volume.pool === pool.name);
export const unitsOf = (volume: LogicalVolume): number => sum(Object.values(volume.extents));
export const sizeOf = (machine: Machine, volume: LogicalVolume): number =>
  unitsOf(volume) * poolOf(machine, volume.pool).unitMb;
/** Allocation units on one disk, a second copy's included. */
export const unitsOn = (volume: LogicalVolume, disk: string): number =>
  (volume.extents[disk] ?? 0) + (volume.mirror === disk ? unitsOf(volume) : 0);
export const disksUnder = ({ extents, mirror }: LogicalVolume): string[] => [
  ...Object.keys(extents),
  ...(mirror ? [mirror] : []),
];
/** The disks that hold a copy of the VIOS's boot volume. */
export const bootDisks = ({ volumes }: Machine): string[] =>
  volumes.filter(({ type }) => type === 'boot').flatMap(disksUnder);
export const physicalUnits = (volume: LogicalVolume): number => unitsOf(volume) * (volume.mirror ? 2 : 1);
export const diskUnits = (disk: PhysicalVolume, pool: Pool): number => Math.floor(disk.sizeMb / pool.unitMb);
export const freeDiskUnits = (machine: Machine, disk: PhysicalVolume, pool: Pool): number =>
  diskUnits(disk, pool) - sum(machine.volumes.map((volume) => unitsOn(volume, disk.name)));

/** In allocation units. */
export function spaceOf(machine: Machine, pool: Pool): { total: number; free: number } {
  const total = sum(disksOf(machine, pool).map((disk) => diskUnits(disk, pool)));
  return { total, free: total - sum(volumesOf(machine, pool).map(physicalUnits)) };
}

export const allTargets = (machine: Machine): Target[] => machine.vhosts.flatMap((vhost) => vhost.targets);

export function mappingOf(machine: Machine, backing: string): { vhost: Vhost; target: Target } | undefined {
  for (const vhost of machine.vhosts) {
    const target = vhost.targets.find((candidate) => candidate.kind !== 'optical' && candidate.backing === backing);
    if (target) return { vhost, target };
  }
  return undefined;
}

/** Volumes, pools and target devices share one name space with every other device. */
export function checkNewName(machine: Machine, name: string): void {
  if (!/^\w[\w.-]{0,14}$/.test(name)) throw new Refusal(`The name "${name}" is not valid or exceeds 15 characters.`);
  const { volumes, pools, physicalVolumes, adapters, vhosts } = machine;
  const taken = [volumes, pools, physicalVolumes, adapters, vhosts, allTargets(machine)];
  if (taken.some((devices) => devices.some((device) => device.name === name))) {
    throw aixError(`0516-360 getvgname: The device name ${name} is already used; choose a different name.`);
  }
}

/** `10G`, `512M`, or a bare count of allocation units. Sizes round up. */
export function parseSize(size: string, unitMb: number): number {
  const [, count, suffix] = /^(\d+)([MG]?)$/i.exec(size) ?? [];
  if (!Number(count)) throw new Refusal(`The size "${size}" is not valid.`);
  return suffix ? Math.ceil((Number(count) * (/g/i.test(suffix) ? 1024 : 1)) / unitMb) : Number(count);
}

export function growVolume(machine: Machine, volume: LogicalVolume, units: number, onDisks: string[] = []): void {
  const pool = poolOf(machine, volume.pool);
  const mirror = disksOf(machine, pool).find(({ name }) => name === volume.mirror);
  const members = disksOf(machine, pool).filter((disk) => disk !== mirror && !disk.missing);
  const disks = onDisks.length > 0 ? onDisks.map((name) => named(members, name, 'physical volume')) : members;
  const limit = volume.maxUnits ?? DEFAULT_MAX_UNITS;
  const lacksRoom = (among: PhysicalVolume[]): boolean =>
    sum(among.map((disk) => freeDiskUnits(machine, disk, pool))) < units;
  if (lacksRoom(disks) || (mirror && lacksRoom([mirror]))) {
    throw aixError('0516-404 allocp: This system cannot fulfill the allocation request.');
  }
  if (unitsOf(volume) + units > limit) {
    throw aixError(`0516-787 extendlv: Maximum allocation for logical volume ${volume.name} is ${limit}.`);
  }
  let needed = units;
  for (const disk of disks) {
    const taken = Math.min(needed, freeDiskUnits(machine, disk, pool));
    if (taken > 0) volume.extents[disk.name] = (volume.extents[disk.name] ?? 0) + taken;
    needed -= taken;
  }
}

export function createVolume(
  machine: Machine,
  pool: Pool,
  name: string,
  size: string,
  disks?: string[],
): LogicalVolume {
  checkNewName(machine, name);
  if (volumesOf(machine, pool).length >= MAX_VOLUMES) throw aixError('0516-358 getlvname: Too many logical volumes.');
  const units = parseSize(size, pool.unitMb);
  const maxUnits = Math.max(units, DEFAULT_MAX_UNITS);
  const volume: LogicalVolume = { name, pool: pool.name, extents: {}, type: 'jfs', maxUnits, contents: randomUUID() };
  growVolume(machine, volume, units, disks);
  machine.volumes.push(volume);
  numberVolumes(machine, pool);
  return volume;
}

export function checkRemovable(machine: Machine, volume: LogicalVolume): void {
  if (volume.use || mappingOf(machine, volume.name)) {
    throw aixError(`0516-1008 rmlv: Logical volume ${volume.name} must be closed.`);
  }
}

export function removeVolume(machine: Machine, volume: LogicalVolume): void {
  checkRemovable(machine, volume);
  machine.volumes.splice(machine.volumes.indexOf(volume), 1);
}

export function addTarget(
  machine: Machine,
  vhost: Vhost,
  kind: Target['kind'],
  backing: string,
  name?: string,
): Target {
  if (name !== undefined) checkNewName(machine, name);
  const lun = (number: number): string => `0x${(0x81 + number).toString(16).padEnd(16, '0')}`;
  let number = 0;
  while (vhost.targets.some((target) => target.lun === lun(number))) number++;
  const automatic = nextName(kind === 'optical' ? 'vtopt' : 'vtscsi', allTargets(machine));
  const target = { name: name ?? automatic, kind, backing, lun: lun(number) };
  vhost.targets.push(target);
  return target;
}

/** Makes each `Defined` mapping available, unless its disk is missing, as `cfgdev` and a boot do. */
export function configureTargets(machine: Machine): void {
  for (const target of allTargets(machine)) {
    if (!machine.physicalVolumes.some(({ name, missing }) => missing && name === target.backing)) delete target.defined;
  }
}

export function removeTarget(machine: Machine, target: Target): void {
  for (const vhost of machine.vhosts.filter(({ targets }) => targets.includes(target))) {
    const client = machine.partitions.find(({ id }) => id === vhost.partitionId);
    if (target.kind !== 'optical' && !target.defined && client && client.state !== 'Not Activated')
      machine.pulledDisks.push(target.backing);
    vhost.targets.splice(vhost.targets.indexOf(target), 1);
  }
}
