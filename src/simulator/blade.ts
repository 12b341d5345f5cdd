import type { FileStore } from './files';
import { createGuest, type Guest, type GuestState } from './guest';
import { fromBytes, Input, toBytes } from './input';
import { appointJudge, judging, THE_TEST } from './judge';
import type { Harm } from './judge/harm';
import { planarLocation } from './machine/build';
import { dataOfFile, imageBytes } from './machine/contents';
import { addDisk, addPowerPathDisk, renumberDisks, replaceDisk } from './machine/disks';
import { GuestContext } from './machine/guest-context';
import { nextName } from './machine/names';
import { loseAdapter } from './machine/network';
import { powerOff, powerOn } from './machine/power';
import { addFibreChannelCard, addSanDisk } from './machine/san';
import type { FibreChannelPort, Machine, Partition, PhysicalVolume } from './machine/state';
import { named } from './machine/storage';
import { judgedSession } from './oversee';
import { Disconnected } from './refusal';
import type { Device, Session } from './session';
import { serveShell } from './shell';
import { viosDevice } from './vios';

export interface RunResult {
  status: number;
  stdout: string;
  stderr: string;
}

export interface Blade extends Machine {
  /** Every harm that the lab has seen on it, oldest first. */
  readonly harms: Harm[];
  /**
   * Runs a command line as padmin (with no VIOS, as root) in this process: unlogged, with no latency and no faults.
   * Gives its output, and throws if it fails.
   */
  run(command: string): Promise<string>;
  /** The same, but a failure is a result. */
  tryRun(command: string, stdin?: string): Promise<RunResult>;
  /** Throws when there is none of that name. */
  partition(name: string): Partition;
  /** The operating system in a partition that exists or, with no name, on a blade with no VIOS. */
  guest(name?: string): GuestState;
  /** The files of that operating system. */
  guestFiles(name?: string): FileStore;
  /** The token that stands for the data of a volume, a disk or, by its full path, a file; undefined if there is none. */
  contents(volume: string): string | undefined;
  /** The bytes of an image in the media library. Throws when there is none of that name. */
  imageBytes(name: string): Buffer;
  /** Adds the next two `fcsN`. Default: they can do NPIV on a `ps700`, and not on a `js21`. */
  addFibreChannelCard(ports?: Partial<Pick<FibreChannelPort, 'npiv' | 'fabric'>>): string[];
  /** Offers a LUN, which the VIOS sees after `cfgdev` or a boot, and gives its unique id. Adds a card if none is there. */
  addSanDisk(disk?: Partial<PhysicalVolume>): string;
  /** Adds the next `hdiskN`. */
  addDisk(disk?: Partial<PhysicalVolume>): string;
  /** Adds the next `hdiskpowerN`, and two `hdiskN` that are paths of it. */
  addPowerPathDisk(disk?: Partial<PhysicalVolume>): { name: string; paths: string[] };
  /** Gives disks other names, as a rescan or a reinstall can: `{ hdisk2: 'hdisk3', hdisk3: 'hdisk2' }`. */
  renumberDisks(names: Record<string, string>): void;
  /** Puts another disk under the name of one that is in no pool. Default: as large, with no PVID or unique id. */
  replaceDisk(name: string, disk?: Partial<PhysicalVolume>): PhysicalVolume;
  /** Adds a physical Ethernet adapter as the next `entN`. */
  addAdapter(): string;
  /** Takes away an adapter's hardware or slot. What is built on it becomes `Defined`, as it does unless `deleted`. */
  loseAdapter(name: string, options?: { deleted?: boolean }): void;
  /** At once, as pulling the plug would. */
  powerOff(): void;
  /** The blade answers when it has booted. */
  powerOn(): void;
}

const guests = new WeakMap<Machine | Partition, Guest & { files: FileStore }>();

function guestOf(machine: Machine, partition: Partition | undefined): Guest & { files: FileStore } {
  let guest = guests.get(partition ?? machine);
  if (!guest) {
    const context = new GuestContext(machine, partition);
    guest = Object.assign(createGuest(context), { files: context.files });
    guests.set(partition ?? machine, guest);
  }
  return guest;
}

