import { posix } from 'node:path';
import { FileError } from '../files';
import { Input } from '../input';
import { Disconnected, Refusal } from '../refusal';
import type { Streams } from '../session';
import { BUILTINS, findCommand } from './builtins';
import { Expander } from './expand';
import { isHomeFile, keepsNotes } from './home';
import type { Call } from './host';
import { parse } from './parser';
import { withRedirects } from './redirect';
import { Jump, type Shell } from './shell';
import { type Node, ShellError, type Simple, type Word } from './syntax';

/** Runs a script to its end or its `exit`. */
export function runScript(source: string, shell: Shell, streams: Streams): Promise<number> {
  return untilExit(() => execute(parse(source), shell, streams), source, shell, streams);
}

async function untilExit(run: () => Promise<number>, source: string, shell: Shell, streams: Streams): Promise<number> {
  try {
    return await run();
  } catch (error) {
    if (error instanceof Jump) return error.status;
    if (!(error instanceof ShellError)) throw error;
    return complain(source, error.message, 2, shell, streams);
  }
}

/** What the shell itself turns away is logged and listed as rejected, like any other refusal. */
export function complain(source: string, why: string, status: number, shell: Shell, streams: Streams): Promise<number> {
  const refuse = (): never => {
    throw new Refusal(`${shell.host.shell}: ${why}`, status);
  };
  return reportFailure(() => shell.session.dispatch(source, false, refuse), shell.host.shell, streams);
}

async function reportFailure(run: () => Promise<number | undefined>, name: string, streams: Streams): Promise<number> {
  try {
    return (await run()) ?? 0;
  } catch (error) {
    if (error instanceof Refusal) streams.err(`${error.message}\n`);
    else if (error instanceof FileError) streams.err(`${name}: ${error.message}\n`);
    else throw error;
    return error instanceof Refusal ? error.status : 1;
  }
}

export async function execute(node: Node, shell: Shell, streams: Streams): Promise<number> {
  shell.status = await evaluate(node, shell, streams);
  const checked = node.kind === 'simple' || node.kind === 'pipeline' || node.kind === 'subshell';
  if (checked && shell.status !== 0 && shell.options.has('e')) throw new Jump('exit', shell.status);
  return shell.status;
}

/** Runs a condition, whose failure `set -e` overlooks. */
async function holds(node: Node, shell: Shell, streams: Streams): Promise<boolean> {
  const strict = shell.options.delete('e');
  const status = await execute(node, shell, streams);
  if (strict) shell.options.add('e');
  return status === 0;
}

function subshell(node: Node, shell: Shell, streams: Streams): Promise<number> {
  return untilExit(() => execute(node, shell.fork(), streams), '(subshell)', shell, streams);
}

async function capture(node: Node, shell: Shell, streams: Streams): Promise<string> {
  let output = '';
  const out = (text: string): void => {
    output += text;
  };
  shell.status = await subshell(node, shell, { ...streams, out });
  return output;
}

function expander(shell: Shell, streams: Streams): Expander {
  return new Expander(shell, (script) => capture(script, shell, streams));
}

async function evaluate(node: Node, shell: Shell, streams: Streams): Promise<number> {
  switch (node.kind) {
    case 'simple':
      return simple(node, shell, streams);
    case 'list':
      for (const item of node.items) await execute(item, shell, streams);
      return shell.status;
    case 'and':
    case 'or': {
      const proceed = (await holds(node.left, shell, streams)) === (node.kind === 'and');
      return proceed ? execute(node.right, shell, streams) : shell.status;
    }
    case 'not':
      return Number(await holds(node.body, shell, streams));
    case 'subshell':
      return subshell(node.body, shell, streams);
    case 'pipeline':
      return pipeline(node.stages, shell, streams);
    case 'redirected': {
      const run = (redirected: Streams): Promise<number> => execute(node.body, shell, redirected);
      return withRedirects(node.redirects, shell, streams, expander(shell, streams), run);
    }
    case 'if':
      if (await holds(node.condition, shell, streams)) return execute(node.consequent, shell, streams);
      return node.alternative ? execute(node.alternative, shell, streams) : 0;
    case 'while':
    case 'until':
      return loop(node.body, shell, streams, async () => {
        // An endless loop must not starve the other devices in this process.
        await new Promise(setImmediate);
        return (await holds(node.condition, shell, streams)) === (node.kind === 'while');
      });
    case 'for': {
      const values = node.words ? (await expandWords(node.words, shell, streams)).argv : [...shell.parameters];
      return loop(node.body, shell, streams, async () => {
        const value = values.shift();
        if (value !== undefined) shell.assign(node.name, value);
        return value !== undefined;
      });
    }
    case 'case': {
      const expand = expander(shell, streams);
      const subject = await expand.text(node.subject);
      for (const { patterns, body } of node.branches) {
        for (const word of patterns)
          if ((await expand.pattern(word)).test(subject)) return execute(body, shell, streams);
      }
      return 0;
    }
    case 'function':
      shell.functions.set(node.name, node.body);
      return 0;
  }
}

