import type { Action } from './actions';
import type { Binding } from './bindings';
import type { Debt } from './debts';
import type { FlashTraits, ManagerTraits } from './devices';
import type { Blade, Enclosure } from './enclosure';
import type { BootListName, GuestState, Reading } from './guest';
import type { Hazard } from './hazards';
import type { Identities } from './identity';
import type { Machine } from './machine';
import type { AmmOperation, GuestOperation, ManagerOperation } from './operations';
import type { Path } from './path';
import type { Problem } from './problems';
import type { RecordReading } from './record';
import type { ChassisSpec } from './spec/chassis';
import type { NetworkBoot } from './spec/guest';
import { managerOf, type SystemSpec } from './spec/system';

interface TargetBase {
  readonly name: string;
  /** The serial number recorded at the last apply or import. Another machine is refused. */
  readonly serial?: string;
  /** Allowances beside the declared ones. */
  readonly allow?: readonly string[];
  /** Places in the declaration whose values are not to be shown. */
  readonly hidden?: readonly Path[];
}

export interface SystemTarget extends TargetBase {
  readonly kind: 'system';
  readonly declared: SystemSpec;
  /** What was declared at the last apply. Only what is owned or pruned is removed. */
  readonly owned?: SystemSpec;
  /** What the owned objects were. Absent where no state is kept. */
  readonly identities?: Identities;
  /** Names on the device to remove: `NAME`, or `partition:`, `disk:`, `pool:`, `bridge:` or `media:` and the name. */
  readonly prune?: readonly string[];
  /** The declaration is an `emptied` one. */
  readonly destroys?: boolean;
}

export interface ChassisTarget extends TargetBase {
  readonly kind: 'chassis';
  readonly declared: ChassisSpec;
}

/** One machine to reconcile. */
export type Target = SystemTarget | ChassisTarget;

/** Destroying a system is planning a declaration that holds its connections and allowances, and nothing else. */
export function emptied(system: SystemSpec): SystemSpec {
  const { name, blade, allow } = system;
  const manager = managerOf(system);
  return {
    name,
    allow,
    blade: blade && { amm: blade.amm, bay: blade.bay },
    ...(manager && { [manager.field]: manager.connection }),
  };
}

/** What was read of one target: plain JSON, with no secrets. */
export interface Observation {
  /** The address that each part was read from, so that no part is reused for another device. */
  readonly sources: Readonly<Record<string, string>>;
  readonly enclosure?: Partial<Enclosure>;
  readonly blade?: Partial<Blade>;
  /** Of the manager, or of the one operating system of a blade with no VIOS. Present when that is declared. */
  readonly traits?: { readonly manager?: ManagerTraits; readonly os?: FlashTraits };
  /** Absent when there is no manager, or the blade is off. */
  readonly machine?: Partial<Machine>;
  /** By VIOS, then by logical volume. */
  readonly volumeLimits?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** The sizes in bytes of the images that are yet to be copied, by `fileKey`. */
  readonly files?: Readonly<Record<string, Reading<number>>>;
  /** The one operating system of a blade with no VIOS. */
  readonly os?: Reading<GuestState>;
  /** Absent where nothing can hold one. */
  readonly record?: RecordReading;
  /** By declared partition name. */
  readonly guests?: Readonly<Record<string, Reading<GuestState>>>;
}

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** One field or object before and after a step, in the spec's terms. Absent means that it does not exist. */
export interface Change {
  readonly path: Path;
  readonly before?: Json;
  readonly after?: Json;
}

/** A boot list in the spec's words. Disks become paths when the step runs, because a new mapping has no LUN yet. */
export interface BootListWork {
  readonly action: 'guest.boot-list';
  readonly list: BootListName;
  /** Disks by the name of their backing volume. */
  readonly entries: readonly string[];
  readonly network?: NetworkBoot;
}

export type Work =
  | { readonly device: 'manager'; readonly operation: ManagerOperation }
  | { readonly device: 'amm'; readonly operation: AmmOperation }
  | {
      readonly device: 'guest';
      /** Absent for the one operating system of a blade with no VIOS. */
      readonly partition?: string;
      readonly operation: Exclude<GuestOperation, { action: 'guest.boot-list' }> | BootListWork;
    };

export interface Step {
  /** `ACTION:TARGET`, unique in its plan. */
  readonly id: string;
  readonly action: Action;
  readonly target: string;
  readonly summary: string;
  readonly changes: readonly Change[];
  readonly hazards: readonly Hazard[];
  /** Ids of the steps that it must follow. */
  readonly after: readonly string[];
  readonly commands: readonly string[];
  readonly unverified: boolean;
  /** What the step is for, in the spec. */
  readonly path: Path;
  readonly work: Work;
  /** The objects that exist and that it acts on. */
  readonly bindings: readonly Binding[];
  /** Sent when `work`, a request to stop, has had no effect in time. */
  readonly fallback?: Work;
  /** It ends the downtime of a partition or a network, which that step begins. */
  readonly restores?: { readonly step: string };
  /** Written on the machine before it runs. No fingerprint covers these two. */
  readonly incurs?: Debt;
  /** The keys of the debts that it repays. */
  readonly pays: readonly string[];
}

