import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { findProgram, lacks } from '../support/needs';
import { failure, newKey, sessionsWith, startTcp, tempDir } from './ssh-server';

const SSHD = findProgram('sshd');
const { username: user, uid } = userInfo();
const NEEDS = "OpenSSH's sshd and, for root, its folder /run/sshd";

/** An sshd of the test's own, for whoever runs the test. It has two host keys, and is pinned by the less preferred. */
async function startSshd(clientKey, { sftp }) {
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
    ...(sftp ? ['Subsystem sftp internal-sftp'] : []),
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

describe.skipIf(lacks(NEEDS, SSHD && (uid !== 0 || existsSync('/run/sshd'))))("OpenSSH's sshd", () => {
  it('takes a login by key, a jump, commands and uploads', { timeout: 60_000 }, async () => {
    const key = newKey('rsa', { bits: 2048 });
    const [bastion, device] = [await startSshd(key, { sftp: true }), await startSshd(key, { sftp: false })];
    const image = randomBytes(3_000_000);
    const credentials = { default: { user, private_key: key.private }, other: { user, private_key: newKey().private } };
    const sessions = sessionsWith({ credentials }, { image });

    for (const [server, jump] of [[bastion], [device, bastion.spec]]) {
      const session = sessions.open({ ...server.spec, jump });
      expect(await session.exec('cat; echo no >&2; exit 3', { input: 'yes\n' })).toEqual({
        stdout: expect.stringMatching(/yes\n$/),
        stderr: expect.stringMatching(/no\n$/),
        status: 3,
      });
      expect((await session.exec('echo script', { asScript: true })).stdout).toMatch(/script\n$/);
      const path = join(server.dir, 'an image');
      await session.upload('image', path, () => {});
      expect(readFileSync(path).equals(image)).toBe(true);
      expect((await failure(session.upload('image', join(path, 'below'), () => {}))).kind).toBe('rejected');
      expect((await session.exec('true')).status).toBe(0);
    }
    for (const { log } of [bastion, device]) expect(log().match(/Accepted publickey/g)).toHaveLength(1);

    const stranger = sessions.open({ ...bastion.spec, credentials: 'other' });
    expect((await failure(stranger.exec('true'))).message).toMatch(/refused the login.*did not accept the key/);
  });
});
