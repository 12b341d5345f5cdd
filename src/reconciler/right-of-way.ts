import { setTimeout as sleep } from 'node:timers/promises';
import type { Step } from '../model/plan';

/**
 * A step in hand delays a partition that has just stopped by up to 3 times what asking it to stop took. After 20 times
 * that, such a delay is a small part of its downtime.
 */
const PATIENCE = 20;

/** Keeps the device free for partitions that are restarting, until their shutdown proves to be a slow one. */
export class RightOfWay {
  /** The starts that end a restart, and all that they wait for. */
  private readonly urgent = new Set<string>();
  /** Until when each shutdown under way keeps other steps back. */
  private readonly holds = new Map<Step, number>();

  constructor(steps: readonly Step[]) {
    for (const { id, action, restores, after } of steps.toReversed()) {
      if (!this.urgent.has(id) && !(action === 'partition.start' && restores)) continue;
      for (const needed of [id, ...after]) this.urgent.add(needed);
    }
  }

  /** The step was begun at `since`, and now only waits. */
  waiting(step: Step, since: number): void {
    if (step.action !== 'partition.stop' || !this.urgent.has(step.id) || this.holds.has(step)) return;
    const now = performance.now();
    this.holds.set(step, now + PATIENCE * (now - since));
  }

  ended(step: Step): void {
    this.holds.delete(step);
  }

  /** Which steps may begin now and, if that is not all, when to ask again. */
  current(): { admits: (step: Step) => boolean; lifted?: () => Promise<void> } {
    const left = Math.max(0, ...this.holds.values()) - performance.now();
    if (left <= 0) return { admits: () => true };
    return { admits: ({ id }) => this.urgent.has(id), lifted: () => sleep(left, undefined, { ref: false }) };
  }
}
