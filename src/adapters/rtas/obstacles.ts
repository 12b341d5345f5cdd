import type { Reading } from '../../model/guest';
import { commandText, excerpt } from '../ssh/errors';

/** Thrown by a parser that has no value to give. The message is a whole sentence for users. */
export class Obstacle extends Error {}

export function attempt<T>(parse: () => T): Reading<T> {
  try {
    return { value: parse() };
  } catch (error) {
    if (error instanceof Obstacle) return { obstacle: error.message };
    throw error;
  }
}

export const CANNOT_CREATE_VARIABLE =
  'Before 1.2.18, powerpc-utils cannot create an NVRAM variable: update it, or set the variable once in firmware.';

interface Cause {
  readonly sign: RegExp;
  readonly meaning: string;
  /** Trying again will not help until the user's privileges change. */
  readonly access?: boolean;
}

// The first that matches explains the failure. Signs are text, because exit codes mislead both ways.
const CAUSES: readonly Cause[] = [
  {
    sign: /must have a tty/,
    meaning:
      'sudo is set to require a terminal. Add "Defaults:USER !requiretty" to sudoers for this user, or log in as root.',
    access: true,
  },
  {
    sign: /\bsudo: (?:command )?not found|password is required|not in the sudoers|not allowed to|may not run sudo/,
    meaning: 'This needs root privileges: log in as root, or let the user run it with sudo and no password.',
    access: true,
  },
  {
    sign: /: (?:command )?not found\.?$/m,
    meaning: 'A tool is missing. On Linux, install powerpc-utils (powerpc-ibm-utils on Debian), lsvpd and ppc64-diag.',
  },
  {
    sign: /is not supported on the .{1,60} platform/,
    meaning: 'The tool refuses this platform: it needs a PowerVM partition, not QEMU, KVM or bare metal.',
  },
  {
    sign: /does not have authority|cannot be managed from this partition|validation not supported/,
    meaning:
      'This partition has no authority over firmware. If an HMC owns the machine, update from the HMC, ' +
      'or set the firmware update policy to the operating system.',
  },
  {
    sign: /could not load rtas_flash|rtas_flash kernel module did not create/,
    meaning: 'The rtas_flash kernel module does not load: it is missing, or the platform cannot flash, as under QEMU.',
  },
  {
    sign: /Cannot Overwrite the Active/,
    meaning:
      'The machine runs from the side that this would overwrite. A commit needs it booted from the temporary side ' +
      'and a reject from the permanent side: change the side in ASMI or on the HMC, and restart.',
  },
  { sign: /The config var does not exist/, meaning: CANNOT_CREATE_VARIABLE },
  { sign: /Update Access Key/, meaning: "The machine's update access key expired before this image was built." },
  { sign: /Invalid candidate image/, meaning: 'The file is not a firmware image for this machine.' },
  { sign: /Unknown validate-flash-image/, meaning: 'Firmware could not judge the image, which may be cut short.' },
  {
    sign: /Run without -n option/,
    meaning: 'The flash would overwrite the permanent side, which the plan did not allow. Nothing was flashed.',
  },
  {
    sign: /Operation not permitted|\/dev\/mem/,
    meaning: 'Kernel lockdown, or a like policy, blocks this even for root.',
  },
  { sign: /Permission denied|Must be run as root/, meaning: 'This needs root privileges.', access: true },
];

export const causeOf = (output: string): Cause | undefined => CAUSES.find(({ sign }) => sign.test(output));

const quote = (output: string): string => excerpt(output, 400).replace(/\s*\n\s*/g, ' / ') || '(no output)';

export function refusal(command: string, output: string, meaning = causeOf(output)?.meaning): Obstacle {
  return new Obstacle(`${meaning ? `${meaning} ` : ''}${commandText(command)} answered: ${quote(output)}`);
}

/** For output that is not what was expected: a known refusal, or else text that is not understood. */
export function unexpected(command: string, output: string): Obstacle {
  return refusal(command, output, causeOf(output)?.meaning ?? 'lparform does not understand the answer.');
}
