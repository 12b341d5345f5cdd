/** How long the devices take, in milliseconds. */
export interface Timings {
  /** From a partition's shutdown command to `Not Activated`. */
  stopMs: number;
  /** From a partition's start command to `Running`. */
  startMs: number;
  /** Until a running partition has taken a new size. */
  resizeMs: number;
  /** From the management module's `OK` until the blade's power has changed. */
  bladePowerMs: number;
  /** How long a blade or a management module is silent while it boots. */
  rebootMs: number;
  /** What writing firmware, or installing a VIOS update, adds. */
  flashMs: number;
  /** From a partition's `Running` until it has RMC. Default: at once. */
  rmcMs?: number;
  /** How long a copy, a mirror's filling or a move takes. One that is cut off is left unfinished. Default: no time. */
  copyMs?: number;
}

export const DEFAULT_TIMINGS: Timings = {
  stopMs: 30,
  startMs: 30,
  resizeMs: 30,
  bladePowerMs: 30,
  rebootMs: 300,
  flashMs: 50,
};

/** The lab's timers, which all end when it closes. */
export class Clock {
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();
  private readonly transitions = new WeakMap<object, () => void>();
  private stopped = false;

  /** Returns a function that cancels the action. */
  after(ms: number, action: () => void): () => void {
    if (this.stopped) return () => {};
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      action();
    }, ms);
    this.timers.add(timer);
    return () => {
      clearTimeout(timer);
      this.timers.delete(timer);
    };
  }

  /** Schedules what `owner` does next, in place of whatever it was about to do. */
  next(owner: object, ms: number, action: () => void): void {
    this.cancel(owner);
    this.transitions.set(owner, this.after(ms, action));
  }

  cancel(owner: object): void {
    this.transitions.get(owner)?.();
  }

  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => this.after(ms, resolve));
  }

  stop(): void {
    this.stopped = true;
    for (const timer of this.timers) clearTimeout(timer);
  }
}
