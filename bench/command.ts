import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';

export const DIST = join(__dirname, '../dist');

/** Milliseconds since 1970, which the lab's process shares. */
const now = (): number => performance.timeOrigin + performance.now();

export interface Ran {
  readonly stdout: string;
  readonly startedAt: number;
  /** When it first wrote to stdout. */
  readonly printedAt: number;
  readonly endedAt: number;
  readonly seconds: number;
  readonly peakMb: number;
}

/** Runs the built command. A run that ends with another exit code measures nothing, so it is an error. */
export async function lparform(args: readonly string[], expectedCode = 0): Promise<Ran> {
  const line = ['--require', join(__dirname, 'peak-memory.cjs'), join(DIST, 'lparform.js'), ...args];
  const startedAt = now();
  const child = spawn(process.execPath, line, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  let printedAt = Number.NaN;
  child.stdout?.once('readable', () => {
    printedAt = now();
  });
  const closed = once(child, 'close');
  const [stdout = '', stderr, peakKb] = await Promise.all(child.stdio.slice(1).map((pipe) => text(pipe as Readable)));
  const [code] = await closed;
  const endedAt = now();
  if (code !== expectedCode) throw new Error(`lparform ${args[0]} exited with ${code}:\n${stderr}${stdout}`);
  const seconds = (endedAt - startedAt) / 1000;
  return { stdout, startedAt, printedAt, endedAt, seconds, peakMb: Number(peakKb) / 1024 };
}
