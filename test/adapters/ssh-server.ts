import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Server, utils } from 'ssh2';
import { onTestFinished } from 'vitest';
import { fingerprintOf } from '../../src/adapters/ssh/host-key';
import { Sessions } from '../../src/adapters/ssh/sessions';

export const PASSWORD = 'correct-horse-9';

export function newKey(type = 'ecdsa', options = {}) {
  // ECDSA by default: one in 256 of the Ed25519 keys that ssh2 writes cannot be read back.
  const pair = utils.generateKeyPairSync(type, { bits: type === 'rsa' ? 1024 : 256, ...options });
  const blob = utils.parseKey(pair.public).getPublicSSH();
  return { ...pair, blob, fingerprint: fingerprintOf(blob) };
}

export const HOST_KEY = newKey();

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'lparform-ssh-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** A TCP server on a free port, closed with its sockets when the test ends. */
export async function startTcp(onSocket) {
  const sockets = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket.on('error', () => {}));
    onSocket(socket);
  });
  await new Promise((ready) => server.listen(0, '127.0.0.1', ready));
  const drop = () => {
    for (const socket of sockets) socket.destroy();
  };
  const stop = () => {
    drop();
    return new Promise((closed) => server.close(closed));
  };
  onTestFinished(stop);
  return { port: server.address().port, sockets, drop, stop };
}

export function reply(channel, stdout, status = 0) {
  channel.write(stdout);
  channel.exit(status);
  channel.end();
}

const byPassword = (context) =>
  context.method === 'password' && context.password === PASSWORD
    ? context.accept()
    : context.reject(['password', 'keyboard-interactive']);

/** A small SSH server. By default it takes PASSWORD and answers a command with the command. */
export async function startServer({
  keys = [HOST_KEY],
  algorithms,
  ident,
  login = byPassword,
  exec,
  shell,
  sftp,
  sessions = Number.POSITIVE_INFINITY,
} = {}) {
  const device = { logins: [], commands: [] };
  const ssh = new Server({ hostKeys: keys.map((key) => key.private), algorithms, ident }, (client) => {
    client.on('error', () => {});
    client.on('authentication', (context) => {
      if (context.method !== 'none') device.logins.push(context.method);
      login(context);
    });
    client.on('tcpip', (accept, reject, { destPort }) => {
      const socket = connect(destPort, '127.0.0.1', () => {
        const channel = accept();
        socket.pipe(channel).pipe(socket);
      });
      socket.on('error', () => reject());
    });
    let opened = 0;
    client.on('session', (open, refuse) => {
      if (++opened > sessions) return void refuse();
      const session = open();
      session.on('pty', (accept) => accept());
      session.on('exec', (accept, _reject, { command }) => {
        device.commands.push(command);
        const channel = accept();
        if (exec) exec(channel, command, device);
        else reply(channel, command);
      });
      if (shell) session.on('shell', (accept) => shell(accept()));
      if (sftp) session.on('sftp', (accept) => sftp(accept()));
    });
  });
  Object.assign(device, await startTcp((socket) => ssh.injectSocket(socket)));
  device.spec = { host: '127.0.0.1', port: device.port, host_key: keys[0].fingerprint };
  return device;
}

/** Sessions whose base folder is new and holds `files`. */
export function sessionsWith(settings = {}, files = {}) {
  const dir = tempDir();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(dir, name), content);
  const records = [];
  const sessions = new Sessions(
    { known_hosts: 'known_hosts', credentials: { default: { user: 'admin', password: PASSWORD } }, ...settings },
    { baseDir: dir, onCommand: (record) => records.push(record) },
  );
  onTestFinished(() => sessions.close());
  return Object.assign(sessions, { dir, records });
}

export const failure = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );

/** A session with no network, whose answers come from a function. */
export const scripted = (answer) => ({
  address: 'device:22',
  user: 'admin',
  scrub: (text) => text,
  timeouts: { connect_seconds: 1, command_seconds: 1, change_seconds: 2, restart_seconds: 3 },
  exec: async (command, options) => ({ stdout: await answer(command, options), stderr: '', status: 0 }),
});
