import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../support/needs';

const markdown = new MarkdownIt({ html: true });

function readPage(path) {
  const text = readFileSync(join(ROOT, path), 'utf8');
  const tokens = markdown.parse(text, {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  let depth = 0;
  const blocks = tokens.flatMap(({ type, info, content, map }) => {
    depth += Number(type === 'blockquote_open') - Number(type === 'blockquote_close');
    // A quotation is one block: something that the command prints as Markdown.
    const isQuotation = type === 'blockquote_open' && depth === 1;
    if (!isQuotation && (depth > 0 || !['fence', 'code_block'].includes(type))) return [];
    const quoted = () =>
      `${text
        .split('\n')
        .slice(...map)
        .join('\n')
        .replace(/^> ?/gm, '')}\n`;
    return [
      {
        page: path,
        line: map[0] + 1,
        ...(isQuotation ? { kind: 'quotation', text: quoted() } : { kind: info, text: content }),
      },
    ];
  });
  return {
    path,
    blocks,
    links: inline.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []),
    headings: tokens.filter((_, index) => tokens[index - 1]?.type === 'heading_open').map(({ content }) => content),
    spans: inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content),
  };
}

const DOCS = readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`);

export const PAGES = ['README.md', 'examples/README.md', ...DOCS].map(readPage);

export const blockOf = (path, kind) =>
  PAGES.find((page) => page.path === path).blocks.find((block) => block.kind === kind);
