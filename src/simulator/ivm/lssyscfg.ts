import { MODELS } from '../machine/models';
import { canChangeIo, canResize, isVios } from '../machine/partitions';
import { isActive } from '../machine/power';
import { npivPorts } from '../machine/san';
import type { Machine, Partition, Resources } from '../machine/state';
import type { MachineCommand } from './command';
import { formatEthernet } from './ethernet';
import { formatFibreChannel } from './fibre-channel';
import { printRecords, type Row } from './records';

export const unitsText = (resources: Resources, units: number): string | undefined =>
  resources.processorMode === 'shared' ? units.toFixed(2) : undefined;

export function shownWeight({ processorMode, sharingMode, weight }: Resources): number | undefined {
  if (processorMode === 'ded') return undefined;
  return sharingMode === 'cap' ? 0 : weight;
}

function systemRow(machine: Machine): Row {
  const capabilities = [
    ...(machine.memorySharing ? ['active_mem_sharing_capable'] : []),
    'assign_phys_io_capable',
    ...(machine.liveResize ? ['dlpar_mem_capable'] : []),
    'micro_lpar_capable',
    'shared_proc_capable',
    ...(npivPorts(machine).length > 0 ? ['virtual_fc_capable'] : []),
  ];
  return {
    name: machine.systemName,
    type_model: machine.typeModel,
    serial_num: machine.serial,
    state: 'Operating',
    max_lpars: machine.maxPartitions,
    service_lpar_id: 1,
    capabilities: capabilities.join(','),
    lpar_proc_compat_modes: MODELS[machine.model].compatibilityModes.join(','),
  };
}

function partitionRow(machine: Machine, partition: Partition): Row {
  const { name, id, current, pending } = partition;
  const native = MODELS[machine.model].compatibilityModes.at(-1);
  const silent = partition.starts > 0 && partition.rmc !== 'none' ? 'inactive' : 'none';
  return {
    name,
    lpar_id: id,
    lpar_env: partition.environment,
    state: partition.state,
    resource_config: 1,
    os_version: isVios(partition) ? `VIOS ${machine.vios.level}` : '0.0.0.0.0.0',
    logical_serial_num: `${machine.serial}${id}`,
    default_profile: name,
    curr_profile: name,
    work_group_id: 'none',
    allow_perf_collection: 0,
    power_ctrl_lpar_ids: 'none',
    boot_mode: partition.bootMode,
    lpar_keylock: partition.keylock,
    auto_start: partition.autoStart,
    uptime: isActive(partition) ? Math.floor((Date.now() - partition.startedAt) / 1000) : 0,
    lpar_avail_priority: isVios(partition) ? 191 : 127,
    desired_lpar_proc_compat_mode: pending.compatibilityMode,
    curr_lpar_proc_compat_mode: current.compatibilityMode === 'default' ? native : current.compatibilityMode,
    virtual_eth_mac_base_value: partition.macBase,
    rmc_ipaddr: isVios(partition) ? (machine.addresses[0]?.address ?? '') : '',
    rmc_state: partition.state === 'Running' && !partition.awaitsRmc ? partition.rmc : silent,
    dlpar_mem_capable: canResize(machine, partition),
    dlpar_proc_capable: canResize(machine, partition),
    dlpar_io_capable: canChangeIo(machine, partition),
    ...Object.fromEntries(partition.unknownAttributes?.map((attribute) => [attribute, 'unknown']) ?? []),
  };
}

/** Both ends of a partition's virtual SCSI pairs, as `lshwres` names them. */
export function scsiAdapters(machine: Machine, partition: Partition): Row[] {
  const server = isVios(partition);
  return machine.vhosts
    .filter((vhost) => server || vhost.partitionId === partition.id)
    .map(({ slot, clientSlot, partitionId }) => {
      const remote = machine.partitions.find((other) => (server ? other.id === partitionId : isVios(other)));
      return {
        slot_num: server ? slot : clientSlot,
        state: isActive(partition),
        is_required: Number(!server),
        adapter_type: server ? 'server' : 'client',
        remote_lpar_id: remote?.id,
        remote_lpar_name: remote?.name,
        remote_slot_num: server ? clientSlot : slot,
      };
    });
}

/** The VIOS's ends of the other partitions' consoles. */
export function consoleAdapters(machine: Machine, partition: Partition): { slot: number; item: string }[] {
  return (isVios(partition) ? machine.vhosts : []).flatMap(({ consoleSlot: slot, partitionId }) => {
    const client = machine.partitions.find(({ id }) => id === partitionId);
    return slot === undefined ? [] : [{ slot, item: `${slot}/client/0/${partitionId}/${client?.name}/0/0` }];
  });
}

function profileRow(machine: Machine, partition: Partition): Row {
  const { name, pending } = partition;
  const scsi = scsiAdapters(machine, partition).map((end) =>
    [
      end.slot_num,
      end.adapter_type,
      end.remote_lpar_id,
      end.remote_lpar_name,
      end.remote_slot_num,
      end.is_required,
    ].join('/'),
  );
  return {
    name,
    lpar_name: name,
    lpar_id: partition.id,
    os_type: partition.environment,
    all_resources: 0,
    mem_mode: pending.memoryMode,
    ...(machine.memorySharing && { mem_weight: pending.memoryMode === 'shared' ? pending.memoryWeight : undefined }),
    min_mem: pending.minMemoryMb,
    desired_mem: pending.memoryMb,
    max_mem: pending.maxMemoryMb,
    proc_mode: pending.processorMode,
    min_proc_units: unitsText(pending, pending.minUnits),
    desired_proc_units: unitsText(pending, pending.units),
    max_proc_units: unitsText(pending, pending.maxUnits),
    min_procs: pending.minProcessors,
    desired_procs: pending.processors,
    max_procs: pending.maxProcessors,
    sharing_mode: pending.sharingMode,
    uncap_weight: shownWeight(pending),
    io_slots: 'none',
    lpar_io_pool_ids: 'none',
    max_virtual_slots: pending.maxSlots,
    virtual_serial_adapters: [
      ...[0, 1].map((slot) => `${slot}/server/1/any//any/1`),
      ...consoleAdapters(machine, partition).map(({ item }) => item),
    ].join(','),
    virtual_scsi_adapters: scsi.join(',') || 'none',
    virtual_eth_adapters: formatEthernet(pending.ethernet),
    virtual_fc_adapters: formatFibreChannel(machine, partition),
    boot_mode: partition.bootMode,
    conn_monitoring: 0,
    auto_start: partition.autoStart,
    power_ctrl_lpar_ids: 'none',
    lhea_logical_ports: 'none',
    lhea_capabilities: 'none',
    lpar_proc_compat_mode: pending.compatibilityMode,
  };
}

export const lssyscfg: MachineCommand = {
  syntax: '-r: -m: --filter: -F... --header',
  run(machine, flags, call) {
    const resource = flags.choice('-r', ['sys', 'lpar', 'prof']);
    const row = resource === 'lpar' ? partitionRow : profileRow;
    printRecords(call, flags, {
      rows: resource === 'sys' ? [systemRow(machine)] : machine.partitions.map((partition) => row(machine, partition)),
      // Clients are known to get these only by naming them.
      hidden: ['rmc_state', 'dlpar_mem_capable', 'dlpar_proc_capable', 'dlpar_io_capable'],
    });
  },
};
