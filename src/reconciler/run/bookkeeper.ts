import { isDeepStrictEqual } from 'node:util';
import { factsOf } from '../../model/actions';
import { type Debt, factsOfDebt, keyOf } from '../../model/debts';
import { DeviceError } from '../../model/errors';
import type { Plan, Step, Work } from '../../model/plan';
import type { Entry } from '../../model/record';
import type { Lease } from '../lease/lease';
import type { Result } from './perform';

/** The machine may be flashing, updating or about to go down. */
const unsettles = (step: Step): boolean => Boolean(factsOf(step).installs) || factsOf(step).takes === 'restart';

export const UNRECORDED =
  'No disk is filled from an image unless the record on the machine can say so: a copy that was cut short would pass for a whole one.';

const OUT_OF_DATE =
  'Nothing was sent: the record on the machine cannot be written, and as it stands it would have a later apply erase a disk. Make room in the home folder.';

/** Keeps the record in step with a run: what goes into it before each command, and after. */
export class Bookkeeper {
  /** Nothing is started on such a machine, and other runs keep off it for as long as was announced. */
  isUnsettled = false;
  /** Debts of steps whose outcome is unknown. A reading that shows nothing owed may only be too early. */
  readonly inDoubt = new Set<string>();
  private readonly announced = new Set<Step>();
  /** The vital debts that this run has paid. */
  private readonly discharged = new Set<string>();

  constructor(readonly lease: Lease) {}

  /** Before the first step. Should the run fail, its clean-up repays these debts as it does the run's own. */
  async begin({ settled, owed }: Plan): Promise<void> {
    const { lease } = this;
    for (const key of settled) lease.pay(key);
    const entries = owed.flatMap(({ takenUp, isRestated }) => (takenUp && isRestated ? lease.incur(takenUp) : []));
    for (const { takenUp } of owed) if (takenUp) lease.takeUp(takenUp);
    if (entries.length > 0) await lease.write(() => entries);
  }

  /** Just before the command is sent. `longSeconds` is how long a long one may take. */
  async before(step: Step, work: Work, longSeconds: number): Promise<void> {
    const { lease } = this;
    const { incurs, action } = step;
    if (factsOf(step).machine === 'powers-off' && lease.state === 'held') return this.beforePowerOff();
    const owes = incurs && !factsOfDebt(incurs).ifLate && work === step.work ? incurs : undefined;
    const { long } = factsOf(step);
    if (factsOf(step).gives === 'disk') await this.checkDischarged();
    // A manager checks the lease itself, with the command.
    if (work.device === 'manager' && !owes && !long && lease.state !== 'lost') return;
    if (long) this.announced.add(step);
    const entries = owes ? lease.incur(owes) : [];
    await lease.write((run): Entry[] => [
      ...entries,
      ...(long ? [{ announces: run, action, seconds: longSeconds }] : []),
    ]);
    if (owes) this.checkRecorded(owes);
  }

  private checkRecorded(debt: Debt): void {
    const [{ vital, outcome }, stored] = [factsOfDebt(debt), this.lease.onRecord(keyOf(debt))];
    if (vital && !stored) throw new DeviceError('access', UNRECORDED);
    // An earlier stage of it would pass for the truth.
    if (outcome && stored && JSON.stringify(stored) !== JSON.stringify(debt))
      throw new DeviceError('access', OUT_OF_DATE);
  }

  /** A volume is not put to use while the record still says that it may be overwritten. */
  private async checkDischarged(): Promise<void> {
    const isStored = (): boolean => [...this.discharged].some((key) => this.lease.onRecord(key));
    if (isStored()) await this.lease.write(() => []);
    if (isStored()) throw new DeviceError('access', OUT_OF_DATE);
  }

  /** Nothing can be written once the blade is off. What this run stopped is still known here, should it stay on. */
  private async beforePowerOff(): Promise<void> {
    const { lease } = this;
    await lease.write(() => []);
    const stopped = [...lease.debts].filter(([, { kind }]) => kind === 'start');
    for (const [key] of stopped) lease.pay(key);
    await lease.release();
    for (const [, debt] of stopped) lease.incur(debt);
  }

  /** Writes a step's debt again with what is known now: whether the step ran, and the identity of what it made. */
  async amend({ incurs, pays }: Step, result: Result, identify: (debt: Debt) => Promise<Debt>): Promise<void> {
    const { lease } = this;
    const isUnknown = result.status === 'failed' && result.unknown;
    if (!incurs || lease.debts.get(keyOf(incurs)) !== incurs || pays.includes(keyOf(incurs)) || isUnknown) return;
    if (result.status === 'failed' && result.isForestalled) return void lease.pay(keyOf(incurs));
    const ran = result.status === 'done';
    try {
      const staged = factsOfDebt(incurs).outcome?.(incurs, ran) ?? incurs;
      const debt = ran || staged !== incurs ? await identify(staged) : incurs;
      const entries = isDeepStrictEqual(debt, incurs) ? [] : lease.incur(debt);
      if (entries.length > 0) await lease.write(() => entries);
    } catch (error) {
      // It stands as it was first written.
      if (!(error instanceof DeviceError)) throw error;
    }
  }

  async after(step: Step, result: Result): Promise<void> {
    const { lease } = this;
    const { incurs, action } = step;
    const failure = result.status === 'failed' ? result : undefined;
    const isUnsettled = Boolean(failure?.unknown) && unsettles(step);
    this.isUnsettled ||= isUnsettled;
    const entries: Entry[] = [];
    if (incurs && factsOfDebt(incurs).ifLate) entries.push(...(failure?.late ? lease.incur(incurs) : []));
    else if (incurs && failure?.unknown) this.inDoubt.add(keyOf(incurs));

    for (const key of result.status === 'done' ? step.pays : []) {
      const debt = lease.debts.get(key);
      if (debt && factsOfDebt(debt).vital) this.discharged.add(key);
      lease.pay(key);
    }
    if (result.status === 'done' && factsOf(step).machine === 'powers-off') lease.debts.clear();
    // Only long commands pay what no reading shows, so the end of the announcement takes that payment with it.
    const isOver = this.announced.delete(step) && !isUnsettled;
    if (entries.length === 0 && !isOver && !failure?.isForestalled) return;
    try {
      await lease.write((run) => [...entries, ...(isOver ? [{ announces: run, action, seconds: 0 }] : [])]);
    } catch (error) {
      // The step's result stands. If the lease is gone, the next change finds out.
      if (!(error instanceof DeviceError)) throw error;
    }
  }
}