/** The stages run one after another, each on the whole output of the last. */
async function pipeline(stages: Node[], shell: Shell, streams: Streams): Promise<number> {
  let { stdin } = streams;
  let status = 0;
  for (const [index, stage] of stages.entries()) {
    if (index === stages.length - 1) status = await subshell(stage, shell, { ...streams, stdin });
    else stdin = Input.of(await capture(stage, shell.fork(), { ...streams, stdin }));
  }
  return status;
}

async function loop(body: Node, shell: Shell, streams: Streams, again: () => Promise<boolean>): Promise<number> {
  let status = 0;
  while (await again()) {
    try {
      status = await execute(body, shell, streams);
    } catch (error) {
      if (!(error instanceof Jump) || error.kind === 'exit' || error.kind === 'return') throw error;
      status = 0;
      if (error.kind === 'break') break;
    }
  }
  return status;
}

const quote = (text: string): string => (/^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

/** The arguments, and the command as the log shows it: as typed, but for what was substituted. */
async function expandWords(words: Word[], shell: Shell, streams: Streams): Promise<{ argv: string[]; shown: string }> {
  const expand = expander(shell, streams);
  const argv: string[] = [];
  const shown: string[] = [];
  for (const word of words) {
    const fields = await expand.fields(word);
    argv.push(...fields);
    shown.push(...(word.parts.every((part) => part.kind === 'text') ? [word.source] : fields.map(quote)));
  }
  return { argv, shown: shown.join(' ') };
}

async function simple({ assignments, words }: Simple, shell: Shell, streams: Streams): Promise<number> {
  const { argv, shown } = await expandWords(words, shell, streams);
  const before = assignments.map(({ name }) => [name, shell.variables.get(name)] as const);
  for (const { name, value } of assignments) shell.assign(name, await expander(shell, streams).text(value));
  if (argv.length === 0) {
    const substituted = assignments.some(({ value }) => value.parts.some((part) => part.kind === 'command'));
    return substituted ? shell.status : 0;
  }
  try {
    return await invoke(argv, shown, shell, streams);
  } finally {
    for (const [name, value] of before) {
      if (value === undefined) shell.variables.delete(name);
      else shell.variables.set(name, value);
    }
  }
}

async function invoke([name = '', ...args]: string[], shown: string, shell: Shell, streams: Streams): Promise<number> {
  const { host, session } = shell;
  const body = shell.functions.get(name);
  if (body) return callFunction(body, args, shell, streams);
  const call: Call = {
    ...streams,
    name,
    args,
    session,
    files: host.files,
    variables: shell.variables,
    resolve: (path) => {
      if (isHomeFile(shell, path)) session.usesHome?.();
      return shell.resolve(path);
    },
    spawn: (argv, other) => invoke(argv, argv.map(quote).join(' '), shell.fork(other), streams),
  };
  const builtin = BUILTINS.get(name);
  if (builtin) return reportFailure(async () => (await builtin(call, shell)) ?? 0, name, streams);
  if (host.restricted && name.includes('/')) return complain(shown, `${name}: restricted`, 1, shell, streams);
  if (!host.restricted && /^(\/usr)?(\/bin\/)?(ba|k)?sh$/.test(name)) return nestedShell(call, shell.fork());
  const command = findCommand(name, host);
  if (!command) return complain(shown, `${name}: not found`, 127, shell, streams);
  const run = async (): Promise<number> => (await command.run(call)) ?? 0;
  if (keepsNotes(shell, posix.basename(name), args)) {
    // Another connection may get in between two tools of one exec.
    await new Promise(setImmediate);
    if (session.hungUp?.()) throw new Disconnected();
    return reportFailure(run, name, streams);
  }
  const changes = typeof command.changes === 'function' ? command.changes(args) : command.changes === true;
  return reportFailure(command.unlogged ? run : () => session.dispatch(shown, changes, run), name, streams);
}

async function callFunction(body: Node, args: string[], shell: Shell, streams: Streams): Promise<number> {
  const { parameters } = shell;
  shell.parameters = args;
  try {
    return await execute(body, shell, streams);
  } catch (error) {
    if (error instanceof Jump && error.kind === 'return') return error.status;
    throw error;
  } finally {
    shell.parameters = parameters;
  }
}

/** `sh -c SCRIPT [NAME ARG...]`, or `sh [-s]` with the script on standard input. */
async function nestedShell({ args, stdin, out, err }: Call, shell: Shell): Promise<number> {
  const inline = args[0] === '-c';
  shell.functions.clear();
  shell.parameters = args.slice(inline ? 3 : 1);
  return runScript(inline ? (args[1] ?? '') : await stdin.readAll(), shell, { stdin, out, err });
}
