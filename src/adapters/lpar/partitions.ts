import type { PartitionState, PartitionStatus } from '../../model/machine';
import { type Actions, change } from '../commands/device-call';
import { type Answer, single, type Topics } from '../commands/query';
import { addAdapter } from './ethernet';
import { netboot } from './netboot';
import { configure, create } from './profile-changes';
import { BOOT_MODES } from './profiles';
import { columns, eachPartition, formatRecord, needsQuotes, type Row, someRows } from './records';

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

/** What a partition can do while it runs is a detail: where that reads `unknown`, it is taken to be nothing. */
function parseStatus(answer: Answer, row: Row): PartitionStatus {
  const [id, name, stateText] = [row.number('lpar_id'), row.text('name'), row.text('state')];
  const environment = ENVIRONMENTS.get(row.text('lpar_env')) ?? 'other';
  const detail = <T>(attribute: string, parse: () => T): T | undefined =>
    row.has(attribute) ? answer.tolerate(() => ({ leftOut: false, names: [name], partitionId: id }), parse) : undefined;
  const rmcActive = detail('rmc_state', () => row.choice('rmc_state', { active: true, inactive: false })) ?? false;
  const can = (attribute: string): boolean => (detail(attribute, () => row.flag(attribute)) ?? false) && rmcActive;
  const uptimeSeconds = detail('uptime', () => row.number('uptime'));
  return {
    id,
    name,
    environment,
    state: STATES.get(stateText) ?? 'other',
    stateText,
    rmcActive,
    live: { memory: can('dlpar_mem_capable'), processors: can('dlpar_proc_capable'), io: can('dlpar_io_capable') },
    ...(uptimeSeconds !== undefined && { uptimeSeconds }),
  };
}

function parsePartitions(answer: Answer, rows?: readonly Row[]): PartitionStatus[] {
  const partitions = eachPartition(answer, someRows(answer, rows), (row) => parseStatus(answer, row));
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
const STOPS = { ask: ['osshutdown'], press: ['shutdown'], cut: ['shutdown', '--immed'] };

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
  'partition.netboot': netboot,
  'partition.remove': ({ partition }, lookup) => [change(['rmsyscfg', '-r', 'lpar', '--id', lookup.id(partition)])],
};
