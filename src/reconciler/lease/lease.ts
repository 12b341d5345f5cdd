import { randomBytes } from 'node:crypto';
import { type Debt, debtWords, keyOf } from '../../model/debts';
import type { HeldLease } from '../../model/devices';
import { DeviceError, isSilence } from '../../model/errors';
import type { Problem } from '../../model/problems';
import { canBeStored, compacted, type Entry, type MachineRecord, type RecordReading } from '../../model/record';
import { claimOf, endedRuns, RENEW_SECONDS } from './holder';
import { type Keeper, type Patience, readingOf } from './keeper';

/** A record that outlasts many runs is written afresh from this size on. */
const COMPACT_BYTES = 64 * 1024;
/** The longest command line that an old VIOS is sure to take. */
const LONGEST_REWRITE = 16_000;

/** A claim can be removed with the record, by a run that is just ending. One that always vanishes is not being kept. */
const MOST_VANISHED = 3;
const LOST = 'This run no longer has the lease on the machine, so it sends nothing more.';

const debtsIn = ({ debts }: MachineRecord): Map<string, Debt> => new Map(debts.map(({ debt }) => [keyOf(debt), debt]));

/** One run's hold on one machine, and the debts that it incurs there. `holder.ts` and `model/record.ts` have the terms. */
export class Lease {
  /** What this run has incurred or taken up, and not paid. It is known here too, since the record may not be writable. */
  readonly debts = new Map<string, Debt>();
  private readonly takenUp = new Set<string>();
  readonly warnings: Problem[] = [];
  /** An `unlocked` run could not write its claim, and goes on without. */
  state: 'none' | 'held' | 'unlocked' | 'lost' = 'none';
  /** Who it had to wait for. */
  waitedFor?: string;
  private run = '';
  private place?: { readonly keeper: Keeper; readonly serial: string };
  private recorded: ReadonlyMap<string, Debt> = new Map();
  /** Paid, and to be written with whatever is written next. */
  private readonly paid = new Set<string>();
  private renewal?: NodeJS.Timeout;
  private isRenewing = false;

  get held(): HeldLease | undefined {
    return this.place && ['held', 'lost'].includes(this.state)
      ? { serial: this.place.serial, run: this.run }
      : undefined;
  }

  runsUnlocked(why: string): void {
    this.state = 'unlocked';
    const message = `This apply runs unlocked: ${why}`;
    const remedy = 'Let no other apply run on this machine meanwhile. If this one is killed, see what it left stopped.';
    this.warnings.push({ code: 'unlocked', path: [], message, remedy });
  }

  private isOurs({ lease }: MachineRecord): boolean {
    return lease?.claim.claims === this.run;
  }

  /** Waits for the lease. It is not taken if the record is damaged, which a plan then reports, or on an abort. */
  async take(keeper: Keeper, serial: string, patience: Patience): Promise<void> {
    this.place = { keeper, serial };
    this.run = randomBytes(8).toString('hex');
    let [record, vanished] = [await keeper.file.read(), 0];
    for (;;) {
      record = await keeper.whenFree(record, patience);
      this.waitedFor = keeper.waitedFor;
      if (record.damage || patience.signal?.aborted) return;
      const dead = record.lease ? [{ ends: record.lease.claim.claims }] : [];
      const written = await keeper.file.append([...dead, claimOf(this.run)]).catch((error: unknown) => {
        endedRuns.add(this.run);
        throw error;
      });
      record = written.record;
      if (this.isOurs(record)) break;
      if (written.refusal !== undefined) {
        this.recorded = debtsIn(record);
        if (record.bytes > 0 && !record.lease && record.debts.length === 0) await keeper.file.replace([]);
        return this.runsUnlocked(`${record.file} cannot be written on the machine (${written.refusal}).`);
      }
      if (!record.lease && ++vanished > MOST_VANISHED) return this.runsUnlocked(`${record.file} cannot be read back.`);
    }
    const lines = compacted(record);
    if (record.bytes > COMPACT_BYTES && lines.join().length < LONGEST_REWRITE)
      await keeper.file.replace(lines, this.run);
    this.state = 'held';
    this.recorded = debtsIn(record);
    this.renewal = setInterval(() => this.renew(), RENEW_SECONDS * 1000).unref();
  }

  /** A device runs one command at a time. If the last renewal still waits for its turn, this one goes beside. */
  private renew(): void {
    if (this.isRenewing) {
      this.place?.keeper.file.appendAside({ renews: this.run }, this.run);
      return;
    }
    this.isRenewing = true;
    // A renewal that fails is noticed by the next change, which checks the lease.
    this.write(() => [])
      .catch(() => {})
      .finally(() => {
        this.isRenewing = false;
      });
  }