/** The operating system of the partition that has this name just now or, with no name, the blade's own. */
export function guestDevice(machine: Machine, name?: string): Device {
  const partition = (): Partition | undefined => machine.partitions.find((candidate) => candidate.name === name);
  return {
    answers: () => machine.up && (name === undefined || partition()?.state === 'Running'),
    serve: (command, streams, session) =>
      serveShell(guestOf(machine, partition()).host(session.user), command, streams, session),
    storage: (user) => {
      const guest = guestOf(machine, partition());
      return { files: guest.files, home: guest.host(user).variables.HOME ?? '/' };
    },
  };
}

export const ownDevice = (machine: Machine): Device =>
  machine.runs === 'vios' ? viosDevice(machine) : guestDevice(machine);

export async function runInProcess(
  device: Device,
  machines: Machine[],
  user: string,
  command: string,
  stdin = '',
): Promise<RunResult> {
  const result = { status: 0, stdout: '', stderr: '' };
  const writer =
    (stream: 'stdout' | 'stderr'): ((text: string) => void) =>
    (text) => {
      result[stream] += fromBytes(text);
    };
  const session: Session = {
    user,
    terminal: false,
    dispatch: async (_command, _changes, run) => run(),
    nextExec: () => {},
    untilClosed: () => Promise.reject(new Disconnected()),
  };
  try {
    const streams = { stdin: Input.of(toBytes(stdin)), out: writer('stdout'), err: writer('stderr') };
    result.status = await device.serve(toBytes(command), streams, judgedSession(session, machines, true));
  } catch (error) {
    if (!(error instanceof Disconnected)) throw error;
  }
  return result;
}

/** Gives a machine the methods that tests use. */
export function asBlade(machine: Machine): Blade {
  const user = machine.runs === 'vios' ? 'padmin' : 'root';
  const tryRun: Blade['tryRun'] = (command, stdin) => runInProcess(ownDevice(machine), [machine], user, command, stdin);
  const partition = (name: string): Partition => {
    const found = machine.partitions.find((candidate) => candidate.name === name);
    if (!found) throw new Error(`The blade in bay ${machine.bay} has no partition named ${name}.`);
    return found;
  };
  const guest = (name?: string): ReturnType<typeof guestOf> =>
    guestOf(machine, name === undefined ? undefined : partition(name));

  const byTheTest = <T>(action: () => T): T => judging([machine], THE_TEST, action);

  const methods: Omit<Blade, keyof Machine | 'harms'> = {
    tryRun,
    partition,
    run: async (command) => {
      const { status, stdout, stderr } = await tryRun(command);
      if (status !== 0) throw new Error(`${command} exited with ${status}: ${stderr.trim()}`);
      return stdout;
    },
    guest: (name) => guest(name).state,
    guestFiles: (name) => guest(name).files,
    contents: (name) =>
      machine.files.kind(name) === 'file'
        ? dataOfFile(machine.files.read(name)).contents
        : [...machine.volumes, ...machine.physicalVolumes].find((found) => found.name === name)?.contents,
    imageBytes: (name) => imageBytes(named(machine.media, name, 'media')),
    addFibreChannelCard: (ports) => addFibreChannelCard(machine, ports),
    addSanDisk: (disk) => addSanDisk(machine, disk),
    addDisk: (disk) => addDisk(machine, disk),
    addPowerPathDisk: (disk) => addPowerPathDisk(machine, disk),
    renumberDisks: (names) => byTheTest(() => renumberDisks(machine, names)),
    replaceDisk: (name, disk) => byTheTest(() => replaceDisk(machine, name, disk)),
    addAdapter: () => {
      const name = nextName('ent', machine.adapters);
      const location = `${planarLocation(machine)}-C5-T${name.slice(3)}`;
      machine.adapters.push({ name, kind: 'physical', location, attributes: {} });
      return name;
    },
    loseAdapter: (name, { deleted = false } = {}) =>
      byTheTest(() => loseAdapter(machine, named(machine.adapters, name, 'Ethernet adapter'), deleted)),
    powerOff: () => byTheTest(() => powerOff(machine)),
    powerOn: () => byTheTest(() => powerOn(machine)),
  };
  // A getter, so that a field which a test has just set is judged too.
  return Object.defineProperty(Object.assign(machine, methods), 'harms', { get: appointJudge(machine) }) as Blade;
}
