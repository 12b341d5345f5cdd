import type { Enclosure } from '../../model/enclosure';
import type { AmmOperation, OperationOf } from '../../model/operations';
import { parseFlags, parseIdentity, parseSwitch } from './answers';
import { type Change, query } from './cli';
import { command, enabled, moduleAt, SYSTEM } from './command';
import { readModules } from './firmware';
import { ioModuleChange, readIoModules } from './io-modules';
import type { Readers } from './reading';

function parseTrayOwner(answer: string): number | undefined {
  const bay = parseFlags(answer).get('-b') ?? '';
  return /^(\d|1[0-4])$/.test(bay) ? Number(bay) : undefined;
}

export const CHASSIS_READERS: Readers<Enclosure> = {
  identity: ({ session }) => query(session, command(SYSTEM, 'info'), parseIdentity),
  blades: async (reading) => (await reading.targets('blade')).map(({ bay, label }) => ({ bay, name: label })),
  modules: readModules,
  serialOverLan: async (reading) =>
    query(reading.session, command(moduleAt(await reading.primary()), 'sol'), (answer) =>
      parseSwitch(parseFlags(answer).get('-status')),
    ),
  mediaTray: ({ session }) => query(session, command(SYSTEM, 'mt'), parseTrayOwner),
  ioModules: readIoModules,
};

export function chassisChange(operation: OperationOf<AmmOperation, `chassis.${string}`>, primary?: number): Change {
  switch (operation.action) {
    case 'chassis.serial-over-lan':
      return { command: command(moduleAt(primary ?? '<primary>'), 'sol', '-status', enabled(operation.enabled)) };
    case 'chassis.media-tray':
      // The client that releases the tray with bay 0 does not look at the answer, and SNMP refuses 0.
      return { command: command(SYSTEM, 'mt', '-b', String(operation.bay)), unverified: operation.bay === 0 };
    case 'chassis.io-module':
      return ioModuleChange(operation.module);
  }
}
