import { entries, setValueAt } from '../model/path';
import type { Observation, Plan, Target } from '../model/plan';
import type { ChassisSpec } from '../model/spec/chassis';
import type { SystemSpec } from '../model/spec/system';
import { plan as planTarget } from '../planner';
import { placeAdapters } from '../planner/adapters';

// What Terraform's state should hold: a spec that says what is really there.

const OWNED_MAPS = ['partitions', 'virtual_disks', 'storage_pools', 'sea_bridges'] as const;

/** `declared` less what is missing, with observed values where they differ. A value that means the same stays. */
export function refreshed<T extends SystemSpec | ChassisSpec>(declared: T, { findings }: Plan): T {
  const actual: T = JSON.parse(JSON.stringify(declared));
  for (const { kind, path, observed } of findings) {
    if (kind === 'changed' || kind === 'pending' || kind === 'missing') setValueAt(actual, path, observed);
  }
  return actual;
}

/** A failed apply applied no new consent: an object keeps the `on_remove` that it had. */
function mergeOwned<T extends object>(
  before: Record<string, T> | undefined,
  after: Record<string, T> | undefined,
): Record<string, T> | undefined {
  if (!before || !after) return before ?? after;
  const merged = { ...before, ...after };
  for (const [name, old] of entries(before))
    setValueAt(merged, [name, 'on_remove'], 'on_remove' in old ? old.on_remove : undefined);
  return merged;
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
    ...Object.fromEntries(OWNED_MAPS.map((map) => [map, mergeOwned<object>(kept[map], actual[map])])),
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
