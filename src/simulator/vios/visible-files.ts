import { posix } from 'node:path';
import { FileError, type FileSystem } from '../files';
import { imageBytes } from '../machine/contents';
import type { LogicalVolume, Machine, Medium, PhysicalVolume } from '../machine/state';
import { findLibrary, LIBRARY } from './media';

/** The volume or disk behind `/dev/NAME`, or behind its raw form `/dev/rNAME`. */
export function deviceAt(machine: Machine, path: string): LogicalVolume | PhysicalVolume | undefined {
  if (!path.startsWith('/dev/')) return undefined;
  const all = [...machine.volumes, ...machine.physicalVolumes];
  return all.find(({ name }) => path === `/dev/${name}`) ?? all.find(({ name }) => path === `/dev/r${name}`);
}

/** The stored files, with the library's images and the disks' device files. */
export function visibleFiles(machine: Machine): FileSystem {
  const { files } = machine;
  const isLibrary = (path: string): boolean => path === LIBRARY && findLibrary(machine) !== undefined;
  const mediumAt = (path: string): Medium | undefined =>
    machine.media.find(({ name }) => path === `${LIBRARY}/${name}`);
  return {
    kind(path) {
      if (isLibrary(path)) return 'directory';
      return mediumAt(path) || deviceAt(machine, path) ? 'file' : files.kind(path);
    },
    read(path) {
      if (deviceAt(machine, path)) throw new FileError('The lab reads a device only with dd');
      const medium = mediumAt(path);
      return medium ? imageBytes(medium) : files.read(path);
    },
    write(path, data) {
      if (deviceAt(machine, path) || isLibrary(posix.dirname(path))) throw new FileError('Permission denied');
      files.write(path, data);
    },
    list: (path) => (isLibrary(path) ? machine.media.map(({ name }) => name).sort() : files.list(path)),
  };
}
