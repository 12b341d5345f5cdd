import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { eachInput, joinLines } from '../../shell/text';
import type { Tool } from './tool';

const ESCAPES: Record<number, string> = { 0: '\\0', 9: '\\t', 10: '\\n', 13: '\\r' };
const RADIXES: Record<string, number> = { o: 8, d: 10, u: 10, x: 16 };

function character(byte: number): string {
  return ESCAPES[byte] ?? (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : byte.toString(8).padStart(3, '0'));
}

/** Words are in the processor's byte order, which on these blades is big-endian. */
function formatRow(row: Buffer, type: string): string {
  if (type === 'c') return [...row].map((byte) => character(byte).padStart(4)).join('');
  const size = Number(type[1] ?? 4);
  const radix = RADIXES[type.charAt(0)];
  const width = (256n ** BigInt(size) - 1n).toString(radix).length;
  const words = row.toString('hex').match(new RegExp(`.{1,${size * 2}}`, 'g')) ?? [];
  const digits = (word: string): string => BigInt(`0x${word.padEnd(size * 2, '0')}`).toString(radix);
  return words.map((word) => ` ${digits(word).padStart(width, radix === 10 ? ' ' : '0')}`).join('');
}

export const od: Tool = {
  unlogged: true,
  run: async (call) => {
    const { has, get, operands } = getopt(call, 'A:N:cj:t:v');
    const type = has('c') ? 'c' : (get('t') ?? 'o2');
    const base = get('A') ?? 'o';
    if (!/^(c|[oux][1248]?)$/.test(type)) throw new Refusal(`od: invalid type string '${type}'`);
    if (!/^[nodx]$/.test(base)) throw new Refusal(`od: invalid output address radix '${base}'`);
    const parts: string[] = [];
    const status = await eachInput(call, operands, (text) => parts.push(text));
    const start = Number(get('j') ?? 0);
    const data = Buffer.from(parts.join(''), 'latin1').subarray(
      0,
      start + Number(get('N') ?? Number.POSITIVE_INFINITY),
    );
    const address = (at: number): string =>
      base === 'n' ? '' : at.toString(RADIXES[base]).padStart(base === 'x' ? 6 : 7, '0');
    const lines: string[] = [];
    for (let at = start; at < data.length; at += 16) {
      const row = data.subarray(at, at + 16);
      if (has('v') || at === start || !row.equals(data.subarray(at - 16, at)))
        lines.push(address(at) + formatRow(row, type));
      else if (lines.at(-1) !== '*') lines.push('*');
    }
    if (base !== 'n' && parts.length > 0) lines.push(address(data.length));
    call.out(joinLines(lines));
    return status;
  },
};
