import { Refusal } from '../../refusal';
import { getopt } from '../../shell/getopt';
import { joinLines } from '../../shell/text';
import { type BootDevice, hardwareOf } from '../devices';
import type { System } from '../system';
import type { Tool } from './tool';

const PREFIXES = { disk: 'hdisk', optical: 'cd', network: 'ent' };
const PHYSICAL = { scsi: 'SAS Adapter', disk: 'SAS Disk Drive', optical: 'USB DVD Drive', network: 'Ethernet Adapter' };
const VIRTUAL = {
  scsi: 'Virtual SCSI Client Adapter',
  disk: 'Virtual SCSI Disk Drive',
  optical: 'Virtual SCSI Optical Served by VIO Server',
  network: 'Virtual I/O Ethernet Adapter (l-lan)',
};
const HEADING = [
  'INSTALLED RESOURCE LIST',
  '',
  'The following resources are installed on the machine.',
  '+/- = Added or deleted from Resource List.',
  '*   = Diagnostic support not available.',
  '',
  '  Model Architecture: chrp',
  '  Model Implementation: Multiple Processor, PCI bus',
  '',
];

/** As AIX calls it. */
export const nameOf = ({ kind, number }: BootDevice): string => `${PREFIXES[kind]}${number}`;

type Resource = readonly [name: string, location: string, description: string];

function resourcesOf(system: System): Resource[] {
  const { controllers, devices } = hardwareOf(system);
  const [words, adapter] = system.context.partition ? [VIRTUAL, 'vscsi'] : [PHYSICAL, 'sissas'];
  const adapters = controllers
    .filter(({ kind }) => kind === 'scsi')
    .map(({ location }, index): Resource => [`${adapter}${index}`, location, words.scsi]);
  // A multipath disk is listed once, at its first path.
  const listed = devices
    .filter((device) => device === devices.find((other) => nameOf(other) === nameOf(device)))
    .map((device): Resource => {
      const location = device.controller.location + (device.lun ? `-L${device.lun}` : '');
      return [nameOf(device), location, words[device.kind]];
    });
  return [...adapters, ...listed];
}

const row = (mark: string, [name, location, description]: Resource): string =>
  `${mark} ${name.padEnd(17)}${location.padEnd(46)}  ${description}`;

export const lscfg: Tool = {
  run: (call, system) => {
    const wanted = getopt(call, 'l:').get('l');
    const resources = resourcesOf(system);
    if (wanted === undefined) {
      const rows = resources.map((resource) => row('*', resource));
      call.out(joinLines([...HEADING, row('+', ['sys0', '', 'System Object']), ...rows]));
      return;
    }
    const found = resources.find(([name]) => name === wanted);
    if (!found) throw new Refusal(`lscfg: device ${wanted} not found.`);
    call.out(`${row(' ', found)}\n`);
  },
};

/** One line for each path of each disk. A virtual disk's connection is the first twelve digits of its LUN. */
export const lspath: Tool = {
  run: (call, system) => {
    const { get } = getopt(call, 'F:l:');
    const { controllers, devices } = hardwareOf(system);
    const adapters = controllers.filter(({ kind }) => kind === 'scsi');
    const disks = devices.filter((device) => device.kind === 'disk' && (get('l') ?? nameOf(device)) === nameOf(device));
    const lines = disks.map((disk) => {
      const fields: Record<string, string | number> = {
        status: 'Enabled',
        name: nameOf(disk),
        path_id: disks.filter(({ number }) => number === disk.number).indexOf(disk),
        parent: `${system.context.partition ? 'vscsi' : 'sas'}${adapters.indexOf(disk.controller)}`,
        connection: disk.lun?.slice(0, 12) ?? `${disk.number},0`,
      };
      return (get('F') ?? 'status name parent').replace(/\w+/g, (field) => String(fields[field] ?? field));
    });
    call.out(joinLines(lines));
  },
};
