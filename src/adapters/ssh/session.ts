import type { Duplex } from 'node:stream';
import type { Progress } from '../../model/devices';
import type { Timeouts } from '../../model/spec/connection';

/** Words by which a command says that it will wait with no limit. */
export interface Stall {
  readonly pattern: RegExp;
  /** How much longer it is waited for. Then its connection is closed. */
  readonly seconds: number;
  error(found: RegExpExecArray): Error;
}

export interface CommandOptions {
  readonly stall?: Stall;
  /** The command changes the device, so it goes to the audit log. */
  readonly changes?: boolean;
  /** Written to the command's input, which is then closed. Without it the input is closed at once. */
  readonly input?: string;
  /** The command goes to `sh` as its input, where no server limits its length. It then has no `input` of its own. */
  readonly asScript?: boolean;
  /** Shell commands that go before it and only prepare the shell. Records and messages leave them out. */
  readonly preamble?: string;
  /** Default: the connection's `command_seconds`. */
  readonly timeoutSeconds?: number;
  /** A read that a working device answers at once. Straight after a time-out it is given less time, as a test of life. */
  readonly quick?: boolean;
}

export interface CommandResult {
  /** Decoded, with LF line ends. */
  readonly stdout: string;
  readonly stderr: string;
  /** Absent when the device closed the channel and sent none. */
  readonly status?: number;
}

/** One device's connection. It opens on first use and again after a loss, and runs one command at a time. */
export interface Session {
  /** `host:port`, for messages. */
  readonly address: string;
  readonly user: string;
  readonly timeouts: Timeouts;
  /** Never sends a command twice. A non-zero status is a result; no answer is a `DeviceError`. */
  exec(command: string, options?: CommandOptions): Promise<CommandResult>;
  /** Runs a script beside the command in hand, if there is a connection and the device gives a second channel. */
  aside(script: string, asScript?: boolean): void;
  /** Copies a local file to the device, or bytes that must not touch a local disk. */
  upload(file: string | Buffer, path: string, progress: Progress): Promise<void>;
  /** Opens a terminal that runs `command`, or the login shell. */
  terminal(command?: string): Promise<Duplex>;
  /** Removes secrets from a device's words that are kept as data. Errors need no such care. */
  scrub(text: string): string;
  close(): Promise<void>;
}

/** One finished command, with secrets removed, for the audit log and for transcripts. */
export interface CommandRecord {
  readonly address: string;
  readonly user: string;
  readonly command: string;
  readonly changes: boolean;
  readonly result?: CommandResult;
  readonly error?: string;
}
