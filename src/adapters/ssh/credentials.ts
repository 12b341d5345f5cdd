import { createPrivateKey } from 'node:crypto';
import { type ParsedKey, utils } from 'ssh2';
import { DeviceError } from '../../model/errors';
import type { CredentialsSpec } from '../../model/spec/connection';
import { fileProblem, localPath, readText } from './local-files';
import { tidy } from './text';

/** A set of credentials, with its variables and files read. */
export interface Identity {
  readonly name: string;
  readonly user: string;
  readonly password?: string;
  readonly key?: ParsedKey;
  /** The agent's socket. */
  readonly agent?: string;
}

const refuse = (place: string, problem: string): DeviceError => new DeviceError('access', `${place}: ${problem}`);

function secretOf(spec: CredentialsSpec, field: 'password' | 'passphrase', place: string): string | undefined {
  const variable = spec[`${field}_env`];
  if (spec[field] !== undefined || variable === undefined) return spec[field];
  const value = process.env[variable];
  if (value) return value;
  // What does not look like a variable's name may be the secret itself.
  if (value === undefined && !/^[A-Z_][A-Z0-9_]*$/.test(variable)) {
    const remedy = `Give the name of a variable that holds the ${field}, with no "$", or use ${field} for the text itself.`;
    throw refuse(`${place}.${field}_env`, `the environment variable that it names is not set. ${remedy}`);
  }
  const state = value === undefined ? 'not set' : 'empty';
  throw refuse(`${place}.${field}_env`, `the environment variable ${variable} is ${state}. Set it to the ${field}.`);
}

/** `ssh2` does not read PKCS #8, which OpenSSL writes. */
function fromPkcs8(text: string, passphrase: string | undefined): ParsedKey | Error {
  try {
    const key = createPrivateKey({ key: text, passphrase: passphrase ?? '' });
    return utils.parseKey(key.export({ format: 'pem', type: key.asymmetricKeyType === 'ec' ? 'sec1' : 'pkcs1' }));
  } catch (error) {
    return new Error(text.includes('ENCRYPTED') ? 'bad passphrase' : 'unreadable', { cause: error });
  }
}

function parsePrivateKey(text: string, passphrase: string | undefined, place: string, what: string): ParsedKey {
  if (text.startsWith('PuTTY-User-Key-File')) {
    throw refuse(place, `${what} is in PuTTY's format. Convert it: puttygen KEY.ppk -O private-openssh -o KEY`);
  }
  const isPkcs8 = /^-----BEGIN (ENCRYPTED )?PRIVATE KEY-----/.test(text);
  const key = isPkcs8 ? fromPkcs8(text, passphrase) : utils.parseKey(text, passphrase);
  if (!key || key instanceof Error) {
    if (!/passphrase/i.test(key?.message ?? '')) {
      throw refuse(place, `${what} is not a private key in OpenSSH or PEM format. Give the whole key, unchanged.`);
    }
    const problem = passphrase ? `the passphrase does not open ${what}. Correct` : `${what} is encrypted. Set`;
    throw refuse(place, `${problem} passphrase or passphrase_env.`);
  }
  if (!key.isPrivateKey()) throw refuse(place, `${what} is a public key. Give the private one, without ".pub".`);
  return key;
}

function keyOf(spec: CredentialsSpec, place: string, baseDir: string): ParsedKey | undefined {
  const parse = (text: string, field: string, what: string): ParsedKey =>
    parsePrivateKey(
      text.replace(/^[ \t]+/gm, '').trim(),
      secretOf(spec, 'passphrase', place),
      `${place}.${field}`,
      what,
    );
  if (spec.private_key !== undefined) return parse(tidy(spec.private_key), 'private_key', 'the key');
  if (spec.private_key_file === undefined) return undefined;
  if (/PRIVATE KEY-----/.test(spec.private_key_file)) {
    throw refuse(`${place}.private_key_file`, 'this is a key, not the name of a file. Use private_key.');
  }
  const file = localPath(baseDir, spec.private_key_file);
  let text: string;
  try {
    text = readText(file);
  } catch (error) {
    throw refuse(`${place}.private_key_file`, `cannot read ${file}: ${fileProblem(error)}. Name a readable key file.`);
  }
  return parse(text, 'private_key_file', file);
}

function agentOf(spec: CredentialsSpec, place: string): string | undefined {
  if (!spec.agent) return undefined;
  if (process.env.SSH_AUTH_SOCK) return process.env.SSH_AUTH_SOCK;
  // With another way to log in, one set serves a desk that has an agent and a pipeline that has none.
  if (spec.password ?? spec.password_env ?? spec.private_key ?? spec.private_key_file) return undefined;
  throw refuse(`${place}.agent`, 'SSH_AUTH_SOCK is not set. Start ssh-agent and add a key with ssh-add.');
}

/** The provider's credentials. Nothing is read until a device needs it. */
export class Keyring {
  private readonly sets: Map<string, CredentialsSpec>;
  // Opening an encrypted key is slow by design.
  private readonly opened = new Map<string, Identity | DeviceError>();

  constructor(
    sets: Record<string, CredentialsSpec> | undefined,
    private readonly baseDir: string,
  ) {
    this.sets = new Map(Object.entries(sets ?? {}));
  }

  user(name: string): string {
    return this.sets.get(name)?.user ?? '';
  }

  identity(name: string, address: string): Identity {
    const spec = this.sets.get(name);
    if (!spec) {
      const others = this.sets.size ? `, or name one of: ${[...this.sets.keys()].join(', ')}` : '';
      const problem = `${address} needs these credentials, and there are none. Add them with a user and a password or key`;
      throw refuse(`credentials.${name}`, `${problem}${others}.`);
    }
    const identity = this.opened.get(name) ?? this.open(name, spec);
    this.opened.set(name, identity);
    if (identity instanceof DeviceError) throw identity;
    return identity;
  }

  /** Replaces every password and passphrase. A short one counts only as a whole word, or no text would survive. */
  scrub(raw: string): string {
    // A guest's boot list holds the passwords of an iSCSI target.
    const text = raw.replace(/(?<=chappw=)[^,\s]+/gi, '[secret]');
    const secrets = [...this.sets.values()]
      .flatMap((spec) => [
        spec.password,
        spec.passphrase,
        spec.private_key,
        spec.password_env && process.env[spec.password_env],
        spec.passphrase_env && process.env[spec.passphrase_env],
      ])
      .filter((secret): secret is string => !!secret && text.includes(secret))
      .sort((a, b) => b.length - a.length);
    if (secrets.length === 0) return text;
    const patterns = secrets.map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      return secret.length < 6 ? `(?<![A-Za-z0-9])${literal}(?![A-Za-z0-9])` : literal;
    });
    return text.replace(new RegExp(patterns.join('|'), 'g'), '[secret]');
  }

  private open(name: string, spec: CredentialsSpec): Identity | DeviceError {
    const place = `credentials.${name}`;
    try {
      const password = secretOf(spec, 'password', place);
      const key = keyOf(spec, place, this.baseDir);
      const agent = agentOf(spec, place);
      if (password !== undefined || key || agent) return { name, user: spec.user, password, key, agent };
      return refuse(
        place,
        'there is no way to log in. Set password, password_env, private_key, private_key_file or agent.',
      );
    } catch (error) {
      if (error instanceof DeviceError) return error;
      throw error;
    }
  }
}
