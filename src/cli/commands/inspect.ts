import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../../model/errors';
import { gapsIn } from '../../model/gaps';
import { renderDhcp } from '../../reports/inventory/dhcp';
import { renderHtml } from '../../reports/inventory/html';
import { guestsOf, type Inventory } from '../../reports/inventory/inventory';
import { renderNim } from '../../reports/inventory/nim';
import { renderText } from '../../reports/inventory/text';
import { formatOption, wholeNumber } from '../flags';
import { addSource, type SourceOptions, withSource } from '../open-source';
import { print, tell } from '../output';
import { discover } from './inspect/discover';
import { takeInventory } from './inspect/take';

const RENDERERS = {
  text: renderText,
  json: (inventory: Inventory): string => JSON.stringify(inventory, null, 2),
  html: renderHtml,
  dhcp: renderDhcp,
  nim: renderNim,
};
const DEFAULT_INTERVAL_SECONDS = 5;

interface InspectOptions extends SourceOptions {
  readonly format: keyof typeof RENDERERS;
  readonly samples?: number;
  readonly interval?: number;
}

function seconds(value: string): number {
  if (/^\d*\.?\d+$/.test(value) && Number(value) <= 86_400) return Number(value);
  throw new InvalidArgumentError('Give seconds from 0 to 86400, such as 5 or 0.5.');
}

function failuresOf({ chassis, systems }: Inventory): string[] {
  const guests = Object.entries(systems).flatMap(([system, entry]) =>
    guestsOf(entry).map(([name, guest]) => [`${system}/${name}`, guest] as const),
  );
  return [...Object.entries(chassis), ...Object.entries(systems), ...guests].flatMap(([name, { error }]) =>
    error ? `${name} could not be read: ${error}` : [],
  );
}

async function inspect(path: string, options: InspectOptions): Promise<void> {
  const { samples, interval, format } = options;
  if (interval !== undefined && !samples) throw new UserError('--interval is the time between samples. Add --samples.');
  const sampling = samples ? { samples, intervalSeconds: interval ?? DEFAULT_INTERVAL_SECONDS } : undefined;

  const inventory = await withSource(path, { ...options, state: false }, async ({ connector, reconciler, targets }) => {
    const fleet = await discover(reconciler, targets);
    for (const { target, observation } of [...fleet.chassis, ...fleet.systems]) {
      for (const { message, hidesBlades, hidesObjects } of gapsIn(observation)) {
        tell(`${target.name}: ${hidesBlades ? 'a blade may be missing' : 'something is left out'}. ${message}`);
        if (hidesBlades || hidesObjects) process.exitCode = 1;
      }
    }
    if (sampling) tell(`Sampling each guest ${samples} times, ${sampling.intervalSeconds} s apart.`);
    return takeInventory(connector, fleet, sampling);
  });
  if (sampling && !Object.values(inventory.systems).some((system) => guestsOf(system).length > 0)) {
    tell('There was nothing to sample: no running partition or blade has a "guest" connection.');
  }
  for (const failure of failuresOf(inventory)) {
    tell(failure);
    process.exitCode = 1;
  }
  print(RENDERERS[format](inventory));
}

export function define(command: Command): void {
  addSource(command)
    .addOption(formatOption(Object.keys(RENDERERS)))
    .option('--samples <count>', "read each guest's memory figures this many times", wholeNumber(1, 10_000))
    .option('--interval <seconds>', `time between samples (default: ${DEFAULT_INTERVAL_SECONDS})`, seconds)
    .action(inspect);
}
