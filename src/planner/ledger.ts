import type { Path } from '../model/path';
import type { CapacityLine } from '../model/plan';
import { sum } from '../model/units';
import { type Draft, type DraftStep, follow } from './draft';
import { reach } from './order';

interface Entry {
  readonly step: DraftStep;
  readonly amount: number;
  readonly path: Path;
}

export interface Stock {
  readonly resource: string;
  readonly total: number;
  readonly free: number;
  /** Who has the rest, for the arithmetic in a refusal. */
  readonly holders: () => readonly (readonly [name: string, amount: number])[];
  readonly format: (amount: number) => string;
  /** How the plan's capacity table shows it, if at all; amounts are divided by `per`. */
  readonly shown?: { readonly unit: CapacityLine['unit']; readonly per: number };
}

const MOST_NAMED = 12;

function itemize(items: readonly (readonly [string, number])[], format: Stock['format']): string {
  const sorted = items.filter(([, amount]) => amount > 0).sort((a, b) => b[1] - a[1]);
  const rest = sorted.slice(MOST_NAMED);
  const named = sorted.slice(0, MOST_NAMED).map(([name, amount]) => `${name} ${format(amount)}`);
  if (rest.length > 0) named.push(`${rest.length} more with ${format(sum(rest.map(([, amount]) => amount)))}`);
  return named.join(', ') || 'nothing';
}

/** One resource that steps take and give back, in whole amounts. It orders release before acquire. */
export class Ledger {
  private readonly takes: Entry[] = [];
  private readonly gives: Entry[] = [];

  constructor(private readonly stock: Stock) {}

  /** A positive amount is taken by the step; a negative one is free once the step is done. */
  record(step: DraftStep, amount: number, path: Path = step.path): void {
    if (amount !== 0) (amount > 0 ? this.takes : this.gives).push({ step, amount: Math.abs(amount), path });
  }

  settle(draft: Draft): void {
    const { resource, total, free, shown } = this.stock;
    const [taken, given] = [this.takes, this.gives].map((entries) => sum(entries.map(({ amount }) => amount)));
    const freeAfter = free + (given ?? 0) - (taken ?? 0);
    if (shown) {
      const { unit, per } = shown;
      draft.capacity.push({ resource, unit, total: total / per, freeBefore: free / per, freeAfter: freeAfter / per });
    }
    if (freeAfter >= 0) this.orderSteps();
    else if (this.takes.length > 0) this.refuse(draft, taken ?? 0, given ?? 0);
  }

  /** Each taker draws on what is free, then on particular releases, and waits for those alone. */
  private orderSteps(): void {
    const inRestart = ({ step }: Entry): number => Number(step.downtime !== undefined);
    // A release may itself wait for a taker. Such takers draw first and such releases are drawn last, to make no circle.
    const takers = new Set(this.takes.map(({ step }) => step));
    const awaitedTakers = new Set<DraftStep>();
    const waiting = new Map<DraftStep, number>();
    for (const { step } of this.gives) {
      const found = [...reach(step, ({ after }) => after)].filter((earlier) => takers.has(earlier));
      for (const taker of found) awaitedTakers.add(taker);
      waiting.set(step, found.length > 0 ? 2 : Number(step.after.size > 0));
    }
    const awaited = ({ step }: Entry): number => Number(awaitedTakers.has(step));
    const waits = ({ step }: Entry): number => waiting.get(step) ?? 0;
    const sources = [
      { step: undefined as DraftStep | undefined, left: Math.max(0, this.stock.free) },
      ...this.gives.toSorted((a, b) => waits(a) - waits(b)).map(({ step, amount }) => ({ step, left: amount })),
    ].reverse();
    const draw = (amount: number): (DraftStep | undefined)[] => {
      const used = [];
      for (let need = amount, source = sources.at(-1); need > 0 && source; source = sources.at(-1)) {
        const share = Math.min(need, source.left);
        need -= share;
        source.left -= share;
        used.push(source.step);
        if (source.left === 0) sources.pop();
      }
      return used;
    };
    const overdraft = draw(-this.stock.free);
    for (const { step, amount } of this.takes.toSorted(
      (a, b) => awaited(b) - awaited(a) || inRestart(b) - inRestart(a),
    )) {
      follow(step, ...overdraft, ...draw(amount));
    }
  }

  private refuse(draft: Draft, taken: number, given: number): void {
    const { resource, total, free, holders, format } = this.stock;
    const largest = this.takes.reduce((a, b) => (b.amount > a.amount ? b : a));
    const takers = itemize(
      this.takes.map(({ step, amount }) => [step.target, amount]),
      format,
    );
    draft.problem(
      'over-capacity',
      largest.path,
      `Not enough room in ${resource}: the plan takes ${format(taken)} (${takers}), but ${format(free)} of ` +
        `${format(total)} is free and the plan releases ${format(given)}. In use: ${itemize(holders(), format)}.`,
      `Ask for ${format(taken - given - free)} less, or release that much.`,
    );
  }
}
