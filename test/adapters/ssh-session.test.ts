import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { lacksProgram, ROOT } from '../support/needs';
import { failure, PASSWORD, reply, sessionsWith, startServer, startTcp } from './ssh-server';

const faulty = (channel, command, device) => {
  if (command === 'drop') device.drop();
  else if (command !== 'hang') reply(channel, command);
};

describe('a session', () => {
  it('runs one command at a time on one connection, whatever time-outs its callers have', async () => {
    let running = 0;
    const device = await startServer({
      exec: (channel) => {
        const beside = running++;
        setTimeout(() => reply(channel, String(beside + --running)), 5);
      },
    });
    const sessions = sessionsWith();
    const results = await Promise.all(
      [5, 6, 7].map((seconds) => sessions.open({ ...device.spec, timeouts: { command_seconds: seconds } }).exec('a')),
    );
    expect(results.map(({ stdout }) => stdout)).toEqual(['0', '0', '0']);
    expect(device.sockets).toHaveLength(1);
  });

  it('passes input and gives both outputs, with LF line ends and no byte lost', async () => {
    const exec = (channel) =>
      channel.once('data', (input) => {
        channel.stderr.write(input);
        reply(channel, Buffer.concat([Buffer.from('Größe\r\n', 'latin1'), Buffer.from('Größe\r\n')]), 3);
      });
    const session = sessionsWith().open((await startServer({ exec })).spec);
    expect(await session.exec('a', { input: 'y\n' })).toEqual({ stdout: 'Größe\nGröße\n', stderr: 'y\n', status: 3 });
  });

  it.each(['drop', 'hang'])('reports a %s as a lost reply, never repeats it, and reconnects', async (command) => {
    const device = await startServer({ exec: faulty });
    const session = sessionsWith().open(device.spec);
    const [error, next] = await Promise.all([
      failure(session.exec(command, { timeoutSeconds: 0.3 })),
      session.exec('b'),
    ]);
    expect([error.kind, next.stdout]).toEqual(['lost-reply', 'b']);
    expect(device.commands).toEqual([command, 'b']);
    expect(device.sockets).toHaveLength(2);
  });

  it('does not take the output of a killed command for its answer', async () => {
    const device = await startServer({ exec: (channel) => reply(channel, 'half', 'KILL') });
    expect((await failure(sessionsWith().open(device.spec).exec('a'))).kind).toBe('lost-reply');
  });

  it('reconnects after an idle drop that it has not noticed yet', async () => {
    const device = await startServer();
    const session = sessionsWith().open(device.spec);
    await session.exec('a');
    device.drop();
    expect((await session.exec('b', { changes: true })).stdout).toBe('b');
    expect(device.commands).toEqual(['a', 'b']);
  });

  it('calls a device that fell silent before the command unreachable, once for all who wait', async () => {
    const device = await startServer();
    const sessions = sessionsWith();
    await sessions.open(device.spec).exec('a');
    device.sockets[0].pause();
    const session = sessions.open({ ...device.spec, timeouts: { connect_seconds: 0.1 } });
    const errors = await Promise.all([failure(session.exec('b')), failure(session.exec('c'))]);
    expect(errors.map(({ kind }) => kind)).toEqual(['unreachable', 'unreachable']);
    expect(device.sockets).toHaveLength(1);
  });

  it('spends one time-out on a silent host for 14 callers, and tries again for a later one', async () => {
    const { port, sockets } = await startTcp(() => {});
    const session = sessionsWith().open({ host: '127.0.0.1', port, timeouts: { connect_seconds: 0.2 } });
    const errors = await Promise.all(Array.from({ length: 14 }, () => failure(session.exec('a'))));
    expect(errors.map(({ kind }) => kind)).toEqual(Array(14).fill('unreachable'));
    expect(errors[13].message).toContain('connect_seconds');
    await failure(session.exec('a'));
    await vi.waitFor(() => expect(sockets).toHaveLength(2));
  });

  it('fails all who wait once two commands in a row go unanswered, and tries again for a later one', async () => {
    const device = await startServer({ exec: faulty });
    const session = sessionsWith().open(device.spec);
    const send = () => failure(session.exec('hang', { changes: true, timeoutSeconds: 0.2 }));
    const errors = await Promise.all(Array.from({ length: 5 }, send));
    expect(errors.map(({ kind }) => kind)).toEqual(['lost-reply', 'lost-reply', ...Array(3).fill('unreachable')]);
    expect((await session.exec('b')).stdout).toBe('b');
    expect(device.commands).toEqual(['hang', 'hang', 'b']);
  });

  it('moves to a new connection when a device gives one session on each, and sends nothing twice', async () => {
    const device = await startServer({ sessions: 1 });
    const session = sessionsWith().open(device.spec);
    for (const command of ['a', 'b']) await session.exec(command, { changes: true });
    expect([device.commands, device.sockets.length]).toEqual([['a', 'b'], 2]);
  });

  it('tells a closed port from one that does not speak SSH', async () => {
    const { port, stop } = await startTcp((socket) => socket.end('HTTP/1.1 400 Bad Request\r\n'));
    const session = sessionsWith().open({ host: '127.0.0.1', port });
    expect((await failure(session.exec('a'))).message).toContain('does not speak SSH: it said "HTTP/1.1 400');
    await stop();
    const error = await failure(session.exec('a'));
    expect(error.kind).toBe('unreachable');
    expect(error.message).toContain(`127.0.0.1:${port}: connection refused`);
  });

  it('refuses more than 32 MiB of output', async () => {
    const device = await startServer({ exec: (channel) => reply(channel, Buffer.alloc(33 * 2 ** 20)) });
    const error = await failure(sessionsWith().open(device.spec).exec('a'));
    expect(error.kind).toBe('not-understood');
    expect(error.message).toContain('32 MiB');
  }, 20_000);

  it('keeps a password out of records and errors, and leaves the output as it came', async () => {
    const sessions = sessionsWith();
    const session = sessions.open(
      (
        await startServer({
          exec: (channel, command, device) => (command.startsWith('drop') ? device.drop() : reply(channel, command)),
        })
      ).spec,
    );
    expect((await session.exec(`say ${PASSWORD}`)).stdout).toBe(`say ${PASSWORD}`);
    expect((await failure(session.exec(`drop ${PASSWORD}`))).stack).not.toContain(PASSWORD);
    expect(sessions.records).toMatchObject([{ result: { stdout: 'say [secret]' } }, { command: 'drop [secret]' }]);
    expect(JSON.stringify(sessions.records)).not.toContain(PASSWORD);
  });

  it('lets the process end after close, though a command and a connection hang', async () => {
    const [device, silent] = await Promise.all([startServer({ exec: faulty }), startTcp(() => {})]);
    const script = `
      const { Sessions } = require('./src/adapters/ssh/sessions');
      const sessions = new Sessions({ known_hosts: ${JSON.stringify(join(sessionsWith().dir, 'none'))}, credentials: { default: { user: 'a', password: '${PASSWORD}' } } });
      const run = (spec, command) => sessions.open(spec).exec(command).catch((error) => console.log(error.kind));
      run({ host: '127.0.0.1', port: ${silent.port}, timeouts: { connect_seconds: 100 } }, 'a');
      for (const command of ['hang', 'queued']) run(${JSON.stringify(device.spec)}, command);
      process.stdin.on('end', () => sessions.close()).resume();`;
    const child = spawn(process.execPath, ['--import', 'tsx', '-e', script], { cwd: ROOT, timeout: 25_000 });
    await vi.waitFor(() => expect(device.commands).toEqual(['hang']), 20_000);
    child.stdin.end();
    const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, 'exit')]);
    expect(status).toBe(0);
    expect(output.join('').trim().split('\n').sort()).toEqual(['lost-reply', 'unreachable', 'unreachable']);
  }, 30_000);
});

