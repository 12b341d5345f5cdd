import type { Mapping, Pool, Volume } from '../model/machine';
import { LIBRARY_VOLUME } from '../model/machine';
import { type Context, type Member, topic } from './context';
import type { DraftStep } from './draft';

export interface Holding {
  /** Absent when the adapter's client is not among the partitions. */
  readonly member?: Member;
  readonly mapping: Mapping;
}

/** Storage as it was read, indexed, and what the plan releases of it. Pools, disks and media share it. */
export interface Storage {
  readonly volumes: ReadonlyMap<string, { readonly volume: Volume; readonly pool: Pool }>;
  /** By backing volume. */
  readonly holders: ReadonlyMap<string, readonly Holding[]>;
  /** Volumes, pools and devices share one set of names. */
  readonly names: ReadonlySet<string>;
  /** Allocation units of the pools that there will be. */
  readonly units: Map<string, number>;
  /** By target device. */
  readonly unmaps: Map<string, DraftStep>;
  /** By volume. */
  readonly deletions: Map<string, DraftStep>;
  /** By physical volume: the step that takes it out of its pool. */
  readonly unpooled: Map<string, DraftStep>;
}

/** The volume in which the VIOS keeps the media library. */
/** Names that AIX gives to devices, now or at the next scan. */
const DEVICE_NAME = /^(hdisk|vhost|vtscsi|vtopt|ent|en|et|cd|lo|hd)\d+$/;

export const isNameTaken = ({ names }: Storage, name: string): boolean =>
  names.has(name) || name === LIBRARY_VOLUME || DEVICE_NAME.test(name);

export function indexStorage(context: Context): Storage {
  const pools = topic(context, 'pools');
  const volumes = new Map(
    pools.flatMap((pool) => pool.volumes.map((volume) => [volume.name, { volume, pool }] as const)),
  );
  const names = new Set([
    ...volumes.keys(),
    ...[...pools, ...topic(context, 'physicalVolumes')].map(({ name }) => name),
  ]);
  const holders = new Map<string, Holding[]>();
  for (const { name, partitionId, mappings } of topic(context, 'scsiHosts')) {
    names.add(name);
    for (const mapping of mappings) {
      names.add(mapping.device);
      if (mapping.kind === 'optical' || mapping.backing === undefined) continue;
      const others = holders.get(mapping.backing) ?? [];
      holders.set(mapping.backing, [...others, { member: context.membersById.get(partitionId), mapping }]);
    }
  }
  return { volumes, holders, names, units: new Map(), unmaps: new Map(), deletions: new Map(), unpooled: new Map() };
}
