import { setTimeout as sleep } from 'node:timers/promises';
import type { Connector, RecordFile } from '../../model/devices';
import { DeviceError, UserError } from '../../model/errors';
import type { Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { type MachineRecord, type RecordReading, secondsBetween } from '../../model/record';
import { type ConnectionSpec, timeoutsOf } from '../../model/spec/connection';
import { managerOf } from '../../model/spec/system';
import { HolderWatch, holderWords, type Sighting } from './holder';

const SHORTEST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;

/** The lease was not free in time. */
export class Locked extends UserError {
  readonly problem: Problem;

  constructor(holder: string, seconds: number) {
    super(`The lease on the machine is held by ${holder}. It was not free within ${seconds} s.`);
    const remedy =
      'Apply again later, or wait longer with timeouts.lease_seconds or --wait. If that run is dead and no command of its is still running, "lparform unlock SOURCE SYSTEM" ends its lease.';
    this.problem = { code: 'locked', path: [], message: this.message, remedy };
  }
}

export interface Patience {
  /** Default: the connection's `lease_seconds`. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
  readonly tell: (message: string) => void;
}

/** The connection to the system that keeps a target's record: its manager, or a blade's one operating system. */
export function keeperConnection(target: Target): ConnectionSpec | undefined {
  return target.kind === 'system' ? (managerOf(target.declared)?.connection ?? target.declared.guest?.ssh) : undefined;
}

/** One machine's record, as someone who does not hold its lease sees it. */
export class Keeper {
  waitedFor?: string;
  private readonly watch = new HolderWatch();
  private waitingSince?: number;
  private toldOf?: string;

  private constructor(
    readonly file: RecordFile,
    private readonly connection: ConnectionSpec,
    private readonly readUptime: () => Promise<number | undefined>,
  ) {}

  static of(connector: Connector, target: Target, serial: string | undefined): Keeper | undefined {
    const connection = keeperConnection(target);
    if (target.kind !== 'system' || !connection || serial === undefined) return undefined;
    const spec = managerOf(target.declared);
    if (!spec) return new Keeper(connector.guest(connection).record(serial), connection, async () => undefined);
    const manager = connector.manager(spec);
    return new Keeper(manager.record(serial), connection, async () => {
      const { partitions = [] } = await manager.read(['partitions']);
      return partitions.find(({ environment }) => environment === 'vios')?.uptimeSeconds;
    });
  }

  private async see(record: MachineRecord): Promise<Sighting> {
    return this.watch.see(record, record.lease?.announced ? await this.readUptime() : undefined);
  }

  private async next(since: number): Promise<MachineRecord> {
    await sleep(Math.min(LONGEST_PAUSE_MS, SHORTEST_PAUSE_MS + (performance.now() - since) / 10));
    return this.file.read();
  }

  /** Debts are work in progress only if their run lives. So where there are any, this watches until that is known. */
  async reading(first: MachineRecord): Promise<RecordReading> {
    const since = performance.now();
    let [record, sighting] = [first, await this.see(first)];
    while (sighting.life === 'unsure' && record.debts.length > 0) {
      record = await this.next(since);
      sighting = await this.see(record);
    }
    const { lease, now } = record;
    const holder = lease && sighting.isHonoured && { words: holderWords(lease, now), alive: sighting.life !== 'dead' };
    return { ...readingOf(record), ...(holder && { holder }) };
  }

  /** Gives the record once it has no lease to honour, or the wait was aborted. All calls share one time limit. */
  async whenFree(first: MachineRecord, { seconds, signal, tell }: Patience): Promise<MachineRecord> {
    const limit = seconds ?? timeoutsOf(this.connection).lease_seconds;
    let record = first;
    let isHonoured = (await this.see(record)).isHonoured;
    while (record.lease && isHonoured && !signal?.aborted) {
      const { lease, now } = record;
      const words = holderWords(lease, now);
      this.waitedFor = words;
      this.waitingSince ??= performance.now();
      if (performance.now() - this.waitingSince >= limit * 1000) throw new Locked(words, limit);
      if (this.toldOf !== lease.claim.claims) tell(`Waiting up to ${limit} s for the lease, held by ${words}.`);
      this.toldOf = lease.claim.claims;
      try {
        record = await this.next(this.waitingSince);
        isHonoured = (await this.see(record)).isHonoured;
      } catch (error) {
        // The holder may be restarting the machine, which then answers nothing, or nonsense.
        if (!(error instanceof DeviceError) || error.kind === 'access') throw error;
      }
    }
    return record;
  }
}

export function readingOf({ file, bytes, damage, debts, now }: MachineRecord): RecordReading {
  const aged = debts.map(({ debt, at }) => ({ debt, since: at || undefined, ageSeconds: secondsBetween(at, now) }));
  return { file, exists: bytes > 0, damage, debts: aged };
}
