import { DeviceError } from '../../model/errors';
import { LEGACY_ALGORITHMS } from '../../model/spec/connection';
import { excerpt } from './errors';

type Legacy = (typeof LEGACY_ALGORITHMS)[number];
type Kind = 'kex' | 'serverHostKey' | 'cipher' | 'hmac';
export type Algorithms = Record<Kind, string[]>;

/** Each list is in order of preference. */
const KINDS: Record<Kind, { title: string; modern: string[]; legacy: Legacy[] }> = {
  kex: {
    title: 'key exchange',
    modern: [
      'curve25519-sha256',
      'curve25519-sha256@libssh.org',
      'ecdh-sha2-nistp256',
      'ecdh-sha2-nistp384',
      'ecdh-sha2-nistp521',
      'diffie-hellman-group14-sha256',
      'diffie-hellman-group16-sha512',
      'diffie-hellman-group18-sha512',
      'diffie-hellman-group-exchange-sha256',
    ],
    legacy: ['diffie-hellman-group14-sha1', 'diffie-hellman-group1-sha1', 'diffie-hellman-group-exchange-sha1'],
  },
  serverHostKey: {
    title: 'host key type',
    modern: [
      'ssh-ed25519',
      'ecdsa-sha2-nistp256',
      'ecdsa-sha2-nistp384',
      'ecdsa-sha2-nistp521',
      'rsa-sha2-512',
      'rsa-sha2-256',
    ],
    legacy: ['ssh-rsa', 'ssh-dss'],
  },
  cipher: {
    title: 'cipher',
    modern: [
      'aes128-gcm@openssh.com',
      'aes256-gcm@openssh.com',
      'aes128-ctr',
      'aes192-ctr',
      'aes256-ctr',
      'chacha20-poly1305@openssh.com',
    ],
    // A longer key makes a group exchange ask for a larger prime.
    legacy: ['aes128-cbc', 'aes192-cbc', 'aes256-cbc', '3des-cbc'],
  },
  hmac: {
    title: 'MAC',
    modern: ['hmac-sha2-256-etm@openssh.com', 'hmac-sha2-512-etm@openssh.com', 'hmac-sha2-256', 'hmac-sha2-512'],
    legacy: ['hmac-sha1', 'hmac-sha1-96', 'hmac-md5'],
  },
};

/** An RSA key signs under three names. */
export const keyTypeOf = (algorithm: string): string => (algorithm.startsWith('rsa-sha2-') ? 'ssh-rsa' : algorithm);

/** `ssh2` tests the prime of each group exchange on the main thread, which holds up every connection for seconds. */
const isSlow = (kex: string): boolean => kex.includes('group-exchange');

export function ourAlgorithms(legacy: readonly string[], knownTypes: readonly string[]): Algorithms {
  const list = (kind: Kind): string[] => [
    ...KINDS[kind].modern,
    ...KINDS[kind].legacy.filter((name) => legacy.includes(name)),
  ];
  const rank = (algorithm: string): number => (knownTypes.includes(keyTypeOf(algorithm)) ? 0 : 1);
  return {
    kex: list('kex').sort((a, b) => Number(isSlow(a)) - Number(isSlow(b))),
    serverHostKey: list('serverHostKey').sort((a, b) => rank(a) - rank(b)),
    cipher: list('cipher'),
    hmac: list('hmac'),
  };
}

const KEXINIT = 20;
/** Packet length, padding length, message number and cookie. */
const KEXINIT_HEADER = 4 + 1 + 1 + 16;

/** Reads a server's offer from the first bytes it sent, which are not encrypted. `ssh2` does not pass it on. */
export function parseOffer(greeting: Buffer): Algorithms | undefined {
  const version = /^SSH-[^\n]*\n/m.exec(greeting.toString('latin1'));
  if (!version) return undefined;
  const packet = greeting.subarray(version.index + version[0].length);
  if (packet[5] !== KEXINIT) return undefined;
  const lists: string[][] = [];
  for (let at = KEXINIT_HEADER; lists.length < 5; ) {
    const end = at + 4 > packet.length ? Number.POSITIVE_INFINITY : at + 4 + packet.readUInt32BE(at);
    if (end > packet.length) return undefined;
    lists.push(packet.toString('latin1', at + 4, end).split(','));
    at = end;
  }
  const [kex = [], serverHostKey = [], cipher = [], , hmac = []] = lists;
  return { kex, serverHostKey, cipher, hmac };
}

const agreedOn = (kind: Kind, ours: Algorithms, theirs: Algorithms): string | undefined =>
  ours[kind].find((name) => theirs[kind].includes(name));

/** A fixed group that would spare this device a group exchange, if the user listed it. */
export function quickerKex(ours: Algorithms, theirs: Algorithms): Legacy | undefined {
  if (!isSlow(agreedOn('kex', ours, theirs) ?? '')) return undefined;
  return KINDS.kex.legacy.find((name) => !isSlow(name) && theirs.kex.includes(name));
}

/** Names all that must be switched on at once, not only the first thing that failed. */
export function mismatch(address: string, ours: Algorithms, theirs: Algorithms): DeviceError | undefined {
  const agreed = (kind: Kind): string | undefined => agreedOn(kind, ours, theirs);
  const hasOwnMac = /gcm|poly1305/.test(agreed('cipher') ?? '');
  const failed = (Object.keys(KINDS) as Kind[]).filter((kind) => !agreed(kind) && !(kind === 'hmac' && hasOwnMac));
  if (failed.length === 0) return undefined;

  const remedy = (kind: Kind): Legacy | undefined => KINDS[kind].legacy.find((name) => theirs[kind].includes(name));
  const hopeless = failed.find((kind) => !remedy(kind));
  if (hopeless) {
    return new DeviceError(
      'access',
      `${address} offers no ${KINDS[hopeless].title} that lparform supports, only ` +
        `${excerpt(theirs[hopeless].join(', '), 400)}. Enable another on the device.`,
    );
  }
  const enabled = LEGACY_ALGORITHMS.filter((name) => Object.values(ours).flat().includes(name));
  const names = [...enabled, quickerKex(ours, theirs), ...failed.map(remedy)].filter(Boolean);
  return new DeviceError(
    'access',
    `${address} offers only weak SSH algorithms. To accept them, set this in its connection: ` +
      `legacy_algorithms: [${names.join(', ')}]`,
  );
}
