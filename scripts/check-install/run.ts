import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Endpoint, Manifest } from '../../src/simulator';

/** Without what `npm run` adds, which would lend the checkout's tools to the project under test. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(delimiter),
  CHECKPOINT_DISABLE: '1',
  TF_CLI_CONFIG_FILE: devNull,
};

export const HAS_TERRAFORM = spawnSync('terraform', ['version'], { env: ENV }).status === 0;
export const INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
export const commandIn = (project: string): string => join(project, 'node_modules/.bin/lparform');

/** Gives what the program printed, and throws with it unless the exit code is 0. */
export function run(cwd: string, [program = '', ...args]: string[], env: NodeJS.ProcessEnv = {}): string {
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...ENV, ...env },
    encoding: 'utf8',
    timeout: 900_000,
  });
  if (status === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')}: ${error?.message ?? `exit code ${status}\n${stdout}${stderr}`}`);
}

/** Anything but text is written as JSON. */
export function write(dir: string, files: Record<string, unknown>): void {
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(join(dir, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

export async function step(title: string, check: () => unknown): Promise<void> {
  const started = Date.now();
  console.log(`${title}...`);
  await check();
  console.log(`  ok, ${Math.round((Date.now() - started) / 1000)} s`);
}

/** Runs a new lab in the project's `.lab`, with the installed command. `use` must create the partition "web". */
export async function withLab(project: string, use: (ivm: Endpoint) => void): Promise<void> {
  const lab = spawn(commandIn(project), ['simulate', '--dir', '.lab'], {
    cwd: project,
    env: ENV,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const closed = once(lab, 'close');
  const read = (name: string): string => readFileSync(join(project, '.lab', name), 'utf8');
  try {
    await Promise.race([once(lab.stdout, 'data'), closed]);
    const ivm = (JSON.parse(read('lab.json')) as Manifest).chassis[0]?.blades[0]?.ivm;
    if (lab.exitCode !== null || !ivm) throw new Error('The lab did not start.');
    use(ivm);
  } finally {
    lab.kill();
    await closed;
  }
  const made = read('commands.log').match(/mksyscfg.*name=web/g)?.length ?? 0;
  if (made !== 1) throw new Error(`The lab was told ${made} times to create the partition "web".`);
}
