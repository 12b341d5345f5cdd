export type LevelKind = 'system' | 'module' | 'vios';

/** Levels can be ordered only within one family. */
interface Level {
  readonly family: string;
  readonly parts: readonly number[];
}

// Release, service pack and last disruptive pack; a pack can hold letters. An image's name puts `01` in front.
const SYSTEM = /(?<![A-Z0-9])(?:01)?(?!FW)([A-Z]{2})-?(\d{3,4})[._]([0-9A-Z]{3})(?:[._](\d{3}))?(?![A-Z0-9])/;
// The two characters after the family are hexadecimal.
const MODULE = /(?<![A-Z0-9])([A-Z]{4})([0-9A-F]{2})([A-Z])?(?![A-Z0-9])/;
const VIOS = /^(\d+)\.(\d+)\.(\d+)\.(\d+)(?:[- ].*)?$/;

const PARSERS: Record<LevelKind, (text: string) => Level | undefined> = {
  system(text: string): Level | undefined {
    const [, family, release, pack, third] = SYSTEM.exec(text) ?? [];
    if (!family || !release || !pack) return undefined;
    const parts = [Number(release), Number.parseInt(pack, 36)];
    // Only the JS21's third number is part of the level; later machines drop it once they run the image.
    if (family !== 'MB') return { family, parts };
    return third ? { family, parts: [...parts, Number(third)] } : undefined;
  },
  module(text: string): Level | undefined {
    const [, family, build, letter] = MODULE.exec(text) ?? [];
    return family && build ? { family, parts: [Number.parseInt(build, 16), letter?.charCodeAt(0) ?? 0] } : undefined;
  },
  vios(text: string): Level | undefined {
    const match = VIOS.exec(text);
    return match ? { family: 'VIOS', parts: match.slice(1).map(Number) } : undefined;
  },
};

/** Finds a level in any of its spellings, or in the name of an image file. */
export function parseLevel(kind: LevelKind, text: string): Level | undefined {
  return PARSERS[kind](text.trim().toUpperCase());
}

/** Negative when `a` is lower, zero when equal; undefined across families or for text that is no level. */
export function compareLevels(kind: LevelKind, a: string, b: string): number | undefined {
  const [first, second] = [parseLevel(kind, a), parseLevel(kind, b)];
  if (!first || first.family !== second?.family) return undefined;
  return first.parts.map((part, index) => part - (second.parts[index] ?? 0)).find((gap) => gap !== 0) ?? 0;
}

export function sameLevel(kind: LevelKind, a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && compareLevels(kind, a, b) === 0;
}
