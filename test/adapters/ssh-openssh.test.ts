import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runBatch } from '../../src/adapters/ssh/batch';
import { failure, newKey, sessionsWith } from './ssh-server';
import { lacksSshd, startSshd, user } from './ssh-sshd';

const SFTP = 'Subsystem sftp internal-sftp';
/** Stands for a profile and a logout script, whichever shell the user has. */
const TALKATIVE = `ForceCommand echo Welcome; printf 'No mail'; echo 'No home' >&2; trap 'echo Goodbye' EXIT; sh -c "$SSH_ORIGINAL_COMMAND"`;
const GROUP = 'diffie-hellman-group';
const EXCHANGE = `${GROUP}-exchange`;

describe.skipIf(lacksSshd())("OpenSSH's sshd", { timeout: 60_000 }, () => {
  const key = newKey('rsa', { bits: 2048 });
  const image = randomBytes(3_000_000);
  const newSessions = () => sessionsWith({ credentials: { default: { user, private_key: key.private } } }, { image });

  it('takes a login by key, a jump, commands and uploads', async () => {
    const [bastion, device] = [await startSshd(key, [SFTP]), await startSshd(key)];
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

  it('serves every command and terminal, though it allows one session at a time', async () => {
    const server = await startSshd(key, ['MaxSessions 1']);
    const session = newSessions().open(server.spec);
    const file = join(server.dir, 'count');
    for (let round = 0; round < 60; round++) await session.exec(`echo ${round} >> ${file}`, { changes: true });
    expect(readFileSync(file, 'utf8').trim().split('\n').map(Number)).toEqual([...Array(60).keys()]);
    for (let round = 0; round < 10; round++) {
      expect((await (await session.terminal('echo here')).toArray()).join('')).toContain('here');
    }
    expect(server.log().match(/Accepted publickey/g)).toHaveLength(1);
  });

  it('is unreachable when it allows no session at all', async () => {
    const error = await failure(
      newSessions()
        .open((await startSshd(key, ['MaxSessions 0'])).spec)
        .exec('true'),
    );
    expect([error.kind, error.message]).toEqual(['unreachable', expect.stringContaining('MaxSessions')]);
  });

  it.each([
    ['SFTP', [SFTP]],
    ['no SFTP', []],
    ['a profile that prints into SFTP', ['Subsystem sftp /usr/lib/openssh/sftp-server', TALKATIVE]],
  ])('takes batches and uploads one session at a time, with %s', async (_, settings) => {
    const server = await startSshd(key, ['MaxSessions 1', ...settings]);
    const session = newSessions().open(server.spec);
    for (const asScript of [false, true]) {
      const path = join(server.dir, `image-${asScript}`);
      await session.upload('image', path, () => {});
      expect(readFileSync(path).equals(image)).toBe(true);
      expect(await runBatch(session, ['echo one', 'printf two', 'false'], { asScript })).toEqual([
        { output: 'one\n', status: 0 },
        { output: 'two', status: 0 },
        { output: '', status: 1 },
      ]);
    }
  });

  // Each offers what that release does, less what today's sshd no longer has.
  it.each([
    ['4.3', `${EXCHANGE}-sha1,${GROUP}14-sha1,${GROUP}1-sha1`, 'aes128-cbc,3des-cbc,aes256-cbc,aes128-ctr'],
    ['5.3', `${EXCHANGE}-sha256,${EXCHANGE}-sha1,${GROUP}14-sha1,${GROUP}1-sha1`, 'aes128-ctr,aes256-ctr,aes128-cbc'],
  ])(
    "takes 14 logins at once with OpenSSH %s's algorithms, by a fixed group that the error suggests",
    async (_, kex, ciphers) => {
      const offer = [
        `KexAlgorithms ${kex}`,
        `Ciphers ${ciphers}`,
        'MACs hmac-md5,hmac-sha1',
        'HostKeyAlgorithms ssh-rsa',
      ];
      const server = await startSshd(key, [...offer, 'MaxStartups 20', 'LogLevel DEBUG1']);
      const { message } = await failure(newSessions().open(server.spec).exec('true'));
      const legacy_algorithms = /legacy_algorithms: \[(.*)\]/.exec(message)[1].split(', ');
      expect(legacy_algorithms).toEqual([`${GROUP}14-sha1`, 'ssh-rsa', 'hmac-sha1']);

      const logins = Array.from({ length: 14 }, () =>
        newSessions()
          .open({ ...server.spec, legacy_algorithms })
          .exec('true'),
      );
      expect((await Promise.all(logins)).map(({ status }) => status)).toEqual(Array(14).fill(0));
      await expect.poll(() => server.log().split(`kex: algorithm: ${GROUP}14-sha1`).length).toBeGreaterThan(14);
    },
  );
});
