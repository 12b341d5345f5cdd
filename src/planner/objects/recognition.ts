import { isDeepStrictEqual } from 'node:util';
import { describeIdentity, type Identities, type Identity, identityKey, identityOf } from '../../model/identity';
import { listed } from '../../model/lists';
import { entries, entry, type Path, valueAt, without } from '../../model/path';
import type { SystemTarget } from '../../model/plan';
import type { MachineView } from '../../model/readings';
import type { Draft } from '../core/draft';
import { type Identified, identifiedIn, isDeclaredWhole, locate, recordedIn } from './recorded';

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

/** The work in hand. Its two lists hold the places in the spec that are left out of the plan. */
interface Inquiry {
  readonly draft: Draft;
  readonly view: MachineView;
  /** Both by key. */
  readonly known: ReadonlyMap<string, Known>;
  readonly declared: ReadonlyMap<string, Identified>;
  readonly notDeclared: Path[];
  readonly notOwned: Path[];
}

const NOUNS = { partition: 'Partition', volume: 'Disk', 'physical-volume': 'Physical volume' } as const;

/** Whether the same declaration has an owned object under the name that it has now. */
function isFollowed({ declared }: Inquiry, { kind, now, path }: Known): boolean {
  return now !== undefined && isDeepStrictEqual(declared.get(identityKey(kind, now))?.path, path);
}

