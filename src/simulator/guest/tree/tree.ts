import { posix } from 'node:path';
import { FileError } from '../../files';

export type Content = string | number | bigint | Buffer;

export interface KernelFile {
  read(): Content;
  /** Takes what was written, without its newline. Only root gets this far. */
  write?(text: string): void;
  rootOnly?: boolean;
}

export const INVALID = 'Invalid argument';
export const NOT_PERMITTED = 'Operation not permitted';

/** The files that the kernel makes up. Text and numbers end in a newline; bytes are given as they are. */
export class Tree {
  readonly files = new Map<string, KernelFile>();
  readonly links = new Map<string, string>();
  readonly directories = new Map<string, Set<string>>([['/', new Set()]]);

  directory(path: string): void {
    if (this.directories.has(path)) return;
    this.directories.set(path, new Set());
    this.enter(path);
  }

  /** Adds files under a directory. Those given as undefined are left out. */
  add(directory: string, files: Record<string, Content | KernelFile | undefined>): void {
    this.directory(directory);
    for (const [name, file] of Object.entries(files)) {
      if (file === undefined) continue;
      const path = `${directory}/${name}`;
      this.files.set(path, typeof file === 'object' && !Buffer.isBuffer(file) ? file : { read: () => file });
      this.enter(path);
    }
  }

  link(path: string, target: string): void {
    this.links.set(path, posix.relative(posix.dirname(path), target));
    this.enter(path);
  }

  remove(path: string): void {
    for (const name of this.directories.get(path) ?? []) this.remove(`${path}/${name}`);
    for (const entries of [this.files, this.links, this.directories]) entries.delete(path);
    this.directories.get(posix.dirname(path))?.delete(posix.basename(path));
  }

  /** Follows every link in a path. */
  real(path: string): string {
    return path.split('/').reduce((parent, name) => {
      const here = posix.join(parent, name);
      const target = this.links.get(here);
      return target === undefined ? here : this.real(posix.resolve(parent, target));
    }, '/');
  }

  private enter(path: string): void {
    this.directory(posix.dirname(path));
    this.directories.get(posix.dirname(path))?.add(posix.basename(path));
  }
}

export function parseWhole(text: string, max = 0xffff_ffff): number {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text) || Number(text) > max) throw new FileError(INVALID);
  return Number(text);
}

/** As the kernel lists processors and nodes: `0-1,4-5`. */
export function ranges(numbers: number[]): string {
  const firsts = numbers.filter((number) => !numbers.includes(number - 1));
  const lasts = numbers.filter((number) => !numbers.includes(number + 1));
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`)).join(',');
}

export function keyValues(values: Record<string, Content | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${value}`)
    .join('\n');
}
