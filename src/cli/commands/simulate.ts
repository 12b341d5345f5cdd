import { once } from 'node:events';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { UserError } from '../../model/errors';
import { count } from '../../reports/words';
import { type Lab, type LabOptions, startLab } from '../../simulator';
import { repeated, wholeNumber } from '../flags';
import { fileFault } from '../input/files';
import { interruption } from '../interrupts';
import { print } from '../output';

interface Options
  extends Required<Pick<LabOptions, 'dir' | 'chassis' | 'blades' | 'model' | 'latencyMs' | 'partitions'>> {
  readonly guest?: string[];
}

async function start({ guest, ...options }: Options): Promise<Lab> {
  try {
    return await startLab({ ...options, guests: guest });
  } catch (error) {
    throw new UserError(`Cannot start a lab in ${options.dir}: ${fileFault(error)}.`);
  }
}

async function simulate(options: Options): Promise<void> {
  const signal = interruption('Stopping the lab.');
  const lab = await start(options);
  const size = `${options.chassis} chassis with ${count(options.blades, `${options.model} blade`)}`;
  print(
    `The lab is ready: ${size}${options.chassis > 1 ? ' each' : ''}. Addresses and passwords: ${join(lab.dir, 'lab.json')}`,
  );
  if (!signal.aborted) await once(signal, 'abort');
  await lab.close();
}

export function define(command: Command): void {
  command
    .requiredOption('--dir <dir>', 'where lab.json, known_hosts and commands.log go')
    .option('--chassis <count>', 'chassis', wholeNumber(1, 1000), 1)
    .option('--blades <count>', 'blades in each chassis', wholeNumber(0, 14), 2)
    .addOption(new Option('--model <model>', 'the model of every blade').choices(['js21', 'ps700']).default('js21'))
    .option('--latency-ms <ms>', 'delay of each device command', wholeNumber(0, 600_000), 0)
    .option('--partitions <count>', 'running partitions that each blade starts with', wholeNumber(0, 36), 0)
    .option('--guest <name>', 'give partitions of this name an operating system to log in to (repeatable)', repeated)
    .addHelpText('after', '\nListens on 127.0.0.1 only, and runs until it is signalled.')
    .action(simulate);
}
