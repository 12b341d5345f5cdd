import type { Flags } from '../flags';
import { nextName } from '../machine/names';
import { canChangeIo, clientSlots, isVios } from '../machine/partitions';
import { isActive } from '../machine/power';
import { newWwpns, npivPorts } from '../machine/san';
import type { Machine, Partition, Resources, Vfchost } from '../machine/state';
import { integer, ivmError, type Pair, pairValue, parsePairs, type Row, splitList } from './records';

export const FIBRE_CHANNEL = 'virtual_fc_adapters';

/** A client adapter as it is asked for. With no WWPNs it gets a new pair. */
interface Wanted {
  clientSlot: number;
  wwpns?: string[];
}

const ownHosts = (machine: Machine, { id }: Partition): Vfchost[] =>
  machine.vfchosts.filter(({ partitionId }) => partitionId === id);

/** A partition's ends of its pairs, as `lshwres` names them. */
export function fibreChannelAdapters(machine: Machine, partition: Partition): Row[] {
  const server = isVios(partition);
  return (server ? machine.vfchosts : ownHosts(machine, partition)).map(({ slot, clientSlot, partitionId, wwpns }) => {
    const remote = machine.partitions.find((other) => (server ? other.id === partitionId : isVios(other)));
    return {
      slot_num: server ? slot : clientSlot,
      state: isActive(partition),
      is_required: 0,
      adapter_type: server ? 'server' : 'client',
      remote_lpar_id: remote?.id,
      remote_lpar_name: remote?.name,
      remote_slot_num: server ? clientSlot : slot,
      wwpns: server ? undefined : wwpns.join(','),
    };
  });
}

export function formatFibreChannel(machine: Machine, partition: Partition): string {
  const fields = 'slot_num adapter_type remote_lpar_id remote_lpar_name remote_slot_num wwpns is_required'.split(' ');
  const items = fibreChannelAdapters(machine, partition).map((row) => fields.map((name) => row[name] ?? '').join('/'));
  return items.map((item) => (item.includes(',') ? `"${item}"` : item)).join(',') || 'none';
}

function parseWwpns(text?: string): string[] | undefined {
  if (text && !/^[\da-f]{16},[\da-f]{16}$/i.test(text)) throw ivmError(`The value "${text}" is not a pair of WWPNs.`);
  return text ? text.toLowerCase().split(',') : undefined;
}

/** IVM chooses the server's end itself. */
function parseItem(item: string): Wanted {
  const fields = item.split('/');
  if (fields.length !== 7 || fields[1] !== 'client') {
    throw ivmError(`The Fibre Channel adapter "${item}" needs seven fields, and the type client.`);
  }
  return { clientSlot: integer('the slot number', fields[0], 0), wwpns: parseWwpns(fields[5]) };
}

function edited(adapters: Wanted[], operator: string, given: Wanted[]): Wanted[] {
  if (operator !== '-=') return [...(operator === '+=' ? adapters : []), ...given];
  const inSlotOf = (one: Wanted, among: Wanted[]): boolean =>
    among.some(({ clientSlot }) => clientSlot === one.clientSlot);
  const absent = given.find((one) => !inSlotOf(one, adapters));
  if (absent) throw ivmError(`Slot ${absent.clientSlot} holds no Fibre Channel adapter.`);
  return adapters.filter((one) => !inSlotOf(one, given));
}

function freeServerSlot(machine: Machine): number {
  const ethernet = machine.partitions.filter(isVios).flatMap(({ pending }) => pending.ethernet);
  const taken = [...clientSlots(machine), ...ethernet.map(({ slot }) => slot)];
  let slot = 11;
  while (taken.includes(slot)) slot++;
  return slot;
}

/** Checks the adapters against the partition's other slots, and returns what makes the change. */
function prepare(machine: Machine, partition: Partition, profile: Resources, wanted: Wanted[]): () => void {
  const own = ownHosts(machine, partition);
  const same = (host: Vfchost, one: Wanted): boolean =>
    host.clientSlot === one.clientSlot && host.wwpns.join() === one.wwpns?.join();
  const added = wanted.filter((one) => !own.some((host) => same(host, one)));
  const removed = own.filter((host) => !wanted.some((one) => same(host, one)));
  if (added.length > 0 && (isVios(partition) || npivPorts(machine).length === 0)) {
    throw ivmError(`The partition ${partition.name} cannot have virtual Fibre Channel adapters.`);
  }
  if (added.length + removed.length > 0 && isActive(partition) && !canChangeIo(machine, partition)) {
    throw ivmError(`The partition ${partition.name} cannot change its adapters while it is running.`);
  }
  const taken = profile.ethernet.map(({ slot }) => slot);
  for (const one of wanted) {
    const { clientSlot: slot } = one;
    const limit = Math.min(profile.maxSlots, (isActive(partition) ? partition.current : profile).maxSlots);
    if (slot >= limit) throw ivmError(`Slot ${slot} is not below max_virtual_slots, ${limit}.`);
    if (slot < 3) throw ivmError(`Slot ${slot} is reserved.`);
    if (taken.includes(slot)) throw ivmError(`Slot ${slot} is already in use.`);
    taken.push(slot);
  }
  return () => {
    machine.vfchosts = machine.vfchosts.filter((host) => !removed.includes(host));
    for (const { clientSlot, wwpns = newWwpns(machine) } of added) {
      const name = nextName('vfchost', machine.vfchosts);
      machine.vfchosts.push({ name, slot: freeServerSlot(machine), partitionId: partition.id, clientSlot, wwpns });
    }
  };
}

/** Checks what the pairs ask for, and that the adapters fit the profile. Returns what makes the change. */
export function admitFibreChannel(
  machine: Machine,
  partition: Partition,
  profile: Resources,
  pairs: Pair[],
): () => void {
  let wanted: Wanted[] = ownHosts(machine, partition);
  for (const { operator, value } of pairs.filter(({ name }) => name === FIBRE_CHANNEL)) {
    wanted = edited(wanted, operator, splitList(value).map(parseItem));
  }
  return prepare(machine, partition, profile, wanted);
}

export function changeFibreChannel(machine: Machine, partition: Partition, flags: Flags): void {
  const adding = flags.choice('-o', ['a', 'r']) === 'a';
  if (!adding) flags.only('-r -m -o -p --id -s --rsubtype');
  const pairs = flags.has('-a') ? parsePairs(flags.need('-a'), ['wwpns']) : [];
  const one = {
    clientSlot: integer('the slot number', flags.need('-s'), 0),
    wwpns: parseWwpns(pairValue(pairs, 'wwpns')),
  };
  const ethernet = [...partition.current.ethernet, ...partition.pending.ethernet];
  const wanted = edited(ownHosts(machine, partition), adding ? '+=' : '-=', [one]);
  prepare(machine, partition, { ...partition.pending, ethernet }, wanted)();
}
