import type { PartitionStatus } from '../../model/machine';
import { entries, entry } from '../../model/path';
import type { Observation, Outcome, SystemTarget, Target } from '../../model/plan';
import { soleView } from '../../model/readings';
import { fibreChannelOf, matchAdapters } from '../../model/san';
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

/** By declared partition, then by the label of each Fibre Channel adapter that it has. */
export function wwpnExports(
  { declared, owned }: SystemTarget,
  { machine }: Observation,
): Record<string, Record<string, readonly string[]>> {
  const view = soleView(machine);
  const exports = entries(declared.partitions).flatMap(([name, { fibre_channel, renamed_from = name }]) => {
    const named = (wanted: string): PartitionStatus | undefined => view.partitions?.find((it) => it.name === wanted);
    const status = fibre_channel && (named(name) ?? named(renamed_from));
    if (!status) return [];
    const recorded = (entry(owned?.partitions, name) ?? entry(owned?.partitions, status.name))?.fibre_channel;
    const matches = matchAdapters(fibre_channel, recorded, fibreChannelOf(view, status.id));
    return [[name, Object.fromEntries([...matches].map(([label, { wwpns }]) => [label, wwpns]))] as const];
  });
  return Object.fromEntries(exports);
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
