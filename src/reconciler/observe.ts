import type { Connector, Manager } from '../model/devices';
import {
  BLADE_TOPICS,
  type Blade,
  type BladeTopic,
  ENCLOSURE_TOPICS,
  type Enclosure,
  type EnclosureTopic,
  type Remarks,
} from '../model/enclosure';
import { DeviceError } from '../model/errors';
import { type GuestQuery, type GuestState, type Reading, readValue } from '../model/guest';
import { fileKey } from '../model/local-files';
import type { Machine, MachineTopic } from '../model/machine';
import { entries, entry } from '../model/path';
import type { ChassisTarget, Observation, SystemTarget, Target } from '../model/plan';
import { hasTopic, mergeReadings, soleView, soleVios, viewFrom, withDeviceIds } from '../model/readings';
import type { MachineRecord, RecordReading } from '../model/record';
import { addressOf } from '../model/spec/connection';
import type { GuestSpec } from '../model/spec/guest';
import { type BladeSpec, type ManagerSpec, managerOf } from '../model/spec/system';
import {
  bladeNeeds,
  chassisNeeds,
  codeNeeds,
  debtIdNeeds,
  debtNeeds,
  fileNeeds,
  furtherNeeds,
  guestNeeds,
  healthNeeds,
  idNeeds,
  machineNeeds,
  plan,
  volumesNearLimit,
  WIDE_TOPICS,
} from '../planner';
import { Keeper } from './lease/keeper';

/** `wide` adds partitions, storage and network to what is needed; `everything` adds all that the devices will tell. */
export type Depth = 'needed' | 'wide' | 'everything';

export interface ObserveOptions {
  /** An earlier observation. Only what it lacks is read. */
  readonly known?: Observation;
  readonly depth?: Depth;
  /** The blade was on a moment ago, so its manager is read while its management module is still being asked. */
  readonly wasOn?: boolean;
  /** Identities are to be recorded, so the ids of volumes that have none on record are read. */
  readonly learn?: boolean;
  /** How the run that has the lease reads the record. */
  readonly asHolder?: (record: MachineRecord) => RecordReading;
}

const OPTIONAL: readonly MachineTopic[] = [
  'firmware',
  'viosLevel',
  'memoryPool',
  'mediaLibrary',
  'diskObstacles',
  'diskLayout',
  'diskTypes',
  'bootList',
  'uniqueIds',
  'fibreChannelPorts',
  'fibreChannelHosts',
];

/** Adds to a reading those of the topics that it lacks. */
type Complete<View, Topic> = (known: View, topics: readonly Topic[]) => Promise<View>;

function completer<T, Topic extends keyof T>(
  read: (topics: Topic[]) => Promise<Partial<T>>,
): Complete<Partial<T>, Topic> {
  return async (known, topics) => {
    const lacking = [...new Set(topics)].filter((topic) => known[topic] === undefined);
    return lacking.length > 0 ? { ...known, ...(await read(lacking)) } : known;
  };
}

function machineCompleter(manager: Manager): Complete<Partial<Machine>, MachineTopic> {
  return async (known, topics) => {
    const lacking = [...new Set(topics)].filter((topic) => !hasTopic(known, topic));
    return lacking.length > 0 ? mergeReadings(known, await manager.read(lacking)) : known;
  };
}

const noteUnread = <View extends Remarks>(known: View, topic: string, reason: string): View => ({
  ...known,
  unread: { ...known.unread, [topic]: reason },
});

/** Reads topics that an old device may not have. Those that it refuses are left out; silence is still an error. */
async function wherePossible<View, Topic>(
  complete: Complete<View, Topic>,
  known: View,
  topics: readonly Topic[],
  without: (known: View, topic: Topic, reason: string) => View = (unchanged) => unchanged,
): Promise<View> {
  try {
    return await complete(known, topics);
  } catch (error) {
    if (!(error instanceof DeviceError && (error.kind === 'rejected' || error.kind === 'not-understood'))) throw error;
    let found = known;
    for (const topic of topics) {
      found =
        topics.length > 1
          ? await wherePossible(complete, found, [topic], without)
          : without(found, topic, error.message);
    }
    return found;
  }
}

/** One reading of one target. */
class Observer {
  readonly sources: Record<string, string> = {};
  private readonly everything: boolean;

