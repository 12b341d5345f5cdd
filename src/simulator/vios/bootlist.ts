import type { MachineCommand } from '../ivm/command';
import type { Machine } from '../machine/state';
import { bootDisks, named } from '../machine/storage';
import { joinLines } from '../shell/text';

/** By the management module's word for each. */
const DEVICES: Record<string, string> = { cd: 'cd0', nw: 'ent0' };

function wordFor(machine: Machine, device: string): string {
  if (device === 'cd0') return 'cd';
  named([...machine.physicalVolumes, ...machine.adapters], device, 'device');
  return device.startsWith('ent') ? 'nw' : device.replace('hdisk', 'hd');
}

/** The list is the blade's boot order, which the management module shows too. */
export const bootlist: MachineCommand = {
  syntax: '-mode: -ls',
  operands: [0, 5],
  changes: (args) => args.filter((arg) => !arg.startsWith('-')).length > 1,
  run(machine, flags, { out }) {
    flags.choice('-mode', ['normal']);
    if (!flags.has('-ls')) flags.withOperands(1, 5);
    if (flags.operands.length > 0)
      machine.bootOrder = [...new Set(flags.operands.map((name) => wordFor(machine, name)))];
    if (!flags.has('-ls')) return;
    const devices = machine.bootOrder.map((word) => DEVICES[word] ?? word.replace('hd', 'hdisk'));
    out(joinLines(devices.map((name) => (bootDisks(machine).includes(name) ? `${name} blv=hd5` : name))));
  },
};
