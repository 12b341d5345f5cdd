// Takes known values out of text in which a shell, JSON or a device may have quoted, wrapped or shortened them.

export const HIDDEN = '(hidden)';

/** A shorter value may well be part of another word, so it is only looked for as a whole word. */
export const DISTINCT_LENGTH = 8;
const LEAST_FRAGMENT = 3;
const QUOTING = /[\s'"\\]/;
const CUT = /\[\.\.\.\]|\.\.\./g;
const WORD_BEFORE = /[\p{L}\p{N}][._-]?$/u;
const WORD_AFTER = /^[._-]?[\p{L}\p{N}]/u;

type Span = [start: number, end: number];

/** Text without quoting and spaces, and where each character of that stood. */
function bare(text: string): { chars: string; places: number[] } {
  const places = Array.from({ length: text.length }, (_, at) => at).filter((at) => !QUOTING.test(text.charAt(at)));
  return { chars: places.map((at) => text.charAt(at)).join(''), places };
}

function occurrences(chars: string, value: string): Span[] {
  const spans: Span[] = [];
  for (let at = chars.indexOf(value); at >= 0; at = chars.indexOf(value, at + 1)) spans.push([at, at + value.length]);
  return spans;
}

/** The ends of a value that stand on either side of a mark of omission. */
function fragments(chars: string, value: string): Span[] {
  return [...chars.matchAll(CUT)].flatMap(({ index: start, 0: mark }) => {
    const end = start + mark.length;
    const spans: Span[] = [];
    for (let length = LEAST_FRAGMENT; length < value.length; length++) {
      if (chars.endsWith(value.slice(0, length), start)) spans.push([start - length, start]);
      if (chars.startsWith(value.slice(-length), end)) spans.push([end, end + length]);
    }
    return spans;
  });
}

/** `words` are hidden only where they stand alone, however long they are. */
export function conceal(text: string, values: readonly string[], words: readonly string[] = []): string {
  if (values.length + words.length === 0) return text;
  const { chars, places } = bare(text);
  const inText = ([start, end]: Span): Span => [places[start] ?? 0, (places[end - 1] ?? 0) + 1];
  const standsAlone = ([start, end]: Span): boolean =>
    !WORD_BEFORE.test(text.slice(Math.max(0, start - 2), start)) && !WORD_AFTER.test(text.slice(end, end + 2));
  const spansOf = (given: string, anywhere: boolean): Span[] => {
    const value = bare(given).chars;
    if (value === '') return [];
    const whole = occurrences(chars, value).map(inText);
    if (!anywhere || value.length < DISTINCT_LENGTH) return whole.filter(standsAlone);
    return [...whole, ...fragments(chars, value).map(inText)];
  };
  const spans = [...values.flatMap((it) => spansOf(it, true)), ...words.flatMap((it) => spansOf(it, false))];

  let [result, done] = ['', 0];
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    if (start > done || result === '') result += `${text.slice(done, start)}${HIDDEN}`;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}
