import { DeviceError } from '../../model/errors';
import { lostReply, notUnderstood, rejected } from '../ssh/errors';
import type { CommandOptions, Session } from '../ssh/session';
import { type Command, checkedLine, lineOf } from './command';

// The AMM's exit status says nothing, so every answer is judged by its text.

export const EMPTY_BAY = /^The target bay is empty/m;
export const WRONG_TARGET = /^Command cannot be issued to this target/m;
const NO_AUTHORITY = /^User does not have the authority/m;
const REFUSALS = [
  EMPTY_BAY,
  WRONG_TARGET,
  /^(The target bay is out of range|Invalid target path|Command not found|Error\b)/m,
];

const PROMPT = /^system(?::[a-z]+(?:\[\d+\])?)*>/;

/** Drops what surrounds an answer: a banner, the echo of the command after a prompt, and a closing prompt. */
export function answerOf(output: string): string {
  const lines = output.split(/\r\n|[\r\n]/).map((line) => line.trimEnd());
  const echo = lines.findIndex((line) => PROMPT.test(line) && line.replace(PROMPT, '') !== '');
  return lines
    .slice(echo + 1)
    .filter((line) => line.replace(PROMPT, '') !== '')
    .join('\n');
}

/** The error for an answer that says no. */
export function refusal(session: Session, line: string, answer: string): DeviceError {
  const error = rejected(session.address, line, answer);
  if (!NO_AUTHORITY.test(answer)) return error;
  return new DeviceError('access', `${error.message} Give ${session.user} a role that allows it.`);
}

export const isKnownRefusal = (answer: string): boolean =>
  [NO_AUTHORITY, ...REFUSALS].some((text) => text.test(answer));

async function send(session: Session, line: string, options?: CommandOptions): Promise<string> {
  const { stdout, stderr, status } = await session.exec(line, options);
  const answer = answerOf(`${stdout}\n${stderr}`);
  if (answer === '' && status === undefined) throw lostReply(session.address, line, 'it closed the session');
  return answer;
}

export const ask = (session: Session, command: Command): Promise<string> =>
  send(session, checkedLine(command), { quick: true });

function unusable(session: Session, command: Command, answer: string): DeviceError {
  const line = lineOf(command);
  return isKnownRefusal(answer) ? refusal(session, line, answer) : notUnderstood(session.address, line, answer);
}

/** Why an answer is of no use, for a part of the chassis whose trouble must not hide the other parts. */
export const obstacleIn = (session: Session, command: Command, answer: string): string =>
  session.scrub(unusable(session, command, answer).message);

/** `parse` gives undefined for an answer that it does not understand. */
export async function query<T>(
  session: Session,
  command: Command,
  parse: (answer: string) => T | undefined,
): Promise<T> {
  const answer = await ask(session, command);
  const result = parse(answer);
  if (result === undefined) throw unusable(session, command, answer);
  return result;
}

export type Verdict = 'done' | 'refused' | 'unclear';

/** A change answers `OK`. A failure is free text, mostly with nothing to mark it. */
export function okOrRefused(answer: string): Verdict {
  if (answer === '') return 'unclear';
  return /^\s*OK$/m.test(answer) && !isKnownRefusal(answer) ? 'done' : 'refused';
}

export interface Change {
  readonly command: Command;
  readonly unverified?: boolean;
  /** Default: `okOrRefused`. */
  readonly judge?: (answer: string) => Verdict;
  /** It takes minutes to answer. */
  readonly slow?: boolean;
  /** It may take the connection down before it answers. */
  readonly disconnects?: boolean;
}

export async function change(
  session: Session,
  { command, judge = okOrRefused, slow, disconnects }: Change,
): Promise<void> {
  const line = checkedLine(command);
  let answer: string;
  try {
    answer = await send(session, line, {
      changes: true,
      ...(slow && { timeoutSeconds: session.timeouts.restart_seconds }),
    });
  } catch (error) {
    if (disconnects && error instanceof DeviceError && error.kind === 'lost-reply') return;
    throw error;
  }
  const verdict = judge(answer);
  if (verdict === 'refused') throw refusal(session, line, answer);
  if (verdict === 'unclear') throw notUnderstood(session.address, line, answer);
}
