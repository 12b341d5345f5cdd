import { posix } from 'node:path';

/** The message is the system's own wording, such as `Permission denied`. */
export class FileError extends Error {}

/** What the shell needs of files. Paths are absolute and normalised; failures throw `FileError`. */
export interface FileSystem {
  kind(path: string): 'file' | 'directory' | undefined;
  read(path: string): Buffer;
  write(path: string, data: Buffer): void;
  list(directory: string): string[];
  /** For `test -r`, `-w` and `-x`. Without it, everything that exists is permitted. */
  permits?(path: string, access: 'r' | 'w' | 'x'): boolean;
}

export const NO_SUCH_FILE = 'No such file or directory';

/** Files in memory. SFTP writes to one of these. */
export class FileStore implements FileSystem {
  /** Nothing can be written or removed. */
  readOnly = false;
  /** The room that is left. A write that needs more stores what fits, and fails. Default: no limit. */
  freeBytes?: number;
  private readonly files = new Map<string, Buffer>();
  private readonly directories = new Set(['/']);

  constructor(directories: string[] = []) {
    for (const directory of directories) this.makeDirectory(directory);
  }

  kind(path: string): 'file' | 'directory' | undefined {
    if (this.files.has(path)) return 'file';
    return this.directories.has(path) ? 'directory' : undefined;
  }

  read(path: string): Buffer {
    const data = this.files.get(path);
    if (!data) throw new FileError(this.directories.has(path) ? 'Is a directory' : NO_SUCH_FILE);
    return data;
  }

  write(path: string, data: Buffer): void {
    if (this.directories.has(path)) throw new FileError('Is a directory');
    if (!this.directories.has(posix.dirname(path))) throw new FileError(NO_SUCH_FILE);
    this.needWritable();
    const room = (this.freeBytes ?? Number.POSITIVE_INFINITY) + (this.files.get(path)?.length ?? 0);
    this.files.set(path, data.length > room ? data.subarray(0, room) : data);
    if (this.freeBytes !== undefined) this.freeBytes = Math.max(room - data.length, 0);
    if (data.length > room) throw new FileError('No space left on device');
  }

  /** Writes a file, making its directories first. */
  put(path: string, data: Buffer | string): void {
    this.makeDirectory(posix.dirname(path));
    this.write(path, typeof data === 'string' ? Buffer.from(data) : data);
  }

  list(directory: string): string[] {
    if (!this.directories.has(directory)) throw new FileError(NO_SUCH_FILE);
    return [...this.directories, ...this.files.keys()]
      .filter((path) => path !== '/' && posix.dirname(path) === directory)
      .map((path) => posix.basename(path))
      .sort();
  }

  makeDirectory(path: string): void {
    if (!this.directories.has(path)) this.needWritable();
    for (let parent = path; !this.directories.has(parent); parent = posix.dirname(parent)) this.directories.add(parent);
  }

  /** Removes a file, or a directory with all that it holds. */
  remove(path: string): void {
    if (!this.kind(path)) throw new FileError(NO_SUCH_FILE);
    this.needWritable();
    for (const entries of [this.files, this.directories]) {
      for (const entry of [...entries.keys()].filter((each) => each === path || each.startsWith(`${path}/`))) {
        if (this.freeBytes !== undefined) this.freeBytes += this.files.get(entry)?.length ?? 0;
        entries.delete(entry);
      }
    }
  }

  /** Renames a file, over any other of that name. It needs no room. */
  move(from: string, to: string): void {
    const data = this.read(from);
    this.write(to, Buffer.alloc(0));
    this.files.delete(from);
    this.files.set(to, data);
  }

  private needWritable(): void {
    if (this.readOnly) throw new FileError('Read-only file system');
  }
}
