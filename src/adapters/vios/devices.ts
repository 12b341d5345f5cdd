import { type Actions, change } from '../commands/device-call';
import { type About, type Answer, anyNamedIn, type Query, single } from '../commands/query';

export interface Device {
  readonly name: string;
  readonly available: boolean;
  readonly description: string;
}

/** The rows of `lsdev`. An odd row hides nothing unless it has a name of the form that is `wanted`. */
export function parseDevices(answer: Answer, wanted: RegExp): Device[] {
  const about = (line: string): About => {
    const names = anyNamedIn(line).names.filter((name) => wanted.test(name));
    return { leftOut: names.length > 0, names };
  };
  return answer
    .table(/^name\s+status\s+description$/, /^(\S+)\s+(Available|Defined|Stopped)(?:\s+(\S.*))?$/, undefined, about)
    .filter(([name = '']) => wanted.test(name))
    .map(([name = '', status, description = '']) => ({ name, available: status === 'Available', description }));
}

export const DEFINED_DISKS: Query<string[]> = single('ioscli lsdev -type disk', (answer) =>
  parseDevices(answer, /^[a-z]+\d+$/).flatMap(({ name, available }) => (available ? [] : name)),
);

export const DEVICE_ACTIONS: Actions<'device'> = {
  'device.configure': ({ devices }) => devices.map((device) => change(['ioscli', 'cfgdev', '-dev', device])),
};
