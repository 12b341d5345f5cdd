/** A place in a spec: field names, map keys and list indexes, outermost first. */
export type Path = readonly (string | number)[];

const PLAIN_KEY = /^[\w-]+$/;

/** `partitions.web.networks[0].vlan`; an odd key is quoted, as in `partitions["my lpar"]`. */
export function formatPath(path: Path): string {
  return path
    .map((key, index) => {
      if (typeof key === 'number' || !PLAIN_KEY.test(key)) return `[${JSON.stringify(key)}]`;
      return index === 0 ? key : `.${key}`;
    })
    .join('');
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((key, index) => key === path[index]);
}

/** The entry of a map whose keys users choose: a partition may be named `constructor`. */
export function entry<T>(map: Readonly<Record<string, T>> | undefined, key: string | undefined): T | undefined {
  return map !== undefined && key !== undefined && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** A map's entries by key, so that the order in which they were written never shapes a plan. */
export function entries<T>(map: Readonly<Record<string, T>> | undefined): [string, T][] {
  return Object.entries(map ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, key) =>
      typeof value === 'object' && value !== null ? entry(value as Record<string, unknown>, String(key)) : undefined,
    root,
  );
}

/** Sets the value at `path` in place, or deletes it when undefined. Does nothing where the parent is absent. */
export function setValueAt(root: unknown, path: Path, value: unknown): void {
  const parent = valueAt(root, path.slice(0, -1));
  const key = String(path.at(-1));
  if (typeof parent !== 'object' || parent === null) return;
  if (value === undefined) Reflect.deleteProperty(parent, key);
  else Reflect.set(parent, key, value);
}

/** `root` less the values at these paths. It is copied only if there are any. */
export function without<T>(root: T, paths: readonly Path[]): T {
  const copy = paths.length > 0 ? structuredClone(root) : root;
  for (const path of paths) setValueAt(copy, path, undefined);
  return copy;
}

/** The path as far as its first list. */
export function outsideLists(path: Path): Path {
  const index = path.findIndex((key) => typeof key === 'number');
  return index < 0 ? path : path.slice(0, index);
}

/** Every text, number and flag in a value, with its place. */
export function leavesOf(value: unknown, path: Path = []): [Path, string | number | boolean][] {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return [[path, value]];
  if (typeof value !== 'object' || value === null) return [];
  const children: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return children.flatMap(([key, child]) => leavesOf(child, [...path, key]));
}

export const isAmong = (places: readonly Path[], path: Path): boolean =>
  places.some((place) => place.length === path.length && place.every((key, index) => key === path[index]));
