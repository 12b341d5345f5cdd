import type { IoModule } from './enclosure';
import type { BootListName } from './guest';
import type { BootMode, EthernetAdapter, Memory, MemoryPool, Processors } from './machine';
import type { SettingValue } from './platform/settings';
import type { BladeBootDevice } from './spec/system';
import type { Aggregation, HostEthernetPort } from './vios';

// An operation is one change to one device, in no device's spelling. It names what the device will choose later
// (a partition's id, an adapter's device) by what is known now, and the adapter finds it when the step runs.

type Operations<T> = { [A in keyof T]: { readonly action: A } & Readonly<T[A]> }[keyof T];
type Nothing = Record<never, never>;

/** `id` is absent for a partition that the same plan creates. */
export interface PartitionRef {
  readonly name: string;
  readonly id?: number;
}

/** Only what is present changes. */
export interface ProfileChange {
  readonly memory?: Memory;
  readonly processors?: Processors;
  /** Replaces all adapters. */
  readonly networks?: readonly EthernetAdapter[];
  readonly maxSlots?: number;
  readonly autoStart?: boolean;
  readonly bootMode?: BootMode;
}

export interface Image {
  /** On the device. */
  readonly path: string;
  readonly level: string;
  readonly sha256?: string;
}

/** What fills a volume: another, or a file on the VIOS. `uploaded`: an earlier step puts the file there. */
export type CopySource =
  | { readonly volume: string }
  | { readonly path: string; readonly bytes: number; readonly sha256?: string; readonly uploaded?: true };

/** Sent to the VIOS, or to the one operating system of a blade without it. */
export type FirmwareOperation = Operations<{
  /** Copies a local file to `path`, and checks that it arrived whole. */
  'firmware.upload': { file: string; path: string };
  /** Changes nothing. Fails unless the image is there and, as far as the device can tell, is `level` and whole. */
  'firmware.check': { image: Image; mayOverwritePermanent: boolean };
  /** Returns once the machine begins to reboot. */
  'firmware.flash': { image: Image; mayOverwritePermanent: boolean };
  'firmware.commit': { level: string };
  'firmware.reject': { level: string };
}>;

/** Changes to the machine as a whole. */
export type HypervisorOperation =
  | FirmwareOperation
  | Operations<{
      'partition.create': { name: string; profile: Required<ProfileChange> };
      'partition.rename': { partition: PartitionRef; from: string };
      /** `live`: the partition runs, and the change must come into effect while it does. */
      'partition.configure': { partition: PartitionRef; change: ProfileChange; live: boolean };
      /** To a running partition. */
      'partition.add-network': { partition: PartitionRef; adapter: EthernetAdapter };
      /**
       * `ask` asks the operating system, `press` presses the power button, which it may not heed, `cut` cuts power,
       * and `wait` sends nothing: a stop is under way.
       */
      'partition.stop': { partition: PartitionRef; method: 'ask' | 'press' | 'cut' | 'wait' };
      /** `mustBoot`: a system ran in it before, so it is not started until one runs again. */
      'partition.start': { partition: PartitionRef; bootMode?: BootMode; mustBoot?: true };
      /**
       * Starts it from an install server, through the adapter in `slot` or else its first. It has only `disks`, which
       * are names or unique ids.
       */
      'partition.netboot': {
        partition: PartitionRef;
        server: string;
        client: string;
        gateway: string;
        netmask?: string;
        slot?: number;
        disks: readonly string[];
        /** The one that serves them. */
        vios?: string;
      };
      'partition.remove': { partition: PartitionRef };

      'memory-pool.create': { pool: Required<MemoryPool> };
      'memory-pool.resize': { sizeMb: number; maxSizeMb: number };
      'memory-pool.remove': Nothing;

      /** Backs up the partition configuration, to a file of our own on the VIOS. */
      'vios.backup': Nothing;
    }>;

/** Changes to one VIOS. Device names are those of that VIOS. */
export type ViosOperation = ViosChange & { readonly vios: string };

