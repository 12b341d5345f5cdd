import type { Connector } from '../../../model/devices';
import { formatPath, type Path, valueAt } from '../../../model/path';
import { placeOf, type Target } from '../../../model/plan';
import { declaredSettings } from '../../../model/platform/settings';
import { addressOf, type ConnectionSpec } from '../../../model/spec/connection';
import type { GuestSpec } from '../../../model/spec/guest';
import { connectionsOf } from '../../../model/spec/rules';
import { type Examination, examine } from './examine';
import { ammReads, guestReads, type Learnt, managerReads, type Read } from './reads';

/** One way into one device, with the first place that declares it. */
export interface Visit {
  readonly place: string;
  readonly kind: 'IVM' | 'AMM' | 'guest';
  readonly connection: ConnectionSpec;
  readonly settings: readonly string[];
  /** The declaration has it powered off, so silence is no fault. */
  readonly stopped: boolean;
}

function visitAt(target: Target, path: Path, connection: ConnectionSpec): Visit {
  const field = path.at(-1);
  const kind = field === 'ivm' ? 'IVM' : field === 'amm' ? 'AMM' : 'guest';
  const guest = kind === 'guest' ? (valueAt(target.declared, path.slice(0, -1)) as GuestSpec) : {};
  const powers = [
    ['blade', 'power'],
    [...path.slice(0, -2), 'power'],
  ].map((at) => valueAt(target.declared, at));
  return {
    place: formatPath([...placeOf(target), ...path]),
    kind,
    connection,
    settings: declaredSettings(guest).map(({ key }) => key),
    stopped: kind !== 'AMM' && powers.includes('stopped'),
  };
}

/** A jump host is tried on the way to the device behind it. */
export function visitsOf(targets: readonly Target[]): Visit[] {
  const visits = new Map<string, Visit>();
  for (const target of targets) {
    for (const [path, connection] of connectionsOf(target.declared).filter(([at]) => at.at(-1) !== 'jump')) {
      const visit = visitAt(target, path, connection);
      const { credentials = 'default', host_key, legacy_algorithms } = connection;
      const key = JSON.stringify([visit.kind, addressOf(connection), credentials, host_key, legacy_algorithms]);
      if (!visits.has(key)) visits.set(key, visit);
    }
  }
  return [...visits.values()];
}

export async function runVisit(connector: Connector, visit: Visit, learnt: Learnt): Promise<Examination> {
  const { kind, connection, settings } = visit;
  const reads: Record<Visit['kind'], () => Iterable<Read>> = {
    IVM: () => managerReads(connector.manager({ field: 'ivm', connection }), learnt),
    AMM: () => ammReads(connector.amm(connection), learnt),
    guest: () => guestReads(connector.guest(connection), learnt, settings),
  };
  learnt.hosts.push(connection.host, ...(connection.jump ? [connection.jump.host] : []));
  return examine({
    address: addressOf(connection),
    behindJump: connection.jump !== undefined,
    licensed: kind === 'IVM',
    reads: reads[kind](),
  });
}
