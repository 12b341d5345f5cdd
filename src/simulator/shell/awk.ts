import { Refusal } from '../refusal';
import { getopt } from './getopt';
import type { Call } from './host';
import { posixRegExp } from './patterns';
import { unescapeText } from './printf';
import { mapLines } from './text';

const VALUE = String.raw`\$\d+|\$NF|NR|NF|\d+|"[^"]*"`;
const REGEXP = String.raw`/(?:\\.|[^/\\])*/`;
const CONDITION = String.raw`!?${REGEXP}|(${VALUE})\s*(?:(==|!=|<=?|>=?)\s*(${VALUE})|(!?~)\s*(${REGEXP}))|NF`;
const PROGRAM = new RegExp(
  String.raw`^\s*(?<conditions>(?:(?:${CONDITION})\s*(?:&&\s*)?)*)` +
    String.raw`(?:\{\s*print\s*(?<items>(?:(?:${VALUE})[\s,]*)*);?\s*(?<exit>exit)?\s*;?\s*\})?\s*$`,
);

type Lookup = (token: string) => string;

/** One rule: conditions joined by `&&`, then a `print` of fields and strings, then perhaps `exit`. */
export function awk(call: Call): Promise<number> {
  const { get, operands } = getopt(call, 'F:');
  const [program = '', ...names] = operands;
  const rule = PROGRAM.exec(program)?.groups;
  if (!rule) throw new Refusal(`awk: The statement cannot be correctly parsed: ${program}`, 2);
  const conditions = [...(rule.conditions ?? '').matchAll(new RegExp(CONDITION, 'g'))];
  const items = (rule.items || '$0').match(new RegExp(`${VALUE}|,`, 'g')) ?? [];
  const separator = get('F');

  return mapLines(call, names, (lines) => {
    const printed = lines.flatMap((line, index) => {
      const fields = separator ? line.split(unescapeText(separator)) : (line.match(/\S+/g) ?? []);
      const value: Lookup = (token) => {
        if (token.startsWith('$')) return [line, ...fields][Number(value(token.slice(1)))] ?? '';
        if (token.startsWith('"')) return unescapeText(token.slice(1, -1));
        return String({ NR: index + 1, NF: fields.length, ',': ' ' }[token] ?? token);
      };
      return conditions.every((condition) => holds(condition, value)) ? [items.map(value).join('')] : [];
    });
    return rule.exit ? printed.slice(0, 1) : printed;
  });
}

function holds([whole, left = '$0', comparison, right = '', match, regexp]: RegExpExecArray, value: Lookup): boolean {
  if (whole === 'NF') return value('NF') !== '0';
  if (!comparison) {
    const found = posixRegExp((regexp ?? whole).replace(/^!?\/|\/$/g, ''), true).test(value(left));
    return found !== (match ?? whole).startsWith('!');
  }
  const order = value(left).localeCompare(value(right), 'en', { numeric: true });
  if (comparison === '!=') return order !== 0;
  return comparison.includes(['<', '=', '>'][Math.sign(order) + 1] ?? '');
}
