import { isActive } from '../machine/power';
import type { Machine, Partition } from '../machine/state';
import type { MachineCommand } from './command';
import { timeStamp } from './lsrefcode';
import { integer, printRecords, type Row } from './records';

const CYCLES_PER_SECOND = 512e6;
const COUNTED_SINCE = Date.now() / 1000 - 3 * 86_400;
const SAMPLES_KEPT = 100;

type Cycles = Record<'entitled_cycles' | 'capped_cycles' | 'uncapped_cycles', number>;

/** The counters of a stopped partition stand still. */
function cycles(partition: Partition, seconds: number): Cycles {
  const { current, busy = 0.25 } = partition;
  const units = current.processorMode === 'ded' ? current.processors : current.units;
  const entitled = Math.round((isActive(partition) ? seconds : 1) * units * CYCLES_PER_SECOND);
  return {
    entitled_cycles: entitled,
    capped_cycles: Math.round(entitled * Math.min(busy, 1)),
    uncapped_cycles: Math.round(entitled * Math.max(busy - 1, 0)),
  };
}

const SAMPLES: Record<'lpar' | 'pool' | 'sys', (machine: Machine, seconds: number) => Row[]> = {
  lpar: ({ partitions }, seconds) =>
    partitions.map((partition) => ({
      lpar_name: partition.name,
      lpar_id: partition.id,
      curr_proc_mode: partition.current.processorMode,
      curr_proc_units: partition.current.units.toFixed(2),
      curr_procs: partition.current.processors,
      curr_mem: partition.current.memoryMb,
      ...cycles(partition, seconds),
    })),
  pool({ partitions, cores }, seconds) {
    const used = partitions.filter(isActive).map((partition) => cycles(partition, seconds));
    const utilized = used.reduce((sum, each) => sum + each.capped_cycles + each.uncapped_cycles, 0);
    return [{ total_pool_cycles: seconds * cores * CYCLES_PER_SECOND, utilized_pool_cycles: utilized }];
  },
  sys: ({ cores, memoryMb }) => [{ configurable_sys_proc_units: cores.toFixed(2), configurable_sys_mem: memoryMb }],
};

export const lslparutil: MachineCommand = {
  syntax: '-r: -m: -n: --filter: -F... --header',
  run(machine, flags, call) {
    const { sampleSeconds: rate = 30 } = machine.vios;
    const resource = flags.choice('-r', ['lpar', 'pool', 'sys', 'config']);
    if (resource === 'config') return printRecords(call, flags, { rows: [{ sample_rate: rate }] });
    const sample = (age: number): Row[] => {
      const seconds = Math.floor((Date.now() / 1000 - COUNTED_SINCE) / (rate || 1) - age) * rate;
      const head = { time: timeStamp((COUNTED_SINCE + seconds) * 1000), event_type: 'sample', resource_type: resource };
      return SAMPLES[resource](machine, seconds).map((row) => ({ ...head, ...row }));
    };
    const length = rate === 0 ? 0 : Math.min(integer('-n', flags.get('-n') ?? '1', 1), SAMPLES_KEPT);
    const rows = Array.from({ length }, (_, age) => sample(age)).flat();
    printRecords(call, flags, { rows, names: Object.keys(sample(0)[0] ?? {}) });
  },
};
