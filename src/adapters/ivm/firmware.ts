import { parseLevel } from '../../model/levels';
import type { FirmwareSides } from '../../model/machine';
import { type Actions, change } from '../commands/device-call';
import { type Answer, single, type Topics } from '../commands/query';
import { checkImage, uploadImage } from './images';

const ONE_LEVEL = /^System Firmware level is (\S.*?)\.?$/i;
// Each marker follows its level. The third level is the running one, and its marker only says which side that is.
const THREE_LEVELS = /^system: ?(\S.*?) \(t\) +(\S.*?) \(p\) +(\S.*?)(?: \([tpb]\))?(?: *\|.*)?$/;

function parseFirmware(answer: Answer): FirmwareSides {
  const level = (text: string | undefined): string => (text && parseLevel('system', text) ? text : answer.fail());
  // Other lines are about the service processor and adapters.
  const text = answer.lines().find((candidate) => /^\s*system\b/i.test(candidate)) ?? answer.fail();
  const [, temporary, permanent, booted] = THREE_LEVELS.exec(text.trim()) ?? [];
  if (booted) return { booted: level(booted), temporary: level(temporary), permanent: level(permanent) };
  return { booted: level(answer.match(ONE_LEVEL, text)[0]) };
}

export const FIRMWARE_TOPICS: Topics<'firmware'> = {
  firmware: single('ioscli lsfware', parseFirmware),
};

/** ldfware has no flag that skips its question. */
const CONFIRMED = { input: 'y\n', slow: true };

export const FIRMWARE_ACTIONS: Actions<'firmware'> = {
  'firmware.upload': ({ file, path }) => [uploadImage(() => file, path)],
  'firmware.check': ({ image }) => [checkImage(image)],
  'firmware.flash': ({ image }) => [
    change(['ioscli', 'ldfware', '-file', image.path], { ...CONFIRMED, reboots: true, unverified: true }),
  ],
  'firmware.commit': () => [change(['ioscli', 'ldfware', '-commit'], CONFIRMED)],
  'firmware.reject': () => [change(['ioscli', 'ldfware', '-reject'], { ...CONFIRMED, unverified: true })],
};
