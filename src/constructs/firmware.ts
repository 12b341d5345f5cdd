import { Construct } from 'constructs';
import type { FirmwareOptions } from './generated/options';
import { holderOf } from './scope';

export interface FirmwareProps extends Omit<FirmwareOptions, 'level' | 'image'> {
  /** A system's level in any of its spellings, such as MB240_470_014; a chassis's build ID, such as BPET68N. */
  readonly level: string;
  /**
   * For a system, the image on the device (with `localImage`, where to put it); for a chassis, a TFTP location.
   * Default: none, so nothing can be flashed.
   */
  readonly image?: string;
}

/** Firmware of the PowerSystem around it, or of the Chassis's management modules, which take `level` and `image` only. */
export class Firmware extends Construct {
  constructor(scope: Construct, id: string, props: FirmwareProps) {
    super(scope, id);
    const { declaration } = holderOf(this, 'system', 'chassis');
    declaration.place(this, ['firmware'], props);
  }
}
