import { type Answers, linesOf, outputOf, tool } from './shell';

// A virtual device's Open Firmware path follows from the slot and LUN of its location code.

export const DEVICES = tool('aix', 'lscfg');
export const DISK_PATHS = tool('aix', "lspath -F 'status name path_id parent connection'");

const VIRTUAL_DEVICE = /^[*+-] +(vscsi|ent|hdisk|cd)(\d+) +U\S+-V\d+-C(\d{1,5})-T1(?:-L([0-9a-f]{1,16}))? /i;

/** One path to a device. */
export interface Device {
  readonly name: string;
  readonly path: string;
  /** Which of a disk's paths it is. */
  readonly pathId?: string;
}

export interface DiskPath extends Omit<Device, 'path'> {
  /** Known only for virtual SCSI. */
  readonly path?: string;
  /** `bootlist` takes only these. */
  readonly available: boolean;
}

// Some tools and releases print twelve of the LUN's sixteen digits.
const diskAt = (adapter: string, lun: string): string => `${adapter}/disk@${lun.toLowerCase().padEnd(16, '0')}`;

/** A multipath disk is here once, at one of its paths. */
export function virtualDevices(answers: Answers): Device[] {
  return linesOf(outputOf(answers, DEVICES)).flatMap((line) => {
    const [, prefix, number, slot, lun] = VIRTUAL_DEVICE.exec(line) ?? [];
    if (!prefix || !/Virtual (?:SCSI|I\/O Ethernet)/.test(line)) return [];
    const adapter = `/vdevice/${prefix === 'ent' ? 'l-lan' : 'v-scsi'}@${(0x3000_0000 + Number(slot)).toString(16)}`;
    return [{ name: `${prefix}${number}`, path: lun ? diskAt(adapter, lun) : adapter }];
  });
}

/** Every path of the disks that AIX's own multipathing serves. It says nothing of other disks. */
export function diskPaths(answers: Answers, virtual: readonly Device[]): DiskPath[] {
  return linesOf(answers.of(DISK_PATHS).output).flatMap((line) => {
    const [, status, name, pathId, parent, connection = ''] = /^(\w+) +(\w+) +(\d+) +(\w+) +(\S+)/.exec(line) ?? [];
    if (!name) return [];
    const adapter = virtual.find((device) => device.name === parent)?.path;
    const path = adapter && /^[0-9a-f]{12,16}$/i.test(connection) ? diskAt(adapter, connection) : undefined;
    return [{ name, pathId, path, available: status !== 'Missing' && status !== 'Defined' }];
  });
}
