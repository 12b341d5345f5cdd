import { unprovenPorts } from '../../model/bridging';
import type { VolumeRef } from '../../model/devices';
import type { BladeTopic, EnclosureTopic } from '../../model/enclosure';
import { firstBootDrive } from '../../model/first-boot';
import type { GuestQuery } from '../../model/guest';
import { holdersOf } from '../../model/holders';
import { identityOf, isSame } from '../../model/identity';
import { sameLevel } from '../../model/levels';
import { type FileRef, fileOf } from '../../model/local-files';
import type { Machine, MachineTopic } from '../../model/machine';
import { entries, entry } from '../../model/path';
import type { Observation, Step, SystemTarget } from '../../model/plan';
import { declaredSettings } from '../../model/platform/settings';
import { type MachineView, viewsOf } from '../../model/readings';
import { diskWithId, hasDisksById, withDiskNames } from '../../model/san';
import type { ChassisSpec } from '../../model/spec/chassis';
import type { GuestSpec } from '../../model/spec/guest';
import { adaptersOf, type BladeSpec, isWholeDisk, type SystemSpec } from '../../model/spec/system';
import { gbToMb } from '../../model/units';
import { ROOT_POOL } from '../../model/vios';
import { ALL_KINDS, declaredNames, KINDS, type ObjectKind } from './kinds';
import { type Identified, identifiedIn, recordedIn, suspects } from './recorded';

// What must be read to plan a declaration. Steps rest on nothing else, so reading more never changes a fingerprint.

/** A logical volume's default limit, in allocation units. */
const DEFAULT_VOLUME_LIMIT = 512;

const any = (map: object | undefined): boolean => Object.values(map ?? {}).some((value) => value !== undefined);

/** What finds the unmanaged objects of most machines. An old VIOS may refuse the topics of the other kinds. */
export const WIDE_TOPICS = [KINDS.partition, KINDS.disk, KINDS.bridge].flatMap(({ topics }) => topics);

/** What is declared and is no object. */
const SETTINGS: readonly [applies: (spec: SystemSpec) => unknown, topics: readonly MachineTopic[]][] = [
  [(spec) => spec.firmware, ['firmware', 'partitions', 'profiles']],
  [(spec) => spec.vios?.level, ['viosLevel', 'scsiHosts']],
  // The level tells whether the VIOS can back up its devices first.
  [(spec) => spec.firmware || any(spec.vios) || any(spec.sea_bridges), ['viosLevel']],
  [hasDisksById, ['uniqueIds']],
  [
    (spec) => Object.values(spec.partitions ?? {}).some(({ fibre_channel }) => fibre_channel),
    ['fibreChannelHosts', 'fibreChannelPorts'],
  ],
  [(spec) => spec.blade?.power === 'stopped', ['partitions']],
  [(spec) => Object.values(spec.partitions ?? {}).some(({ guest }) => guest), ['scsiHosts']],
];

export function machineNeeds({ declared, owned = {}, prune = [] }: SystemTarget): MachineTopic[] {
  const isNeeded = (kind: ObjectKind): boolean =>
    (prune.length > 0 && kind.removed === 'pruned') ||
    [declared, owned].some((spec) => kind.declared(spec).length > 0 || kind.usedBy?.(spec));
  const objects = ALL_KINDS.flatMap(([, kind]) => (isNeeded(kind) ? kind.topics : []));
  const settings = SETTINGS.flatMap(([applies, topics]) => (applies(declared) || applies(owned) ? topics : []));
  return [
    ...new Set<MachineTopic>([
      'identity',
      ...objects,
      ...settings,
      ...(prune.length > 0 ? (['viosLevel'] as const) : []),
    ]),
  ];
}

/** Whether a declared bridge may take an adapter that has an address. Only then is the VIOS asked if it can move one. */
function needsMigration(declared: SystemSpec, { network }: MachineView): boolean {
  const addressed = (network?.addressed ?? []).flatMap(
    (name) => network?.aggregations.find((group) => group.name === name)?.adapters ?? name,
  );
  return entries(declared.sea_bridges).some(([, bridge]) =>
    adaptersOf(bridge).some((name) => addressed.includes(name)),
  );
}

function sharesMemory(declared: SystemSpec, machine: Partial<Machine>): boolean {
  const names = declaredNames(KINDS.partition, declared);
  const ids = new Set(machine.partitions?.filter(({ name }) => names.has(name)).map(({ id }) => id));
  return machine.profiles?.some(({ id, memory }) => ids.has(id) && memory.mode === 'shared') ?? false;
}

