import { execFileSync, spawn } from 'node:child_process';
import { createHmac, generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { lacksProgram } from '../support/needs';
import { failure, HOST_KEY, newKey, PASSWORD, sessionsWith, startServer, startTcp, tempDir } from './ssh-server';

afterEach(() => vi.unstubAllEnvs());

const as = (credentials, files) => sessionsWith({ credentials: { default: { user: 'admin', ...credentials } } }, files);
const byAnyKey = (context) => (context.method === 'publickey' ? context.accept() : context.reject(['publickey']));
const byKeyboard = (context) => {
  if (context.method !== 'keyboard-interactive') return context.reject(['keyboard-interactive']);
  const ask = () =>
    context.prompt([{ prompt: 'Password:', echo: false }], (answers) => {
      if (answers[0] === PASSWORD) context.accept();
      else if (Array.isArray(answers)) ask();
    });
  ask();
};

describe('logging in', () => {
  it('sends a wrong password once, by one method, however many ask', async () => {
    const device = await startServer();
    const sessions = as({ password: 'wrong-password' });
    const errors = await Promise.all([1, 2, 3].map(() => failure(sessions.open(device.spec).exec('a'))));
    await sessions.open(device.spec).close();
    errors.push(await failure(sessions.open({ ...device.spec, legacy_algorithms: ['ssh-dss'] }).exec('a')));
    expect(errors.map(({ kind }) => kind)).toEqual(Array(4).fill('access'));
    expect(errors[0].message).toContain('credentials.default');
    expect(errors[0].message).not.toContain('wrong-password');
    expect(device.logins).toEqual(['password']);
  });

  it('answers keyboard-interactive once, and not when it asks again', async () => {
    const device = await startServer({ login: byKeyboard });
    expect((await sessionsWith().open(device.spec).exec('a')).stdout).toBe('a');
    const error = await failure(as({ password: 'wrong-password' }).open(device.spec).exec('a'));
    expect(error.kind).toBe('access');
    expect(error.message).toContain('"Password:" after the password');
  });

  it('stops sending a password that the device keeps hanging up on', async () => {
    const device = await startServer({
      login: (context) => (context.method === 'password' ? device.drop() : context.reject(['password'])),
    });
    const session = sessionsWith().open(device.spec);
    const kinds = [];
    for (let turn = 0; turn < 5; turn++) kinds.push((await failure(session.exec('a'))).kind);
    expect(kinds).toEqual(['unreachable', 'unreachable', 'access', 'access', 'access']);
    expect(device.logins).toHaveLength(3);
  });

  it('says that a password has expired', async () => {
    const login = (context) =>
      context.method === 'password' ? context.requestChange('Expired', () => {}) : context.reject(['password']);
    const error = await failure(
      sessionsWith()
        .open((await startServer({ login })).spec)
        .exec('a'),
    );
    expect(error.message).toContain('has expired');
  });

  const key = newKey();
  const locked = newKey('ecdsa', { passphrase: 'open sesame', cipher: 'aes256-ctr', rounds: 1 });
  const windows = `\uFEFF${key.private.replaceAll('\n', '\r\n')}`;
  const pkcs8 = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'pem', type: 'pkcs8' });

  it.each([
    ['as text', { private_key: key.private }, ''],
    ['with a BOM and CRLF', { private_key: windows }, ''],
    ['in a UTF-16 file', { private_key_file: 'id' }, Buffer.from(windows, 'utf16le')],
    ['with a passphrase', { private_key_file: 'id', passphrase: 'open sesame' }, locked.private],
    ['in PKCS #8', { private_key: pkcs8 }, ''],
  ])('takes a key %s', async (_title, credentials, id) => {
    const device = await startServer({ login: byAnyKey });
    expect((await as(credentials, { id }).open(device.spec).exec('a')).status).toBe(0);
  });

  it('finds ~ in the home folder', async () => {
    vi.stubEnv('HOME', tempDir());
    writeFileSync(join(process.env.HOME, 'id'), key.private);
    const device = await startServer({ login: byAnyKey });
    expect((await as({ private_key_file: '~/id' }).open(device.spec).exec('a')).status).toBe(0);
  });

  it.each([
    [{}, 'credentials.default: there is no way to log in'],
    [{ password_env: 'LPARFORM_UNSET' }, 'password_env: the environment variable LPARFORM_UNSET is not set'],
    [{ private_key_file: 'absent' }, 'absent: no such file'],
    [{ private_key_file: key.private }, 'this is a key, not the name of a file'],
    [{ private_key: 'PuTTY-User-Key-File-3: ssh-rsa' }, "PuTTY's format"],
    [{ private_key: key.public }, 'is a public key'],
    [{ private_key: key.private.slice(0, 90) }, 'is not a private key'],
    [{ private_key: locked.private }, 'is encrypted'],
    [{ private_key: locked.private, passphrase: 'other' }, 'passphrase does not open'],
    [{ agent: true }, 'SSH_AUTH_SOCK is not set'],
  ])('names what is wrong with credentials before it connects (%#)', async (credentials, words) => {
    vi.stubEnv('SSH_AUTH_SOCK', '');
    const device = await startServer();
    const error = await failure(as(credentials).open(device.spec).exec('a'));
    expect(error.kind).toBe('access');
    expect(error.message).toContain(words);
    expect(device.sockets).toEqual([]);
  });

  it('goes on to the password when the agent is gone', async () => {
    vi.stubEnv('SSH_AUTH_SOCK', join(tempDir(), 'absent'));
    const login = (context) =>
      context.method === 'password' ? context.accept() : context.reject(['publickey', 'password']);
    const device = await startServer({ login });
    expect((await as({ agent: true, password: PASSWORD }).open(device.spec).exec('a')).status).toBe(0);
  });

  it.skipIf(lacksProgram('ssh-agent'))("uses the keys of OpenSSH's agent", async () => {
    vi.stubEnv('SSH_AUTH_SOCK', join(tempDir(), 'agent'));
    const agent = spawn('ssh-agent', ['-D', '-a', process.env.SSH_AUTH_SOCK]);
    onTestFinished(() => agent.kill());
    await once(agent.stdout, 'data');
    execFileSync('ssh-add', ['-q', '-'], { input: key.private });
    const device = await startServer({ login: byAnyKey });
    expect((await as({ agent: true }).open(device.spec).exec('a')).status).toBe(0);
  });
});

