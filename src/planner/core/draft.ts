import { type ActionFacts, factsOf } from '../../model/actions';
import type { Debt } from '../../model/debts';
import { isDefinedText } from '../../model/faults';
import { allows, type HazardKind } from '../../model/hazards';
import type { AmmOperation, ManagerOperation } from '../../model/operations';
import type { Path } from '../../model/path';
import type { CapacityLine, Change, Finding, Json, Owed, Plan, Work } from '../../model/plan';
import type { Problem, ProblemCode } from '../../model/problems';

/** Why a step is there, as far as that bears on its hazards. Subjects say only this; `impact.ts` derives the rest. */
export interface Intent {
  /** Completes "The VIOS restarts ..." or "web is stopped ...". A stop that has none was asked for. */
  readonly reason?: string;
  /** The declaration agrees in its own way, as `on_remove: delete` and `commit: true` do. */
  readonly consented?: boolean;
  /** Physical volumes that were a partition's disks at the last apply. */
  readonly formerDisks?: ReadonlySet<string>;
  /** The disks, with whatever they hold, that an installer may write to. */
  readonly overwrites?: readonly string[];
  /** The installer has WWPNs that were in use before, and so whatever disks the SAN grants them. */
  readonly reachesSan?: boolean;
  /** The disks and images that a second stage will delete. Present when there is such a stage. */
  readonly laterDeletions?: readonly { readonly name: string; readonly consented: boolean }[];
}

/** A step while the plan is being made: subjects still add order to it. */
export interface DraftStep {
  readonly id: string;
  readonly target: string;
  work: Work;
  readonly facts: ActionFacts;
  readonly path: Path;
  summary: string;
  readonly changes: Change[];
  intent: Intent;
  readonly after: Set<DraftStep>;
  fallback?: Work;
  incurs?: Debt;
  readonly pays: string[];
  /** The restart that this step is part of. */
  downtime?: Downtime;
}

/** From a partition's stop to its start, or from the step that takes a network down to the one that brings it back. */
export interface Downtime {
  readonly stop: DraftStep;
  start?: DraftStep;
}

/** A network that an earlier run left down has no `stop`. */
export interface NetworkDowntime {
  readonly stop?: DraftStep;
  readonly start: DraftStep;
}

export type MaybeStep = DraftStep | undefined;

export interface StepText {
  readonly target: string;
  /** Tells apart two steps with one action and target. */
  readonly part?: string;
  /** What the step is for, in the spec. */
  readonly path: Path;
  readonly summary: string;
  readonly changes?: readonly Change[];
  readonly after?: readonly MaybeStep[];
  readonly intent?: Intent;
}

export function follow(step: MaybeStep, ...earlier: readonly MaybeStep[]): void {
  for (const other of earlier) if (other && other !== step) step?.after.add(other);
}

/** Collects one machine's plan. */
export class Draft {
  readonly steps: DraftStep[] = [];
  readonly problems: Problem[] = [];
  readonly warnings: Problem[] = [];
  readonly notes: string[] = [];
  readonly findings: Finding[] = [];
  readonly capacity: CapacityLine[] = [];
  readonly claims: Plan['claims'][number][] = [];
  readonly owed: Owed[] = [];
  readonly settled: string[] = [];
  readonly networkDowntimes: NetworkDowntime[] = [];
  continues = false;

  constructor(readonly allow: readonly string[]) {}

  add(work: Work, { target, part, path, summary, changes = [], after = [], intent = {} }: StepText): DraftStep {
    const id = [work.operation.action, target, ...(part ? [part] : [])].join(':');
    const step: DraftStep = {
      id,
      target,
      work,
      facts: factsOf(work.operation),
      path,
      summary,
      changes: [...changes],
      intent,
      after: new Set(),
      pays: [],
    };
    follow(step, ...after);
    this.steps.push(step);
    return step;
  }

  manager(operation: ManagerOperation, text: StepText): DraftStep {
    return this.add({ device: 'manager', operation }, text);
  }

  amm(operation: AmmOperation, text: StepText): DraftStep {
    return this.add({ device: 'amm', operation }, text);
  }

  allows(kind: HazardKind, subject: string): boolean {
    return allows(this.allow, kind, subject);
  }

  problem(code: ProblemCode, path: Path, message: string, remedy: string): void {
    this.problems.push({ code, path, message, remedy });
  }

  warn(code: ProblemCode, path: Path, message: string, remedy: string): void {
    this.warnings.push({ code, path, message, remedy });
  }

  /** Forgets all that was concluded from a reading which cannot be trusted. */
  discard(): void {
    for (const list of [this.steps, this.problems, this.warnings, this.notes, this.findings, this.capacity])
      list.length = 0;
    for (const list of [this.settled, this.networkDowntimes]) list.length = 0;
  }

  claim(object: string, path: Path): void {
    this.claims.push({ object, path });
  }

  /** Records a declared object that does not exist, and gives the change that makes it. */
  missing(path: Path, declared: Json): Change {
    this.findings.push({ kind: 'missing', path, declared });
    return { path, after: declared };
  }

  /** Records a declared value that the machine does not have, and gives the change that sets it. */
  changed(path: Path, declared: Json | undefined, observed: Json | undefined): Change {
    this.findings.push({ kind: 'changed', path, declared, observed });
    return { path, before: observed, after: declared };
  }

  /** Records a declared field that rests on a device which is there, and does not work. */
  outOfOrder(path: Path, declared: Json | undefined, device: string): Change {
    this.findings.push({ kind: 'changed', path, declared, reason: `${isDefinedText(device)}.` });
    return { path, after: declared };
  }

  notChecked(path: Path, reason: string, remedy: string, code: ProblemCode = 'not-checked'): void {
    this.findings.push({ kind: 'not-checked', path, reason });
    this.warn(code, path, `Not checked. ${reason}`, remedy);
  }
}
