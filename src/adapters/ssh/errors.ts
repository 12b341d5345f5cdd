import { DeviceError } from '../../model/errors';

const MAX_QUOTE = 1200;
const MAX_COMMAND = 300;
// Node's stripVTControlCharacters also drops plain words that stand before a bell.
const TERMINAL_SEQUENCE = /(?![\n\r\t])\p{Cc}\[[0-9;?]*[A-Za-z]/gu;

/** A device's text, safe to print on a terminal. Of a long text both ends stay: errors tend to come last. */
export function excerpt(text: string, limit = MAX_QUOTE): string {
  const half = Math.floor(limit / 2);
  const trimmed = text.trim();
  const short = trimmed.length > limit ? `${trimmed.slice(0, half)} [...] ${trimmed.slice(-half)}` : trimmed;
  return short
    .replace(TERMINAL_SEQUENCE, '')
    .replace(/(?![\n\t])[\p{Cc}\p{Bidi_Control}]/gu, '')
    .trim();
}

export function commandText(command: string): string {
  return `\`${excerpt(command, MAX_COMMAND)}\``;
}

function words(output: string): string {
  const text = excerpt(output);
  if (text === '') return ' (no output)';
  return text.includes('\n') ? `\n${text.replace(/^/gm, '  ')}` : ` ${text}`;
}

export function notUnderstood(address: string, command: string, output: string): DeviceError {
  return new DeviceError(
    'not-understood',
    `${address} answered ${commandText(command)} in a way that lparform does not understand:${words(output)}`,
  );
}

export function rejected(address: string, command: string, output: string): DeviceError {
  return new DeviceError('rejected', `${address} rejected ${commandText(command)}:${words(output)}`);
}

export function unreachable(address: string, reason: string): DeviceError {
  return new DeviceError('unreachable', `Cannot reach ${address}: ${reason}.`);
}

export function hung(address: string, seconds: number): DeviceError {
  return unreachable(
    address,
    `it logs in, but has stopped answering: one command timed out, and the next after ${seconds} s`,
  );
}

export function lostReply(address: string, command: string, reason: string): DeviceError {
  return new DeviceError(
    'lost-reply',
    `${address} did not answer ${commandText(command)}: ${reason}. It may have run.`,
  );
}
