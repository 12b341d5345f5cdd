import { factsOf } from '../../model/actions';
import type { Binding } from '../../model/bindings';
import { resolveBootList, sameBootList } from '../../model/boot';
import type { Debt } from '../../model/debts';
import type { Connector, Description, Manager } from '../../model/devices';
import type { Blade, BladeTopic, Enclosure, EnclosureTopic } from '../../model/enclosure';
import { isSilence } from '../../model/errors';
import { type GuestQuery, type GuestState, misdirection, type Reading, readValue } from '../../model/guest';
import { identityOf } from '../../model/identity';
import type { Machine, MachineTopic } from '../../model/machine';
import {
  type AmmOperation,
  type FirmwareOperation,
  type GuestOperation,
  type ManagerOperation,
  viosNamedBy,
} from '../../model/operations';
import { entries, entry } from '../../model/path';
import type { Observation, Step, Target, Work } from '../../model/plan';
import { mergeReadings, soleView, viewFrom, withDeviceIds } from '../../model/readings';
import { diskWithId } from '../../model/san';
import { type ConnectionSpec, timeoutsOf } from '../../model/spec/connection';
import { managerOf, type SystemSpec } from '../../model/spec/system';
import { BLADE_EFFECTS, ENCLOSURE_EFFECTS, isForBlade } from '../effects/amm';
import type { Effect } from '../effects/effect';
import { FIRMWARE_EFFECTS, type FirmwareView } from '../effects/firmware';
import { managerEffect } from '../effects/manager';
import { needsCode } from '../effects/start';
import { type Guard, guardOf } from './guard';
import { judge, type Task, traits, type Verdict } from './task';

type GuestWork = Extract<Work, { device: 'guest' }>;
type Setting = Exclude<GuestWork['operation'], FirmwareOperation>;

/** Uptimes are whole seconds, and are read a moment after they are measured. */
const UPTIME_SLACK_SECONDS = 10;

const isFirmware = (operation: GuestWork['operation']): operation is FirmwareOperation =>
  factsOf(operation).firmware === true;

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

  private observedGuest({ partition }: GuestWork): GuestState | undefined {
    return readValue(partition === undefined ? this.observation.os : entry(this.observation.guests, partition));
  }

  private partitionId(name: string | undefined): number | undefined {
    const idOf = (wanted: string | undefined): number | undefined =>
      this.machine.partitions?.find((status) => status.name === wanted)?.id;
    return idOf(name) ?? idOf(entry(this.system.partitions, name)?.renamed_from);
  }

  /** Rollout a boot list's names into paths; other operations are ready as they are. */
  private resolve({ operation, partition }: GuestWork, state: GuestState | undefined): Reading<GuestOperation> {
    if (operation.action !== 'guest.boot-list') return { value: operation };
    const boot = state?.boot ?? { obstacle: 'Its boot lists have not been read.' };
    if ('obstacle' in boot) return boot;
    // A SAN disk that the plan had yet to find goes by its id.
    const named = operation.entries.map((name) => diskWithId(soleView(this.machine), name) ?? name);
    const paths = resolveBootList(
      { ...operation, entries: named },
      {
        boot: boot.value,
        machine: this.machine,
        partitionId: this.partitionId(partition),
      },
    );
    return 'obstacle' in paths
      ? paths
      : { value: { action: operation.action, list: operation.list, paths: paths.value } };
  }

  describe(work: Work): Description {
    const connection = this.connection(work);
    if (work.device === 'manager') return this.manager().describe(work.operation, this.machine);
    if (work.device === 'amm') return this.connector.amm(connection).describe(work.operation, this.enclosure);
    const [state, planned] = [this.observedGuest(work), work.operation];
    const unresolved =
      planned.action === 'guest.boot-list'
        ? { ...planned, paths: planned.entries.map((name) => `<${name}>`) }
        : planned;
    return this.connector.guest(connection).describe(readValue(this.resolve(work, state)) ?? unresolved, state);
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
    const { operation } = work;
    return isFirmware(operation)
      ? this.osFirmwareTask(connection, work, operation)
      : this.settingTask(connection, work, operation);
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

  private osFirmwareTask(connection: ConnectionSpec, work: GuestWork, operation: FirmwareOperation): Task {
    const guest = this.connector.guest(connection);
    const effect = FIRMWARE_EFFECTS[operation.action] as Effect<FirmwareOperation, FirmwareView>;
    let state = this.observedGuest(work);
    return {
      ...traits(operation.action, effect),
      timeouts: timeoutsOf(connection),
      read: async () => {
        state = await guest.read({ firmware: true });
      },
      judge: (wasAway) => judge(effect, operation, { firmware: readValue(state?.firmware) }, wasAway),
      send: (progress) => guest.execute(operation, state, progress),
    };
  }

  private judgeSetting(work: GuestWork, operation: Setting, state: GuestState | undefined): Verdict {
    const [name, id] = [work.partition, this.partitionId(work.partition)];
    if (state && name !== undefined && id !== undefined) {
      const refusal = misdirection(state.identity, { name, id, serial: this.machine.identity?.serial });
      if (refusal) return { done: false, refusal };
    }
    if (operation.action === 'guest.set') {
      const reading = entry(state?.settings, operation.key);
      return {
        done: readValue(reading) === operation.value,
        refusal: reading && 'obstacle' in reading ? reading.obstacle : undefined,
      };
    }
    const [resolved, boot] = [this.resolve(work, state), readValue(state?.boot)];
    if ('obstacle' in resolved) return { done: false, refusal: resolved.obstacle };
    const paths = 'paths' in resolved.value ? resolved.value.paths : [];
    return { done: boot !== undefined && sameBootList(paths, boot.lists[operation.list], boot) };
  }

  private settingTask(connection: ConnectionSpec, work: GuestWork, operation: Setting): Task {
    const guest = this.connector.guest(connection);
    const timeouts = timeoutsOf(connection);
    const query: GuestQuery = operation.action === 'guest.set' ? { settings: [operation.key] } : { boot: true };
    // A guest that answered before will be back. One that never did may have no system yet, and is not waited for long.
    const optional = this.observedGuest(work) === undefined;
    let state: GuestState | undefined;
    return {
      timeouts,
      observable: true,
      looksFirst: true,
      arrival: { optional, seconds: optional ? timeouts.connect_seconds : timeouts.change_seconds },
      read: async () => {
        state = await guest.read(query);
      },
      judge: () => this.judgeSetting(work, operation, state),
      send: async (progress) => {
        const ready = readValue(this.resolve(work, state));
        if (ready) await guest.execute(ready, state, progress);
      },
    };
  }
}
