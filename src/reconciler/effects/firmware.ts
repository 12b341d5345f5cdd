import { sameLevel } from '../../model/levels';
import type { FirmwareSides } from '../../model/machine';
import type { FirmwareOperation } from '../../model/operations';
import type { Effects } from './effect';

export interface FirmwareView {
  readonly firmware?: FirmwareSides;
}

const sideIs = (side: string | undefined, level: string): boolean | undefined =>
  side === undefined ? undefined : sameLevel('system', side, level);

/** The same whether the VIOS or a blade's own operating system does the work. */
export const FIRMWARE_EFFECTS: Effects<FirmwareOperation, FirmwareView> = {
  'firmware.upload': { reads: [] },
  'firmware.check': { reads: [] },
  'firmware.flash': {
    reads: ['firmware'],
    done: ({ image }, { firmware }) => sameLevel('system', firmware?.booted, image.level),
    hopeless: ({ image }, { firmware }, restarted) =>
      restarted && firmware ? `The machine came back on ${firmware.booted}, not ${image.level}.` : undefined,
  },
  'firmware.commit': {
    reads: ['firmware'],
    refusal: ({ level }, { firmware }) =>
      sameLevel('system', firmware?.booted, level) ? undefined : `The machine runs ${firmware?.booted}, not ${level}.`,
    done: ({ level }, { firmware }) => sideIs(firmware?.permanent, level),
  },
  'firmware.reject': {
    reads: ['firmware'],
    done: ({ level }, { firmware }) => sideIs(firmware?.temporary, level),
  },
};