  /** Renews the lease with these entries. Throws a `DeviceError` that means "nothing was sent" unless it still holds. */
  async write(entries: (run: string) => Entry[]): Promise<void> {
    const { place, run, state } = this;
    if (state === 'lost') throw new DeviceError('access', LOST);
    if (!place || state !== 'held') return;
    const paid = [...this.paid];
    const own = entries(run);
    const all = [...paid.map((debt) => ({ pays: run, debt })), ...own];
    const append = (): ReturnType<typeof place.keeper.file.append> =>
      place.keeper.file.append(all.length > 0 ? all : [{ renews: run }], run);
    // An entry means the same written twice.
    const { record, refusal } = await append()
      .catch((error: unknown) => (isSilence(error) && error.kind === 'lost-reply' ? append() : Promise.reject(error)))
      .catch((error: unknown) => {
        if (!(error instanceof DeviceError)) throw error;
        throw new DeviceError('unreachable', `The lease could not be checked, so nothing was sent. ${error.message}`);
      });
    if (this.state !== 'held' || this.run !== run) return;
    if (!this.isOurs(record)) {
      this.state = 'lost';
      throw new DeviceError('access', LOST);
    }
    this.recorded = debtsIn(record);
    if (refusal === undefined) for (const key of paid) this.paid.delete(key);
    else if (own.length > 0) this.unrecorded(`${record.file} cannot be written on the machine (${refusal}).`);
  }

  private unrecorded(message: string): void {
    if (this.warnings.some((warning) => warning.message === message)) return;
    this.warnings.push({
      code: 'unlocked',
      path: [],
      message,
      remedy: 'If this apply is killed, see what it left stopped.',
    });
  }

  /** The entry that records a debt. It is this run's from now on, whether or not that gets written. */
  incur(debt: Debt): Entry[] {
    this.debts.set(keyOf(debt), debt);
    this.paid.delete(keyOf(debt));
    this.takenUp.delete(keyOf(debt));
    const entry = { owes: this.run, debt };
    if (canBeStored(entry)) return [entry];
    this.unrecorded(`The debt "${keyOf(debt)}" has a value that the record cannot hold.`);
    return [];
  }

  /** A debt as the record had it when this run last read it. */
  onRecord(key: string): Debt | undefined {
    return this.recorded.get(key);
  }

  /** Makes an earlier run's debt this one's. */
  takeUp(debt: Debt): void {
    this.debts.set(keyOf(debt), debt);
    this.takenUp.add(keyOf(debt));
  }

  wordsOf(debt: Debt): string {
    return debtWords({ debt }, this.takenUp.has(keyOf(debt)) ? undefined : 'This apply');
  }

  /** True if the record has the debt, and so must be told. */
  pay(key: string): boolean {
    const isKnown = this.debts.delete(key) || this.recorded.has(key);
    if (isKnown || this.state === 'unlocked') this.paid.add(key);
    return isKnown;
  }

  /** The record as this run's own plans see it: what the run knows stands, whether or not it could be written. */
  reading(record: MachineRecord): RecordReading {
    if (this.state === 'held' && !this.isOurs(record)) this.state = 'lost';
    const reading = readingOf(record);
    const debts = new Map(reading.debts.map((recorded) => [keyOf(recorded.debt), recorded]));
    for (const key of this.paid) debts.delete(key);
    for (const [key, debt] of this.debts) debts.set(key, { ...debts.get(key), debt });
    return { ...reading, debts: [...debts.values()] };
  }

  /** Gives the lease up, and removes a record that has nothing left to say. `mayBeBusy` keeps what it announced. */
  async release(mayBeBusy = false): Promise<void> {
    const { place, run, state } = this;
    clearInterval(this.renewal);
    if (state !== 'lost') this.state = 'none';
    endedRuns.add(run);
    if (!place || state !== 'held') return;
    const paid = [...this.paid].map((debt) => ({ pays: run, debt }));
    const isOwed = this.debts.size > 0 || [...this.recorded.keys()].some((key) => !this.paid.has(key));
    try {
      if (mayBeBusy || isOwed)
        await place.keeper.file.append([...paid, mayBeBusy ? { leaves: run } : { ends: run }], run);
      else await place.keeper.file.replace([], run);
    } catch (error) {
      // The machine does not answer. Its claim lapses, and what was paid will be seen to be.
      if (!(error instanceof DeviceError)) throw error;
    }
  }

  /** Takes the lease again after `release`, if it is free at once. */
  async resume(): Promise<void> {
    if (!this.place || this.state !== 'none') return;
    await this.take(this.place.keeper, this.place.serial, { seconds: 0, tell: () => {} });
    await this.write(() => [...this.debts.values()].flatMap((debt) => this.incur(debt)));
  }

  lostProblem(): Problem {
    const owed = [...this.debts.values()].map((debt) => ` ${this.wordsOf(debt)}`);
    const remedy = 'Another apply has taken over, or "lparform unlock" was run. Plan again.';
    return { code: 'lease-lost', path: [], message: `${LOST}${owed.join('')}`, remedy };
  }
}
