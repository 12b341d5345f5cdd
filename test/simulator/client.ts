import { once } from 'node:events';
import { Client } from 'ssh2';
import { onTestFinished, vi } from 'vitest';
import { startLab } from '../../src/simulator';

/** A lab that closes with the test, and its first blade and chassis. */
export async function openLab(options = {}) {
  const lab = await startLab(options);
  onTestFinished(() => lab.close());
  const { amm, blades } = lab.manifest.chassis[0];
  return { lab, blade: lab.blade(), chassis: lab.chassis[0], amm, ...blades[0] };
}

export async function connect({ host, port, user, password }, config = {}) {
  const client = new Client();
  client.on('error', () => {});
  client.on('keyboard-interactive', (_name, _instructions, _language, _prompts, answer) => answer([password]));
  await once(client.connect({ host, port, username: user, password, ...config }), 'ready');
  return client;
}

/** Resolves when the channel closes; `status` is undefined if it closed without one. */
export function exec(client, command, options = {}) {
  return new Promise((resolve, reject) => {
    client.exec(command, options, (error, channel) => {
      if (error) return reject(error);
      const result = { stdout: '', stderr: '', status: undefined };
      channel.on('data', (data) => (result.stdout += data));
      channel.stderr.on('data', (data) => (result.stderr += data));
      channel.on('exit', (status) => (result.status = status));
      channel.on('close', () => resolve(result));
      channel.end();
    });
  });
}

/** A shell channel: `until` waits for some text, and returns what has arrived up to its end. */
export async function openShell(client, pty) {
  const channel = await new Promise((resolve, reject) => {
    client.shell(pty ? {} : false, (error, opened) => (error ? reject(error) : resolve(opened)));
  });
  let seen = '';
  channel.on('data', (data) => (seen += data));
  async function until(text) {
    while (!seen.includes(text)) await once(channel, 'data');
    const taken = seen.slice(0, seen.indexOf(text) + text.length);
    seen = seen.slice(taken.length);
    return taken;
  }
  return { until, type: (keys) => channel.write(keys) };
}

/** The command that makes a small partition, with any attributes changed or added. */
export function mksyscfg(name, attributes = {}) {
  const all = { name, lpar_env: 'aixlinux', min_mem: 256, desired_mem: 1024, max_mem: 8192, ...attributes };
  const pairs = Object.entries(all).map((pair) => pair.join('='));
  return `mksyscfg -r lpar -i '${pairs.join(',')}'`;
}

export async function reaches(blade, name, state) {
  await eventually(() => blade.partition(name).state === state);
}

export async function start(blade, name) {
  await blade.run(`chsysstate -r lpar -o on -n ${name}`);
  await reaches(blade, name, 'Running');
}

export const eventually = (condition) => vi.waitUntil(condition, { interval: 5, timeout: 10_000 });
