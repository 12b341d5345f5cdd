import type { FileStore } from './files';
import type { Input } from './input';

export interface Streams {
  stdin: Input;
  out(text: string): void;
  err(text: string): void;
}

/** One exec, shell or SFTP channel of a client that has logged in. */
export interface Session {
  user: string;
  terminal: boolean;
  /** Runs a device command: logs it, waits out the latency and applies any fault. Undefined if it was ignored. */
  dispatch<T>(command: string, changes: boolean, run: () => T | Promise<T>): Promise<T | undefined>;
  /** Marks the start of a line typed into a shell channel, which the log counts as an exec. */
  nextExec(): void;
  /** Never resolves: throws `Disconnected` when the channel closes. For a command that does not come back. */
  untilClosed(): Promise<never>;
  /** Whether what runs in this channel has been ended, by its closing or by the device going down. */
  hungUp?(): boolean;
  /** Told when a tool reaches for a file of the user's own. */
  usesHome?(): void;
}

/** What answers on a port. */
export interface Device {
  /** False while it is off or booting. */
  answers(): boolean;
  /** True when it echoes keys and ends lines with CRLF even with no terminal. */
  alwaysTerminal?: boolean;
  /** Runs one command line, or with none talks to the user until they leave. Returns the exit status. */
  serve(command: string | undefined, streams: Streams, session: Session): Promise<number>;
  /** Where SFTP reads and writes, if the device has it. */
  storage?(user: string): { files: FileStore; home: string };
}

export type LoginMethod = 'password' | 'keyboard-interactive' | 'publickey';

/** Who may log in to a device, and how. */
export interface Login {
  /** By user name. */
  passwords: Record<string, string>;
  /** Lines as in `authorized_keys`; they admit any of the users. */
  publicKeys: string[];
  methods: LoginMethod[];
  /** Wrong passwords since the last good login. */
  failures: number;
  /** That many failures lock every account, until `failures` is set back. */
  lockAfter?: number;
}

/** A listening port, as tests and the machine behind it see it. */
export interface Port {
  number: number;
  /** Connections accepted so far. */
  connections: number;
  /** Connections open now. */
  open(): number;
  answers(): boolean;
  /** Cuts every open connection. */
  drop(): void;
}
