import { takesMachineDown } from './judge';

/** The names of a declaration's objects on the device. */
export function namesIn({ partitions = {}, virtual_disks = {}, storage_pools = {} } = {}) {
  return [
    ...Object.keys(partitions),
    ...Object.entries(virtual_disks).map(([name, disk]) => disk.physical_volume ?? name),
    ...Object.values(storage_pools).flatMap(({ physical_volumes }) => physical_volumes),
  ];
}

/** What an outsider has put in the place of what, and how far an identity can show it. */
export class Strangers {
  /** `object` now has the name or the id that `original` had. `told`: `always`, `never`, `by size` or `by id`. */
  swaps = [];
  /** The first-boot discs of the partitions that he has removed. */
  strayDiscs = new Set();

  /** Only what is owned has an identity on record. */
  remember(blade, owned) {
    const names = namesIn(owned);
    const objects = [...blade.partitions, ...blade.volumes, ...blade.physicalVolumes];
    this.owned = new Set(objects.filter(({ name }) => names.includes(name)));
    const ids = Object.values(owned?.virtual_disks ?? {}).flatMap(({ unique_id }) => unique_id ?? []);
    // These are ours under whatever name.
    this.ownedById = new Set(blade.physicalVolumes.filter(({ uniqueId }) => ids.includes(uniqueId)));
  }

  add(object, original, name, told) {
    this.swaps.push({ object, original, name, told, recorded: this.owned.has(original), since: performance.now() });
  }

  /** A volume with a reused id passes for the original, except that consent to delete goes with the size. */
  takenFor(object, erased) {
    const passes = ({ told }) => told === 'never' || (told === 'by size' && !erased);
    return this.swaps.find((swap) => swap.object === object && passes(swap))?.original;
  }

  /** The declared names that no longer lead to what was recorded. An id is read only for a disk that a step acts on. */
  among(declared, steps) {
    const names = namesIn(declared);
    const used = steps.flatMap(({ work: { operation } }) => [operation.disk, ...(operation.physicalVolumes ?? [])]);
    const shows = ({ name, told }) => told === 'always' || (told === 'by id' && used.includes(name));
    return this.swaps
      .filter((swap) => swap.recorded && shows(swap) && names.includes(swap.name))
      .map(({ name }) => name);
  }

  /** A pool that lists its renumbered disk under the new name has followed it: the new name is right, and the old free. */
  follow({ storage_pools }) {
    const isFollowed = ({ extents, pool, name }) => !extents && storage_pools[pool]?.physical_volumes.includes(name);
    this.swaps = this.swaps.filter(
      ({ object, original }) =>
        !isFollowed(original) && !(isFollowed(object) && this.owned.has(object) && object.pool !== original.pool),
    );
  }

  /** After `replaced:NAME`, what has the name is ours. */
  adopt(names) {
    this.swaps = this.swaps.filter(({ object, name }) => !(names.includes(name) && object.name === name));
  }

  /** A stranger shares the fate of the machine, its bridges and its own holder, like anything unmanaged. */
  suffers({ kind, partition, disk, was, at }, steps) {
    const is = (object, erased = false) =>
      this.swaps.some(
        (swap) => swap.object === object && swap.recorded && swap.since < at && !this.takenFor(object, erased),
      );
    switch (kind) {
      case 'stop':
      case 'power-cut':
        return is(partition) && !steps.some(takesMachineDown);
      case 'partition-removed':
        return is(partition);
      case 'unmapped': {
        const removes = ({ action, work }) =>
          action === 'partition.remove' && work.operation.partition.id === partition.id;
        return is(partition) || (is(disk) && !this.ownedById.has(disk) && !steps.some(removes));
      }
      case 'contents-changed':
        return is(disk, true) && !was.pool;
      default:
        return false;
    }
  }
}
