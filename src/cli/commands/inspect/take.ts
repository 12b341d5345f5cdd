import type { Connector } from '../../../model/devices';
import { DeviceError } from '../../../model/errors';
import type { Fleet, FoundSystem } from '../../../model/fleet';
import { managerOf } from '../../../model/spec/system';
import { type Activity, chassisEntry, systemEntry } from '../../../reports/inventory/build';
import { INVENTORY_VERSION, type Inventory } from '../../../reports/inventory/inventory';
import { type Sampling, sampleGuests } from './samples';

/** It only explains, so a manager that will not tell takes nothing from the rest. */
async function readActivity(
  connector: Connector,
  { target, observation, error }: FoundSystem,
): Promise<Activity | undefined> {
  const spec = managerOf(target.declared);
  const ids = (observation?.machine?.partitions ?? []).filter(({ state }) => state !== 'stopped').map(({ id }) => id);
  if (!spec || error || ids.length === 0) return undefined;
  const manager = connector.manager(spec);
  try {
    return { codes: await manager.readReferenceCodes(ids), use: await manager.readProcessorUse(ids) };
  } catch (thrown) {
    if (thrown instanceof DeviceError) return undefined;
    throw thrown;
  }
}

/** Systems come chassis by chassis and bay by bay, and then those with no known seat. */
export async function takeInventory(connector: Connector, fleet: Fleet, sampling?: Sampling): Promise<Inventory> {
  const names = fleet.chassis.map(({ target }) => target.name);
  const rack = ({ seat }: FoundSystem): number => (seat ? names.indexOf(seat.chassis) : names.length);
  const ordered = fleet.systems.toSorted((a, b) => rack(a) - rack(b) || (a.seat?.bay ?? 0) - (b.seat?.bay ?? 0));

  const systems = ordered.map(async (found) => {
    const { target, declared, seat } = found;
    const entry = systemEntry({
      ...found,
      declared: declared ? target.declared : undefined,
      seat: seat && { chassis: seat.chassis, bay: seat.bay },
      activity: await readActivity(connector, found),
      samples: sampling && (await sampleGuests(connector, found, sampling)),
    });
    return [target.name, entry] as const;
  });
  const chassis = fleet.chassis.map((found) => {
    const { name } = found.target;
    const systemIn = (bay: number): string | undefined =>
      ordered.find(({ seat }) => seat?.chassis === name && seat.bay === bay)?.target.name;
    return [name, chassisEntry(found, systemIn)] as const;
  });
  return {
    version: INVENTORY_VERSION,
    chassis: Object.fromEntries(chassis),
    systems: Object.fromEntries(await Promise.all(systems)),
  };
}
