import type { Flags } from '../flags';
import { dropVanishedAdapters } from '../machine/network';
import { canChangeIo } from '../machine/partitions';
import { isActive } from '../machine/power';
import type { Machine, Partition, VirtualEthernet } from '../machine/state';
import type { MachineCommand } from './command';
import { checkEthernet, vlanId, vlanIds, withoutSlot } from './ethernet';
import { admitFibreChannel, changeFibreChannel } from './fibre-channel';
import { changeHostEthernet } from './host-ethernet';
import { changeMemoryPool } from './memory-pool';
import { editProfile } from './profile';
import { findPartition, integer, isSet, ivmError, pairValue, parsePairs } from './records';

function newAdapter(slot: number, attributes: string): VirtualEthernet {
  const pairs = parsePairs(attributes, [
    'ieee_virtual_eth',
    'port_vlan_id',
    'addl_vlan_ids',
    'is_trunk',
    'trunk_priority',
  ]);
  const trunk = isSet('is_trunk', pairValue(pairs, 'is_trunk') ?? '0');
  return {
    slot,
    vlan: vlanId('port_vlan_id', pairValue(pairs, 'port_vlan_id')),
    tagging: isSet('ieee_virtual_eth', pairValue(pairs, 'ieee_virtual_eth')),
    taggedVlans: vlanIds(pairValue(pairs, 'addl_vlan_ids') ?? ''),
    trunkPriority: trunk ? integer('trunk_priority', pairValue(pairs, 'trunk_priority'), 1, 15) : 0,
    required: false,
  };
}

/** Changes the partition at once, and its profile too. */
function changeEthernet(machine: Machine, partition: Partition, flags: Flags): void {
  const slot = integer('the slot number', flags.need('-s'), 0);
  const added = flags.choice('-o', ['a', 'r']) === 'a' ? [newAdapter(slot, flags.need('-a'))] : [];
  if (added.length === 0) flags.only('-r -m -o -p --id -s --rsubtype');
  if (isActive(partition) && !canChangeIo(machine, partition)) {
    throw ivmError(`The partition ${partition.name} cannot change its adapters while it is running.`);
  }
  const { current, pending } = partition;
  const withAdded = (others: VirtualEthernet[]): VirtualEthernet[] =>
    [...others, ...structuredClone(added)].sort((left, right) => left.slot - right.slot);
  const ethernet = added.length > 0 ? withAdded(current.ethernet) : withoutSlot(current.ethernet, slot);
  checkEthernet(machine, partition, { ...current, ethernet });
  admitFibreChannel(machine, partition, { ...current, ethernet }, []);
  current.ethernet = ethernet;
  pending.ethernet = withAdded(pending.ethernet.filter((adapter) => adapter.slot !== slot));
  dropVanishedAdapters(machine);
}

/** The hypervisor alone is concerned, so this needs no RMC. */
function changeSharing(machine: Machine, partition: Partition, flags: Flags): void {
  flags.only('-r -m -o -p --id -a').choice('-o', ['s']);
  const pairs = parsePairs(flags.need('-a'), ['uncap_weight', 'sharing_mode']);
  const pending = editProfile(machine, partition.pending, pairs);
  partition.current = editProfile(machine, partition.current, pairs);
  partition.pending = pending;
}

export const chhwres: MachineCommand = {
  syntax: '-r: -m: --rsubtype: -o: -p: --id: -s: -a: -l: -g: --physport:',
  changes: true,
  run(machine, flags) {
    const resource = flags.choice('-r', ['virtualio', 'proc', 'mempool', 'hea']);
    if (resource === 'hea') return changeHostEthernet(machine, flags);
    if (resource === 'mempool') return changeMemoryPool(machine, flags);
    flags.only('-r -m --rsubtype -o -p --id -s -a').oneOf('-p', '--id');
    const adapters = { eth: changeEthernet, fc: changeFibreChannel };
    const change = resource === 'proc' ? changeSharing : adapters[flags.choice('--rsubtype', ['eth', 'fc'])];
    change(machine, findPartition(machine, flags.get('-p'), flags.get('--id')), flags);
  },
};
