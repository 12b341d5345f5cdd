import { type Node, type Part, ShellError, type Word } from './syntax';

const WORD_END = /[ \t\n;&|()<>]/;

/** Reads words, with their quotes and substitutions. The grammar above words is the parser's. */
export abstract class Scanner {
  protected position = 0;

  constructor(protected readonly source: string) {}

  protected abstract list(): Node;
  protected abstract parseNested(source: string): Node;

  /** Consumes what a sticky pattern matches here. */
  protected take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    if (match) this.position += match[0].length;
    return match;
  }

  protected sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.source);
  }

  protected unexpected(): ShellError {
    const token = /\S+/.exec(this.source.slice(this.position))?.[0];
    return new ShellError(`syntax error: \`${token ?? 'end of file'}' unexpected`, token === undefined);
  }

  protected expect(pattern: RegExp): RegExpExecArray {
    const match = this.take(pattern);
    if (!match) throw this.unexpected();
    return match;
  }

  protected word(end = WORD_END, quoted = false): Word {
    const start = this.position;
    const parts: Part[] = [];
    for (let next = this.source[start]; next !== undefined && !end.test(next); next = this.source[this.position]) {
      for (const part of this.parts(next, quoted)) {
        const last = parts.at(-1);
        if (last?.kind === 'text' && part.kind === 'text' && last.quoted === part.quoted) last.text += part.text;
        else parts.push(part);
      }
    }
    return { parts, source: this.source.slice(start, this.position) };
  }

  private parts(next: string, quoted: boolean): Part[] {
    if (next === '$') return [this.dollar(quoted)];
    if (next === '`') {
      const script = this.enclosed(/`((?:\\[\s\S]|[^`\\])*)`/y).replace(/\\([$`\\])/g, '$1');
      return [{ kind: 'command', script: this.parseNested(script), quoted }];
    }
    if (next === '\\') {
      const escaped = this.take(quoted ? /\\([$`"\\\n])/y : /\\([\s\S])/y)?.[1];
      if (escaped) return escaped === '\n' ? [] : [{ kind: 'text', text: escaped, quoted: true }];
    }
    if (next === "'" && !quoted) return [{ kind: 'text', text: this.enclosed(/'([^']*)'/y), quoted: true }];
    this.position++;
    if (next !== '"' || quoted) return [{ kind: 'text', text: next, quoted }];
    const { parts } = this.word(/"/, true);
    this.expect(/"/y);
    return parts.length > 0 ? parts : [{ kind: 'text', text: '', quoted: true }];
  }

  private enclosed(pattern: RegExp): string {
    const text = this.take(pattern)?.[1];
    if (text === undefined) throw new ShellError(`syntax error: \`${this.source[this.position]}' unmatched`, true);
    return text;
  }

  private dollar(quoted: boolean): Part {
    if (this.take(/\$\(\(/y)) {
      const expression = this.word(/\)/, true);
      this.expect(/\)\)/y);
      return { kind: 'arithmetic', expression, quoted };
    }
    if (this.take(/\$\(/y)) {
      const script = this.list();
      this.expect(/\)/y);
      return { kind: 'command', script, quoted };
    }
    const braced = this.take(/\$\{(\w+|[?#@*$])(:?[-+]|##?|%%?)?/y);
    if (braced) {
      const operand = braced[2] ? this.word(/\}/) : undefined;
      this.expect(/\}/y);
      return { kind: 'variable', name: braced[1] ?? '', operator: braced[2], operand, quoted };
    }
    if (this.sees(/\$\{/y)) throw new ShellError('bad substitution');
    const name = this.expect(/\$([A-Za-z_]\w*|[\d?#@*$])?/y)[1];
    return name ? { kind: 'variable', name, quoted } : { kind: 'text', text: '$', quoted };
  }
}
