/** A piece of a word. Quoted pieces are neither split into fields nor matched against file names. */
export type Part = { quoted: boolean } & (
  | { kind: 'text'; text: string }
  | { kind: 'variable'; name: string; operator?: string; operand?: Word }
  | { kind: 'command'; script: Node }
  | { kind: 'arithmetic'; expression: Word }
);

export interface Word {
  parts: Part[];
  /** As it was typed. */
  source: string;
}

export interface Redirect {
  descriptor: number;
  operator: string;
  /** A file, a descriptor, or the text of a here-document. */
  target: Word;
}

export interface Simple {
  kind: 'simple';
  assignments: { name: string; value: Word }[];
  words: Word[];
}

export type Node =
  | Simple
  | { kind: 'list'; items: Node[] }
  | { kind: 'and' | 'or'; left: Node; right: Node }
  | { kind: 'not' | 'subshell'; body: Node }
  | { kind: 'pipeline'; stages: Node[] }
  | { kind: 'redirected'; body: Node; redirects: Redirect[] }
  | { kind: 'if'; condition: Node; consequent: Node; alternative?: Node }
  | { kind: 'while' | 'until'; condition: Node; body: Node }
  | { kind: 'for'; name: string; words?: Word[]; body: Node }
  | { kind: 'case'; subject: Word; branches: { patterns: Word[]; body: Node }[] }
  | { kind: 'function'; name: string; body: Node };

/** Ends the script: bad syntax, or something that a restricted shell forbids. */
export class ShellError extends Error {
  constructor(
    message: string,
    /** More lines could still make it whole. */
    readonly incomplete = false,
  ) {
    super(message);
  }
}
