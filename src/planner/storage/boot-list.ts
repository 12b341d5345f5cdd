import { isDeepStrictEqual } from 'node:util';
import { listed } from '../../model/lists';
import type { Layout } from './layout';

/** What firmware keeps. */
const MOST_ENTRIES = 5;
const BLADE_ORDER = ['blade', 'boot_order'];

/** The management module's word for a disk. */
const inBladeOrder = (disk: string): string => disk.replace(/^hdisk/, 'disk');

/** The VIOS's boot list as the steps so far leave it. The blade's boot order is the same list, and wins if declared. */
export class BootList {
  private devices: readonly string[];
  private readonly declared?: readonly string[];

  constructor(private readonly layout: Layout) {
    this.devices = layout.context.vios.view.bootList ?? [];
    this.declared = layout.context.declared.blade?.boot_order;
  }

  /** Those of the disks that a step would have to add. */
  lacks(disks: readonly string[]): string[] {
    return this.declared ? [] : disks.filter((disk) => !this.devices.includes(disk));
  }

  private set(disks: readonly string[], without?: string): void {
    const { layout, devices } = this;
    const after = devices.findLastIndex((device) => device === without || disks.includes(device));
    const wanted = devices
      .toSpliced(after < 0 ? devices.length : after + 1, 0, ...this.lacks(disks))
      .filter((device) => device !== without);
    while (wanted.length > MOST_ENTRIES) {
      const spare = wanted.findLastIndex((device) => !disks.includes(device));
      wanted.splice(spare, 1);
    }
    if (isDeepStrictEqual(wanted, devices)) return;
    layout.add(
      { action: 'vios.boot-list', devices: wanted, physicalVolumes: disks },
      {
        target: layout.context.vios.name,
        summary: `Set the boot list of the VIOS to ${wanted.join(', ')}`,
        changes: [{ path: [...layout.path, 'boot_list'], before: devices, after: wanted }],
      },
    );
    this.devices = wanted;
  }

  /** Both disks of a mirror. */
  include(disks: readonly string[]): void {
    const lacking = disks.filter((disk) => this.declared?.includes(inBladeOrder(disk)) === false);
    if (!this.declared) this.set(disks);
    if (lacking.length === 0) return;
    const message = `The boot order lacks ${listed(lacking)}, so the VIOS cannot boot from that half of its mirror.`;
    this.layout.context.draft.warn('boot-list', BLADE_ORDER, message, `Add ${listed(lacking.map(inBladeOrder))}.`);
  }

  /** Goes before `dropped` loses its copy. */
  handOver(kept: string, dropped: string): void {
    const { draft } = this.layout.context;
    if (!this.declared) this.set([kept], dropped);
    else if (!this.declared.includes(inBladeOrder(kept))) {
      const message = `The boot order lacks ${kept}, which would be the only disk that the VIOS can boot from.`;
      draft.problem('boot-list', BLADE_ORDER, message, `Add ${inBladeOrder(kept)}.`);
    }
  }
}
