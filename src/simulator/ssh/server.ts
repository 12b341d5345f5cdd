import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import ssh2, { type Algorithms } from 'ssh2';
import type { Journal } from '../journal';
import type { Device, Login, Port } from '../session';
import { authenticate } from './authenticate';
import { type Link, serveChannel } from './channel';
import { hostKey } from './host-keys';

export const HOST = '127.0.0.1';

const LEGACY_ALGORITHMS: Algorithms = {
  kex: ['diffie-hellman-group1-sha1'],
  serverHostKey: ['ssh-dss'],
  cipher: ['3des-cbc'],
  hmac: ['hmac-sha1'],
};

interface Service {
  device: Device;
  login: Login;
  journal: Journal;
  legacy: boolean;
}

export interface Listener extends Port {
  close(): Promise<void>;
}

export async function listen(service: Service): Promise<Listener> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    socket.on('error', () => socket.destroy());
    // The port stays bound while the device is down, or another process could take its number.
    if (!service.device.answers()) {
      socket.resetAndDestroy();
      return;
    }
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    speakSsh(socket, service, listener.number, ++listener.connections);
  });
  await once(server.listen(0, HOST), 'listening');

  const listener: Listener = {
    number: (server.address() as AddressInfo).port,
    connections: 0,
    open: () => sockets.size,
    answers: () => service.device.answers(),
    drop: () => {
      // A moment's grace lets the last words of a command that reboots the device out.
      for (const socket of sockets) setImmediate(() => socket.destroySoon());
    },
    close: async () => {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return listener;
}

function speakSsh(socket: Socket, { device, login, journal, legacy }: Service, port: number, connection: number): void {
  const link: Link = { device, journal, socket, port, connection, execs: 0, user: '' };
  const config = {
    // ssh2 takes a key that is already parsed, though its types do not say so.
    hostKeys: [{ key: hostKey(legacy) as unknown as Buffer }],
    algorithms: legacy ? LEGACY_ALGORITHMS : undefined,
  };
  const server = new ssh2.Server(config, (client) => {
    client.on('error', () => socket.destroySoon());
    client.on('authentication', (context) => {
      link.user = context.username;
      authenticate(login, context);
    });
    client.on('session', (accept) => serveChannel(accept(), link));
  });
  server.injectSocket(socket);
}
