import type { Connector } from '../model/devices';
import { BLADE_TOPICS, type Blade, ENCLOSURE_TOPICS } from '../model/enclosure';
import { DeviceError } from '../model/errors';
import type { GuestQuery, GuestState, Reading } from '../model/guest';
import type { Machine, MachineTopic } from '../model/machine';
import { entries, entry } from '../model/path';
import type { ChassisTarget, Observation, SystemTarget, Target } from '../model/plan';
import { addressOf, type ConnectionSpec } from '../model/spec/connection';
import type { GuestSpec } from '../model/spec/guest';
import type { BladeSpec } from '../model/spec/system';
import {
  bladeNeeds,
  chassisNeeds,
  furtherNeeds,
  guestNeeds,
  machineNeeds,
  NETWORK_TOPICS,
  PARTITION_TOPICS,
  STORAGE_TOPICS,
  volumesNearLimit,
} from '../planner/needs';

/** `wide` adds partitions, storage and network to what is needed; `everything` adds all that the devices will tell. */
export type Depth = 'needed' | 'wide' | 'everything';

export interface ObserveOptions {
  /** An earlier observation. Only what it lacks is read. */
  readonly known?: Observation;
  readonly depth?: Depth;
  /** The blade was on a moment ago, so its IVM is read while its management module is still being asked. */
  readonly wasOn?: boolean;
}

const WIDE: readonly MachineTopic[] = [...PARTITION_TOPICS, ...STORAGE_TOPICS, ...NETWORK_TOPICS];
const OPTIONAL: readonly MachineTopic[] = ['firmware', 'viosLevel', 'memoryPool', 'mediaLibrary'];

type Read<T> = (topics: (keyof T)[]) => Promise<Partial<T>>;

async function complete<T>(known: Partial<T>, topics: readonly (keyof T)[], read: Read<T>): Promise<Partial<T>> {
  const lacking = [...new Set(topics)].filter((topic) => known[topic] === undefined);
  return lacking.length > 0 ? { ...known, ...(await read(lacking)) } : known;
}

/** Reads topics that an old device may not have. Those that it refuses are left out; silence is still an error. */
async function completeWherePossible<T>(
  known: Partial<T>,
  topics: readonly (keyof T)[],
  read: Read<T>,
): Promise<Partial<T>> {
  try {
    return await complete(known, topics, read);
  } catch (error) {
    if (!(error instanceof DeviceError && (error.kind === 'rejected' || error.kind === 'not-understood'))) throw error;
    let found = known;
    for (const topic of topics.length > 1 ? topics : []) found = await completeWherePossible(found, [topic], read);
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
    const needed = await complete(known, chassisNeeds(declared), (topics) => amm.read(topics));
    const rest = this.everything ? ENCLOSURE_TOPICS : [];
    return {
      sources: this.sources,
      enclosure: await completeWherePossible(needed, rest, (topics) => amm.read(topics)),
    };
  }

  async blade(spec: BladeSpec): Promise<Partial<Blade>> {
    const read: Read<Blade> = (topics) => this.connector.amm(spec.amm).readBlade(spec.bay, topics);
    const known = this.known('blade', `${addressOf(spec.amm)} bay ${spec.bay}`)?.blade ?? {};
    const found = await complete(known, ['identity'], read);
    if (!found.identity) return found;
    return completeWherePossible(
      await complete(found, bladeNeeds(spec), read),
      this.everything ? BLADE_TOPICS : [],
      read,
    );
  }

  private async machine(
    target: SystemTarget,
    connection: ConnectionSpec,
  ): Promise<Pick<Observation, 'machine' | 'volumeLimits'>> {
    const ivm = this.connector.ivm(connection);
    const read: Read<Machine> = (topics) => ivm.read(topics);
    const known = this.known('machine', addressOf(connection));
    const wide = (this.options.depth ?? 'needed') === 'needed' ? [] : WIDE;
    let machine = await complete(known?.machine ?? {}, [...machineNeeds(target), ...wide], read);
    machine = await complete(machine, furtherNeeds(target.declared, machine), read);
    if (this.everything) machine = await completeWherePossible(machine, OPTIONAL, read);
    const volumes = volumesNearLimit(target.declared, machine);
    const limits = known?.volumeLimits ?? {};
    const unread = volumes.filter((name) => entry(limits, name) === undefined);
    return {
      machine,
      volumeLimits: unread.length > 0 ? { ...limits, ...(await ivm.readVolumeLimits(unread)) } : limits,
    };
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
    const early = this.options.wasOn && declared.ivm ? this.machine(target, declared.ivm) : undefined;
    // Nobody waits for it if the blade is off after all.
    early?.catch(() => {});
    const blade = declared.blade && (await this.blade(declared.blade));
    const found = { sources: this.sources, blade };
    if (blade && blade.power !== 'running') return found;
    if (declared.guest) return { ...found, os: await this.os(declared.guest, declared.firmware !== undefined) };
    if (!declared.ivm) return found;
    const { machine = {}, volumeLimits } = await (early ?? this.machine(target, declared.ivm));
    return { ...found, machine, volumeLimits, guests: await this.guests(target, machine) };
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
