import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { connect } from '../../src/adapters/connect';
import { ROOT } from '../support/needs';

const run = promisify(execFile);
const HOST = '127.0.0.1';

async function freePort() {
  const server = createServer();
  await new Promise((done) => server.listen(0, HOST, done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** A guest from `scripts/pseries-guest build`. It runs from a folder of its own, so each start has blank NVRAM. */
export function emulatedGuest(built, bootOptions = {}) {
  const state = { dir: '', port: 0, hostKey: '', connector: undefined };
  return {
    async start() {
      const dir = mkdtempSync(join(tmpdir(), 'lparform-guest-'));
      Object.assign(state, { dir, port: await freePort() });
      for (const name of ['vmlinux', 'initrd']) symlinkSync(resolve(built, name), join(dir, name));
      for (const name of ['id', 'disk0.img', 'disk1.img']) copyFileSync(resolve(built, name), join(dir, name));
      chmodSync(join(dir, 'id'), 0o600);
      writeFileSync(join(dir, 'nvram.img'), Buffer.alloc(64 * 1024));
      await run(join(ROOT, 'scripts/pseries-guest'), ['run', dir, String(state.port)], {
        env: { ...process.env, ...bootOptions },
      });

      // The host key is new at each boot.
      const { stdout } = await run('ssh-keyscan', ['-T', '60', '-t', 'ed25519', '-p', String(state.port), HOST]);
      const digest = createHash('sha256').update(Buffer.from(stdout.trim().split(' ')[2], 'base64'));
      state.hostKey = `SHA256:${digest.digest('base64').replace(/=$/, '')}`;
      const users = ['root', 'operator', 'visitor'].map((user) => [user, { user, private_key_file: join(dir, 'id') }]);
      state.connector = connect({ credentials: Object.fromEntries(users) });
    },

    /** The adapter, logged in as root, as operator (who has sudo) or as visitor (who has not). */
    as: (user) =>
      state.connector.guest({
        host: HOST,
        port: state.port,
        host_key: state.hostKey,
        credentials: user,
        timeouts: { connect_seconds: 60 },
      }),

    /** Runs a command as root through OpenSSH, past the adapter. */
    async shell(command) {
      const options = ['-n', '-F', join(state.dir, 'ssh_config'), '-o', 'ConnectTimeout=60'];
      return (await run('ssh', [...options, 'guest', command])).stdout.trim();
    },

    file: (name) => join(state.dir, name),

    async stop() {
      try {
        await state.connector?.close();
        process.kill(Number(readFileSync(join(state.dir, 'qemu.pid'), 'utf8')));
      } finally {
        rmSync(state.dir, { recursive: true, force: true });
      }
    },
  };
}
