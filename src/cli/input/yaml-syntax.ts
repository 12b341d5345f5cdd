import { Composer, type CST, type Document, type ErrorCode, Lexer, type LineCounter, Parser } from 'yaml';

export const LIMITS = { characters: 16_000_000, words: 4_000_000, depth: 64, values: 1_000_000 } as const;

/** A fault in the text itself. Its words never quote the text, where a password may stand. */
export class TextFault extends Error {
  constructor(
    readonly offset: number,
    message: string,
    readonly remedy: string,
  ) {
    super(message);
  }
}

export const tooDeep = (offset: number): TextFault =>
  new TextFault(
    offset,
    `Nesting is deeper than the limit of ${LIMITS.depth} levels.`,
    'Look for brackets that are not closed, or an alias inside its own anchor.',
  );

export const tooMany = (offset: number): TextFault =>
  new TextFault(
    offset,
    `With its aliases expanded, the spec is over the limit of ${LIMITS.values} values.`,
    'Split it into several specs.',
  );

const QUOTE_IT = 'Put text in quotes if it holds ": " or " #", or begins with punctuation.';
const LINE_UP = 'Line up the fields of a map, and put a space after each colon.';

/** The library's own messages are not used, because some of them quote the text. */
const SYNTAX: Partial<Record<ErrorCode, [message: string, remedy: string]>> = {
  TAB_AS_INDENT: ['A tab is used to indent, which YAML does not allow.', 'Indent with spaces, not tabs.'],
  BAD_INDENT: ['The indentation is wrong, or a bracket is not closed.', LINE_UP],
  BLOCK_AS_IMPLICIT_KEY: [
    'A value runs into a field, by its indentation or by a second colon.',
    `${LINE_UP} ${QUOTE_IT}`,
  ],
  MULTILINE_IMPLICIT_KEY: ['A field has no colon, or is indented wrongly.', LINE_UP],
  MISSING_CHAR: [
    'A quote, bracket, comma, colon or space is missing.',
    'Add it, and check that the file was not cut short.',
  ],
  BAD_DQ_ESCAPE: ['A backslash in double quotes begins no known escape.', 'Write it twice, or use single quotes.'],
  BAD_SCALAR_START: ['A value begins with a character that YAML reserves.', 'Put the value in quotes.'],
  TAG_RESOLVE_FAILED: ['A value begins with "!", which makes it a YAML tag.', 'Put the value in quotes.'],
};

/** The tree takes some 250 bytes for each word, so they are counted first, which takes no memory. */
function checkSize(text: string): void {
  const tooLarge = (limit: string): TextFault =>
    new TextFault(0, `The spec is larger than the limit of ${limit}.`, 'Split it into several specs.');
  if (text.length > LIMITS.characters) throw tooLarge(`${LIMITS.characters} characters`);
  let words = 0;
  for (const _word of new Lexer().lex(text)) {
    if (++words > LIMITS.words) throw tooLarge(`${LIMITS.words} words, marks and spaces`);
  }
}

/** Checks the depth while it reads, because composing recurses. */
function* tokens(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  for (const word of new Lexer().lex(text)) {
    yield* parser.next(word);
    if (parser.stack.length > LIMITS.depth) throw tooDeep(parser.offset);
  }
  yield* parser.end();
}

function isBlank({ contents }: Document.Parsed): boolean {
  return !contents || contents.range[0] === contents.range[1];
}

/** Slips that the parser reports as something else, known by how their line looks. */
const SLIPS: readonly (readonly [RegExp, message: string, remedy: string])[] = [
  [/^\s*```/, 'This line is a Markdown code fence.', 'Remove it.'],
  [/^\s*\/[/*]/, 'Comments with "//" or "/*" are neither JSON nor YAML.', 'Remove it, or begin it with "#".'],
  [/^(<{7}|={7}|>{7})/, 'This line is left from a merge conflict.', 'Resolve the conflict.'],
  [/^ *\u00a0|:\u00a0/, 'This line has a no-break space, as text from a web page can.', 'Type a plain space.'],
];

export function syntaxFault(text: string, offset: number, code: ErrorCode): TextFault {
  const start = offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
  const [line = ''] = text.slice(start, start + 200).split('\n');
  // JSON may be indented with tabs.
  const tabbed = /^ *\t/.test(line) && !/^\s*[{[]/.test(text);
  const [, ...slip] = SLIPS.find(([look]) => look.test(line)) ?? [];
  const [message = 'This is not valid YAML or JSON.', remedy = QUOTE_IT] =
    slip.length > 0 ? slip : (SYNTAX[tabbed ? 'TAB_AS_INDENT' : code] ?? []);
  return new TextFault(offset, message, remedy);
}

/** Parses one YAML document, which JSON is too. Fills `lines`. */
export function parseYaml(text: string, lines: LineCounter): Document.Parsed {
  lines.addNewLine(0);
  checkSize(text);
  const documents = [...new Composer({ uniqueKeys: false }).compose(tokens(text, lines), true, text.length)];
  for (const { errors, warnings } of documents) {
    const [error] = [...errors, ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
    if (error) throw syntaxFault(text, error.pos[0], error.code);
  }
  const [document, second] = documents.filter((candidate) => !isBlank(candidate));
  if (!document) throw new TextFault(0, 'The file is empty.', 'A spec begins with "version: 1".');
  if (second) throw new TextFault(second.range[0], 'A second YAML document begins here.', 'Keep one in each file.');
  return document;
}
