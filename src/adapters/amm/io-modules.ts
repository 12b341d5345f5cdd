import { isIPv4 } from 'node:net';
import type { IoModule } from '../../model/enclosure';
import type { Session } from '../ssh/session';
import { parseFlags, parseSwitch } from './answers';
import { ask, type Change, obstacleIn, WRONG_TARGET } from './cli';
import { command, enabled, switchAt, value } from './command';
import type { Reading } from './reading';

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

async function readIoModule(session: Session, bay: number): Promise<IoModule> {
  const ifconfig = command(switchAt(bay), 'ifconfig');
  const answer = await ask(session, ifconfig);
  // A pass-through module has nothing to configure.
  if (WRONG_TARGET.test(answer)) return { bay };
  const flags = parseFlags(answer);
  const shown = ([, flag]: readonly [string, string]): boolean => flags.has(flag);
  const settings = [
    ...ADDRESSES.filter(shown).map(([field, flag]) => [
      field,
      isIPv4(flags.get(flag) ?? '') ? flags.get(flag) : undefined,
    ]),
    ...SWITCHES.filter(shown).map(([field, flag]) => [field, parseSwitch(flags.get(flag))]),
  ];
  const understood = settings.filter(([, setting]) => setting !== undefined);
  const isWhole = settings.length > 0 && understood.length === settings.length;
  return {
    bay,
    ...Object.fromEntries(understood),
    ...(!isWhole && { obstacle: obstacleIn(session, ifconfig, answer) }),
  };
}

export async function readIoModules(reading: Reading): Promise<IoModule[]> {
  const modules: IoModule[] = [];
  for (const { bay } of await reading.targets('switch')) modules.push(await readIoModule(reading.session, bay));
  return modules;
}

export function ioModuleChange(module: IoModule): Change {
  const addresses = ADDRESSES.flatMap(([field, flag]) =>
    module[field] === undefined ? [] : [flag, value(module[field])],
  );
  const switches = SWITCHES.flatMap(([field, flag]) =>
    module[field] === undefined ? [] : [flag, enabled(module[field])],
  );
  return { command: command(switchAt(module.bay), 'ifconfig', ...addresses, ...switches) };
}
