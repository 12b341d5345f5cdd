import type { MachineCommand } from '../ivm/command';
import { diskLocation } from '../machine/disks';
import { interfaceOf, userOf } from '../machine/network';
import { slotLocation } from '../machine/partitions';
import { isSanDisk } from '../machine/san';
import type { Adapter, Machine, PhysicalVolume, Target } from '../machine/state';
import { aixError } from '../machine/storage';
import { Refusal } from '../refusal';
import { joinLines } from '../shell/text';
import { type Column, column, printTable } from './table';

const NUMERIC = new Intl.Collator('en', { numeric: true });

/** Anything that `lsdev` lists. */
interface Entry {
  name: string;
  description: string;
  /** What `-type` finds it by. */
  types: string[];
  virtual?: boolean;
  defined?: boolean;
  location?: string;
  parent?: string;
  attributes?: Record<string, string>;
  /** What `-vpd` gives as its network address. */
  wwpn?: string;
}

const TYPES = ['adapter', 'disk', 'lv', 'optical', 'tape', 'tty', 'ent', 'sea', 'ent4sea', 'ent4ip'];

const ADAPTER_DESCRIPTIONS: Record<Adapter['kind'], string> = {
  physical: 'Gigabit Ethernet-SX PCI-X Adapter (14101403)',
  virtual: 'Virtual I/O Ethernet Adapter (l-lan)',
  aggregate: 'EtherChannel / IEEE 802.3ad Link Aggregation',
  sea: 'Shared Ethernet Adapter',
  vlan: 'VLAN',
};

const TARGET_DESCRIPTIONS: Record<Target['kind'], string> = {
  volume: 'Logical Volume',
  disk: 'Disk',
  optical: 'File-backed Optical',
};

export const adapterLocation = (machine: Machine, { slot, location = '' }: Adapter): string =>
  slot === undefined ? location : `${slotLocation(machine, slot)}-T1`;

const heaIds = ({ adapters }: Machine): string[] => [...new Set(adapters.flatMap(({ hea }) => hea?.adapterId ?? []))];
const heaName = (machine: Machine, id: string): string => `lhea${heaIds(machine).indexOf(id)}`;

function diskDescription(disk: PhysicalVolume): string {
  const { name, pathOf, raidLevel } = disk;
  if (raidLevel !== undefined) return `SCSI RAID ${raidLevel} Disk Array`;
  if (isSanDisk(disk)) return 'MPIO Other FC SCSI Disk Drive';
  if (name.startsWith('hdiskpower')) return 'PowerPath Device';
  return pathOf ? 'EMC CLARiiON FCP RAID 5 Disk' : 'SAS Disk Drive';
}

function diskEntry(machine: Machine, disk: PhysicalVolume): Entry {
  const { name, pvid, uniqueId, missing } = disk;
  return {
    name,
    description: diskDescription(disk),
    types: ['disk'],
    defined: missing,
    location: diskLocation(machine, name),
    parent: isSanDisk(disk) ? 'fscsi0' : 'sas0',
    attributes: { pvid: pvid?.padEnd(32, '0') ?? 'none', ...(uniqueId && { unique_id: uniqueId }) },
  };
}

function networkEntries(machine: Machine, adapter: Adapter): Entry[] {
  const { name, kind, defined, attributes } = adapter;
  const user = userOf(machine, name);
  const types = ['adapter', 'ent'];
  if (kind === 'sea') types.push('sea');
  if (!user && (kind === 'physical' || kind === 'aggregate')) types.push('ent4sea');
  if (!user?.startsWith('ent')) types.push('ent4ip');
  const configured = machine.addresses.find((address) => address.adapter === name);
  return [
    {
      name,
      description: adapter.hea ? 'Logical Host Ethernet Port (lp-hea)' : ADAPTER_DESCRIPTIONS[kind],
      types,
      virtual: kind !== 'physical',
      defined,
      location: adapterLocation(machine, adapter),
      parent: { physical: adapter.hea ? heaName(machine, adapter.hea.adapterId) : 'pci0', virtual: 'vio0' }[
        kind as string
      ],
      attributes,
    },
    {
      name: interfaceOf(name),
      description: 'Standard Ethernet Network Interface',
      types: [],
      defined: !configured,
      attributes: {
        netaddr: configured?.address ?? '',
        netmask: configured?.netmask ?? '',
        state: configured ? 'up' : 'down',
      },
    },
  ];
}

function fibreChannelEntries(machine: Machine): Entry[] {
  const ports = machine.fibreChannelPorts.flatMap(({ name, location, npiv, wwpn }): Entry[] => [
    { name, description: npiv ? '8Gb PCIe FC Blade Expansion Card' : 'FC Adapter', types: ['adapter'], location, wwpn },
    {
      name: name.replace('fcs', 'fscsi'),
      description: 'FC SCSI I/O Controller Protocol Device',
      types: [],
      parent: name,
    },
  ]);
  const hosts = machine.vfchosts.map(({ name, slot }) => ({
    name,
    description: 'Virtual FC Server Adapter',
    types: ['adapter'],
    virtual: true,
    location: slotLocation(machine, slot),
    parent: 'vio0',
  }));
  return [...ports, ...hosts];
}

