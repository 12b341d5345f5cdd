import type { Duplex } from 'node:stream';
import { DeviceError } from '../../model/errors';
import { addressOf, type ConnectionSpec } from '../../model/spec/connection';
import type { Connection } from './connection';
import type { Keyring } from './credentials';
import { dial } from './dial';
import { excerpt, hung, unreachable } from './errors';
import { NoSession, StaleConnection, TimedOut } from './exchange';
import type { KnownHosts } from './known-hosts';
import type { Account } from './login';

export const credentialsOf = (spec: ConnectionSpec): string => spec.credentials ?? 'default';

interface LinkOptions {
  readonly spec: ConnectionSpec;
  readonly keyring: Keyring;
  readonly knownHosts: KnownHosts;
  readonly account: Account;
  readonly jump?: Link;
}

/** `isSuspect`: the command before this one timed out. */
type Work<T> = (connection: Connection, isSuspect: boolean) => Promise<T>;

/** The way to one device: at most one connection, and a queue of those who want it. */
export class Link {
  readonly address: string;
  private connection?: Connection;
  private dialing?: Promise<Connection>;
  private queue: Promise<unknown> = Promise.resolve();
  /** The latest failure that everyone who was waiting at the time shares. */
  private outage?: { error: DeviceError };
  /** One time-out may be that command's own fault. A second before this time is the device's, and an outage. */
  private suspectUntil = 0;
  private closing = new AbortController();

  constructor(private readonly options: LinkOptions) {
    this.address = addressOf(options.spec);
  }

  /** Runs `work` in its turn. It runs a second time only when it got no channel, and so sent nothing. */
  use<T>(connectSeconds: number, work: Work<T>): Promise<T> {
    const outageBefore = this.outage;
    const { signal } = this.closing;
    return this.inTurn(async () => {
      if (signal.aborted) throw unreachable(this.address, 'the connection was closed');
      if (this.outage && this.outage !== outageBefore) throw this.outage.error;
      const isSuspect = performance.now() < this.suspectUntil;
      let connection: Connection | undefined;
      try {
        const idle = this.connection;
        connection = await this.connect(connectSeconds);
        const result = await work(connection, isSuspect).catch(async (error: unknown) => {
          const mayWorkAnew = error instanceof NoSession || (error instanceof StaleConnection && connection === idle);
          if (!mayWorkAnew || signal.aborted) throw error;
          return work(await this.connect(connectSeconds), isSuspect);
        });
        this.suspectUntil = 0;
        return result;
      } catch (error) {
        const isShared = error instanceof DeviceError && (!connection || error.kind === 'unreachable');
        if (isShared && !signal.aborted) this.outage = { error };
        if (error instanceof TimedOut) {
          if (isSuspect) this.outage = { error: hung(this.address, error.seconds) };
          else this.suspectUntil = performance.now() + error.seconds * 1000;
        }
        throw error;
      }
    });
  }

  /** Out of turn, and with no answer. It must never disturb the command in hand, so it has no clock and no retry. */
  aside(command: string, input: string): void {
    if (!this.connection?.usable) return;
    this.connection.client.exec(command, (error, channel) => {
      if (error) return;
      channel.on('error', () => {}).resume();
      channel.stderr.resume();
      channel.end(input);
    });
  }

  /** Closes the connection once those who wait for it are done. */
  release(): Promise<void> {
    return this.inTurn(async () => this.disconnect());
  }

  /** Closes the connection now, and fails whatever runs or waits. */
  async close(): Promise<void> {
    this.closing.abort();
    this.closing = new AbortController();
    this.disconnect();
    await this.queue;
  }

  /** As a jump host: a stream to another device. Tunnels do not queue, so a dead device delays no other. */
  private async tunnel(target: ConnectionSpec, seconds: number): Promise<Duplex> {
    const connection = await this.connect(seconds);
    return new Promise((resolve, reject) => {
      let isLate = false;
      const fail = (reason: string): void => {
        isLate = true;
        clearTimeout(timer);
        reject(unreachable(addressOf(target), reason));
      };
      const timer = setTimeout(
        () => fail(`timed out, with no answer in ${seconds} s (connect_seconds)`),
        seconds * 1000,
      );
      if (!connection.usable) return fail('the jump host closed the connection');
      connection.client.forwardOut('127.0.0.1', 0, target.host, target.port ?? 22, (error, channel) => {
        if (error) return fail(`the jump host could not connect to it: ${excerpt(error.message, 200)}`);
        clearTimeout(timer);
        if (isLate) channel.destroy();
        else resolve(channel);
      });
    });
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    // Drops the result too, which may be large.
    const forget = (): void => {};
    this.queue = result.then(forget, forget);
    return result;
  }

  private connect(seconds: number): Promise<Connection> {
    if (this.connection?.usable) return Promise.resolve(this.connection);
    this.dialing ??= this.dial(seconds).finally(() => {
      this.dialing = undefined;
    });
    return this.dialing;
  }

  private async dial(seconds: number): Promise<Connection> {
    const { spec, keyring, knownHosts, account, jump } = this.options;
    if (account.refusal) throw account.refusal;
    const identity = keyring.identity(credentialsOf(spec), this.address);
    const tunnel = jump && ((): Promise<Duplex> => jump.tunnel(spec, seconds));
    this.connection = await dial({ spec, identity, account, knownHosts, seconds, tunnel, signal: this.closing.signal });
    return this.connection;
  }

  private disconnect(): void {
    this.connection?.close();
    this.connection = undefined;
  }
}
