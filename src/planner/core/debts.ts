import { type Debt, type DebtKind, type DebtOf, keyOf, type RecordedDebt } from '../../model/debts';
import type { Path } from '../../model/path';
import type { Context, PlannedPartition } from './context';
import type { MaybeStep } from './draft';

// What subjects ask about debts (`model/debts.ts`). `objects/debts.ts` decides which are open.
//
// A debt is open until it is seen to be paid, or the declaration overrules it. An open debt is due unless it is deferred,
// and only a due one becomes a step. A deferred one still holds back what it guards.

/** Why a debt is only a warning. */
export interface Deferral {
  readonly why: string;
  readonly remedy: string;
}

export interface OpenDebt<D extends Debt = Debt> extends RecordedDebt<D> {
  readonly path: Path;
  readonly partition?: PlannedPartition;
  readonly deferred?: Deferral;
  /** Of an install: only its boot mode is still owed. */
  readonly hasBegun?: true;
}

/** `settled`: paid, or overruled. `gone`: its object is not there, or another has its name or id. */
export type Standing = 'settled' | 'gone' | Omit<OpenDebt, 'debt'>;

export function openDebts<K extends DebtKind>({ debts }: Context, kind: K): OpenDebt<DebtOf<K> & Debt>[] {
  return debts.filter(({ debt }) => debt.kind === kind) as OpenDebt<DebtOf<K> & Debt>[];
}

export function dueDebts<K extends DebtKind>(context: Context, kind: K): DebtOf<K>[] {
  return openDebts(context, kind).flatMap(({ debt, deferred }) => (deferred ? [] : [debt]));
}

/** The fields by which a debt knows a partition that exists. */
export function debtorOf({ ref, status }: PlannedPartition): Pick<DebtOf<'start'>, 'id' | 'names'> {
  if (!status) throw new Error(`A debt was planned for ${ref.name}, which does not exist.`);
  return { id: status.id, names: [...new Set([status.name, ref.name])] };
}

export function pays(step: MaybeStep, debt: Debt | undefined): void {
  if (debt && !step?.pays.includes(keyOf(debt))) step?.pays.push(keyOf(debt));
}

/** One step takes something away, and another, if the plan has one, gives it back. */
export function lend(debt: Debt, taker: MaybeStep, giver?: MaybeStep): void {
  if (taker) taker.incurs = debt;
  pays(giver, debt);
}
