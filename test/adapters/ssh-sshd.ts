import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { findProgram, lacks } from '../support/needs';
import { newKey, startTcp, tempDir } from './ssh-server';

const SSHD = findProgram('sshd');
export const { username: user, uid } = userInfo();

export const lacksSshd = () =>
  lacks("OpenSSH's sshd and, for root, its folder /run/sshd", SSHD && (uid !== 0 || existsSync('/run/sshd')));

/** An sshd of the test's own, for whoever runs the test. It has two host keys, and is pinned by the less preferred. */
export async function startSshd(clientKey, settings = []) {
  const dir = tempDir();
  const file = (name, text) => {
    writeFileSync(join(dir, name), text, { mode: 0o600 });
    return join(dir, name);
  };
  const [preferred, pinned] = [newKey(), newKey('rsa', { bits: 2048 })];
  const { port, stop } = await startTcp(() => {});
  await stop();
  const config = [
    `ListenAddress 127.0.0.1:${port}`,
    `HostKey ${file('preferred', preferred.private)}`,
    `HostKey ${file('pinned', pinned.private)}`,
    `AuthorizedKeysFile ${file('authorized_keys', clientKey.public)}`,
    'AuthenticationMethods publickey',
    'PermitOpen 127.0.0.1:*',
    // The user's own start-up files stay out of it.
    `SetEnv HOME=${dir}`,
    'PermitUserRC no',
    'PidFile none',
    'StrictModes no',
    ...settings,
  ];
  const sshd = spawn(SSHD, ['-D', '-e', '-f', file('sshd_config', `${config.join('\n')}\n`)]);
  const ended = once(sshd, 'exit');
  onTestFinished(async () => {
    sshd.kill();
    await ended;
  });
  let log = '';
  sshd.stderr.on('data', (chunk) => {
    log += chunk;
  });
  await expect.poll(() => log, { timeout: 10_000 }).toContain('Server listening');
  return { spec: { host: '127.0.0.1', port, host_key: pinned.fingerprint }, dir, log: () => log };
}
