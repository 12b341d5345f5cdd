import type { Console } from '../../model/devices';
import { change, line } from '../commands/device-call';
import { shellRunner } from '../commands/runner';
import type { Session } from '../ssh/session';

/** mkvt is the terminal's only command, so no key can reach a VIOS prompt after it ends. */
export async function openConsole(session: Session, partitionId: number, force: boolean): Promise<Console> {
  // There may be no terminal to close. If one stays open, mkvt says so.
  if (force) await change(['rmvt', '-id', partitionId], { harmless: () => true }).run(shellRunner(session), () => {});
  return session.terminal(line(['mkvt', '-id', partitionId]));
}
