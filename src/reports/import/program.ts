import { Identifiers, wordsOf } from '../../model/identifiers';
import { camelCase } from '../../model/spec/case';
import { plain } from '../terminal';

// A TypeScript program that makes constructs. One gets a variable only if another refers to it.

const WIDTH = 110;
const RESERVED = (
  'app stack arguments await break case catch class const continue debugger default delete do else enum eval export ' +
  'exports extends false finally for function globalThis if implements import in instanceof interface let module ' +
  'new null package private process protected public require return static super switch this throw true try ' +
  'typeof undefined var void while with yield'
).split(' ');

/** CDKTF leaves the first two out of a resource's name, and takes `constructor` and the like for ids in use. */
const UNFIT_IDS = ['Default', 'Resource', ...Object.getOwnPropertyNames(Object.prototype)];

/** A construct, as a scope or as the value of a prop. */
export class Reference {
  readonly ids = new Identifiers(UNFIT_IDS);
  variable?: string;

  constructor(
    /** Names for its variable, the best first. */
    readonly candidates: readonly string[],
  ) {}
}

/** A map whose keys are names, and are not respelt as props are. */
export class Names {
  constructor(readonly map: object) {}
}

interface Statement {
  readonly made: Reference;
  readonly type: string;
  readonly scope: Reference;
  readonly id: string;
  readonly props: object;
}

const quote = (text: string): string => `'${plain(text.replace(/['\\]/g, '\\$&'))}'`;
const keyOf = (key: string): string => (/^([A-Za-z_]\w*|[1-9]\d*)$/.test(key) ? key : quote(key));

function variableFor(...names: string[]): string {
  const words = names.flatMap(wordsOf).map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.charAt(0).toLowerCase() + joined.slice(1);
}

function enclose(open: string, items: readonly string[], close: string, room: number): string {
  const padding = open === '{' && items.length > 0 ? ' ' : '';
  const inline = `${open}${padding}${items.join(', ')}${padding}${close}`;
  if (inline.length <= room && !inline.includes('\n')) return inline;
  return [open, ...items.map((item) => `${item},`.replace(/^/gm, '  ')), close].join('\n');
}

export class Program {
  readonly stack = Object.assign(new Reference([]), { variable: 'stack' });
  private readonly variables = new Identifiers(RESERVED, '');
  private readonly lines: (Statement | string)[] = [];

  /** A blank line, and a comment for what follows. */
  paragraph(comment: readonly string[] = []): void {
    this.lines.push('', ...comment.map((line) => `// ${line}`));
  }

  /** For a construct of which a scope has one. */
  part(type: string, scope: Reference, id: string, props: object): Reference {
    return this.add(type, scope, id, () => props);
  }

  /** For a construct that takes its name from its id. A name that makes no good id goes into the `name` prop. */
  named(type: string, scope: Reference, name: string, props: object): Reference {
    return this.add(type, scope, name, (id) => ({ name: id === name ? undefined : name, ...props }));
  }

  private add(type: string, scope: Reference, name: string, propsFor: (id: string) => object): Reference {
    const noun = type.replace(/^.+(?=[A-Z])/, '').toLowerCase();
    const words = /^[\w-]+$/.test(name) ? name : wordsOf(name).join('-');
    const wanted = /^[A-Za-z]/.test(words) ? words : [noun, words].filter(Boolean).join('-');
    const id = scope.ids.take(wanted, `${wanted}-${noun}`);
    const within = scope.candidates.slice(0, 1);
    const made = new Reference([variableFor(id), variableFor(...within, id, ...(within.length > 0 ? [] : [noun]))]);
    this.lines.push({ made, type, scope, id, props: propsFor(id) });
    return made;
  }

  private expression(value: unknown, room: number): string {
    if (value instanceof Reference) {
      value.variable ??= this.variables.take(...value.candidates);
      return value.variable;
    }
    if (typeof value !== 'object' || value === null) return typeof value === 'string' ? quote(value) : String(value);
    if (Array.isArray(value)) {
      const items = value.map((item) => this.expression(item, room));
      return enclose('[', items, ']', room);
    }
    const fields = Object.entries(value instanceof Names ? value.map : value).filter(([, item]) => item !== undefined);
    const items = fields.map(([field, item]) => {
      const key = keyOf(value instanceof Names ? field : camelCase(field));
      const text = this.expression(item, WIDTH - key.length - 8);
      return item instanceof Reference && text === key ? key : `${key}: ${text}`;
    });
    return enclose('{', items, '}', room);
  }

  private statement({ made, type, scope, id, props }: Statement): string {
    const start = `${made.variable ? `const ${made.variable} = ` : ''}new ${type}(${this.expression(scope, WIDTH)}, ${quote(id)}`;
    const argument = this.expression(props, WIDTH - start.length);
    return argument === '{}' ? `${start});` : `${start}, ${argument});`;
  }

  render(comment: readonly string[]): string {
    const write = (): string[] => this.lines.map((line) => (typeof line === 'string' ? line : this.statement(line)));
    write(); // Only now is it known which constructs are referred to.
    const types = new Set(this.lines.flatMap((line) => (typeof line === 'string' ? [] : line.type)));
    return [
      ...comment.map((line) => `// ${line}`),
      "import { App, TerraformStack } from 'cdktf';",
      `import ${enclose('{', [...types].sort(), '}', WIDTH - 24)} from 'lparform';`,
      '',
      'const app = new App();',
      "const stack = new TerraformStack(app, 'machines');",
      ...write(),
      '',
      'app.synth();\n',
    ].join('\n');
  }
}
