import { setTimeout as sleep } from 'node:timers/promises';
import { factsOf } from '../../model/actions';
import type { Step } from '../../model/plan';

// Keeps a restarting partition's downtime short.
//
// A device runs one command at a time. While a partition shuts down we only wait, and other steps could use the device.
// But if one of them is in hand when the partition has stopped, its start is late. So a shutdown holds the other steps
// back, and only urgent ones may begin: the starts that end a restart, and all that those wait for. A hold is lifted
// when the shutdown ends, or proves so slow that one more step makes no difference.

/**
 * A step in hand delays a partition that has just stopped by about twice what asking it to stop took, since both look
 * before they send and read back. After 8 times that, and with its start still to come, the delay is a small part of
 * its downtime. A longer hold leaves the device idle.
 */
const PATIENCE = 8;

export class RestartPriority {
  /** By id. */
  private readonly urgent = new Set<string>();
  /** Until when each shutdown under way keeps other steps back. */
  private readonly holds = new Map<Step, number>();

  constructor(steps: readonly Step[]) {
    for (const { id, action, restores, after } of steps.toReversed()) {
      if (!this.urgent.has(id) && !(factsOf({ action }).partition === 'starts' && restores)) continue;
      for (const needed of [id, ...after]) this.urgent.add(needed);
    }
  }

  /** The step was begun at `since`, and now only waits. */
  waiting(step: Step, since: number): void {
    if (factsOf(step).partition !== 'stops' || !this.urgent.has(step.id) || this.holds.has(step)) return;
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
