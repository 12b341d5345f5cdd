import { type Static, Type } from '@sinclair/typebox';
import { choice, FORMS, flag, integer, list, object, optional, secret, text } from './fields';

export const LEGACY_ALGORITHMS = [
  'diffie-hellman-group1-sha1',
  'diffie-hellman-group14-sha1',
  'diffie-hellman-group-exchange-sha1',
  'ssh-rsa',
  'ssh-dss',
  'aes128-cbc',
  'aes192-cbc',
  'aes256-cbc',
  '3des-cbc',
  'hmac-sha1',
  'hmac-sha1-96',
  'hmac-md5',
] as const;

export const DEFAULT_TIMEOUTS = {
  connect_seconds: 20,
  command_seconds: 120,
  change_seconds: 600,
  restart_seconds: 3600,
  lease_seconds: 600,
} as const;

const seconds = (what: string, name: keyof typeof DEFAULT_TIMEOUTS): ReturnType<typeof Type.Number> =>
  Type.Number({ description: `${what} Default: ${DEFAULT_TIMEOUTS[name]}.`, exclusiveMinimum: 0, maximum: 86_400 });

const Timeouts = object('How long to wait for the device. Default: see each field.', {
  connect_seconds: optional(seconds('To connect and log in.', 'connect_seconds')),
  command_seconds: optional(seconds('For one command to answer.', 'command_seconds')),
  change_seconds: optional(seconds('For a stop, start or resize to take effect.', 'change_seconds')),
  restart_seconds: optional(seconds('For a flash, an update or a restart of the machine.', 'restart_seconds')),
  lease_seconds: optional(seconds('For another apply to finish with the machine.', 'lease_seconds')),
});

const endpoint = {
  host: text('Host name or address.', FORMS.host),
  port: optional(integer('SSH port. Default: 22.', 1, 65_535)),
  credentials: optional(text('Name of a set of credentials in the provider. Default: "default".')),
  host_key: optional(
    text('Fingerprint that the host key must have. Default: the key in known_hosts.', {
      pattern: '^SHA256:[A-Za-z0-9+/]{43}=?$',
      expected: 'a fingerprint as ssh-keygen -l prints it, such as SHA256: and 43 characters',
    }),
  ),
  legacy_algorithms: optional(
    list('Weak SSH algorithms to offer, for old firmware. Default: none.', choice('An algorithm.', LEGACY_ALGORITHMS)),
  ),
};

const Jump = object('An SSH host to connect through. Default: connect directly.', endpoint);

export const Connection = object('An SSH connection.', {
  ...endpoint,
  jump: optional(Jump),
  timeouts: optional(Timeouts),
});

export const connection = (description: string): typeof Connection => ({ ...Connection, description });

export const Credentials = object('A user and at least one way to log in.', {
  user: text('User name.'),
  password: optional(secret('Password, also used for keyboard-interactive login. Default: none.')),
  password_env: optional(text('Environment variable that holds the password. Default: none.')),
  private_key: optional(secret('Text of a private key. Default: none.')),
  private_key_file: optional(text('File that holds a private key. Default: none.')),
  passphrase: optional(secret('Passphrase of the private key. Default: none.')),
  passphrase_env: optional(text('Environment variable that holds the passphrase. Default: none.')),
  agent: optional(flag('Use the keys of the SSH agent at SSH_AUTH_SOCK. Default: false.')),
});

export type ConnectionSpec = Static<typeof Connection>;
export type CredentialsSpec = Static<typeof Credentials>;
export type Timeouts = Required<Static<typeof Timeouts>>;

export function timeoutsOf(spec: ConnectionSpec | undefined): Timeouts {
  return { ...DEFAULT_TIMEOUTS, ...spec?.timeouts };
}

/** Names a device: two connections with one address reach the same device. */
export function addressOf(spec: ConnectionSpec): string {
  const address = `${spec.host.toLowerCase()}:${spec.port ?? 22}`;
  return spec.jump ? `${address} through ${addressOf(spec.jump)}` : address;
}
