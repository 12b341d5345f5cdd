import type { Hypervisor, MachineTopic } from '../../model/machine';
import type { Vios } from '../../model/vios';
import type { BatchResult } from '../ssh/batch';
import { notUnderstood } from '../ssh/errors';
import { refusal } from './failures';
import type { Runner } from './runner';

/** What one reading command printed. */
export class Answer {
  readonly output: string;
  readonly status: number;

  constructor(
    private readonly address: string,
    private readonly command: string,
    result: BatchResult,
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

  /** The groups of each row of a table, which must begin with its heading. */
  table(heading: RegExp, row: RegExp, lines = this.lines()): string[][] {
    this.match(heading, lines[0]);
    return lines.slice(1).map((line) => this.match(row, line));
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

async function send(runner: Runner, commands: readonly string[]): Promise<Answers> {
  const results = new Map((await runner.read(commands)).map((result, index) => [commands[index], result]));
  return (command) => {
    const result = results.get(command);
    if (!result) throw new Error(`A query reads the answer to "${command}", which it did not ask for.`);
    return new Answer(runner.address, runner.shown(command), result);
  };
}

/** One round trip for all the queries and one for all their details. A command that several need is sent once. */
export async function runQueries<T>(runner: Runner, queries: readonly Query<T>[]): Promise<T[]> {
  let states: (T | Query<T>)[] = [...queries];
  while (states.some(isQuery)) {
    const commands = new Set(states.filter(isQuery).flatMap((query) => query.commands));
    const answers = await send(runner, [...commands]);
    states = states.map((state) => (isQuery(state) ? state.parse(answers) : state));
  }
  return states as T[];
}
