import { error } from './diagnostics';
import type { Kind } from './kinds';
import type { Result } from './wire/plugin';
import { isUnknown } from './wire/values';

const IMPORT_ID = /^(?:\[(?<address>[^\]]+)\]|(?<name>[^:/]+))(?::(?<port>\d+))?(?:\/(?<credentials>.+))?$/;

/** Only the connection: an import never sees the configuration, so it must own nothing. The read adds the serial. */
export function importState(kind: Kind, id: string): Result {
  const { address, name, port, credentials } = IMPORT_ID.exec(id)?.groups ?? {};
  const state = { [kind.connection]: { host: address ?? name, port: port && Number(port), credentials } };
  if (kind.validate(state, isUnknown).length === 0) return { state: { ...state, steps: [], hazards: [] } };
  // Not quoted back when it may be user:password@host.
  const shown = id.includes('@') ? 'An id with "@"' : JSON.stringify(id);
  const remedy = 'Write HOST[:PORT][/CREDENTIALS], such as vios3.example.net:22/default; an IPv6 address in brackets.';
  return { state: null, diagnostics: [error('The import id is not valid', `${shown} names no connection. ${remedy}`)] };
}
