import { holdConsole } from '../console';
import { isVios } from '../machine/partitions';
import { hasRmc, isActive, startPartition, stopPartition } from '../machine/power';
import type { Partition } from '../machine/state';
import { Refusal } from '../refusal';
import type { MachineCommand } from './command';
import { BOOT_MODES } from './configure';
import { findPartition, ivmError } from './records';

/** Each operation's own flags. `-f`, and `--immed` with `osshutdown`, are off the manual, but real clients send them. */
const OPERATIONS = { on: '-b -k -f', osshutdown: '--immed', shutdown: '--immed --restart', dumprestart: '' };

const hearsPowerButton = ({ heedsPowerButton, state }: Partition): boolean =>
  heedsPowerButton === true && (state === 'Running' || state === 'Shutting Down');

export const chsysstate: MachineCommand = {
  syntax: '-r: -m: -o: -n: --id: -b: -k: -f: --immed --restart',
  changes: true,
  run(machine, flags) {
    flags.choice('-r', ['lpar']);
    const operation = flags.choice('-o', ['on', 'osshutdown', 'shutdown', 'dumprestart']);
    flags.only(`-r -m -o -n --id ${OPERATIONS[operation]}`).oneOf('-n', '--id');
    if (flags.has('--restart') && !flags.has('--immed')) throw ivmError('The --restart option needs --immed.');
    const partition = findPartition(machine, flags.get('-n'), flags.get('--id'));
    if (isVios(partition)) throw ivmError('Use the shutdown command for the Virtual I/O Server.');
    if (isActive(partition) === (operation === 'on')) {
      throw ivmError(`The operation is not allowed while ${partition.name} is in the state ${partition.state}.`);
    }
    if (operation === 'on') {
      const bootMode = flags.has('-b') ? flags.choice('-b', BOOT_MODES) : partition.bootMode;
      if (flags.has('-k')) partition.keylock = flags.choice('-k', ['norm', 'manual']);
      // Unlike an HMC, IVM keeps it for later starts.
      partition.bootMode = bootMode;
      startPartition(machine, partition);
    } else if (operation === 'osshutdown') {
      if (!hasRmc(partition)) throw ivmError(`The partition ${partition.name} has no active RMC connection.`);
      if (!partition.ignoresShutdown) stopPartition(machine, partition, 'orderly');
    } else if (operation === 'shutdown' && !flags.has('--immed') && hearsPowerButton(partition)) {
      if (!partition.ignoresShutdown && partition.state === 'Running') stopPartition(machine, partition, 'orderly');
    } else stopPartition(machine, partition, 'hard', operation === 'dumprestart' || flags.has('--restart'));
  },
};

export const mkvt: MachineCommand = {
  syntax: '-id:',
  run(machine, flags, call) {
    const { console } = findPartition(machine, undefined, flags.need('-id'));
    if (console.holder) throw new Refusal('Virtual terminal is already connected.');
    return holdConsole(console, call, /[\r\n]~\.$/);
  },
};

export const rmvt: MachineCommand = {
  syntax: '-id:',
  changes: true,
  run(machine, flags) {
    const { console } = findPartition(machine, undefined, flags.need('-id'));
    console.holder?.drop();
    console.holder = undefined;
  },
};
