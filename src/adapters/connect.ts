import type { Connector, HeldLease, Manager, Progress } from '../model/devices';
import type { GuestOperation, ManagerOperation } from '../model/operations';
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

type Execute<Operation, View> = (
  operation: Operation,
  view: View,
  progress: Progress,
  lease?: HeldLease,
) => Promise<void>;

/** An adapter reads a local file to take its checksum, so it is given the path that the upload will use. */
function withLocalFiles<Operation extends ManagerOperation | GuestOperation, View>(
  execute: Execute<Operation, View>,
  baseDir: string,
): Execute<Operation, View> {
  return (operation, view, progress, lease) =>
    execute(
      'file' in operation ? { ...operation, file: localPath(baseDir, operation.file) } : operation,
      view,
      progress,
      lease,
    );
}

/** Reads no file and opens no connection until a device is first asked something. */
export function connect(settings: ProviderSpec, options: SessionsOptions = {}): Connector {
  const sessions = new Sessions(settings, options);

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
    ivm: adapters((session) => {
      const ivm = createIvm(session);
      return { ...ivm, execute: withLocalFiles(ivm.execute, sessions.baseDir) };
    }),
  };

  return {
    manager: ({ field, connection }) => managers[field](connection),
    amm: adapters(createAmm),
    guest: adapters((session) => {
      const guest = createGuest(session);
      return { ...guest, execute: withLocalFiles(guest.execute, sessions.baseDir) };
    }),
    release: (connection) => sessions.open(connection).close(),
    close: () => sessions.close(),
  };
}
