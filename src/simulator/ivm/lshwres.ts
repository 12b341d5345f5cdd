import type { Flags } from '../flags';
import { freeMemoryMb, freeUnits } from '../machine/capacity';
import { macAddress } from '../machine/partitions';
import { isActive } from '../machine/power';
import type { Machine, Partition, Resources } from '../machine/state';
import type { MachineCommand } from './command';
import { fibreChannelAdapters } from './fibre-channel';
import { HOST_ETHERNET_LISTINGS } from './host-ethernet';
import { consoleAdapters, scsiAdapters, shownWeight, unitsText } from './lssyscfg';
import { listMemoryPool, listPagingDevices } from './memory-pool';
import { ivmError, type Listing, printRecords, type Row } from './records';

const ADAPTER = 'lpar_name lpar_id slot_num state is_required';
const REMOTE = 'adapter_type remote_lpar_id remote_lpar_name remote_slot_num';

function perPartition(machine: Machine, rows: (partition: Partition) => Row | Row[], names?: string): Listing {
  return {
    names: names?.split(' '),
    rows: machine.partitions.flatMap((partition) =>
      [rows(partition)].flat().map((row) => ({ lpar_name: partition.name, lpar_id: partition.id, ...row })),
    ),
  };
}

/** The same attributes under `curr_` and under `pend_`. */
function currentAndPending({ current, pending }: Partition, attributes: (resources: Resources) => Row): Row {
  const prefixed = (prefix: string, resources: Resources): [string, Row[string]][] =>
    Object.entries(attributes(resources)).map(([name, value]) => [prefix + name, value]);
  return Object.fromEntries([...prefixed('curr_', current), ...prefixed('pend_', pending)]);
}

function memoryRow(partition: Partition): Row {
  return {
    mem_mode: partition.current.memoryMode,
    ...currentAndPending(partition, (own) => ({
      min_mem: own.minMemoryMb,
      mem: own.memoryMb,
      max_mem: own.maxMemoryMb,
    })),
    run_min_mem: 0,
    run_mem: isActive(partition) ? partition.current.memoryMb : 0,
  };
}

function processorRow(partition: Partition): Row {
  const { current } = partition;
  const running = isActive(partition);
  return {
    curr_shared_proc_pool_id: current.processorMode === 'shared' ? 0 : 'null',
    ...currentAndPending(partition, (own) => ({
      proc_mode: own.processorMode,
      min_proc_units: unitsText(own, own.minUnits),
      proc_units: unitsText(own, own.units),
      max_proc_units: unitsText(own, own.maxUnits),
      min_procs: own.minProcessors,
      procs: own.processors,
      max_procs: own.maxProcessors,
      sharing_mode: own.sharingMode,
      uncap_weight: shownWeight(own),
    })),
    run_proc_units: unitsText(current, running ? current.units : 0),
    run_procs: running ? current.processors : 0,
    run_uncap_weight: running ? shownWeight(current) : 0,
  };
}

function ethernetRows(partition: Partition): Row[] {
  return partition.current.ethernet.map((adapter) => ({
    slot_num: adapter.slot,
    state: isActive(partition),
    is_required: adapter.required,
    is_trunk: adapter.trunkPriority > 0,
    trunk_priority: adapter.trunkPriority || undefined,
    ieee_virtual_eth: adapter.tagging,
    port_vlan_id: adapter.vlan,
    addl_vlan_ids: adapter.taggedVlans.join(',') || 'none',
    mac_addr: macAddress(partition, adapter.slot),
  }));
}

function slotRows(machine: Machine, partition: Partition): Row[] {
  const slots = ['serial', 'serial', 'reserved', 'reserved'];
  for (const { slot_num } of scsiAdapters(machine, partition)) slots[Number(slot_num)] = 'scsi';
  for (const { slot_num } of fibreChannelAdapters(machine, partition)) slots[Number(slot_num)] = 'fc';
  for (const { slot } of consoleAdapters(machine, partition)) slots[slot] = 'serial';
  for (const { slot } of partition.current.ethernet) slots[slot] = 'eth';
  return slots.flatMap((config, slot) => [{ slot_num: slot, config }]);
}

/** By resource, subtype and level. */
const LISTINGS: Record<string, (machine: Machine) => Listing> = {
  'mem sys': (machine) => ({
    rows: [
      {
        configurable_sys_mem: machine.memoryMb,
        curr_avail_sys_mem: freeMemoryMb(machine),
        installed_sys_mem: machine.memoryMb,
        sys_firmware_mem: machine.firmwareMemoryMb,
        mem_region_size: machine.regionMb,
      },
    ],
  }),
  'proc sys': (machine) => ({
    rows: [
      {
        configurable_sys_proc_units: machine.cores.toFixed(2),
        curr_avail_sys_proc_units: freeUnits(machine).toFixed(2),
        installed_sys_proc_units: machine.cores.toFixed(2),
        max_curr_virtual_procs_per_aixlinux_lpar: 64,
        max_curr_procs_per_aixlinux_lpar: 64,
      },
    ],
  }),
  'mem lpar': (machine) => perPartition(machine, memoryRow),
  'proc lpar': (machine) => perPartition(machine, processorRow),
  'virtualio eth lpar': (machine) =>
    perPartition(
      machine,
      ethernetRows,
      `${ADAPTER} is_trunk trunk_priority ieee_virtual_eth port_vlan_id addl_vlan_ids mac_addr`,
    ),
  'virtualio scsi lpar': (machine) =>
    perPartition(machine, (each) => scsiAdapters(machine, each), `${ADAPTER} ${REMOTE}`),
  'virtualio fc lpar': (machine) =>
    perPartition(machine, (each) => fibreChannelAdapters(machine, each), `${ADAPTER} ${REMOTE} wwpns`),
  'virtualio slot slot': (machine) => perPartition(machine, (each) => slotRows(machine, each)),
  'virtualio slot lpar': (machine) =>
    perPartition(machine, (each) => currentAndPending(each, ({ maxSlots }) => ({ max_virtual_slots: maxSlots }))),
  ...HOST_ETHERNET_LISTINGS,
  mempool: listMemoryPool,
  'mempool pgdev': listPagingDevices,
};

const resourceKey = (flags: Flags): string =>
  [flags.need('-r'), ...flags.list('--rsubtype'), ...flags.list('--level')].join(' ');

export const lshwres: MachineCommand = {
  syntax: '-r: -m: --rsubtype: --level: --filter: -F... --header',
  run(machine, flags, call) {
    const listing = LISTINGS[resourceKey(flags)];
    if (!listing) throw ivmError(`The resource type, subtype or level is not valid: ${resourceKey(flags)}`);
    printRecords(call, flags, listing(machine));
  },
};
