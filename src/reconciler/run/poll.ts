import { setTimeout as sleep } from 'node:timers/promises';

const SHORTEST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 5000;
/** The pause grows with the wait, so that an effect is seen within this share of the time that it took. */
const PAUSE_SHARE = 0.02;
/** A device that is slow, or busy with other steps, is left alone for this many times as long as it took to answer. */
const REST = 2;

export type Pause = (ms: number) => Promise<void>;

/** A pause that ends for all when it ends for one, so that steps which wait side by side share each reading. */
export function sharedPause(): Pause {
  const sleepers = new Map<NodeJS.Timeout, () => void>();
  const wakeAll = (): void => {
    for (const [timer, wake] of sleepers) {
      clearTimeout(timer);
      wake();
    }
    sleepers.clear();
  };
  return (ms) => new Promise((wake) => sleepers.set(setTimeout(wakeAll, ms), wake));
}

/** Tries until there is a result or the time is up. */
export async function poll<T>(
  seconds: number,
  attempt: () => Promise<T | undefined>,
  pause: Pause = sleep,
): Promise<T | undefined> {
  const start = performance.now();
  for (;;) {
    const before = performance.now();
    const result = await attempt();
    const now = performance.now();
    const left = seconds * 1000 - (now - start);
    if (result !== undefined || left <= 0) return result;
    await pause(
      Math.min(left, LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, (now - before) * REST, (now - start) * PAUSE_SHARE)),
    );
  }
}
