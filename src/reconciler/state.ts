import { isFields } from '../model/json';
import { entries, setValueAt, valueAt } from '../model/path';
import type { Observation, Plan, Target } from '../model/plan';
import type { ChassisSpec } from '../model/spec/chassis';
import { managerOf, type SystemSpec } from '../model/spec/system';
import { ownedAfterFailure, placeAdapters, plan as planTarget } from '../planner';

// What Terraform's state should hold: a spec that says what is really there.

/** `declared` less what is missing, with observed values where they differ. A value that means the same stays. */
export function refreshed<T extends SystemSpec | ChassisSpec>(declared: T, { findings }: Plan): T {
  const actual: T = JSON.parse(JSON.stringify(declared));
  for (const { kind, path, observed } of findings) {
    // Where only something that an object names is missing, such as a bridge's adapter, the object still names it.
    const isGone = kind === 'missing' && isFields(valueAt(actual, path));
    if (kind === 'changed' || kind === 'pending' || isGone) setValueAt(actual, path, observed);
  }
  return actual;
}

/** After a failed apply: everything owned or declared that exists now, as it is now. */
export function salvaged(target: Target, observation: Observation): SystemSpec | ChassisSpec {
  const plan = planTarget(target, observation);
  if (target.kind === 'chassis') return refreshed(target.declared, plan);
  const { declared, owned } = target;
  // A wrong address of one partition's guest says nothing against the machine.
  const elsewhere = plan.problems.some(({ code, path }) => code === 'wrong-machine' && path[0] !== 'partitions');
  const unseen = elsewhere || (owned && managerOf(owned) && !observation.machine);
  if (owned && unseen) return owned;

  const actual = refreshed(declared, plan);
  if (!owned) return actual;
  const kept = refreshed(owned, planTarget({ ...target, declared: owned, owned: undefined }, observation));
  return ownedAfterFailure(kept, actual);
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