function bridgesNewPort(declared: SystemSpec, { network }: MachineView): boolean {
  return entries(declared.sea_bridges).some(([, bridge]) => network && unprovenPorts(network, bridge).length > 0);
}

/** Whether a physical volume is to go to a pool or a partition that does not have it yet. */
function takesDisk({ storage_pools, virtual_disks }: SystemSpec, view: MachineView): boolean {
  const poolOf = (disk: string): string | undefined => view.physicalVolumes?.find(({ name }) => name === disk)?.pool;
  return (
    entries(storage_pools).some(([name, pool]) => pool.physical_volumes.some((disk) => poolOf(disk) !== name)) ||
    entries(virtual_disks).some(
      ([, { physical_volume: disk, partition }]) => disk && partition && !holdersOf(view, disk).includes(partition),
    )
  );
}

const seeksDisk = ({ virtual_disks }: SystemSpec, view: MachineView): boolean =>
  entries(virtual_disks).some(([, { unique_id }]) => unique_id !== undefined && !diskWithId(view, unique_id));

/** Whether a pool may lose every disk that it has. */
function emptiesPool({ declared, owned, prune = [] }: SystemTarget, { physicalVolumes = [] }: MachineView): boolean {
  return [...new Set(physicalVolumes.flatMap(({ pool }) => pool ?? []))].some((name) => {
    const wanted = entry(declared.storage_pools, name)?.physical_volumes;
    if (wanted) return !physicalVolumes.some((disk) => disk.pool === name && wanted.includes(disk.name));
    return entry(owned?.storage_pools, name) !== undefined || prune.includes(name) || prune.includes(`pool:${name}`);
  });
}

/** Whether a partition of ours has a first-boot drive, where the declaration has its mappings read in any case. */
function hasFirstBoot(target: SystemTarget, view: MachineView): boolean {
  if (!machineNeeds(target).includes('scsiHosts')) return false;
  const names = [target.declared, target.owned ?? {}].map((spec) => declaredNames(KINDS.partition, spec));
  const ids = new Set(view.partitions?.filter(({ name }) => names.some((it) => it.has(name))).map(({ id }) => id));
  return (view.scsiHosts ?? []).some(
    (host) => ids.has(host.partitionId) && firstBootDrive({ scsiHosts: [host] }, host.partitionId),
  );
}

/** What it takes to mirror a declared pool, or to empty a disk that leaves one. */
function layoutNeeds({ storage_pools }: SystemSpec, { physicalVolumes = [], pools = [] }: MachineView): MachineTopic[] {
  return entries(storage_pools).flatMap(([name, { physical_volumes, mirrored }]): MachineTopic[] => {
    const loses = physicalVolumes.some((disk) => disk.pool === name && !physical_volumes.includes(disk.name));
    if (name === ROOT_POOL) return loses || mirrored !== undefined ? ['diskLayout', 'bootList', 'viosLevel'] : [];
    return loses && pools.some((pool) => pool.name === name) ? ['diskLayout'] : [];
  });
}

/** What the first reading shows to be needed as well. */
export function furtherNeeds(target: SystemTarget, machine: Partial<Machine>): MachineTopic[] {
  const { declared } = target;
  const where = (test: (view: MachineView) => boolean, topic: MachineTopic): MachineTopic[] =>
    viewsOf(machine).some(test) ? [topic] : [];
  return [
    ...where((view) => needsMigration(declared, view), 'migratesAddress'),
    ...where((view) => bridgesNewPort(declared, view), 'hostEthernetPorts'),
    ...where((view) => takesDisk(withDiskNames(declared, view), view), 'diskObstacles'),
    ...where((view) => seeksDisk(declared, view), 'fibreChannelPorts'),
    ...where((view) => Boolean(view.identity?.sharesMemory) && emptiesPool(target, view), 'memoryPool'),
    ...(viewsOf(machine).some((view) => hasFirstBoot(target, view)) ? KINDS.media.topics : []),
    ...viewsOf(machine).flatMap((view) => layoutNeeds(declared, view)),
    ...(sharesMemory(declared, machine) ? KINDS['memory-pool'].topics : []),
  ];
}

/** What no step rests on, but is worth a warning: a whole disk's state, and the VIOS's disks before it restarts. */
export function healthNeeds({ firmware, vios, virtual_disks }: SystemSpec, view: MachineView): MachineTopic[] {
  const flashes = firmware && !sameLevel('system', firmware.level, view.firmware?.booted);
  const updates = vios?.level && !sameLevel('vios', vios.level, view.viosLevel);
  const hasWholeDisk = entries(virtual_disks).some(([, disk]) => isWholeDisk(disk));
  return [
    ...(flashes || updates ? (['pools', 'physicalVolumes'] as const) : []),
    ...(hasWholeDisk ? (['diskObstacles'] as const) : []),
  ];
}

