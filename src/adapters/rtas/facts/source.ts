import type { FactName, KnownFacts } from '../../../model/platform/facts';
import { type FileProbe, readText } from '../files';
import type { Answers, Probe, Reader } from '../shell';
import { wholeNumber } from '../values';

/** Facts that are read together, and so share an obstacle. The first probe says where they come from. */
export interface FactSource extends Reader<KnownFacts> {
  readonly probes: readonly [Probe, ...Probe[]];
  readonly facts: readonly FactName[];
}

type Fields<Input> = { readonly [Name in FactName]?: (input: Input) => KnownFacts[Name] };

/** `read` gives undefined where the platform has none of the facts. Each field then picks its fact. */
export function source<Input>(
  probes: FactSource['probes'],
  read: (answers: Answers) => Input | undefined,
  fields: Fields<Input>,
): FactSource {
  return {
    probes,
    facts: Object.keys(fields) as FactName[],
    parse(answers: Answers): KnownFacts {
      const input = read(answers);
      if (input === undefined) return {};
      return Object.fromEntries(Object.entries(fields).map(([name, pick]) => [name, pick(input)]));
    },
  };
}

/** Takes one fact out of what a source read. Undefined where the platform lacks it. */
export type Field<Read, Value> = (read: Read) => Value | undefined;

export type Table = ReadonlyMap<string, string>;

/** Facts from text files, which the fields get by path. */
export const fromFiles = (probe: FileProbe, fields: Fields<Map<string, string>>): FactSource =>
  source([probe], (answers) => readText(answers, probe), fields);

export const numberAt =
  (key: string): Field<Table, number> =>
  (table) =>
    wholeNumber(key, table.get(key));
