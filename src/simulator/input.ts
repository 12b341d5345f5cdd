/**
 * A command's standard input, or a user's keys. Like all text on a device it is a byte string (latin1, a character
 * a byte), so that binary data passes through pipes unharmed.
 */
export class Input {
  private buffered = '';
  private ended = false;
  private afterReturn = false;
  private wake?: () => void;

  /** With `echo`, lines are read as a terminal reads them: echoed, editable, and ended by CR, LF or both. */
  constructor(private readonly echo?: (text: string) => void) {}

  static of(text: string): Input {
    const input = new Input();
    input.push(text);
    input.end();
    return input;
  }

  push(text: string): void {
    this.buffered += text;
    this.wake?.();
  }

  end(): void {
    this.ended = true;
    this.wake?.();
  }

  /** Whatever has arrived, up to `limit` bytes and not echoed; undefined at the end. */
  async read(limit = Number.POSITIVE_INFINITY): Promise<string | undefined> {
    for (;;) {
      if (this.afterReturn && this.buffered) {
        this.buffered = this.buffered.replace(/^[\n\0]/, '');
        this.afterReturn = false;
      }
      if (this.buffered) break;
      if (this.ended) return undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    const text = this.buffered.slice(0, limit);
    this.buffered = this.buffered.slice(text.length);
    return text;
  }

  async readAll(): Promise<string> {
    let all = '';
    for (let text = await this.read(); text !== undefined; text = await this.read()) all += text;
    return all;
  }

  async readLine(): Promise<string | undefined> {
    let line = '';
    for (let text = await this.read(); text !== undefined; text = await this.read()) {
      const end = text.search(this.echo ? /[\r\n]/ : /\n/);
      const typed = end < 0 ? text : text.slice(0, end);
      line = this.echo ? edit(line, typed) : line + typed;
      this.echo?.(typed.replaceAll('\x7f', '\b \b') + (end < 0 ? '' : '\n'));
      if (end < 0) continue;
      this.buffered = text.slice(end + 1) + this.buffered;
      this.afterReturn = text[end] === '\r';
      return line;
    }
    return line || undefined;
  }
}

function edit(line: string, keys: string): string {
  return [...keys].reduce((text, key) => (key === '\x7f' || key === '\b' ? text.slice(0, -1) : text + key), line);
}

export const toBytes = (text: string): string => Buffer.from(text).toString('latin1');
export const fromBytes = (bytes: string): string => Buffer.from(bytes, 'latin1').toString();
