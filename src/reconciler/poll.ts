import { setTimeout as sleep } from 'node:timers/promises';

const SHORTEST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 5000;
/** The pause grows with the wait, so that an effect is seen within this share of the time that it took. */
const PAUSE_SHARE = 0.02;

/** Tries until there is a result or the time is up. `onWait` is called before each pause. */
export async function poll<T>(
  seconds: number,
  attempt: () => Promise<T | undefined>,
  onWait?: () => void,
): Promise<T | undefined> {
  const start = performance.now();
  for (;;) {
    const before = performance.now();
    const result = await attempt();
    const now = performance.now();
    const left = seconds * 1000 - (now - start);
    if (result !== undefined || left <= 0) return result;
    onWait?.();
    // A slow device rests for as long as it took to answer.
    await sleep(
      Math.min(left, LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, now - before, (now - start) * PAUSE_SHARE)),
    );
  }
}
