import type { Progress } from '../../model/devices';
import { DeviceError, isSilence } from '../../model/errors';
import type { IvmOperation, OperationOf } from '../../model/operations';
import { commandText } from '../ssh/errors';
import { shellLine } from '../ssh/quote';
import type { CommandResult, Session } from '../ssh/session';
import { refusal } from './failures';
import type { Lookup } from './lookup';
import { type Query, runQueries } from './query';

/** One part of an operation. Describing and executing share it, so a plan shows what is sent. */
export interface Step {
  readonly commands: readonly string[];
  readonly unverified?: boolean;
  run(session: Session, progress: Progress): Promise<void>;
}

type Action = IvmOperation['action'];

/** The steps of every operation whose action begins with one of the subjects. */
export type Actions<Subject extends string> = {
  readonly [A in Extract<Action, `${Subject}.${string}`>]: (
    operation: OperationOf<IvmOperation, A>,
    lookup: Lookup,
  ) => Step[];
};

interface ChangeOptions {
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

/** The words of a command. Those that are `false` are left out. */
type Words = readonly (string | number | false)[];

export const line = (words: Words): string => shellLine(words.filter((word) => word !== false).map(String));

async function sendChange(session: Session, command: string, options: ChangeOptions): Promise<void> {
  const { input, slow, reboots, harmless } = options;
  const timeoutSeconds = slow || reboots ? session.timeouts.restart_seconds : undefined;
  let result: CommandResult;
  try {
    result = await session.exec(command, { changes: true, input, timeoutSeconds });
  } catch (error) {
    if (reboots && isSilence(error) && error.kind === 'lost-reply') return;
    throw error;
  }
  const { status } = result;
  if (status === undefined) {
    if (reboots) return;
    throw new DeviceError('lost-reply', `${session.address} did not say how ${commandText(command)} ended.`);
  }
  const output = `${result.stdout.trimEnd()}\n${result.stderr}`;
  if (status !== 0 && !harmless?.(status, output)) throw refusal(session.address, command, output);
}

/** A command that changes the machine. */
export function change(words: Words, options: ChangeOptions = {}): Step {
  const command = line(words);
  return {
    commands: [command],
    unverified: options.unverified,
    run: (session) => sendChange(session, command, options),
  };
}

/** A reading that throws when the operation must not go on. */
export function check(query: Query<void>): Step {
  return {
    commands: query.commands,
    async run(session: Session): Promise<void> {
      await runQueries(session, [query]);
    },
  };
}
