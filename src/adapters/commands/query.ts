import { DeviceError } from '../../model/errors';
import type { Hypervisor, MachineTopic } from '../../model/machine';
import type { MachineGap } from '../../model/machine-gaps';
import type { Vios } from '../../model/vios';
import type { BatchResult } from '../ssh/batch';
import { notUnderstood } from '../ssh/errors';
import { refusal } from './failures';
import type { Runner } from './runner';

type Gap = Omit<MachineGap, 'topic'>;
/** What a part of an answer is about, should it not be understood. */
export type About = Omit<Gap, 'message'>;

/** For a line that may stand for any object whose name is in it. */
export const anyNamedIn = (line: string): About => ({ leftOut: true, names: line.match(/[\w.-]+/g) ?? [] });

/** Undefined when what `parse` reads is refused or not understood. `onError` is then told why. */
export function attempt<T>(parse: () => T, onError: (error: DeviceError) => void = () => {}): T | undefined {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof DeviceError && (error.kind === 'not-understood' || error.kind === 'rejected'))) throw error;
    onError(error);
    return undefined;
  }
}

/** What one reading command printed. */
export class Answer {
  readonly output: string;
  readonly status: number;

  constructor(
    private readonly address: string,
    private readonly command: string,
    result: BatchResult,
    /** Without it, nothing is tolerated. */
    private readonly onGap?: (gap: Gap) => void,
  ) {
    this.output = result.output.replace(/\r+\n/g, '\n');
    this.status = result.status;
  }

  /** The lines that are not blank. Throws if the command failed or its last line is cut short. */
  lines(): string[] {
    if (this.status !== 0) throw refusal(this.address, this.command, this.output);
    const lines = this.output.split('\n');
    if (lines.at(-1)?.trim()) this.fail();
    return lines.filter((line) => line.trim() !== '');
  }

  /** The groups of a pattern that the line must match. A group that took no part is empty. */
  match(pattern: RegExp, line: string | undefined): string[] {
    const match = pattern.exec(line?.trim() ?? '') ?? this.fail(line);
    return match.slice(1).map((group) => group ?? '');
  }

  /** Parses a part that the rest can do without. If it is not understood, that is noted as a gap. */
  tolerate<T>(about: () => About, parse: () => T): T | undefined {
    const { onGap } = this;
    return onGap ? attempt(parse, ({ message }) => onGap({ ...about(), message })) : parse();
  }

  /** Parses each of the items that is understood. */
  each<Item, T>(items: readonly Item[], parse: (item: Item) => T, about: (item: Item) => About): T[] {
    return items.flatMap(
      (item) =>
        this.tolerate(
          () => about(item),
          () => [parse(item)],
        ) ?? [],
    );
  }

  /** The groups of each row that is understood, of a table that must begin with its heading. */
  table(heading: RegExp, row: RegExp, lines = this.lines(), about = anyNamedIn): string[][] {
    this.match(heading, lines[0]);
    return this.each(lines.slice(1), (line) => this.match(row, line), about);
  }

  fail(quoted = this.output): never {
    throw notUnderstood(this.address, this.command, quoted);
  }
}

export type Answers = (command: string) => Answer;

/** Commands to send together, and what their answers mean: a value, or the query for its details. */
export class Query<T> {
  constructor(
    readonly commands: readonly string[],
    readonly parse: (answers: Answers) => T | Query<T>,
  ) {}
}

export type Topics<T extends MachineTopic> = { readonly [K in T]: Query<(Hypervisor & Vios)[K]> };

export function single<T>(command: string, parse: (answer: Answer) => T | Query<T>): Query<T> {
  return new Query([command], (answers) => parse(answers(command)));
}

const isQuery = <T>(state: T | Query<T>): state is Query<T> => state instanceof Query;

function advance<A, B, T>(a: A | Query<A>, b: B | Query<B>, combine: (a: A, b: B) => T): T | Query<T> {
  if (!isQuery(a) && !isQuery(b)) return combine(a, b);
  const commands = [...(isQuery(a) ? a.commands : []), ...(isQuery(b) ? b.commands : [])];
  return new Query(commands, (answers) =>
    advance(isQuery(a) ? a.parse(answers) : a, isQuery(b) ? b.parse(answers) : b, combine),
  );
}

/** Two queries as one, in the round trips that the longer needs. */
export function joined<A, B, T>(a: Query<A>, b: Query<B>, combine: (a: A, b: B) => T): Query<T> {
  return new Query([...a.commands, ...b.commands], (answers) => advance(a.parse(answers), b.parse(answers), combine));
}

async function send(runner: Runner, commands: readonly string[]): Promise<(onGap?: (gap: Gap) => void) => Answers> {
  const results = new Map((await runner.read(commands)).map((result, index) => [commands[index], result]));
  return (onGap) => (command) => {
    const result = results.get(command);
    if (!result) throw new Error(`A query reads the answer to "${command}", which it did not ask for.`);
    return new Answer(runner.address, runner.shown(command), result, onGap);
  };
}

/**
 * One round trip for all the queries and one for all their details. A command that several need is sent once.
 * Without `onGap`, which gets the index of the query, every line must be understood.
 */
export async function runQueries<T>(
  runner: Runner,
  queries: readonly Query<T>[],
  onGap?: (index: number, gap: Gap) => void,
): Promise<T[]> {
  let states: (T | Query<T>)[] = [...queries];
  while (states.some(isQuery)) {
    const commands = new Set(states.filter(isQuery).flatMap((query) => query.commands));
    const answers = await send(runner, [...commands]);
    states = states.map((state, index) =>
      isQuery(state) ? state.parse(answers(onGap && ((gap) => onGap(index, gap)))) : state,
    );
  }
  return states as T[];
}