export function allDevices(machine: Machine): Entry[] {
  return [
    ...machine.adapters.flatMap((adapter) => networkEntries(machine, adapter)),
    ...heaIds(machine).map((id) => ({
      name: heaName(machine, id),
      description: 'Logical Host Ethernet Adapter (l-hea)',
      types: ['adapter'],
    })),
    ...fibreChannelEntries(machine),
    ...machine.physicalVolumes.map((disk) => diskEntry(machine, disk)),
    ...machine.volumes.map(({ name, pool }) => ({ name, description: 'Logical volume', types: ['lv'], parent: pool })),
    { name: 'vio0', description: 'Virtual I/O Bus', types: [] },
    ...machine.vhosts.flatMap((vhost) => {
      const location = slotLocation(machine, vhost.slot);
      const targets = vhost.targets.map(({ name, kind, lun, defined }) => ({
        name,
        defined,
        description: `Virtual Target Device - ${TARGET_DESCRIPTIONS[kind]}`,
        types: [kind === 'optical' ? kind : 'disk'],
        virtual: true,
        location: `${location}-L${Number(lun.slice(0, 4)) - 0x80}`,
        parent: vhost.name,
      }));
      const description = 'Virtual SCSI Server Adapter';
      return [
        { name: vhost.name, description, types: ['adapter'], virtual: true, location, parent: 'vio0' },
        ...targets,
      ];
    }),
  ];
}

const status = ({ defined }: Entry): string => (defined ? 'Defined' : 'Available');

const COLUMNS: Column<Entry>[] = [
  column('name', 'name', 16, ({ name }) => name),
  column('status', 'status', 11, status),
  column('description', 'description', 0, ({ description }) => description),
  { ...column('physloc', 'physloc', 0, ({ location }) => location ?? ''), extra: true },
  { ...column('parent', 'parent', 0, ({ parent }) => parent ?? ''), extra: true },
];

const FIXED_ATTRIBUTES: Record<string, string> = {
  pvid: 'Physical volume identifier',
  unique_id: 'Unique device identifier',
};

function noSuchAttribute(name: string): Refusal {
  const where = 'in the predefined\n        device configuration database';
  return aixError(`lsattr: 0514-528 The "${name}" attribute does not exist ${where}.`);
}

function formatAttributes({ attributes = {} }: Entry, wanted: string[]): string {
  if (wanted.length > 1) throw new Refusal(`Too many parameters: ${wanted[1]}`);
  if (wanted[0] === undefined) {
    const rows = [['attribute', 'value', 'description', 'user_settable'], []].concat(
      Object.entries(attributes)
        .sort()
        .map(([key, value]) => [
          key,
          value,
          FIXED_ATTRIBUTES[key] ?? `Value of ${key}`,
          FIXED_ATTRIBUTES[key] ? 'False' : 'True',
        ]),
    );
    return joinLines(rows.map((row) => row.map((cell, index) => cell.padEnd([15, 15, 40][index] ?? 0)).join(' ')));
  }
  const values = wanted[0].split(',').map((key) => {
    if (!Object.hasOwn(attributes, key)) throw noSuchAttribute(key);
    return attributes[key] ?? '';
  });
  return joinLines(['value', '', ...values]);
}

function formatVitalData({ name, location = '', description, wwpn }: Entry): string {
  const address = wwpn ? [`        ${'Network Address'.padEnd(28, '.')}${wwpn}`, ''] : [];
  return joinLines([`  ${name.padEnd(16)} ${location}  ${description}`, '', ...address]);
}

export const lsdev: MachineCommand = {
  syntax: '-type... -virtual -state: -dev: -plc: -child -parent -attr... -vpd -slots -field... -fmt:',
  run(machine, flags, call) {
    const devices = allDevices(machine).sort((a, b) => NUMERIC.compare(a.name, b.name));
    if (flags.has('-slots')) {
      flags.only('-slots');
      const slots = devices.filter(({ parent }) => parent === 'vio0');
      const rows = slots.map(
        ({ location, name }) => `${location?.replace(/-T1$/, '').padEnd(26)} Virtual I/O Slot  ${name}`,
      );
      return call.out(joinLines([`${'# Slot'.padEnd(26)} Description       Device(s)`, ...rows]));
    }
    if (!flags.has('-dev') && !flags.has('-plc')) {
      const types = flags.only('-type -virtual -state -field -fmt').list('-type');
      const unknown = types.find((type) => !TYPES.includes(type));
      if (unknown) throw new Refusal(`Invalid device type: ${unknown}`);
      const listed = devices
        .filter((device) => types.length === 0 || types.some((type) => device.types.includes(type)))
        .filter((device) => device.virtual || !flags.has('-virtual'))
        .filter((device) =>
          status(device)
            .toLowerCase()
            .startsWith(flags.get('-state')?.toLowerCase() ?? ''),
        );
      return printTable(call, flags, COLUMNS, listed);
    }
    const by = flags.oneOf('-dev', '-plc');
    const device = devices.find(({ name, location }) => (by === '-dev' ? name : location) === flags.need(by));
    if (!device) throw new Refusal(`Unable to find device "${flags.need(by)}".`, by === '-dev' ? 2 : 10);
    if (flags.has('-attr')) call.out(formatAttributes(device, flags.only(`${by} -attr`).list('-attr')));
    else if (flags.has('-vpd')) call.out(formatVitalData(device));
    else if (flags.has('-parent')) call.out(joinLines(['parent', '', device.parent ?? '']));
    else {
      flags.only(`${by} -child -field -fmt`);
      printTable(
        call,
        flags,
        COLUMNS,
        flags.has('-child') ? devices.filter(({ parent }) => parent === device.name) : [device],
      );
    }
  },
};
