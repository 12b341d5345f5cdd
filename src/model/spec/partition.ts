import { type Static, type TInteger, type TNumber, Type } from '@sinclair/typebox';
import { choice, FORMS, flag, integer, list, map, object, optional, text } from './fields';
import { Guest } from './guest';
import { FirstBoot, NetworkInstall } from './images';

const memory = (description: string): TInteger => integer(description, 16, 16_777_216);
const processors = (description: string): TInteger => integer(description, 1, 256);
const units = (description: string): TNumber =>
  Type.Number({ description, minimum: 0.05, maximum: 256, multipleOf: 0.01 });

export const vlan = (description: string): TInteger => integer(description, 1, 4094);
export const POWER_STATES = ['running', 'stopped'] as const;

/** Memory and processors, as partitions and the VIOS both declare them. */
export const resourceFields = {
  memory_mb: optional(memory('Memory, a multiple of the region size. Default: left as it is.')),
  min_memory_mb: optional(memory('Least memory. Default: 256, and lowered when memory_mb needs it.')),
  max_memory_mb: optional(memory('Most memory. Default: twice memory_mb, and raised when memory_mb needs it.')),
  processing_units: optional(
    units('Share of the processor pool, in steps of 0.01. Default: 0.1 for each virtual processor.'),
  ),
  min_processing_units: optional(units('Least processing units. Default: 0.1, and lowered when needed.')),
  max_processing_units: optional(units('Most processing units. Default: one a processor, and raised when needed.')),
  virtual_processors: optional(processors('Virtual processors. Default: the fewest that hold processing_units.')),
  min_virtual_processors: optional(processors('Fewest virtual processors. Default: 1, and lowered when needed.')),
  max_virtual_processors: optional(
    processors('Most virtual processors. Default: virtual_processors, and raised when needed.'),
  ),
  capped: optional(flag('Never use more than processing_units. Default: false.')),
  weight: optional(integer('Share of spare processor time when not capped. Default: 128.', 0, 255)),
  dedicated_processors: optional(processors('Whole processors, instead of shared ones. Default: shared processors.')),
  min_dedicated_processors: optional(processors('Fewest dedicated processors. Default: 1, and lowered when needed.')),
  max_dedicated_processors: optional(
    processors('Most dedicated processors. Default: dedicated_processors, and raised when needed.'),
  ),
};

const Network = object('A virtual Ethernet adapter.', {
  vlan: vlan('VLAN of untagged frames.'),
  tagged_vlans: optional(list('Tagged VLANs. Default: none.', vlan('A VLAN.'), { maxItems: 20 })),
  slot: optional(integer('Virtual slot, which sets the last byte of the MAC address. Default: a free one.', 2, 255)),
});

export const FibreChannel = object('A virtual Fibre Channel (NPIV) adapter.', {
  port: text('The physical port of the VIOS that it goes through.', {
    pattern: '^fcs\\d+$',
    expected: 'a Fibre Channel port such as fcs0',
  }),
  wwpns: optional(
    list(
      'Its pair of WWPNs, which is exported too. Default: a new pair, which it then keeps.',
      text('A WWPN.', { pattern: '^[0-9a-fA-F]{16}$', expected: '16 hexadecimal digits, with no colons' }),
      { minItems: 2, maxItems: 2 },
    ),
  ),
});

export const Partition = object('A logical partition.', {
  ...resourceFields,
  memory_mb: memory('Memory, a multiple of the region size.'),
  memory_mode: optional(
    choice('Take memory from the machine or from its shared pool. Default: dedicated.', ['dedicated', 'shared']),
  ),
  memory_weight: optional(integer('Share of the memory pool under pressure. Default: 128.', 0, 255)),
  networks: optional(
    list('All of its Ethernet adapters. Default: none, and left as they are.', Network, { uniqueItems: false }),
  ),
  fibre_channel: optional(
    map(
      'All of its Fibre Channel adapters, by a name of your choice. Default: none, and any that were never declared stay.',
      FORMS.label,
      FibreChannel,
    ),
  ),
  auto_start: optional(flag('Start when the machine starts. Default: false.')),
  boot_mode: optional(
    choice('Where firmware goes at the next start. Default: normal.', ['normal', 'sms', 'open_firmware']),
  ),
  power: optional(choice('Power state. Default: created stopped, and left as it is.', POWER_STATES)),
  start_after: optional(
    list('Partitions that start before this one and stop after it. Default: none.', text('A name.', FORMS.partition)),
  ),
  renamed_from: optional(text('An earlier name: that partition is renamed in place. Default: none.', FORMS.partition)),
  optical: optional(
    object('A virtual optical drive. Default: none is made, and any drive is left as it is.', {
      media: optional(text('The image in the drive, from the media library. Default: empty.', FORMS.media)),
    }),
  ),
  first_boot: optional(FirstBoot),
  network_install: optional(NetworkInstall),
  guest: optional(Guest),
});

export type PartitionSpec = Static<typeof Partition>;
export type FibreChannelSpec = Static<typeof FibreChannel>;
export type NetworkSpec = Static<typeof Network>;
export type ResourceSpec = Partial<Pick<PartitionSpec, keyof typeof resourceFields | 'memory_mode' | 'memory_weight'>>;
