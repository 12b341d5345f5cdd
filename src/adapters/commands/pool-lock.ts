import { DeviceError } from '../../model/errors';
import type { Stall } from '../ssh/session';

// A pool is locked while it is changed: for moments as a volume is made, and for up to hours as one is mirrored or
// moved. A command that reads it meanwhile prints a warning and waits.

const WAIT_SECONDS = 3;
const WARNING = /^0516-1201 .*\n(?:[ \t]+(?:will continue|and needs to be).*\n)*/gm;

export const poolLock = (address: string): Stall => ({
  pattern: /0516-1201 \S+ Warning: Volume group ([\w.-]+) is locked/,
  seconds: WAIT_SECONDS,
  error: ([, pool]) =>
    new DeviceError(
      'rejected',
      `Pool ${pool} on ${address} is locked, so it cannot be read. Another apply, or a person, may be mirroring it or moving its volumes. Try again once that has ended.`,
    ),
});

/** The answer of a command that got its turn in time. */
export const withoutLockWarning = (output: string): string => output.replace(WARNING, '');
