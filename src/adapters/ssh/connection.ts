import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { Client } from 'ssh2';

/** An SSH client and the stream under it, whose end is reported once, however it comes about. */
export class Connection {
  readonly client = new Client();
  /** False from the first sign that the connection is going. */
  usable = true;
  private cause?: Error;
  private gone = false;
  private readonly listeners = new Set<(cause: Error) => void>();

  constructor(private readonly stream: Duplex) {
    // What arrived with the goodbye is delivered first.
    const leaving = (cause?: Error): void => {
      this.usable = false;
      this.cause ??= cause;
      setImmediate(() => this.destroy());
    };
    this.client.on('error', (error) => {
      // After trouble with the agent, the login goes on with its next method.
      if (error.level !== 'agent') leaving(error);
    });
    this.client.on('end', () => leaving());
    this.client.on('close', () => this.destroy());
  }

  /** Returns a function that stops listening. */
  onLoss(listener: (cause: Error) => void): () => void {
    this.listeners.add(listener);
    if (this.gone) queueMicrotask(() => this.report());
    return () => this.listeners.delete(listener);
  }

  /** Says goodbye, and does not wait for a device that may never answer. */
  close(): void {
    if (this.usable) this.client.end();
    this.destroy();
  }

  destroy(): void {
    if (this.gone) return;
    this.gone = true;
    this.usable = false;
    this.stream.destroy();
    // A channel through a jump host closes only when that host agrees, and the client must know now.
    if (!(this.stream instanceof Socket)) this.stream.emit('close');
    this.report();
  }

  private report(): void {
    const listeners = [...this.listeners];
    this.listeners.clear();
    for (const listener of listeners) listener(this.cause ?? new Error('the connection was closed'));
  }
}
