import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../../package.json';
import { COMMANDS, createProgram } from '../../src/cli/program';
import { ROOT } from '../support/needs';
import { PAGES } from './pages';

/** Flags of other programs that the prose names by themselves. */
const FOREIGN = ['--global', '--skip-provider-lock', '--check'];

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const flagsIn = (text) => text.match(/(?<![\w-])--[a-z][\w-]*/g) ?? [];
const optionsOf = (command) => [...command.options, ...command.commands.flatMap(optionsOf)];

async function commands() {
  const program = createProgram();
  for (const [index, [, , load]] of COMMANDS.entries()) (await load()).define(program.commands[index]);
  return program.commands;
}

/** Each piece of code in the prose, and each line of a shell block, that `isWrong` finds fault with. */
const wrongCode = (isWrong) =>
  PAGES.flatMap(({ path, spans, blocks }) => {
    const lines = blocks.filter(({ kind }) => kind === 'sh').flatMap(({ text }) => text.split('\n'));
    return [...spans, ...lines].filter(isWrong).map((code) => `${path}: ${code}`);
  });

test('every relative link leads to a file, and every anchor to a heading', () => {
  const broken = PAGES.flatMap(({ path, links }) =>
    links
      .filter((link) => {
        if (/^https?:/.test(link)) return false;
        const [file, anchor] = link.split('#');
        const target = file ? join(dirname(path), file) : path;
        if (!anchor) return !existsSync(join(ROOT, target));
        return !PAGES.find((page) => page.path === target)
          ?.headings.map(anchorOf)
          .includes(anchor);
      })
      .map((link) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page', () => {
  const [readme, ...others] = PAGES;
  expect(readme.links).toEqual(expect.arrayContaining(others.map(({ path }) => path)));
});

test('every file of the source and every npm script that is named exists', () => {
  expect(
    wrongCode((code) => /^(src|test|scripts|schemas|bench|examples)\/\S*$/.test(code) && !existsSync(join(ROOT, code))),
  ).toEqual([]);
  // "deploy" is the starter project's.
  const known = [...Object.keys(scripts), 'deploy'];
  expect(
    wrongCode((code) => [...code.matchAll(/npm run ([\w-]+)/g)].some(([, name]) => !known.includes(name))),
  ).toEqual([]);
});

test('every command that is named exists, and takes the flags that it is given', async () => {
  const flags = new Map(
    (await commands()).map((it) => [it.name(), ['--help', ...optionsOf(it).map(({ long }) => long)]]),
  );
  const anyFlag = [...[...flags.values()].flat(), ...FOREIGN];
  const wrong = wrongCode((code) => {
    const [, prefix, name] = /^(lparform )?([a-z]+)\b/.exec(code) ?? [];
    if (prefix && !flags.has(name)) return true;
    const known = code.startsWith('--') ? anyFlag : flags.get(name);
    return known && flagsIn(code).some((flag) => !known.includes(flag));
  });
  expect(wrong).toEqual([]);
});

test("every command is in the manual's table, and every flag is explained by --help", async () => {
  const { spans } = PAGES.find(({ path }) => path === 'docs/command.md');
  const all = await commands();
  expect(spans.map((code) => code.split(' ')[0])).toEqual(expect.arrayContaining(all.map((it) => it.name())));
  expect(all.flatMap(optionsOf).filter(({ hidden, description }) => hidden || !description)).toEqual([]);
});
