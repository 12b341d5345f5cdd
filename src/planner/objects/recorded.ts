import type { VolumeRef } from '../../model/devices';
import {
  type Identities,
  type Identity,
  type IdentityKind,
  identityKey,
  identityOf,
  isSame,
} from '../../model/identity';
import { entries, entry, type Path } from '../../model/path';
import type { SystemTarget } from '../../model/plan';
import type { MachineView } from '../../model/readings';
import { backingOf, type SystemSpec } from '../../model/spec/system';
import { gbToMb, roundUp } from '../../model/units';

// The objects of a spec that have an identity, and where each recorded one is now.

export interface Identified {
  readonly kind: IdentityKind;
  readonly name: string;
  readonly key: string;
  /** The declaration that has it: a partition, a disk, or the pool that a physical volume is in. */
  readonly path: Path;
  readonly formerName?: string;
}

export function identifiedIn(spec: SystemSpec = {}): Identified[] {
  const object = (kind: IdentityKind, name: string, path: Path, formerName?: string): Identified => ({
    kind,
    name,
    key: identityKey(kind, name),
    path,
    formerName,
  });
  return [
    ...entries(spec.partitions).map(([name, { renamed_from }]) =>
      object('partition', name, ['partitions', name], renamed_from),
    ),
    // A disk that is declared by its unique id needs no record to be known.
    ...entries(spec.virtual_disks)
      .filter(([, { unique_id }]) => unique_id === undefined)
      .map(([label, disk]) =>
        object(disk.physical_volume ? 'physical-volume' : 'volume', backingOf(label, disk), ['virtual_disks', label]),
      ),
    ...entries(spec.storage_pools).flatMap(([pool, { physical_volumes = [] }]) =>
      physical_volumes.map((name) => object('physical-volume', name, ['storage_pools', pool])),
    ),
  ];
}

/** A physical volume that is declared as a disk, and not as a member of a pool. */
export const isDeclaredWhole = ({ kind, path }: Identified): boolean =>
  kind === 'physical-volume' && path[0] === 'virtual_disks';

/** The recorded identities. A volume that has none, as in a state of release 1, is known by what the state says of it. */
export function recordedIn({ owned, identities }: SystemTarget, { pools }: MachineView): Identities {
  if (!identities) return {};
  const known = entries(owned?.virtual_disks).flatMap(([name, { pool, size_gb, partition }]) => {
    const unitMb = pools?.find((found) => found.name === pool)?.unitMb;
    if (unitMb === undefined || size_gb === undefined) return [];
    const id = partition === undefined ? undefined : entry(identities, identityKey('partition', partition))?.id;
    const identity: Identity = {
      sizeMb: roundUp(gbToMb(size_gb), unitMb),
      holders: id === undefined ? undefined : [id],
    };
    return [[identityKey('volume', name), identity] as const];
  });
  return { ...Object.fromEntries(known), ...identities };
}

function namesOf({ partitions = [], pools = [], physicalVolumes = [] }: MachineView, kind: IdentityKind): string[] {
  if (kind === 'volume')
    return pools.flatMap(({ volumes }) => volumes.filter(({ system }) => !system)).map(({ name }) => name);
  return (kind === 'partition' ? partitions : physicalVolumes).map(({ name }) => name);
}

/** The name that a recorded object has now. Absent when it is gone, or nothing tells which it is. */
export function locate(view: MachineView, { kind, name }: Identified, recorded: Identity): string | undefined {
  const may = (candidate: string, evidence: (found: Identity) => unknown): boolean => {
    const found = identityOf(view, kind, candidate);
    return found !== undefined && isSame(kind, recorded, found) && Boolean(evidence(found));
  };
  const here = may(name, () => true) ? name : undefined;
  if (kind === 'physical-volume' && !recorded.deviceId && !recorded.pvid) {
    // Equal blank disks differ only in where they are mapped, and a mapping stays with its disk.
    const isInPlace = ({ holders, lun }: Identity): boolean =>
      !recorded.unmapped && lun !== undefined && lun === recorded.lun && holders?.[0] === recorded.holders?.[0];
    return may(name, isInPlace) ? name : (namesOf(view, kind).find((other) => may(other, isInPlace)) ?? here);
  }
  const hasOurMark = (found: Identity): unknown =>
    kind === 'partition' || (recorded.deviceId ? found.deviceId : found.pvid);
  return here ?? namesOf(view, kind).find((other) => may(other, hasOurMark));
}

/** The volumes whose ids must be read to tell what has become of a recorded one that is not as it was. */
export function suspects(
  view: MachineView,
  object: Identified,
  recorded: Identity,
  isOurs: (name: string) => boolean,
): VolumeRef[] {
  const { kind, name } = object;
  if (kind === 'partition' || !recorded.deviceId) return [];
  const found = identityOf(view, kind, name);
  if (found && found.deviceId === undefined) {
    const isElsewhere = Object.values(view.deviceIds ?? {}).includes(recorded.deviceId);
    const looksTheSame = found.sizeMb === recorded.sizeMb && found.pvid === recorded.pvid;
    return looksTheSame && !isElsewhere ? [] : [{ kind, name }];
  }
  if (found && isSame(kind, recorded, found)) return [];
  // Any disk can be renumbered. A volume of ours would have to be renamed twice to take another's place.
  const others = namesOf(view, kind).filter((other) => kind === 'physical-volume' || !isOurs(other));
  return others.map((other) => ({ kind, name: other }));
}
