import type { Path } from '../../model/path';
import type { CapacityLine } from '../../model/plan';
import { sum } from '../../model/units';
import { type Draft, type DraftStep, follow } from './draft';
import { reach } from './order';

// Counts one scarce resource through a plan: memory, processing units, a pool's space, or places for partitions.
//
// The stock is what the machine has of it, and how much is free now. A taker is a step that needs some, such as
// creating a partition. A release is a step that frees some, such as shrinking one. Subjects record both, and then the
// ledger is settled:
//   - If the takers need more than is free and released together, the plan gets a problem that shows the arithmetic.
//   - Otherwise each taker is paid from what is free, then from particular releases, and waits for those alone.
// The free amount is negative on a machine that has promised more than it has. That overdraft is paid first.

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

/** Amounts are whole numbers. */
export class Ledger {
  private readonly takes: Entry[] = [];
  private readonly gives: Entry[] = [];

  constructor(private readonly stock: Stock) {}

  /** A positive amount is taken by the step; a negative one is free once the step is done. */
  record(step: DraftStep, amount: number, path: Path = step.path): void {
    if (amount !== 0) (amount > 0 ? this.takes : this.gives).push({ step, amount: Math.abs(amount), path });
  }

  get isUsed(): boolean {
    return this.takes.length + this.gives.length > 0;
  }

  settle(draft: Draft): void {
    const { resource, total, free, shown } = this.stock;
    const taken = sum(this.takes.map(({ amount }) => amount));
    const given = sum(this.gives.map(({ amount }) => amount));
    const freeAfter = free + given - taken;
    if (shown) {
      const { unit, per } = shown;
      draft.capacity.push({ resource, unit, total: total / per, freeBefore: free / per, freeAfter: freeAfter / per });
    }
    if (freeAfter >= 0) this.orderSteps();
    else if (this.takes.length > 0) this.refuse(draft, taken, given);
  }

  /**
   * A release can itself wait for a taker: a partition gives up memory only after a restart that needs a new disk.
   * If that taker were paid from that release, each would wait for the other. So such takers are paid first, and such
   * releases are spent last.
   */
  private inPayingOrder(): { takes: Entry[]; gives: Entry[] } {
    const takers = new Set(this.takes.map(({ step }) => step));
    const awaitedTakers = new Set<DraftStep>();
    const lateness = new Map<DraftStep, number>();
    for (const { step } of this.gives) {
      const awaited = [...reach(step, ({ after }) => after)].filter((earlier) => takers.has(earlier));
      for (const taker of awaited) awaitedTakers.add(taker);
      if (awaited.length > 0) lateness.set(step, 2);
      else if (step.after.size > 0) lateness.set(step, 1);
    }
    // Among the rest, a taker whose partition is down goes first, since it is the one that must not wait.
    const takerRank = ({ step }: Entry): number => (awaitedTakers.has(step) ? 0 : 2) + (step.downtime ? 0 : 1);
    const releaseRank = ({ step }: Entry): number => lateness.get(step) ?? 0;
    return {
      takes: this.takes.toSorted((a, b) => takerRank(a) - takerRank(b)),
      gives: this.gives.toSorted((a, b) => releaseRank(a) - releaseRank(b)),
    };
  }

  private orderSteps(): void {
    const { takes, gives } = this.inPayingOrder();
    const sources = [
      { step: undefined as DraftStep | undefined, left: Math.max(0, this.stock.free) },
      ...gives.map(({ step, amount }) => ({ step, left: amount })),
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
    for (const { step, amount } of takes) follow(step, ...overdraft, ...draw(amount));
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
