import { createHash, randomUUID } from 'node:crypto';
import { eraseThroughPath } from './disks';
import { isActive } from './power';
import type { LogicalVolume, Machine, Medium, PhysicalVolume } from './state';
import { mappingOf, sizeOf } from './storage';

type Disk = LogicalVolume | PhysicalVolume;

export const MB = 2 ** 20;

/** What a copy carries. */
export interface Data {
  contents: string;
  size: number;
  /** Known only of what came from a file. */
  bytes?: Buffer;
  incomplete?: boolean;
}

const written = new WeakMap<Disk, Data>();
const images = new WeakMap<Medium, Buffer>();

const STAND_IN = 'LAB-DISK ';

/** A disk's bytes are too many to keep, so a file or a pipe gets a few that stand for them. */
export const bytesOf = ({ contents, size, bytes, incomplete }: Data): Buffer =>
  bytes?.length === size ? bytes : Buffer.from(`${STAND_IN}${contents} ${size} ${incomplete ? 'part' : 'whole'}\n`);

export function dataOfFile(bytes: Buffer): Data {
  const standIn = new RegExp(`^${STAND_IN}(\\S+) (\\d+) (part|whole)\n$`).exec(bytes.toString('latin1', 0, 200));
  if (standIn) return { contents: standIn[1] ?? '', size: Number(standIn[2]), incomplete: standIn[3] === 'part' };
  return { contents: `sha256:${createHash('sha256').update(bytes).digest('hex')}`, size: bytes.length, bytes };
}

export const diskBytes = (machine: Machine, disk: Disk): number =>
  ('extents' in disk ? sizeOf(machine, disk) : disk.sizeMb) * MB;

export function dataOfDisk(machine: Machine, disk: Disk): Data {
  const { contents, incomplete } = disk;
  const last = written.get(disk);
  const bytes = last?.contents === contents ? last.bytes : undefined;
  return { contents, incomplete, bytes, size: diskBytes(machine, disk) };
}

/** Like the data in size, and of no use. */
export const spoilt = (size: number): Data => ({ contents: randomUUID(), size, incomplete: true });

export function writeDisk(machine: Machine, disk: Disk, data: Data): void {
  disk.contents = data.contents;
  if (data.incomplete) disk.incomplete = true;
  else delete disk.incomplete;
  written.set(disk, data);
  if ('extents' in disk) return;
  eraseThroughPath(machine, disk);
  for (const volume of machine.volumes) if (volume.extents[disk.name]) volume.contents = randomUUID();
}

/** Whether a partition may be writing to it. */
export function isLive(machine: Machine, { name }: Disk): boolean {
  const client = mappingOf(machine, name)?.vhost.partitionId;
  return machine.partitions.some((partition) => partition.id === client && isActive(partition));
}

export const keepImage = (medium: Medium, bytes: Buffer): unknown => images.set(medium, bytes);

export function imageBytes(medium: Medium): Buffer {
  const bytes = images.get(medium) ?? Buffer.alloc(0);
  return medium.incomplete ? bytes.subarray(0, bytes.length >> 1) : bytes;
}
