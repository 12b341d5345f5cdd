import { isAmong, type Path, setValueAt, valueAt, without } from '../../model/path';
import type { SystemSpec } from '../../model/spec/system';
import { ALL_KINDS, type Declared, type ObjectKind } from './kinds';

/** What a failed apply did: the places in the spec of the objects that it made, and the former names of those it renamed. */
interface Deeds {
  readonly made: readonly Path[];
  readonly renamed: readonly string[];
}

/**
 * Objects are matched by name. A failed apply applied no new consent: each has the `on_remove` that it had, or none.
 * Nor did it adopt anything, so a declared object is owned only if it was, or if this apply made it.
 */
function merged(kind: ObjectKind, before: SystemSpec, after: SystemSpec, { made, renamed }: Deeds): Declared[] {
  const earlier = new Map(kind.declared(before).map((object) => [object.name, object]));
  const later = kind.declared(after).flatMap((object): Declared[] => {
    const { name, formerName = name, path } = object;
    const old = earlier.get(name) ?? (renamed.includes(formerName) ? earlier.get(formerName) : undefined);
    if (!old && !isAmong(made, path)) return [];
    const spec = { ...object.spec };
    setValueAt(spec, ['on_remove'], old?.spec.on_remove);
    for (const part of kind.parts ?? []) setValueAt(spec, [part], valueAt(spec, [part]) ?? valueAt(old?.spec, [part]));
    earlier.delete(old?.name ?? name);
    return [{ ...object, spec }];
  });
  return [...later, ...earlier.values()];
}

/** Where two objects want one label, each goes by its name. */
function byLabel(objects: readonly Declared[]): Record<string, object> {
  const labels = objects.map(({ path }) => String(path.at(-1)));
  const isShared = (label: string): boolean => labels.indexOf(label) !== labels.lastIndexOf(label);
  return Object.fromEntries(
    objects.map(({ name, path, spec }) => [isShared(String(path.at(-1))) ? name : path.at(-1), spec]),
  );
}

/** Drops the owned objects that were gone and have been made again. One that only shares a label with such a one stays. */
export function withoutRemade(owned: SystemSpec, declared: SystemSpec, made: Deeds['made']): SystemSpec {
  const remade = ALL_KINDS.flatMap(([, kind]) => {
    const names = kind.declared(declared).flatMap(({ name, path }) => (isAmong(made, path) ? name : []));
    return kind.declared(owned).filter(({ name, path }) => names.includes(name) && isAmong(made, path));
  });
  return without(
    owned,
    remade.map(({ path }) => path),
  );
}

/** What was owned `before` and what is declared `after`, as one spec. Both must hold only what exists. */
export function ownedAfterFailure(before: SystemSpec, after: SystemSpec, deeds: Deeds): SystemSpec {
  const owned: SystemSpec = structuredClone({ ...after, allow: before.allow });
  for (const [, kind] of ALL_KINDS) {
    if (valueAt(before, kind.place) === undefined && valueAt(after, kind.place) === undefined) continue;
    const objects = merged(kind, before, after, deeds);
    // What is never removed is harmless to own, and may hold what is owned.
    if (kind.removed === 'never' && objects.length === 0) continue;
    setValueAt(owned, kind.place, kind.single ? objects[0]?.spec : byLabel(objects));
  }
  return owned;
}
