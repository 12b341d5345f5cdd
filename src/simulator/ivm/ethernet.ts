import { userOf } from '../machine/network';
import { clientSlots, isVios } from '../machine/partitions';
import type { Machine, Partition, Resources, VirtualEthernet } from '../machine/state';
import { integer, isSet, ivmError, type Pair, splitList } from './records';

const MAX_TAGGED_VLANS = 20;

export const vlanId = (name: string, value: string | undefined): number => integer(name, value, 1, 4094);
export const vlanIds = (list: string): number[] => splitList(list).map((vlan) => vlanId('addl_vlan_ids', vlan));

function formatAdapter({ slot, tagging, vlan, taggedVlans, trunkPriority, required }: VirtualEthernet): string {
  return [slot, Number(tagging), vlan, taggedVlans.join(','), trunkPriority, Number(required)].join('/');
}

export function formatEthernet(adapters: VirtualEthernet[]): string {
  const items = adapters.map(formatAdapter).map((item) => (item.includes(',') ? `"${item}"` : item));
  return items.join(',') || 'none';
}

function parseAdapter(item: string): VirtualEthernet {
  const [slot, tagging, vlan, taggedVlans = '', trunk, required, ...extra] = item.split('/');
  if (required === undefined || extra.length > 0) throw ivmError(`The Ethernet adapter "${item}" needs six fields.`);
  return {
    slot: integer('the slot number', slot, 0),
    tagging: isSet('ieee_virtual_eth', tagging),
    vlan: vlanId('port_vlan_id', vlan),
    taggedVlans: vlanIds(taggedVlans),
    trunkPriority: integer('is_trunk', trunk, 0, 15),
    required: isSet('is_required', required),
  };
}

/** Applies `=`, `+=` or `-=` to a profile's adapters. */
export function editEthernet(adapters: VirtualEthernet[], { operator, value }: Pair): VirtualEthernet[] {
  const given = splitList(value).map(parseAdapter);
  if (operator === '-=') return given.reduce((rest, { slot }) => withoutSlot(rest, slot), adapters);
  return [...(operator === '+=' ? adapters : []), ...given].sort((left, right) => left.slot - right.slot);
}

export function withoutSlot(adapters: VirtualEthernet[], slot: number): VirtualEthernet[] {
  if (!adapters.some((adapter) => adapter.slot === slot)) throw ivmError(`Slot ${slot} holds no Ethernet adapter.`);
  return adapters.filter((adapter) => adapter.slot !== slot);
}

export function checkEthernet(machine: Machine, partition: Partition, { ethernet, maxSlots }: Resources): void {
  const vios = isVios(partition);
  const trunked = new Set<string>();
  for (const [index, { slot, vlan, tagging, taggedVlans, trunkPriority }] of ethernet.entries()) {
    const installed = vios && partition.current.ethernet.some((adapter) => adapter.slot === slot);
    const others = [...ethernet.slice(0, index).map((other) => other.slot), ...(vios ? clientSlots(machine) : [])];
    if (slot >= maxSlots) throw ivmError(`Slot ${slot} is not below max_virtual_slots, ${maxSlots}.`);
    if (!installed && slot < (vios ? 10 : 4)) throw ivmError(`Slot ${slot} is reserved.`);
    if (others.includes(slot)) throw ivmError(`Slot ${slot} is already in use.`);
    if (taggedVlans.length > 0 && !tagging) throw ivmError('Additional VLANs need ieee_virtual_eth=1.');
    if (taggedVlans.length > MAX_TAGGED_VLANS) throw ivmError(`An adapter takes ${MAX_TAGGED_VLANS} additional VLANs.`);
    if (new Set([vlan, ...taggedVlans]).size <= taggedVlans.length) throw ivmError(`Slot ${slot} has a VLAN twice.`);
    if (trunkPriority === 0) continue;
    if (!vios) throw ivmError('Only the Virtual I/O Server can have a trunk adapter.');
    for (const id of [vlan, ...taggedVlans]) {
      if (trunked.has(`${id}/${trunkPriority}`)) throw ivmError(`VLAN ${id} is on another trunk of the same priority.`);
      trunked.add(`${id}/${trunkPriority}`);
    }
  }
  if (vios) checkNoneInUseGoes(machine, partition, ethernet);
}

function checkNoneInUseGoes(machine: Machine, vios: Partition, kept: VirtualEthernet[]): void {
  const remaining = kept.map(formatAdapter);
  for (const going of vios.current.ethernet.filter((adapter) => !remaining.includes(formatAdapter(adapter)))) {
    const device = machine.adapters.find((adapter) => adapter.slot === going.slot);
    const user = device && userOf(machine, device.name);
    if (user) throw ivmError(`The adapter in slot ${going.slot} is in use by ${user}.`);
  }
}
