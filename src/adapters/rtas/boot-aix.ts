import { DeviceError } from '../../model/errors';
import type { BootListName, BootState } from '../../model/guest';
import { shellLine } from '../ssh/quote';
import type { Session } from '../ssh/session';
import { type Adapter, adapterAt, BOOT_VARIABLES, inSlotOrder, splitBootList } from './boot-paths';
import { type Change, silentChange } from './change';
import { attempt, Obstacle, unexpected } from './obstacles';
import { type Answers, ask, type Line, linesOf, outputOf, type Reader, rootTool, tool } from './shell';

// AIX's bootlist shows paths with -v, but takes only device names. A path finds its name in the lists as they are
// now or, for a virtual device, in the slot and LUN of its location code.

const LISTS = {
  normal: rootTool('aix', 'bootlist -m normal -ov'),
  service: rootTool('aix', 'bootlist -m service -ov'),
};
const DEVICES = tool('aix', 'lscfg');
const PROBES = [LISTS.normal, LISTS.service, DEVICES];

const VIRTUAL_DEVICE = /^[*+-] +(vscsi|ent|hdisk|cd)(\d+) +U\S+-V\d+-C(\d{1,5})-T1(?:-L([0-9a-f]{1,16}))? /i;
const NETWORK_ARGUMENTS = /^speed=(\w+),duplex=(\w+),([\d.]*),,([\d.]*),([\d.]*)$/;

interface Device {
  readonly name: string;
  readonly path: string;
  /** `blv=NAME`, for a disk that is in a list. With multibos, a disk holds two systems and this picks one. */
  readonly volume?: string;
}

const withoutArguments = (entry: string): string => entry.replace(/:.*/, '');

/** The names in `bootlist -o`, which has a line for each path of a disk. */
export const listedNames = (output: string): string[] =>
  linesOf(output).flatMap((line) => /^([a-z]+\d+)(?: |$)/.exec(line)?.[1] ?? []);

function parseList(answers: Answers, list: BootListName): { entries: string[]; limit: number; devices: Device[] } {
  const output = outputOf(answers, LISTS[list]);
  const limit = /^'ibm,max-boot-devices' = (0x[0-9a-f]{1,4})$/im.exec(output)?.[1];
  const stored = new RegExp(`^NVRAM variable: \\(${BOOT_VARIABLES[list]}=(.*)\\)$`, 'm').exec(output)?.[1];
  if (limit === undefined || stored === undefined) throw unexpected(LISTS[list].name, output);
  const devices = output
    .split(/^Path name: /m)
    .slice(1)
    .flatMap((block) => {
      const [path, name] = [/^\((\S+)\)/.exec(block)?.[1], listedNames(block)[0]];
      const volume = / (blv=\S+)/.exec(block)?.[1];
      return path && name ? [{ name, path: withoutArguments(path), volume }] : [];
    });
  // AIX adds the boot logical volume's number to a disk's path. It chooses that itself, so disks compare without it.
  const entries = splitBootList(LISTS[list].name, stored).map((entry) => entry.replace(/:\d+$/, ''));
  return { entries, limit: Number(limit), devices };
}

function virtualDevices(answers: Answers): Device[] {
  return linesOf(outputOf(answers, DEVICES)).flatMap((line) => {
    const [, prefix, number, slot, lun] = VIRTUAL_DEVICE.exec(line) ?? [];
    if (!prefix || !/Virtual (?:SCSI|I\/O Ethernet)/.test(line)) return [];
    const adapter = `/vdevice/${prefix === 'ent' ? 'l-lan' : 'v-scsi'}@${(0x3000_0000 + Number(slot)).toString(16)}`;
    // Older releases print twelve of the LUN's sixteen digits.
    const path = lun ? `${adapter}/disk@${lun.toLowerCase().padEnd(16, '0')}` : adapter;
    return [{ name: `${prefix}${number}`, path }];
  });
}

const KINDS: Readonly<Record<string, Adapter['kind']>> = { vscsi: 'scsi', ent: 'ethernet', cd: 'optical' };

function parseBoot(answers: Answers): { state: BootState; devices: Device[] } {
  const [normal, service] = [parseList(answers, 'normal'), parseList(answers, 'service')];
  const all = [...virtualDevices(answers), ...normal.devices, ...service.devices];
  const devices = [...new Map(all.map((device) => [device.path, device])).values()];
  const pathsOf = (disk: string): string[] => devices.filter(({ name }) => name === disk).map(({ path }) => path);
  const adapters = devices.flatMap(({ name, path }) => {
    const kind = KINDS[/^(vscsi|ent|cd)\d/.exec(name)?.[1] ?? ''];
    return kind ? [adapterAt(kind, path)] : [];
  });
  const state = {
    lists: { normal: normal.entries, service: service.entries },
    maxEntries: normal.limit,
    adapters: inSlotOrder(adapters),
    multipath: [...new Set(devices.map(({ name }) => name))].map(pathsOf).filter((group) => group.length > 1),
  };
  return { state, devices };
}

export const aixBoot: Reader<BootState> = { probes: PROBES, parse: (answers) => parseBoot(answers).state };

function attributesOf(entry: string): string[] {
  const text = entry.slice(withoutArguments(entry).length + 1);
  if (text === '') return [];
  const [, speed, duplex, bserver, client, gateway] = NETWORK_ARGUMENTS.exec(text) ?? [];
  if (!speed) throw new Obstacle(`AIX's bootlist cannot store the arguments of ${entry}. Leave them out.`);
  return Object.entries({ speed, duplex, bserver, client, gateway })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${value}`);
}

function wordsFor(answers: Answers, list: BootListName, entries: readonly string[]): string[] {
  const { devices } = parseBoot(answers);
  const listed = [...parseList(answers, list).devices, ...devices];
  const words = entries.map((entry) => {
    const device = devices.find(({ path }) => path === withoutArguments(entry));
    if (!device) throw new Obstacle(`AIX has no device at ${entry}. If the device is new, run cfgmgr in the guest.`);
    const volume = listed.find(({ name, volume }) => name === device.name && volume)?.volume;
    return [device.name, ...(volume ? [volume] : []), ...attributesOf(entry)].join(' ');
  });
  // Naming a multipath disk once lists all its paths.
  return [...new Set(words)].flatMap((device) => device.split(' '));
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
