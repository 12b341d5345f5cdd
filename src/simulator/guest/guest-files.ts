import { posix } from 'node:path';
import { FileError, type FileStore, type FileSystem, NO_SUCH_FILE } from '../files';
import type { System } from './system';
import { buildTree } from './tree';
import type { Tree } from './tree/tree';

const DENIED = 'Permission denied';
const PRIVATE = /^\/(root|sys\/kernel\/debug)(\/|$)/;
const SHARED = /^\/(tmp|var\/tmp|home\/admin)(\/|$)/;
const KERNEL = /^\/(proc|sys|dev)(\/|$)/;

/** The kernel's files and the stored ones as one user sees them. A stored file hides the kernel's at that path. */
export class GuestFiles implements FileSystem {
  private built?: Tree;
  private readonly store: FileStore;

  constructor(
    private readonly system: System,
    private readonly programs: string[],
  ) {
    this.store = system.context.files;
  }

  private get tree(): Tree {
    this.built ??= buildTree(this.system, this.programs);
    return this.built;
  }

  real(path: string): string {
    return this.tree.real(path);
  }

  linkTarget(path: string): string | undefined {
    return this.tree.links.get(posix.join(this.real(posix.dirname(path)), posix.basename(path)));
  }

  kind(path: string): 'file' | 'directory' | undefined {
    const real = this.real(path);
    if (this.closed(posix.dirname(real))) return undefined;
    if (this.tree.files.has(real)) return 'file';
    return this.tree.directories.has(real) ? 'directory' : this.store.kind(real);
  }

  /** Throws what the system says of a path that cannot be reached. */
  need(path: string): 'file' | 'directory' {
    const kind = this.kind(path);
    if (!kind) throw new FileError(this.closed(this.real(path)) ? DENIED : NO_SUCH_FILE);
    return kind;
  }

  permits(path: string, access: 'r' | 'w' | 'x'): boolean {
    const real = this.real(path);
    const file = this.tree.files.get(real);
    if (this.closed(real)) return false;
    if (access === 'x') return this.programs.includes(real) || this.kind(real) === 'directory';
    if (access === 'r') return this.system.root || !file?.rootOnly;
    if (file) return this.system.root && file.write !== undefined;
    return this.system.root ? !KERNEL.test(real) : SHARED.test(real);
  }

  read(path: string): Buffer {
    if (this.need(path) === 'directory') throw new FileError('Is a directory');
    if (!this.permits(path, 'r')) throw new FileError(DENIED);
    const real = this.real(path);
    const file = this.tree.files.get(real);
    if (!file || this.store.kind(real) === 'file') return this.store.read(real);
    const content = file.read();
    return Buffer.isBuffer(content) ? content : Buffer.from(`${content}\n`, 'latin1');
  }

  write(path: string, data: Buffer): void {
    const real = this.real(path);
    if (real === '/dev/null') return;
    this.need(posix.dirname(real));
    if (!this.permits(real, 'w')) throw new FileError(DENIED);
    const file = this.tree.files.get(real);
    if (!file) this.store.put(real, data);
    else if (data.length > 0) file.write?.(data.toString('latin1').replace(/\n$/, ''));
  }

  list(directory: string): string[] {
    this.need(directory);
    const real = this.real(directory);
    if (this.closed(real)) throw new FileError(DENIED);
    const stored = this.store.kind(real) === 'directory' ? this.store.list(real) : [];
    return [...new Set([...(this.tree.directories.get(real) ?? []), ...stored])].sort();
  }

  makeDirectory(path: string): void {
    if (!this.permits(path, 'w')) throw new FileError(DENIED);
    this.store.makeDirectory(this.real(path));
  }

  remove(path: string): void {
    this.need(path);
    const real = this.real(path);
    if (!this.store.kind(real) || !this.permits(posix.dirname(real), 'w')) throw new FileError(DENIED);
    this.store.remove(real);
  }

  private closed(real: string): boolean {
    return !this.system.root && PRIVATE.test(real);
  }
}
