import type { Progress } from '../../model/devices';
import { DeviceError, isSilence, messageOf, NameTaken } from '../../model/errors';
import { type Pause, poll } from './poll';
import type { Task, Verdict } from './task';

// Carries out one step: sends its command, and finds out what became of it.
//
// The effect is what the step should change on the device. A look is one reading of the device, judged against the
// effect; to watch is to look until something is seen or time is up. Silence is a device that does not answer, which
// says nothing of its state. A reply is lost when the connection fails after a command was sent, so it may have run.
// A command is taken when its effect is there or under way.
//
// The reading decides, never the exit code: a device can answer OK and do nothing, or report an error and do it all.
// A command is sent a second time only when its reply was lost, a look shows no effect, and twice can do no harm.

/** For how long an effect that should show at once is looked for. */
const GRACE_SECONDS = 5;

export type Result =
  /** `needless`: it was so already, and nothing was sent. */
  | { readonly status: 'done'; readonly needless?: boolean }
  | { readonly status: 'skipped'; readonly error: string }
  /** `unknown`: the device may yet carry the command out, or may have without our seeing it. */
  | {
      readonly status: 'failed';
      readonly error: string;
      readonly unknown?: boolean;
      readonly late?: boolean;
      /** Somebody else has made an object of the name that the step was to make. */
      readonly isForestalled?: true;
    };

export interface Hooks {
  readonly progress: Progress;
  /** The step has nothing to do but wait, so another may begin. */
  readonly waiting: Pause;
}

const DONE: Result = { status: 'done' };

class Attempt {
  private sent = false;
  private wasAway = false;
  private silence: DeviceError | undefined;
  private latest: Verdict | undefined;
  private readonly grace: number;

  constructor(
    private readonly task: Task,
    private readonly hooks: Hooks,
  ) {
    this.grace = Math.min(GRACE_SECONDS, task.timeouts.command_seconds);
  }

  /** Undefined when the device did not answer. One that is restarting may also answer nonsense for a while. */
  private async look(first: boolean): Promise<Verdict | undefined> {
    try {
      await this.task.read(first);
      this.silence = undefined;
      this.latest = this.task.judge(this.wasAway, first);
      return this.latest;
    } catch (error) {
      const starting = this.task.takes === 'restart' && error instanceof DeviceError && error.kind !== 'access';
      if (!isSilence(error) && !starting) throw error;
      this.silence = error as DeviceError;
      this.wasAway ||= this.sent && this.silence.kind === 'unreachable';
      return undefined;
    }
  }

  private watch(
    seconds: number,
    enough: (verdict: Verdict) => unknown,
    overlap = false,
    first = false,
  ): Promise<Verdict | undefined> {
    const attempt = async (): Promise<Verdict | undefined> => {
      const verdict = await this.look(first);
      return verdict && enough(verdict) ? verdict : undefined;
    };
    return poll(seconds, attempt, overlap ? this.hooks.waiting : undefined);
  }

  /** Whether a command whose answer was lost, or was an error, has been taken all the same. Undefined if unknown. */
  private async wasTaken(seconds: number): Promise<boolean | undefined> {
    const first = await this.watch(this.task.timeouts.command_seconds, () => true);
    if (first?.done === undefined) return undefined;
    const taken = ({ done, underway }: Verdict): boolean => Boolean(done || underway);
    if (taken(first) || (seconds > 0 && (await this.watch(seconds, taken)))) return true;
    return this.silence ? undefined : false;
  }

  private async awaitEffect(): Promise<Result> {
    const { takes, timeouts } = this.task;
    const settled = ({ done, hopeless }: Verdict): unknown => done !== false || hopeless;
    const seconds = takes ? timeouts[`${takes}_seconds`] : this.grace;
    let verdict = await this.watch(seconds, settled, takes === 'change');
    // The command may have cut the connection, as moving the management address does.
    if (!verdict && !takes && this.silence) verdict = await this.watch(timeouts.command_seconds, settled);

    if (verdict) return verdict.done === false ? { status: 'failed', error: verdict.hopeless ?? '' } : DONE;
    if (this.silence) {
      return {
        status: 'failed',
        unknown: true,
        error: `The command was sent, but its outcome is unknown. ${this.silence.message}`,
      };
    }
    const late = `The device took the command, but after ${seconds} s it has not had its effect.`;
    const error = [late, this.latest?.lateBecause].filter(Boolean).join(' ');
    return { status: 'failed', error, unknown: takes !== undefined, late: true };
  }

  private async send(mayRepeat: boolean): Promise<Result> {
    const { task, hooks } = this;
    const isFirst = !this.sent;
    this.sent = true;
    try {
      await task.send(hooks.progress);
    } catch (error) {
      if (!(error instanceof DeviceError)) throw error;
      if (error.kind === 'unreachable' || error.kind === 'access') return { status: 'failed', error: error.message };
      if (error instanceof NameTaken && isFirst) return { status: 'failed', error: error.message, isForestalled: true };
      const lost = error.kind === 'lost-reply';
      if (lost && task.takes === 'restart') return this.awaitEffect();
      const taken = task.observable && !task.showsEarly ? await this.wasTaken(lost ? this.grace : 0) : undefined;
      if (taken) {
        hooks.progress(`It took effect, although: ${error.message}`);
        return this.awaitEffect();
      }
      if (!lost) return { status: 'failed', error: error.message, unknown: this.silence !== undefined };
      if (mayRepeat && !this.silence) {
        hooks.progress('The reply was lost and nothing shows the effect, so the command is sent again.');
        return (task.looksFirst ? await this.lookFirst() : undefined) ?? this.send(false);
      }
      return {
        status: 'failed',
        unknown: true,
        error: `${error.message} The outcome is unknown, so the command is not repeated.`,
      };
    }
    return task.observable ? this.awaitEffect() : DONE;
  }

  /** Gives the step's result, unless the command is to be sent. */
  private async lookFirst(): Promise<Result | undefined> {
    const { arrival, timeouts, showsEarly } = this.task;
    const verdict = await this.watch(
      arrival?.seconds ?? timeouts.connect_seconds,
      () => true,
      arrival !== undefined,
      true,
    );
    if (verdict?.done && !verdict.stranger && !showsEarly) return { status: 'done', needless: !this.sent };
    const error = verdict ? (verdict.stranger ?? verdict.refusal) : `Nothing was sent. ${this.silence?.message}`;
    if (error !== undefined) return { status: arrival?.optional ? 'skipped' : 'failed', error };
    return verdict?.underway ? this.awaitEffect() : undefined;
  }

  async run(lookFirst: boolean): Promise<Result> {
    return (lookFirst ? await this.lookFirst() : undefined) ?? this.send(!this.task.once);
  }
}

/** Never throws: whatever goes wrong, the caller must get to its clean-up. */
export async function perform(task: Task, hooks: Hooks, lookFirst = false): Promise<Result> {
  const result = await new Attempt(task, hooks).run(lookFirst || task.looksFirst).catch((error: unknown): Result => {
    const skipped = task.arrival?.optional && error instanceof DeviceError && error.kind === 'access';
    return skipped
      ? { status: 'skipped', error: error.message }
      : { status: 'failed', unknown: true, error: messageOf(error) };
  });
  return result.status === 'failed' && task.advice ? { ...result, error: `${result.error} ${task.advice}` } : result;
}
