import type { Flags } from '../flags';
import { freeMemoryMb } from '../machine/capacity';
import { pagingDevices, sharingPartitions } from '../machine/paging';
import type { Machine } from '../machine/state';
import { poolOf, sizeOf } from '../machine/storage';
import { integer, ivmError, type Listing, pairValue, parsePairs } from './records';

export function needMemorySharing(machine: Machine): void {
  if (!machine.memorySharing) throw ivmError('The managed system does not support Active Memory Sharing.');
}

export function listMemoryPool(machine: Machine): Listing {
  needMemorySharing(machine);
  const pool = machine.memoryPool;
  const row = {
    curr_pool_mem: pool?.sizeMb,
    curr_max_pool_mem: pool?.maxMb,
    pend_pool_mem: pool?.sizeMb,
    pend_max_pool_mem: pool?.maxMb,
    paging_storage_pool: pool?.pagingPool ?? 'none',
  };
  return { names: Object.keys(row), rows: pool ? [row] : [] };
}

export function listPagingDevices(machine: Machine): Listing {
  needMemorySharing(machine);
  const rows = pagingDevices(machine).map((volume) => ({
    device_name: volume.name,
    size: 'extents' in volume ? sizeOf(machine, volume) : volume.sizeMb,
    type: 'extents' in volume ? 'logical' : 'phys',
    lpar_name: machine.partitions.find(({ id }) => id === volume.pagingFor)?.name,
    lpar_id: volume.pagingFor,
  }));
  return { names: ['device_name', 'size', 'type', 'lpar_name', 'lpar_id'], rows };
}

export function changeMemoryPool(machine: Machine, flags: Flags): void {
  needMemorySharing(machine);
  const operation = flags.choice('-o', ['a', 's', 'r']);
  const pool = machine.memoryPool;
  const inUse = sharingPartitions(machine).length > 0;
  flags.only(operation === 'r' ? '-r -m -o' : '-r -m -o -a');
  if (pool && operation === 'a') throw ivmError('A shared memory pool already exists.');
  if (!pool && operation !== 'a') throw ivmError('There is no shared memory pool.');
  if (operation === 'r') {
    if (inUse) throw ivmError('The shared memory pool is in use by partitions.');
    machine.memoryPool = undefined;
    return;
  }

  const pairs = parsePairs(flags.need('-a'), ['pool_mem', 'max_pool_mem', 'paging_storage_pool']);
  const amount = (name: string, otherwise?: number): number =>
    integer(name, pairValue(pairs, name) ?? otherwise?.toString(), machine.regionMb);
  const sizeMb = amount('pool_mem', pool?.sizeMb);
  const maxMb = amount('max_pool_mem', Math.max(pool?.maxMb ?? 0, sizeMb));
  const pagingPool = pairValue(pairs, 'paging_storage_pool') ?? pool?.pagingPool;
  if (pagingPool !== undefined) poolOf(machine, pagingPool);
  if (sizeMb % machine.regionMb || maxMb % machine.regionMb)
    throw ivmError('Pool memory must be a multiple of the region size.');
  if (sizeMb > maxMb) throw ivmError('The pool memory exceeds its maximum.');
  if (sizeMb - (pool?.sizeMb ?? 0) > freeMemoryMb(machine)) throw ivmError('There is not enough memory available.');
  if (inUse && pagingPool !== pool?.pagingPool) throw ivmError('The paging storage pool is in use by partitions.');
  machine.memoryPool = { sizeMb, maxMb, pagingPool };
}
