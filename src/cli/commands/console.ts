import type { Command } from 'commander';
import { UserError } from '../../model/errors';
import { addSource, type SourceOptions, withSource } from '../open-source';
import { tell } from '../output';
import { attach, ESCAPE_KEY } from './console/attach';
import { findDestination, openConsole } from './console/open';

interface ConsoleOptions extends SourceOptions {
  readonly force?: boolean;
}

async function connectConsole(path: string, name: string, options: ConsoleOptions): Promise<void> {
  const ending = await withSource(path, { ...options, state: false }, async ({ connector, targets }) => {
    const systems = targets.filter((target) => target.kind === 'system');
    const line = await openConsole(connector, findDestination(systems, name), options.force ?? false);
    tell(`Connected to ${name}. Press ${ESCAPE_KEY} to leave.`);
    return attach(line, { input: process.stdin, output: process.stdout });
  });
  // The far end has left the cursor anywhere on its line.
  tell('');
  if (ending.by === 'error') throw new UserError(`The console of ${name} was lost: ${ending.error.message}`);
  if (ending.by === 'refusal') {
    throw new UserError(`The terminal of ${name} did not stay open. If someone else has it, --force takes it over.`);
  }
  if (ending.by === 'signal') process.exitCode = ending.exitCode;
  tell(ending.by === 'device' ? `The device closed the console of ${name}.` : `Left the console of ${name}.`);
}

export function define(command: Command): void {
  addSource(command)
    .argument('<system[/partition]>', "a system, for its blade's Serial over LAN, or one of its partitions")
    .option('--force', 'take the console from whoever has it')
    .addHelpText('after', `\nPress ${ESCAPE_KEY} to leave. Every other key goes to the machine.`)
    .action(connectConsole);
}
