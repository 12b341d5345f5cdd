import type { PartitionState, PartitionStatus } from '../../model/machine';
import { type Actions, change } from '../commands/device-call';
import { type Answer, single, type Topics } from '../commands/query';
import { addAdapter } from './ethernet';
import { configure, create } from './profile-changes';
import { BOOT_MODES } from './profiles';
import { columns, formatRecord, needsQuotes, type Row, someRows } from './records';

const LIST = 'lssyscfg -r lpar';
// The RMC and DLPAR attributes are known to come only when they are named. Early levels may lack any of these.
const LATER_COLUMNS = ['rmc_state', 'dlpar_mem_capable', 'dlpar_proc_capable', 'dlpar_io_capable', 'uptime'];
const COLUMNS = ['name', 'lpar_id', 'lpar_env', 'state', ...LATER_COLUMNS];

const STATES = new Map<string, PartitionState>([
  ['Not Activated', 'stopped'],
  ['Starting', 'starting'],
  ['Running', 'running'],
  ['Open Firmware', 'firmware'],
  ['Shutting Down', 'stopping'],
  ['Error', 'error'],
]);

const ENVIRONMENTS = new Map<string, PartitionStatus['environment']>([
  ['vioserver', 'vios'],
  ['aixlinux', 'client'],
]);

function parseStatus(row: Row): PartitionStatus {
  const stateText = row.text('state');
  const rmcActive = row.has('rmc_state') && row.text('rmc_state') === 'active';
  const can = (name: string): boolean => row.has(name) && row.flag(name) && rmcActive;
  return {
    id: row.number('lpar_id'),
    name: row.text('name'),
    environment: ENVIRONMENTS.get(row.text('lpar_env')) ?? 'other',
    state: STATES.get(stateText) ?? 'other',
    stateText,
    rmcActive,
    live: { memory: can('dlpar_mem_capable'), processors: can('dlpar_proc_capable'), io: can('dlpar_io_capable') },
    ...(row.has('uptime') && { uptimeSeconds: row.number('uptime') }),
  };
}

function parsePartitions(answer: Answer, rows?: readonly Row[]): PartitionStatus[] {
  const partitions = someRows(answer, rows).map(parseStatus);
  if (!partitions.some(({ environment }) => environment === 'vios')) answer.fail();
  return partitions.sort((a, b) => a.id - b.id);
}

/** Only a refusal that names an attribute counts: after any other, the plain listing would hide an active RMC. */
const lacksColumn = ({ status, output }: Answer): boolean =>
  status !== 0 && LATER_COLUMNS.some((name) => output.includes(name));

export const PARTITION_TOPICS: Topics<'partitions'> = {
  partitions: single<PartitionStatus[]>(`${LIST} -F ${COLUMNS.join(',')}`, (answer) =>
    lacksColumn(answer) ? single(LIST, parsePartitions) : parsePartitions(answer, columns(answer, COLUMNS)),
  ),
};

const POWER = ['chsysstate', '-r', 'lpar', '-o'];
const STOPS = { ask: ['osshutdown'], cut: ['shutdown', '--immed'] };

export const PARTITION_ACTIONS: Actions<'partition'> = {
  'partition.create': create,
  'partition.configure': configure,
  'partition.rename': ({ partition, from }, lookup) => {
    const record = formatRecord({ lpar_id: lookup.id({ id: partition.id, name: from }), new_name: partition.name });
    return [change(['chsyscfg', '-r', 'lpar', '-i', record], { unverified: needsQuotes(partition.name) })];
  },
  'partition.add-network': ({ partition, adapter }, lookup) => [addAdapter(lookup.id(partition), adapter, false)],
  'partition.stop': ({ partition, method }, lookup) =>
    method === 'wait' ? [] : [change([...POWER, ...STOPS[method], '--id', lookup.id(partition)])],
  'partition.start': ({ partition, bootMode }, lookup) => [
    change([...POWER, 'on', '--id', lookup.id(partition), ...(bootMode ? ['-b', BOOT_MODES[bootMode]] : [])]),
  ],
  'partition.remove': ({ partition }, lookup) => [change(['rmsyscfg', '-r', 'lpar', '--id', lookup.id(partition)])],
};
