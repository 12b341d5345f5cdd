import type { Progress } from '../../model/devices';
import type { HypervisorOperation, OperationOf, ViosChange } from '../../model/operations';
import { shellLine } from '../ssh/quote';
import type { Lookup } from './lookup';
import { type Query, runQueries } from './query';
import type { ChangeOptions, Runner } from './runner';

/** One part of an operation. Describing and executing share it, so a plan shows what is sent. */
export interface DeviceCall {
  readonly commands: readonly string[];
  readonly unverified?: boolean;
  /** Files on the device that it reads, and that no step makes. */
  readonly needs?: readonly string[];
  /** Throws a `UserError` unless the local files that it reads will do. */
  checkLocal?(): void;
  run(runner: Runner, progress: Progress): Promise<void>;
}

type Operation = HypervisorOperation | ViosChange;
type Action = Operation['action'];

/** The calls of every operation whose action is one of `Which`, or begins with one. */
export type Actions<Which extends string, But extends Action = never> = {
  readonly [A in Exclude<Extract<Action, Which | `${Which}.${string}`>, But>]: (
    operation: OperationOf<Operation, A>,
    lookup: Lookup,
  ) => DeviceCall[];
};

/** The words of a command. Those that are `false` are left out. */
type Words = readonly (string | number | false)[];

export const line = (words: Words): string => shellLine(words.filter((word) => word !== false).map(String));

/** A command that changes the machine. */
export function change(words: Words, options: ChangeOptions = {}): DeviceCall {
  const command = line(words);
  return {
    commands: [command],
    unverified: options.unverified,
    async run(runner: Runner): Promise<void> {
      await runner.change(command, options);
    },
  };
}

/** A reading that throws when the operation must not go on. */
export function check(query: Query<void>): DeviceCall {
  return {
    commands: query.commands,
    async run(runner: Runner): Promise<void> {
      await runQueries(runner, [query]);
    },
  };
}
