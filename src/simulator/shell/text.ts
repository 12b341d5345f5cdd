import { FileError } from '../files';
import type { Call } from './host';

export const splitLines = (text: string): string[] => (text ? text.replace(/\n$/, '').split('\n') : []);
export const joinLines = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

/** Hands over each named file, or standard input when none is named. Returns 1 if any could not be read. */
export async function eachInput(
  call: Call,
  names: string[],
  use: (text: string, name: string) => void,
): Promise<number> {
  let status = 0;
  for (const name of names.length > 0 ? names : ['-']) {
    try {
      if (name === '-') use(await call.stdin.readAll(), name);
      else use(name === '/dev/null' ? '' : call.files.read(call.resolve(name)).toString('latin1'), name);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      call.err(`${call.name}: ${name}: ${error.message}\n`);
      status = 1;
    }
  }
  return status;
}

export function mapLines(call: Call, names: string[], change: (lines: string[]) => string[]): Promise<number> {
  return eachInput(call, names, (text) => call.out(joinLines(change(splitLines(text)))));
}
