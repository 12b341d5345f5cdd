import type { DebtOf } from '../../model/debts';
import { isMirrored, isReservedName, type Mapping, type Pool, type Volume } from '../../model/vios';
import { type PlannedPartition, type PlannedPool, type ViosContext, viosTopic } from '../core/context';
import type { DraftStep } from '../core/draft';
import { Ledger } from '../core/ledger';

// A physical volume is a whole disk. A pool is a group of them, cut into allocation units, from which logical volumes
// are made. Either kind of volume becomes a partition's disk when the VIOS maps it to that partition.

export interface Holding {
  /** Absent when the adapter's client is not among the partitions. */
  readonly partition?: PlannedPartition;
  readonly mapping: Mapping;
}

/** A file that the plan puts on the VIOS, and takes away again. */
export interface Upload {
  readonly path: string;
  readonly put: DraftStep;
  readonly remove: DraftStep;
}

/** One VIOS's storage as it was read, indexed, and what the plan does to it. Pools, disks and media share it. */
export interface StorageContext extends ViosContext {
  readonly volumes: ReadonlyMap<string, { readonly volume: Volume; readonly pool: Pool }>;
  /** By backing volume. */
  readonly holders: ReadonlyMap<string, readonly Holding[]>;
  /** Volumes, pools and devices share one set of names. */
  readonly names: ReadonlySet<string>;
  /** The pools of logical volumes that there will be. */
  readonly pools: Map<string, PlannedPool>;
  /** By target device. */
  readonly unmaps: Map<string, DraftStep>;
  /** By volume. */
  readonly deletions: Map<string, DraftStep>;
  /** By physical volume: the step that takes it out of its pool. */
  readonly unpooled: Map<string, DraftStep>;
  /** By the volume that is filled. `volume` is its source, unless that is a file. */
  readonly clones: Map<string, { readonly debt: DebtOf<'clone'>; readonly copy: DraftStep; readonly volume?: string }>;
  /** Of local images, in their order. */
  readonly uploads: Map<string, Upload>;
}

export const isNameTaken = ({ names }: StorageContext, name: string): boolean =>
  names.has(name) || isReservedName(name);

export function poolLedger(pool: Omit<Pool, 'kind'>): Ledger {
  return new Ledger({
    resource: `pool ${pool.name}`,
    total: pool.sizeMb,
    free: pool.freeMb,
    holders: () => pool.volumes.map(({ name, sizeMb }) => [name, sizeMb]),
    format: (mb) => `${mb} MB`,
    shown: { unit: 'MB', per: 1 },
  });
}

export function openStorage(context: ViosContext): StorageContext {
  const found = viosTopic(context, 'pools');
  const volumes = new Map(
    found.flatMap((pool) => pool.volumes.map((volume) => [volume.name, { volume, pool }] as const)),
  );
  const names = new Set([
    ...volumes.keys(),
    ...[...found, ...viosTopic(context, 'physicalVolumes')].map(({ name }) => name),
  ]);
  const holders = new Map<string, Holding[]>();
  for (const { name, partitionId, mappings } of viosTopic(context, 'scsiHosts')) {
    names.add(name);
    for (const mapping of mappings) {
      names.add(mapping.device);
      if (mapping.kind === 'optical' || mapping.backing === undefined) continue;
      const others = holders.get(mapping.backing) ?? [];
      holders.set(mapping.backing, [...others, { partition: context.partitionsById.get(partitionId), mapping }]);
    }
  }
  const pools = new Map(
    found
      .filter(({ kind }) => kind === 'volumes')
      .map((pool): [string, PlannedPool] => [
        pool.name,
        { unitMb: pool.unitMb, ledger: poolLedger(pool), mirrored: isMirrored(pool) },
      ]),
  );
  return {
    ...context,
    volumes,
    holders,
    names,
    pools,
    unmaps: new Map(),
    deletions: new Map(),
    unpooled: new Map(),
    clones: new Map(),
    uploads: new Map(),
  };
}
