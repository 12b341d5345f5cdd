import { setValueAt, valueAt } from '../../model/path';
import type { SystemSpec } from '../../model/spec/system';
import { ALL_KINDS, type Declared, type ObjectKind } from './kinds';

/** Objects are matched by name. A failed apply applied no new consent: each has the `on_remove` that it had, or none. */
function merged(kind: ObjectKind, before: SystemSpec, after: SystemSpec): Declared[] {
  const earlier = new Map(kind.declared(before).map((object) => [object.name, object]));
  const later = kind.declared(after).map((object): Declared => {
    const spec = { ...object.spec };
    setValueAt(spec, ['on_remove'], earlier.get(object.name)?.spec.on_remove);
    earlier.delete(object.name);
    return { ...object, spec };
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

/** What was owned `before` and what is declared `after`, as one spec. Both must hold only what exists. */
export function ownedAfterFailure(before: SystemSpec, after: SystemSpec): SystemSpec {
  const owned: SystemSpec = structuredClone({ ...after, allow: before.allow });
  for (const [, kind] of ALL_KINDS) {
    if (valueAt(before, kind.place) === undefined && valueAt(after, kind.place) === undefined) continue;
    const objects = merged(kind, before, after);
    setValueAt(owned, kind.place, kind.single ? objects[0]?.spec : byLabel(objects));
  }
  return owned;
}
