import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { expect, test } from 'vitest';
import { shellWord } from '../../src/adapters/ssh/quote';
import { lacksProgram, lacksThorough, ROOT } from '../support/needs';
import { readdress, useDesks } from './desk';
import { NOTES } from './notes';
import { PAGES } from './pages';

const TIMEOUT = 240_000;
const TYPE_CHECK = [
  shellWord(join(ROOT, 'node_modules/.bin/tsc')),
  '--noEmit --strict --skipLibCheck --target es2023 --module nodenext',
].join(' ');

const notesOn = ({ page, text }) => Object.entries(NOTES[page] ?? {}).filter(([words]) => text.includes(words));
const BLOCKS = PAGES.flatMap(({ blocks }) => blocks).map((block) => ({ ...block, ...notesOn(block)[0]?.[1] }));

const needsTerraform = ({ kind, text, terraform }) => terraform || kind === 'hcl' || /^terraform /m.test(text);

const untilReady = (line) =>
  `${line.trim()} >said & until grep -qs ready said; do kill -0 $!; sleep 0.1; done; kill $!; wait $!`;

/** For each language, saves the block where a user would, and gives the script that uses it. */
const LANGUAGES = {
  sh: (_desk, { text, serves }) => (serves ? untilReady(text) : text),
  yaml({ save }, { text }) {
    const file = /^# (\S+\.yaml)\n/.exec(text)?.[1] ?? 'spec.yaml';
    save(file, text);
    return `lparform plan ${file}`;
  },
  ts({ save }, { text }) {
    const isApp = text.includes('app.synth()');
    const file = isApp ? 'main.ts' : 'script.mts';
    save(file, text);
    return `${TYPE_CHECK} ${file}; ${isApp ? 'lparform plan .' : `node --import tsx ${file}`}`;
  },
  hcl({ save }, { text }) {
    save('main.tf', text);
    return 'terraform validate && terraform plan';
  },
};

async function runBlock(desk, block) {
  await block.given?.(desk);
  if (block.shows) return block.shows(desk, block.text);
  const script = LANGUAGES[block.kind](desk, block);
  const { code, stdout, stderr } = await desk.shell(script);
  expect(code, `${script}\n${stdout}${stderr}`).toBe(block.code ?? 0);
}

/** A page's blocks run in order at one desk, and pages side by side. Gives each page's first failure. */
async function failuresOf(blocks) {
  const pages = [...new Set(blocks.map(({ page }) => page))];
  const desks = await useDesks(pages.length);
  const failures = await pLimit(4).map(pages, async (path, index) => {
    for (const block of blocks.filter(({ page }) => page === path)) {
      try {
        await runBlock(desks[index], block);
      } catch (error) {
        return [`${path}:${block.line}: ${error.message}\n${error.actual ?? ''}`];
      }
    }
    return [];
  });
  return failures.flat().join('\n');
}

const RUNNABLE = BLOCKS.filter(({ runBy, notRun }) => !runBy && !notRun);

test('every block can be run here, or has a note that says why not', () => {
  const strays = RUNNABLE.filter(({ kind, shows }) => !shows && !LANGUAGES[kind]);
  expect(strays.map(({ page, line }) => `${page}:${line}`)).toEqual([]);
});

test('every note is about one block, and what it says runs the block does', () => {
  const noted = BLOCKS.flatMap((block) => notesOn(block).map(([words]) => `${block.page}: ${words}`));
  const notes = Object.entries(NOTES).flatMap(([page, list]) => Object.keys(list).map((words) => `${page}: ${words}`));
  expect(noted.sort()).toEqual(notes.sort());
  for (const [file, ...commands] of BLOCKS.map(({ runBy }) => runBy).filter(Boolean)) {
    const text = readFileSync(join(ROOT, file), 'utf8');
    expect(
      commands.filter((command) => !text.includes(command)),
      file,
    ).toEqual([]);
  }
});

test.each(['ivm: { host: vios9.example.net }', 'ssh padmin@vios3.example.net', 'host = "vios.invalid"'])(
  'a block is not run while it holds an address outside the lab: %s',
  (text) => expect(() => readdress(text, { 'vios3.example.net': { port: 1 } })).toThrow('is no device of the lab'),
);

test.skipIf(lacksThorough())('the blocks of the manual work on a lab', { timeout: TIMEOUT }, async () => {
  expect(await failuresOf(RUNNABLE.filter((block) => !needsTerraform(block)))).toBe('');
});

test.skipIf(lacksProgram('terraform'))('so do those that need Terraform', { timeout: TIMEOUT }, async () => {
  expect(await failuresOf(RUNNABLE.filter(needsTerraform))).toBe('');
});