describe('the audit log', () => {
  const linesOf = ({ dir }) => readFileSync(join(dir, 'audit.log'), 'utf8').trim().split('\n').map(JSON.parse);

  it('has one line for each change, written before it is sent', async () => {
    const sessions = sessionsWith({ audit_log: 'audit.log' });
    const seen = [];
    const exec = (channel, command, device) => {
      if (command !== 'read') seen.push(linesOf(sessions).at(-1).outcome);
      faulty(channel, command, device);
    };
    const session = sessions.open((await startServer({ exec })).spec);
    await session.exec('read');
    await session.exec(`nämed ${PASSWORD}`, { changes: true });
    await failure(session.exec('drop', { changes: true }));
    expect(seen).toEqual(['unknown', 'unknown']);
    expect(linesOf(sessions)).toMatchObject([
      { address: session.address, user: 'admin', command: 'nämed [secret]', outcome: 'answered', status: 0 },
      { command: 'drop', outcome: 'lost-reply' },
    ]);
  });

  it('stops a change, and no read, while it cannot be written', async () => {
    const device = await startServer();
    const session = sessionsWith({ audit_log: 'absent/audit.log' }).open(device.spec);
    const [error] = await Promise.all([failure(session.exec('change', { changes: true })), session.exec('read')]);
    expect(error.message).toMatch(/^audit_log: cannot write .*absent\/audit.log/);
    expect(device.commands).toEqual(['read']);
  });
});

