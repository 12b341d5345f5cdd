import type { Machine } from '../../model/machine';
import { type Answer, type Answers, Query, single, type Topics } from '../commands/query';
import { columns, onlyRow } from '../lpar/records';
import { recordFrom, recordReads } from '../ssh/record-file';

export const LIST_SYSTEM = 'lssyscfg -r sys';
const MEMORY_COLUMNS = ['configurable_sys_mem', 'curr_avail_sys_mem', 'sys_firmware_mem', 'mem_region_size'];
const LIST_MEMORY = `lshwres -r mem --level sys -F ${MEMORY_COLUMNS.join(',')}`;
// Without -F, which would fail on a level that lacks the optional attribute below.
const LIST_PROCESSORS = 'lshwres -r proc --level sys';

const SHARING = 'active_mem_sharing_capable';

/** The limit of every machine before POWER7+. */
const USUAL_MIN_UNITS = 0.1;

export function parseIdentity(answer: Answer): Machine['identity'] {
  const row = onlyRow(answer);
  return {
    name: row.text('name'),
    model: row.text('type_model'),
    serial: row.text('serial_num'),
    maxPartitions: row.number('max_lpars'),
    // IVM is known to give the list when asked by name. An HMC's plain listing has a flag for each item instead.
    sharesMemory: row.has(SHARING) ? row.flag(SHARING) : row.list('capabilities').includes(SHARING),
  };
}

function parseCapacity(answers: Answers): Machine['capacity'] {
  const memory = onlyRow(answers(LIST_MEMORY), columns(answers(LIST_MEMORY), MEMORY_COLUMNS));
  const processors = onlyRow(answers(LIST_PROCESSORS));
  const minUnits = 'min_proc_units_per_virtual_proc';
  const maxVirtual = 'max_curr_virtual_procs_per_aixlinux_lpar';
  return {
    memoryMb: memory.number('configurable_sys_mem'),
    freeMemoryMb: memory.number('curr_avail_sys_mem'),
    firmwareMemoryMb: memory.number('sys_firmware_mem'),
    regionMb: memory.number('mem_region_size') || memory.fail(),
    units: processors.number('configurable_sys_proc_units'),
    freeUnits: processors.number('curr_avail_sys_proc_units'),
    minUnitsPerProcessor: processors.has(minUnits) ? processors.number(minUnits) : USUAL_MIN_UNITS,
    maxVirtualProcessors: processors.number(processors.has(maxVirtual) ? maxVirtual : 'max_virtual_procs_per_lpar'),
  };
}

export const SYSTEM_TOPICS: Topics<'identity' | 'capacity' | 'record'> = {
  identity: single(LIST_SYSTEM, parseIdentity),
  record: single<Machine['record']>(LIST_SYSTEM, (answer) => {
    const { serial } = parseIdentity(answer);
    const [file, time] = recordReads(serial);
    return new Query([file, time], (answers) => recordFrom(serial, answers(file), answers(time)));
  }),
  capacity: new Query([LIST_MEMORY, LIST_PROCESSORS], parseCapacity),
};
