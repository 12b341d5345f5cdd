import { createHmac } from 'node:crypto';
import { statSync } from 'node:fs';
import { DeviceError } from '../../model/errors';
import { codeOf, fileProblem, readText } from './local-files';

interface KnownKey {
  readonly type: string;
  readonly key: Buffer;
  readonly line: number;
  readonly revoked: boolean;
}

interface Entry extends KnownKey {
  readonly hosts: string;
}

/** The type that a key in SSH's wire format gives itself. */
export function keyType(key: Buffer): string | undefined {
  const end = key.length < 4 ? Number.POSITIVE_INFINITY : 4 + key.readUInt32BE(0);
  return end < key.length ? key.toString('latin1', 4, end) : undefined;
}

export const hostEntryName = (host: string, port: number): string =>
  port === 22 ? host.toLowerCase() : `[${host.toLowerCase()}]:${port}`;

function parseLine(text: string, line: number): Entry | undefined {
  const fields = text.trim().split(/[ \t]+/);
  const marker = fields[0]?.startsWith('@') ? fields.shift() : undefined;
  const [hosts, type, base64] = fields;
  // Host certificates are never asked for, so an authority vouches for nothing.
  if (!hosts || hosts.startsWith('#') || !type || !base64 || (marker && marker !== '@revoked')) return undefined;
  const key = Buffer.from(base64, 'base64');
  return keyType(key) === type ? { hosts, type, key, line, revoked: marker !== undefined } : undefined;
}

/** `*` and `?`, in time that no pattern can blow up. */
function matchesGlob(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let index = 0; index < name.length; ) {
    if (pattern[at] === '*') [star, resume] = [at++, index];
    else if (pattern[at] === '?' || pattern[at] === name[index]) [at, index] = [at + 1, index + 1];
    else if (star >= 0) [at, index] = [star + 1, ++resume];
    else return false;
  }
  return /^\**$/.test(pattern.slice(at));
}

function matches(hosts: string, name: string): boolean {
  if (hosts.startsWith('|')) {
    const [, version, salt = '', hash] = hosts.split('|');
    return version === '1' && createHmac('sha1', Buffer.from(salt, 'base64')).update(name).digest('base64') === hash;
  }
  const patterns = hosts.toLowerCase().split(',');
  const negated = patterns.filter((pattern) => pattern.startsWith('!'));
  return (
    patterns.some((pattern) => matchesGlob(pattern, name)) &&
    !negated.some((pattern) => matchesGlob(pattern.slice(1), name))
  );
}

/** Gives a function from a host's entry name to its keys. A damaged line is passed over, as OpenSSH does. */
export function parseKnownHosts(text: string): (name: string) => KnownKey[] {
  // Plain names are indexed: a fleet looks up thousands of hosts in a file of thousands of lines.
  const byName = new Map<string, Entry[]>();
  const patterned: Entry[] = [];
  for (const entry of text.split('\n').map((line, index) => parseLine(line, index + 1))) {
    if (!entry) continue;
    if (/[|*?!]/.test(entry.hosts)) patterned.push(entry);
    else {
      for (const name of entry.hosts.toLowerCase().split(',')) {
        if (!byName.get(name)?.push(entry)) byName.set(name, [entry]);
      }
    }
  }
  return (name) => [...(byName.get(name) ?? []), ...patterned.filter(({ hosts }) => matches(hosts, name))];
}

/** A known_hosts file, read again when it changes. One that does not exist knows no host. */
export class KnownHosts {
  private cached?: { stamp: string; find: (name: string) => KnownKey[] };

  constructor(readonly file: string) {}

  keysOf(name: string): KnownKey[] {
    try {
      const { mtimeMs, size } = statSync(this.file);
      const stamp = `${mtimeMs} ${size}`;
      if (this.cached?.stamp !== stamp) this.cached = { stamp, find: parseKnownHosts(readText(this.file)) };
      return this.cached.find(name);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return [];
      throw new DeviceError(
        'access',
        `known_hosts: cannot read ${this.file}: ${fileProblem(error)}. Name a readable file of host keys.`,
      );
    }
  }
}
