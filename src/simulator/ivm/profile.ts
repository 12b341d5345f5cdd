import { freeMemoryMb, freeUnits, hundredths } from '../machine/capacity';
import { MODELS } from '../machine/models';
import { providePaging } from '../machine/paging';
import { isVios } from '../machine/partitions';
import { isActive } from '../machine/power';
import type { Machine, Partition, Resources } from '../machine/state';
import { checkEthernet, editEthernet } from './ethernet';
import { needMemorySharing } from './memory-pool';
import { integer, ivmError, oneOf, type Pair, pairValue } from './records';

const MODES = ['ded', 'shared'] as const;
const SHARING_MODES = { shared: ['uncap', 'cap'], ded: ['share_idle_procs', 'keep_idle_procs'] } as const;
const SHARED_ONLY = ['min_proc_units', 'desired_proc_units', 'max_proc_units', 'uncap_weight'];

function units({ name, value }: Pair): number {
  if (!/^\d*\.?\d{1,2}$/.test(value) || Number(value) < 0.1)
    throw ivmError(`The value "${value}" is not valid for ${name}.`);
  return Number(value);
}

const count = ({ name, value }: Pair, min: number, max?: number): number => integer(name, value, min, max);

const ATTRIBUTES: Record<string, (pair: Pair, profile: Resources, machine: Machine) => Partial<Resources>> = {
  mem_mode: ({ name, value }) => ({ memoryMode: oneOf(name, value, MODES) }),
  mem_weight: (pair) => ({ memoryWeight: count(pair, 0, 255) }),
  min_mem: (pair) => ({ minMemoryMb: count(pair, 1) }),
  desired_mem: (pair) => ({ memoryMb: count(pair, 1) }),
  max_mem: (pair) => ({ maxMemoryMb: count(pair, 1) }),
  proc_mode: ({ name, value }) => ({ processorMode: oneOf(name, value, MODES) }),
  min_proc_units: (pair) => ({ minUnits: units(pair) }),
  desired_proc_units: (pair) => ({ units: units(pair) }),
  max_proc_units: (pair) => ({ maxUnits: units(pair) }),
  min_procs: (pair) => ({ minProcessors: count(pair, 1, 64) }),
  desired_procs: (pair) => ({ processors: count(pair, 1, 64) }),
  max_procs: (pair) => ({ maxProcessors: count(pair, 1, 64) }),
  sharing_mode: ({ value }) => ({ sharingMode: value }),
  uncap_weight: (pair) => ({ weight: count(pair, 0, 255) }),
  max_virtual_slots: (pair) => ({ maxSlots: count(pair, 4, 1024) }),
  virtual_eth_adapters: (pair, profile) => ({ ethernet: editEthernet(profile.ethernet, pair) }),
  lpar_proc_compat_mode: ({ name, value }, _profile, machine) => ({
    compatibilityMode: oneOf(name, value, MODELS[machine.model].compatibilityModes),
  }),
};

export const PROFILE_ATTRIBUTES = Object.keys(ATTRIBUTES);

/** A copy of the profile with the pairs applied. Pairs that are not about resources are passed over. */
export function editProfile(machine: Machine, before: Resources, pairs: Pair[]): Resources {
  const profile = structuredClone(before);
  const given = (name: string): boolean => pairValue(pairs, name) !== undefined;
  for (const pair of pairs) Object.assign(profile, ATTRIBUTES[pair.name]?.(pair, profile, machine));
  const modes = SHARING_MODES[profile.processorMode];
  if (profile.processorMode !== before.processorMode && !given('sharing_mode')) profile.sharingMode = modes[0];
  oneOf('sharing_mode', profile.sharingMode, modes);
  const misplaced = profile.processorMode === 'ded' && SHARED_ONLY.find(given);
  if (misplaced) throw ivmError(`The attribute ${misplaced} is not valid with dedicated processors.`);
  if (given('mem_weight') && profile.memoryMode === 'ded')
    throw ivmError('The attribute mem_weight needs shared memory.');
  return profile;
}

function checkOrder(what: string, min: number, desired: number, max: number): void {
  if (min > desired || desired > max) {
    throw ivmError(`The minimum, desired and maximum ${what} (${min}, ${desired}, ${max}) are out of order.`);
  }
}

function checkMemory(machine: Machine, partition: Partition, profile: Resources): void {
  const amounts = [profile.minMemoryMb, profile.memoryMb, profile.maxMemoryMb] as const;
  checkOrder('memory', ...amounts);
  if (amounts.some((amount) => amount % machine.regionMb !== 0)) {
    throw ivmError(`Memory must be a multiple of the region size, ${machine.regionMb} MB.`);
  }
  if (profile.memoryMode === 'ded') return;
  needMemorySharing(machine);
  if (!machine.memoryPool) throw ivmError('There is no shared memory pool.');
  if (isVios(partition)) throw ivmError('The Virtual I/O Server must have dedicated memory.');
  if (profile.processorMode === 'ded') throw ivmError('Shared memory needs shared processors.');
}

function checkProcessors(profile: Resources): void {
  checkOrder('processors', profile.minProcessors, profile.processors, profile.maxProcessors);
  if (profile.processorMode === 'ded') return;
  checkOrder('processing units', profile.minUnits, profile.units, profile.maxUnits);
  if (
    profile.minUnits > profile.minProcessors ||
    profile.units > profile.processors ||
    profile.maxUnits > profile.maxProcessors
  ) {
    throw ivmError('The processing units exceed the virtual processors.');
  }
  if (
    hundredths(profile.units) < 10 * profile.processors ||
    hundredths(profile.minUnits) < 10 * profile.minProcessors
  ) {
    throw ivmError('Each virtual processor needs 0.10 processing units.');
  }
}

/** Checks a profile against the rules and what is free, and then takes the paging space that it needs. */
export function admitProfile(machine: Machine, partition: Partition, profile: Resources): void {
  checkMemory(machine, partition, profile);
  checkProcessors(profile);
  checkEthernet(machine, partition, profile);
  const changed = { ...partition, pending: profile, current: isActive(partition) ? partition.current : profile };
  const partitions = [...machine.partitions.filter((other) => other !== partition), changed];
  const [memoryMb, units] = [freeMemoryMb(machine, partitions), freeUnits(machine, partitions)];
  if (memoryMb < 0) throw ivmError(`There is not enough memory available: ${-memoryMb} MB more is needed.`);
  if (units < 0) throw ivmError(`There are not enough processing units available: ${-units} more are needed.`);
  if (profile.memoryMode === 'shared') providePaging(machine, partition.id, profile.maxMemoryMb);
}
