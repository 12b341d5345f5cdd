import { posix } from 'node:path';
import { FileError, NO_SUCH_FILE } from '../files';
import { FILTERS } from './filters';
import type { Call, Command, Host, Program } from './host';
import { aixEcho, printf } from './printf';
import { Jump, type Shell } from './shell';
import { test } from './test';

type Builtin = (call: Call, shell: Shell) => ReturnType<Program>;

export function findCommand(name: string, host: Host): Command | undefined {
  const filter = FILTERS.get(/^(\/usr)?\/bin\//.test(name) ? posix.basename(name) : name);
  return host.find(name) ?? (filter && { run: filter, unlogged: true });
}

const jump =
  (kind: Jump['kind']): Builtin =>
  ({ args }, shell) => {
    throw new Jump(kind, Number(args[0] ?? shell.status) & 0xff);
  };

const assign: Builtin = ({ args }, shell) => {
  for (const [name = '', ...value] of args.map((arg) => arg.split('='))) {
    if (value.length > 0) shell.assign(name, value.join('='));
  }
};

const set: Builtin = ({ args }, shell) => {
  const rest = [...args];
  while (/^[-+][efu]+$/.test(rest[0] ?? '')) {
    const [sign, ...letters] = rest.shift() ?? '';
    for (const letter of letters) shell.options[sign === '-' ? 'add' : 'delete'](letter);
  }
  if (rest.length > 0) shell.parameters = rest[0] === '--' ? rest.slice(1) : rest;
};

async function read({ args, stdin }: Call, shell: Shell): Promise<number> {
  const line = await stdin.readLine();
  const names = args.filter((arg) => arg !== '-r');
  let rest = shell.separators.includes(' ') ? (line ?? '').trim() : (line ?? '');
  for (const [index, name] of names.entries()) {
    const value = index === names.length - 1 ? rest : (shell.split(rest)[0] ?? '');
    shell.assign(name, value);
    rest = rest.slice(value.length + 1);
    if (shell.separators.includes(' ')) rest = rest.trimStart();
  }
  return Number(line === undefined);
}

async function command({ args, out, spawn }: Call, shell: Shell): Promise<number> {
  const [flag, name = ''] = args;
  if (flag !== '-v') return spawn(args);
  const found = findCommand(name, shell.host);
  if (BUILTINS.has(name) || shell.functions.has(name)) out(`${name}\n`);
  else if (found) out(`${found.path ?? posix.resolve('/usr/bin', name)}\n`);
  else return 1;
  return 0;
}

const cd: Builtin = ({ args }, shell) => {
  shell.forbidIfRestricted('cd');
  const path = shell.resolve(args[0] ?? shell.variable('HOME') ?? '/');
  if (shell.host.files.kind(path) !== 'directory') throw new FileError(`${args[0]}: ${NO_SUCH_FILE}`);
  shell.directory = path;
};

export const BUILTINS: Map<string, Builtin> = new Map(
  Object.entries<Builtin>({
    ':': () => 0,
    '[': test,
    break: jump('break'),
    cd,
    command,
    continue: jump('continue'),
    echo: ({ args, out }, { host }) => {
      if (host.restricted) out(aixEcho(args.join(' ')));
      else out(args[0] === '-n' ? args.slice(1).join(' ') : `${args.join(' ')}\n`);
    },
    exit: jump('exit'),
    export: assign,
    false: () => 1,
    printf,
    pwd: ({ out }, shell) => out(`${shell.directory}\n`),
    read,
    return: jump('return'),
    set,
    shift: ({ args }, shell) => {
      shell.parameters = shell.parameters.slice(Number(args[0] ?? 1));
    },
    test,
    true: () => 0,
    unset: ({ args }, shell) => {
      for (const name of args) shell.variables.delete(name);
    },
  }),
);
