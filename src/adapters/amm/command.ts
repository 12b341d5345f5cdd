import { UserError } from '../../model/errors';

/** One command line. Every one names its target, because `env -T` to an empty bay leaves the old target in force. */
export interface Command {
  readonly words: readonly (string | Value)[];
  readonly target: string;
}

/** Text that came from the user. */
interface Value {
  readonly value: string;
}

export const SYSTEM = 'system';
export const bladeAt = (bay: number): string => `system:blade[${bay}]`;
export const moduleAt = (bay: number | string): string => `system:mm[${bay}]`;
export const switchAt = (bay: number): string => `system:switch[${bay}]`;

export const command = (target: string, ...words: (string | Value)[]): Command => ({ words, target });
export const value = (text: string): Value => ({ value: text });
export const enabled = (on: boolean): string => (on ? 'enabled' : 'disabled');

// The command line has double quotes and no known escape, and a leading dash would make an option.
const SENDABLE = /^(?![- ])[A-Za-z0-9_#.:/()+ -]+(?<! )$/;

export function lineOf({ words, target }: Command): string {
  const spell = (word: string | Value): string => {
    if (typeof word === 'string') return word;
    return word.value.includes(' ') ? `"${word.value}"` : word.value;
  };
  return [...words.map(spell), '-T', target].join(' ');
}

/** The line, or an error when one of its values might not arrive as one value. */
export function checkedLine(command: Command): string {
  for (const word of command.words) {
    if (typeof word === 'string' || SENDABLE.test(word.value)) continue;
    throw new UserError(
      `${JSON.stringify(word.value)} cannot be sent to a management module. ` +
        'Use letters, digits, inner spaces and _ # . : / ( ) + -, and do not start with a dash.',
    );
  }
  return lineOf(command);
}
