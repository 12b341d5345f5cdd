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

export const MAINTENANCE_ACTIONS: Actions<'vios.check' | 'vios.update' | 'vios.restart' | 'vios.backup-devices'> = {
  ...UPDATE_ACTIONS,
  // It becomes cfgbackups/lparform-devices.tar.gz in padmin's home.
  'vios.backup-devices': () => [change(['ioscli', 'viosbr', '-backup', '-file', 'lparform-devices'], { slow: true })],
  'vios.restart': () => [change(['ioscli', 'shutdown', '-force', '-restart'], { reboots: true })],
};
