import { X509Certificate } from 'node:crypto';
import { type handleUnaryCall, Server, ServerCredentials } from '@grpc/grpc-js';
import { type Call, callsOf, type Request } from './calls';
import type { Handshake } from './handshake';
import type { Plugin } from './plugin';
import { SERVICE } from './protocol';

const MAX_MESSAGE_BYTES = 256 * 1024 * 1024;
const LAST_REPLY_MS = 500;
const ORPHAN_CHECK_MS = 1000;

function mutualTls({ identity, clientCertificate }: Handshake): ServerCredentials {
  const certificate = new X509Certificate(identity.certificate).toString();
  const own = { private_key: Buffer.from(identity.key), cert_chain: Buffer.from(certificate) };
  return ServerCredentials.createSsl(Buffer.from(clientCertificate), [own], true);
}

/** Serves the plugin until Terraform ends it, or is gone. */
export function serve(plugin: Plugin, handshake: Handshake): void {
  const server = new Server({ 'grpc.max_receive_message_length': MAX_MESSAGE_BYTES, 'grpc.enable_channelz': 0 });
  const running = new Set<Promise<unknown>>();

  async function end(): Promise<void> {
    plugin.stop();
    await Promise.allSettled(running);
    await plugin.close();
    // Lets the last replies leave first.
    server.tryShutdown(() => process.exit(0));
    setTimeout(() => process.exit(0), LAST_REPLY_MS);
  }

  const handler =
    (call: Call): handleUnaryCall<Request, object> =>
    ({ request }, reply) => {
      const answer = call(request).then((response) => reply(null, response), reply);
      running.add(answer);
      answer.finally(() => running.delete(answer));
    };
  const calls: Record<string, Call> = {
    ...callsOf(plugin),
    Shutdown: async () => {
      setImmediate(end);
      return {};
    },
  };
  server.addService(SERVICE, Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, handler(call)])));

  const injector = server.createConnectionInjector(mutualTls(handshake));
  handshake.listener.on('connection', (socket) => injector.injectConnection(socket));

  // When a job is cancelled or Terraform is killed, the step in hand is still finished and cleaned up after.
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || end(), ORPHAN_CHECK_MS);
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => plugin.stop());
  process.stderr.on('error', () => plugin.stop());
}
