import { Scanner } from './scanner';
import type { Node, Redirect, Simple, Word } from './syntax';

const keyword = (words: string): RegExp => new RegExp(`(${words})(?=[ \\t\\n;&|()<>]|$)`, 'y');
const CLOSER = keyword('then|elif|else|fi|do|done|esac|\\}');
const OPENER = keyword('if|for|while|until|case|\\{');
const [BANG, THEN, ELIF, ELSE, FI] = [keyword('!'), keyword('then'), keyword('elif'), keyword('else'), keyword('fi')];
const [IN, DO, DONE, ESAC] = [keyword('in'), keyword('do'), keyword('done'), keyword('esac')];
const WORD_START = /[^ \t\n;&|()<>]/y;

export function parse(source: string): Node {
  return new Parser(source).script();
}

/** The POSIX shell grammar, less background jobs. */
class Parser extends Scanner {
  /** Here-documents whose text starts after the next line break. */
  private readonly documents: Redirect[] = [];

  script(): Node {
    const script = this.list();
    if (this.position < this.source.length || this.documents.length > 0) throw this.unexpected();
    return script;
  }

  protected parseNested(source: string): Node {
    return parse(source);
  }

  protected list(): Node {
    const items: Node[] = [];
    for (this.lineBreaks(); !this.sees(CLOSER) && !this.sees(/\)|;;|$/y); this.lineBreaks()) {
      items.push(this.andOr());
      if (!this.take(/;(?!;)/y) && !this.sees(/\n/y)) break;
    }
    return { kind: 'list', items };
  }

  private blanks(): void {
    this.take(/(?:[ \t]|\\\n)*(?:#[^\n]*)?/y);
  }

  private lineBreaks(): void {
    for (this.blanks(); this.take(/\n/y); this.blanks()) {
      for (const document of this.documents.splice(0)) this.readDocument(document);
    }
  }

  private readDocument(document: Redirect): void {
    const delimiter = document.target.source.replace(/['"\\]/g, '');
    const literal = delimiter !== document.target.source;
    let text = '';
    for (;;) {
      const line = this.expect(/[^\n]*\n|[^\n]+/y)[0];
      if (line.replace(/\n$/, '') === delimiter) break;
      text += line;
    }
    document.target = literal
      ? { parts: [{ kind: 'text', text, quoted: true }], source: text }
      : new Parser(text).word(/(?!)/, true);
  }

  private andOr(): Node {
    let left = this.pipeline();
    for (let operator = this.take(/&&|\|\|/y); operator; operator = this.take(/&&|\|\|/y)) {
      this.lineBreaks();
      left = { kind: operator[0] === '&&' ? 'and' : 'or', left, right: this.pipeline() };
    }
    return left;
  }

  private pipeline(): Node {
    if (this.take(BANG)) return { kind: 'not', body: this.pipeline() };
    const first = this.command();
    const stages = [first];
    while (this.take(/\|(?!\|)/y)) {
      this.lineBreaks();
      stages.push(this.command());
    }
    return stages.length > 1 ? { kind: 'pipeline', stages } : first;
  }

  private command(): Node {
    this.blanks();
    const name = this.take(/([A-Za-z_]\w*)[ \t]*\([ \t]*\)/y)?.[1];
    if (name) {
      this.lineBreaks();
      return { kind: 'function', name, body: this.command() };
    }
    const redirects: Redirect[] = [];
    const body = this.compound() ?? this.simple(redirects);
    this.redirects(redirects);
    return redirects.length > 0 ? { kind: 'redirected', body, redirects } : body;
  }

  private simple(redirects: Redirect[]): Simple {
    const simple: Simple = { kind: 'simple', assignments: [], words: [] };
    const start = this.position;
    for (this.redirects(redirects); this.sees(WORD_START); this.redirects(redirects)) {
      const name = simple.words.length === 0 && this.take(/([A-Za-z_]\w*)=/y)?.[1];
      if (name) simple.assignments.push({ name, value: this.word() });
      else simple.words.push(this.word());
    }
    if (this.position === start) throw this.unexpected();
    return simple;
  }

  private redirects(found: Redirect[]): void {
    for (;;) {
      this.blanks();
      const [, descriptor, operator] = this.take(/(\d?)(>>|>&|<<|<>|<|>)/y) ?? [];
      if (!operator) return;
      const target = this.requiredWord();
      const redirect = { descriptor: Number(descriptor || operator.startsWith('>')), operator, target };
      if (operator === '<<') this.documents.push(redirect);
      found.push(redirect);
    }
  }

  private requiredWord(): Word {
    this.blanks();
    if (!this.sees(WORD_START)) throw this.unexpected();
    const word = this.word();
    this.blanks();
    return word;
  }

  private compound(): Node | undefined {
    if (this.take(/\(/y)) return { kind: 'subshell', body: this.listUntil(/\)/y) };
    const opener = this.take(OPENER)?.[1];
    switch (opener) {
      case '{':
        return this.listUntil(/\}/y);
      case 'if':
        return this.conditional();
      case 'for':
        return this.forLoop();
      case 'case':
        return this.choice();
      case 'while':
      case 'until':
        return { kind: opener, condition: this.listUntil(DO), body: this.listUntil(DONE) };
      default:
        return undefined;
    }
  }

  private listUntil(closer: RegExp): Node {
    const body = this.list();
    this.expect(closer);
    return body;
  }

  private conditional(): Node {
    const branch = { kind: 'if', condition: this.listUntil(THEN), consequent: this.list() } as const;
    if (this.take(ELIF)) return { ...branch, alternative: this.conditional() };
    if (this.take(ELSE)) return { ...branch, alternative: this.listUntil(FI) };
    this.expect(FI);
    return branch;
  }

  private forLoop(): Node {
    const name = this.requiredWord().source;
    const words: Word[] | undefined = this.take(IN) ? [] : undefined;
    for (this.blanks(); words && this.sees(WORD_START); ) words.push(this.requiredWord());
    this.take(/;/y);
    this.lineBreaks();
    this.expect(DO);
    return { kind: 'for', name, words, body: this.listUntil(DONE) };
  }

  private choice(): Node {
    const subject = this.requiredWord();
    const branches: { patterns: Word[]; body: Node }[] = [];
    this.expect(IN);
    for (this.lineBreaks(); !this.take(ESAC); this.lineBreaks()) {
      this.take(/\(/y);
      const patterns = [this.requiredWord()];
      while (this.take(/\|/y)) patterns.push(this.requiredWord());
      this.expect(/\)/y);
      branches.push({ patterns, body: this.list() });
      this.take(/;;/y);
    }
    return { kind: 'case', subject, branches };
  }
}
