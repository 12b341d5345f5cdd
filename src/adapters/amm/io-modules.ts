import { isIPv4 } from 'node:net';
import type { IoModule } from '../../model/enclosure';
import { parseFlags, parseSwitch } from './answers';
import { type Change, query, WRONG_TARGET } from './cli';
import { command, enabled, switchAt, value } from './command';
import { type Reading, targetsOf } from './reading';

// In the order that xCAT sends them.
const ADDRESSES = [
  ['address', '-i'],
  ['gateway', '-g'],
  ['netmask', '-s'],
] as const;
const SWITCHES = [
  ['externalManagement', '-em'],
  ['externalPorts', '-ep'],
] as const;

function parseIoModule(answer: string): Omit<IoModule, 'bay'> | undefined {
  // A pass-through module has nothing to configure.
  if (WRONG_TARGET.test(answer)) return {};
  const flags = parseFlags(answer);
  const shown = ([, flag]: readonly [string, string]): boolean => flags.has(flag);
  const settings = [
    ...ADDRESSES.filter(shown).map(([field, flag]) => [
      field,
      isIPv4(flags.get(flag) ?? '') ? flags.get(flag) : undefined,
    ]),
    ...SWITCHES.filter(shown).map(([field, flag]) => [field, parseSwitch(flags.get(flag))]),
  ];
  const isWhole = settings.length > 0 && settings.every(([, setting]) => setting !== undefined);
  return isWhole ? Object.fromEntries(settings) : undefined;
}

export async function readIoModules(reading: Reading): Promise<IoModule[]> {
  const modules: IoModule[] = [];
  for (const { bay } of await targetsOf(reading, 'switch')) {
    modules.push({ bay, ...(await query(reading.session, command(switchAt(bay), 'ifconfig'), parseIoModule)) });
  }
  return modules;
}

export function ioModuleChange(module: IoModule): Change {
  const addresses = ADDRESSES.flatMap(([field, flag]) =>
    module[field] === undefined ? [] : [flag, value(module[field])],
  );
  const switches = SWITCHES.flatMap(([field, flag]) =>
    module[field] === undefined ? [] : [flag, enabled(module[field])],
  );
  // A client sends -em and -ep, but what they mean is inferred.
  return {
    command: command(switchAt(module.bay), 'ifconfig', ...addresses, ...switches),
    unverified: switches.length > 0,
  };
}
