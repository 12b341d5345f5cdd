import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { startLab } from '../../src/simulator';
import { ROOT } from './needs';
import { connectionTo, labSettings } from './terraform';

export const COMMAND = join(ROOT, 'dist/lparform.js');

/** Runs the built command without blocking this process, which serves the lab. The promise has the `child`. */
export function lparform(args, { cwd = undefined, env = {}, input = '' } = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], { cwd, env: { ...process.env, ...env } });
  const streams = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (streams[name] += text));
  child.stdin.on('error', () => {}).end(input);
  const result = new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => resolve({ code, ...streams }));
  });
  return Object.assign(result, { child });
}

/** A lab that ends with the running test, and a `spec` with a system for each blade, which `run` saves and passes. */
export async function labWithSpec(options = {}) {
  const lab = await startLab(options);
  onTestFinished(() => lab.close());
  const [{ amm, blades }] = lab.manifest.chassis;
  const systems = Object.fromEntries(blades.map(({ bay, ivm }) => [`blade${bay}`, { ivm: connectionTo(ivm) }]));
  const spec = { version: 1, ...labSettings(lab), systems };
  const path = (name) => join(lab.dir, name);
  const save = () => {
    writeFileSync(path('spec.yaml'), stringify(spec));
    return path('spec.yaml');
  };
  return {
    lab,
    spec,
    path,
    save,
    amm: connectionTo(amm),
    password: amm.password,
    run: (command, ...flags) => lparform([command, save(), ...flags]),
    changes: () => lab.commands.filter(({ changes }) => changes).map(({ command }) => command),
  };
}
