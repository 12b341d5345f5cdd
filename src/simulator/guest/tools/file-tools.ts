import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { FileError } from '../../files';
import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import type { Call } from '../../shell/host';
import { eachInput, joinLines } from '../../shell/text';
import type { GuestFiles } from '../guest-files';
import type { Tool } from './tool';

/** Goes on past a file that fails, and gives what is to be said of each that did. */
function eachPath(call: Call, names: string[], use: (path: string, name: string) => void): string[] {
  if (names.length === 0) throw new Refusal(`${call.name}: missing operand`);
  return names.flatMap((name) => {
    try {
      use(call.resolve(name), name);
      return [];
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return [`${call.name}: ${name}: ${error.message}`];
    }
  });
}

function refuseIfAny(failures: string[]): void {
  if (failures.length > 0) throw new Refusal(failures.join('\n'));
}

function longEntry(files: GuestFiles, path: string, name: string): string {
  const target = files.linkTarget(path);
  const directory = files.kind(path) === 'directory';
  const size = directory || target || /^\/(proc|sys|dev)\//.test(path) ? 0 : files.read(path).length;
  const mode = directory ? 'drwxr-xr-x' : '-rw-r--r--';
  return `${target ? 'lrwxrwxrwx' : mode} 1 root root ${size} Jan  1 00:00 ${name}${target ? ` -> ${target}` : ''}`;
}

export const ls: Tool = {
  unlogged: true,
  run: (call, { files }) => {
    const { has, operands } = getopt(call, '1ALadl');
    const show = (path: string, name: string): string => (has('l') ? longEntry(files, path, name) : name);
    const blocks: string[][] = [[]];
    const failures = eachPath(call, operands.length > 0 ? operands : ['.'], (path, name) => {
      if (files.need(path) === 'file' || has('d')) blocks[0]?.push(show(path, name));
      else {
        const names = files.list(path).filter((entry) => has('a') || has('A') || !entry.startsWith('.'));
        const entries = [...(has('a') ? ['.', '..'] : []), ...names].map((entry) =>
          show(posix.join(path, entry), entry),
        );
        blocks.push([...(operands.length > 1 ? [`${name}:`] : []), ...(has('l') ? ['total 0'] : []), ...entries]);
      }
    });
    call.out(blocks.map(joinLines).filter(Boolean).join('\n'));
    call.err(joinLines(failures.map((failure) => failure.replace(/: (.*):/, ": cannot access '$1':"))));
    return failures.length > 0 ? 2 : 0;
  },
};

export const readlink: Tool = {
  unlogged: true,
  run: (call, { files }) => {
    const { has, operands } = getopt(call, 'ef');
    const targets = operands.map(call.resolve).map((path) => {
      if (!has('e') && !has('f')) return files.linkTarget(path);
      return files.kind(has('e') ? path : posix.dirname(path)) && files.real(path);
    });
    call.out(joinLines(targets.filter((target) => target !== undefined)));
    return Number(targets.length === 0 || targets.includes(undefined));
  },
};

export const stat: Tool = {
  unlogged: true,
  run: (call, { files }) => {
    const { get, operands } = getopt(call, 'Lc:');
    const format = get('c');
    if (!format || /%[^ns]/.test(format)) throw new Refusal('stat: the lab knows only -c with %n and %s');
    const failures = eachPath(call, operands, (path, name) => {
      const size = files.need(path) === 'file' ? files.read(path).length : 4096;
      call.out(`${format.replace(/%[ns]/g, (field) => (field === '%n' ? name : String(size)))}\n`);
    });
    call.err(joinLines(failures));
    return Number(failures.length > 0);
  },
};

export const sha256sum: Tool = {
  run: (call) =>
    eachInput(call, getopt(call, '').operands, (text, name) => {
      call.out(`${createHash('sha256').update(text, 'latin1').digest('hex')}  ${name}\n`);
    }),
};

export const tee: Tool = {
  changes: (args) => args.some((arg) => !arg.startsWith('-') && arg !== '/dev/null'),
  run: async (call, { files }) => {
    const { has, operands } = getopt(call, 'a');
    const text = await call.stdin.readAll();
    call.out(text);
    if (operands.length === 0) return;
    const write = (path: string): void => {
      const before = has('a') && files.kind(path) ? files.read(path).toString('latin1') : '';
      files.write(path, Buffer.from(before + text, 'latin1'));
    };
    refuseIfAny(eachPath(call, operands, write));
  },
};

export const rm: Tool = {
  changes: true,
  run: (call, { files }) => {
    const { has, operands } = getopt(call, 'fr');
    const remove = (path: string): void => {
      if (files.kind(path) === 'directory' && !has('r')) throw new FileError('Is a directory');
      if (files.kind(path) || !has('f')) files.remove(path);
    };
    refuseIfAny(eachPath(call, operands, remove));
  },
};

export const mkdir: Tool = {
  changes: true,
  run: (call, { files }) => {
    const { has, operands } = getopt(call, 'p');
    const make = (path: string): void => {
      if (has('p') && files.kind(path) === 'directory') return;
      if (files.kind(path)) throw new FileError('File exists');
      if (!has('p')) files.need(posix.dirname(path));
      files.makeDirectory(path);
    };
    refuseIfAny(eachPath(call, operands, make));
  },
};

/** `cp` and `mv`, for files. */
export const transfer = (keepSource: boolean): Tool => ({
  changes: true,
  run: (call, { files }) => {
    const { operands } = getopt(call, 'f');
    const destination = call.resolve(operands.pop() ?? '');
    const send = (path: string): void => {
      const to = files.kind(destination) === 'directory' ? posix.join(destination, posix.basename(path)) : destination;
      if (to === path) throw new FileError('Source and destination are the same file');
      files.write(to, files.read(path));
      if (!keepSource) files.remove(path);
    };
    refuseIfAny(eachPath(call, operands, send));
  },
});
