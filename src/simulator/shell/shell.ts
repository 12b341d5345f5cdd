import { posix } from 'node:path';
import type { Session } from '../session';
import type { Host } from './host';
import { escapeRegExp } from './patterns';
import { type Node, ShellError } from './syntax';

/** Thrown by `exit`, `return`, `break` and `continue`, and caught by whatever they leave. */
export class Jump {
  constructor(
    readonly kind: 'exit' | 'return' | 'break' | 'continue',
    readonly status: number,
  ) {}
}

/** The state of one shell process. */
export class Shell {
  variables: Map<string, string>;
  functions = new Map<string, Node>();
  options = new Set<string>();
  parameters: string[] = [];
  directory: string;
  status = 0;

  constructor(
    readonly host: Host,
    readonly session: Session,
  ) {
    this.variables = new Map(Object.entries(host.variables));
    this.directory = host.variables.HOME ?? '/';
  }

  /** A subshell, whose changes do not come back. */
  fork(host = this.host): Shell {
    return Object.assign(new Shell(host, this.session), {
      variables: new Map(host === this.host ? this.variables : Object.entries(host.variables)),
      functions: new Map(this.functions),
      options: new Set(this.options),
      parameters: [...this.parameters],
      directory: this.directory,
      status: this.status,
    });
  }

  variable(name: string): string | undefined {
    if (name === '?') return String(this.status);
    if (name === '#') return String(this.parameters.length);
    if (name === '$') return String(process.pid);
    if (name === '@' || name === '*') return this.parameters.join(' ');
    if (name === '0') return this.host.shell;
    return /^\d/.test(name) ? this.parameters[Number(name) - 1] : this.variables.get(name);
  }

  assign(name: string, value: string): void {
    if (['PATH', 'SHELL', 'ENV'].includes(name)) this.forbidIfRestricted(name);
    this.variables.set(name, value);
  }

  forbidIfRestricted(what: string): void {
    if (this.host.restricted) throw new ShellError(`${what}: restricted`);
  }

  resolve(path: string): string {
    return posix.resolve(this.directory, path);
  }

  get separators(): string {
    return this.variables.get('IFS') ?? ' \t\n';
  }

  split(text: string): string[] {
    return text.split(new RegExp(`[${escapeRegExp(this.separators)}]+`));
  }
}
