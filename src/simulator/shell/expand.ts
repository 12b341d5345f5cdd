import { escapeGlob, globRegExp, matchFiles, unescapeGlob } from './patterns';
import type { Shell } from './shell';
import { type Node, type Part, ShellError, type Word } from './syntax';

/** Runs the script of a `$(...)` and gives its output. */
type Substitute = (script: Node) => Promise<string>;

export class Expander {
  constructor(
    private readonly shell: Shell,
    private readonly substitute: Substitute,
  ) {}

  /** As one string, the way an assignment takes it. */
  async text(word: Word): Promise<string> {
    let text = '';
    for (const part of word.parts) text += await this.value(part);
    return text;
  }

  async pattern(word: Word): Promise<RegExp> {
    let pattern = '';
    for (const part of word.parts) pattern += part.quoted ? escapeGlob(await this.value(part)) : await this.value(part);
    return globRegExp(pattern);
  }

  /** As arguments: split where substitutions are unquoted, then matched against file names. */
  async fields(word: Word): Promise<string[]> {
    const { shell } = this;
    const patterns: (string | undefined)[] = [undefined];
    const append = (pieces: (string | undefined)[]): void => {
      const [first, ...rest] = pieces;
      if (first !== undefined) patterns.push((patterns.pop() ?? '') + first);
      patterns.push(...rest);
    };
    for (const part of word.parts) {
      if (part.kind === 'variable' && part.name === '@' && part.quoted) append(shell.parameters.map(escapeGlob));
      else if (part.quoted) append([escapeGlob(await this.value(part))]);
      else if (part.kind === 'text') append([part.text]);
      else append(shell.split((await this.value(part)).replaceAll('\\', '\\\\')).map((piece) => piece || undefined));
    }
    return patterns
      .filter((pattern) => pattern !== undefined)
      .flatMap((pattern) =>
        shell.options.has('f') ? [unescapeGlob(pattern)] : matchFiles(pattern, shell.host.files, shell.directory),
      );
  }

  private async value(part: Part): Promise<string> {
    if (part.kind === 'text') return part.text;
    if (part.kind === 'command') return (await this.substitute(part.script)).replace(/\n+$/, '').replaceAll('\0', '');
    if (part.kind === 'arithmetic') return this.sum(await this.text(part.expression));
    const value = this.shell.variable(part.name);
    const { operator, operand } = part;
    if (!operator || !operand) return value ?? '';
    if (/[#%]/.test(operator)) return trim(value ?? '', operator, await this.pattern(operand));
    const present = operator.startsWith(':') ? Boolean(value) : value !== undefined;
    if (operator.endsWith('+')) return present ? this.text(operand) : '';
    return present ? (value ?? '') : this.text(operand);
  }

  /** Sums of products, which is as much arithmetic as a counter needs. */
  private sum(expression: string): string {
    const factor = (text: string): number => {
      const [, sign, name] = /^(-?)([A-Za-z_]\w*)$/.exec(text) ?? [];
      return Number(name ? `${sign}${this.shell.variable(name) || 0}` : text);
    };
    const terms = expression.replace(/\s/g, '').split(/\+|(?<=\w)(?=-)/);
    const total = terms.reduce((sum, term) => sum + term.split('*').reduce((all, text) => all * factor(text), 1), 0);
    if (Number.isNaN(total)) throw new ShellError(`${expression}: bad number`);
    return String(total);
  }
}

/** Removes the shortest (`#`, `%`) or longest (`##`, `%%`) prefix or suffix that matches. */
function trim(value: string, operator: string, pattern: RegExp): string {
  const lengths = Array.from({ length: value.length + 1 }, (_, length) => length);
  if (operator.length === 2) lengths.reverse();
  if (operator.startsWith('#')) return value.slice(lengths.find((length) => pattern.test(value.slice(0, length))) ?? 0);
  return value.slice(
    0,
    value.length - (lengths.find((length) => pattern.test(value.slice(value.length - length))) ?? 0),
  );
}
