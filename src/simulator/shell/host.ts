import type { FileSystem } from '../files';
import type { Session, Streams } from '../session';

/** One run of a program. All text is a byte string: see `Input`. */
export interface Call extends Streams {
  name: string;
  args: string[];
  session: Session;
  files: FileSystem;
  variables: ReadonlyMap<string, string>;
  /** Makes a path absolute. */
  resolve(path: string): string;
  /** Runs a command with this call's streams, perhaps on another host: what `sudo` and `env` need. */
  spawn(argv: string[], host?: Host): Promise<number>;
}

/** Returns its exit status, or nothing for 0. Throws `Refusal` to print an error and be counted as rejected. */
export type Program = (call: Call) => number | void | Promise<number | undefined> | Promise<void>;

export interface Command {
  run: Program;
  /** Whether these arguments change the device. Default: no. */
  changes?: boolean | ((args: string[]) => boolean);
  /** Keeps it out of the log, free of latency and faults, as the shell's own filters are. */
  unlogged?: boolean;
  /** What `command -v` prints. Default: under `/usr/bin`. */
  path?: string;
}

/** The system that a shell runs on, as one user sees it. */
export interface Host {
  /** Starts the shell's own messages: `rksh`, `sh`. */
  shell: string;
  /** No `cd`, no output to files, no `/` in a command's name, no setting of PATH, SHELL or ENV. */
  restricted: boolean;
  prompt: string;
  /** The starting variables. `HOME` is also the working directory. */
  variables: Record<string, string>;
  files: FileSystem;
  /** Looks a command up by the name typed, which may be a path. Asked after the builtins and before the filters. */
  find(name: string): Command | undefined;
}
