import type { Action } from '../../model/actions';
import { isPlainDrive } from '../../model/first-boot';
import type { EthernetAdapter, MachineTopic, PartitionStatus, Resources } from '../../model/machine';
import { restsOn } from '../../model/machine-gaps';
import type { PartitionRef, ProfileChange } from '../../model/operations';
import { entry } from '../../model/path';
import type { MachineView } from '../../model/readings';
import { memoryFields, processorFields, sameAdapter } from '../../model/resources';
import type { ResourceSpec } from '../../model/spec/partition';
import { formatLun, lowestFreeLun, lunNumber, type Mapping, type Volume } from '../../model/vios';

export const statusOf = ({ name, id }: PartitionRef, { partitions }: MachineView): PartitionStatus | undefined =>
  partitions?.find((status) => (id === undefined ? status.name === name : status.id === id));

export function own<T extends { readonly id: number }>(
  ref: PartitionRef,
  view: MachineView,
  items: readonly T[] | undefined,
): T | undefined {
  const id = ref.id ?? statusOf(ref, view)?.id;
  return items?.find((item) => item.id === id);
}

export function mappingsOf(ref: PartitionRef, view: MachineView): Mapping[] {
  const id = ref.id ?? statusOf(ref, view)?.id;
  return (view.scsiHosts ?? []).filter(({ partitionId }) => partitionId === id).flatMap(({ mappings }) => mappings);
}

export const isMappedTo = (disk: string, ref: PartitionRef, view: MachineView): boolean =>
  mappingsOf(ref, view).some(({ kind, backing, defined }) => kind !== 'optical' && backing === disk && !defined);

export const isMapped = (disk: string, { scsiHosts = [] }: MachineView): boolean =>
  scsiHosts.some(({ mappings }) => mappings.some(({ kind, backing }) => kind !== 'optical' && backing === disk));

export const volumeOf = (disk: string, { pools = [] }: MachineView): Volume | undefined =>
  pools.flatMap(({ volumes }) => volumes).find(({ name }) => name === disk);

export const poolOf = (disk: string, { physicalVolumes }: MachineView): string | undefined =>
  physicalVolumes?.find(({ name }) => name === disk)?.pool;

export const driveOf = (ref: PartitionRef, device: string | undefined, view: MachineView): Mapping | undefined =>
  mappingsOf(ref, view).find((it) =>
    device === undefined ? isPlainDrive(it) : it.kind === 'optical' && it.device === device,
  );

export const hasImage = (media: string, view: MachineView): boolean =>
  view.mediaLibrary?.images.some(({ name }) => name === media) ?? false;
export const hasTrunkDevice = (slot: number, { network }: MachineView): boolean =>
  network?.virtualAdapters.some((adapter) => adapter.slot === slot) ?? false;

/** False for one that is Defined, and for one that is not there. */
export function isAvailable(device: string, { scsiHosts = [], network }: MachineView): boolean {
  const mappings = scsiHosts.flatMap((host) => host.mappings).filter((mapping) => mapping.device === device);
  const others = [
    ...(network?.physicalAdapters ?? []),
    ...[...(network?.virtualAdapters ?? []), ...(network?.aggregations ?? [])].map(({ name }) => name),
  ];
  const found = [...mappings, ...(network?.bridges.filter(({ name }) => name === device) ?? [])];
  return found.some(({ defined }) => !defined) || (others.includes(device) && !network?.defined.includes(device));
}

/** Quotes a line of these topics that was not understood, if the operation rests on it. */
export function gapUnder(
  operation: { action: Action },
  topics: readonly MachineTopic[],
  view: MachineView,
): string | undefined {
  return view.gaps?.find((gap) => topics.includes(gap.topic) && restsOn(operation, gap, view))?.message;
}

export function viosPort(slot: number, { viosId, ethernet }: MachineView): EthernetAdapter | undefined {
  return ethernet?.find((port) => port.partitionId === viosId && port.slot === slot);
}

/** A device need not report capping and weights everywhere, but what it does report must match. */
function agrees(wanted: ResourceSpec, found: ResourceSpec): boolean {
  return Object.entries(wanted).every(
    ([field, value]) => field in found && (found[field as keyof ResourceSpec] ?? value) === value,
  );
}

export function hasResources({ memory, processors }: ProfileChange, found: Resources | undefined): boolean {
  if (!found) return false;
  return (
    (!memory || agrees(memoryFields(memory), memoryFields(found.memory))) &&
    (!processors || agrees(processorFields(processors), processorFields(found.processors)))
  );
}

export function hasProfile(change: ProfileChange, ref: PartitionRef, view: MachineView): boolean {
  const profile = own(ref, view, view.profiles);
  if (!profile || !hasResources(change, profile)) return false;
  const { networks = profile.networks } = change;
  return (
    (['maxSlots', 'autoStart', 'bootMode'] as const).every(
      (field) => (change[field] ?? profile[field]) === profile[field],
    ) &&
    networks.length === profile.networks.length &&
    networks.every((adapter) => profile.networks.some((found) => sameAdapter(adapter, found)))
  );
}

// Each `unless` gives the reason to refuse a step, or nothing when the step may run.

export function unlessStopped(ref: PartitionRef, view: MachineView): string | undefined {
  const status = statusOf(ref, view);
  return status && status.state !== 'stopped'
    ? `${ref.name} should be stopped by now, but is "${status.stateText}".`
    : undefined;
}

export function unlessUsable(disks: readonly string[], { diskObstacles }: MachineView): string | undefined {
  const disk = disks.find((name) => entry(diskObstacles, name));
  const what = entry(diskObstacles, disk) === 'paging' ? 'come into use for paging' : 'become Defined';
  return disk && `${disk} has ${what} since the plan was made.`;
}

export function unlessFree(disks: readonly string[], view: MachineView): string | undefined {
  const taken = disks.find((disk) => isMapped(disk, view) || poolOf(disk, view) !== undefined);
  return taken ? `${taken} has come into use since the plan was made.` : unlessUsable(disks, view);
}

export function unlessAllStopped({ partitions = [] }: MachineView): string | undefined {
  const running = partitions.find(({ environment, state }) => environment !== 'vios' && state !== 'stopped');
  return running && `Every partition should be stopped by now, but ${running.name} is "${running.stateText}".`;
}

/** A mapping takes the lowest free LUN, so that must still be the one that the plan showed. */
export function unlessLunIsNext(ref: PartitionRef, lun: number, view: MachineView): string | undefined {
  const id = ref.id ?? statusOf(ref, view)?.id;
  const host = view.scsiHosts?.find(({ partitionId }) => partitionId === id);
  const next = lowestFreeLun(host?.mappings.map((mapping) => lunNumber(mapping.lun)) ?? []);
  return next === lun
    ? undefined
    : `The disk would get LUN ${formatLun(next)} of ${ref.name}, not ${formatLun(lun)} as planned.`;
}
