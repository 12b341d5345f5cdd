import type { Adoption, Note } from '../../model/adoption';
import { formatPath, type Path, startsWith } from '../../model/path';
import { plain } from '../terminal';

const WIDTH = 110;

const HEADING = 'Written by lparform import. A field that is left out has its default, and is not enforced.';

export const describeNote = ({ path, text }: Note): string => plain(`${formatPath(path)}: ${text}`);

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(word);
    else if (last.length + word.length < WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines;
}

/** The comment above one chassis or system, without comment markers. */
export function commentOn({ notes }: Adoption, place: Path): string[] {
  return notes
    .filter(({ path }) => startsWith(path, place))
    .map(({ path, text }) => (path.length > place.length ? { path: path.slice(place.length), text } : { path, text }))
    .flatMap((note) => wrap(describeNote(note)));
}

/** The comment at the top of the file: the heading, and notes that belong to no declared machine. */
export function openingComment({ spec, notes }: Adoption): string[] {
  const places = (['chassis', 'systems'] as const).flatMap((map) =>
    Object.keys(spec[map] ?? {}).map((name) => [map, name]),
  );
  const general = notes.filter(({ path }) => !places.some((place) => startsWith(path, place)));
  return [HEADING, ...general.flatMap((note) => wrap(describeNote(note)))];
}
