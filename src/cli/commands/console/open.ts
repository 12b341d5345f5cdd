import type { Connector, Console } from '../../../model/devices';
import { UserError } from '../../../model/errors';
import type { SystemTarget } from '../../../model/plan';
import { managerOf } from '../../../model/spec/system';

interface Destination {
  readonly system: SystemTarget;
  readonly partition?: string;
}

const quoted = (names: readonly string[]): string => names.map((name) => JSON.stringify(name)).join(', ') || 'none';

/** Either name may hold a slash, so the longest system name that fits is the one that is meant. */
export function findDestination(systems: readonly SystemTarget[], text: string): Destination {
  const [system] = systems
    .filter(({ name }) => text === name || text.startsWith(`${name}/`))
    .sort((a, b) => b.name.length - a.name.length);
  if (!system) {
    const names = quoted(systems.map(({ name }) => name));
    throw new UserError(`${JSON.stringify(text)} names no system of the source. Its systems are: ${names}.`);
  }
  return text === system.name ? { system } : { system, partition: text.slice(system.name.length + 1) };
}

export async function openConsole(connector: Connector, destination: Destination, force: boolean): Promise<Console> {
  const { name, declared } = destination.system;
  if (destination.partition === undefined) {
    if (declared.blade) return connector.amm(declared.blade.amm).openConsole(declared.blade.bay, force);
    throw new UserError(
      `${name} has no "blade", and Serial over LAN goes through the management module. ` +
        `Add blade.amm and blade.bay, or name a partition: ${name}/PARTITION.`,
    );
  }
  const spec = managerOf(declared);
  if (!spec) throw new UserError(`${name} has no "ivm", which a partition's terminal goes through. Add it.`);
  const manager = connector.manager(spec);
  const { partitions = [] } = await manager.read(['partitions']);
  const partition = partitions.find((found) => found.name === destination.partition);
  if (partition?.environment === 'vios') {
    throw new UserError(`That is the VIOS, whose console is the blade's own. Name only the system: ${name}.`);
  }
  if (partition) return manager.openConsole(partition.id, force);
  const names = quoted(partitions.filter(({ environment }) => environment !== 'vios').map((found) => found.name));
  throw new UserError(
    `${name} has no partition ${JSON.stringify(destination.partition)}. Its partitions are: ${names}.`,
  );
}
