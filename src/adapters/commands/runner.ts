import type { HeldLease, Progress } from '../../model/devices';
import { DeviceError, isSilence } from '../../model/errors';
import { type BatchResult, runBatch } from '../ssh/batch';
import { commandText } from '../ssh/errors';
import { whileHeld } from '../ssh/record-file';
import type { CommandResult, Session } from '../ssh/session';
import { obstacleIn, refusal } from './failures';
import { poolLock, withoutLockWarning } from './pool-lock';

export interface ChangeOptions {
  readonly unverified?: boolean;
  /** Answers to the command's questions. */
  readonly input?: string;
  /** It may take as long as a restart. */
  readonly slow?: boolean;
  /** The machine goes down under the command, so no reply is the expected reply. */
  readonly reboots?: boolean;
  /** Tells a status other than zero that is no failure. */
  readonly harmless?: (status: number, output: string) => boolean;
}

/** Carries commands to where they run. What builds commands and parses answers does not know how they get there. */
export interface Runner {
  /** For messages. */
  readonly address: string;
  /** What is sent for a command, as a plan shows it. */
  shown(command: string): string;
  /** One result for each command. */
  read(commands: readonly string[], options?: Pick<ChangeOptions, 'slow'>): Promise<BatchResult[]>;
  /** Sends the command once, and throws unless it succeeded. Gives what it printed. */
  change(command: string, options: ChangeOptions): Promise<string>;
  upload(file: string | Buffer, path: string, progress: Progress): Promise<void>;
}

/** Headings, states and numbers are known in English only. */
const ENGLISH = 'export LC_ALL=en_US LANG=en_US';
/** What comes before it is from the login's profile, and not from the command. */
const MARK = 'LPFchange';

const LOST = 'LPFlost';

/** Goes before a change. In the same shell, no delay of ours can come between the check and the command. */
const fence = (lease: HeldLease): string => whileHeld(lease, 'true', `echo ${LOST}; exit 1`);

function refuseIfLost({ address }: Session, { stdout }: CommandResult): void {
  if (!stdout.endsWith(`${LOST}\n`) || stdout.includes(MARK)) return;
  throw new DeviceError('access', `This run no longer has the lease on ${address}, so the command was not run.`);
}

async function sendChange(
  session: Session,
  command: string,
  options: ChangeOptions,
  lease?: HeldLease,
): Promise<string> {
  const { input, slow, reboots, harmless } = options;
  const timeoutSeconds = slow || reboots ? session.timeouts.restart_seconds : undefined;
  let result: CommandResult;
  try {
    result = await session.exec(command, {
      preamble: [ENGLISH, ...(lease ? [fence(lease)] : []), `echo ${MARK}`].join('; '),
      changes: true,
      input,
      timeoutSeconds,
    });
  } catch (error) {
    if (reboots && isSilence(error) && error.kind === 'lost-reply') return '';
    throw error;
  }
  refuseIfLost(session, result);
  const { status } = result;
  if (status === undefined) {
    if (reboots) return '';
    throw new DeviceError('lost-reply', `${session.address} did not say how ${commandText(command)} ended.`);
  }
  const output = `${result.stdout.replace(new RegExp(`^.*?${MARK}\n`, 's'), '').trimEnd()}\n${result.stderr}`;
  if (status !== 0 && !harmless?.(status, output)) throw refusal(session.address, command, output);
  return output;
}

/** Runs commands in the login shell of an SSH session. With `lease`, changes are made only while it holds. */
export function shellRunner(session: Session, lease?: HeldLease): Runner {
  return {
    address: session.address,
    shown: (command) => command,
    read: (commands, { slow } = {}) =>
      runBatch(session, commands, {
        preamble: ENGLISH,
        stall: poolLock(session.address),
        ...(slow && { timeoutSeconds: session.timeouts.restart_seconds }),
      })
        .then((results) => results.map((result) => ({ ...result, output: withoutLockWarning(result.output) })))
        .catch((error: unknown) => {
          // With an expired password the shell never starts, so the batch has no answers at all.
          const unanswered = error instanceof DeviceError && error.kind === 'not-understood';
          throw (unanswered && obstacleIn(session.address, error.message)) || error;
        }),
    change: (command, options) => sendChange(session, command, options, lease),
    async upload(file: string | Buffer, path: string, progress: Progress): Promise<void> {
      if (lease) refuseIfLost(session, await session.exec(fence(lease)));
      await session.upload(file, path, progress);
    },
  };
}