  constructor(
    private readonly connector: Connector,
    private readonly options: ObserveOptions,
  ) {
    this.everything = options.depth === 'everything';
  }

  /** The earlier observation, if it read this part from the same source. */
  private known(part: string, source: string): Observation | undefined {
    this.sources[part] = source;
    return this.options.known?.sources[part] === source ? this.options.known : undefined;
  }

  async chassis({ declared }: ChassisTarget): Promise<Observation> {
    const amm = this.connector.amm(declared.amm);
    const known = this.known('enclosure', addressOf(declared.amm))?.enclosure ?? {};
    const complete = completer<Enclosure, EnclosureTopic>((topics) => amm.read(topics));
    const needed = await complete(known, chassisNeeds(declared));
    const rest = this.everything ? ENCLOSURE_TOPICS : [];
    return { sources: this.sources, enclosure: await wherePossible(complete, needed, rest, noteUnread) };
  }

  async blade(spec: BladeSpec): Promise<Partial<Blade>> {
    const complete = completer<Blade, BladeTopic>((topics) => this.connector.amm(spec.amm).readBlade(spec.bay, topics));
    const known = this.known('blade', `${addressOf(spec.amm)} bay ${spec.bay}`)?.blade ?? {};
    const found = await complete(known, ['identity']);
    if (!found.identity) return found;
    const rest = this.everything ? BLADE_TOPICS : [];
    return wherePossible(complete, await complete(found, bladeNeeds(spec)), rest, noteUnread);
  }

  private async machine(
    target: SystemTarget,
    spec: ManagerSpec,
  ): Promise<Pick<Observation, 'machine' | 'volumeLimits' | 'record' | 'files'>> {
    const manager = this.connector.manager(spec);
    const complete = machineCompleter(manager);
    // Release 1 kept a reading of another shape under "machine", and Terraform's state may still hold it.
    const known = this.known('manager', addressOf(spec.connection));
    const wide = (this.options.depth ?? 'needed') === 'needed' ? [] : WIDE_TOPICS;
    const own: MachineTopic[] = known?.record || this.everything ? [] : ['record'];
    let { record: stored, ...machine } = await complete(known?.machine ?? {}, [
      ...machineNeeds(target),
      ...wide,
      ...own,
    ]);
    const record = known?.record ?? (await this.record(target, machine.identity?.serial, stored));
    // Its holder may have been watched for a while, and the machine has moved on.
    const wasWatched = stored?.lease && stored.debts.length > 0 && !record?.holder?.alive && !this.options.asHolder;
    if (wasWatched) machine = await complete({}, [...machineNeeds(target), ...wide]);
    machine = await complete(machine, [...furtherNeeds(target, machine), ...debtNeeds({ record })]);
    const debtors = machine.referenceCodes ? [] : codeNeeds({ record, machine });
    if (debtors.length > 0) machine = { ...machine, referenceCodes: await manager.readReferenceCodes(debtors) };
    machine = await wherePossible(complete, machine, healthNeeds(target.declared, soleView(machine)));
    if (this.everything) machine = await wherePossible(complete, machine, OPTIONAL);

    const volumeLimits = { ...known?.volumeLimits };
    for (const [vios] of entries(machine.vioses)) {
      const limits = entry(volumeLimits, vios);
      const near = volumesNearLimit(target.declared, viewFrom(machine, vios));
      const unread = near.filter((name) => entry(limits, name) === undefined);
      if (unread.length > 0) volumeLimits[vios] = { ...limits, ...(await manager.readVolumeLimits(vios, unread)) };
    }
    const vios = soleVios(machine);
    const wanted = fileNeeds(target.declared, viewFrom(machine, vios), record);
    if (vios === undefined || wanted.length === 0) return { machine, volumeLimits, record };
    const sizes = await manager.readFileSizes(vios, wanted);
    const files = Object.fromEntries(
      wanted.flatMap((file, index) => (sizes[index] ? [[fileKey(file), sizes[index]]] : [])),
    );
    return { machine, volumeLimits, record, files };
  }

  /** An inventory is of the machine alone, so it has no record. */
  private async record(
    target: Target,
    serial: string | undefined,
    read?: MachineRecord,
  ): Promise<RecordReading | undefined> {
    const keeper = this.everything ? undefined : Keeper.of(this.connector, target, serial);
    if (!keeper) return undefined;
    const record = read ?? (await keeper.file.read());
    return this.options.asHolder?.(record) ?? keeper.reading(record);
  }

