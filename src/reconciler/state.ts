import { entries, setValueAt, valueAt } from '../model/path';
import type { Observation, Plan, Target } from '../model/plan';
import type { ChassisSpec } from '../model/spec/chassis';
import { backingOf, type SystemSpec } from '../model/spec/system';
import { plan as planTarget } from '../planner';
import { placeAdapters } from '../planner/adapters';

// What Terraform's state should hold: a spec that says what is really there.

/** `declared` less what is missing, with observed values where they differ. A value that means the same stays. */
export function refreshed<T extends SystemSpec | ChassisSpec>(declared: T, { findings }: Plan): T {
  const actual: T = JSON.parse(JSON.stringify(declared));
  for (const { kind, path, observed } of findings) {
    if (kind === 'changed' || kind === 'pending' || kind === 'missing') setValueAt(actual, path, observed);
  }
  return actual;
}

/**
 * Objects are matched by `identify`, their name on the machine, which is also the key of one whose own key two of them
 * want. A failed apply applied no new consent: an object has the `on_remove` that it had, or none.
 */
function mergeOwned<T extends object>(
  before: Record<string, T> | undefined,
  after: Record<string, T> | undefined,
  identify: (key: string, object: T) => string = (key) => key,
): Record<string, T> | undefined {
  if (!after) return before;
  for (const object of Object.values(after)) setValueAt(object, ['on_remove'], undefined);
  const objects = new Map(entries(after).map(([key, object]) => [identify(key, object), { key, object }]));
  for (const [key, old] of entries(before)) {
    const found = objects.get(identify(key, old));
    if (found) setValueAt(found.object, ['on_remove'], valueAt(old, ['on_remove']));
    else objects.set(identify(key, old), { key, object: old });
  }
  const keys = [...objects.values()].map(({ key }) => key);
  const isShared = (key: string): boolean => keys.indexOf(key) !== keys.lastIndexOf(key);
  return Object.fromEntries([...objects].map(([name, { key, object }]) => [isShared(key) ? name : key, object]));
}

/** After a failed apply: everything owned or declared that exists now, as it is now. */
export function salvaged(target: Target, observation: Observation): SystemSpec | ChassisSpec {
  const plan = planTarget(target, observation);
  if (target.kind === 'chassis') return refreshed(target.declared, plan);
  const { declared, owned } = target;
  // A wrong address of one partition's guest says nothing against the machine.
  const elsewhere = plan.problems.some(({ code, path }) => code === 'wrong-machine' && path[0] !== 'partitions');
  const unseen = elsewhere || (owned?.ivm && !observation.machine);
  if (owned && unseen) return owned;

  const actual = refreshed(declared, plan);
  if (!owned) return actual;
  const kept = refreshed(owned, planTarget({ ...target, declared: owned, owned: undefined }, observation));
  const library = actual.media_library ?? kept.media_library;
  return {
    ...actual,
    partitions: mergeOwned(kept.partitions, actual.partitions),
    storage_pools: mergeOwned(kept.storage_pools, actual.storage_pools),
    virtual_disks: mergeOwned(kept.virtual_disks, actual.virtual_disks, backingOf),
    sea_bridges: mergeOwned(kept.sea_bridges, actual.sea_bridges, (_, { vlan }) => `VLAN ${vlan}`),
    allow: owned.allow,
    memory_pool: actual.memory_pool ?? kept.memory_pool,
    media_library: library && {
      ...library,
      images: mergeOwned(kept.media_library?.images, actual.media_library?.images),
    },
  };
}

/** By declared name, for the partitions that were seen. Addresses are in the order of the declared networks. */
export function partitionExports(
  declared: SystemSpec,
  { machine = {} }: Observation,
): Record<string, { id: number; mac_addresses: string[] }> {
  const exports = entries(declared.partitions).flatMap(([name, { networks, renamed_from }]) => {
    const { id } =
      [name, renamed_from].flatMap((known) => machine.partitions?.find((status) => status.name === known) ?? [])[0] ??
      {};
    if (id === undefined) return [];
    const ports = (machine.ethernet ?? [])
      .filter(({ partitionId }) => partitionId === id)
      .sort((a, b) => a.slot - b.slot);
    const placed = networks ? placeAdapters(networks, ports) : ports;
    const mac_addresses = placed.flatMap(({ slot }) => ports.find((port) => port.slot === slot)?.mac ?? []);
    return [[name, { id, mac_addresses }] as const];
  });
  return Object.fromEntries(exports);
}
