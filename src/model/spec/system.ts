import { type Static, type TNumber, Type } from '@sinclair/typebox';
import { ALLOWANCE, HAZARD_KINDS } from '../hazards';
import { type ConnectionSpec, connection } from './connection';
import { choice, FORMS, flag, freeText, integer, list, map, object, optional, text } from './fields';
import { Guest } from './guest';
import { DiskImage, sha256Field } from './images';
import { Partition, POWER_STATES, resourceFields, vlan } from './partition';

const gigabytes = (description: string): TNumber => Type.Number({ description, exclusiveMinimum: 0, maximum: 65_536 });
const onRemove = optional(
  choice('What happens to its data once it is no longer declared. Default: retain.', ['retain', 'delete']),
);

export const nameField = optional(text('A name for messages. Default: the host.', FORMS.label));
export const allowField = optional(
  list(
    'Hazards that a plan may have, each alone or as HAZARD:NAME, and replaced:NAME for an object that was replaced on purpose. Default: none.',
    text('A hazard.', {
      pattern: ALLOWANCE.source,
      expected: `one of ${HAZARD_KINDS.join(', ')}, alone or with ":NAME" (data-loss always needs the name), or replaced:NAME`,
    }),
    { uniqueItems: false },
  ),
);

export const BLADE_BOOT_DEVICES = ['network', 'optical', 'disk0', 'disk1', 'disk2', 'disk3'] as const;

const Blade = object('The blade, as its management module sees it. Default: not managed.', {
  amm: connection('How to reach the management module.'),
  bay: integer('Bay; the lowest one of a wide blade.', 1, 14),
  power: optional(choice('Power state. Default: left as it is.', POWER_STATES)),
  boot_order: optional(
    list('Boot order. Default: left as it is.', choice('A device.', BLADE_BOOT_DEVICES), { minItems: 1, maxItems: 4 }),
  ),
  name: optional(
    freeText('Name shown by the management module. Default: left as it is.', {
      pattern: '^[A-Za-z0-9_#]([A-Za-z0-9_#.() +-]{0,13}[A-Za-z0-9_#.()+-])?$',
      expected: 'a name of 1 to 15 letters, digits, inner spaces or any of _ # . ( ) + -',
    }),
  ),
  identify: optional(flag('Light the identify lamp. Default: left as it is.')),
  serial_over_lan: optional(
    flag(
      'Enable Serial over LAN for this blade. Default: true if its chassis enables it, except in HCL; else left as it is.',
    ),
  ),
});

const Firmware = object('System firmware. Default: left as it is.', {
  level: text('Level, in any of its spellings, such as MB240_470_014 or 01EA350_074_038.'),
  image: optional(
    freeText(
      'The image on the device; with local_image, where to put it. Default: none, so nothing can be flashed.',
      FORMS.devicePath,
    ),
  ),
  local_image: optional(freeText('A local file to upload as the image. Default: the image is on the device.')),
  sha256: optional(
    text('Checksum that the image must have. Default: not checked.', {
      pattern: '^[0-9a-fA-F]{64}$',
      expected: '64 hexadecimal digits',
    }),
  ),
  commit: optional(flag('Copy the level to the permanent side, which cannot be undone. Default: false.')),
});

const Vios = object('The Virtual I/O Server itself. Default: left as it is.', {
  level: optional(text('Level, such as 2.2.6.65. Default: left as it is.')),
  image: optional(freeText('Folder on the VIOS that holds the update. Default: none.', FORMS.devicePath)),
  ...resourceFields,
});

const StoragePool = object('A storage pool (a volume group).', {
  physical_volumes: list(
    'Its physical volumes. Pooling one erases it; one that leaves has its volumes moved to the others.',
    text('A disk.', FORMS.disk),
    { minItems: 1 },
  ),
  mirrored: optional(flag('For rootvg: keep the VIOS on two disks, and boot from either. Default: left as it is.')),
});

const VirtualDisk = object('A logical volume in a pool, or a whole physical volume.', {
  pool: optional(text('Pool of the logical volume. Required with size_gb.', FORMS.volume)),
  size_gb: optional(gigabytes('Size, rounded up to the allocation unit. It can only grow. Required with pool.')),
  physical_volume: optional(text('A whole disk, instead of pool and size_gb. Default: a logical volume.', FORMS.disk)),
  unique_id: optional(
    text('A whole disk by its unique_id, instead of physical_volume. Default: not by id.', {
      pattern: '^(?=.{8,256}$)[!-~]([ -~]*[!-~])?$',
      expected: 'a unique id of 8 to 256 characters, as "lparform inspect" shows it',
    }),
  ),
  partition: optional(text('The partition that it is mapped to. Default: its mapping is kept.', FORMS.partition)),
  order: optional(
    integer(
      'Of the disks that one apply gives a partition, lower ones get lower LUNs. Default: after those, by name.',
      0,
      255,
    ),
  ),
  image: optional(DiskImage),
  on_remove: onRemove,
});

