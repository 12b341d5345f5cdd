import type { GuestFirmware } from '../../model/guest';
import { readText, textFiles } from './files';
import type { Answers } from './shell';
import { onOrOff } from './values';

export const KEXEC = textFiles('/sys/kernel/kexec_loaded');

/** Firmware flashes as the machine restarts through it. `KEXEC` must be among the probes. */
export function kexecObstacle(answers: Answers): GuestFirmware['rebootObstacle'] {
  const [loaded] = readText(answers, KEXEC).values();
  if (!onOrOff(KEXEC.name, loaded)) return undefined;
  return {
    cause: `A kernel is loaded for kexec (${KEXEC.name} is 1), so the reboot could bypass firmware and flash nothing.`,
    remedy: 'Unload it with "kexec -u", and stop any service that loads it.',
  };
}
