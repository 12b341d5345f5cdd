import type { Remarks } from '../../model/enclosure';
import type { DeviceError } from '../../model/errors';
import { excerpt, notUnderstood } from '../ssh/errors';
import type { Session } from '../ssh/session';
import { isPrimary, type List, parseList, type Target } from './answers';
import { query } from './cli';
import { command, lineOf, SYSTEM } from './command';

const LIST = command(SYSTEM, 'list', '-l', '2');
const LONGEST_LINE = 200;

/** Every chassis has a primary module, so a listing with no line that could be its own was cut short. */
function parseContents(answer: string): List | undefined {
  const list = parseList(answer);
  return list && (list.targets.some(isPrimary) || list.oddLines.length > 0) ? list : undefined;
}

/** One call to read. It lists the chassis at most once, and keeps nothing: modules fail over unasked. */
export class Reading {
  private list?: List;

  constructor(readonly session: Session) {}

  /** Of the listing, once it has been asked for. */
  get oddLines(): string[] {
    return (this.list?.oddLines ?? []).map((line) => excerpt(this.session.scrub(line), LONGEST_LINE));
  }

  /** For what is not listed, but may be what an odd line says. */
  doubt(): DeviceError {
    return notUnderstood(this.session.address, lineOf(LIST), this.oddLines.join('\n'));
  }

  async targets(kind: string): Promise<Target[]> {
    this.list ??= await query(this.session, LIST, parseContents);
    return this.list.targets.filter((target) => target.kind === kind).sort((a, b) => a.bay - b.bay);
  }

  /** The primary management module's bay, which may be 2. */
  async primary(): Promise<number> {
    const primary = (await this.targets('mm')).find(isPrimary);
    if (!primary) throw this.doubt();
    return primary.bay;
  }
}

type Topics<State> = Omit<State, keyof Remarks>;

export type Readers<State, Subject = void> = {
  readonly [Topic in keyof Topics<State>]: (reading: Reading, subject: Subject) => Promise<State[Topic]>;
};

export async function readTopics<State, Subject, Topic extends keyof Topics<State>>(
  session: Session,
  readers: Readers<State, Subject>,
  subject: Subject,
  topics: readonly Topic[],
): Promise<Pick<State, Topic> & Remarks> {
  const reading = new Reading(session);
  const state = {} as Pick<State, Topic>;
  for (const topic of new Set(topics)) state[topic] = await readers[topic](reading, subject);
  const { oddLines } = reading;
  return { ...state, ...(oddLines.length > 0 && { oddLines }) };
}
