import { Refusal } from '../refusal';
import { getopt } from './getopt';
import type { Call } from './host';
import { posixRegExp } from './patterns';
import { mapLines } from './text';

const ADDRESS = String.raw`\d+|\$|/(?:\\.|[^/\\])*/`;
const PIECE = String.raw`(?:\\.|(?!\k<mark>)[^\\])*`;
const INSTRUCTION = new RegExp(
  String.raw`\s*(?:(?<from>${ADDRESS})(?:,(?<to>${ADDRESS}))?)?\s*(?<not>!?)` +
    String.raw`(?:(?<verb>[pdq])|s(?<mark>.)(?<pattern>${PIECE})\k<mark>(?<replacement>${PIECE})\k<mark>(?<flags>[gp]*))` +
    String.raw`\s*;?`,
  'gy',
);

/** Addresses and ranges, with `s`, `p`, `d` and `q`. */
export function sed(call: Call): Promise<number> {
  const { has, all, operands } = getopt(call, 'Ee:n');
  const script = (has('e') ? all('e') : operands.splice(0, 1)).join(';');
  if (script.replace(INSTRUCTION, '') !== '') throw new Refusal(`sed: Function ${script} cannot be parsed.`, 2);
  const instructions = [...script.matchAll(INSTRUCTION)].map((match) => match.groups ?? {});

  return mapLines(call, operands, (lines) => {
    const printed: string[] = [];
    const inRange = new Set<object>();
    for (const [index, original] of lines.entries()) {
      let line = original;
      let ending: string | undefined;
      const at = (address: string): boolean =>
        address.startsWith('/')
          ? posixRegExp(address.slice(1, -1), has('E')).test(line)
          : index + 1 === (address === '$' ? lines.length : Number(address));
      for (const instruction of instructions) {
        const { from, to, not, verb, pattern = '', replacement = '', flags = '' } = instruction;
        const continued = inRange.has(instruction);
        const selected = !from || continued || at(from);
        if (to && selected) inRange[(continued || !to.startsWith('/')) && at(to) ? 'delete' : 'add'](instruction);
        if (selected === Boolean(not)) continue;
        if (verb === 'p') printed.push(line);
        else if (verb) {
          ending = verb;
          break;
        } else {
          const wanted = posixRegExp(pattern, has('E'), flags.replace('p', ''));
          if (line.search(wanted) < 0) continue;
          line = line.replace(wanted, toReplacement(replacement));
          if (flags.includes('p')) printed.push(line);
        }
      }
      if (!has('n') && ending !== 'd') printed.push(line);
      if (ending === 'q') break;
    }
    return printed;
  });
}

function toReplacement(text: string): string {
  return text.replace(/\\(.)|[&$]/g, (token, escaped?: string) => {
    if (token === '&') return '$&';
    if (token.endsWith('$')) return '$$';
    return /\d/.test(escaped ?? '') ? `$0${escaped}` : (escaped ?? '');
  });
}
