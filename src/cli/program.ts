import { Command } from 'commander';
import { version } from '../../package.json';

/** A command's file: `define` adds its arguments, flags and action. An action reports by `process.exitCode`. */
type Load = () => Promise<{ define(command: Command): void }>;

export const COMMANDS: readonly (readonly [name: string, summary: string, load: Load])[] = [
  ['init', 'Write a starter project that works against a lab', () => import('./commands/init')],
  ['plan', 'Show the ordered steps, and every problem', () => import('./commands/plan')],
  ['apply', 'Plan, ask, execute and verify', () => import('./commands/apply')],
  ['drift', 'Compare the machines with what is declared, changing nothing', () => import('./commands/drift')],
  ['import', 'Declare what is on the machines, as TypeScript, HCL or YAML', () => import('./commands/import')],
  ['inspect', 'Show the inventory and platform facts', () => import('./commands/inspect')],
  ['doctor', 'Try every connection and every read, changing nothing', () => import('./commands/doctor')],
  ['console', "Open a blade's or a partition's serial console", () => import('./commands/console')],
  ['unlock', "End a dead run's lease on a machine", () => import('./commands/unlock')],
  ['provider', 'Make the provider available to Terraform', () => import('./commands/provider')],
  ['simulate', 'Run a lab of simulated chassis and blades', () => import('./commands/simulate')],
];

/** Has every command by name only: `run` loads and defines the one that is asked for. */
export function createProgram(): Command {
  const program = new Command('lparform')
    .description('Infrastructure as code for IBM Power blades.')
    .version(version)
    .showHelpAfterError('Add --help to see what is accepted.')
    .addHelpText('after', '\nTry "lparform plan --help" for the arguments of a command.');
  for (const [name, summary] of COMMANDS) program.command(name).description(summary);
  return program;
}
