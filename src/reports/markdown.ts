import { UserError } from '../model/errors';
import { plain, plainLines } from './terminal';

/** Invisible, and enough to keep GitHub and GitLab from seeing a mention, a reference, an emoji or a link. */
const BREAK = '&#8203;';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '|': '&#124;' };

/** Text from a device or a user, safe in a heading, a list item or a table cell. It must not begin a line. */
export function escapeMarkdown(text: string): string {
  return plain(text).replace(
    /([&<>|])|([\\`*[\]~$]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9]))|[@#]|[!%](?=\S)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi,
    (mark, entity?: string, markup?: string) => {
      if (entity) return ENTITIES[entity] ?? '';
      return markup ? `\\${markup}${/[~$]/.test(markup) ? BREAK : ''}` : `${mark}${BREAK}`;
    },
  );
}

/** Cells are Markdown already. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The fence is longer than any run of backticks in the text, so the text cannot close it. */
export function codeBlock(text: string, language = ''): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${plainLines(text)}\n${fence}`;
}

/** `title` is our own text. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function paragraphs(parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/**
 * Renders with ever more of `details` dropped, in their order, until the text fits. A detail whose loss saves nothing
 * is not reported as dropped. `essentials` names what is never dropped.
 */
export function fitted<Detail extends string>(
  limit: number,
  details: readonly Detail[],
  essentials: string,
  render: (shows: (detail: Detail) => boolean) => string,
): string {
  const dropped: Detail[] = [];
  let body = render(() => true);
  let text = `${body}\n`;
  for (const [index, detail] of details.entries()) {
    if (text.length <= limit) break;
    const shorter = render((candidate) => details.indexOf(candidate) > index);
    if (shorter === body) continue;
    dropped.push(detail);
    body = shorter;
    text = `${body}\n\n_Dropped to stay under ${limit} characters: ${dropped.join('; ')}. The text and JSON formats have everything._\n`;
  }
  if (text.length <= limit) return text;
  throw new UserError(
    `${essentials} alone take ${text.length} characters, over the limit of ${limit}. ` +
      'Raise --max-size, or report on fewer machines at a time.',
  );
}