export type ViosChange = Operations<{
  /** `force`: one of the disks has a PVID, and the user agreed to lose what it holds. */
  'pool.create': { pool: string; physicalVolumes: readonly string[]; force: boolean };
  'pool.extend': { pool: string; physicalVolumes: readonly string[]; force: boolean };
  /** The pool holds no volumes or, with `inUse`, none on these disks. It goes when its last disk does. */
  'pool.reduce': { pool: string; physicalVolumes: readonly string[]; inUse?: true };
  /** Moves what a volume has on the first of the disks to the others. It may stay in use. */
  'pool.move': { pool: string; disk: string; physicalVolumes: readonly [source: string, ...targets: string[]] };
  /** Copies the VIOS's own pool to this disk of it, and makes that bootable. It never restarts the VIOS. */
  'pool.mirror': { pool: string; physicalVolumes: readonly [string] };
  /** Drops the copies that this disk holds. */
  'pool.unmirror': { pool: string; physicalVolumes: readonly [string] };
  /** Gives a volume a second, stale copy. With no `disk`, it is the volume of a library that the same plan makes. */
  'pool.add-copy': { pool: string } | { pool: string; disk: string };
  'pool.drop-copy': { pool: string; disk: string; physicalVolumes: readonly [string] };
  /** Brings every stale copy up to date. */
  'pool.sync': { pool: string };
  /** The whole list. `physicalVolumes` are those in it that hold the VIOS. */
  'vios.boot-list': { devices: readonly string[]; physicalVolumes: readonly string[] };

  /** With `partition`, one command makes the volume and maps it. */
  'disk.create': { disk: string; pool: string; sizeMb: number; partition?: PartitionRef; lun?: number };
  /** Overwrites a volume that is not mapped, from its first block on. */
  'disk.copy': { disk: string; source: CopySource };
  /** Both sizes are multiples of the pool's allocation unit. */
  'disk.grow': { disk: string; fromMb: number; toMb: number };
  /**
   * `lun` is the one that it will get, being the lowest free by then. `whole`: it is a physical volume.
   * `unseen`: it has no name until the same plan's rescan, so `disk` is its unique id.
   */
  'disk.map': { disk: string; partition: PartitionRef; lun?: number; whole?: true; unseen?: true };
  /** Looks for new disks behind these adapters or, with none, behind any. */
  'disk.rescan': { uniqueIds: readonly string[]; adapters: readonly string[] };
  'disk.unmap': { disk: string; partition: PartitionRef; device: string };
  /** The volume is not mapped. */
  'disk.delete': { disk: string };
  /** A mapping's LUN cannot be chosen. So an empty drive takes the lowest free one, until it is released. */
  'lun.hold': { partition: PartitionRef; device: string };
  'lun.release': { partition: PartitionRef; device: string };

  /** Makes both ends. With no `wwpns` it gets a pair that has never been issued. `slot` is the partition's. */
  'fibre-channel.create': { partition: PartitionRef; slot: number; wwpns?: readonly string[] };
  /** `formerPort` is the one that it leaves. `wwpns` are absent for an adapter that the same plan creates. */
  'fibre-channel.map': {
    partition: PartitionRef;
    slot: number;
    port: string;
    formerPort?: string;
    wwpns?: readonly string[];
  };
  'fibre-channel.remove': { partition: PartitionRef; slot: number };

  /** Makes devices that are `defined` available, in this order. */
  'device.configure': { devices: readonly string[]; of: 'scsiHosts' | 'network' };

  /** Makes the port promiscuous for the VIOS, so that it can carry a bridge. */
  'port.reserve': { port: HostEthernetPort };
  /** Gives the VIOS a trunk adapter; `trunk.discover` then makes its device. */
  'trunk.create': { adapter: EthernetAdapter };
  'trunk.discover': { slot: number };
  /** Deletes the device of an unbridged trunk adapter; `trunk.remove` then frees its slot. */
  'trunk.forget': { slot: number };
  'trunk.remove': { slot: number };
  'aggregation.create': { aggregation: Aggregation };
  'aggregation.remove': { device: string };
  /** With `aggregated`, the bridge goes on the aggregation that holds `adapter`. The first slot is the default. */
  'bridge.create': {
    vlan: number;
    adapter: string;
    aggregated: boolean;
    slots: readonly number[];
    migrate: boolean;
  };
  'bridge.set-trunks': { device: string; slots: readonly number[] };
  'bridge.remove': { device: string };

  'library.create': { pool: string; sizeMb: number };
  /** Copies an ISO file into the library, read-only. `uploaded`: an earlier step puts the file there. */
  'media.add': { media: string; file: string; sha256?: string; uploaded?: true };
  'media.remove': { media: string };
  'optical.create': { partition: PartitionRef };
  /** `device` is absent for a drive that the same plan creates. The drive is empty. */
  'optical.load': { partition: PartitionRef; device?: string; media: string };
  'optical.unload': { partition: PartitionRef; device: string };
  /** The drive is empty. */
  'optical.remove': { partition: PartitionRef; device: string };

  /** Copies a local file to `path`, and checks that it arrived whole. */
  'file.upload': { file: string; path: string; bytes: number; sha256?: string };
  'file.remove': { path: string };
  /** Builds a disc for the partition `name` from local files, and puts it at `path`. */
  'first-boot.upload': {
    path: string;
    name: string;
    format: 'nocloud' | 'config_drive';
    userDataFile?: string;
    networkConfigFile?: string;
  };
  /** The disc and its drive are named for the partition's id. */
  'first-boot.add': { partition: PartitionRef; path: string };
  'first-boot.drive': { partition: PartitionRef };
  'first-boot.load': { partition: PartitionRef };

  /**
   * Fails unless the folder holds an update that passes its preview and, as far as that tells, is `level`. It commits
   * earlier updates if the preview needs that. `drivesLoaded`: the VIOS may refuse a preview until they are empty.
   */
  'vios.check': { path: string; level: string; drivesLoaded?: boolean };
  /** Commits earlier updates and installs; `vios.restart` follows. With `drivesLoaded`, it has a preview first. */
  'vios.update': { path: string; level: string; drivesLoaded?: boolean };
  /** Backs up its devices' settings and mappings, to a file of our own on it. */
  'vios.backup-devices': Nothing;
  /** Returns once the VIOS begins to restart. */
  'vios.restart': Nothing;
}>;

