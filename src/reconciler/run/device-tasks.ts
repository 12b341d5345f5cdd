import { factsOf } from '../../model/actions';
import type { Binding } from '../../model/bindings';
import type { Debt } from '../../model/debts';
import type { Connector, Description, Manager } from '../../model/devices';
import type { Blade, BladeTopic, Enclosure, EnclosureTopic } from '../../model/enclosure';
import { isSilence } from '../../model/errors';
import { readValue } from '../../model/guest';
import { identityOf } from '../../model/identity';
import type { Machine, MachineTopic } from '../../model/machine';
import { type AmmOperation, type ManagerOperation, viosNamedBy } from '../../model/operations';
import { entries, entry } from '../../model/path';
import type { Observation, Step, Target, Work } from '../../model/plan';
import { mergeReadings, viewFrom, withDeviceIds } from '../../model/readings';
import { type ConnectionSpec, timeoutsOf } from '../../model/spec/connection';
import { managerOf, type SystemSpec } from '../../model/spec/system';
import { BLADE_EFFECTS, ENCLOSURE_EFFECTS, isForBlade } from '../effects/amm';
import type { Effect } from '../effects/effect';
import { managerEffect } from '../effects/manager';
import { needsCode } from '../effects/start';
import { type Guard, guardOf } from './guard';
import { describeGuestWork, type GuestAccess, type GuestWork, guestTask } from './guest-tasks';
import { judge, type Task, traits } from './task';

/** Uptimes are whole seconds, and are read a moment after they are measured. */
const UPTIME_SLACK_SECONDS = 10;

/** One target's devices, with the latest reading of each. It describes a step's work, or binds it into a task. */
export class DeviceTasks {
  private machine: Partial<Machine>;
  private blade: Partial<Blade>;
  private enclosure: Partial<Enclosure>;
  private readonly reading = new Map<string, Promise<void>>();
  private readonly system: SystemSpec;
  /** The volumes that this run has made to be filled. Later steps must find the same ones. */
  private readonly made = new Map<string, Binding>();

  constructor(
    private readonly connector: Connector,
    private readonly target: Target,
    private readonly observation: Observation,
    private readonly options: { readonly patientWithStops?: boolean } = {},
  ) {
    this.machine = observation.machine ?? {};
    this.blade = observation.blade ?? {};
    this.enclosure = observation.enclosure ?? {};
    this.system = target.kind === 'system' ? target.declared : {};
  }

  private connection(work: Work): ConnectionSpec {
    const { target, system } = this;
    const guest =
      work.device === 'guest' && work.partition !== undefined ? entry(system.partitions, work.partition) : system;
    const amm = target.kind === 'chassis' ? target.declared.amm : system.blade?.amm;
    const connection = { manager: managerOf(system)?.connection, amm, guest: guest?.guest?.ssh }[work.device];
    if (!connection) throw new Error(`${work.operation.action} was planned with no ${work.device} connection.`);
    return connection;
  }

  private manager(): Manager {
    const spec = managerOf(this.system);
    if (!spec) throw new Error('A step was planned for a manager that is not declared.');
    return this.connector.manager(spec);
  }

  private guestAccess(connection: ConnectionSpec, { partition }: GuestWork): GuestAccess {
    const { os, guests } = this.observation;
    return {
      guest: this.connector.guest(connection),
      timeouts: timeoutsOf(connection),
      observed: readValue(partition === undefined ? os : entry(guests, partition)),
      locate: () => ({ machine: this.machine, partitionId: this.partitionId(partition) }),
    };
  }

  private partitionId(name: string | undefined): number | undefined {
    const idOf = (wanted: string | undefined): number | undefined =>
      this.machine.partitions?.find((status) => status.name === wanted)?.id;
    return idOf(name) ?? idOf(entry(this.system.partitions, name)?.renamed_from);
  }

  describe(work: Work): Description {
    const connection = this.connection(work);
    if (work.device === 'manager') return this.manager().describe(work.operation, this.machine);
    if (work.device === 'amm') return this.connector.amm(connection).describe(work.operation, this.enclosure);
    return describeGuestWork(this.guestAccess(connection, work), work);
  }

  async checkFiles(work: Work): Promise<void> {
    if (work.device === 'manager') await this.manager().checkFiles(work.operation);
  }

  /** A debt that was written before its object was made, with the identity that the object has now. */
  async identify(debt: Debt): Promise<Debt> {
    if (debt.kind === 'install') return { ...debt, id: debt.id ?? this.partitionId(debt.names.at(-1)) };
    if (debt.kind !== 'clone') return debt;
    const volume = { kind: 'volume', name: debt.disk } as const;
    const id = entry(await this.manager().readDeviceIds(debt.vios, [volume]), debt.disk);
    this.made.set(debt.disk, { ...volume, identity: { deviceId: id, sizeMb: debt.sizeMb } });
    return { ...debt, id };
  }

