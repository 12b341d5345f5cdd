import { nameBootList } from '../../../model/boot';
import type { Enclosure } from '../../../model/enclosure';
import { type GuestState, type Reading, readValue } from '../../../model/guest';
import type { Machine } from '../../../model/machine';
import { entry, type Path } from '../../../model/path';
import type { ChassisSpec } from '../../../model/spec/chassis';
import type { GuestSpec } from '../../../model/spec/guest';
import type { BladeSpec, SystemSpec } from '../../../model/spec/system';
import type { Note } from '../../../reports/import/adoption';
import type { FoundChassis, FoundSystem } from '../inspect/discover';
import { declareBridges } from './bridges';
import { declarePartitions, declareVios } from './partitions';
import { declareDisks, declareLibrary, declareMemoryPool, declarePools } from './storage';

/** Topics that an old VIOS may refuse, by the field that rests on each. */
const OPTIONAL_TOPICS: readonly [keyof Machine, Path][] = [
  ['firmware', ['firmware']],
  ['viosLevel', ['vios', 'level']],
  ['memoryPool', ['memory_pool']],
  ['mediaLibrary', ['media_library']],
];
const GUEST_NOTE = 'Settings and expectations are not imported: declare those that matter.';
const NOT_READ = 'It could not be read, so it is not declared. lparform doctor shows why.';

const filled = <T extends object>(map: T | undefined): T | undefined =>
  Object.keys(map ?? {}).length > 0 ? map : undefined;

export function declareChassis({ target, observation }: FoundChassis, notes: Note[]): ChassisSpec {
  const enclosure: Partial<Enclosure> = observation?.enclosure ?? {};
  const level = enclosure.modules?.find(({ primary }) => primary)?.level;
  const modules = enclosure.ioModules?.map(({ bay, externalPorts, externalManagement, ...addresses }) => [
    bay,
    { ...addresses, external_ports: externalPorts, external_management: externalManagement },
  ]);
  const settings = {
    firmware: level === undefined ? undefined : { level },
    serial_over_lan: enclosure.serialOverLan,
    media_tray: enclosure.mediaTray,
    io_modules: modules && Object.fromEntries(modules),
  };
  for (const [field, value] of Object.entries(settings)) {
    if (value === undefined) notes.push({ path: [field], text: NOT_READ });
  }
  return { amm: target.declared.amm, ...settings, io_modules: filled(settings.io_modules) };
}

function declareBlade({ seat, observation }: FoundSystem): BladeSpec | undefined {
  const { power, bootOrder, name, identify } = observation?.blade ?? {};
  const boot_order = filled(bootOrder) as BladeSpec['boot_order'];
  return seat && { amm: seat.amm, bay: seat.bay, power, boot_order, name, identify: identify || undefined };
}

/** The way in as the source gives it, and the boot lists by the names of these disks. */
function declareGuest(
  { ssh, network_boot }: GuestSpec,
  reading: Reading<GuestState> | undefined,
  within: { machine?: Partial<Machine>; partitionId?: number; disks: string[] },
): GuestSpec {
  const boot = readValue(readValue(reading)?.boot);
  const [boot_order, service_boot_order] = (['normal', 'service'] as const).map((list) => {
    const work = { action: 'guest.boot-list', list, entries: within.disks, network: network_boot } as const;
    return boot && filled(nameBootList(work, { ...within, boot }));
  });
  return { ssh, boot_order, service_boot_order, network_boot };
}

function declareInside({ target, observation }: FoundSystem, machine: Partial<Machine>, notes: Note[]): SystemSpec {
  for (const [topic, path] of OPTIONAL_TOPICS) if (machine[topic] === undefined) notes.push({ path, text: NOT_READ });
  const partitions = declarePartitions(machine, notes);
  const disks = declareDisks(machine, notes);
  for (const { id, name } of machine.partitions ?? []) {
    const [partition, guest] = [entry(partitions, name), entry(target.declared.partitions, name)?.guest];
    if (!partition || !guest) continue;
    const own = Object.entries(disks ?? {}).flatMap(([disk, spec]) => (spec.partition === name ? disk : []));
    const reading = entry(observation?.guests, name);
    partition.guest = declareGuest(guest, reading, { machine, partitionId: id, disks: own });
    const text = readValue(reading) ? GUEST_NOTE : 'It could not be read, so only its connection is declared.';
    notes.push({ path: ['partitions', name, 'guest'], text });
  }
  return {
    firmware: machine.firmware && { level: machine.firmware.booted },
    vios: declareVios(machine),
    memory_pool: declareMemoryPool(machine, notes),
    media_library: declareLibrary(machine, notes),
    storage_pools: filled(declarePools(machine, notes)),
    sea_bridges: filled(declareBridges(machine, notes)),
    partitions: filled(partitions),
    virtual_disks: filled(disks),
  };
}

export function declareSystem(found: FoundSystem, notes: Note[]): SystemSpec {
  const { ivm, guest } = found.target.declared;
  const { machine, os } = found.observation ?? {};
  const blade = declareBlade(found);
  if (blade?.power === 'stopped') {
    notes.push({ path: [], text: 'The blade is off, so nothing on it is declared. Power it on and import again.' });
  }
  if (ivm) return { ivm, blade, ...(machine && declareInside(found, machine, notes)) };
  if (!guest) {
    const text = "Add this blade's IVM address and import again: its management module cannot see the partitions.";
    notes.push({ path: ['ivm'], text });
    return { blade };
  }
  notes.push({ path: ['guest'], text: GUEST_NOTE });
  const level = readValue(readValue(os)?.firmware)?.booted;
  const own = declareGuest(guest, os, { disks: [] });
  return {
    blade,
    // The management module and NVRAM hold one list between them.
    guest: blade?.boot_order ? { ...own, boot_order: undefined } : own,
    firmware: level === undefined ? undefined : { level },
  };
}
