import type { Allocation, Machine, MachineTopic, PartitionStatus, Profile } from '../model/machine';
import type { PartitionRef } from '../model/operations';
import type { Path } from '../model/path';
import type { Observation } from '../model/plan';
import type { PartitionSpec } from '../model/spec/partition';
import type { SystemSpec } from '../model/spec/system';
import type { Downtime, Draft, DraftStep } from './draft';
import type { Ledger } from './ledger';

/** A partition that exists or is declared, and what the plan does to it so far. */
export interface Member {
  /** Its name once the plan has run. */
  readonly ref: PartitionRef;
  readonly path: Path;
  /** Absent for one that is removed or not managed. */
  readonly spec?: PartitionSpec;
  /** Absent for one that the plan creates. */
  readonly status?: PartitionStatus;
  readonly profile?: Profile;
  readonly allocation?: Allocation;
  readonly removed: boolean;
  create?: DraftStep;
  downtime?: Downtime;
  /** Why it must stop, other than because that was asked for. */
  readonly stopReasons: Set<string>;
  /** Steps that its start, or its removal, waits for. */
  readonly prerequisites: DraftStep[];
  start?: DraftStep;
  remove?: DraftStep;
}

/** Names on the device of what the plan may remove. For a disk or an image, whether `on_remove` consents. */
export interface Removals {
  readonly partitions: Set<string>;
  readonly pools: Set<string>;
  readonly bridges: Set<string>;
  readonly disks: Map<string, DataRemoval>;
  readonly media: Map<string, DataRemoval>;
}

export interface DataRemoval {
  readonly path: Path;
  /** `prune` deletes too, but needs `data-loss:NAME`. */
  readonly fate: 'retain' | 'delete' | 'prune';
  /** Its mapping was declared too, and goes with it. */
  readonly unmap?: boolean;
}

/** Work that takes the whole machine down. Every partition stops before the first reboot and starts after the last. */
export interface Outage {
  /** Checks that must pass before anything stops. */
  readonly checks: DraftStep[];
  /** In order: what needs the partitions down. */
  readonly steps: DraftStep[];
  readonly reboots: DraftStep[];
}

/** What the subjects of one system's plan share. */
export interface Context {
  readonly draft: Draft;
  readonly declared: SystemSpec;
  /** Absent when nothing is known of earlier applies. */
  readonly owned?: SystemSpec;
  readonly observation: Observation;
  /** Only the topics that the declaration needs. */
  readonly machine: Partial<Machine>;
  readonly removals: Removals;
  /** By `ref.name`. The VIOS is not a member. */
  readonly members: Map<string, Member>;
  readonly membersById: Map<number, Member>;
  readonly outage: Outage;
  /** `memory`, `processors`, `partitions` and `pool NAME`. */
  readonly ledgers: Map<string, Ledger>;
  /** Steps that others wait for: `pool NAME` exists, `memory-pool` exists. */
  readonly provides: Map<string, DraftStep>;
}

/** A topic that the caller's subject needs. Its absence is our fault, and must never pass for an empty list. */
export function topic<T extends MachineTopic>({ machine }: Context, name: T): Machine[T] {
  const value = machine[name];
  if (value === undefined) throw new Error(`The planner needs "${name}", which was not read.`);
  return value as Machine[T];
}

export const isManaged = (member: Member): boolean => member.spec !== undefined || member.removed;

export function viosOf(context: Context): PartitionStatus {
  const vios = topic(context, 'partitions').find(({ environment }) => environment === 'vios');
  if (!vios) throw new Error('The partition list has no VIOS.');
  return vios;
}

/** Notes a declared object that exists and was not declared at the last apply. */
export function noteAdoption({ draft, owned }: Context, what: string, wasOwned: unknown): void {
  if (owned && !wasOwned) draft.notes.push(`${what} exists already and is adopted.`);
}

export function listed(items: readonly (string | number)[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : String(items[0] ?? 'none');
}

export function sameItems<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item) => b.includes(item));
}
