import { DeviceError } from '../../model/errors';
import { parseLevel } from '../../model/levels';
import { type Actions, change, check, line } from '../commands/device-call';
import { type Answer, single, type Topics } from '../commands/query';

const NOTHING_TO_COMMIT = 19;

function parseViosLevel(answer: Answer): string {
  const level = answer.lines().join('\n').trim();
  return parseLevel('vios', level) ? level : answer.fail();
}

export const MAINTENANCE_TOPICS: Topics<'viosLevel'> = {
  viosLevel: single('ioscli ioslevel', parseViosLevel),
};

function expectFiles(answer: Answer, path: string): void {
  const names = answer.lines();
  // Given a file, ls prints its path back.
  if (names.length > 0 && names[0] !== path) return;
  throw new DeviceError('rejected', `${path} on the VIOS is not a folder with files in it. Copy the update there.`);
}

export const MAINTENANCE_ACTIONS: Actions<'vios.check' | 'vios.update' | 'vios.restart'> = {
  'vios.check': ({ path }) => [
    { ...check(single(line(['ls', path]), (answer) => expectFiles(answer, path))), unverified: true },
  ],
  'vios.update': ({ path }) => [
    change(['ioscli', 'updateios', '-commit'], { slow: true, harmless: (status) => status === NOTHING_TO_COMMIT }),
    // Later levels ask twice.
    change(['ioscli', 'updateios', '-dev', path, '-install', '-accept'], { slow: true, input: 'y\ny\n' }),
  ],
  // The question is captured, but not that shutdown takes its answer from a pipe.
  'vios.restart': () => [change(['ioscli', 'shutdown', '-restart'], { input: 'y\n', reboots: true, unverified: true })],
};
