import { parseLevel } from '../../model/levels';
import { type Actions, change } from '../commands/device-call';
import { type Answer, single, type Topics } from '../commands/query';
import { UPDATE_ACTIONS } from './update';

function parseViosLevel(answer: Answer): string {
  const level = answer.lines().join('\n').trim();
  return parseLevel('vios', level) ? level : answer.fail();
}

export const MAINTENANCE_TOPICS: Topics<'viosLevel'> = {
  viosLevel: single('ioscli ioslevel', parseViosLevel),
};

export const MAINTENANCE_ACTIONS: Actions<'vios.check' | 'vios.update' | 'vios.restart'> = {
  ...UPDATE_ACTIONS,
  'vios.restart': () => [change(['ioscli', 'shutdown', '-force', '-restart'], { reboots: true })],
};
