import { generateKeyPairSync, randomBytes, sign } from 'node:crypto';

// Node cannot issue a certificate, and loading a library that can takes longer than starting Node itself.
// This one never varies but for its key, serial number and dates, so its DER is spelt out here (RFC 5280).

const DAY_MS = 24 * 3600 * 1000;
const HOST = Buffer.from('localhost');

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const size = body.length;
  const length = size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
const integer = (...bytes: number[]): Buffer => der(0x02, Buffer.from(bytes));
const identifier = (hex: string): Buffer => der(0x06, Buffer.from(hex, 'hex'));

function time(ms: number): Buffer {
  const digits = new Date(ms).toISOString().replace(/[-:T]|\.\d+/g, '');
  return digits < '2050' ? der(0x17, Buffer.from(digits.slice(2))) : der(0x18, Buffer.from(digits));
}

const ECDSA_WITH_SHA256 = sequence(identifier('2a8648ce3d040302'));
const COMMON_NAME = sequence(der(0x31, sequence(identifier('550403'), der(0x0c, HOST))));
const ALTERNATIVE_NAME = sequence(identifier('551d11'), der(0x04, sequence(der(0x82, HOST))));

export interface Identity {
  /** PEM. */
  readonly key: string;
  /** DER. */
  readonly certificate: Buffer;
}

/** A fresh P-256 key, and a self-signed certificate for `localhost`. */
export function selfSigned(): Identity {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const body = sequence(
    der(0xa0, integer(2)), // Version 3.
    integer(1, ...randomBytes(15)),
    ECDSA_WITH_SHA256,
    COMMON_NAME,
    sequence(time(Date.now() - DAY_MS), time(Date.now() + 365 * DAY_MS)),
    COMMON_NAME,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(ALTERNATIVE_NAME)),
  );
  const signature = der(0x03, Buffer.from([0]), sign('sha256', body, privateKey));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    certificate: sequence(body, ECDSA_WITH_SHA256, signature),
  };
}