/** Volumes that would grow past the default limit, so that their own limit must be read. */
export function volumesNearLimit(declared: SystemSpec, { pools = [] }: MachineView): string[] {
  return entries(declared.virtual_disks)
    .filter(([name, { pool: poolName, size_gb = 0 }]) => {
      const pool = pools.find((found) => found.name === poolName);
      if (!pool || gbToMb(size_gb) <= DEFAULT_VOLUME_LIMIT * pool.unitMb) return false;
      return pool.volumes.some((volume) => volume.name === name && volume.sizeMb < gbToMb(size_gb));
    })
    .map(([name]) => name);
}

/** The files of the images and disks that are yet to be copied, or to be copied again. */
export function fileNeeds(declared: SystemSpec, view: MachineView, record: Observation['record']): FileRef[] {
  const debts = (record?.debts ?? []).map(({ debt }) => debt);
  const images = entries(declared.media_library?.images).filter(
    ([name]) =>
      !view.mediaLibrary?.images.some((image) => image.name === name) ||
      debts.some((debt) => debt.kind === 'copy' && debt.media === name),
  );
  const disks = entries(declared.virtual_disks).filter(
    ([name, { image }]) =>
      image && (!identityOf(view, 'volume', name) || debts.some((debt) => debt.kind === 'clone' && debt.disk === name)),
  );
  return [...images.map(([, image]) => image), ...disks.map(([, { image }]) => image)].flatMap(
    (it) => fileOf(it) ?? [],
  );
}

/** The volumes that debts name, and whose ids are not read yet. */
export function debtIdNeeds(view: MachineView, record: Observation['record']): VolumeRef[] {
  return (record?.debts ?? [])
    .flatMap(({ debt }): VolumeRef[] => (debt.kind === 'clone' ? [{ kind: 'volume', name: debt.disk }] : []))
    .filter(({ kind, name }) => identityOf(view, kind, name) && entry(view.deviceIds, name) === undefined);
}

function declaredTopics<T>(pairs: readonly [T, unknown][]): T[] {
  return pairs.filter(([, declared]) => declared !== undefined).map(([topic]) => topic);
}

export function bladeNeeds(blade: BladeSpec): BladeTopic[] {
  return declaredTopics<BladeTopic>([
    ['power', true],
    ['bootOrder', blade.boot_order],
    ['name', blade.name],
    ['identify', blade.identify],
    ['serialOverLan', blade.serial_over_lan],
  ]);
}

export function chassisNeeds(chassis: ChassisSpec): EnclosureTopic[] {
  return declaredTopics<EnclosureTopic>([
    ['identity', true],
    ['modules', chassis.firmware],
    ['serialOverLan', chassis.serial_over_lan],
    ['mediaTray', chassis.media_tray],
    ['blades', chassis.media_tray],
    ['ioModules', chassis.io_modules],
  ]);
}

export function guestNeeds(guest: GuestSpec, firmware = false): GuestQuery {
  return {
    boot: Boolean(guest.boot_order ?? guest.service_boot_order),
    firmware,
    facts: any(guest.expect),
    settings: declaredSettings(guest).map(({ key }) => key),
  };
}

/**
 * The volumes whose ids are needed: those that `steps` act on, and those that may explain a recorded one which is not
 * as it was. To `learn` is also to read those that are declared and have no recorded id.
 */
export function idNeeds(target: SystemTarget, view: MachineView, steps: readonly Step[], learn: boolean): VolumeRef[] {
  const recorded = recordedIn(target, view);
  const [owned, declared] = [identifiedIn(target.owned), identifiedIn(target.declared)];
  const ours = new Set(owned.map(({ name }) => name));
  const bound = steps.flatMap(({ bindings }) => bindings.flatMap((it) => ('identity' in it ? [it] : [])));
  const suspected = owned.flatMap((object) =>
    suspects(view, object, entry(recorded, object.key) ?? {}, (name) => ours.has(name)),
  );
  const isNew = ({ kind, key, name }: Identified): boolean => {
    const [known, found] = [entry(recorded, key), identityOf(view, kind, name)];
    return found !== undefined && (known?.deviceId === undefined || !isSame(kind, known, found));
  };
  const unread = [...bound, ...suspected, ...(learn ? declared.filter(isNew) : [])].flatMap(({ kind, name }) =>
    kind === 'partition' || entry(view.deviceIds, name) !== undefined ? [] : [[name, { kind, name }] as const],
  );
  return [...new Map(unread).values()];
}
