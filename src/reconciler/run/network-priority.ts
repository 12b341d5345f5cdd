import { factsOf } from '../../model/actions';
import type { Step } from '../../model/plan';

/** While a network is down, only the steps that bring it back may begin: any other could be slow, or fail. */
export class NetworkPriority {
  private readonly downtimes: readonly { cut: string; back: string; needs: ReadonlySet<string> }[];

  constructor(steps: readonly Step[]) {
    this.downtimes = steps.flatMap((back) => {
      if (!back.restores || factsOf(back).partition) return [];
      const needs = new Set([back.id]);
      for (const { id, after } of steps.toReversed())
        if (needs.has(id)) for (const earlier of after) needs.add(earlier);
      return { cut: back.restores.step, back: back.id, needs };
    });
  }

  /** Undefined while no network is down. */
  current(hasEnded: (id: string) => boolean): { admits: (step: Step) => boolean; lifted?: never } | undefined {
    const down = this.downtimes.filter(({ cut, back }) => hasEnded(cut) && !hasEnded(back));
    return down.length > 0 ? { admits: ({ id }) => down.some(({ needs }) => needs.has(id)) } : undefined;
  }
}
