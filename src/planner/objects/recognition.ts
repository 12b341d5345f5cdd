import { isDeepStrictEqual } from 'node:util';
import { describeIdentity, type Identities, type Identity, identityKey, identityOf } from '../../model/identity';
import { entry, type Path, setValueAt, valueAt } from '../../model/path';
import type { SystemTarget } from '../../model/plan';
import type { MachineView } from '../../model/readings';
import type { Draft } from '../core/draft';
import { type Identified, identifiedIn, locate, recordedIn } from './recorded';

// Tells whether each owned object is still the one that was recorded, before anything is planned for it.
//
// A stranger is an object that has the name of one of ours and is not it. Ownership and consent never pass to a stranger.
//
//   Found                         Still declared                   To be removed
//   Our name, another identity    A problem                        Left alone, with a warning
//   Our identity, another name    A problem                        Left alone, with a warning
//
// `replaced:NAME` ends either problem: what has the name is adopted, or the object is made again. It never makes a
// stranger removable, so one that stays in `allow` cannot harm through a destroy.

export interface Recognition {
  /** Without the objects that are not to be planned. */
  readonly target: SystemTarget;
  /** Of the owned objects that were found, under the names that they have now. */
  readonly identities: Identities;
  readonly formerDisks: ReadonlySet<string>;
}

/** An owned object with a recorded identity. `now` is the name that it has, if it was found. */
interface Known extends Identified {
  readonly recorded: Identity;
  readonly now?: string;
}

const NOUNS = { partition: 'Partition', volume: 'Disk', 'physical-volume': 'Physical volume' } as const;

/** The owned object that a declared one is meant to be, and the name under which the plan would look for it. */
function counterpart(
  view: MachineView,
  wanted: Identified,
  known: readonly Known[],
  declared: readonly Identified[],
): { object: Known; name: string } | undefined {
  const { kind, name, formerName = name } = wanted;
  const named = (it: string): Known | undefined => known.find(({ key }) => key === identityKey(kind, it));
  const object = named(name) ?? named(formerName);
  if (object && kind === 'physical-volume') {
    // After disks are renumbered, a declaration that follows one to its new name is right.
    const follows = ({ path, now }: Known): boolean =>
      declared.some((it) => it.kind === kind && it.name === now && isDeepStrictEqual(it.path, path));
    if (follows(object) || known.some((other) => other.kind === kind && other.now === name && follows(other)))
      return undefined;
  }
  return object && { object, name: identityOf(view, kind, name) ? name : formerName };
}

/** What has become of an object that is not under `name`. Absent when it is simply gone. */
function fateOf(view: MachineView, { kind, name: ownName, recorded, now }: Known, name: string): string | undefined {
  const stranger = identityOf(view, kind, name);
  const was = `${NOUNS[kind]} ${ownName} was recorded with ${describeIdentity(recorded)}`;
  const doubt = kind === 'physical-volume' ? '' : ': it was renamed, or it is gone and its id was used again';
  const moved = now === undefined ? '' : `, which is now ${now}${doubt}`;
  if (stranger) return `${was}${moved}. What is named ${name} now has ${describeIdentity(stranger)}, and is another.`;
  return now === undefined ? undefined : `${was}${moved}.`;
}

function wayOn({ kind, name }: Identified, now: string | undefined): string {
  const replaced = `If it was replaced on purpose, add "replaced:${name}" to allow (or pass --allow): what has the name is then adopted, or it is made again.`;
  if (now === undefined) return replaced;
  const follow =
    kind === 'partition'
      ? `To give it its name back, set renamed_from: ${now}. To keep it as it is, declare it as ${now}.`
      : `To keep it, declare it as ${now}.`;
  return `${follow} ${replaced}`;
}

