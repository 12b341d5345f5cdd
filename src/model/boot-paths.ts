import type { BootListName, BootState, Reading } from './guest';

// Firmware keeps a short list of paths, and a disk that is reached in several ways takes one entry for each.

/** One declared entry. A disk's name asks for every path to it; a path asks for itself, and keeps those stored. */
export interface Wanted {
  readonly path: string;
  readonly everyPath: boolean;
}

export const withoutArguments = (path: string): string => path.replace(/:.*/, '');
const argumentsOf = (path: string): string => path.slice(withoutArguments(path).length);
const adapterOf = (path: string): string => withoutArguments(path).replace(/\/[^/]*$/, '');

/** Firmware and installers add arguments (`:2`, `:speed=auto`), which matter only where some are declared. */
export const names = (wanted: string, stored: string): boolean =>
  stored === wanted || (!wanted.includes(':') && stored.startsWith(`${wanted}:`));

const pathsOfDevice = (path: string, { multipath }: BootState): readonly string[] =>
  multipath.find((group) => group.includes(withoutArguments(path))) ?? [withoutArguments(path)];

export const isMultipath = (path: string, boot: BootState): boolean => pathsOfDevice(path, boot).length > 1;

export const sameDevice = (wanted: string, stored: string, boot: BootState): boolean =>
  names(wanted, stored) ||
  (isMultipath(wanted, boot) && pathsOfDevice(wanted, boot).includes(withoutArguments(stored)));

/** The entries that writing a path takes up: none if it cannot be written. */
const roomFor = (path: string, { namedPaths }: BootState): number =>
  namedPaths ? (namedPaths[withoutArguments(path)] ?? 0) : 1;

/** The same devices in the same order, each counted once. */
export function sameOrder(wanted: readonly string[], stored: readonly string[], boot: BootState): boolean {
  const order = (paths: readonly string[]): string =>
    [...new Set(paths.map((path) => wanted.findIndex((other) => sameDevice(other, path, boot))))].join();
  return order(wanted) === order(stored);
}

/** Whether a list has what an entry asks for. In a full list, any choice of a disk's paths will do. */
export function isKept({ path, everyPath }: Wanted, stored: readonly string[], boot: BootState): boolean {
  const has = (wanted: string): boolean => stored.some((other) => names(wanted, other));
  if (!everyPath || !isMultipath(path, boot)) return has(path);
  const all = pathsOfDevice(path, boot);
  return all.some(has) && (stored.length >= boot.maxEntries || all.every((one) => has(one) || !roomFor(one, boot)));
}

/** The paths that an entry may take, stored ones first and with their arguments, such as a partition's number. */
function candidatesFor({ path, everyPath }: Wanted, stored: readonly string[], boot: BootState): string[] {
  // A network adapter's arguments are the declaration's to give.
  if (boot.adapters.some(({ kind, path: own }) => kind === 'ethernet' && own === withoutArguments(path))) return [path];
  const replaced = (other: string): boolean =>
    !stored.some((entry) => names(path, entry)) && withoutArguments(other) === withoutArguments(path);
  const kept = stored.filter((other) => sameDevice(path, other, boot) && !replaced(other));
  const added = (everyPath ? pathsOfDevice(path, boot) : [path])
    .filter((one) => !kept.some((other) => names(one, other)))
    .map((one) => (one.includes(':') ? one : one + argumentsOf(kept[0] ?? '')));
  return [...new Set([...kept, ...added])];
}

/** Best first: what is stored, and within that a path through each adapter before a second through any. */
function byPreference(paths: readonly string[], stored: readonly string[]): string[] {
  const rank = (path: string): number =>
    (stored.includes(path) ? 0 : paths.length) +
    paths.filter((other) => adapterOf(other) === adapterOf(path)).indexOf(path);
  return paths.toSorted((a, b) => rank(a) - rank(b));
}

interface Share {
  readonly wanted: Wanted;
  /** In the order in which they are written. */
  readonly candidates: readonly string[];
  readonly chosen: string[];
}

/** Where the system cannot choose among a disk's paths, one of them takes up the room of all. */
function roomTaken(paths: readonly string[], boot: BootState): number {
  const devices = new Map<string | undefined, number>();
  for (const path of new Set(paths)) {
    const [device] = pathsOfDevice(path, boot);
    const [room, sofar] = [roomFor(path, boot), devices.get(device) ?? 0];
    devices.set(device, room > 1 ? Math.max(room, sofar) : sofar + 1);
  }
  return [...devices.values()].reduce((sum, room) => sum + room, 0);
}

const chosenIn = (shares: readonly Share[]): string[] => shares.flatMap(({ chosen }) => chosen);

/** Each entry in turn takes one more path, until the list is full. Of one disk's entries, its name does, or the last. */
function shareOut(shares: readonly Share[], stored: readonly string[], boot: BootState): void {
  const takers = shares.filter((share) => {
    const ofDisk = shares.filter(({ wanted }) => sameDevice(wanted.path, share.wanted.path, boot));
    return share === (ofDisk.find(({ wanted }) => wanted.everyPath) ?? ofDisk.at(-1));
  });
  for (let round = 1; round < boot.maxEntries; round++) {
    for (const { candidates, chosen } of takers) {
      const taken = chosenIn(shares);
      const next = byPreference(candidates, stored).find((path) => !taken.includes(path));
      if (next !== undefined && roomTaken([...taken, next], boot) <= boot.maxEntries) chosen.push(next);
    }
  }
}

function overflow(shares: readonly Share[], boot: BootState): string | undefined {
  const total = roomTaken(chosenIn(shares), boot);
  if (total <= boot.maxEntries) return undefined;
  const why = total > shares.length ? " This system cannot choose among a disk's paths; AIX can from 6.1 TL6 on." : '';
  return `The list takes ${total} paths, and firmware keeps ${boot.maxEntries}.${why}`;
}

/** The paths to write for these entries: one for each, and then as many more of each disk as firmware keeps. */
export function sharePaths(
  entries: readonly Wanted[],
  list: BootListName,
  boot: BootState,
): Reading<readonly string[]> {
  const stored = boot.lists[list];
  const declared = entries.map(({ path }) => path);
  if (sameOrder(declared, stored, boot) && entries.every((entry) => isKept(entry, stored, boot)))
    return { value: stored };

  const shares: Share[] = [];
  for (const wanted of entries) {
    const candidates = candidatesFor(wanted, stored, boot).filter((path) => roomFor(path, boot) > 0);
    const first = byPreference(candidates, stored).find((path) => wanted.everyPath || names(wanted.path, path));
    if (first === undefined) {
      return { obstacle: `The guest has no device at ${wanted.path}. If the device is new, run cfgmgr there.` };
    }
    shares.push({ wanted, candidates, chosen: [first] });
  }
  const obstacle = boot.writeObstacles?.[list] ?? overflow(shares, boot);
  if (obstacle) return { obstacle };
  shareOut(shares, stored, boot);
  const paths = shares.flatMap(({ candidates, chosen }) => candidates.filter((path) => chosen.includes(path)));
  return { value: [...new Set(paths)] };
}

/** Stored entries that a new list leaves out, although it keeps their device. */
export const lostPaths = (stored: readonly string[], paths: readonly string[], boot: BootState): string[] =>
  stored.filter((entry) => !paths.includes(entry) && paths.some((path) => sameDevice(path, entry, boot)));
