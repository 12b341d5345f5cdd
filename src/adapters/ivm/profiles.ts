import type { Allocation, BootMode, Memory, Processors, Profile } from '../../model/machine';
import { parseAdapter } from './ethernet';
import { VIOS_ID } from './lookup';
import { type Answer, type Answers, Query, single, type Topics } from './query';
import { type Row, someRows } from './records';

// What partitions are to have (profiles) and what they have (allocations).

export const BOOT_MODES: Readonly<Record<BootMode, string>> = { normal: 'norm', sms: 'sms', open_firmware: 'of' };

const MODES = { ded: 'dedicated', shared: 'shared' } as const;

/** The two listings name the same things differently: `desired_mem` in a profile is `curr_mem` in effect. */
interface Spelling {
  readonly prefix: string;
  readonly desired: string;
}
const IN_PROFILE: Spelling = { prefix: '', desired: 'desired_' };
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

const EXTRAS = {
  io_slots: 'physical slot',
  virtual_fc_adapters: 'virtual Fibre Channel adapter in slot',
  lhea_logical_ports: 'Host Ethernet Adapter port on adapter',
};

/** Serial in 0 and 1, the VIOS's SCSI adapter in 2, and 3 is reserved. */
const FIXED_SLOTS = [0, 1, 2, 3];

const firstField = (item: string): string => item.split('/')[0] ?? '';

function parseSlots(row: Row): Pick<Profile, 'otherSlots' | 'scsiSlot' | 'extras'> {
  const slots = (name: string): number[] => row.list(name).map((item) => row.toNumber(firstField(item)));
  const taken = ['virtual_serial_adapters', 'virtual_scsi_adapters', 'virtual_fc_adapters'].flatMap(slots);
  const [scsiSlot, ...moreScsi] = row
    .list('virtual_scsi_adapters')
    .filter((item) => item.split('/')[1] === 'client')
    .map((item) => row.toNumber(firstField(item)));
  return {
    otherSlots: [...new Set([...FIXED_SLOTS, ...taken])].sort((a, b) => a - b),
    ...(scsiSlot !== undefined && { scsiSlot }),
    extras: [
      ...Object.entries(EXTRAS).flatMap(([name, words]) =>
        row.list(name).map((item) => `${words} ${firstField(item)}`),
      ),
      ...moreScsi.map((slot) => `virtual SCSI adapter in slot ${slot}`),
    ],
  };
}

function parseBootMode(word: string): string {
  return Object.entries(BOOT_MODES).find(([, spelling]) => spelling === word)?.[0] ?? word;
}

function parseProfile(row: Row): Profile {
  // Only AIX and Linux clients are known to have every attribute. Theirs end the line, so they also show it is whole.
  const isClient = row.text(row.has('os_type') ? 'os_type' : 'lpar_env') === 'aixlinux';
  const expected = (name: string): boolean => isClient || row.has(name);
  const id = row.number('lpar_id');
  const networks = row.list('virtual_eth_adapters').map((item) => parseAdapter(row, item));
  const slots = parseSlots(row);
  return {
    id,
    memory: parseMemory(row, IN_PROFILE),
    processors: parseProcessors(row, IN_PROFILE),
    autoStart: expected('auto_start') ? row.flag('auto_start') : id === VIOS_ID,
    bootMode: expected('boot_mode') ? parseBootMode(row.text('boot_mode')) : 'normal',
    maxSlots: expected('max_virtual_slots') ? row.number('max_virtual_slots') : 0,
    networks: networks.sort((a, b) => a.slot - b.slot),
    ...slots,
    otherSlots: slots.otherSlots.filter((slot) => !networks.some((adapter) => adapter.slot === slot)),
  };
}

function parseProfiles(answer: Answer): Profile[] {
  const statesResources = (row: Row): boolean => row.has('desired_mem') && row.has('desired_procs');
  return someRows(answer)
    .filter((row) => row.number('lpar_id') !== VIOS_ID || statesResources(row))
    .map(parseProfile)
    .sort((a, b) => a.id - b.id);
}

const LIST_MEMORY = 'lshwres -r mem --level lpar';
const LIST_PROCESSORS = 'lshwres -r proc --level lpar';

function parseAllocations(answers: Answers): Allocation[] {
  const memory = someRows(answers(LIST_MEMORY));
  const processors = new Map(someRows(answers(LIST_PROCESSORS)).map((row) => [row.number('lpar_id'), row]));
  if (processors.size > memory.length) answers(LIST_MEMORY).fail();
  return memory
    .map((row) => {
      const id = row.number('lpar_id');
      const own = processors.get(id) ?? answers(LIST_PROCESSORS).fail();
      return { id, memory: parseMemory(row, IN_EFFECT), processors: parseProcessors(own, IN_EFFECT) };
    })
    .sort((a, b) => a.id - b.id);
}

export const PROFILE_TOPICS: Topics<'profiles' | 'allocations'> = {
  profiles: single('lssyscfg -r prof', parseProfiles),
  allocations: new Query([LIST_MEMORY, LIST_PROCESSORS], parseAllocations),
};
