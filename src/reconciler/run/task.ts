import { ACTIONS, type Action, type ActionFacts } from '../../model/actions';
import type { HeldLease, Progress } from '../../model/devices';
import type { Timeouts } from '../../model/spec/connection';
import type { Effect } from '../effects/effect';

/** What a reading says of an operation. */
export interface Verdict {
  /** Undefined where nothing shows the effect. */
  readonly done?: boolean;
  readonly underway?: boolean;
  readonly hopeless?: string;
  /** Why the effect is not there yet, should time run out. */
  readonly lateBecause?: string;
  readonly refusal?: string;
  /** The step's object is not the one that the plan saw. */
  readonly stranger?: string;
}

/** One step's work, bound to its device. */
export interface Task extends Pick<ActionFacts, 'takes' | 'once' | 'showsEarly'> {
  readonly advice?: string;
  readonly timeouts: Timeouts;
  /** A reading can show the effect. */
  readonly observable: boolean;
  /** The device must be read before the command is sent. */
  readonly looksFirst: boolean;
  /** Seconds for which a device that is still starting may be silent, and whether the step is then merely skipped. */
  readonly arrival?: { readonly seconds: number; readonly optional: boolean };
  /** `first`: the command is yet to be sent, so what guards it is read too. */
  read(first: boolean): Promise<void>;
  /** By the latest reading. `wasAway`: the device refused connections at some time since the command. */
  judge(wasAway: boolean, first: boolean): Verdict;
  send(progress: Progress, lease?: HeldLease): Promise<void>;
}

export function judge<Operation, View>(
  effect: Effect<Operation, View, unknown>,
  operation: Operation,
  view: View,
  restarted: boolean,
): Verdict {
  return {
    done: effect.done?.(operation, view, restarted),
    underway: effect.underway?.(operation, view),
    hopeless: effect.hopeless?.(operation, view, restarted),
    lateBecause: effect.lateBecause?.(operation, view),
    refusal: effect.refusal?.(operation, view),
  };
}

type Traits = Omit<Task, 'timeouts' | 'read' | 'judge' | 'send'>;

export function traits(action: Action, effect: Effect<never, never, unknown>): Traits {
  const { takes, once, showsEarly } = ACTIONS[action];
  const { advice, done, refusal } = effect;
  return {
    takes: effect.takes ?? takes,
    once,
    showsEarly,
    advice,
    observable: done !== undefined,
    looksFirst: refusal !== undefined,
  };
}
