import type { FirmwareSides } from './machine';
import type { Facts } from './platform/facts';
import type { SettingValue } from './platform/settings';
import { sameSerial } from './units';

/** A value, or the obstacle in words: a missing tool, lockdown, an HMC's ownership, no privileges. */
export type Reading<T> = { readonly value: T } | { readonly obstacle: string };

export type BootListName = 'normal' | 'service';

export interface BootState {
  /** Open Firmware paths as stored, arguments included. */
  readonly lists: Readonly<Record<BootListName, readonly string[]>>;
  /** How many entries firmware keeps. */
  readonly maxEntries: number;
  /** By slot, then path. Only virtual adapters have a slot. An optical entry is the path of the drive itself. */
  readonly adapters: readonly {
    readonly kind: 'scsi' | 'ethernet' | 'optical';
    readonly path: string;
    readonly slot?: number;
  }[];
  /** For each multipath disk, its paths. */
  readonly multipath: readonly (readonly string[])[];
  /**
   * Only for a system that takes device names, as AIX does: each path that it has a name for, with the number of entries
   * that naming it takes up. That is 1, or all the paths of its disk where the system cannot choose among them.
   */
  readonly namedPaths?: Readonly<Record<string, number>>;
  /** Why a list cannot be written, where that is known beforehand. */
  readonly writeObstacles?: Readonly<Partial<Record<BootListName, string>>>;
}

export interface GuestFirmware extends FirmwareSides {
  /** Why this guest can read levels but not change them. */
  readonly flashObstacle?: string;
  /** Why its reboot would not flash an image. A commit or a reject needs no reboot. */
  readonly rebootObstacle?: { readonly cause: string; readonly remedy: string };
  /** Its tools cannot be told to spare the permanent side, so a flash takes other commands. */
  readonly oldTools?: boolean;
}

export interface GuestQuery {
  readonly boot?: boolean;
  readonly firmware?: boolean;
  readonly facts?: boolean;
  /** Keys, as `declaredSettings` gives them. */
  readonly settings?: readonly string[];
}

/** Plain JSON. Holds what the query asked for. */
export interface GuestState {
  readonly identity: {
    readonly os: 'linux' | 'aix';
    readonly serial?: string;
    readonly model?: string;
    readonly partitionId?: number;
  };
  readonly boot?: Reading<BootState>;
  readonly firmware?: Reading<GuestFirmware>;
  readonly facts?: Facts;
  /** A null value is an NVRAM variable that is not set. */
  readonly settings?: Readonly<Record<string, Reading<SettingValue | null>>>;
}

export function readValue<T>(reading: Reading<T> | undefined): T | undefined {
  return reading && 'value' in reading ? reading.value : undefined;
}

/** Says where a guest's address leads, when that is not the partition meant. What it does not report is not compared. */
export function misdirection(
  { serial, partitionId }: GuestState['identity'],
  meant: { readonly name: string; readonly id?: number; readonly serial?: string },
): string | undefined {
  const otherMachine = serial !== undefined && meant.serial !== undefined && !sameSerial(serial, meant.serial);
  if (!otherMachine && (partitionId === undefined || partitionId === meant.id)) return undefined;
  return `The address leads to partition ${partitionId ?? '?'} of machine ${serial ?? '?'}, not to ${meant.name}.`;
}
