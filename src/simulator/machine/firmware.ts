import { firmwareLevelOf } from './images';
import { rebootBlade } from './power';
import type { Machine } from './state';

/** The level inside an image, if it is firmware of this blade's family. */
export function candidateLevel(machine: Machine, image: Buffer): string | undefined {
  const level = firmwareLevelOf(image);
  return level?.startsWith(machine.firmware.booted.slice(0, 2)) ? level : undefined;
}

/** Writes the temporary side and reboots the blade. A blade that runs on that side commits it first. */
export function flashFirmware(machine: Machine, level: string): void {
  const { firmware } = machine;
  firmware.flashes++;
  if (!firmware.flashFails) {
    if (firmware.bootedSide === 'temporary') firmware.permanent = firmware.temporary;
    firmware.temporary = level;
    firmware.nextSide = 'temporary';
  }
  rebootBlade(machine, 'orderly', machine.timings.flashMs);
}

/** False, with nothing changed, unless the blade runs on the temporary side. */
export function commitFirmware({ firmware }: Machine): boolean {
  if (firmware.bootedSide === 'temporary') firmware.permanent = firmware.temporary;
  return firmware.bootedSide === 'temporary';
}

/** False, with nothing changed, unless the blade runs on the permanent side. */
export function rejectFirmware({ firmware }: Machine): boolean {
  if (firmware.bootedSide === 'permanent') firmware.temporary = firmware.permanent;
  return firmware.bootedSide === 'permanent';
}
