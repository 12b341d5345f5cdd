import { createHash } from 'node:crypto';
import { DeviceError } from '../../model/errors';
import { addressOf, type ConnectionSpec } from '../../model/spec/connection';
import { excerpt } from './errors';
import { hostEntryName, type KnownHosts, keyType } from './known-hosts';

export const fingerprintOf = (key: Buffer): string =>
  `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;

const shown = (key: Buffer): string => `${excerpt(keyType(key) ?? 'key', 40)} ${fingerprintOf(key)}`;

export interface HostKeyPolicy {
  /** To be asked for first, so that a host with several keys shows one that we can check. */
  readonly knownTypes: readonly string[];
  /** Why the key is refused, or undefined when it is trusted. */
  judge(key: Buffer): DeviceError | undefined;
}

export function hostKeyPolicy(spec: ConnectionSpec, knownHosts: KnownHosts): HostKeyPolicy {
  const name = hostEntryName(spec.host, spec.port ?? 22);
  const entries = knownHosts.keysOf(name);
  const trusted = entries.filter(({ revoked }) => !revoked);
  const pin = spec.host_key?.replace(/=$/, '');

  function objection(key: Buffer): string | undefined {
    const revoked = entries.find((entry) => entry.revoked && entry.key.equals(key));
    if (revoked) {
      return `is revoked by line ${revoked.line} of ${knownHosts.file}: ${shown(key)}. Give the device a new key.`;
    }
    const caution = 'Another machine may have its address. If the key was replaced on purpose,';
    if (pin) {
      if (pin === fingerprintOf(key)) return undefined;
      return `has changed: it is ${shown(key)}, but host_key is ${pin}. ${caution} change host_key.`;
    }
    if (trusted.some((entry) => entry.key.equals(key))) return undefined;
    const old = trusted.find(({ type }) => type === keyType(key)) ?? trusted[0];
    if (old) {
      const place = `line ${old.line} of ${knownHosts.file}`;
      return `has changed: it is ${shown(key)}, but ${place} has ${shown(old.key)}. ${caution} replace that line.`;
    }
    return (
      `is unknown: ${shown(key)}. If that is the device's fingerprint, set host_key to it in the connection, ` +
      `or add this line to ${knownHosts.file}:\n  ${name} ${excerpt(keyType(key) ?? '', 40)} ${key.toString('base64')}`
    );
  }

  return {
    knownTypes: trusted.map(({ type }) => type),
    judge(key: Buffer): DeviceError | undefined {
      const problem = objection(key);
      return problem ? new DeviceError('access', `The host key of ${addressOf(spec)} ${problem}`) : undefined;
    },
  };
}
