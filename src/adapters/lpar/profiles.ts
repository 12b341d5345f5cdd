import type { Allocation, BootMode, Memory, Processors, Profile, Resources } from '../../model/machine';
import { type Answer, type Answers, attempt, Query, single, type Topics } from '../commands/query';
import { parseAdapter } from './ethernet';
import { parseFibreChannel } from './fibre-channel';
import { aboutPartition, eachPartition, type Row, someRows } from './records';

// What partitions are to have (profiles) and what they have (allocations).

export const BOOT_MODES: Readonly<Record<BootMode, string>> = { normal: 'norm', sms: 'sms', open_firmware: 'of' };

const MODES = { ded: 'dedicated', shared: 'shared' } as const;

/** The listings name the same things differently: `desired_mem` in a profile is `curr_mem` in effect. */
interface Spelling {
  readonly prefix: string;
  readonly desired: string;
}
const IN_PROFILE: Spelling = { prefix: '', desired: 'desired_' };
const PENDING: Spelling = { prefix: 'pend_', desired: 'pend_' };
const IN_EFFECT: Spelling = { prefix: 'curr_', desired: 'curr_' };

function parseMemory(row: Row, { prefix, desired }: Spelling): Memory {
  // Levels from before memory sharing have no mode.
  const mode = row.has('mem_mode') ? row.choice('mem_mode', MODES) : 'dedicated';
  const weight = `${prefix}mem_weight`;
  return {
    mode,
    ...row.range(`${prefix}min_mem`, `${desired}mem`, `${prefix}max_mem`),
    ...(mode === 'shared' && row.has(weight) && { weight: row.number(weight) }),
  };
}

function parseProcessors(row: Row, { prefix, desired }: Spelling): Processors {
  const mode = row.choice(`${prefix}proc_mode`, MODES);
  const count = row.range(`${prefix}min_procs`, `${desired}procs`, `${prefix}max_procs`);
  if (mode === 'dedicated') return { mode, count };
  const [sharing, weight] = [`${prefix}sharing_mode`, `${prefix}uncap_weight`];
  return {
    mode,
    count,
    units: row.range(`${prefix}min_proc_units`, `${desired}proc_units`, `${prefix}max_proc_units`),
    ...(row.has(sharing) && { capped: row.choice(sharing, { cap: true, uncap: false }) }),
    ...(row.has(weight) && { weight: row.number(weight) }),
  };
}

/** Serial in 0 and 1, the VIOS's SCSI adapter in 2, and 3 is reserved. */
const FIXED_SLOTS = [0, 1, 2, 3];

/**
 * Serial, SCSI and Fibre Channel items hold the name of the partition at the far end. How IVM quotes a comma
 * in that name is not known, so items are found by how they begin.
 */
