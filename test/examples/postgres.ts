import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const INSTALLED = '/usr/lib/postgresql';

export const POSTGRES = (existsSync(INSTALLED) ? readdirSync(INSTALLED) : [])
  .map((version) => join(INSTALLED, version, 'bin'))
  .find((bin) => existsSync(join(bin, 'initdb')));

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a throw-away server that ends with the running test, and gives its connection string. */
export async function usePostgres() {
  const dir = mkdtempSync(join(tmpdir(), 'lparform-pg-'));
  const data = join(dir, 'data');
  // PostgreSQL refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
  if (user) chownSync(dir, user.uid, user.gid);
  const run = (program, ...args) =>
    execFileSync(join(POSTGRES, program), ['--pgdata', data, ...args], { cwd: dir, stdio: 'pipe', ...user });
  onTestFinished(() => {
    if (existsSync(join(data, 'postmaster.pid'))) run('pg_ctl', 'stop', '--mode', 'immediate');
    rmSync(dir, { recursive: true, force: true });
  });

  const port = await freePort();
  run('initdb', '--username', 'terraform', '--auth', 'trust', '--no-locale', '--no-sync');
  const options = `-h 127.0.0.1 -p ${port} -k '' -F`;
  run('pg_ctl', 'start', '--wait', '--log', join(dir, 'log'), '--options', options);
  return `postgres://terraform@127.0.0.1:${port}/postgres?sslmode=disable`;
}
