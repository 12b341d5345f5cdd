// Tests a stack on a lab. It needs only Node, because the command applies the stack that Terraform would.
import { execFile } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { App } from 'cdktf';
import { type Lab, startLab } from 'lparform/lab';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { WebStack } from './web-stack';

const PACKAGE = createRequire(import.meta.url).resolve('lparform/package.json');
const COMMAND = join(dirname(PACKAGE), 'dist/lparform.js');
const SLOW = { timeout: 60_000 };

let lab: Lab;
beforeEach(async () => {
  lab = await startLab({ blades: 1 });
});
afterEach(() => lab.close());

/** Rejects when the apply fails. It must not block, as execFileSync would: this process serves the lab. */
async function deploy(size: { servers: number; diskGb: number }): Promise<void> {
  const ivm = lab.manifest.chassis[0]?.blades[0]?.ivm;
  if (!ivm) throw new Error('The lab has no blade with IVM.');
  const app = new App({ outdir: join(lab.dir, 'cdktf.out') });
  new WebStack(app, 'web', { ivm: { host: ivm.host, port: ivm.port }, knownHosts: lab.manifest.known_hosts, ...size });
  app.synth();
  const stack = join(app.outdir, 'stacks/web/cdk.tf.json');
  await promisify(execFile)(process.execPath, [COMMAND, 'apply', stack, '--no-state', '--auto-approve'], {
    env: { ...process.env, IVM_PASSWORD: ivm.password },
  });
}

const changes = () => lab.commands.filter((command) => command.changes);

test('scaling out stops no server and keeps its data', SLOW, async () => {
  await deploy({ servers: 1, diskGb: 10 });
  const data = lab.blade().contents('web1_root');

  await deploy({ servers: 3, diskGb: 15 });
  expect(lab.blade().partition('web3').state).toBe('Running');
  expect(lab.blade().partition('web1').stops).toBe(0);
  expect(lab.blade().contents('web1_root')).toBe(data);

  const sent = changes().length;
  await deploy({ servers: 3, diskGb: 15 });
  expect(changes()).toHaveLength(sent);
});

test('a fourth server does not fit, and nothing is changed', SLOW, async () => {
  await expect(deploy({ servers: 4, diskGb: 10 })).rejects.toMatchObject({ stdout: expect.stringContaining('memory') });
  expect(changes()).toEqual([]);
});
