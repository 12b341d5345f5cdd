import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { jsonFields, readJson, readText } from '../input/files';
import { type StackFile, stacksOfApp, stacksOfOutput } from './app';
import { combine } from './resources';
import type { ReadOptions, Source } from './source';
import { specSource } from './spec';
import { isStack, readStack } from './stack';
import { readTerraformPlan } from './terraform-plan';

const STACK_FILE = 'cdk.tf.json';

function refuseFlags(options: ReadOptions, flags: (keyof ReadOptions)[], what: string): void {
  const given = flags.find((flag) => options[flag]);
  if (given) throw new UserError(`--${given} has no meaning for ${what}. Leave it out.`);
}

function fromStacks(all: readonly StackFile[], options: ReadOptions): Source {
  refuseFlags(options, ['settings'], 'a stack, which holds its own provider settings');
  const names = all.map(({ name }) => name);
  const unknown = options.stack?.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new UserError(`There is no stack "${unknown}". Name any of: ${names.join(', ')}.`);
  const stacks = all.filter(({ name }) => options.stack?.includes(name) ?? true);
  if (options.state && stacks.length > 1) {
    throw new UserError(`--state is the state of one stack. Add --stack with one of: ${names.join(', ')}.`);
  }
  return combine(stacks.map((stack) => readStack(stack, options.state)));
}

function loneStack(file: string, config = readJson(file)): StackFile[] {
  return [{ name: basename(dirname(resolve(file))), file, config }];
}

async function stacksOfFolder(folder: string): Promise<StackFile[]> {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has('cdktf.json')) return stacksOfApp(folder);
  if (has(STACK_FILE)) return loneStack(join(folder, STACK_FILE));
  if (has('manifest.json')) return stacksOfOutput(folder);
  throw new UserError(
    `The folder ${folder} has no cdktf.json, manifest.json or ${STACK_FILE}. Name a spec file or a CDKTF app; ` +
      'for HCL, name a file with the output of "terraform show -json PLAN".',
  );
}

/** Tells the kinds of source apart by what they hold, never by their extension. */
export async function readSource(path: string, options: ReadOptions): Promise<Source> {
  const isFolder = existsSync(path) && statSync(path).isDirectory();
  if (isFolder) return fromStacks(await stacksOfFolder(path), options);

  const content = readText(path);
  const json = jsonFields(content.text);
  const [file, baseDir] = [path === '-' ? 'stdin' : path, dirname(resolve(path))];
  if (json && 'terraform_version' in json) {
    refuseFlags(options, ['stack', 'state'], "Terraform's plan, which holds one stack and its state");
    return combine([readTerraformPlan(json, file, baseDir, options.settings)]);
  }
  if (json && isStack(json)) return fromStacks(loneStack(path, json), options);
  if (json && basename(path) === 'cdktf.json') return fromStacks(await stacksOfApp(dirname(path)), options);
  refuseFlags(options, ['stack', 'state', 'settings'], 'a spec');
  return specSource(content, file, baseDir);
}
