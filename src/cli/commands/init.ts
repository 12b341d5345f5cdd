import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { shellWord } from '../../adapters/ssh/quote';
import { UserError } from '../../model/errors';
import { valueAt } from '../../model/path';
import { fileFault, readJson } from '../input/files';
import { print } from '../output';
import { cdktfStarter } from './init/cdktf';
import { specStarter } from './init/spec';
import type { LabPlace, Starter } from './init/starter';

const TEMPLATES = { cdktf: cdktfStarter, spec: specStarter };

interface Options {
  readonly template: keyof typeof TEMPLATES;
  readonly lab?: string;
}

function findLab(dir: string, labDir: string): LabPlace {
  const place = { dir: relative(dir, labDir) || '.' };
  const file = join(labDir, 'lab.json');
  if (!existsSync(file)) return place;
  const port = valueAt(readJson(file), ['chassis', 0, 'blades', 0, 'ivm', 'port']);
  if (typeof port === 'number') return { ...place, port };
  throw new UserError(`${file} lists no blade with a VIOS. Start a lab that has one: lparform simulate --dir DIR`);
}

/** The lab's files hold its password. Only a lab inside the project can be ignored from there. */
function gitignore({ ignored }: Starter, lab: LabPlace): string {
  const isInside = lab.dir.split('/')[0] !== '..';
  const pattern = (name: string): string => `/${join(lab.dir, name).replace(/[\\*?[]/g, '\\$&')}`;
  return [...ignored, ...(isInside ? ['lab.json', 'known_hosts', 'commands.log'].map(pattern) : []), ''].join('\n');
}

function writeAll(dir: string, files: Starter['files']): void {
  const taken = Object.keys(files).filter((name) => lstatSync(join(dir, name), { throwIfNoEntry: false }));
  if (taken.length > 0) {
    throw new UserError(`${dir} already has ${taken.join(', ')}, so nothing was written. Name a new folder.`);
  }
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content, { flag: 'wx' });
  }
}

function init(dir: string, options: Options): void {
  const lab = findLab(dir, options.lab ?? join(dir, '.lab'));
  const starter = TEMPLATES[options.template](lab);
  const files = { ...starter.files, '.gitignore': gitignore(starter, lab) };
  try {
    writeAll(resolve(dir), files);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot write a project in ${dir}: ${fileFault(error)}. Name a folder you can write to.`);
  }
  const commands = [...(resolve(dir) === resolve('.') ? [] : [`cd ${shellWord(dir)}`]), ...starter.commands];
  print(`Wrote ${Object.keys(files).join(', ')}.\n\nNext:\n${commands.map((line) => `  ${line}`).join('\n')}`);
}

export function define(command: Command): void {
  command
    .argument('[dir]', 'the folder of the project, which is made if need be', '.')
    .addOption(
      new Option('--template <kind>', 'a CDKTF app or a spec').choices(Object.keys(TEMPLATES)).default('cdktf'),
    )
    .option('--lab <dir>', 'the folder of the lab, as given to "simulate --dir" (default: .lab in the project)')
    .addHelpText('after', '\nNever overwrites a file.')
    .action(init);
}
