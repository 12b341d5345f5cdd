import { isIPv4 } from 'node:net';
import { Refusal } from './refusal';

/**
 * A device command's arguments, checked against its syntax: `-f` is a switch, `-sp:` takes a value, and `-field...`
 * takes every word up to the next flag.
 */
export class Flags {
  readonly operands: string[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(args: string[], syntax: string) {
    const known = syntax.split(' ');
    const rest = [...args];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (!word.startsWith('-')) this.operands.push(word);
      else if (this.given.has(word)) throw new Refusal(`Option flag is repeated: ${word}`);
      else if (known.includes(`${word}:`)) {
        if (rest.length === 0) throw new Refusal(`Option flag requires a parameter: ${word}`);
        this.given.set(word, rest.splice(0, 1));
      } else if (known.includes(`${word}...`)) {
        const end = rest.findIndex((next) => next.startsWith('-'));
        this.given.set(word, rest.splice(0, end < 0 ? rest.length : end));
      } else if (known.includes(word)) this.given.set(word, []);
      else throw new Refusal(`Option flag is not valid: ${word}`);
    }
  }

  get names(): string[] {
    return [...this.given.keys()];
  }

  has(flag: string): boolean {
    return this.given.has(flag);
  }

  get(flag: string): string | undefined {
    return this.given.get(flag)?.[0];
  }

  list(flag: string): string[] {
    return this.given.get(flag) ?? [];
  }

  need(flag: string): string {
    const value = this.get(flag);
    if (value === undefined) throw new Refusal(`A required option is missing: ${flag}`);
    return value;
  }

  choice<T extends string>(flag: string, allowed: readonly T[]): T {
    const value = allowed.find((candidate) => candidate === this.need(flag));
    if (!value) throw new Refusal(`The value of ${flag} is not valid: ${this.get(flag)}`);
    return value;
  }

  address(flag: string, otherwise?: string): string {
    const value = this.get(flag) ?? otherwise ?? this.need(flag);
    if (!isIPv4(value)) throw new Refusal(`The value of ${flag} is not a valid IP address: ${value}`);
    return value;
  }

  /** Exactly one of these must be given; says which. */
  oneOf<T extends string>(...flags: T[]): T {
    const [found, other] = flags.filter((flag) => this.has(flag));
    if (!found || other) throw new Refusal(`Exactly one of these options is required: ${flags.join(' ')}`);
    return found;
  }

  /** Narrows to one form of the command. */
  only(allowed: string): this {
    const stray = this.names.find((flag) => !allowed.split(' ').includes(flag));
    if (stray) throw new Refusal(`Option flag combination is not valid: ${stray}`);
    return this;
  }

  withOperands(min: number, max = min): this {
    if (this.operands.length < min) throw new Refusal('Too few parameters.');
    if (this.operands.length > max) throw new Refusal(`Too many parameters: ${this.operands[max]}`);
    return this;
  }
}
