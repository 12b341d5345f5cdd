import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import type { Console } from '../../../model/devices';

/** Ctrl-], as in telnet. Neither device gives it a meaning of its own. */
const ESCAPE = 0x1d;
export const ESCAPE_KEY = 'Ctrl-]';

const CLEAR_SCREEN = '\x1b[2J';
const HANG_UP_MS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** What a full-screen program at the far end may leave on: colours, a hidden cursor, the keypad's other mode. */
const RESET_DISPLAY = '\x1b[0m\x1b[?25h\x1b[?1l\x1b>';

interface Terminal {
  readonly input: Readable & { isTTY?: boolean; setRawMode?(raw: boolean): unknown };
  readonly output: Writable & { isTTY?: boolean };
}

type Ending =
  /** `refusal`: the device's terminal command failed, and has printed why. */
  | { readonly by: 'user' | 'device' | 'refusal' }
  | { readonly by: 'signal'; readonly exitCode: number }
  | { readonly by: 'error'; readonly error: Error };

/** Serial over LAN opens by clearing the screen, which would wipe the line that states the escape key. */
function skipClearScreen(line: Console): void {
  const opening: Buffer | null = line.read();
  if (opening) line.unshift(Buffer.from(opening.toString('latin1').replace(CLEAR_SCREEN, ''), 'latin1'));
}

/** Lets the last keys go out and their echo come back, and the device free the console for its next user. */
async function hangUp(line: Console, closed: Promise<unknown>): Promise<unknown> {
  if (line.writable) line.end();
  const status = await Promise.race([closed, setTimeout(HANG_UP_MS)]);
  line.destroy();
  return status;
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

  // An SSH channel closes with its command's exit status.
  const closed = new Promise((resolve) => line.once('close', resolve));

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
      skipClearScreen(line);
      line.pipe(output, { end: false });
      listen(input, 'end', () => resolve({ by: 'user' }));
      listen(input, 'data', (keys: Buffer) => {
        const end = keys.indexOf(ESCAPE);
        if (end !== 0 && line.writable) line.write(end < 0 ? keys : keys.subarray(0, end));
        if (end >= 0) resolve({ by: 'user' });
      });
    });
    input.pause();
    const status = await hangUp(line, closed);
    const refused = typeof status === 'number' && status !== 0 && ending.by === 'device';
    return refused ? { by: 'refusal' } : ending;
  } finally {
    for (const step of undo) step();
    restore();
  }
}
