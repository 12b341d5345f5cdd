import type { Note } from '../model/adoption';
import { nameBootList } from '../model/boot';
import type { ManagerTraits } from '../model/devices';
import type { Enclosure } from '../model/enclosure';
import type { FoundChassis, FoundSystem } from '../model/fleet';
import { type GuestState, type Reading, readValue } from '../model/guest';
import type { Machine, MachineTopic } from '../model/machine';
import type { KindName } from '../model/objects';
import { entry, type Path, setValueAt } from '../model/path';
import { type MachineView, soleView } from '../model/readings';
import type { ChassisSpec } from '../model/spec/chassis';
import type { GuestSpec } from '../model/spec/guest';
import { type BladeSpec, managerOf, type SystemSpec } from '../model/spec/system';
import { KINDS } from '../planner';
import { declareBridges } from './bridges';
import { declarePartitions, declareVios } from './partitions';
import { declareDisks, declareImages, declareLibrary, declareMemoryPool, declarePools } from './storage';

/** Topics that an old VIOS may refuse, by the field that rests on each. */
const OPTIONAL_TOPICS: readonly [MachineTopic, Path][] = [
  ['firmware', ['firmware']],
  ['viosLevel', ['vios', 'level']],
  ['memoryPool', ['memory_pool']],
  ['mediaLibrary', ['media_library']],
];
const GUEST_NOTE = 'Settings and expectations are not imported: declare those that matter.';
const NOT_READ = 'It could not be read, so it is not declared. lparform doctor shows why.';

const filled = <T extends object>(map: T | undefined): T | undefined =>
  Object.keys(map ?? {}).length > 0 ? map : undefined;

export function declareChassis({ target, observation }: FoundChassis): ChassisSpec {
  const enclosure: Partial<Enclosure> = observation?.enclosure ?? {};
  const level = enclosure.modules?.find(({ primary }) => primary)?.level;
  const modules = enclosure.ioModules?.flatMap(({ bay, externalPorts, externalManagement, obstacle, ...addresses }) =>
    obstacle ? [] : [[bay, { ...addresses, external_ports: externalPorts, external_management: externalManagement }]],
  );
  const settings = {
    firmware: level === undefined ? undefined : { level },
    serial_over_lan: enclosure.serialOverLan,
    media_tray: enclosure.mediaTray,
    io_modules: modules && Object.fromEntries(modules),
  };
  return { amm: target.declared.amm, ...settings, io_modules: filled(settings.io_modules) };
}

function declareBlade({ seat, observation }: FoundSystem): BladeSpec | undefined {
  const { power, bootOrder, name, identify, serialOverLan } = observation?.blade ?? {};
  const boot_order = filled(bootOrder) as BladeSpec['boot_order'];
  // Left out, it would follow its chassis.
  const serial_over_lan = readValue(serialOverLan) === false ? false : undefined;
  return (
    seat && { amm: seat.amm, bay: seat.bay, power, boot_order, name, identify: identify || undefined, serial_over_lan }
  );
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

type Declarer = (view: MachineView, notes: Note[], traits: ManagerTraits) => object | undefined;

/** How each kind of object is written down, in the order in which an import shows them. */
const DECLARERS: Readonly<Record<KindName, Declarer>> = {
  'memory-pool': declareMemoryPool,
  library: declareLibrary,
  media: declareImages,
  pool: declarePools,
  bridge: declareBridges,
  partition: declarePartitions,
  disk: declareDisks,
};

function declareInside(
  { target, observation }: FoundSystem,
  machine: Partial<Machine>,
  traits: ManagerTraits,
  notes: Note[],
): SystemSpec {
  const view = soleView(machine);
  for (const [topic, path] of OPTIONAL_TOPICS) if (view[topic] === undefined) notes.push({ path, text: NOT_READ });
  const spec: SystemSpec = { firmware: view.firmware && { level: view.firmware.booted }, vios: declareVios(view) };
  for (const [kind, declare] of Object.entries(DECLARERS) as [KindName, Declarer][]) {
    setValueAt(spec, KINDS[kind].place, filled(declare(view, notes, traits)));
  }

  const { partitions, virtual_disks: disks } = spec;
  for (const { id, name } of machine.partitions ?? []) {
    const [partition, guest] = [entry(partitions, name), entry(target.declared.partitions, name)?.guest];
    if (!partition || !guest) continue;
    const own = Object.entries(disks ?? {}).flatMap(([disk, it]) => (it.partition === name ? disk : []));
    const reading = entry(observation?.guests, name);
    partition.guest = declareGuest(guest, reading, { machine, partitionId: id, disks: own });
    const text = readValue(reading) ? GUEST_NOTE : 'It could not be read, so only its connection is declared.';
    notes.push({ path: ['partitions', name, 'guest'], text });
  }
  return spec;
}

export function declareSystem(found: FoundSystem, notes: Note[]): SystemSpec {
  const { guest } = found.target.declared;
  const manager = managerOf(found.target.declared);
  const { machine, os, traits } = found.observation ?? {};
  const blade = declareBlade(found);
  if (blade?.power === 'stopped') {
    notes.push({ path: [], text: 'The blade is off, so nothing on it is declared. Power it on and import again.' });
  }
  if (manager) {
    const inside = machine && traits?.manager && declareInside(found, machine, traits.manager, notes);
    return { [manager.field]: manager.connection, blade, ...inside };
  }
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
