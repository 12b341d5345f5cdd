import { entry, type Path } from '../../model/path';
import { sum } from '../../model/units';
import { copiesOf, type Pool } from '../../model/vios';
import { addToVios, viosTopic } from '../core/context';
import { type DraftStep, follow, type MaybeStep, type StepText } from '../core/draft';
import type { StorageContext } from './storage-plan';

/** One disk of a pool, in allocation units. */
export interface Place {
  readonly name: string;
  readonly missing?: boolean;
  readonly leaves: boolean;
  free: number;
  readonly volumes: Map<string, number>;
}

/** A disk that joins the pool, with the units that it brings. */
export type Newcomer = readonly [name: string, units: number];

/**
 * A pool that keeps its volumes while they are mirrored or moved, as the steps so far leave it. Each of those steps
 * holds the pool's lock, so they form one chain.
 */
export class Layout {
  readonly path: Path;
  /** Those that stay come first, in the declared order. */
  disks: Place[];
  /** Members of which it is not known what they hold. */
  readonly unread: string[];
  /** By volume. One that the plan deletes is not here. */
  readonly copies: Map<string, number>;
  isStale: boolean;
  last: MaybeStep;
  private readonly freeAtFirst: number;

  constructor(
    readonly context: StorageContext,
    readonly pool: Pool,
    wanted: readonly string[],
    newcomers: readonly Newcomer[],
    private readonly joined: MaybeStep,
  ) {
    const { diskLayout } = context.vios.view;
    const members = viosTopic(context, 'physicalVolumes').filter((disk) => disk.pool === pool.name);
    const kept = pool.volumes.filter(({ name }) => !context.deletions.has(name));
    const rank = ({ name, leaves }: Place): number => (leaves ? wanted.length : wanted.indexOf(name));
    this.path = ['storage_pools', pool.name];
    this.unread = members.map(({ name }) => name).filter((name) => !entry(diskLayout, name));
    this.copies = new Map(kept.map((volume) => [volume.name, copiesOf(volume)]));
    this.isStale = kept.some(({ stale }) => stale);
    this.disks = [
      ...members.map(({ name, missing }): Place => {
        const { free = 0, volumes = {} } = entry(diskLayout, name) ?? {};
        return { name, missing, leaves: !wanted.includes(name), free, volumes: new Map(Object.entries(volumes)) };
      }),
      ...newcomers.map(([name, free]): Place => ({ name, leaves: false, free, volumes: new Map() })),
    ].sort((a, b) => rank(a) - rank(b));
    for (const disk of this.disks) for (const volume of context.deletions.keys()) this.clear(disk, volume);
    this.freeAtFirst = sum(this.disks.map(({ free }) => free));
  }

  get missing(): Place[] {
    return this.disks.filter(({ missing }) => missing);
  }

  /** The disks that can take a volume. */
  get targets(): Place[] {
    return this.disks.filter(({ leaves, missing }) => !leaves && !missing);
  }

  /** What the chain takes from the pool's free space, the disks that leave included. */
  get takenMb(): number {
    return (this.freeAtFirst - sum(this.disks.map(({ free, leaves }) => (leaves ? 0 : free)))) * this.pool.unitMb;
  }

  put(disk: Place, volume: string, units: number): void {
    disk.volumes.set(volume, (disk.volumes.get(volume) ?? 0) + units);
    disk.free -= units;
  }

  clear(disk: Place, volume: string): void {
    disk.free += disk.volumes.get(volume) ?? 0;
    disk.volumes.delete(volume);
  }

  dropCopy(disk: Place, volume: string): void {
    this.clear(disk, volume);
    this.copies.set(volume, (this.copies.get(volume) ?? 2) - 1);
  }

  /** Takes out the disks that leave, which are empty by now. */
  reduce(step: DraftStep): void {
    this.append(step);
    this.disks = this.disks.filter(({ leaves }) => !leaves);
  }

  private append(step: DraftStep): DraftStep {
    follow(step, this.last, this.joined, ...this.pool.volumes.map(({ name }) => this.context.deletions.get(name)));
    this.last = step;
    return step;
  }

  /** One action can come twice in a chain, so the second gets a number. */
  add(change: Parameters<typeof addToVios>[1], text: Omit<StepText, 'path' | 'target'> & Partial<StepText>): DraftStep {
    const { target = this.pool.name, path = this.path } = text;
    const alike = this.context.draft.steps.filter(
      (step) => step.work.operation.action === change.action && step.target === target,
    );
    const part = alike.length > 0 ? String(alike.length + 1) : undefined;
    return this.append(addToVios(this.context, change, { ...text, target, path, part }));
  }

  /** Brings stale copies up to date, where every disk answers. */
  sync(): void {
    if (!this.isStale || this.missing.length > 0) return;
    const pool = this.pool.name;
    this.add({ action: 'pool.sync', pool }, { summary: `Bring the stale copies in pool ${pool} up to date` });
    this.isStale = false;
  }
}