describe('host keys', () => {
  const [other, rsa] = [newKey(), newKey('rsa')];
  const hashed = (name) => `|1|c2FsdA==|${createHmac('sha1', 'salt').update(name).digest('base64')}`;
  async function attempt(knownHosts, { keys, pin } = {}) {
    const device = await startServer({ keys });
    const sessions = sessionsWith({}, { known_hosts: knownHosts(`[127.0.0.1]:${device.port}`) });
    const outcome = await sessions
      .open({ ...device.spec, host_key: pin })
      .exec('a')
      .catch((error) => error);
    return { ...outcome, message: outcome.message, logins: device.logins };
  }

  it.each([
    ['a plain entry', (name) => `# hosts\nother,${name} ${HOST_KEY.public} comment`],
    ['a hashed entry', (name) => `${hashed(name)} ${HOST_KEY.public}`],
    ['a wildcard', () => `[127.0.0.?]:* ${HOST_KEY.public}`],
    ['a new key beside an old one', (name) => `${name} ${other.public}\ndamaged line\n${name} ${HOST_KEY.public}`],
    ['UTF-16 with CRLF', (name) => Buffer.from(`\uFEFF${name} ${HOST_KEY.public}\r\n`, 'utf16le')],
  ])('trusts %s', async (_title, knownHosts) => {
    expect((await attempt(knownHosts)).status).toBe(0);
  });

  it.each([
    ['no entry', () => '', 'is unknown'],
    ["another port's entry", () => `127.0.0.1,[127.0.0.1]:1 ${HOST_KEY.public}`, 'is unknown'],
    ['a negated entry', (name) => `*,!${name} ${HOST_KEY.public}`, 'is unknown'],
    ['an authority', (name) => `@cert-authority ${name} ${HOST_KEY.public}`, 'is unknown'],
    ['another key', (name) => `\n${name} ${other.public}`, /has changed.*line 2/],
    ['a revoked key', (name) => `${name} ${HOST_KEY.public}\n@revoked * ${HOST_KEY.public}`, 'is revoked'],
  ])('refuses %s with the fingerprint, before any login', async (_title, knownHosts, words) => {
    const { kind, message, logins } = await attempt(knownHosts);
    expect({ kind, logins }).toEqual({ kind: 'access', logins: [] });
    expect(message).toMatch(words);
    expect(message).toContain(HOST_KEY.fingerprint);
  });

  it('asks a host with several keys for the one that is known or pinned', async () => {
    const keys = [HOST_KEY, rsa];
    expect((await attempt((name) => `${name} ${rsa.public}`, { keys })).status).toBe(0);
    expect((await attempt(() => '', { keys, pin: `${rsa.fingerprint}=` })).status).toBe(0);
  });

  it('lets a pin overrule known_hosts', async () => {
    const options = { keys: [HOST_KEY, rsa], pin: other.fingerprint };
    const { message, logins } = await attempt((name) => `${name} ${HOST_KEY.public}`, options);
    expect(message).toContain(`but host_key is ${other.fingerprint}`);
    expect(logins).toEqual([]);
  });

  it.skipIf(lacksProgram('ssh-keygen'))('shows the fingerprint that ssh-keygen shows', () => {
    expect(execFileSync('ssh-keygen', ['-lf', '-'], { input: rsa.public }).toString()).toContain(
      ` ${rsa.fingerprint} `,
    );
  });
});

