import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { makeProject } from '../../scripts/demo/project';
import { startLab } from '../../src/simulator';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/terraform';

export const EXAMPLES = join(ROOT, 'examples');

export async function useLab(options) {
  const lab = await startLab(options);
  onTestFinished(() => lab.close());
  return lab;
}

export const changesOf = (lab) => lab.commands.filter(({ changes }) => changes).map(({ command }) => command);

/** A user's project that goes with the running test. `copies` maps paths in it to paths in the checkout. */
export function useProject(copies = {}, variables = {}) {
  const dir = scratchFolder();
  const env = { ...makeProject(dir), ...variables };
  for (const [to, from] of Object.entries(copies)) cpSync(join(ROOT, from), join(dir, to), { recursive: true });
  const children = [];
  onTestFinished(() => {
    for (const child of children) child.kill('SIGINT');
  });

  /** Never blocks this process, which serves the lab. `text` is both streams with line wrapping undone. */
  function run(program, ...args) {
    const child = spawn(program, args, { cwd: dir, env, stdio: ['ignore', 'pipe', 'pipe'] });
    children.push(child);
    const streams = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (streams[name] += data));
    return new Promise((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code) => {
        resolve({ code, ...streams, text: `${streams.stdout}\n${streams.stderr}`.replace(/[\s│]+/g, ' ') });
      });
    });
  }

  async function succeed(...command) {
    const result = await run(...command);
    if (result.code !== 0) throw new Error(`${command.join(' ')}: ${result.code}\n${result.stdout}${result.stderr}`);
    return result;
  }

  const read = (file) => readFileSync(join(dir, file), 'utf8');
  const write = (file, text) => writeFileSync(join(dir, file), text);
  return {
    dir,
    env,
    run,
    succeed,
    read,
    write,
    has: (file) => existsSync(join(dir, file)),
    edit(file, from, to) {
      const [before, after] = [read(file), read(file).replace(from, to)];
      if (after === before) throw new Error(`${file} does not say ${from}:\n${before}`);
      write(file, after);
    },
  };
}
