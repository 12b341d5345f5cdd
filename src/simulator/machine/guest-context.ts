import { FileStore } from '../files';
import { MODELS } from './models';
import { rebootBlade, stopPartition } from './power';
import type { Machine, Partition, Vhost } from './state';

/** What an operating system can see of the machine under it. Firmware is in `machine` and `./firmware`. */
export class GuestContext {
  /** What SFTP writes to. It starts with the blade's newer firmware image in `/root`, and outlasts reboots. */
  readonly files = new FileStore(['/root', '/home/admin', '/tmp', '/var/tmp']);

  constructor(
    readonly machine: Machine,
    /** Undefined for the one operating system of a blade with no VIOS. */
    readonly partition: Partition | undefined,
  ) {
    for (const [name, image] of Object.entries(MODELS[machine.model].images)) this.files.put(`/root/${name}`, image);
  }

  /** Changes at every boot, so that settings which do not outlast one can be dropped. */
  get boots(): number {
    return this.partition?.starts ?? this.machine.boots;
  }

  /** Its virtual SCSI adapters, with their disks, drives and LUNs. Ethernet is in `partition.current.ethernet`. */
  get scsiAdapters(): Vhost[] {
    return this.machine.vhosts
      .filter((vhost) => vhost.partitionId === this.partition?.id)
      .map((vhost) => ({ ...vhost, targets: vhost.targets.filter(({ defined }) => !defined) }));
  }

  reboot(): void {
    if (this.partition) stopPartition(this.machine, this.partition, 'orderly', true);
    else rebootBlade(this.machine);
  }
}
