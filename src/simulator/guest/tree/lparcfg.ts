import { FileError } from '../../files';
import { identityOf, resourcesOf, type System, uptimeSeconds } from '../system';
import { IO_ENTITLEMENT, loanedKb, sharesMemory } from './memory';
import { type Content, INVALID, type KernelFile, keyValues, parseWhole } from './tree';

const MB = 2 ** 20;
/** Counters start here, where a double can no longer tell neighbours apart. They stay odd, so rounding shows. */
const PAST_DOUBLES = 2n ** 53n + 1n;

const counter = (system: System, perSecond: number): bigint =>
  PAST_DOUBLES + 2n * BigInt(Math.floor((uptimeSeconds(system) * perSecond) / 2));

function memoryKeys(system: System): Record<string, Content | undefined> {
  const { machine } = system.context;
  const { memoryMb, memoryWeight } = resourcesOf(system);
  const shared = sharesMemory(system);
  // A machine that can share memory shows the entitlement keys in a dedicated partition too.
  const entitlement = {
    entitled_memory: shared ? IO_ENTITLEMENT : memoryMb * MB,
    mapped_entitled_memory: shared ? 12 * MB : undefined,
    entitled_memory_group_number: 32768 + identityOf(system).id,
    entitled_memory_pool_number: shared ? 0 : 65535,
    entitled_memory_weight: shared ? memoryWeight : 0,
    unallocated_entitled_memory_weight: 0,
    unallocated_io_mapping_entitlement: 0,
    entitled_memory_pool_size: shared ? `${(machine.memoryPool?.sizeMb ?? 0) * MB} bytes` : undefined,
    entitled_memory_loan_request: shared ? -4096 * (1 + (Math.floor(uptimeSeconds(system)) % 8)) : 0,
    backing_memory: `${memoryMb * MB - loanedKb(system) * 1024} bytes`,
  };
  const paging = {
    cmo_faults: Math.floor(uptimeSeconds(system) * 40),
    cmo_fault_time_usec: counter(system, 9000),
    cmo_primary_psp: 1,
    cmo_secondary_psp: 65535,
    cmo_page_size: 4096,
  };
  return { ...(machine.memorySharing && entitlement), cmo_enabled: Number(shared), ...(shared && paging) };
}

function read(system: System): string {
  const { machine } = system.context;
  const resources = resourcesOf(system);
  const shared = resources.processorMode === 'shared';
  const capacity = (units: number, processors: number): number => Math.round((shared ? units : processors) * 100);
  const entitled = capacity(resources.units, resources.processors);
  const uncapped = shared && resources.sharingMode === 'uncap';
  const { id, name } = identityOf(system);
  return `lparcfg 1.9\n${keyValues({
    serial_number: `IBM,02${machine.serial}`,
    system_type: `IBM,${machine.typeModel}`,
    partition_id: id,
    partition_name: name,
    BoundThrds: 1,
    CapInc: 1,
    DisWheRotPer: 5120000,
    MinEntCap: capacity(resources.minUnits, resources.minProcessors),
    MinEntCapPerVP: shared ? 10 : 100,
    MinMem: resources.minMemoryMb,
    MinProcs: resources.minProcessors,
    partition_max_entitled_capacity: capacity(resources.maxUnits, resources.maxProcessors),
    system_potential_processors: machine.cores,
    DesEntCap: entitled,
    DesMem: resources.memoryMb,
    DesProcs: resources.processors,
    DesVarCapWt: uncapped ? resources.weight : 0,
    ServicePartition: Number(system.state.servicePartition),
    partition_entitled_capacity: entitled,
    group: 32768 + id,
    system_active_processors: machine.cores,
    ...(shared && { pool: 0, pool_capacity: machine.cores * 100, pool_num_procs: machine.cores }),
    unallocated_capacity_weight: 0,
    capacity_weight: uncapped ? resources.weight : 0,
    capped: Number(!uncapped),
    unallocated_capacity: 0,
    ...memoryKeys(system),
    dispatches: Math.floor(uptimeSeconds(system) * 900),
    dispatch_dispersions: 0,
    purr: counter(system, 51_200_000),
    partition_active_processors: resources.processors,
    partition_potential_processors: resources.maxProcessors,
    shared_processor_mode: Number(shared),
    power_mode_data: system.state.powerModeData,
    MaxMem: resources.maxMemoryMb * MB,
  })}`;
}

/** Weights wrap, and a value that the hypervisor trims or ignores still succeeds. */
function write(system: System, line: string): void {
  const resources = resourcesOf(system);
  const [key, text = ''] = line.split('=');
  if (line.length >= 64) throw new FileError(INVALID);
  const value = parseWhole(text, Number.MAX_SAFE_INTEGER);
  if (key === 'capacity_weight') resources.weight = value % 256;
  else if (key === 'entitled_memory_weight') resources.memoryWeight = value % 256;
  else if (key === 'partition_entitled_capacity') {
    resources.units = Math.min(Math.max(value / 100, resources.minUnits), resources.maxUnits);
  } else if (key !== 'entitled_memory') throw new FileError(INVALID);
}

export const lparcfg = (system: System): KernelFile => ({
  read: () => read(system),
  write: (line) => write(system, line),
});