/** The owned object that a declared one is meant to be. */
function counterpart(inquiry: Inquiry, { kind, key, name, formerName = name, path }: Identified): Known | undefined {
  const { known, view } = inquiry;
  const ours = known.get(key) ?? known.get(identityKey(kind, formerName));
  if (!ours || ours.now === name || kind !== 'physical-volume') return ours;
  // After disks are renumbered, a declaration that follows one to its new name is right.
  // That proves nothing where the pool also has the disk that had the name, which may be the one that is meant.
  const isInPool =
    path[0] === 'storage_pools' && view.physicalVolumes?.some((it) => it.name === ours.now && it.pool === path[1]);
  const successors = [...known.values()].filter((other) => other.kind === kind && other.now === name && !isInPool);
  return [ours, ...successors].some((disk) => isFollowed(inquiry, disk)) ? undefined : ours;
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

/** A declared object whose name no longer leads to ours is a problem, unless its replacement is allowed. */
function checkDeclared({ draft, view, notDeclared, notOwned }: Inquiry, wanted: Identified, ours: Known): void {
  const { kind, name, formerName = name, path } = wanted;
  const sought = identityOf(view, kind, name) ? name : formerName;
  const fate = ours.now === sought ? undefined : fateOf(view, ours, sought);
  if (!fate) return;
  notOwned.push(ours.path);
  const allowance = [name, ours.name].map((it) => `replaced:${it}`).find((it) => draft.allow.includes(it));
  if (allowance) {
    draft.notes.push(`${fate} "${allowance}" accepts that; take it out of allow once this is applied.`);
    return;
  }
  notDeclared.push(path);
  draft.findings.push({ kind: 'missing', path });
  draft.problem(ours.now === undefined ? 'object-replaced' : 'object-renamed', path, fate, wayOn(wanted, ours.now));
}

/** The ids of the partitions that are let go: each of ours that has lost its name, and whatever has that name now. */
function forsakenPartitions({ view, known, declared }: Inquiry): Set<number | undefined> {
  const lost = [...known.values()].filter(
    ({ kind, name, now }) => kind === 'partition' && now !== name && !declared.has(identityKey(kind, now ?? name)),
  );
  return new Set(lost.flatMap(({ kind, name, recorded }) => [recorded.id, identityOf(view, kind, name)?.id]));
}

/** Why an owned disk that is still there must not be unmapped or deleted. */
function beyondConsent(
  view: MachineView,
  { kind, name, recorded }: Known,
  deletes: boolean,
  forsaken: ReadonlySet<number | undefined>,
): string | undefined {
  const { sizeMb, holders = [] } = identityOf(view, kind, name) ?? {};
  const other = holders.find((id) => forsaken.has(id) || (deletes && recorded.holders?.includes(id) === false));
  if (other !== undefined) {
    const holder = view.partitions?.find(({ id }) => id === other)?.name ?? `partition ${other}`;
    return `Disk ${name} is now mapped to ${holder}, which it was not applied to.`;
  }
  if (!deletes || sizeMb === recorded.sizeMb) return undefined;
  return `Disk ${name} was applied with ${recorded.sizeMb} MB, and now has ${sizeMb} MB.`;
}

/** A pool has no id. It is ours while it has one of our disks, under whatever name, or might have. */
function strangePool({ view, known }: Inquiry, pool: string, disks: readonly string[]): string | undefined {
  const members = (view.physicalVolumes ?? []).filter((disk) => disk.pool === pool).map(({ name }) => name);
  const mayBeMember = (disk: string): boolean => {
    const ours = known.get(identityKey('physical-volume', disk));
    return !ours || members.some((name) => name === ours.now);
  };
  if (members.length === 0 || disks.some(mayBeMember)) return undefined;
  return `Pool ${pool} is on ${listed(members)}, and on none of the disks that it was recorded with.`;
}

function leaveAlone({ draft, notOwned }: Inquiry, path: Path, why: string): void {
  notOwned.push(path);
  const remedy = 'If it should go, remove it with "lparform apply --prune".';
  draft.warn('object-kept', path, `${why} It is left alone.`, remedy);
}

/** Of the objects that are no longer declared, those that are not as they were recorded are left alone. */
function checkDropped(inquiry: Inquiry, dropped: readonly Known[], target: SystemTarget): void {
  const { view, declared, notOwned } = inquiry;
  const forsaken = forsakenPartitions(inquiry);
  for (const object of dropped.filter(({ path }) => path[0] !== 'storage_pools')) {
    const { kind, name, now, path } = object;
    const deletes = valueAt(target.owned, [...path, 'on_remove']) === 'delete';
    const why = now === name ? beyondConsent(view, object, deletes, forsaken) : fateOf(view, object, name);
    const isDeclaredAnew = now !== name && now !== undefined && declared.has(identityKey(kind, now));
    if (isDeclaredAnew) notOwned.push(path);
    else if (why) leaveAlone(inquiry, path, why);
  }
  for (const [pool, { physical_volumes = [] }] of entries(target.owned?.storage_pools)) {
    const why = !entry(target.declared.storage_pools, pool) && strangePool(inquiry, pool, physical_volumes);
    if (why) leaveAlone(inquiry, ['storage_pools', pool], why);
  }
}

const byKey = <T extends Identified>(objects: readonly T[]): Map<string, T> =>
  new Map(objects.map((object) => [object.key, object]));

export function recognise(draft: Draft, target: SystemTarget, view: MachineView): Recognition {
  const records = recordedIn(target, view);
  const known = identifiedIn(target.owned).flatMap((object): Known[] => {
    const recorded = entry(records, object.key);
    return recorded ? [{ ...object, recorded, now: locate(view, object, recorded) }] : [];
  });
  const declared = identifiedIn(target.declared);
  const inquiry: Inquiry = {
    draft,
    view,
    known: byKey(known),
    declared: byKey(declared),
    notDeclared: [],
    notOwned: [],
  };

  const dropped = new Set(known);
  for (const wanted of declared) {
    const ours = counterpart(inquiry, wanted);
    if (!ours) continue;
    dropped.delete(ours);
    checkDeclared(inquiry, wanted, ours);
  }
  checkDropped(inquiry, [...dropped], target);

  const found = known.flatMap(({ now, ...object }) => (now === undefined ? [] : { ...object, now }));
  const wholeDisks = found.filter(isDeclaredWhole);
  return {
    target: {
      ...target,
      declared: without(target.declared, inquiry.notDeclared),
      owned: without(target.owned, inquiry.notOwned),
    },
    identities: Object.fromEntries(found.map(({ kind, now, recorded }) => [identityKey(kind, now), recorded])),
    formerDisks: new Set(wholeDisks.map(({ now }) => now)),
  };
}
