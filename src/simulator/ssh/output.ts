import type { ServerChannel } from 'ssh2';

/** What a channel writes, gathered so that a batch of commands costs one packet and not one a line. */
export class Output {
  private gathered = '';
  private muted = false;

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
    else if (!this.muted && this.channel.writable) {
      this.flush();
      this.channel.stderr.write(Buffer.from(text, 'latin1'));
    }
  };

  readonly flush = (): void => {
    if (this.gathered && this.channel.writable) this.channel.write(Buffer.from(this.gathered, 'latin1'));
    this.gathered = '';
  };

  mute(): () => void {
    this.muted = true;
    return () => {
      this.muted = false;
    };
  }
}
