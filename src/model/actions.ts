import type { AmmOperation, GuestOperation, ManagerOperation } from './operations';

export type Action = (ManagerOperation | AmmOperation | GuestOperation)['action'];

/** What is known of a kind of step, whichever device makes it. Ask this table, and never match an action's name. */
export interface ActionFacts {
  /** A part of the blade itself or of its chassis, so the blade need not be on. */
  readonly outside?: 'blade' | 'chassis';
  /** It changes system firmware, through whichever system the machine runs. */
  readonly firmware?: true;
  readonly partition?: 'stops' | 'starts';
  readonly machine?: 'powers-on' | 'powers-off' | 'restarts';
  /** It installs what takes effect at the next restart, and must find every optical drive empty. */
  readonly installs?: true;
  /** The kind of device that it gives to a partition, or takes from it. */
  readonly gives?: 'disk' | 'optical' | 'network';
  readonly takesAway?: 'disk' | 'optical';
  readonly lun?: 'takes' | 'frees';
  /** It takes one of the VIOS's virtual slots, and the manager chooses which. */
  readonly takesViosSlot?: true;
  /** It makes an object that a system can own. */
  readonly makes?: true;
  /** It has nothing to do if its object has gone, as a paging volume does with its partition. */
  readonly mayFindGone?: true;
  /** The object is gone afterwards. */
  readonly removes?: true;
  /** It neither keeps the machine's connection busy for long, as an image copy does, nor can cut it. */
  readonly routine?: true;
  /** How long the effect may take. Default: it shows at once. A `restart` has the device to itself. */
  readonly takes?: 'change' | 'restart';
  /** Its command may run for as long as a restart, and go on when the connection has gone. */
  readonly long?: true;
  /** It finds out whether an outage can go ahead, so nothing is taken down before it. */
  readonly checks?: true;
  /** No other step needs it, and release 1 did not take it. So a plan saved by that runs without it. */
  readonly precaution?: true;
  /** The VIOS's devices are backed up before it. */
  readonly afterBackup?: true;
  /** Sending it twice could do harm, so an unknown outcome is a failure. */
  readonly once?: true;
  /** The effect shows before the command has finished, so only its answer can say that it did. */
  readonly showsEarly?: true;
}

export const ACTIONS: Readonly<Record<Action, ActionFacts>> = {
  'firmware.upload': { firmware: true, checks: true },
  'firmware.check': { firmware: true, checks: true },
  'firmware.flash': { firmware: true, machine: 'restarts', takes: 'restart', long: true, once: true },
  'firmware.commit': { firmware: true, long: true, once: true },
  'firmware.reject': { firmware: true, long: true, once: true },

  'partition.create': { makes: true, routine: true, takesViosSlot: true },
  'partition.rename': { routine: true },
  'partition.configure': { routine: true },
  'partition.add-network': { routine: true, gives: 'network' },
  'partition.stop': { routine: true, partition: 'stops', takes: 'change' },
  'partition.start': { routine: true, partition: 'starts', takes: 'change' },
  'partition.netboot': { partition: 'starts', long: true, once: true, showsEarly: true },
  'partition.remove': { routine: true, removes: true },

  'memory-pool.create': { makes: true },
  'memory-pool.resize': { takes: 'change' },
  'memory-pool.remove': { removes: true },

  'pool.create': { makes: true },
  'pool.extend': {},
  'pool.reduce': {},
  'pool.move': { long: true, once: true, mayFindGone: true },
  'pool.mirror': { long: true, once: true, showsEarly: true },
  'pool.unmirror': {},
  'pool.add-copy': { once: true },
  'pool.drop-copy': { once: true },
  'pool.sync': { long: true },

  'disk.create': { makes: true, routine: true, gives: 'disk', lun: 'takes' },
  'disk.copy': { long: true, once: true, showsEarly: true },
  'disk.grow': { routine: true, once: true },
  'disk.map': { routine: true, gives: 'disk', lun: 'takes', once: true },
  'disk.unmap': { routine: true, takesAway: 'disk', lun: 'frees' },
  'disk.delete': { routine: true, removes: true },
  'disk.rescan': { checks: true },
  'lun.hold': { routine: true, lun: 'takes' },
  'lun.release': { routine: true, lun: 'frees' },

  'fibre-channel.create': { routine: true, takesViosSlot: true },
  'fibre-channel.map': { routine: true },
  'fibre-channel.remove': { routine: true },

  'device.configure': {},

  'port.reserve': {},
  'trunk.create': {},
  'trunk.discover': {},
  'trunk.forget': {},
  'trunk.remove': { removes: true },
  'aggregation.create': {},
  'aggregation.remove': { removes: true },
  'bridge.create': { makes: true, afterBackup: true },
  'bridge.set-trunks': { afterBackup: true },
  'bridge.remove': { removes: true, afterBackup: true },

  'library.create': { makes: true },
  'media.add': { makes: true, long: true, once: true, showsEarly: true },
  'media.remove': { removes: true },
  'optical.create': { gives: 'optical', lun: 'takes', once: true },
  'optical.load': {},
  'optical.unload': {},
  'optical.remove': { takesAway: 'optical', lun: 'frees' },

  'file.upload': {},
  'file.remove': { routine: true },
  'first-boot.upload': {},
  'first-boot.add': { once: true, showsEarly: true },
  'first-boot.drive': { gives: 'optical', lun: 'takes', once: true },
  'first-boot.load': {},

  'vios.backup': { afterBackup: true },
  'vios.backup-devices': { precaution: true },
  'vios.boot-list': {},
  'vios.check': { checks: true, long: true },
  'vios.update': { installs: true, long: true, once: true, showsEarly: true },
  'vios.restart': { machine: 'restarts', takes: 'restart', long: true },

  // The management module answers OK before the power changes.
  'blade.power-on': { outside: 'blade', machine: 'powers-on', takes: 'change' },
  'blade.power-off': { outside: 'blade', machine: 'powers-off', takes: 'change' },
  'blade.boot-order': { outside: 'blade' },
  'blade.rename': { outside: 'blade' },
  'blade.identify': { outside: 'blade' },
  'blade.serial-over-lan': { outside: 'blade' },

  'module.flash': { outside: 'chassis', once: true },
  'module.restart': { outside: 'chassis', takes: 'restart', once: true },
  'chassis.serial-over-lan': { outside: 'chassis' },
  'chassis.media-tray': { outside: 'chassis' },
  'chassis.io-module': { outside: 'chassis' },

  'guest.boot-list': { routine: true },
  'guest.set': { routine: true },
};

export const factsOf = ({ action }: { readonly action: Action }): ActionFacts => ACTIONS[action];

/** For a step of a saved plan, which is known by its id. A later release's action has no facts here. */
export function factsOfStepId(id: string): ActionFacts {
  const [action = ''] = id.split(':');
  return Object.hasOwn(ACTIONS, action) ? ACTIONS[action as Action] : {};
}
