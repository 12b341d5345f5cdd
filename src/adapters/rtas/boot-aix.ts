import { withoutArguments } from '../../model/boot-paths';
import { DeviceError } from '../../model/errors';
import type { BootListName, BootState } from '../../model/guest';
import { shellLine } from '../ssh/quote';
import type { Session } from '../ssh/session';
import { DEVICES, type Device, DISK_PATHS, diskPaths, virtualDevices } from './aix-devices';
import { type Adapter, adapterAt, BOOT_VARIABLES, inSlotOrder, splitBootList } from './boot-paths';
import { type Change, silentChange } from './change';
import { attempt, Obstacle, unexpected } from './obstacles';
import { type Answers, ask, type Line, linesOf, outputOf, type Reader, rootTool } from './shell';
import { present } from './values';

// AIX's bootlist shows paths with -v, but takes only device names. A path finds its name in the lists as they are
// now or, for a virtual device, by its slot and LUN. A disk's name alone stands for all its paths, in no set order,
// and whatever then passes firmware's limit is dropped without a word.

const LISTS = {
  normal: rootTool('aix', 'bootlist -m normal -ov'),
  service: rootTool('aix', 'bootlist -m service -ov'),
};
const PROBES = [LISTS.normal, LISTS.service, DEVICES, DISK_PATHS];

const NETWORK_ARGUMENTS = /^speed=(\w+),duplex=(\w+),([\d.]*),,([\d.]*),([\d.]*)$/;
const VOLUME_NUMBER = /:\d+$/;

interface Listed extends Device {
  /** With multibos, a disk holds two systems. `blv=NAME` picks one, and is stored as `:NUMBER` after the path. */
  readonly volume?: string;
  readonly volumeNumber?: string;
}

interface List {
  readonly entries: string[];
  readonly limit: number;
  readonly devices: Listed[];
}

/** The names in `bootlist -o`, which has a line for each path of a disk. */
export const listedNames = (output: string): string[] =>
  linesOf(output).flatMap((line) => /^([a-z]+\d+)(?: |$)/.exec(line)?.[1] ?? []);

function listedDevice(block: string): Listed | undefined {
  const [entry, name] = [/^\((\S+)\)/.exec(block)?.[1], listedNames(block)[0]];
  if (!entry || !name) return undefined;
  return present({
    name,
    path: withoutArguments(entry),
    pathId: / pathid=(\d+)/.exec(block)?.[1],
    volume: / (blv=\S+)/.exec(block)?.[1],
    volumeNumber: VOLUME_NUMBER.exec(entry)?.[0],
  });
}

function parseList(answers: Answers, list: BootListName): List {
  const output = outputOf(answers, LISTS[list]);
  const limit = /^'ibm,max-boot-devices' = (0x[0-9a-f]{1,4})$/im.exec(output)?.[1];
  const stored = new RegExp(`^NVRAM variable: \\(${BOOT_VARIABLES[list]}=(.*)\\)$`, 'm').exec(output)?.[1];
  if (limit === undefined || stored === undefined) throw unexpected(LISTS[list].name, output);
  const devices = output
    .split(/^Path name: /m)
    .slice(1)
    .flatMap((block) => listedDevice(block) ?? []);
  // AIX chooses the volume's number itself, so that matters only where the list has two systems of one disk.
  const hasTwoSystems = (entry: string): boolean => {
    const disk = devices.find(({ path }) => path === withoutArguments(entry));
    return devices.some(({ name, volume }) => name === disk?.name && volume !== disk.volume);
  };
  const entries = splitBootList(LISTS[list].name, stored).map((entry) =>
    hasTwoSystems(entry) ? entry : entry.replace(VOLUME_NUMBER, ''),
  );
  return { entries, limit: Number(limit), devices };
}

interface Inventory {
  readonly lists: Readonly<Record<BootListName, List>>;
  /** One for each path. */
  readonly devices: readonly Device[];
  /** A device's available paths, where AIX says. */
  pathCount(name: string): number | undefined;
  isAvailable(device: Device): boolean;
  /** `pathid=` came with AIX 6.1 TL6, whose lists also show it. */
  readonly choosesPaths: boolean;
}

