import { UserError } from '../../model/errors';

const PLAIN = /^[A-Za-z0-9_@%+=:,./-]+$/;
const CONTROL = /\p{Cc}/u;
const ASSIGNMENT = /^[A-Za-z_][A-Za-z0-9_]*\+?=/;

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** One argument for ksh or sh. A plain word stays bare, so that a plan shows what a person would type. */
export function shellWord(text: string): string {
  if (CONTROL.test(text)) {
    throw new UserError(`${JSON.stringify(text)} cannot be sent to a device. Remove its control characters.`);
  }
  return PLAIN.test(text) ? text : quoted(text);
}

/** A command and its arguments. */
export function shellLine(words: readonly string[]): string {
  // Bare, a first word such as a=b would set a variable.
  const isAssignment = (word: string, index: number): boolean =>
    index === 0 && PLAIN.test(word) && ASSIGNMENT.test(word);
  return words.map((word, index) => (isAssignment(word, index) ? quoted(word) : shellWord(word))).join(' ');
}
