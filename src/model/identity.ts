import { UserError } from './errors';
import { type Fields, fieldsOf, isFields } from './json';
import type { PartitionStatus } from './machine';
import { entries, entry } from './path';
import type { MachineView } from './readings';
import { lunNumber, type PhysicalVolume, type Pool, type ScsiHost } from './vios';

// A name says which object is meant. An identity says whether it is still the same one.

export type IdentityKind = 'partition' | 'volume' | 'physical-volume';

/** Holds the fields of its kind that could be read. */
export interface Identity {
  /** A partition's number. */
  readonly id?: number;
  /** A logical volume's `lvid`, or a physical volume's unique id. */
  readonly deviceId?: string;
  /** What AIX writes on a physical volume that it has used. */
  readonly pvid?: string;
  readonly sizeMb?: number;
  /** The ids of the partitions that a volume is mapped to, and its LUN in the first of them. */
  readonly holders?: readonly number[];
  readonly lun?: number;
  /** It is mapped nowhere, and `holders` and `lun` are the last place that it had. */
  readonly unmapped?: true;
}

/** By `KIND:NAME`: what each owned object was when it was last applied. */
export type Identities = Readonly<Record<string, Identity>>;

export const identityKey = (kind: IdentityKind, name: string): string => `${kind}:${name}`;

/** A look-up by name in one topic of a reading. Readings never change, so each is indexed once. */
function index<Row, Value>(
  valuesOf: (row: Row) => (readonly [name: string | undefined, Value])[],
): (rows: readonly Row[] | undefined, name: string) => readonly Value[] {
  const indexes = new WeakMap<readonly Row[], Map<string | undefined, Value[]>>();
  return (rows = [], name) => {
    let byName = indexes.get(rows);
    if (!byName) {
      byName = new Map();
      for (const [key, value] of rows.flatMap(valuesOf)) byName.set(key, [...(byName.get(key) ?? []), value]);
      indexes.set(rows, byName);
    }
    return byName.get(name) ?? [];
  };
}

const partitionsNamed = index(({ name, id }: PartitionStatus) => [[name, { id }]]);
const volumesNamed = index(({ volumes }: Pool) => volumes.map(({ name, sizeMb }) => [name, { sizeMb }] as const));
const disksNamed = index(({ name, sizeMb, pvid }: PhysicalVolume) => [[name, { sizeMb, pvid }]]);
const placesOf = index(({ partitionId, mappings }: ScsiHost) =>
  mappings.filter(({ kind }) => kind !== 'optical').map(({ backing, lun }) => [backing, { partitionId, lun }] as const),
);

/** The identity of what has a name now. */
export function identityOf(view: MachineView, kind: IdentityKind, name: string): Identity | undefined {
  if (kind === 'partition') return partitionsNamed(view.partitions, name)[0];
  const [found] = kind === 'volume' ? volumesNamed(view.pools, name) : disksNamed(view.physicalVolumes, name);
  const places = placesOf(view.scsiHosts, name);
  return (
    found && {
      deviceId: entry(view.deviceIds, name),
      ...found,
      holders: places.map(({ partitionId }) => partitionId),
      lun: places[0] && lunNumber(places[0].lun),
    }
  );
}

/** What a device that has no id of its own reads as. */
export const NO_ID = '';

/** Whether `found` may be the object that was `recorded`. An id that was not read on both sides is not compared. */
export function isSame(kind: IdentityKind, recorded: Identity, found: Identity): boolean {
  if (kind === 'partition') return recorded.id === found.id;
  const hasIds = Boolean(recorded.deviceId) && found.deviceId !== undefined;
  if (hasIds && recorded.deviceId !== found.deviceId) return false;
  // An lvid is used again, but a volume never shrinks.
  if (kind === 'volume') return (found.sizeMb ?? 0) >= (recorded.sizeMb ?? 0);
  // A disk gains a PVID when it is first used.
  return hasIds || (recorded.sizeMb === found.sizeMb && (recorded.pvid ?? found.pvid) === found.pvid);
}

export function describeIdentity({ id, deviceId, pvid, sizeMb }: Identity): string {
  const parts = [
    id !== undefined && `id ${id}`,
    sizeMb !== undefined && `${sizeMb} MB`,
    deviceId && `id ${deviceId}`,
    pvid && `PVID ${pvid}`,
  ];
  return parts.filter(Boolean).join(', ');
}

const NUMBERS = ['id', 'sizeMb', 'lun'] as const;
const TEXTS = ['deviceId', 'pvid'] as const;

/** As Terraform's state holds it. */
export const formatIdentity = (identity: Identity): string =>
  JSON.stringify(identity, [...TEXTS, ...NUMBERS, 'holders', 'unmapped']);

function parseIdentity(key: string, text: unknown): Identity {
  let value: unknown;
  try {
    value = JSON.parse(String(text));
  } catch {
    value = undefined;
  }
  const fields = fieldsOf(value);
  const isSound =
    isFields(value) &&
    NUMBERS.every((field) => typeof (fields[field] ?? 0) === 'number') &&
    TEXTS.every((field) => typeof (fields[field] ?? '') === 'string') &&
    Array.isArray(fields.holders ?? []);
  if (isSound) return fields;
  throw new UserError(
    `In Terraform's state, identities[${JSON.stringify(key)}] is ${JSON.stringify(text)}, which is no identity. ` +
      'Restore the state, or remove the resource from it with "terraform state rm" and apply again.',
  );
}

/** From a resource's attributes in Terraform's state. Release 1 recorded only the id that each partition exports. */
export function identitiesIn(state: Fields): Identities {
  const exported = entries(fieldsOf(state.partitions)).flatMap(([name, partition]) => {
    const { id } = fieldsOf(partition);
    return typeof id === 'number' ? [[identityKey('partition', name), { id }] as const] : [];
  });
  const recorded = entries(fieldsOf(state.identities))
    .filter(([, text]) => text !== null && text !== undefined)
    .map(([key, text]) => [key, parseIdentity(key, text)] as const);
  return Object.fromEntries([...exported, ...recorded]);
}
