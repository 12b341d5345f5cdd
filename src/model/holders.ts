import type { MachineView } from './readings';
import type { PhysicalVolume } from './vios';

/** PowerPath's and SDD's names for a disk. They list each path to it too, as an `hdisk` that looks unused. */
export const MULTIPATH = /^(?:hdiskpower|vpath|dlmfdrv)\d+$/;

/** The other physical volumes that may be this same disk, and that would lose their data with it. */
export function aliasesOf(view: MachineView, name: string): string[] {
  const disks = view.physicalVolumes ?? [];
  const disk = disks.find((found) => found.name === name);
  if (!disk) return [];
  const mayBePath = (path: PhysicalVolume, whole: PhysicalVolume): boolean =>
    MULTIPATH.test(whole.name) &&
    !MULTIPATH.test(path.name) &&
    path.sizeMb === whole.sizeMb &&
    (path.pvid ?? whole.pvid) === whole.pvid;
  const isAlias = (other: PhysicalVolume): boolean => {
    const inUse = other.pool !== undefined || holdersOf(view, other.name).length > 0;
    const hasSamePvid = disk.pvid !== undefined && disk.pvid === other.pvid;
    return mayBePath(disk, other) || (inUse && (hasSamePvid || mayBePath(other, disk)));
  };
  return disks.filter((other) => other !== disk && isAlias(other)).map((other) => other.name);
}

/** The names of the partitions that a logical or physical volume is mapped to. */
export function holdersOf({ scsiHosts = [], partitions = [] }: MachineView, backing: string): string[] {
  const names = scsiHosts
    .filter(({ mappings }) => mappings.some((mapping) => mapping.kind !== 'optical' && mapping.backing === backing))
    .map(({ partitionId }) => partitions.find(({ id }) => id === partitionId)?.name ?? `partition ${partitionId}`);
  return [...new Set(names)];
}

/** Those of them that may be writing to it. */
export function runningHoldersOf(view: MachineView, backing: string): string[] {
  const isStopped = (name: string): boolean => view.partitions?.find((it) => it.name === name)?.state === 'stopped';
  return holdersOf(view, backing).filter((name) => !isStopped(name));
}
