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
export function lparform(args, { cwd = undefined, env = {}, input = '', program = COMMAND } = {}) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env: { ...process.env, ...env } });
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

/** A lab that ends with the running test. */
async function testLab(options) {
  const lab = await startLab(options);
  onTestFinished(() => lab.close());
  const [{ amm, blades }] = lab.manifest.chassis;
  const path = (name) => join(lab.dir, name);
  return {
    lab,
    blades,
    path,
    amm: connectionTo(amm),
    password: amm.password,
    changes: () => lab.commands.filter(({ changes }) => changes).map(({ command }) => command),
    write(name, text) {
      writeFileSync(path(name), text);
      return path(name);
    },
  };
}

/** A lab, and a `spec` with a system for each blade, which `run` saves and passes. */
export async function labWithSpec(options = {}) {
  const { blades, write, ...site } = await testLab(options);
  const systems = Object.fromEntries(blades.map(({ bay, ivm }) => [`blade${bay}`, { ivm: connectionTo(ivm) }]));
  const spec = { version: 1, ...labSettings(site.lab), systems };
  const save = () => write('spec.yaml', stringify(spec));
  return { ...site, spec, save, run: (command, ...flags) => lparform([command, save(), ...flags]) };
}

/** A lab, and a `spec` that only connects to its chassis and to the blades in these bays. */
export async function connectedLab(options = {}, bays = [1]) {
  const { blades, write, ...site } = await testLab(options);
  const system = ({ ivm, os }) => (ivm ? { ivm: connectionTo(ivm) } : { guest: { ssh: connectionTo(os) } });
  const spec = {
    version: 1,
    ...labSettings(site.lab),
    chassis: { rack1: { amm: site.amm } },
    systems: Object.fromEntries(bays.map((bay) => [`blade${bay}`, system(blades[bay - 1])])),
  };
  return {
    ...site,
    spec,
    guest: (name, bay = 1) => ({ ssh: connectionTo(blades[bay - 1].guests[name]) }),
    /** Saves the spec as it is now, or other text, and gives the file. */
    save: (name = 'source.json', text = JSON.stringify(spec)) => write(name, text),
  };
}
