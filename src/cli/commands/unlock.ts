import type { Command } from 'commander';
import { UserError } from '../../model/errors';
import { unlock } from '../../reconciler';
import { plain } from '../../reports/terminal';
import { addSource, type SourceOptions, withSource } from '../open-source';
import { print } from '../output';

interface Options extends SourceOptions {
  readonly forget?: boolean;
}

function unlockSystem(path: string, name: string, options: Options): Promise<void> {
  return withSource(path, { ...options, state: false }, async ({ connector, targets }) => {
    const systems = targets.filter((target) => target.kind === 'system');
    const system = systems.find((target) => target.name === name);
    if (!system) {
      const names = systems.map((target) => JSON.stringify(target.name)).join(', ') || 'none';
      throw new UserError(`${JSON.stringify(name)} names no system of the source. Its systems are: ${names}.`);
    }
    const lines = await unlock(connector, system, options.forget ?? false);
    print(lines.map((line) => `${plain(line)}\n`).join(''));
  });
}

export function define(command: Command): void {
  addSource(command)
    .argument('<system>', 'the system whose lease to end')
    .option('--forget', 'drop the whole record: its debts too, and a record that is damaged')
    .addHelpText('after', '\nMake sure first that no flash, update or copy of that run is still going on.')
    .action(unlockSystem);
}
