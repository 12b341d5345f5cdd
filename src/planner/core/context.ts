import type { DebtOf } from '../../model/debts';
import type { ManagerTraits } from '../../model/devices';
import type { Identities } from '../../model/identity';
import type { Allocation, Hypervisor, Machine, PartitionStatus, Profile } from '../../model/machine';
import type { KindName } from '../../model/objects';
import type { HypervisorOperation, PartitionRef, ViosChange } from '../../model/operations';
import type { Path } from '../../model/path';
import type { Observation } from '../../model/plan';
import type { MachineView } from '../../model/readings';
import type { PartitionSpec } from '../../model/spec/partition';
import type { SystemSpec } from '../../model/spec/system';
import type { Vios } from '../../model/vios';
import type { OpenDebt } from './debts';
import type { Downtime, Draft, DraftStep, Intent, StepText } from './draft';
import type { Ledger } from './ledger';

// A subject is one part of the planner, such as pools or bridges. Subjects share what is here, and nothing else.
// Whatever a subject needs and does not find is our own fault, so it throws: it must never pass for "none".

/** A partition that exists or is declared, and what the plan does to it so far. */
export interface PlannedPartition {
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
  /** An earlier apply stopped it, and it is not back. */
  owedStart?: { readonly debt: DebtOf<'start'>; readonly isDue: boolean };
  create?: DraftStep;
  downtime?: Downtime;
  /** Why it must stop, other than because that was asked for. */
  readonly stopReasons: Set<string>;
  /** Steps that its start, or its removal, waits for. */
  readonly prerequisites: DraftStep[];
  /** Its start is a network install. */
  install?: {
    readonly operation: HypervisorOperation;
    readonly summary: string;
    readonly intent: Intent;
    readonly debt: DebtOf<'install'>;
  };
  /** It is owed an install that this plan does not make, and is not started without. */
  awaitsInstall?: true;
  start?: DraftStep;
  remove?: DraftStep;
}

/** A storage pool as it will be once the plan has run. */
export interface PlannedPool {
  readonly unitMb: number;
  /** Absent when the pool has a problem, so that what goes into it needs none of its own. */
  readonly ledger?: Ledger;
  /** The step that gives it its final disks, if it is new or reshaped. */
  readonly ready?: DraftStep;
  /** It is the VIOS's own, and on two disks. */
  readonly mirrored?: boolean;
}

/** An object that the plan may remove, because it is no longer declared or is pruned. */
export interface Removal {
  readonly path: Path;
  /** What becomes of its data, if it holds any. `prune` deletes too, but needs `data-loss:NAME`. */
  readonly fate: 'retain' | 'delete' | 'prune';
}

/** By kind, then by name on the machine. */
export type Removals = Readonly<Record<KindName, ReadonlyMap<string, Removal>>>;

/** Work that takes the whole machine down. Every partition stops before the first reboot and starts after the last. */
export interface Outage {
  /** Checks that must pass before anything stops. */
  readonly checks: DraftStep[];
  /** In order: what needs the partitions down. */
  readonly steps: DraftStep[];
  readonly reboots: DraftStep[];
}

/** What the plan does to the pool from which partitions share memory. */
interface PlannedMemoryPool {
  create?: DraftStep;
  remove?: DraftStep;
  /** Where it pages to, and the unit to which a paging device is rounded. */
  paging?: { readonly pool: PlannedPool; readonly unitMb: number };
}

type LedgerName = 'memory' | 'processors' | 'partitions';

export interface Context {
  readonly draft: Draft;
  readonly declared: SystemSpec;
  /** Absent when nothing is known of earlier applies. */
  readonly owned?: SystemSpec;
  /** What the owned objects were, under the names that they have now. */
  readonly identities: Identities;
  /** The physical volumes that were a partition's disks at the last apply, likewise. */
  readonly formerDisks: ReadonlySet<string>;
  readonly observation: Observation;
  /** Absent for a system whose partitions are not managed. */
  readonly manager?: ManagerTraits;
  /** Only the topics that the declaration needs. */
  readonly machine: Partial<Machine>;
  readonly removals: Removals;
  /** By `ref.name`. No VIOS is among them. */
  readonly partitions: Map<string, PlannedPartition>;
  readonly partitionsById: Map<number, PlannedPartition>;
  readonly debts: OpenDebt[];
  readonly outage: Outage;
  readonly ledgers: Map<LedgerName, Ledger>;
  readonly memoryPool: PlannedMemoryPool;
}

/** The context of a subject that is planned for one VIOS. */
export interface ViosContext extends Context {
  readonly vios: { readonly name: string; readonly id: number; readonly view: MachineView };
}

function needed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The planner needs ${what}, which was not read.`);
  return value;
}

export function topic<T extends keyof Hypervisor>({ machine }: Context, name: T): Hypervisor[T] {
  return needed(machine[name], `"${name}"`) as Hypervisor[T];
}

export function viosTopic<T extends keyof Vios>({ vios }: ViosContext, name: T): Vios[T] {
  return needed(vios.view[name], `"${name}" of ${vios.name}`) as Vios[T];
}

export const traitsOf = ({ manager }: Context): ManagerTraits => needed(manager, 'a manager');
export const ledgerOf = ({ ledgers }: Context, name: LedgerName): Ledger => needed(ledgers.get(name), `the ${name}`);

export function viosStatus(context: ViosContext): PartitionStatus {
  const status = topic(context, 'partitions').find(({ id }) => id === context.vios.id);
  return needed(status, `the partition of ${context.vios.name}`);
}

export function addToVios({ draft, vios }: ViosContext, change: ViosChange, text: StepText): DraftStep {
  return draft.manager({ ...change, vios: vios.name }, text);
}

export const isManaged = (partition: PlannedPartition): boolean => partition.spec !== undefined || partition.removed;
