import { Flags } from '../flags';
import type { Machine } from '../machine/state';
import type { Call, Program } from '../shell/host';
import { ivmError } from './records';

/** A command of the VIOS or of IVM. */
export interface MachineCommand {
  /** As `Flags` reads it. */
  syntax: string;
  /** The fewest and the most words that are not flags. Default: none. */
  operands?: [number, number];
  changes?: boolean | ((args: string[]) => boolean);
  run(machine: Machine, flags: Flags, call: Call): ReturnType<Program>;
}

export function runCommand(command: MachineCommand, machine: Machine, call: Call): ReturnType<Program> {
  const flags = new Flags(call.args, command.syntax).withOperands(...(command.operands ?? [0, 0]));
  const system = flags.get('-m');
  if (system !== undefined && ![machine.systemName, `${machine.typeModel}*${machine.serial}`].includes(system)) {
    throw ivmError(`The managed system ${system} was not found.`);
  }
  return command.run(machine, flags, call);
}
