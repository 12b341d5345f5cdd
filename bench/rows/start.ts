import { spawn } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { selfSigned } from '../../src/provider/wire/certificate';
import { MAGIC_COOKIE } from '../../src/provider/wire/handshake';
import { DIST } from '../command';
import { medians, type Row, withinTimes } from '../figures';

const ROUNDS = 41;

/** Only PATH is passed on: a variable such as NODE_EXTRA_CA_CERTS slows every start, which would flatter the ratio. */
const ENV = { PATH: process.env.PATH };

async function untilExit(...args: string[]): Promise<number> {
  const start = performance.now();
  const [code] = await once(spawn(process.execPath, args, { env: ENV, stdio: 'ignore' }), 'exit');
  if (code !== 0) throw new Error(`node ${args.join(' ')} exited with ${code}.`);
  return performance.now() - start;
}

async function untilHandshake(env: NodeJS.ProcessEnv): Promise<number> {
  const start = performance.now();
  const child = spawn(process.execPath, [join(DIST, 'provider.js')], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
  const ms = performance.now() - start;
  child.kill('SIGKILL');
  await exited;
  if (!String(line).includes('|grpc|')) throw new Error('The provider gave no handshake.');
  return ms;
}

async function against(title: string, most: number, measure: () => Promise<number>): Promise<Row[]> {
  const [value = Number.NaN, baseline = Number.NaN] = await medians(ROUNDS, measure, () => untilExit('-e', '0'));
  const figures = [withinTimes(most, { what: `median of ${ROUNDS}`, value, unit: 'ms', baseline })];
  return [{ title, terms: 'Baseline: node -e 0.', figures }];
}

export function help(): Promise<Row[]> {
  return against('lparform --help', 1.5, () => untilExit(join(DIST, 'lparform.js'), '--help'));
}

export function handshake(): Promise<Row[]> {
  const sockets = mkdtempSync(join(tmpdir(), 'lparform-bench-'));
  const env = {
    ...ENV,
    TF_PLUGIN_MAGIC_COOKIE: MAGIC_COOKIE,
    PLUGIN_CLIENT_CERT: new X509Certificate(selfSigned().certificate).toString(),
    PLUGIN_UNIX_SOCKET_DIR: sockets,
  };
  return against('Provider start to handshake', 2, () => untilHandshake(env)).finally(() =>
    rmSync(sockets, { recursive: true }),
  );
}
