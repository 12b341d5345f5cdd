import type { Writable } from 'node:stream';
import type { ServerChannel } from 'ssh2';

/** What a channel writes, gathered so that a batch of commands costs one packet and not one a line. */
export class Output {
  private gathered = '';
  private muted = false;
  private sent = Promise.resolve();

  constructor(
    private readonly channel: ServerChannel,
    private readonly terminal: boolean,
  ) {}

  readonly out = (text: string): void => {
    if (this.muted || !text) return;
    if (!this.gathered) process.nextTick(this.flush);
    this.gathered += this.terminal ? text.replaceAll('\n', '\r\n') : text;
  };

  /** On a terminal, errors land among the data. */
  readonly err = (text: string): void => {
    if (this.terminal) this.out(text);
    else if (!this.muted) {
      this.flush();
      this.send(this.channel.stderr, text);
    }
  };

  /** Resolves when everything so far has been sent. */
  readonly flush = (): Promise<void> => {
    if (this.gathered) this.send(this.channel, this.gathered);
    this.gathered = '';
    return this.sent;
  };

  mute(): () => void {
    this.muted = true;
    return () => {
      this.muted = false;
    };
  }

  /** One write at a time: ssh2 loses data when both streams wait for the client's window. */
  private send(stream: Writable, text: string): void {
    const write = (done: () => void): void => {
      // ssh2 keeps the tail of the last write that had to wait, and would send it again in place of standard error.
      Object.assign(this.channel, { _chunk: undefined, _chunkcb: undefined });
      if (this.channel.writable) stream.write(Buffer.from(text, 'latin1'), () => done());
      else done();
    };
    this.sent = this.sent.then(() => new Promise(write));
  }
}
