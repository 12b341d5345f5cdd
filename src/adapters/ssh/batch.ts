import { randomBytes } from 'node:crypto';
import { notUnderstood } from './errors';
import type { CommandOptions, Session } from './session';

export interface BatchResult {
  /** Standard output and standard error together, exactly as the command wrote them. */
  readonly output: string;
  readonly status: number;
}

/**
 * Runs many reads in one round trip. It needs only `echo` and `2>&1`, which a restricted ksh allows.
 * Of a pipeline or a list, only the last command's errors are kept, unless it is written as `{ a | b; }`.
 */
export async function runBatch(
  session: Session,
  commands: readonly string[],
  options?: CommandOptions,
): Promise<BatchResult[]> {
  if (commands.length === 0) return [];
  const mark = `LPF${randomBytes(6).toString('hex')}`;
  const line = commands.map((command) => `echo ${mark}; ${command} 2>&1; echo "${mark} $?"`).join('; ');
  const { stdout, stderr } = await session.exec(line, options);

  // A banner, then for each command its output and its status.
  const [banner = '', ...parts] = stdout.split(mark);
  const results = commands.map((command, index) => {
    const output = parts[2 * index];
    const status = /^ (\d{1,3})\n$/.exec(parts[2 * index + 1] ?? '');
    // A logout script may print after the last status.
    const last = index === commands.length - 1 ? /^ (\d{1,3})\n/.exec(parts[2 * index + 1] ?? '') : null;
    const digits = (status ?? last)?.[1];
    if (!output?.startsWith('\n') || digits === undefined) {
      throw notUnderstood(session.address, command, `${output ?? banner}\n${stderr}`);
    }
    return { output: output.slice(1), status: Number(digits) };
  });
  if (parts.length !== 2 * commands.length) throw notUnderstood(session.address, commands.join('; '), stdout);
  return results;
}
