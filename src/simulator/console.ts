import type { Console } from './machine/state';
import type { Streams } from './session';

/** Connects a client to a serial line, which echoes, until it types `leave`, goes away or is dropped. */
export async function holdConsole(line: Console, { stdin, out }: Streams, leave: RegExp): Promise<void> {
  let drop = (): void => {};
  const dropped = new Promise<undefined>((resolve) => {
    drop = () => resolve(undefined);
  });
  const holder = { write: out, drop };
  line.holder = holder;
  out(line.greeting);
  for (let recent = '\n'; !leave.test(recent); ) {
    const key = await Promise.race([dropped, stdin.read(1)]);
    if (key === undefined) break;
    recent = recent.slice(-2) + key;
    line.typed += key;
    out(key === '\r' ? '\n' : key.replace('\x1b', ''));
  }
  if (line.holder === holder) line.holder = undefined;
}