function pairedAdapters(row: Row, name: string): { slot: number; isClient: boolean }[] {
  if (!row.has(name)) return [];
  const items = [...row.text(name).matchAll(/(?:^|,)"?(\d{1,5})\/(client|server)\//g)];
  if (items[0]?.index !== 0) row.fail();
  return items.map(([, slot, side]) => ({ slot: Number(slot), isClient: side === 'client' }));
}

function parseSlots(row: Row): Pick<Profile, 'otherSlots' | 'scsiSlot' | 'sharedPorts' | 'fibreChannel' | 'extras'> {
  const scsi = pairedAdapters(row, 'virtual_scsi_adapters');
  const channels = pairedAdapters(row, 'virtual_fc_adapters');
  const taken = [...pairedAdapters(row, 'virtual_serial_adapters'), ...scsi, ...channels].map(({ slot }) => slot);
  const [served, ...moreScsi] = scsi.filter(({ isClient }) => isClient);
  const fibreChannel = channels
    .filter(({ isClient }) => isClient)
    .map(({ slot }) => parseFibreChannel(row.text('virtual_fc_adapters'), slot))
    .sort((a, b) => a.slot - b.slot);
  const logicalPorts = row.list('lhea_logical_ports');
  return {
    otherSlots: [...new Set([...FIXED_SLOTS, ...taken])].sort((a, b) => a - b),
    ...(served && { scsiSlot: served.slot }),
    ...(logicalPorts.length > 0 && { sharedPorts: logicalPorts.map((item) => item.split('/').slice(0, 3).join('/')) }),
    ...(fibreChannel.length > 0 && { fibreChannel }),
    extras: [
      ...row.list('io_slots').map((item) => `physical slot ${item.split('/')[0]}`),
      ...logicalPorts.map((item) => `Host Ethernet Adapter port ${item}`),
      ...moreScsi.map(({ slot }) => `virtual SCSI adapter in slot ${slot}`),
    ],
  };
}

function parseBootMode(word: string): string {
  return Object.entries(BOOT_MODES).find(([, spelling]) => spelling === word)?.[0] ?? word;
}

const environmentOf = (row: Row): string => row.text(row.has('os_type') ? 'os_type' : 'lpar_env');
const isVios = (row: Row): boolean => environmentOf(row) === 'vioserver';

function parseProfile(row: Row, resources: Resources): Profile {
  // Only AIX and Linux clients are known to have every attribute. Theirs end the line, so they also show it is whole.
  const isClient = environmentOf(row) === 'aixlinux';
  const expected = (name: string): boolean => isClient || row.has(name);
  const networks = row.list('virtual_eth_adapters').map((item) => parseAdapter(row, item));
  const slots = parseSlots(row);
  return {
    id: row.number('lpar_id'),
    memory: resources.memory,
    processors: resources.processors,
    autoStart: expected('auto_start') ? row.flag('auto_start') : isVios(row),
    bootMode: expected('boot_mode') ? parseBootMode(row.text('boot_mode')) : 'normal',
    maxSlots: expected('max_virtual_slots') ? row.number('max_virtual_slots') : 0,
    networks: networks.sort((a, b) => a.slot - b.slot),
    ...slots,
    otherSlots: slots.otherSlots.filter((slot) => !networks.some((adapter) => adapter.slot === slot)),
  };
}

function parseResources(spelling: Spelling, memory: Row, processors = memory): Resources {
  return { memory: parseMemory(memory, spelling), processors: parseProcessors(processors, spelling) };
}

const LIST_MEMORY = 'lshwres -r mem --level lpar';
const LIST_PROCESSORS = 'lshwres -r proc --level lpar';

const byId = (a: { id: number }, b: { id: number }): number => a.id - b.id;
const idOf = (row: Row): number => row.number('lpar_id');

/** Each partition that is understood in both listings. One that only one of them has is not. */
function parseAllocations(answers: Answers): Allocation[] {
  const [memory, processors] = [answers(LIST_MEMORY), answers(LIST_PROCESSORS)];
  const listed = <T>(answer: Answer, parse: (row: Row, spelling: Spelling) => T): Map<number, T> =>
    new Map(eachPartition(answer, someRows(answer), (row) => [idOf(row), parse(row, IN_EFFECT)] as const));
  const [memories, shares] = [listed(memory, parseMemory), listed(processors, parseProcessors)];
  const lacks = (answer: Answer, id: number): never =>
    answer.fail(answer.lines().find((line) => line.includes(`lpar_id=${id},`)));
  return memory
    .each(
      [...new Set([...memories.keys(), ...shares.keys()])],
      (id) => ({
        id,
        memory: memories.get(id) ?? lacks(memory, id),
        processors: shares.get(id) ?? lacks(processors, id),
      }),
      (partitionId) => ({ leftOut: true, names: [], partitionId }),
    )
    .sort(byId);
}

/** What a partition gets at its next start, by the listings of what it has. */
function pendingOf(answers: Answers, id: number | undefined): Resources {
  const rowIn = (answer: Answer): Row =>
    someRows(answer).find((row) => id !== undefined && attempt(() => idOf(row)) === id) ?? answer.fail();
  return parseResources(PENDING, rowIn(answers(LIST_MEMORY)), rowIn(answers(LIST_PROCESSORS)));
}

function parseProfiles(answer: Answer): Profile[] | Query<Profile[]> {
  const rows = someRows(answer);
  const stated = (row: Row): Resources => parseResources(IN_PROFILE, row);
  const isSparse = (row: Row): boolean => isVios(row) && !(row.has('desired_mem') && row.has('desired_procs'));
  const profiles = (pending: (row: Row) => Resources): Profile[] =>
    eachPartition(
      answer,
      rows,
      (row) => parseProfile(row, isSparse(row) ? pending(row) : stated(row)),
      (row) => {
        // A profile that is not understood still has its share of the machine.
        const holds = attempt(() => stated(row)) ?? attempt(() => pending(row));
        return { ...aboutPartition(row), ...(holds && { holds }) };
      },
    ).sort(byId);
  const isSilent = (row: Row): boolean => aboutPartition(row).partitionId !== undefined && !attempt(() => stated(row));
  if (!rows.some(isSilent)) return profiles(stated);
  // Where a profile does not state its resources, as the VIOS's may not, the pending values say what they are.
  return new Query([LIST_MEMORY, LIST_PROCESSORS], (answers) =>
    profiles((row) => pendingOf(answers, aboutPartition(row).partitionId)),
  );
}

export const PROFILE_TOPICS: Topics<'profiles' | 'allocations'> = {
  profiles: single<Profile[]>('lssyscfg -r prof', parseProfiles),
  allocations: new Query([LIST_MEMORY, LIST_PROCESSORS], parseAllocations),
};

/** Gives `query`'s value where some partition shares memory, and `otherwise` where none does. */
export function whereMemoryIsShared<T>(query: Query<T>, otherwise: T): Query<T> {
  return single(LIST_MEMORY, (answer) => {
    // By the text, so that a line which is odd in some other way still counts.
    const lines = answer.lines().filter((line) => line.includes('lpar_id='));
    if (lines.length === 0) answer.fail();
    return lines.some((line) => line.includes('mem_mode=shared')) ? query : otherwise;
  });
}
