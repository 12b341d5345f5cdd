import type { Progress } from '../../model/devices';
import type { Session } from '../ssh/session';
import { type Line, run } from './shell';

/** One operation: what it sends, and how to send it and judge the answer. */
export interface Change {
  readonly lines: readonly Line[];
  /** Said before the commands, for work that is no command. */
  readonly preface?: string;
  readonly unverified?: boolean;
  execute(session: Session, progress: Progress): Promise<void>;
}

/** For a command that says nothing when it works. Several of these tools complain and still exit 0. */
export function silentChange(line: Line): Change {
  return {
    lines: [line],
    async execute(session: Session): Promise<void> {
      const { status, output, failure } = await run(session, line, { changes: true });
      if (status !== 0 || output !== '') throw failure();
    },
  };
}
