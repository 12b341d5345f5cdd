import type { KindName } from '../model/objects';
import { entries, type Path, valueAt } from '../model/path';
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

/** One entry of a map in a configuration. Its name, or any of its fields, may be unknown. */
interface Entry {
  readonly name: unknown;
  /** The state does not have it yet. */
  readonly isNew: boolean;
  field(name: string): unknown;
}

/** The words of a claim that come before a name, and the name. There is no claim where that is undefined. */
type Claim = readonly [words: string, name: unknown];

interface Row {
  /** Where the spec has the map of them, or with `single` the one object. */
  readonly place: Path;
  readonly single?: true;
  claims(entry: Entry): Claim[];
}

/** What each kind of object claims, in the planner's words. Null for one that is never removed. */
const CLAIMS: Readonly<Record<KindName, Row | null>> = {
  partition: {
    place: ['partitions'],
    // Once a rename is applied, the earlier name is anyone's.
    claims: ({ name, isNew, field }) => [
      ['partition ', name],
      ['partition ', isNew ? field('renamed_from') : undefined],
    ],
  },
  disk: {
    place: ['virtual_disks'],
    claims({ name, field }): Claim[] {
      const [whole, id] = [field('physical_volume'), field('unique_id')];
      const mayBeVolume = [whole, id].every((it) => it === undefined || isUnknown(it));
      return [
        ['physical volume ', whole],
        ['the disk with id ', id],
        ['disk ', mayBeVolume ? name : undefined],
      ];
    },
  },
  pool: {
    place: ['storage_pools'],
    claims: ({ name, field }) => [
      ['pool ', name],
      ...[field('physical_volumes')].flat().map((disk): Claim => ['physical volume ', disk]),
    ],
  },
  bridge: { place: ['sea_bridges'], claims: ({ field }) => [[bridgeClaim(''), field('vlan')]] },
  library: null,
  media: { place: ['media_library', 'images'], claims: ({ name }) => [['image ', name]] },
  'memory-pool': { place: ['memory_pool'], single: true, claims: () => [['the memory pool', '']] },
};

/** The name and place of each object of a kind. A map that is unknown stands for one whose name is. */
function entriesOf(attributes: Attributes | null, { place, single }: Row): [name: unknown, path: Path][] {
  const value = known(attributes, place);
  if (value === undefined) return [];
  if (single || isUnknown(value)) return [[value, place]];
  return entries(value as Attributes).map(([name]) => [name, [...place, name]]);
}

function ownable([words, name]: Claim, path: Path): Ownable[] {
  if (isUnknown(name)) return [{ object: words, path, partial: true }];
  return name === undefined ? [] : [{ object: `${words}${name}`, path }];
}

/** The objects that a state owns or a configuration declares, told from the text alone. */
export function objectsIn(attributes: Attributes | null, prior: Attributes | null = null): Ownable[] {
  const rows = Object.values(CLAIMS).filter((row) => row !== null);
  return rows.flatMap((row) =>
    entriesOf(attributes, row).flatMap(([name, path]) => {
      const isNew = typeof name === 'string' && !valueAt(prior, path);
      const field = (key: string): unknown => known(attributes, [...path, key]);
      return row.claims({ name, isNew, field }).flatMap((claim) => ownable(claim, path));
    }),
  );
}

/** What a state owns. The earlier name of a partition gives it no right to anything. */
export const ownedIn = (state: Attributes | null): Ownable[] => objectsIn(state, state);

export function mayBeSame(a: Ownable, b: Ownable): boolean {
  if (a.partial) return !b.partial && b.object.startsWith(a.object);
  return b.partial ? a.object.startsWith(b.object) : a.object === b.object;
}
