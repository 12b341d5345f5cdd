import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { installProvider, PROVIDER_SOURCE } from '../../src/provider/install';

/** A folder that goes when the running test ends. */
export function scratchFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'lparform-tf-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** The environment for Terraform or cdktf: no user configuration and no calls home. */
export function terraformEnv(dir) {
  const config = join(dir, 'empty.tfrc');
  writeFileSync(config, '');
  return { ...process.env, CHECKPOINT_DISABLE: '1', TF_CLI_CONFIG_FILE: config, TF_IN_AUTOMATION: '1', TF_INPUT: '0' };
}

/** The provider block for a lab, and a connection to any of its devices. */
export function labSettings(lab) {
  const { password } = lab.manifest.chassis[0].amm;
  const credentials = {
    default: { user: 'padmin', password },
    amm: { user: 'USERID', password },
    root: { user: 'root', password },
  };
  return { known_hosts: lab.manifest.known_hosts, credentials };
}

export function connectionTo({ host, port, user }) {
  return { host, port, ...(user !== 'padmin' && { credentials: user === 'root' ? 'root' : 'amm' }) };
}

/** Runs real Terraform in `dir`. It never blocks this process, which serves the lab. */
export function terraformIn(dir) {
  const base = terraformEnv(dir);

  /** `text` is both streams with Terraform's line wrapping undone. */
  function run(args, env = {}) {
    const words = args[0] === 'state' ? 2 : 1;
    const child = spawn('terraform', args.toSpliced(words, 0, '-no-color'), { cwd: dir, env: { ...base, ...env } });
    const streams = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (streams[name] += data));
    const result = new Promise((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code) => {
        resolve({ code, ...streams, text: `${streams.stdout}\n${streams.stderr}`.replace(/\s+/g, ' ') });
      });
    });
    return Object.assign(result, { child });
  }

  async function succeed(args, env) {
    const result = await run(args, env);
    if (result.code !== 0)
      throw new Error(`terraform ${args.join(' ')}: ${result.code}\n${result.stdout}${result.stderr}`);
    return result;
  }

  return {
    dir,
    run,
    succeed,
    apply: (env) => succeed(['apply', '-auto-approve'], env),
    tryApply: (env) => run(['apply', '-auto-approve'], env),
    /** Fails, showing the plan, unless it is empty. */
    settled: () => succeed(['plan', '-detailed-exitcode']),
    /** Replaces the configuration with these blocks, in Terraform's JSON syntax. */
    write(blocks) {
      const terraform = { required_providers: { lparform: { source: PROVIDER_SOURCE } } };
      writeFileSync(join(dir, 'main.tf.json'), JSON.stringify({ terraform, ...blocks }));
    },
  };
}

/** A new, initialised working folder with dist/provider.js installed. */
export async function workspace() {
  const terraform = terraformIn(scratchFolder());
  installProvider(terraform.dir);
  terraform.write({});
  await terraform.succeed(['init']);
  return terraform;
}
