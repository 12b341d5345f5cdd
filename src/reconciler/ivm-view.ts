import type { EthernetAdapter, Machine, Mapping, PartitionStatus, Resources, Volume } from '../model/machine';
import type { PartitionRef, ProfileChange } from '../model/operations';
import { memoryFields, processorFields } from '../model/resources';
import type { ResourceSpec } from '../model/spec/partition';
import { sameAdapter } from '../planner/adapters';

/** As much of a machine as has been read. */
export type View = Partial<Machine>;

export const statusOf = ({ name, id }: PartitionRef, { partitions }: View): PartitionStatus | undefined =>
  partitions?.find((status) => (id === undefined ? status.name === name : status.id === id));

export function own<T extends { readonly id: number }>(
  ref: PartitionRef,
  view: View,
  items: readonly T[] | undefined,
): T | undefined {
  const id = ref.id ?? statusOf(ref, view)?.id;
  return items?.find((item) => item.id === id);
}

export function mappingsOf(ref: PartitionRef, view: View): Mapping[] {
  const id = ref.id ?? statusOf(ref, view)?.id;
  return (view.scsiHosts ?? []).filter(({ partitionId }) => partitionId === id).flatMap(({ mappings }) => mappings);
}

export const isMappedTo = (disk: string, ref: PartitionRef, view: View): boolean =>
  mappingsOf(ref, view).some(({ kind, backing }) => kind !== 'optical' && backing === disk);

export const isMapped = (disk: string, { scsiHosts = [] }: View): boolean =>
  scsiHosts.some(({ mappings }) => mappings.some(({ kind, backing }) => kind !== 'optical' && backing === disk));

export const volumeOf = (disk: string, { pools = [] }: View): Volume | undefined =>
  pools.flatMap(({ volumes }) => volumes).find(({ name }) => name === disk);

export const poolOf = (disk: string, { physicalVolumes }: View): string | undefined =>
  physicalVolumes?.find(({ name }) => name === disk)?.pool;

export const driveOf = (ref: PartitionRef, device: string | undefined, view: View): Mapping | undefined =>
  mappingsOf(ref, view).find((mapping) => mapping.kind === 'optical' && (device ?? mapping.device) === mapping.device);

export const hasImage = (media: string, view: View): boolean =>
  view.mediaLibrary?.images.some(({ name }) => name === media) ?? false;
export const hasTrunkDevice = (slot: number, { network }: View): boolean =>
  network?.virtualAdapters.some((adapter) => adapter.slot === slot) ?? false;

export function viosPort(slot: number, { partitions, ethernet }: View): EthernetAdapter | undefined {
  const vios = partitions?.find(({ environment }) => environment === 'vios');
  return ethernet?.find((port) => port.partitionId === vios?.id && port.slot === slot);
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

export function hasProfile(change: ProfileChange, ref: PartitionRef, view: View): boolean {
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

export function unlessStopped(ref: PartitionRef, view: View): string | undefined {
  const status = statusOf(ref, view);
  return status && status.state !== 'stopped'
    ? `${ref.name} should be stopped by now, but is "${status.stateText}".`
    : undefined;
}

export function unlessFree(disks: readonly string[], view: View): string | undefined {
  const taken = disks.find((disk) => isMapped(disk, view) || poolOf(disk, view) !== undefined);
  return taken && `${taken} has come into use since the plan was made.`;
}

export function unlessAllStopped({ partitions = [] }: View): string | undefined {
  const running = partitions.find(({ environment, state }) => environment !== 'vios' && state !== 'stopped');
  return running && `Every partition should be stopped by now, but ${running.name} is "${running.stateText}".`;
}
