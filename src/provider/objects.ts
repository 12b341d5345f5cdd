import { entries, entry, type Path, valueAt } from '../model/path';
import { bridgeClaim } from '../model/plan';
import { type Attributes, isUnknown } from './wire/values';

/** An object that a resource would own, and that its destroy would therefore remove. */
export interface Ownable {
  /** In the words of a plan's claims. When `partial`, only the words before the name, which is not known yet. */
  readonly object: string;
  readonly path: Path;
  readonly partial?: boolean;
}

/** `UNKNOWN` anywhere on the way makes the value unknown. */
function known(root: unknown, path: Path): unknown {
  const steps = path.map((_, index) => valueAt(root, path.slice(0, index + 1)));
  return steps.find(isUnknown) ?? steps.at(-1);
}

/** The objects that a state owns or a configuration declares, told from the text alone. */
export function objectsIn(attributes: Attributes | null, prior: Attributes | null = null): Ownable[] {
  const objects: Ownable[] = [];
  const add = (kind: string, name: unknown, path: Path): void => {
    if (isUnknown(name)) objects.push({ object: kind, path, partial: true });
    else if (name !== undefined) objects.push({ object: `${kind}${name}`, path });
  };
  /** Calls `visit` for each entry of a map, or once with `UNKNOWN` for its name. */
  const each = (map: Path, visit: (name: unknown, path: Path, field: (name: string) => unknown) => void): void => {
    const value = known(attributes, map);
    const names = isUnknown(value) ? [value] : entries(value as Attributes | undefined).map(([name]) => name);
    for (const name of names) {
      const path = typeof name === 'string' ? [...map, name] : map;
      visit(name, path, (field) => known(attributes, [...path, field]));
    }
  };

  each(['partitions'], (name, path, field) => {
    add('partition ', name, path);
    // Once a rename is applied, the earlier name is anyone's.
    const isNew = typeof name === 'string' && !entry(prior?.partitions as Attributes | undefined, name);
    if (isNew) add('partition ', field('renamed_from'), path);
  });
  each(['virtual_disks'], (name, path, field) => {
    const whole = field('physical_volume');
    add('physical volume ', whole, path);
    if (whole === undefined || isUnknown(whole)) add('disk ', name, path);
  });
  each(['storage_pools'], (name, path, field) => {
    add('pool ', name, path);
    for (const disk of [field('physical_volumes')].flat()) add('physical volume ', disk, path);
  });
  each(['sea_bridges'], (_, path, field) => add(bridgeClaim(0).slice(0, -1), field('vlan'), path));
  each(['media_library', 'images'], (name, path) => add('image ', name, path));
  if (attributes?.memory_pool !== undefined) add('the memory pool', '', ['memory_pool']);
  return objects;
}

/** What a state owns. The earlier name of a partition gives it no right to anything. */
export const ownedIn = (state: Attributes | null): Ownable[] => objectsIn(state, state);

export function mayBeSame(a: Ownable, b: Ownable): boolean {
  if (a.partial) return !b.partial && b.object.startsWith(a.object);
  return b.partial ? a.object.startsWith(b.object) : a.object === b.object;
}