describe('an upload', () => {
  const image = randomBytes(300_000);
  const inShell = (refuses) => (channel, command) => {
    if (command.startsWith(refuses)) return reply(channel, 'not found\n', 127);
    const child = spawn('sh', ['-c', command]);
    channel.pipe(child.stdin).on('error', () => {});
    child.stdout.pipe(channel, { end: false });
    child.on('close', (status) => reply(channel, '', status));
  };
  const inMemory = (received) => (sftp) => {
    sftp.on('OPEN', (id, path) => (path === '/image' ? sftp.handle(id, Buffer.of(1)) : sftp.status(id, 3, 'Denied')));
    sftp.on('WRITE', (id, _handle, offset, data) => sftp.status(id, data.copy(received, offset) && 0));
    sftp.on('CLOSE', (id) => sftp.status(id, 0));
  };

  it('goes by SFTP with progress, and quotes a refusal', async () => {
    const received = Buffer.alloc(image.length);
    const session = sessionsWith({}, { image }).open((await startServer({ sftp: inMemory(received) })).spec);
    const messages = [];
    await session.upload('image', '/image', (message) => messages.push(message));
    expect(received.equals(image)).toBe(true);
    expect(messages.length).toBeGreaterThan(3);
    expect(messages.at(-1)).toBe('uploading image: 100% of 0.3 MiB');
    expect((await failure(session.upload('image', '/other', () => {}))).message).toMatch(/rejected.*Denied/);
    expect((await failure(session.upload('absent', '/image', () => {}))).message).toMatch(/absent: no such file/);
  });

  async function fallsBack(refuses) {
    const sessions = sessionsWith({}, { image });
    const session = sessions.open((await startServer({ exec: inShell(refuses) })).spec);
    const path = join(sessions.dir, "it's here", 'an image');
    expect((await failure(session.upload('image', path, () => {}))).kind).toBe('rejected');
    mkdirSync(join(path, '..'));
    writeFileSync(path, 'older');
    await session.upload('image', path, () => {});
    return readFileSync(path);
  }

  it.skipIf(lacksProgram('scp'))("falls back to OpenSSH's scp", async () => {
    expect((await fallsBack('cat')).equals(image)).toBe(true);
  });

  it('falls back to standard input', async () => {
    expect((await fallsBack('scp')).equals(image)).toBe(true);
  });
});
