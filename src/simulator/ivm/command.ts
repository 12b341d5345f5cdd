import { Flags } from '../flags';
import { isAtLevel } from '../machine/levels';
import type { Machine } from '../machine/state';
import { Refusal } from '../refusal';
import type { Call, Program } from '../shell/host';
import { ivmError } from './records';

/** A command of the VIOS or of IVM. */
export interface MachineCommand {
  /** As `Flags` reads it. */
  syntax: string;
  /** The fewest and the most words that are not flags. Default: none. */
  operands?: [number, number];
  changes?: boolean | ((args: string[]) => boolean);
  /** The first VIOS level that has it. */
  since?: string;
  /** Root is refused. */
  padminOnly?: boolean;
  run(machine: Machine, flags: Flags, call: Call): ReturnType<Program>;
}

export function checkSystem(machine: Machine, system: string | undefined): void {
  if (system !== undefined && ![machine.systemName, `${machine.typeModel}*${machine.serial}`].includes(system)) {
    throw ivmError(`The managed system ${system} was not found.`);
  }
}

export function runCommand(command: MachineCommand, machine: Machine, call: Call): ReturnType<Program> {
  if (command.since && !isAtLevel(machine, command.since)) throw new Refusal(`Not a valid command: ${call.name}`);
  if (command.padminOnly && call.variables.get('USER') !== 'padmin') {
    throw new Refusal('Access to run command is not valid.', 3);
  }
  const flags = new Flags(call.args, command.syntax).withOperands(...(command.operands ?? [0, 0]));
  // A command with operands names the system among them.
  if (!command.operands) checkSystem(machine, flags.get('-m'));
  return command.run(machine, flags, call);
}
