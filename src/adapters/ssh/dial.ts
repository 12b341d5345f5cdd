import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Algorithms as Ssh2Algorithms } from 'ssh2';
import type { DeviceError } from '../../model/errors';
import { addressOf, type ConnectionSpec } from '../../model/spec/connection';
import { type Algorithms, keyTypeOf, mismatch, ourAlgorithms, parseOffer, quickerKex } from './algorithms';
import { Connection } from './connection';
import type { Identity } from './credentials';
import { excerpt, unreachable } from './errors';
import { type HostKeyPolicy, hostKeyPolicy } from './host-key';
import { type KnownHosts, keyType } from './known-hosts';
import { codeOf } from './local-files';
import { type Account, Login } from './login';

const MAX_GREETING_BYTES = 65_536;
const KEEPALIVE_MS = 30_000;

const NETWORK_ERRORS: Record<string, string> = {
  ECONNREFUSED: 'connection refused. Check the port, and that SSH is on',
  ECONNRESET: 'the connection was reset',
  EHOSTUNREACH: 'no route to the host',
  ENETUNREACH: 'no route to the network',
  ENOTFOUND: 'the host name is not known. Check its spelling',
  EAI_AGAIN: 'the host name could not be looked up',
};

interface Route {
  readonly spec: ConnectionSpec;
  readonly identity: Identity;
  readonly account: Account;
  readonly knownHosts: KnownHosts;
  readonly seconds: number;
  /** Opens a stream to the device through its jump host. */
  readonly tunnel?: () => Promise<Duplex>;
  readonly signal: AbortSignal;
}

/** A refused host key, and the types of key that the host has not shown yet. */
class WrongKey extends Error {
  constructor(
    readonly refusal: DeviceError,
    readonly untried: string[],
  ) {
    super(refusal.message);
  }
}

function openSocket({ host, port = 22 }: ConnectionSpec): Duplex {
  // TCP's keep-alive notices a machine that restarts under a long command, and asks nothing of old SSH servers.
  const socket = connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEPALIVE_MS });
  // Whatever waits on the socket has a timer, so an idle connection never holds the process.
  return socket.unref();
}

function handshake(route: Route, stream: Duplex, policy: HostKeyPolicy, ours: Algorithms): Promise<Connection> {
  const { spec, identity, account, seconds, signal } = route;
  const address = addressOf(spec);
  const connection = new Connection(stream);
  const { client } = connection;
  let greeting = Buffer.alloc(0);

  return new Promise((resolve, reject) => {
    const listen = (chunk: Buffer): void => {
      if (greeting.length < MAX_GREETING_BYTES) greeting = Buffer.concat([greeting, chunk]);
    };
    const settle = (): void => {
      clearTimeout(timer);
      stopWatching();
      signal.removeEventListener('abort', abort);
      stream.off('data', listen);
    };
    const fail = (error: Error): void => {
      settle();
      reject(error);
      connection.usable = false;
      // `ssh2` is in the middle of a packet when it calls back.
      setImmediate(() => connection.destroy());
    };
    const giveUp = (reason: string): void => {
      const offer = parseOffer(greeting);
      const text = greeting.toString('latin1');
      const stranger = text && !/^SSH-/m.test(text) ? `. It does not speak SSH: it said "${excerpt(text, 120)}"` : '';
      const kex = offer && quickerKex(ours, offer);
      const slow = kex
        ? `. Its group exchange takes seconds, for one device at a time: add ${kex} to legacy_algorithms`
        : '';
      fail((offer && mismatch(address, ours, offer)) ?? unreachable(address, `${reason}${stranger}${slow}`));
    };
    const abort = (): void => fail(unreachable(address, 'the connection was closed'));
    const login = new Login(address, identity, account, fail);
    const timer = setTimeout(
      () => giveUp(`timed out, with no answer in ${seconds} s (connect_seconds)`),
      seconds * 1000,
    );
    const stopWatching = connection.onLoss((cause) => {
      login.hungUp(cause.message);
      giveUp(NETWORK_ERRORS[codeOf(cause)] ?? excerpt(cause.message || codeOf(cause), 200));
    });
    signal.addEventListener('abort', abort);

    client.on('error', (error) => {
      if (error.level === 'agent') login.note(`The agent at SSH_AUTH_SOCK failed: ${error.message}.`);
    });
    client.once('handshake', () => login.greeted(greeting.toString('latin1')));
    client.on('change password', () => login.refuse('The password has expired: log in by hand and change it.'));
    client.on('ready', () => {
      settle();
      account.hangUps = 0;
      resolve(connection);
    });
    client.connect({
      sock: stream,
      username: identity.user,
      algorithms: ours as Ssh2Algorithms,
      readyTimeout: 0,
      hostVerifier: (key: Buffer): boolean => {
        const refusal = policy.judge(key);
        if (!refusal) return true;
        const theirs = parseOffer(greeting)?.serverHostKey ?? [];
        const untried = ours.serverHostKey.filter((name) => theirs.includes(name) && keyTypeOf(name) !== keyType(key));
        fail(new WrongKey(refusal, untried.length < ours.serverHostKey.length ? untried : []));
        return false;
      },
      authHandler: (methodsLeft, _partial, next): void => {
        const method = connection.usable ? login.next(methodsLeft) : undefined;
        if (method) next(method);
      },
    });
    stream.on('data', listen);
    if (signal.aborted) abort();
  });
}

/** Connects, checks the host key and logs in. */
export async function dial(route: Route): Promise<Connection> {
  const { spec, knownHosts, tunnel } = route;
  const policy = hostKeyPolicy(spec, knownHosts);
  let algorithms = ourAlgorithms(spec.legacy_algorithms ?? [], policy.knownTypes);
  let refusal: DeviceError | undefined;
  for (;;) {
    try {
      return await handshake(route, tunnel ? await tunnel() : openSocket(spec), policy, algorithms);
    } catch (error) {
      if (!(error instanceof WrongKey)) throw error;
      refusal ??= error.refusal;
      // A fingerprint does not tell its key's type, so each of the host's keys is looked at. No login was sent yet.
      if (!spec.host_key || error.untried.length === 0) throw refusal;
      algorithms = { ...algorithms, serverHostKey: error.untried };
    }
  }
}
