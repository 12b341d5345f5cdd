import type { Machine } from '../model/machine';
import { entries, entry } from '../model/path';
import type { SystemTarget } from '../model/plan';
import { backingOf, type SystemSpec } from '../model/spec/system';
import type { Removals } from './context';
import type { Draft } from './draft';

type Kind = 'partition' | 'pool' | 'bridge' | 'disk' | 'media';

/** Names on the device of what a spec declares. */
export function declaredNames(spec: SystemSpec, machine: Partial<Machine>): Record<Kind, Set<string>> {
  const vlans = entries(spec.sea_bridges).map(([, { vlan }]) => vlan);
  return {
    partition: new Set(entries(spec.partitions).flatMap(([name, { renamed_from }]) => [name, renamed_from ?? name])),
    pool: new Set(Object.keys(spec.storage_pools ?? {})),
    bridge: new Set(machine.network?.bridges.filter(({ vlan }) => vlans.includes(vlan)).map(({ name }) => name)),
    disk: new Set(entries(spec.virtual_disks).map(([name, disk]) => backingOf(name, disk))),
    media: new Set(Object.keys(spec.media_library?.images ?? {})),
  };
}

/** What is owned and no longer declared, with its `on_remove`, as far as can be told without reading the machine. */
export function droppedObjects(owned: SystemSpec = {}, declared: SystemSpec): string[] {
  const objects = (spec: SystemSpec): [object: string, fate?: string][] => [
    ...entries(spec.partitions).map(([name]): [string] => [`partition ${name}`]),
    ...entries(spec.storage_pools).map(([name]): [string] => [`pool ${name}`]),
    ...entries(spec.sea_bridges).map(([, { vlan }]): [string] => [`bridge ${vlan}`]),
    ...entries(spec.virtual_disks).map(([name, disk]): [string, string?] => [
      `disk ${backingOf(name, disk)}`,
      disk.on_remove,
    ]),
    ...entries(spec.media_library?.images).map(([name, image]): [string, string?] => [
      `image ${name}`,
      image.on_remove,
    ]),
    ...(spec.memory_pool ? [['memory pool'] as [string]] : []),
  ];
  const kept = new Set(objects(declared).map(([object]) => object));
  return objects(owned)
    .filter(([object]) => !kept.has(object))
    .map(([object, fate = 'retain']) => `${object}: ${fate}`);
}

function existingNames(machine: Partial<Machine>): Record<Kind, string[]> {
  const names = (items: readonly { name: string }[] = []): string[] => items.map(({ name }) => name);
  return {
    partition: names(machine.partitions),
    pool: names(machine.pools),
    bridge: names(machine.network?.bridges),
    disk: names([...(machine.pools ?? []).flatMap(({ volumes }) => volumes), ...(machine.physicalVolumes ?? [])]),
    media: names(machine.mediaLibrary?.images),
  };
}

function prunedObjects(draft: Draft, target: SystemTarget, machine: Partial<Machine>): [Kind, string][] {
  const declared = declaredNames(target.declared, machine);
  const existing = Object.entries(existingNames(machine)) as [Kind, string[]][];
  return (target.prune ?? []).flatMap((text) => {
    const matches = existing.flatMap(([kind, names]) =>
      names.filter((name) => text === name || text === `${kind}:${name}`).map((name): [Kind, string] => [kind, name]),
    );
    if (matches.length === 0) draft.notes.push(`There is nothing named "${text}" to prune.`);
    if (matches.length > 1) {
      const choices = matches.map(([kind, name]) => `${kind}:${name}`).join(' or ');
      draft.problem('ambiguous-prune', [], `"${text}" names more than one object.`, `Prune ${choices}.`);
    } else if (matches.some(([kind, name]) => declared[kind].has(name))) {
      draft.problem('ambiguous-prune', [], `"${text}" is both declared and pruned.`, 'Remove its declaration first.');
    } else return matches;
    return [];
  });
}

/** Removal is narrow: what was declared at the last apply and is not now, and what is pruned by name. */
export function findRemovals(draft: Draft, target: SystemTarget, machine: Partial<Machine>): Removals {
  const { declared, owned = {} } = target;
  const [now, before] = [declaredNames(declared, machine), declaredNames(owned, machine)];
  const dropped = (names: Iterable<string>, kind: Kind): Set<string> =>
    new Set([...names].filter((name) => !now[kind].has(name)).sort());
  const removals: Removals = {
    // Not `before.partition`: a name that a partition once had gives no right to whatever has it now.
    partitions: dropped(Object.keys(owned.partitions ?? {}), 'partition'),
    pools: dropped(before.pool, 'pool'),
    bridges: dropped(before.bridge, 'bridge'),
    disks: new Map(),
    media: new Map(),
  };
  for (const [name, disk] of entries(owned.virtual_disks)) {
    if (now.disk.has(backingOf(name, disk))) continue;
    const fate = disk.on_remove ?? 'retain';
    removals.disks.set(backingOf(name, disk), { path: ['virtual_disks', name], fate, unmap: Boolean(disk.partition) });
  }
  for (const name of dropped(before.media, 'media')) {
    const fate = entry(owned.media_library?.images, name)?.on_remove ?? 'retain';
    removals.media.set(name, { path: ['media_library', 'images', name], fate });
  }

  const prune: Record<Kind, (name: string) => unknown> = {
    partition: (name) => removals.partitions.add(name),
    pool: (name) => removals.pools.add(name),
    bridge: (name) => removals.bridges.add(name),
    disk: (name) => removals.disks.set(name, { path: ['virtual_disks', name], fate: 'prune', unmap: true }),
    media: (name) => removals.media.set(name, { path: ['media_library', 'images', name], fate: 'prune' }),
  };
  for (const [kind, name] of prunedObjects(draft, target, machine)) prune[kind](name);
  return removals;
}
