import { appendFileSync, closeSync, fstatSync, openSync, readSync, statSync, writeSync } from 'node:fs';
import { DeviceError } from '../../model/errors';
import { fileProblem } from './local-files';

export interface AuditOutcome {
  /** `unknown` stays when the process was killed while the command ran. */
  readonly outcome: 'unknown' | 'answered' | 'failed' | 'lost-reply' | 'not-sent';
  readonly status?: number;
}

const OUTCOME_WIDTH = 44;

/** The end of a line, always of one length. */
const ending = (outcome: AuditOutcome): string => `${JSON.stringify(outcome).slice(1).padEnd(OUTCOME_WIDTH)}\n`;

function overwrite(file: string, from: number, line: Buffer, replacement: Buffer): void {
  const descriptor = openSync(file, 'r+');
  try {
    // Another process may have appended between our look at the size and our line.
    const tail = Buffer.alloc(Math.max(0, fstatSync(descriptor).size - from));
    readSync(descriptor, tail, 0, tail.length, from);
    const at = tail.indexOf(line);
    if (at >= 0) writeSync(descriptor, replacement, 0, replacement.length, from + at);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Writes a command's line before the command is sent, so that no change goes unrecorded, whatever happens next.
 * The function it returns fills in the outcome.
 */
export function audit(
  file: string,
  entry: { address: string; user: string; command: string },
): (outcome: AuditOutcome) => void {
  const start = `${JSON.stringify({ time: new Date().toISOString(), ...entry }).slice(0, -1)},`;
  const line = Buffer.from(start + ending({ outcome: 'unknown' }));
  let size: number | undefined;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    size = !stats || stats.isFile() ? (stats?.size ?? 0) : undefined;
    appendFileSync(file, line, { mode: 0o600 });
  } catch (error) {
    throw new DeviceError(
      'access',
      `audit_log: cannot write ${file}: ${fileProblem(error)}. The change was not sent. Name a file that can be written.`,
    );
  }
  return (outcome) => {
    try {
      if (size !== undefined) overwrite(file, size, line, Buffer.from(start + ending(outcome)));
    } catch {
      // In a log that is append-only or was rotated away, the line stays true as it is.
    }
  };
}
