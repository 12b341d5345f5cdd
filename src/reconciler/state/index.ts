import { entries } from '../../model/path';
import type { Observation, Outcome, Target } from '../../model/plan';
import type { SystemSpec } from '../../model/spec/system';
import { identitiesOf, placeAdapters } from '../../planner';
import { refreshed, type State } from './refresh';
import { salvaged } from './salvage';

// What Terraform's state should hold: a spec that says what is really there, and the identity of each object in it.

export { identitiesAfter, plannedIdentities, refreshedIdentities, withAccepted } from './identities';
export { refreshed, withoutReplacements } from './refresh';

/** What the state holds after an apply. Absent when it stays as it was. */
export function stateAfter(target: Target, outcome: Outcome): State | undefined {
  const { status, done, failed, last, accepted = {} } = outcome;
  if (!last) return undefined;
  const { observation } = last;
  if (status === 'converged' || status === 'unchecked') {
    const identities =
      target.kind === 'system' ? identitiesOf(target.declared, accepted, observation, () => true) : undefined;
    return { declared: target.declared, identities };
  }
  if (done.length + failed.length === 0) return undefined;
  return target.kind === 'system'
    ? salvaged(target, outcome, observation)
    : { declared: refreshed(target.declared, last.plan) };
}

/** By declared name, for the partitions that were seen. Addresses are in the order of the declared networks. */
export function partitionExports(
  declared: SystemSpec,
  { machine = {}, traits }: Observation,
): Record<string, { id: number; mac_addresses: string[] }> {
  const exports = entries(declared.partitions).flatMap(([name, { networks, renamed_from }]) => {
    const { id } =
      [name, renamed_from].flatMap((known) => machine.partitions?.find((status) => status.name === known) ?? [])[0] ??
      {};
    if (id === undefined) return [];
    const ports = (machine.ethernet ?? [])
      .filter(({ partitionId }) => partitionId === id)
      .sort((a, b) => a.slot - b.slot);
    const placed = networks && traits?.manager ? placeAdapters(traits.manager, networks, ports) : ports;
    const mac_addresses = placed.flatMap(({ slot }) => ports.find((port) => port.slot === slot)?.mac ?? []);
    return [[name, { id, mac_addresses }] as const];
  });
  return Object.fromEntries(exports);
}
