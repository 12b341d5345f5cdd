import { randomUUID } from 'node:crypto';
import { planarLocation } from './build';
import { nextName } from './names';
import type { Machine, PhysicalVolume } from './state';
import { allTargets, named } from './storage';

export const diskLocation = (machine: Machine, name: string): string =>
  machine.physicalVolumes.find((disk) => disk.name === name)?.location ??
  `${planarLocation(machine)}-T${10 + Number(name.replace(/\D/g, ''))}-L1-L0`;

export function addDisk(machine: Machine, disk: Partial<PhysicalVolume> = {}): string {
  const added = { name: nextName('hdisk', machine.physicalVolumes), sizeMb: 70006, contents: randomUUID(), ...disk };
  machine.physicalVolumes.push(added);
  return added.name;
}

export function addPowerPathDisk(
  machine: Machine,
  disk: Partial<PhysicalVolume> = {},
): { name: string; paths: string[] } {
  const { name = nextName('hdiskpower', machine.physicalVolumes), sizeMb = 70006, uniqueId } = disk;
  const paths = [1, 2].map(() => addDisk(machine, { sizeMb, uniqueId, pathOf: name }));
  return {
    name: addDisk(machine, { location: `${planarLocation(machine)}-C6-T1-L${name.replace(/\D/g, '')}`, ...disk, name }),
    paths,
  };
}

/** Writing to one path of a PowerPath disk destroys what that disk holds. */
export function eraseThroughPath(machine: Machine, { pathOf }: PhysicalVolume): void {
  const disk = machine.physicalVolumes.find(({ name }) => name === pathOf);
  if (!disk) return;
  for (const erased of [disk, ...machine.volumes.filter(({ extents }) => extents[disk.name])]) {
    erased.contents = randomUUID();
  }
}

/** Only the names change: whatever stood on a disk follows it. */
export function renumberDisks(machine: Machine, names: Record<string, string>): void {
  const renamed = (name: string): string => names[name] ?? name;
  const moving = Object.keys(names).map((name) => named(machine.physicalVolumes, name, 'physical volume'));
  const after = machine.physicalVolumes.map(({ name }) => renamed(name));
  const twice = after.find((name, index) => after.indexOf(name) !== index);
  if (twice) throw new Error(`Two disks would be named ${twice}. Give the other one a new name too.`);
  for (const disk of moving) disk.location = diskLocation(machine, disk.name);
  for (const disk of moving) disk.name = renamed(disk.name);
  machine.physicalVolumes.sort((left, right) => left.name.localeCompare(right.name, 'en', { numeric: true }));
  for (const disk of machine.physicalVolumes) if (disk.pathOf) disk.pathOf = renamed(disk.pathOf);
  for (const volume of machine.volumes) {
    if (volume.mirror) volume.mirror = renamed(volume.mirror);
    volume.extents = Object.fromEntries(Object.entries(volume.extents).map(([name, units]) => [renamed(name), units]));
  }
  for (const target of allTargets(machine)) if (target.kind === 'disk') target.backing = renamed(target.backing);
}

/** A mapping goes by name, so it now leads to the new disk. */
export function replaceDisk(machine: Machine, name: string, changes: Partial<PhysicalVolume> = {}): PhysicalVolume {
  const old = named(machine.physicalVolumes, name, 'physical volume');
  if (old.pool) throw new Error(`${name} is in the pool ${old.pool}. Take it out with chsp -rm before replacing it.`);
  const disk = { sizeMb: old.sizeMb, location: old.location, contents: randomUUID(), ...changes, name };
  machine.physicalVolumes[machine.physicalVolumes.indexOf(old)] = disk;
  return disk;
}
