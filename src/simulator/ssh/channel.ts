import type { Socket } from 'node:net';
import type { ServerChannel, Session as SshSession } from 'ssh2';
import { Input, toBytes } from '../input';
import type { Journal, Origin } from '../journal';
import { Disconnected } from '../refusal';
import type { Device, Session } from '../session';
import { Output } from './output';
import { serveSftp } from './sftp';

/** One client's connection. */
export interface Link {
  device: Device;
  journal: Journal;
  socket: Socket;
  port: number;
  connection: number;
  execs: number;
  user: string;
}

export function serveChannel(request: SshSession, link: Link): void {
  const { device, socket } = link;
  const closed = new Promise<void>((resolve) => {
    const close = (): void => {
      socket.off('close', close);
      resolve();
    };
    socket.setMaxListeners(0).once('close', close);
    request.once('close', close);
  });
  let output: Output | undefined;
  const origin: Origin = {
    port: link.port,
    connection: link.connection,
    exec: 0,
    alive: () => socket.writable && device.answers(),
    mute: () => output?.mute() ?? (() => {}),
    drop: () => {
      void Promise.resolve(output?.flush()).then(() => socket.destroySoon());
    },
    untilClosed: async () => {
      await closed;
      throw new Disconnected();
    },
  };
  const session: Session = {
    user: link.user,
    terminal: false,
    dispatch: (command, changes, run) => link.journal.dispatch(origin, command, changes, run),
    nextExec: () => {
      origin.exec = ++link.execs;
    },
    untilClosed: origin.untilClosed,
  };

  async function serve(channel: ServerChannel, command: string | undefined): Promise<void> {
    const terminal = session.terminal || device.alwaysTerminal === true;
    output = new Output(channel, terminal);
    const { out, err, flush } = output;
    const stdin = new Input(terminal ? out : undefined);
    channel.on('data', (data: Buffer) => stdin.push(data.toString('latin1')));
    channel.on('end', () => stdin.end());
    channel.on('error', () => stdin.end());
    void closed.then(() => stdin.end());
    if (command !== undefined) session.nextExec();
    try {
      const status = await device.serve(command, { stdin, out, err }, session);
      await flush();
      channel.exit(status);
      channel.end();
    } catch (error) {
      if (!(error instanceof Disconnected)) process.emitWarning(error as Error);
      if (!(error instanceof Disconnected) || !origin.alive()) origin.drop();
    }
  }

  request.on('pty', (accept) => {
    session.terminal = true;
    accept?.();
  });
  request.on('window-change', (accept) => accept?.());
  request.on('shell', (accept) => serve(accept(), undefined));
  request.on('exec', (accept, _reject, { command }) => serve(accept(), toBytes(command)));
  request.on('sftp', (accept, reject) => {
    const storage = device.storage?.(link.user);
    if (!storage) return reject();
    session.nextExec();
    serveSftp(accept(), storage.files, storage.home, session);
  });
}