/** One difference between the declaration and the machine. */
export interface Finding {
  /** `unmet` is an expectation. `unmanaged` is on the machine and not declared, and its path is where it would be. */
  readonly kind: 'changed' | 'missing' | 'pending' | 'unmet' | 'unmanaged' | 'not-checked';
  readonly path: Path;
  readonly declared?: Json;
  readonly observed?: Json;
  readonly reason?: string;
}

/** A debt that stands. */
export interface Owed {
  readonly key: string;
  readonly path: Path;
  readonly reason: string;
  /** Until it is paid, no other blade of the chassis restarts. `stuck`: this plan has no step that pays it. */
  readonly holdsChassis?: 'until-paid' | 'stuck';
  /** The debt, if a run of this plan answers for it. It `isRestated` where the record must first be brought up to date. */
  readonly takenUp?: Debt;
  readonly isRestated?: boolean;
}

export interface CapacityLine {
  /** `memory`, `processors`, or `pool NAME`. */
  readonly resource: string;
  readonly unit: 'MB' | 'units';
  readonly total: number;
  readonly freeBefore: number;
  readonly freeAfter: number;
}

export interface Plan {
  readonly kind: Target['kind'];
  readonly name: string;
  readonly serial?: string;
  /** Covers the serial number, and the steps with their values, their objects and their victims. */
  readonly fingerprint: string;
  /** The one that release 1 gave the same steps, for the plans that it saved. */
  readonly release1Fingerprint: string;
  /** In an order in which they can run. */
  readonly steps: readonly Step[];
  /** With any of these no step runs. They include each hazard that is not allowed, and a device's failure. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** Such as adoptions. They touch neither the fingerprint nor an exit code. */
  readonly notes: readonly string[];
  readonly findings: readonly Finding[];
  readonly capacity: readonly CapacityLine[];
  readonly owed: readonly Owed[];
  /** The keys of the recorded debts that are seen to be paid, or that the declaration overrules. */
  readonly settled: readonly string[];
  /** The blade is off: once these steps have started it, the rest is planned and run under the same allowances. */
  readonly continues: boolean;
  /** The objects that the target declares or removes, to find one that two targets claim. */
  readonly claims: readonly { readonly object: string; readonly path: Path }[];
}

/** As much of a plan as an apply needs to recognise it and to say what has moved since. */
export interface Approval {
  readonly fingerprint: string;
  readonly release1Fingerprint?: string;
  readonly serial?: string;
  readonly steps?: readonly Pick<Step, 'id' | 'summary'>[];
  readonly owed?: readonly Pick<Owed, 'holdsChassis'>[];
}

export interface Outcome {
  readonly kind: Target['kind'];
  readonly name: string;
  /**
   * `unchecked`: every step that could run did, but a guest could not be read. `refused`: nothing ran, for
   * `problems`. `held-back`: nothing ran, because another machine failed first.
   */
  readonly status: 'converged' | 'unchecked' | 'refused' | 'failed' | 'interrupted' | 'held-back';
  readonly done: readonly Step[];
  /** `unknown`: the device may have carried the command out all the same. */
  readonly failed: readonly { readonly step: Step; readonly error: string; readonly unknown?: boolean }[];
  readonly remaining: readonly Step[];
  /** Steps run after a failure or interruption to put things back, such as starting a partition again. */
  readonly restored: readonly Step[];
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** What the declared objects were before the first step. */
  readonly accepted?: Identities;
  /** The machine as last read, and its plan from there. Absent when it could not be read. */
  readonly last?: { readonly observation: Observation; readonly plan: Plan };
}

export type ProgressEvent =
  | { readonly type: 'planned'; readonly name: string; readonly finished: number; readonly total: number }
  | { readonly type: 'step-started' | 'step-done'; readonly name: string; readonly step: Step }
  | {
      readonly type: 'step-progress' | 'step-failed';
      readonly name: string;
      readonly step: Step;
      readonly message: string;
    }
  /** For another run's lease, or for a blade that has just started. */
  | { readonly type: 'waiting'; readonly name: string; readonly message: string }
  /** The plan for the rest of a machine whose blade was off. */
  | { readonly type: 'continued'; readonly name: string; readonly plan: Plan };

/** Where a plan's paths stand in a spec. */
export function placeOf({ kind, name }: Pick<Plan, 'kind' | 'name'>): Path {
  return [kind === 'system' ? 'systems' : 'chassis', name];
}

/** The object of a claim on a bridge. A bridge goes by its VLANs, because each declaration labels it as it likes. */
export const bridgeClaim = (vlan: number | ''): string => `the bridge of VLAN ${vlan}`;

/** The plans of each machine whose serial number is known. Several declarations may share one machine. */
export function plansBySerial(plans: readonly Plan[]): ReadonlyMap<string | undefined, readonly Plan[]> {
  const bySerial = new Map<string, Plan[]>();
  for (const plan of plans) if (plan.serial) bySerial.set(plan.serial, [...(bySerial.get(plan.serial) ?? []), plan]);
  return bySerial;
}
