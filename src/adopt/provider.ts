import type { Note } from '../model/adoption';
import { Identifiers, wordsOf } from '../model/identifiers';
import type { ProviderSpec } from '../model/spec';
import type { CredentialsSpec } from '../model/spec/connection';

/** The provider's settings with no secret in them, and with paths that hold wherever the output is saved. */
export function declareProvider(provider: ProviderSpec, anchor: (path: string) => string, notes: Note[]): ProviderSpec {
  const anywhere = (file: string | undefined): string | undefined => file && anchor(file);
  const names = new Identifiers();

  const withoutSecrets = (name: string, set: CredentialsSpec): CredentialsSpec => {
    const { password, passphrase, private_key, ...kept } = set;
    const standIn = (field: string, secret: string | undefined, place: string, verb: string): string | undefined => {
      if (secret === undefined) return undefined;
      const unique = names.take(place);
      notes.push({ path: ['credentials', name, field], text: `A secret is never written out. ${verb} ${unique}.` });
      return unique;
    };
    const variable = (field: string): string => ['lparform', ...wordsOf(name), field].join('_').toUpperCase();
    const keyFile = ['~/.ssh/lparform', ...wordsOf(name)].join('_');
    return {
      ...kept,
      password_env: standIn('password', password, variable('password'), 'Put it in the variable') ?? set.password_env,
      private_key_file: standIn('private_key', private_key, keyFile, 'Save it as') ?? anywhere(set.private_key_file),
      passphrase_env:
        standIn('passphrase', passphrase, variable('passphrase'), 'Put it in the variable') ?? set.passphrase_env,
    };
  };

  const sets = Object.entries(provider.credentials ?? {}).map(([name, set]) => [name, withoutSecrets(name, set)]);
  return {
    known_hosts: anywhere(provider.known_hosts),
    credentials: Object.fromEntries(sets),
    max_unavailable: provider.max_unavailable,
    audit_log: anywhere(provider.audit_log),
  };
}
