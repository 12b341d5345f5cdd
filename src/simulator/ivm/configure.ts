import type { Flags } from '../flags';
import { buildPartition, defaultResources } from '../machine/build';
import { addPartition, isVios, removePartition, setProfile } from '../machine/partitions';
import { isActive } from '../machine/power';
import type { Machine, Partition } from '../machine/state';
import type { Call } from '../shell/host';
import { splitLines } from '../shell/text';
import type { MachineCommand } from './command';
import { admitFibreChannel, FIBRE_CHANNEL } from './fibre-channel';
import { admitProfile, editProfile, PROFILE_ATTRIBUTES } from './profile';
import { findPartition, integer, isSet, ivmError, oneOf, type Pair, pairValue, parsePairs } from './records';

export const BOOT_MODES = ['norm', 'dd', 'ds', 'of', 'sms'];
const SETTINGS = ['auto_start', 'boot_mode', 'virtual_eth_mac_base_value'];

/** The records of `-i`, or of the lines of `-f`. */
function records(flags: Flags, { files, resolve }: Call): string[] {
  if (flags.oneOf('-i', '-f') === '-i') return [flags.need('-i')];
  return splitLines(files.read(resolve(flags.need('-f'))).toString('latin1'));
}

function checkName(machine: Machine, name: string, owner?: Partition): string {
  if (!/^[ -~\x80-\xff]{1,31}$/.test(name)) throw ivmError(`The name "${name}" is not valid or exceeds 31 characters.`);
  if (machine.partitions.some((other) => other !== owner && other.name === name)) {
    throw ivmError(`A partition named ${name} already exists.`);
  }
  return name;
}

/** What takes effect at once, whether or not the partition runs. */
function settings(machine: Machine, partition: Partition, pairs: Pair[]): Partial<Partition> {
  const changes: Partial<Partition> = {};
  for (const { name, value } of pairs) {
    if (name === 'auto_start') changes.autoStart = isSet(name, value);
    if (name === 'boot_mode') changes.bootMode = oneOf(name, value, BOOT_MODES);
    if (name === 'lpar_keylock') changes.keylock = oneOf(name, value, ['norm', 'manual']);
    if (name === 'new_name') changes.name = checkName(machine, value, partition);
    if (name !== 'virtual_eth_mac_base_value') continue;
    changes.macBase = value.toUpperCase();
    const taken = machine.partitions.some((other) => other !== partition && other.macBase === changes.macBase);
    if (taken || !/^[\da-f]{10}$/i.test(value))
      throw ivmError(`The value "${value}" of ${name} is not valid or is in use.`);
  }
  return changes;
}

function newId(machine: Machine, wanted: string | undefined): number {
  const taken = new Set(machine.partitions.map(({ id }) => id));
  if (taken.size >= machine.maxPartitions)
    throw ivmError(`The system is limited to ${machine.maxPartitions} partitions.`);
  let id = wanted === undefined ? 1 : integer('lpar_id', wanted, 1, machine.maxPartitions);
  if (wanted !== undefined && taken.has(id)) throw ivmError(`The partition ID ${id} is in use.`);
  while (taken.has(id)) id++;
  return id;
}

function create(machine: Machine, record: string): void {
  const pairs = parsePairs(record, [
    'name',
    'lpar_env',
    'lpar_id',
    'profile_name',
    FIBRE_CHANNEL,
    ...SETTINGS,
    ...PROFILE_ATTRIBUTES,
  ]);
  const required = ['name', 'lpar_env', 'min_mem', 'desired_mem', 'max_mem'];
  const missing = required.find((name) => pairValue(pairs, name) === undefined);
  if (missing) throw ivmError(`The required attribute ${missing} is missing.`);
  oneOf('lpar_env', pairValue(pairs, 'lpar_env'), ['aixlinux']);
  const name = checkName(machine, pairValue(pairs, 'name') ?? '');
  const profile = editProfile(machine, defaultResources(), pairs);
  const partition = buildPartition(machine, newId(machine, pairValue(pairs, 'lpar_id')), name, profile);
  Object.assign(partition, settings(machine, partition, pairs));
  const addFibreChannel = admitFibreChannel(machine, partition, profile, pairs);
  admitProfile(machine, partition, profile);
  addPartition(machine, partition);
  addFibreChannel();
}

export const mksyscfg: MachineCommand = {
  syntax: '-r: -m: -i: -f:',
  changes: true,
  run(machine, flags, call) {
    flags.choice('-r', ['lpar']);
    for (const record of records(flags, call)) create(machine, record);
  },
};

const CHANGEABLE = {
  sys: ['new_name'],
  lpar: ['name', 'lpar_id', 'new_name', 'lpar_keylock', ...SETTINGS],
  prof: ['name', 'lpar_name', 'lpar_id', FIBRE_CHANNEL, ...SETTINGS, ...PROFILE_ATTRIBUTES],
};

export const chsyscfg: MachineCommand = {
  syntax: '-r: -m: -i: -f:',
  changes: true,
  run(machine, flags, call) {
    const resource = flags.choice('-r', ['sys', 'lpar', 'prof']);
    for (const record of records(flags, call)) {
      const pairs = parsePairs(record, CHANGEABLE[resource]);
      if (resource === 'sys') {
        machine.systemName = pairValue(pairs, 'new_name') ?? machine.systemName;
        continue;
      }
      const name = pairValue(pairs, 'lpar_name') ?? pairValue(pairs, 'name');
      const partition = findPartition(machine, name, pairValue(pairs, 'lpar_id'));
      const changes = settings(machine, partition, pairs);
      if (resource === 'prof') {
        const profile = editProfile(machine, partition.pending, pairs);
        const changeFibreChannel = admitFibreChannel(machine, partition, profile, pairs);
        admitProfile(machine, partition, profile);
        changeFibreChannel();
        setProfile(machine, partition, profile);
      }
      Object.assign(partition, changes);
    }
  },
};

export const rmsyscfg: MachineCommand = {
  syntax: '-r: -m: -n: --id:',
  changes: true,
  run(machine, flags) {
    flags.choice('-r', ['lpar']);
    flags.oneOf('-n', '--id');
    const partition = findPartition(machine, flags.get('-n'), flags.get('--id'));
    if (isVios(partition)) throw ivmError('The Virtual I/O Server partition cannot be removed.');
    if (isActive(partition)) throw ivmError(`The partition ${partition.name} must be shut down first.`);
    removePartition(machine, partition);
  },
};

export const bkprofdata: MachineCommand = {
  syntax: '-o: -m: -f:',
  changes: true,
  run(machine, flags, { files, resolve }) {
    flags.choice('-o', ['backup']);
    const profiles = machine.partitions.map(({ name, id, pending }) => ({ name, id, ...pending }));
    files.write(resolve(flags.get('-f') ?? '/var/adm/lpm/profile.bak'), Buffer.from(JSON.stringify(profiles)));
  },
};
