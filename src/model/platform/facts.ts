/** JSON only. A 64-bit counter is a string of digits, so that it stays exact. */
export type FactValue = string | number | boolean | readonly FactValue[] | { readonly [key: string]: FactValue };

type FactTopic = 'memory' | 'memory sharing' | 'processors' | 'energy' | 'NUMA' | 'health' | 'security' | 'platform';

interface FactDescription<T extends FactValue = FactValue> {
  readonly topic: FactTopic;
  readonly description: string;
  /** Of the fact's numbers. Absent for text, flags and mixed records. */
  readonly unit?: string;
  /** Never set: it carries the type of the value. */
  readonly value?: T;
}

type Counter = string;
type ByName<T> = Readonly<Record<string, T>>;

export type NumaNode = { readonly cpus: string; readonly distances: readonly number[] };
export type Indicator = { readonly location: string; readonly on: boolean };
export type PersistentMemory = {
  readonly healthy: boolean;
  readonly flags: readonly string[];
  readonly dirty_shutdowns?: Counter;
};

const fact = <T extends FactValue = number>(
  topic: FactTopic,
  description: string,
  unit?: string,
): FactDescription<T> => (unit ? { topic, description, unit } : { topic, description });

/** Every fact, in the order that reports show them. */
export const FACTS = {
  memory_total_kb: fact('memory', 'Memory that the operating system has (MemTotal).', 'KiB'),
  memory_used_kb: fact('memory', 'Total less free memory, so the file cache counts as used.', 'KiB'),
  memory_free_kb: fact('memory', 'Memory that holds nothing (MemFree).', 'KiB'),
  memory_buffers_kb: fact('memory', 'Block device buffers.', 'KiB'),
  memory_cached_kb: fact('memory', 'File cache.', 'KiB'),
  memory_inactive_kb: fact('memory', 'Memory not used lately.', 'KiB'),
  memory_pinned_kb: fact('memory', 'Memory that AIX cannot page out.', 'KiB'),
  memory_virtual_kb: fact('memory', 'Working storage of AIX, in memory or paged out.', 'KiB'),
  swap_total_kb: fact('memory', 'Swap or paging space.', 'KiB'),
  swap_free_kb: fact('memory', 'Unused swap or paging space.', 'KiB'),
  memory_desired_mb: fact('memory', "The partition's configured memory.", 'MiB'),

  memory_sharing: fact<boolean>('memory sharing', 'Active Memory Sharing is on for this partition.'),
  memory_loaned_kb: fact('memory sharing', 'Memory loaned to the hypervisor.', 'KiB'),
  memory_loan_target_kb: fact('memory sharing', 'Memory that the guest means to loan.', 'KiB'),
  memory_oom_freed_kb: fact('memory sharing', 'Loans taken back because the guest ran out.', 'KiB'),
  memory_loan_request_bytes: fact('memory sharing', 'What the hypervisor asks for; negative gives back.', 'bytes'),
  memory_backing_bytes: fact('memory sharing', 'Physical memory behind the partition.', 'bytes'),
  memory_pool_bytes: fact('memory sharing', 'Size of the shared memory pool.', 'bytes'),
  memory_weight: fact('memory sharing', "The partition's weight in the pool, 0 to 255."),
  memory_entitled_bytes: fact('memory sharing', 'Memory that the partition may map for I/O.', 'bytes'),
  memory_entitled_mapped_bytes: fact('memory sharing', 'Entitled memory that is mapped.', 'bytes'),
  memory_faults: fact<Counter>('memory sharing', 'Page faults that the hypervisor served.', 'faults'),
  memory_fault_time_us: fact<Counter>('memory sharing', 'Time spent waiting for those faults.', 'microseconds'),
  cmm_parameters: fact<ByName<string>>('memory sharing', "The loaning driver's parameters, as the kernel names them."),
  vio_bus: fact<ByName<number>>('memory sharing', "The virtual I/O bus's entitlement and its pools.", 'bytes'),
  vio_devices: fact<ByName<ByName<number | Counter>>>(
    'memory sharing',
    'For each virtual device, bytes entitled, allocated and desired, and its failed allocations.',
  ),

  entitled_capacity: fact('processors', 'Processor time that the partition is guaranteed.', 'processing units'),
  capacity_weight: fact('processors', "The partition's share of spare processor time, 0 to 255."),
  shared_processors: fact<boolean>('processors', 'The partition runs in the shared processor pool.'),
  sockets: fact('processors', 'Sockets of the whole machine, for its first type of module.', 'sockets'),
  chips_per_socket: fact('processors', 'Chips in each socket.', 'chips'),
  cores_per_chip: fact('processors', 'Cores on each chip.', 'cores'),

  energy_mode: fact<string>('energy', "The machine's power and performance mode, by name where it has one."),
  energy_mode_code: fact('energy', 'That mode as firmware numbers it.'),
  partition_energy_mode_code: fact('energy', "The partition's own mode, as firmware numbers it."),
  frequency_min_mhz: fact('energy', 'Lowest processor frequency.', 'MHz'),
  frequency_static_mhz: fact('energy', 'Processor frequency in static mode.', 'MHz'),
  frequency_max_mhz: fact('energy', 'Highest processor frequency.', 'MHz'),
  energy_attributes: fact<ByName<string>>('energy', 'Every energy attribute, as firmware names it.'),

  numa_nodes: fact<ByName<NumaNode>>('NUMA', 'For each node, its CPUs and its distance to every node.'),
  associativity_reference_points: fact<readonly number[]>('NUMA', 'Levels that count; the first selects the node.'),
  max_associativity_domains: fact<readonly number[]>('NUMA', 'Most domains at each level.', 'domains'),
  current_associativity_domains: fact<readonly number[]>('NUMA', 'Domains at each level now.', 'domains'),
  associativity: fact<ByName<readonly number[]>>('NUMA', 'The domains of each processor and memory node.'),

  eeh_enabled: fact<boolean>('health', 'PCI error recovery is on. Off is normal with no capable adapter.'),
  eeh_counters: fact<ByName<Counter>>('health', "PCI error recovery's counters.", 'events'),
  eeh_devices: fact<ByName<string>>('health', 'The recovery state of each PCI device, as two hexadecimal words.'),
  identify_indicators: fact<readonly Indicator[]>('health', 'Identify lights, by location code.'),
  attention_indicators: fact<readonly Indicator[]>('health', 'Attention and fault lights, by location code.'),
  platform_dumps: fact<readonly string[]>('health', 'Platform dumps that wait in the dump folder.'),
  persistent_memory: fact<ByName<PersistentMemory>>('health', 'Health flags of each persistent memory device.'),
  kdump_loaded: fact<boolean>('health', 'A crash kernel is loaded.'),
  kdump_reserved_bytes: fact('health', 'Memory reserved for the crash kernel.', 'bytes'),
  fadump_enabled: fact<boolean>('health', 'Firmware-assisted dump is enabled.'),
  fadump_registered: fact<boolean>('health', 'Firmware will take a dump after a crash.'),
  fadump_reserved_bytes: fact('health', 'Memory reserved for firmware-assisted dump.', 'bytes'),

  lockdown: fact<string>('security', 'Kernel lockdown: none, integrity or confidentiality.'),
  secure_boot: fact<boolean>('security', 'Firmware enforces secure boot.'),
  key_store: fact<ByName<number | string>>('security', "The key store's version, sizes in bytes and feature masks."),
  key_wrapping: fact<boolean>('security', 'The key store reports a key wrapping feature.'),

  partition_name: fact<string>('platform', 'The name that the partition had at boot.'),
  emulated: fact<boolean>('platform', 'The platform is QEMU, not PowerVM.'),
  hvcs_adapters: fact<ByName<ByName<string | boolean>>>('platform', 'Virtual terminal servers and their partners.'),
  rtas_calls: fact<readonly string[]>('platform', 'RTAS calls that firmware offers.'),
  papr_devices: fact<readonly string[]>('platform', 'The /dev/papr-* devices, which work under lockdown.'),
  hypervisor_features: fact<readonly string[]>('platform', 'Sets of hypervisor calls that firmware offers.'),
  block_remove: fact<boolean>('platform', 'The hypervisor has H_BLOCK_REMOVE.'),
  lparcfg: fact<ByName<string>>('platform', 'Every line of lparcfg, as exact text.'),
  obstacles: fact<ByName<string>>('platform', 'For each fact that could not be read, the reason.'),
};

export type FactName = keyof typeof FACTS;
export type KnownFacts = { readonly [Name in FactName]?: NonNullable<(typeof FACTS)[Name]['value']> };

/** What a guest's platform reports. A fact that is absent, and not among `obstacles`, is not supported there. */
export type Facts = Readonly<Record<string, FactValue>> & KnownFacts;

/** The figures that are worth plotting over time. Each is a number, in the unit that `FACTS` gives it. */
export const MEMORY_SERIES = [
  'memory_used_kb',
  'memory_free_kb',
  'memory_loaned_kb',
  'memory_loan_target_kb',
  'memory_backing_bytes',
  'memory_entitled_bytes',
  'memory_entitled_mapped_bytes',
] as const satisfies readonly FactName[];
