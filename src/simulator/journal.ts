import { closeSync, openSync, writeSync } from 'node:fs';
import type { Clock } from './clock';
import { fromBytes } from './input';
import { Disconnected, Refusal } from './refusal';

/** A line of `commands.log`, and in memory a little more. */
export interface LoggedCommand {
  port: number;
  /** Counted from 1 on each port. */
  connection: number;
  /** Counted from 1 on each connection. In a shell channel, each line typed is one. */
  exec: number;
  command: string;
  changes: boolean;
  /** When it arrived, by `performance.now()`. */
  at: number;
  /** The device's words, if it refused. An injected failure is no refusal. */
  refusal?: string;
  fault?: Fault;
}

/** Strikes once, at the first command that meets every condition given. */
export interface Fault {
  /** `fail` reports an error, `hang` never answers, `drop` cuts the connection, `ignore` succeeds and does nothing. */
  kind: 'fail' | 'hang' | 'drop' | 'ignore';
  /** Whether the command has taken effect by then. Default: `before`. A `drop` can come `during` one, which runs. */
  when?: 'before' | 'after' | 'during';
  /** A pattern, or text that the command holds. */
  command?: RegExp | string;
  /** The n-th changing command from now (of those that meet the other conditions), counted from 1. */
  change?: number;
  port?: number;
  /** What a `fail` prints. */
  message?: string;
  /** Set by the lab to the command that was struck. */
  fired?: string;
}

/** The channel that a command came by. */
export interface Origin {
  port: number;
  connection: number;
  exec: number;
  alive(): boolean;
  /** Discards whatever the command writes, until the returned function is called. */
  mute(): () => void;
  drop(): void;
  untilClosed(): Promise<never>;
}

/** Every device command passes through here, to be logged, delayed and perhaps sabotaged. */
export class Journal {
  readonly commands: LoggedCommand[] = [];
  readonly rejected: LoggedCommand[] = [];
  readonly watchers = new Set<(command: LoggedCommand) => void>();
  readonly interceptors = new Set<(command: LoggedCommand) => unknown>();
  /** Each armed fault, with the number of changing commands that it has seen. */
  readonly faults = new Map<Fault, number>();
  private readonly file: number;
  private closed = false;

  constructor(
    path: string,
    private readonly clock: Clock,
    private readonly latencyMs: () => number,
    readonly outlivesConnection: () => boolean = () => false,
  ) {
    closeSync(openSync(path, 'w'));
    this.file = openSync(path, 'a');
  }

  async dispatch<T>(
    origin: Origin,
    command: string,
    changes: boolean,
    run: () => T | Promise<T>,
  ): Promise<T | undefined> {
    if (this.closed || !(origin.alive() || this.outlivesConnection())) throw new Disconnected();
    const entry = this.record(origin, fromBytes(command), changes);
    await this.delay();
    for (const interceptor of [...this.interceptors]) await interceptor(entry);
    const fault = entry.fault;
    if (!fault) return this.attempt(entry, run);
    if (fault.kind === 'ignore') return undefined;
    if (fault.kind === 'drop' && fault.when === 'during') {
      origin.drop();
      await origin.untilClosed().catch(() => {});
      return this.attempt(entry, run);
    }
    if (fault.when === 'after') {
      const unmute = origin.mute();
      await this.attempt(entry, run).catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
      });
      unmute();
    }
    if (fault.kind === 'fail') throw new Refusal(fault.message ?? 'The command did not complete.', 4);
    if (fault.kind === 'drop') origin.drop();
    return origin.untilClosed();
  }

  async delay(): Promise<void> {
    const latencyMs = this.latencyMs();
    if (latencyMs > 0) await this.clock.sleep(latencyMs);
  }

  close(): void {
    if (!this.closed) closeSync(this.file);
    this.closed = true;
  }

  private record({ port, connection, exec }: Origin, command: string, changes: boolean): LoggedCommand {
    const line = { port, connection, exec, command, changes };
    writeSync(this.file, `${JSON.stringify(line)}\n`);
    const entry: LoggedCommand = { ...line, at: performance.now() };
    this.commands.push(entry);
    this.strike(entry);
    for (const watcher of this.watchers) watcher(entry);
    return entry;
  }

  private strike(entry: LoggedCommand): void {
    for (const [fault, seen] of this.faults) {
      if (!concerns(fault, entry)) continue;
      this.faults.set(fault, seen + 1);
      if (entry.fault || seen + 1 < (fault.change ?? 1)) continue;
      this.faults.delete(fault);
      fault.fired = entry.command;
      entry.fault = fault;
    }
  }

  private async attempt<T>(entry: LoggedCommand, run: () => T | Promise<T>): Promise<T> {
    try {
      return await run();
    } catch (error) {
      if (error instanceof Refusal) {
        entry.refusal = error.message;
        this.rejected.push(entry);
      }
      throw error;
    }
  }
}

function concerns({ port, change, command }: Fault, entry: LoggedCommand): boolean {
  if (port !== undefined && port !== entry.port) return false;
  if (change !== undefined && !entry.changes) return false;
  if (typeof command === 'string') return entry.command.includes(command);
  return !command || entry.command.search(command) >= 0;
}
