import type { DiskType } from '../../model/vios';
import { type Actions, change } from '../commands/device-call';
import { type About, type Answer, anyNamedIn, type Query, single, type Topics } from '../commands/query';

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

const LIST_DISKS = 'ioscli lsdev -type disk';

function typeOf({ description }: Device): DiskType {
  const [, raidLevel] = /\bRAID (\d\w*) (?:\w+ )?(?:Disk )?Array\b/.exec(description) ?? [];
  if (/\b(?:FCP?|iSCSI|PowerPath)\b/.test(description)) return { san: true };
  return raidLevel === undefined ? {} : { raidLevel };
}

export const DEVICE_TOPICS: Topics<'diskTypes'> = {
  diskTypes: single(LIST_DISKS, (answer) =>
    Object.fromEntries(parseDevices(answer, /^[a-z]+\d+$/).map((disk) => [disk.name, typeOf(disk)])),
  ),
};

export const DEFINED_DISKS: Query<string[]> = single(LIST_DISKS, (answer) =>
  parseDevices(answer, /^[a-z]+\d+$/).flatMap(({ name, available }) => (available ? [] : name)),
);

export const DEVICE_ACTIONS: Actions<'device'> = {
  'device.configure': ({ devices }) => devices.map((device) => change(['ioscli', 'cfgdev', '-dev', device])),
};
