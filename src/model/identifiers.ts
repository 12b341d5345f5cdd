/** The ASCII words of a name, for building identifiers. */
export function wordsOf(name: string): string[] {
  const unaccented = name.normalize('NFKD').replace(/\p{M}/gu, '');
  return unaccented.match(/[A-Za-z0-9]+/g) ?? [];
}

/** Hands out identifiers, each only once. */
export class Identifiers {
  private readonly taken: Set<string>;

  constructor(
    reserved: Iterable<string> = [],
    private readonly separator = '_',
  ) {
    this.taken = new Set(reserved);
  }

  /** The first candidate that is free; failing that, the last one with a number. */
  take(...candidates: string[]): string {
    let name = candidates.find((candidate) => !this.taken.has(candidate));
    for (let number = 2; name === undefined || this.taken.has(name); number++) {
      name = `${candidates.at(-1)}${this.separator}${number}`;
    }
    this.taken.add(name);
    return name;
  }
}
