import type { Connector, Guest, Manager } from '../model/devices';
import { withLocalPaths } from '../model/local-files';
import type { ProviderSpec } from '../model/spec';
import type { ConnectionSpec } from '../model/spec/connection';
import type { ManagerSpec } from '../model/spec/system';
import { createAmm } from './amm';
import { createIvm } from './ivm';
import { createGuest } from './rtas';
import { localPath } from './ssh/local-files';
import type { Session } from './ssh/session';
import { Sessions, type SessionsOptions } from './ssh/sessions';

/** An adapter's errors quote the device, and a device may repeat a password. */
function withScrubbedErrors<T extends object>(device: T, sessions: Sessions): T {
  return new Proxy(device, {
    get(target: T, name: string | symbol): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => {
        const result: unknown = member.apply(target, args);
        return result instanceof Promise ? result.catch((error) => Promise.reject(sessions.scrubbed(error))) : result;
      };
    },
  });
}

/** Reads no file and opens no connection until a device is first asked something. */
export function connect(settings: ProviderSpec, options: SessionsOptions = {}): Connector {
  const sessions = new Sessions(settings, options);
  // An adapter reads local files itself, so it is given the paths that an upload will use.
  const located = (path: string): string => localPath(sessions.baseDir, path);

  /** Adapters are kept, because they remember what they learn of a device. */
  function adapters<T extends object>(create: (session: Session) => T): (connection: ConnectionSpec) => T {
    const made = new Map<string, T>();
    return (connection) => {
      const key = JSON.stringify(connection);
      const adapter = made.get(key) ?? withScrubbedErrors(create(sessions.open(connection)), sessions);
      made.set(key, adapter);
      return adapter;
    };
  }

  const managers: Record<ManagerSpec['field'], (connection: ConnectionSpec) => Manager> = {
    ivm: adapters((session): Manager => {
      const ivm = createIvm(session);
      return {
        ...ivm,
        execute: (operation, ...rest) => ivm.execute(withLocalPaths(operation, located), ...rest),
        checkFiles: (operation) => ivm.checkFiles(withLocalPaths(operation, located)),
        readFileSizes: (vios, files) =>
          ivm.readFileSizes(
            vios,
            files.map((file) => (file.local ? { ...file, path: located(file.path) } : file)),
          ),
      };
    }),
  };

  return {
    manager: ({ field, connection }) => managers[field](connection),
    amm: adapters(createAmm),
    guest: adapters((session): Guest => {
      const guest = createGuest(session);
      return { ...guest, execute: (operation, ...rest) => guest.execute(withLocalPaths(operation, located), ...rest) };
    }),
    release: (connection) => sessions.open(connection).close(),
    close: () => sessions.close(),
  };
}
