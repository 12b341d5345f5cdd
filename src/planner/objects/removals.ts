import type { Machine } from '../../model/machine';
import type { KindName } from '../../model/objects';
import type { SystemTarget } from '../../model/plan';
import type { Removal, Removals } from '../core/context';
import type { Draft } from '../core/draft';
import { ALL_KINDS, declaredNames, KINDS, type Observed } from './kinds';

// Removal is narrow: what was declared at the last apply and is not now, and what is pruned by name.

export interface Dropped extends Removal {
  readonly kind: KindName;
  readonly name: string;
}

/** What is owned and no longer declared. This needs no reading of the machine. */
export function droppedObjects({ owned = {}, declared }: SystemTarget): Dropped[] {
  return ALL_KINDS.filter(([, { removed }]) => removed !== 'never').flatMap(([kindName, kind]) => {
    const kept = declaredNames(kind, declared);
    // Not by its former name too: a name that an object once had gives no right to whatever has it now.
    return kind
      .declared(owned)
      .filter(({ name }) => !kept.has(name))
      .map(({ name, path, spec }) => ({ kind: kindName, name, path, fate: spec.on_remove ?? 'retain' }));
  });
}

const deviceOf = ({ name, device = name }: Observed): string => device;

function prunedObjects(draft: Draft, { declared, prune = [] }: SystemTarget, machine: Partial<Machine>): Dropped[] {
  if (prune.length === 0) return [];
  const existing = ALL_KINDS.filter(([, { removed }]) => removed === 'pruned').flatMap(([kind, { observed }]) =>
    observed(machine).map((object) => ({ kind, name: object.name, device: deviceOf(object) })),
  );
  return prune.flatMap((text) => {
    const matches = existing.filter(({ kind, device }) => text === device || text === `${kind}:${device}`);
    const [match] = matches;
    if (!match) draft.notes.push(`There is nothing named "${text}" to prune.`);
    else if (matches.length > 1) {
      const choices = matches.map(({ kind, device }) => `${kind}:${device}`).join(' or ');
      draft.problem('ambiguous-prune', [], `"${text}" names more than one object.`, `Prune ${choices}.`);
    } else if (declaredNames(KINDS[match.kind], declared).has(match.name)) {
      draft.problem('ambiguous-prune', [], `"${text}" is both declared and pruned.`, 'Remove its declaration first.');
    } else {
      const { kind, device } = match;
      return { kind, name: device, path: [...KINDS[kind].place, device], fate: 'prune' } as const;
    }
    return [];
  });
}

/** By what the device calls each object. */
export function findRemovals(draft: Draft, target: SystemTarget, machine: Partial<Machine>): Removals {
  const dropped = droppedObjects(target);
  const pruned = prunedObjects(draft, target, machine);
  const removals = ALL_KINDS.map(([kindName, kind]) => {
    const own = (all: readonly Dropped[]): Dropped[] => all.filter((object) => object.kind === kindName);
    const labelled = own(dropped).length > 0 ? kind.observed(machine).filter(({ device }) => device) : [];
    const byDevice = own(dropped).flatMap((object) => {
      const devices = labelled.filter(({ name }) => name === object.name).map(deviceOf);
      return (devices.length > 0 ? devices : [object.name]).map((device) => [device, object] as const);
    });
    return [kindName, new Map([...byDevice, ...own(pruned).map((object) => [object.name, object] as const)])];
  });
  return Object.fromEntries(removals);
}