export type ManagerOperation = HypervisorOperation | ViosOperation;

export const viosNamedBy = (operation: ManagerOperation): string | undefined =>
  'vios' in operation ? operation.vios : undefined;

/** A bridge that must be made at the console, because its link has the address that we are connected to. */
export interface ManualBridge {
  readonly bridge: OperationOf<ManagerOperation, 'bridge.create'>;
  /** The device that has the address now. */
  readonly addressed: string;
  /** One to make first. */
  readonly aggregation?: Aggregation;
}

export type AmmOperation = Operations<{
  'blade.power-on': { bay: number };
  /** `ask` asks the operating system; `cut` cuts power. */
  'blade.power-off': { bay: number; method: 'ask' | 'cut' };
  'blade.boot-order': { bay: number; order: readonly BladeBootDevice[] };
  'blade.rename': { bay: number; name: string };
  'blade.identify': { bay: number; on: boolean };
  'blade.serial-over-lan': { bay: number; enabled: boolean };
  /** `bay` is the primary management module's. */
  'module.flash': { bay: number; server: string; file: string; level: string };
  /**
   * Returns once the primary module begins to restart. Afterwards every module must run `level`. `standby` is the bay
   * of one that gets it only by the primary's copy.
   */
  'module.restart': { bay: number; level: string; standby?: number };
  'chassis.serial-over-lan': { enabled: boolean };
  'chassis.media-tray': { bay: number };
  /** Only what is present changes. */
  'chassis.io-module': { module: IoModule };
}>;

export type GuestOperation =
  | FirmwareOperation
  | Operations<{
      /** Open Firmware paths, arguments included. */
      'guest.boot-list': { list: BootListName; paths: readonly string[] };
      'guest.set': { key: string; value: SettingValue };
    }>;

export type OperationOf<T, A extends string> = Extract<T, { readonly action: A }>;
