import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import picocolors from 'picocolors';
import { UserError } from '../model/errors';
import { type Colors, plain } from '../reports/terminal';
import { fileFault } from './input/files';

export function colorsOf(stream: NodeJS.WriteStream): Colors {
  return picocolors.createColors(Boolean(stream.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}

/** A result. It ends with a line break. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** One line of progress or advice. */
export function tell(line: string): void {
  process.stderr.write(`${plain(line)}\n`);
}

export function writeOutputFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${fileFault(error)}.`);
  }
}

let lostOutput: Error | undefined;

/** A reader that goes away, such as `head`, must not stop an apply halfway. */
export function tolerateClosedPipes(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') lostOutput = error;
  });
}

export async function flush(): Promise<void> {
  const drained = (stream: NodeJS.WriteStream): Promise<unknown> => new Promise((done) => stream.write('', done));
  await drained(process.stdout);
  await new Promise(setImmediate);
  if (lostOutput) {
    tell(`Error: Cannot write the result: ${fileFault(lostOutput)}.`);
    process.exitCode = 1;
  }
  await drained(process.stderr);
}
