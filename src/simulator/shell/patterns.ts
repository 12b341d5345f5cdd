import { posix } from 'node:path';
import type { FileSystem } from '../files';

const CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: ' \\t',
  digit: '0-9',
  lower: 'a-z',
  print: ' -~',
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f',
};

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export function expandClasses(pattern: string): string {
  return pattern.replace(/\[:(\w+):\]/g, (whole, name: string) => CLASSES[name] ?? whole);
}

/** A POSIX regular expression. In the basic kind, `( ) { } | + ?` are operators only after a backslash. */
export function posixRegExp(pattern: string, extended: boolean, flags = ''): RegExp {
  const swap = (token: string): string => {
    if (/^\\[(){}|+?]$/.test(token)) return token.slice(1);
    return token.length === 1 ? `\\${token}` : token;
  };
  const source = expandClasses(pattern);
  return new RegExp(extended ? source : source.replace(/\[[^\]]+\]|\\.|[(){}|+?]/g, swap), flags);
}

/** A shell pattern, in which a backslash makes the next character literal. */
export function globRegExp(pattern: string): RegExp {
  const source = expandClasses(pattern).replace(/\\(.)|\[(!?)([^\]]+)\]|./gs, (token, literal, negated, set) => {
    if (set) return `[${negated ? '^' : ''}${set}]`;
    if (token === '*') return '.*';
    return token === '?' ? '.' : escapeRegExp(literal ?? token);
  });
  return new RegExp(`^${source}$`, 's');
}

export const escapeGlob = (text: string): string => text.replace(/[\\*?[\]]/g, '\\$&');
export const unescapeGlob = (pattern: string): string => pattern.replace(/\\(.)/gs, '$1');
const hasWildcard = (pattern: string): boolean => /[*?]|\[.+\]/.test(pattern.replace(/\\./gs, ''));

/** The paths that a pattern matches; the pattern itself when there are none. */
export function matchFiles(pattern: string, files: FileSystem, directory: string): string[] {
  if (!hasWildcard(pattern)) return [unescapeGlob(pattern)];
  const kind = (path: string): string | undefined => files.kind(posix.resolve(directory, path));
  let paths = [''];
  for (const [depth, segment] of pattern.split('/').entries()) {
    paths = paths.flatMap((path) => {
      const parent = depth === 0 ? '' : `${path}/`;
      if (!hasWildcard(segment)) return [parent + unescapeGlob(segment)];
      const folder = posix.resolve(directory, parent);
      if (kind(folder) !== 'directory' || files.permits?.(folder, 'r') === false) return [];
      const wanted = globRegExp(segment);
      const names = files.list(folder).filter((name) => wanted.test(name) && (name[0] !== '.' || segment[0] === '.'));
      return names.sort().map((name) => parent + name);
    });
  }
  const found = paths.filter((path) => (path.endsWith('/') ? kind(path) === 'directory' : kind(path)));
  return found.length > 0 ? found : [unescapeGlob(pattern)];
}
