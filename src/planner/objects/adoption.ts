import { listed } from '../../model/lists';
import type { Machine } from '../../model/machine';
import type { SystemTarget } from '../../model/plan';
import type { Draft } from '../core/draft';
import { ALL_KINDS, titleOf } from './kinds';

const MOST_LISTED = 12;
const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Tells of each declared object that exists and is not owned. With no state nothing is owned, so one note lists them. */
export function noteAdoptions(draft: Draft, { declared, owned }: SystemTarget, machine: Partial<Machine>): void {
  const titles: string[] = [];
  for (const [, kind] of ALL_KINDS) {
    const wanted = kind.declared(declared);
    const ours = new Set(kind.declared(owned ?? {}).map(({ name }) => name));
    const existing = new Map((wanted.length > 0 ? kind.observed(machine) : []).map((object) => [object.name, object]));
    for (const { name, formerName, path, spec } of wanted) {
      const found = existing.get(name) ?? existing.get(formerName ?? name);
      // A whole disk that nobody has is only hardware.
      const isUnused = kind.holdsData && found?.summary === undefined;
      if (!found || isUnused || ours.has(name) || ours.has(formerName ?? name)) continue;
      const title = titleOf(kind.noun, found.device ?? found.name);
      titles.push(title);
      if (owned) draft.notes.push(`${sentence(title)} exists already and is adopted.`);
      if (!owned || spec.on_remove !== 'delete') continue;
      const message = `${sentence(title)} exists already and is adopted with its data, which on_remove: delete would delete when it is no longer declared, or at a destroy.`;
      draft.warn(
        'adopts-data',
        path,
        message,
        'If that data is not yours, choose another name, or leave on_remove out.',
      );
    }
  }
  if (owned || titles.length === 0) return;
  const more = titles.length > MOST_LISTED ? [`${titles.length - MOST_LISTED} more`] : [];
  draft.notes.push(
    `What exists already is adopted, with its data: ${listed([...titles.slice(0, MOST_LISTED), ...more])}.`,
  );
}