export const SeaBridge = object('A Shared Ethernet Adapter, known on the machine by its untagged VLAN.', {
  vlan: vlan('VLAN whose frames leave untagged.'),
  adapter: optional(text('Physical adapter. Required unless link_aggregation is given.', FORMS.adapter)),
  link_aggregation: optional(
    object('Several physical adapters as one link. Default: the single adapter.', {
      adapters: list('Active adapters.', text('An adapter.', FORMS.adapter), { minItems: 1, maxItems: 8 }),
      mode: optional(choice('How frames are spread. Default: standard.', ['standard', '8023ad', 'round_robin'])),
      backup_adapter: optional(text('Adapter used when the others fail. Default: none.', FORMS.adapter)),
    }),
  ),
  tagged_vlans: optional(
    list('All VLANs whose frames leave tagged. Default: none, and left as they are.', vlan('A VLAN.'), {
      maxItems: 300,
    }),
  ),
  host_ethernet_ports: optional(
    map(
      'By adapter, the Host Ethernet Adapter port that it is, to be made promiscuous before it is bridged. Default: none.',
      FORMS.adapter,
      object('A physical port, as "lshwres -r hea --rsubtype phys --level port" lists it.', {
        adapter_id: text('Its adapter_id.', { pattern: '^[0-9A-F]{8}$', expected: 'an adapter id such as "23000000"' }),
        port_group: integer('Its port_group.', 1, 2),
        port: integer('Its phys_port_id.', 0, 3),
      }),
    ),
  ),
});

const MemoryPool = object('The Active Memory Sharing pool. Default: not managed.', {
  size_mb: integer('Memory in the pool, a multiple of the region size.', 16, 16_777_216),
  max_size_mb: optional(integer('Most memory. Default: size_mb, and raised when needed.', 16, 16_777_216)),
  paging_pool: text('Storage pool from which IVM makes paging devices.', FORMS.volume),
});

const MediaLibrary = object('The virtual media library. Default: not managed.', {
  pool: text('Storage pool that holds it.', FORMS.volume),
  size_gb: gigabytes('Size, rounded up to the allocation unit.'),
  images: optional(
    map(
      'Read-only images by name. Default: none.',
      FORMS.media,
      object('An image.', {
        file: optional(
          freeText('ISO file on the VIOS to copy. Default: local_file, or the image must exist.', FORMS.devicePath),
        ),
        local_file: optional(freeText('ISO file here to upload, instead of file. Default: none.')),
        sha256: sha256Field,
        on_remove: onRemove,
      }),
    ),
  ),
});

export const System = object('A blade, or a rack server that IVM manages.', {
  name: nameField,
  ivm: optional(connection('How to reach the Integrated Virtualization Manager. Default: no partitions are managed.')),
  blade: optional(Blade),
  guest: optional({
    ...Guest,
    description: 'The one operating system of a blade with no VIOS. Default: none.',
  } as typeof Guest),
  allow: allowField,
  firmware: optional(Firmware),
  vios: optional(Vios),
  memory_pool: optional(MemoryPool),
  media_library: optional(MediaLibrary),
  storage_pools: optional(map('Storage pools by name. Default: none.', FORMS.volume, StoragePool)),
  sea_bridges: optional(map('Bridges, by a name of your choice. Default: none.', FORMS.label, SeaBridge)),
  partitions: optional(map('Partitions by name. Default: none.', FORMS.partition, Partition)),
  virtual_disks: optional(map('Virtual disks by name. Default: none.', FORMS.volume, VirtualDisk)),
});

export type SystemSpec = Static<typeof System>;
export type BladeSpec = Static<typeof Blade>;
export type BladeBootDevice = (typeof BLADE_BOOT_DEVICES)[number];
export type FirmwareSpec = Static<typeof Firmware>;
export type PoolSpec = Static<typeof StoragePool>;
export type DiskSpec = Static<typeof VirtualDisk>;
export type BridgeSpec = Static<typeof SeaBridge>;

/** The name on the device of what backs a disk. A unique id stands for it until `withDiskNames` has found that. */
export const backingOf = (name: string, disk: DiskSpec): string => disk.physical_volume ?? disk.unique_id ?? name;
export const isWholeDisk = (disk: DiskSpec): boolean => (disk.physical_volume ?? disk.unique_id) !== undefined;

export function adaptersOf({ adapter, link_aggregation: group }: BridgeSpec): string[] {
  return [adapter, ...(group?.adapters ?? []), group?.backup_adapter].filter((name) => name !== undefined);
}

/** The way to whatever manages a machine's partitions. `field` is where the spec declares it. */
export interface ManagerSpec {
  readonly field: 'ivm';
  readonly connection: ConnectionSpec;
}

/** Absent for a system whose partitions, if it has any, are not managed. */
export function managerOf({ ivm }: SystemSpec): ManagerSpec | undefined {
  return ivm && { field: 'ivm', connection: ivm };
}