  private query(guest: GuestSpec, firmware: boolean): GuestQuery {
    const needed = guestNeeds(guest, firmware);
    return this.everything ? { ...needed, boot: true, facts: true, firmware: true } : needed;
  }

  private async os(guest: GuestSpec, firmware: boolean): Promise<Reading<GuestState>> {
    const query = this.query(guest, firmware);
    const known = this.known('os', `${addressOf(guest.ssh)} ${JSON.stringify(query)}`)?.os;
    return known ?? { value: await this.connector.guest(guest.ssh).read(query) };
  }

  /** A partition's guest that cannot be read is "not checked", and holds up nothing else. */
  private async guest(name: string, guest: GuestSpec): Promise<Reading<GuestState>> {
    const query = this.query(guest, false);
    const known = entry(this.known(`guest ${name}`, `${addressOf(guest.ssh)} ${JSON.stringify(query)}`)?.guests, name);
    try {
      return known ?? { value: await this.connector.guest(guest.ssh).read(query) };
    } catch (error) {
      if (error instanceof DeviceError) return { obstacle: error.message };
      throw error;
    }
  }

  private async guests(
    { declared }: SystemTarget,
    { partitions = [] }: Partial<Machine>,
  ): Promise<Observation['guests']> {
    const states = new Map(partitions.map(({ name, state }) => [name, state]));
    const readings = entries(declared.partitions).flatMap(([name, { guest, renamed_from = name }]) =>
      guest && (states.get(name) ?? states.get(renamed_from)) === 'running'
        ? this.guest(name, guest).then((reading) => [name, reading] as const)
        : [],
    );
    return Object.fromEntries(await Promise.all(readings));
  }

  async system(target: SystemTarget): Promise<Observation> {
    const { declared } = target;
    const manager = managerOf(declared);
    const early = this.options.wasOn && manager ? this.machine(target, manager) : undefined;
    // Nobody waits for it if the blade is off after all.
    early?.catch(() => {});
    const blade = declared.blade && (await this.blade(declared.blade));
    const traits = {
      manager: manager && this.connector.manager(manager).traits,
      os: declared.guest && this.connector.guest(declared.guest.ssh).traits,
    };
    const found = { sources: this.sources, traits, blade };
    if (blade && blade.power !== 'running') return found;
    if (declared.guest) {
      const os = await this.os(declared.guest, declared.firmware !== undefined);
      const known = os === this.options.known?.os ? this.options.known.record : undefined;
      return { ...found, os, record: known ?? (await this.record(target, readValue(os)?.identity.serial)) };
    }
    if (!manager) return found;
    const { machine = {}, ...rest } = await (early ?? this.machine(target, manager));
    const observation = { ...found, machine, ...rest, guests: await this.guests(target, machine) };
    return this.withIds(target, this.connector.manager(manager), observation);
  }

  /** Only a plan shows which volumes its steps act on, and an id that has changed calls for more to be read. */
  private async withIds(target: SystemTarget, manager: Manager, observation: Observation): Promise<Observation> {
    const { machine = {} } = observation;
    const vios = soleVios(machine);
    if (vios === undefined || !machineNeeds(target).includes('pools')) return observation;
    const learn = Boolean(this.options.learn && target.identities);
    const view = viewFrom(machine, vios);
    const owed = debtIdNeeds(view, observation.record);
    const wanted = owed.length > 0 ? owed : idNeeds(target, view, plan(target, observation).steps, learn);
    if (wanted.length === 0) return observation;
    const ids = await manager.readDeviceIds(vios, wanted);
    return this.withIds(target, manager, { ...observation, machine: withDeviceIds(machine, vios, ids) });
  }
}

export function observe(connector: Connector, target: Target, options: ObserveOptions = {}): Promise<Observation> {
  const observer = new Observer(connector, options);
  return target.kind === 'chassis' ? observer.chassis(target) : observer.system(target);
}

/** The part of `observe` that a management module answers. It serves as `known` for the rest. */
export async function observeModule(connector: Connector, target: Target, depth?: Depth): Promise<Observation> {
  const observer = new Observer(connector, { depth });
  if (target.kind === 'chassis') return observer.chassis(target);
  const blade = target.declared.blade && (await observer.blade(target.declared.blade));
  return { sources: observer.sources, blade };
}
