import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { Console } from '../../../model/devices';

/** Ctrl-], as in telnet. Neither device gives it a meaning of its own. */
const ESCAPE = 0x1d;
export const ESCAPE_KEY = 'Ctrl-]';

const HANG_UP_MS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** What a full-screen program at the far end may leave on: colours, a hidden cursor, the keypad's other mode. */
const RESET_DISPLAY = '\x1b[0m\x1b[?25h\x1b[?1l\x1b>';

export interface Terminal {
  readonly input: Readable & { isTTY?: boolean; setRawMode?(raw: boolean): unknown };
  readonly output: Writable & { isTTY?: boolean };
}

export type Ending =
  | { readonly by: 'user' | 'device' }
  | { readonly by: 'signal'; readonly exitCode: number }
  | { readonly by: 'error'; readonly error: Error };

/** Lets the last keys go out and their echo come back, and the device free the console for its next user. */
async function hangUp(line: Console): Promise<void> {
  if (line.writable) line.end();
  await finished(line, { writable: false, signal: AbortSignal.timeout(HANG_UP_MS) }).catch(() => {});
  line.destroy();
}

/** Joins the terminal to a console until either side leaves. The terminal is put back however that happens. */
export async function attach(line: Console, { input, output }: Terminal): Promise<Ending> {
  const undo: (() => void)[] = [];
  const listen = <T>(source: NodeJS.EventEmitter, event: string, listener: (value: T) => void): void => {
    source.on(event, listener);
    undo.push(() => source.off(event, listener));
  };
  const restore = (): void => {
    // A terminal that has hung up refuses this with an error event, which is still listened for.
    if (input.isTTY) input.setRawMode?.(false);
    if (output.isTTY) output.write(RESET_DISPLAY);
  };

  try {
    const ending = await new Promise<Ending>((resolve) => {
      const fail = (error: Error): void => resolve({ by: 'error', error });
      for (const stream of [line, input, output]) stream.on('error', fail);
      for (const signal of SIGNALS) {
        listen(process, signal, () => resolve({ by: 'signal', exitCode: 128 + constants.signals[signal] }));
      }
      listen(process, 'exit', restore);
      for (const event of ['end', 'close']) listen(line, event, () => resolve({ by: 'device' }));
      if (input.isTTY) input.setRawMode?.(true);
      line.pipe(output, { end: false });
      listen(input, 'end', () => resolve({ by: 'user' }));
      listen(input, 'data', (keys: Buffer) => {
        const end = keys.indexOf(ESCAPE);
        if (end !== 0 && line.writable) line.write(end < 0 ? keys : keys.subarray(0, end));
        if (end >= 0) resolve({ by: 'user' });
      });
    });
    input.pause();
    await hangUp(line);
    return ending;
  } finally {
    for (const step of undo) step();
    restore();
  }
}
