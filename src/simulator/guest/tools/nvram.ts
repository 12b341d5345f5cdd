import { Refusal } from '../../refusal';
import { joinLines } from '../../shell/text';
import { setVariable } from '../boot-list';
import { utilsBefore } from '../system';
import type { Tool } from './tool';

export const cannotOpenNvram = (name: string): string =>
  `${name}: ERROR: cannot open "/dev/nvram": Permission denied\n` +
  `${name}: ERROR: cannot open "/dev/misc/nvram": No such file or directory`;

const PARTITIONS = [' # Sig Chk  Len  Name', ' 0  70  fc  0100 common', ' 1  7f  5e  02c0 free space'];

function refuse(why: string): never {
  throw new Refusal(`nvram: ${why}`, 255);
}

interface Request {
  partition?: string;
  /** Empty for the whole listing. */
  print?: string;
  update?: string;
  partitions?: boolean;
}

function parse(args: string[]): Request {
  const request: Request = {};
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, flag, joined] = /^(--[^=]*)=(.*)$/s.exec(word) ?? [word, word];
    const value = (): string => joined ?? rest.shift() ?? refuse(`option '${flag}' requires an argument`);
    // The name is optional, so it counts only when joined by `=`: after a space, everything is printed.
    if (flag === '--print-config') request.print = joined ?? '';
    else if (flag === '--update-config') request.update = value();
    else if (flag === '-p' || flag === '--partition') request.partition = value();
    else if (flag === '--partitions') request.partitions = true;
    else if (word.startsWith('-')) refuse(`unrecognized option '${word}'`);
  }
  return Object.keys(request).length > 0 ? request : refuse('an option is required');
}

export const nvram: Tool = {
  changes: (args) => args.some((arg) => arg.startsWith('--update-config')),
  run: ({ args, out }, system) => {
    const { state, root } = system;
    const { partition, print, update, partitions } = parse(args);
    if (!root) throw new Refusal(cannotOpenNvram('nvram'), 255);
    if (partition !== undefined && partition !== 'common') refuse(`ERROR: there is no "${partition}" partition!`);
    if (partitions) out(joinLines(PARTITIONS));
    if (update !== undefined) {
      const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(update) ?? [];
      if (!name) refuse('ERROR: config variables must be in the format "name=value"');
      if (state.nvramWritesFail) refuse('ERROR: cannot write "/dev/nvram": Input/output error');
      if (!utilsBefore(system, '1.2.18')) setVariable(state, name, value);
      else if (Object.hasOwn(state.nvram, name)) state.nvram[name] = value;
      else refuse(`cannot update ${update}\nThe config var does not exist in the "common" partition`);
    }
    if (print === '') {
      const lines = Object.entries(state.nvram).map(([name, value]) => `${name}=${value}`);
      out(joinLines(['"common" Partition', '-'.repeat(21), ...lines, '']));
    } else if (print !== undefined) {
      const searched = [state.nvram, ...(partition ? [] : Object.values(state.otherNvram ?? {}))];
      const values = searched.filter((variables) => Object.hasOwn(variables, print));
      if (values.length === 0) return 255;
      for (const variables of values) out(`${variables[print]}\n`);
    }
    return 0;
  },
};
