import type { Action } from '../../../model/actions';
import { NETWORK_HARMS } from './network';
import { PARTITION_HARMS } from './partitions';
import { PLATFORM_HARMS } from './platform';
import type { RowFor } from './scene';
import { STORAGE_HARMS } from './storage';

/** What each action harms: null for nobody. Every action has a row, so a new one must say. */
export const HARMS: { readonly [A in Action]: RowFor<A> | null } = {
  ...PARTITION_HARMS,
  ...STORAGE_HARMS,
  ...NETWORK_HARMS,
  ...PLATFORM_HARMS,

  // These need their partitions stopped first, or their pool empty, and check that as they run.
  'disk.unmap': null,
  'fibre-channel.map': null,
  'pool.reduce': null,
  'vios.update': null,
  // Its volume is new, or an unfinished copy that nobody has had.
  'disk.copy': null,

  // These drop no copy unless another is whole, and check that as they run.
  'pool.move': null,
  'pool.drop-copy': null,

  'firmware.upload': null,
  'firmware.check': null,
  'partition.create': null,
  'partition.rename': null,
  'partition.configure': null,
  'partition.add-network': null,
  'partition.start': null,
  'memory-pool.create': null,
  'memory-pool.resize': null,
  'memory-pool.remove': null,
  'disk.create': null,
  'disk.grow': null,
  'pool.mirror': null,
  'pool.add-copy': null,
  'pool.sync': null,
  'vios.boot-list': null,
  'disk.rescan': null,
  'fibre-channel.create': null,
  'lun.hold': null,
  'lun.release': null,
  'device.configure': null,
  'trunk.create': null,
  'trunk.discover': null,
  'trunk.forget': null,
  'trunk.remove': null,
  'aggregation.create': null,
  'aggregation.remove': null,
  'library.create': null,
  'media.add': null,
  'optical.create': null,
  'optical.load': null,
  'optical.unload': null,
  'optical.remove': null,
  'file.upload': null,
  'file.remove': null,
  'first-boot.upload': null,
  'first-boot.add': null,
  'first-boot.drive': null,
  'first-boot.load': null,
  'vios.backup': null,
  'vios.backup-devices': null,
  'vios.check': null,
  'blade.boot-order': null,
  'blade.rename': null,
  'blade.identify': null,
  'blade.serial-over-lan': null,
  'chassis.serial-over-lan': null,
  'chassis.media-tray': null,
  'guest.boot-list': null,
  'guest.set': null,
};
