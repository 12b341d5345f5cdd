import { readText, textFiles } from '../files';
import { unexpected } from '../obstacles';
import type { Answers } from '../shell';
import { counter, onOrOff, wholeNumber } from '../values';
import { type Field, numberAt, source, type Table } from './source';

const FILE = textFiles('/proc/ppc64/lparcfg');

function readLparcfg(answers: Answers): Table | undefined {
  const [text] = readText(answers, FILE).values();
  if (text === undefined) return undefined;
  if (!/^lparcfg \d/.test(text)) throw unexpected(FILE.name, text);
  return new Map([...text.matchAll(/^([^=\n]+)=(.*)$/gm)].map(([, key = '', value = '']) => [key, value]));
}

/** The keys of memory sharing are there on dedicated partitions too, where they mean nothing. */
const shared =
  <T>(key: string, parse: (source: string, text: string | undefined) => T | undefined): Field<Table, T> =>
  (table) =>
    table.get('cmo_enabled') === '1' ? parse(key, table.get(key)?.replace(/ bytes$/, '')) : undefined;

const ENERGY_MODES = new Map([
  [0x01, 'Dynamic, Favor Performance'],
  [0x02, 'None'],
  [0x03, 'Static'],
  [0xff, 'Dynamic, Favor Power'],
]);

/** Sixteen digits: the first four are the machine's mode and the last four the partition's. */
function energyCodes(table: Table): number[] {
  const data = table.get('power_mode_data');
  if (data === undefined) return [];
  if (!/^[0-9a-f]{16}$/i.test(data)) throw unexpected('power_mode_data', data);
  return [data.slice(0, 4), data.slice(12)].map((digits) => Number.parseInt(digits, 16));
}

export const LPARCFG = source([FILE], readLparcfg, {
  lparcfg: (table) => Object.fromEntries(table),
  memory_desired_mb: numberAt('DesMem'),
  memory_sharing: (table) => onOrOff('cmo_enabled', table.get('cmo_enabled')),
  memory_loan_request_bytes: shared<number>('entitled_memory_loan_request', wholeNumber),
  memory_backing_bytes: shared<number>('backing_memory', wholeNumber),
  memory_pool_bytes: shared<number>('entitled_memory_pool_size', wholeNumber),
  memory_weight: shared<number>('entitled_memory_weight', wholeNumber),
  memory_entitled_bytes: shared<number>('entitled_memory', wholeNumber),
  memory_entitled_mapped_bytes: shared<number>('mapped_entitled_memory', wholeNumber),
  memory_faults: shared<string>('cmo_faults', counter),
  memory_fault_time_us: shared<string>('cmo_fault_time_usec', counter),
  entitled_capacity: (table) => {
    const hundredths = numberAt('partition_entitled_capacity')(table);
    return hundredths === undefined ? undefined : hundredths / 100;
  },
  capacity_weight: numberAt('capacity_weight'),
  shared_processors: (table) => onOrOff('shared_processor_mode', table.get('shared_processor_mode')),
  energy_mode: (table) => {
    const [code] = energyCodes(table);
    return code === undefined ? undefined : (ENERGY_MODES.get(code) ?? `Mode ${code}`);
  },
  energy_mode_code: (table) => energyCodes(table)[0],
  partition_energy_mode_code: (table) => energyCodes(table)[1],
});
