import { mkdtempSync, rmSync, writeSync } from 'node:fs';
import { createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Identity, selfSigned } from './certificate';

// Terraform waits for this at each of its starts of the plugin, so it loads nothing but Node's own modules.

export const MAGIC_COOKIE = 'd602bf8f470bc67ca7faa0386276bbdd4330efaf76d1a219cb4d6991ca9872b2';
const PROTOCOL = '6';

export interface Handshake {
  /** Listening, with nothing attached to its connections yet. */
  readonly listener: Server;
  readonly identity: Identity;
  /** PEM: the one client to accept. */
  readonly clientCertificate: string;
}

/** Opens a private socket and tells Terraform where it is. */
export async function shakeHands(env: NodeJS.ProcessEnv): Promise<Handshake> {
  if (env.TF_PLUGIN_MAGIC_COOKIE !== MAGIC_COOKIE) {
    throw new Error('This is a Terraform plugin. Terraform starts it; it is not meant to be run by hand.');
  }
  if (!(env.PLUGIN_PROTOCOL_VERSIONS ?? PROTOCOL).split(',').includes(PROTOCOL)) {
    throw new Error(`This plugin speaks protocol ${PROTOCOL} only. Use Terraform 1.3 or later.`);
  }
  const clientCertificate = env.PLUGIN_CLIENT_CERT;
  if (!clientCertificate) throw new Error('Terraform sent no client certificate. Unset TF_DISABLE_PLUGIN_TLS.');

  const folder = mkdtempSync(join(env.PLUGIN_UNIX_SOCKET_DIR || tmpdir(), 'plugin'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const socket = join(folder, 's');
  const listener = createServer();
  await new Promise<void>((resolve, reject) => listener.once('error', reject).listen(socket, resolve));

  const identity = selfSigned();
  const certificate = identity.certificate.toString('base64').replaceAll('=', '');
  writeSync(1, `1|${PROTOCOL}|unix|${socket}|grpc|${certificate}\n`);
  return { listener, identity, clientCertificate };
}
