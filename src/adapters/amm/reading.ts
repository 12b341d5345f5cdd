import type { Session } from '../ssh/session';
import { parseList, type Target } from './answers';
import { query } from './cli';
import { command, SYSTEM } from './command';

export interface Contents {
  readonly targets: readonly Target[];
  /** The primary management module's bay, which may be 2. */
  readonly primary: number;
}

/** One call to read. It lists the chassis at most once, and keeps nothing: modules fail over unasked. */
export interface Reading {
  readonly session: Session;
  contents(): Promise<Contents>;
}

export type Readers<State, Subject = void> = {
  readonly [Topic in keyof State]: (reading: Reading, subject: Subject) => Promise<State[Topic]>;
};

const LIST = command(SYSTEM, 'list', '-l', '2');

function parseContents(answer: string): Contents | undefined {
  const targets = parseList(answer);
  const [primary, ...others] = targets?.filter(({ kind, label }) => kind === 'mm' && /^primary\b/.test(label)) ?? [];
  return targets && primary && others.length === 0 ? { targets, primary: primary.bay } : undefined;
}

export function startReading(session: Session): Reading {
  let contents: Promise<Contents> | undefined;
  return {
    session,
    contents: () => {
      contents ??= query(session, LIST, parseContents);
      return contents;
    },
  };
}

export async function targetsOf(reading: Reading, kind: string): Promise<Target[]> {
  const { targets } = await reading.contents();
  return targets.filter((target) => target.kind === kind).sort((a, b) => a.bay - b.bay);
}

export async function readTopics<State, Subject, Topic extends keyof State>(
  session: Session,
  readers: Readers<State, Subject>,
  subject: Subject,
  topics: readonly Topic[],
): Promise<Pick<State, Topic>> {
  const reading = startReading(session);
  const state = {} as Pick<State, Topic>;
  for (const topic of new Set(topics)) state[topic] = await readers[topic](reading, subject);
  return state;
}
