import { hex } from './build';
import { nextName } from './names';
import { dropVanishedAdapters } from './network';
import { releaseUnusedPaging } from './paging';
import { hasRmc, isActive, takePending } from './power';
import type { Machine, Partition, Resources, Vhost } from './state';

export const isVios = (partition: Partition): boolean => partition.environment === 'vioserver';
export const canResize = (machine: Machine, partition: Partition): boolean => machine.liveResize && hasRmc(partition);
export const canChangeIo = (machine: Machine, partition: Partition): boolean =>
  hasRmc(partition) && (machine.liveResize || isVios(partition));
export const macAddress = (partition: Partition, slot: number): string => partition.macBase + hex(slot % 256, 2);

export const slotLocation = ({ typeModel, serial }: Machine, slot: number): string =>
  `U${typeModel.replace('-', '.')}.${serial}-V1-C${slot}`;

/** The VIOS's slots that serve other partitions. */
export const clientSlots = ({ vhosts, vfchosts }: Machine): number[] => [
  ...vhosts.flatMap(({ slot, consoleSlot }) => (consoleSlot === undefined ? [slot] : [consoleSlot, slot])),
  ...vfchosts.map(({ slot }) => slot),
];

/** A new partition comes with its virtual SCSI pair. */
export function addPartition(machine: Machine, partition: Partition): Vhost {
  const { partitions, vhosts } = machine;
  const ethernet = partitions.filter(isVios).flatMap(({ pending }) => pending.ethernet);
  const taken = [...clientSlots(machine), ...ethernet.map(({ slot }) => slot)];
  const paired = machine.vios.consoleSlots;
  let slot = 11;
  while (taken.includes(slot) || (paired && taken.includes(slot - 1))) slot += paired ? 2 : 1;
  const vhost: Vhost = { name: nextName('vhost', vhosts), slot, partitionId: partition.id, clientSlot: 2, targets: [] };
  if (paired) vhost.consoleSlot = slot - 1;
  vhosts.push(vhost);
  partitions.push(partition);
  partitions.sort((left, right) => left.id - right.id);
  return vhost;
}

/** Its volumes survive; their mappings do not. */
export function removePartition(machine: Machine, partition: Partition): void {
  machine.partitions.splice(machine.partitions.indexOf(partition), 1);
  machine.vhosts = machine.vhosts.filter((vhost) => vhost.partitionId !== partition.id);
  machine.vfchosts = machine.vfchosts.filter((host) => host.partitionId !== partition.id);
  releaseUnusedPaging(machine);
}

/** Stores a profile that has been checked. What a running partition can take, it takes a little later. */
export function setProfile(machine: Machine, partition: Partition, profile: Resources): void {
  partition.pending = profile;
  if (!isActive(partition)) takePending(machine, partition);
  else machine.clock.after(machine.timings.resizeMs, () => synchronise(machine, partition));
}

function synchronise(machine: Machine, partition: Partition): void {
  const { current, pending } = partition;
  const within = (value: number, min: number, max: number): boolean => value >= min && value <= max;
  if (partition.resizeStalls) return;
  if (canChangeIo(machine, partition) && pending.ethernet.every(({ slot }) => slot < current.maxSlots)) {
    current.ethernet = structuredClone(pending.ethernet);
    dropVanishedAdapters(machine);
  }
  if (!canResize(machine, partition)) return;
  if (pending.memoryMode === current.memoryMode) {
    current.memoryWeight = pending.memoryWeight;
    if (within(pending.memoryMb, current.minMemoryMb, current.maxMemoryMb)) current.memoryMb = pending.memoryMb;
  }
  if (pending.processorMode !== current.processorMode) return;
  const { units, processors, weight, sharingMode } = pending;
  const unitsFit = pending.processorMode === 'ded' || within(units, current.minUnits, current.maxUnits);
  Object.assign(current, { weight, sharingMode });
  if (unitsFit && within(processors, current.minProcessors, current.maxProcessors)) {
    Object.assign(current, { units, processors });
  }
}