  /** `work` is the step's own, or its fallback. */
  task(step: Step, work: Work = step.work): Task {
    const task = this.unguarded(work);
    const made = 'disk' in work.operation ? this.made.get(work.operation.disk) : undefined;
    const guard = managerOf(this.system) ? guardOf({ ...step, bindings: step.bindings.concat(made ?? []) }) : undefined;
    // A blade that has been asked to shut down may have got so far that its manager no longer answers.
    const unlessSilent = (error: unknown): void => {
      if (work.device === 'manager' || work === step.work || !isSilence(error)) throw error;
    };
    if (!guard) return task;
    // What a step makes cannot be there as its own work yet, so the guard alone needs reading.
    const effect =
      work.device === 'manager' && (task.looksFirst || !factsOf(step).makes) && managerEffect(work.operation);
    const topics = [...guard.topics, ...(effect ? effect.reads : [])];
    return {
      ...task,
      looksFirst: true,
      read: async (first) => {
        if (!first || work.device !== 'manager') await task.read(first);
        if (first) await this.readGuarded(guard, [...new Set(topics)]).catch(unlessSilent);
        if (first) await this.readCode(work.operation);
      },
      judge: (wasAway, first) => {
        const verdict = task.judge(wasAway, first);
        if (!first) return verdict;
        return {
          ...verdict,
          stranger: guard.stranger(this.machine),
          refusal: verdict.refusal ?? guard.refusal(this.machine),
        };
      },
    };
  }

  private async readGuarded({ vios, volumes }: Guard, topics: readonly MachineTopic[]): Promise<void> {
    await this.readMachine(topics);
    const existing = volumes.filter(({ kind, name }) => identityOf(viewFrom(this.machine, vios), kind, name));
    if (vios === undefined || existing.length === 0) return;
    const ids = await this.manager().readDeviceIds(vios, existing);
    this.machine = withDeviceIds(this.machine, vios, ids);
  }

  private unguarded(work: Work): Task {
    const connection = this.connection(work);
    if (work.device === 'manager') return this.managerTask(connection, work.operation);
    if (work.device === 'amm') return this.ammTask(connection, work.operation);
    return guestTask(this.guestAccess(connection, work), work);
  }

  /** Steps that wait for the same thing share one reading, so that polling never crowds out the work. */
  private readMachine(topics: readonly MachineTopic[]): Promise<void> {
    const key = topics.join();
    const read = async (): Promise<void> => {
      const found = await this.manager().read(topics);
      this.machine = mergeReadings(this.machine, found);
    };
    const shared = this.reading.get(key) ?? read().finally(() => this.reading.delete(key));
    this.reading.set(key, shared);
    return shared;
  }

  private async readCode(operation: Work['operation']): Promise<void> {
    const id = operation.action === 'partition.start' ? needsCode(operation, this.machine) : undefined;
    if (id === undefined) return;
    const { [id]: code } = await this.manager().readReferenceCodes([id]);
    const { [id]: _earlier, ...others } = this.machine.referenceCodes ?? {};
    this.machine = { ...this.machine, referenceCodes: code === undefined ? others : { ...others, [id]: code } };
  }

  /** When a VIOS last started, in seconds on our clock. With none named, the one that has run longest. */
  private bootTime(vios: string | undefined): number | undefined {
    const ids = entries(this.machine.vioses).flatMap(([name, { viosId }]) => ((vios ?? name) === name ? viosId : []));
    const uptimes = (this.machine.partitions ?? []).flatMap(({ id, uptimeSeconds }) =>
      ids.includes(id) ? (uptimeSeconds ?? []) : [],
    );
    return uptimes.length === 0 ? undefined : performance.now() / 1000 - Math.max(...uptimes);
  }

  private managerTask(connection: ConnectionSpec, operation: ManagerOperation): Task {
    const effect = managerEffect(operation);
    const vios = viosNamedBy(operation);
    const timeouts = timeoutsOf(connection);
    const isPatient = this.options.patientWithStops && factsOf(operation).partition === 'stops';
    let bootedBefore: number | undefined;
    const rebooted = (): boolean =>
      (this.bootTime(vios) ?? Number.NaN) - (bootedBefore ?? Number.NaN) > UPTIME_SLACK_SECONDS;
    return {
      ...traits(operation.action, effect),
      timeouts: isPatient ? { ...timeouts, change_seconds: timeouts.restart_seconds } : timeouts,
      read: () => this.readMachine(effect.reads).then(() => this.readCode(operation)),
      judge: (wasAway) => judge(effect, operation, viewFrom(this.machine, vios), wasAway || rebooted()),
      send: (progress, lease) => {
        bootedBefore = this.bootTime(vios);
        return this.manager().execute(operation, this.machine, progress, lease);
      },
    };
  }

  private ammTask(connection: ConnectionSpec, operation: AmmOperation): Task {
    const amm = this.connector.amm(connection);
    const common = {
      timeouts: timeoutsOf(connection),
      send: (progress) => amm.execute(operation, this.enclosure, progress),
    } satisfies Partial<Task>;
    if (isForBlade(operation)) {
      const effect = BLADE_EFFECTS[operation.action] as Effect<typeof operation, Partial<Blade>, BladeTopic>;
      const read = async (): Promise<void> => {
        const found = await amm.readBlade(operation.bay, effect.reads);
        this.blade = { ...this.blade, ...found };
      };
      return {
        ...common,
        ...traits(operation.action, effect),
        read,
        judge: (wasAway) => judge(effect, operation, this.blade, wasAway),
      };
    }
    const effect = ENCLOSURE_EFFECTS[operation.action] as Effect<typeof operation, Partial<Enclosure>, EnclosureTopic>;
    const read = async (): Promise<void> => {
      const found = await amm.read(effect.reads);
      this.enclosure = { ...this.enclosure, ...found };
    };
    return {
      ...common,
      ...traits(operation.action, effect),
      read,
      judge: (wasAway) => judge(effect, operation, this.enclosure, wasAway),
    };
  }
}
