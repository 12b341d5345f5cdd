import { generateKeyPairSync } from 'node:crypto';
import ssh2, { type ParsedKey } from 'ssh2';

const keys: { modern?: ParsedKey; legacy?: ParsedKey } = {};

/** Made once a process and shared by every port, so that a lab starts in milliseconds. */
export function hostKey(legacy: boolean): ParsedKey {
  const age = legacy ? 'legacy' : 'modern';
  // ssh2 now and then generates an ed25519 key that it cannot parse.
  while (!keys[age]) {
    const key = ssh2.utils.parseKey(legacy ? dsaKey() : ssh2.utils.generateKeyPairSync('ed25519').private);
    if (!(key instanceof Error)) keys[age] = key;
    else if (legacy) throw key;
  }
  return keys[age];
}

/** As a `known_hosts` line has it, after the host. */
export function publicHostKey(legacy: boolean): string {
  const key = hostKey(legacy);
  return `${key.type} ${key.getPublicSSH().toString('base64')}`;
}

/** Node writes DSA keys only as PKCS #8 and ssh2 reads only OpenSSL's older form, so the numbers are repacked. */
function dsaKey(): string {
  const pair = generateKeyPairSync('dsa', { modulusLength: 1024, divisorLength: 160 });
  const secret = pair.privateKey.export({ type: 'pkcs8', format: 'der' });
  const open = pair.publicKey.export({ type: 'spki', format: 'der' });
  const x = child(secret, 0, 2);
  const y = child(open, 0, 1).subarray(1);
  const body = Buffer.concat([Buffer.from([2, 1, 0]), child(secret, 0, 1, 1), y, x]);
  const der = Buffer.concat([Buffer.from([0x30, 0x82, body.length >> 8, body.length & 0xff]), body]);
  return `-----BEGIN DSA PRIVATE KEY-----\n${der.toString('base64')}\n-----END DSA PRIVATE KEY-----`;
}

/** The contents of a DER element, reached by its position at each depth. */
function child(der: Buffer, position: number, ...deeper: number[]): Buffer {
  const first = der.readUInt8(1);
  const lengthBytes = first > 0x7f ? first & 0x7f : 0;
  const start = 2 + lengthBytes;
  const end = start + (lengthBytes ? der.readUIntBE(2, lengthBytes) : first);
  if (position > 0) return child(der.subarray(end), position - 1, ...deeper);
  const [next, ...rest] = deeper;
  return next === undefined ? der.subarray(start, end) : child(der.subarray(start, end), next, ...rest);
}