it('names every legacy algorithm that a device needs, and then connects with them', async () => {
  const needed = ['diffie-hellman-group1-sha1', 'ssh-rsa', '3des-cbc', 'hmac-md5'];
  const [kex, serverHostKey, cipher, hmac] = needed.map((name) => [name]);
  const device = await startServer({ keys: [newKey('rsa')], algorithms: { kex, serverHostKey, cipher, hmac } });
  const error = await failure(sessionsWith().open(device.spec).exec('a'));
  expect(error.kind).toBe('access');
  expect(error.message).toContain(`legacy_algorithms: [${needed.join(', ')}]`);
  const session = sessionsWith().open({ ...device.spec, legacy_algorithms: needed });
  expect((await session.exec('a')).status).toBe(0);
});

it('suggests a fixed group when a group exchange does not finish in time', async () => {
  const kex = 'diffie-hellman-group-exchange-sha256,diffie-hellman-group14-sha1';
  const lists = [kex, 'ssh-rsa', 'aes128-ctr', 'aes128-ctr', 'hmac-sha1', 'hmac-sha1', 'none', 'none', '', ''];
  const sized = (bytes) => Buffer.concat([Buffer.of(0, 0, bytes.length >> 8, bytes.length & 255), bytes]);
  const body = Buffer.concat([
    Buffer.of(20),
    Buffer.alloc(16),
    ...lists.map((list) => sized(Buffer.from(list))),
    Buffer.alloc(5),
  ]);
  const padding = 16 - ((body.length + 5) % 8);
  const offer = [Buffer.of(padding), body, Buffer.alloc(padding)];
  const { port } = await startTcp((socket) => {
    socket.write(Buffer.concat([Buffer.from('SSH-2.0-OpenSSH_5.3\r\n'), sized(Buffer.concat(offer))]));
  });
  const spec = {
    host: '127.0.0.1',
    port,
    legacy_algorithms: ['ssh-rsa', 'hmac-sha1'],
    timeouts: { connect_seconds: 0.5 },
  };
  expect((await failure(sessionsWith().open(spec).exec('a'))).message).toMatch(
    /^Cannot reach .*timed out.*add diffie-hellman-group14-sha1 to legacy_algorithms/,
  );
});

it.each([
  ['OpenSSH_5.3', true],
  ['OpenSSH_6.0p1', false],
])('names a key type that is newer than the server: ECDSA and %s', async (ident, named) => {
  const device = await startServer({ ident, login: (context) => context.reject(['publickey']) });
  const sessions = sessionsWith({ credentials: { default: { user: 'a', private_key: newKey().private } } });
  const { message } = await failure(sessions.open(device.spec).exec('a'));
  expect([/did not accept the key/.test(message), /Use an RSA key/.test(message)]).toEqual([true, named]);
});

describe('a jump host', () => {
  it('carries many devices on one connection, and again after it is lost', async () => {
    const [jump, ...devices] = await Promise.all([startServer(), startServer(), startServer()]);
    const sessions = sessionsWith();
    const askAll = () => Promise.all(devices.map(({ spec }) => sessions.open({ ...spec, jump: jump.spec }).exec('a')));
    expect(await askAll()).toMatchObject([{ stdout: 'a' }, { stdout: 'a' }]);
    expect(jump.sockets).toHaveLength(1);
    jump.drop();
    expect(await askAll()).toMatchObject([{ stdout: 'a' }, { stdout: 'a' }]);
  });

  it('has its own key checked, and says when it cannot reach the device', async () => {
    const [jump, device] = await Promise.all([startServer(), startServer()]);
    const through = (spec) =>
      failure(
        sessionsWith()
          .open({ ...device.spec, jump: spec })
          .exec('a'),
      );
    expect((await through({ ...jump.spec, host_key: undefined })).message).toContain(`${jump.port} is unknown`);
    await device.stop();
    expect((await through(jump.spec)).message).toContain('the jump host could not connect');
  });
});
