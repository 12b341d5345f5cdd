import { Clock } from '../clock';
import type { Machine } from '../machine/state';
import { compare, type LunHistory } from './compare';
import type { Cause, Harm } from './harm';
import { type Scene, see } from './scene';

export const THE_TEST: Cause = { outside: true };

/** Looks at one machine before and after whatever may change it, and notes what was harmed in between. */
class Judge {
  readonly harms: Harm[] = [];
  private scene: Scene;
  private readonly luns: LunHistory = new WeakMap();
  private readonly underWay: Cause[] = [];

  constructor(private readonly machine: Machine) {
    this.scene = see(machine);
  }

  /** What began last and has not ended. When nothing is under way, only a test can change a machine. */
  get cause(): Cause {
    return this.underWay.at(-1) ?? THE_TEST;
  }

  review(cause = this.cause): void {
    const before = this.scene;
    this.scene = see(this.machine, before);
    for (const damage of compare(this.machine, before, this.scene, this.luns)) {
      this.harms.push({ ...damage, ...cause, at: performance.now() });
    }
  }

  /** Returns the function that ends it. */
  begin(cause: Cause): () => void {
    this.review();
    this.underWay.push(cause);
    return () => {
      this.review(cause);
      this.underWay.splice(this.underWay.lastIndexOf(cause), 1);
    };
  }
}

const judges = new WeakMap<Machine, Judge>();

/** Runs something that may change these machines, at once or until the promise that it returns is settled. */
export function judging<T>(machines: Machine[], cause: Cause, action: () => T): T {
  const endings = machines.map((machine) => judges.get(machine)?.begin(cause));
  const end = (): void => {
    for (const ending of endings) ending?.();
  };
  let result: T | undefined;
  try {
    result = action();
    return result;
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}

/** A machine's share of the lab's clock: each timed event is put down to whatever scheduled it. */
class JudgedClock extends Clock {
  constructor(
    private readonly shared: Clock,
    private readonly machine: Machine,
    private readonly judge: Judge,
  ) {
    super();
  }

  override after(ms: number, action: () => void): () => void {
    const { cause } = this.judge;
    return this.shared.after(ms, () => judging([this.machine], cause, action));
  }

  override stop(): void {
    this.shared.stop();
  }
}

/** Starts to judge a machine. Returns the function that gives its harms so far. */
export function appointJudge(machine: Machine): () => Harm[] {
  const judge = new Judge(machine);
  judges.set(machine, judge);
  machine.clock = new JudgedClock(machine.clock, machine, judge);
  return () => {
    judge.review();
    return judge.harms;
  };
}
