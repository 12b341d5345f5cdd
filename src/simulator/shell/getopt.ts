import { Refusal } from '../refusal';
import type { Call } from './host';

interface Options {
  has(letter: string): boolean;
  get(letter: string): string | undefined;
  all(letter: string): string[];
  operands: string[];
}

/** One-letter options as getopt(3) reads them: in `letters`, a colon follows each that takes a value. */
export function getopt({ name, args }: Pick<Call, 'name' | 'args'>, letters: string): Options {
  const found: [string, string][] = [];
  const rest = [...args];
  while (/^-./.test(rest[0] ?? '')) {
    const cluster = [...(rest.shift() ?? '').slice(1)];
    if (cluster.join('') === '-') break;
    for (let letter = cluster.shift(); letter; letter = cluster.shift()) {
      if (!letters.includes(letter)) throw new Refusal(`${name}: Not a recognized flag: ${letter}`, 2);
      const value = letters.includes(`${letter}:`) ? cluster.splice(0).join('') || rest.shift() : '';
      if (value === undefined) throw new Refusal(`${name}: A flag requires a parameter: ${letter}`, 2);
      found.push([letter, value]);
    }
  }
  const all = (letter: string): string[] => found.filter(([key]) => key === letter).map(([, value]) => value);
  return { has: (letter) => all(letter).length > 0, get: (letter) => all(letter).at(-1), all, operands: rest };
}
