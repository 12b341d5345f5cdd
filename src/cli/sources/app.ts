import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { type Fields, fieldsOf, itemsOf } from '../../model/json';
import { readJson } from '../input/files';
import { tell } from '../output';

export interface StackFile {
  readonly name: string;
  readonly file: string;
  readonly config: Fields;
  /** Errors that the app attached to the stack. CDKTF refuses to deploy such a stack. */
  readonly errors?: readonly string[];
  /** The app's folder, whose variable files CDKTF hands to Terraform. */
  readonly appFolder?: string;
}

export function stacksOfOutput(folder: string): StackFile[] {
  const manifest = join(folder, 'manifest.json');
  const stacks = Object.entries(fieldsOf(readJson(manifest).stacks)).map(([name, stack]): StackFile => {
    const { synthesizedStackPath, annotations } = fieldsOf(stack);
    const file = join(folder, String(synthesizedStackPath));
    if (!file.endsWith('.json')) {
      throw new UserError(`Stack ${name} was not synthesized as JSON. Synthesize it without --hcl.`);
    }
    const errors = itemsOf(annotations).filter(({ level }) => String(level).endsWith('/error'));
    return { name, file, config: readJson(file), errors: errors.map(({ message }) => String(message)) };
  });
  if (stacks.length === 0) throw new UserError(`${manifest} lists no stack. Add one to the app.`);
  return stacks;
}

function runApp(command: string, cwd: string, env: NodeJS.ProcessEnv): Promise<void> {
  return new Promise((done, fail) => {
    // Whatever the app prints goes to stderr, because stdout is for our result.
    const app = spawn(command, { cwd, env, shell: true, stdio: ['ignore', 2, 2] });
    const failed = (how: string): void => fail(new UserError(`The app "${command}" in ${cwd} ${how}.`));
    app.on('error', (error) => failed(`did not start: ${error.message}`));
    app.on('close', (code, signal) => (code === 0 ? done() : failed(`failed with ${signal ?? `exit code ${code}`}`)));
  });
}

/** Synthesizes the app as `cdktf synth` does: by running its command with the output folder and context set. */
export async function stacksOfApp(folder: string): Promise<StackFile[]> {
  const project = join(folder, 'cdktf.json');
  const { app, output, context } = readJson(project);
  if (typeof app !== 'string') throw new UserError(`${project} has no "app". Add the command that runs the app.`);
  const outdir = typeof output === 'string' ? output : 'cdktf.out';
  const written = (): number | undefined =>
    statSync(resolve(folder, outdir, 'manifest.json'), { throwIfNoEntry: false })?.mtimeMs;
  const before = written();

  tell(`Synthesizing with "${app}"...`);
  await runApp(app, resolve(folder), {
    ...process.env,
    PATH: [process.env.PATH, resolve(folder, 'node_modules/.bin')].join(delimiter),
    CDKTF_OUTDIR: outdir,
    ...(context !== undefined && { CDKTF_CONTEXT_JSON: JSON.stringify(context) }),
  });
  if (written() === before) {
    throw new UserError(`The app "${app}" wrote nothing to ${outdir}. It must call app.synth(), with no other outdir.`);
  }
  return stacksOfOutput(resolve(folder, outdir)).map((stack) => ({ ...stack, appFolder: folder }));
}