function parseInventory(answers: Answers): Inventory {
  const lists = { normal: parseList(answers, 'normal'), service: parseList(answers, 'service') };
  const listed = [...lists.normal.devices, ...lists.service.devices];
  const virtual = virtualDevices(answers);
  const known = diskPaths(answers, virtual);
  // How a list spells a path counts for more than what we make of its slot and LUN.
  const located = known.flatMap(({ name, path, pathId }) =>
    path && !listed.some((other) => other.name === name && other.pathId === pathId) ? [{ name, path, pathId }] : [],
  );
  const devices = new Map<string, Device>();
  for (const device of [...virtual, ...located, ...listed]) {
    devices.set(device.path, { ...devices.get(device.path), ...device });
  }
  return {
    lists,
    devices: [...devices.values()],
    pathCount: (name) => known.filter((path) => path.name === name && path.available).length || undefined,
    isAvailable: ({ name, pathId }) =>
      known.find((path) => path.name === name && path.pathId === pathId)?.available ?? true,
    choosesPaths: listed.some(({ pathId }) => pathId !== undefined),
  };
}

const KINDS: Readonly<Record<string, Adapter['kind']>> = { vscsi: 'scsi', ent: 'ethernet', cd: 'optical' };

function parseBoot(answers: Answers): BootState {
  const { lists, devices, pathCount, isAvailable, choosesPaths } = parseInventory(answers);
  const pathsOf = (disk: string): string[] => devices.filter(({ name }) => name === disk).map(({ path }) => path);
  const roomFor = ({ name, pathId }: Device): number =>
    choosesPaths && pathId !== undefined ? 1 : (pathCount(name) ?? pathsOf(name).length);
  const adapters = devices.flatMap(({ name, path }) => {
    const kind = KINDS[/^(vscsi|ent|cd)\d/.exec(name)?.[1] ?? ''];
    return kind ? [adapterAt(kind, path)] : [];
  });
  return {
    lists: { normal: lists.normal.entries, service: lists.service.entries },
    maxEntries: lists.normal.limit,
    adapters: inSlotOrder(adapters),
    multipath: [...new Set(devices.map(({ name }) => name))].map(pathsOf).filter((group) => group.length > 1),
    namedPaths: Object.fromEntries(devices.filter(isAvailable).map((device) => [device.path, roomFor(device)])),
  };
}

export const aixBoot: Reader<BootState> = { probes: PROBES, parse: parseBoot };

function networkAttributes(entry: string): string[] {
  const text = entry.slice(withoutArguments(entry).length + 1);
  if (text === '') return [];
  const [, speed, duplex, bserver, client, gateway] = NETWORK_ARGUMENTS.exec(text) ?? [];
  if (!speed) throw new Obstacle(`AIX's bootlist cannot store the arguments of ${entry}. Leave them out.`);
  return Object.entries({ speed, duplex, bserver, client, gateway })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value}`);
}

/** A disk keeps the system that it boots: the one that the entry numbers, or else the first in the lists. */
function attributesOf(entry: string, disk: string, listed: readonly Listed[]): string[] {
  const number = VOLUME_NUMBER.exec(entry)?.[0];
  const volume = listed.find(
    ({ name, volume, volumeNumber }) => name === disk && volume && (!number || number === volumeNumber),
  )?.volume;
  return volume ? [volume] : networkAttributes(entry);
}

function wordsFor(answers: Answers, list: BootListName, entries: readonly string[]): string[] {
  const { lists, devices, pathCount, choosesPaths } = parseInventory(answers);
  const listed = [...lists[list].devices, ...lists.normal.devices, ...lists.service.devices];
  const named: { text: string; ids: string[] }[] = [];
  for (const entry of entries) {
    const device = devices.find(({ path }) => path === withoutArguments(entry));
    if (!device) throw new Obstacle(`AIX has no device at ${entry}. If the device is new, run cfgmgr in the guest.`);
    const text = [device.name, ...attributesOf(entry, device.name, listed)].join(' ');
    const id = choosesPaths && pathCount(device.name) !== 1 ? device.pathId : undefined;
    const last = named.at(-1);
    if (id === undefined) {
      if (!named.some((other) => other.text === text)) named.push({ text, ids: [] });
    } else if (last?.text === text) last.ids.push(id);
    else named.push({ text, ids: [id] });
  }
  return named.flatMap(({ text, ids }) => [...text.split(' '), ...(ids.length > 0 ? [`pathid=${ids.join()}`] : [])]);
}

export function setAixBootList(list: BootListName, entries: readonly string[]): Change {
  const outline: Line = (sudo) => `${sudo}bootlist -m ${list} ${entries.map((entry) => `<${entry}>`).join(' ')}`;
  return {
    lines: [outline],
    unverified: true,
    async execute(session: Session): Promise<void> {
      const answers = await ask(session, PROBES);
      const words = attempt(() => wordsFor(answers, list, entries));
      if ('obstacle' in words) throw new DeviceError('rejected', `${session.address}: ${words.obstacle}`);
      await silentChange((sudo) => sudo + shellLine(['bootlist', '-m', list, ...words.value])).execute(
        session,
        () => {},
      );
    },
  };
}