/** Why an owned volume that is still there must not be unmapped or deleted. */
function beyondConsent(
  view: MachineView,
  { name, recorded }: Known,
  deletes: boolean,
  lost: ReadonlySet<number>,
): string | undefined {
  const { sizeMb, holders = [] } = identityOf(view, 'volume', name) ?? identityOf(view, 'physical-volume', name) ?? {};
  const other = holders.find((id) => lost.has(id) || (deletes && recorded.holders?.includes(id) === false));
  const holder = view.partitions?.find(({ id }) => id === other)?.name ?? `partition ${other}`;
  if (other !== undefined) return `Disk ${name} is now mapped to ${holder}, which it was not applied to.`;
  if (deletes && sizeMb !== recorded.sizeMb)
    return `Disk ${name} was applied with ${recorded.sizeMb} MB, and now has ${sizeMb} MB.`;
  return undefined;
}

export function recognise(draft: Draft, target: SystemTarget, view: MachineView): Recognition {
  const records = recordedIn(target, view);
  const known = identifiedIn(target.owned).flatMap((object): Known[] => {
    const recorded = entry(records, object.key);
    return recorded ? [{ ...object, recorded, now: locate(view, object, recorded) }] : [];
  });
  const wanted = identifiedIn(target.declared);
  const [notDeclared, notOwned]: [Path[], Path[]] = [[], []];
  const accounted = new Set<Known>();
  const byKey = new Map(known.map((object) => [object.key, object]));

  for (const object of wanted) {
    const own = byKey.get(object.key);
    const { object: ours, name = object.name } =
      (own?.now === object.name ? { object: own } : counterpart(view, object, known, wanted)) ?? {};
    if (!ours) continue;
    accounted.add(ours);
    const fate = ours.now === name ? undefined : fateOf(view, ours, name);
    if (!fate) continue;
    notOwned.push(ours.path);
    const allowance = [object.name, ours.name].map((it) => `replaced:${it}`).find((it) => draft.allow.includes(it));
    if (allowance) {
      draft.notes.push(`${fate} "${allowance}" accepts that; take it out of allow once this is applied.`);
      continue;
    }
    notDeclared.push(object.path);
    draft.findings.push({ kind: 'missing', path: object.path });
    const code = ours.now === undefined ? 'object-replaced' : 'object-renamed';
    draft.problem(code, object.path, fate, wayOn(object, ours.now));
  }

  const keys = new Set(wanted.map(({ key }) => key));
  const lost = new Set(
    known.flatMap(({ kind, name, now, recorded }) =>
      kind === 'partition' && now !== name && !keys.has(identityKey(kind, now ?? name))
        ? [recorded.id ?? 0, identityOf(view, kind, name)?.id ?? 0]
        : [],
    ),
  );
  for (const object of known.filter((it) => !accounted.has(it))) {
    const { kind, name, now, path } = object;
    // A pool is known by its name, and goes only when it is empty. Its disks may well have other names by then.
    if (path[0] === 'storage_pools') continue;
    const deletes = valueAt(target.owned, [...path, 'on_remove']) === 'delete';
    const why =
      now !== name
        ? fateOf(view, object, name)
        : kind === 'partition'
          ? undefined
          : beyondConsent(view, object, deletes, lost);
    if (!why) continue;
    notOwned.push(path);
    if (now !== name && now !== undefined && keys.has(identityKey(kind, now))) continue;
    draft.warn(
      'object-kept',
      path,
      `${why} It is left alone.`,
      'If it should go, remove it with "lparform apply --prune".',
    );
  }

  const without = <T extends object | undefined>(spec: T, paths: readonly Path[]): T => {
    const copy = paths.length > 0 ? structuredClone(spec) : spec;
    for (const path of paths) setValueAt(copy, path, undefined);
    return copy;
  };
  const found = known.flatMap(({ kind, now, recorded, path }) =>
    now === undefined ? [] : [{ kind, now, recorded, path }],
  );
  return {
    target: { ...target, declared: without(target.declared, notDeclared), owned: without(target.owned, notOwned) },
    identities: Object.fromEntries(found.map(({ kind, now, recorded }) => [identityKey(kind, now), recorded])),
    formerDisks: new Set(
      found.filter(({ kind, path }) => kind === 'physical-volume' && path[0] === 'virtual_disks').map(({ now }) => now),
    ),
  };
}
