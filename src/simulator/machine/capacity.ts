import type { Machine, Partition, Resources } from './state';

/** Units are counted in hundredths, so that sums are exact. */
export const hundredths = (units: number): number => Math.round(units * 100);

const dedicatedMb = ({ memoryMode, memoryMb }: Resources): number => (memoryMode === 'ded' ? memoryMb : 0);
const entitlement = ({ processorMode, processors, units }: Resources): number =>
  hundredths(processorMode === 'ded' ? processors : units);

/** A partition holds the greater of its current and pending amounts, whether or not it runs. */
function held(partitions: Partition[], amount: (resources: Resources) => number): number {
  return partitions.reduce((sum, { current, pending }) => sum + Math.max(amount(current), amount(pending)), 0);
}

export function freeMemoryMb(machine: Machine, partitions = machine.partitions): number {
  const pooled = machine.memoryPool?.sizeMb ?? 0;
  return machine.memoryMb - machine.firmwareMemoryMb - pooled - held(partitions, dedicatedMb);
}

export function freeUnits(machine: Machine, partitions = machine.partitions): number {
  return (machine.cores * 100 - held(partitions, entitlement)) / 100;
}
