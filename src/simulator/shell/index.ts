import type { Session, Streams } from '../session';
import type { Host } from './host';
import { complain, execute, runScript } from './interpreter';
import { parse } from './parser';
import { Jump, Shell } from './shell';
import { ShellError } from './syntax';

/** Runs one command line on a host or, given none, a login shell. */
export async function serveShell(
  host: Host,
  command: string | undefined,
  streams: Streams,
  session: Session,
): Promise<number> {
  const shell = new Shell(host, session);
  if (command !== undefined) return runScript(command, shell, streams);
  let typed = '';
  for (;;) {
    if (session.terminal) streams.out(typed ? '> ' : host.prompt);
    const line = await streams.stdin.readLine();
    if (line === undefined) return shell.status;
    if (!typed) session.nextExec();
    typed += `${line}\n`;
    try {
      await execute(parse(typed), shell, streams);
    } catch (error) {
      if (error instanceof Jump) return error.status;
      if (!(error instanceof ShellError)) throw error;
      if (error.incomplete) continue;
      shell.status = await complain(typed.trim(), error.message, 2, shell, streams);
    }
    typed = '';
  }
}
