// What a management module reports. Plain JSON; each field of `Blade` and `Enclosure` can be read by itself.

import type { Reading } from './guest';

/** What comes with the topics of a reading, and is none itself. */
export interface Remarks {
  /** Lines of the chassis's listing that were not understood. While there is one, an unlisted bay may not be empty. */
  readonly oddLines?: readonly string[];
  /** By topic, why one that nothing declared needs could not be read. */
  readonly unread?: Readonly<Record<string, string>>;
}

export interface Blade extends Remarks {
  /** Null when the bay is empty. */
  readonly identity: { readonly serial?: string; readonly model?: string } | null;
  readonly power: 'running' | 'stopped';
  /** The spec's words, or the device's word for a device that a spec cannot name. Empty positions are left out. */
  readonly bootOrder: readonly string[];
  readonly name: string;
  readonly identify: boolean;
  /** A chassis can imply it, and its layout is unknown, so an answer that is not understood holds up nothing else. */
  readonly serialOverLan: Reading<boolean>;
}

export interface ManagementModule {
  readonly bay: number;
  readonly primary: boolean;
  /** Absent when there is an obstacle. */
  readonly level?: string;
  /** A level that is flashed and waits for a restart, where the module shows it. */
  readonly pendingLevel?: string;
  /** Why its level could not be read. */
  readonly obstacle?: string;
}

export interface IoModule {
  readonly bay: number;
  readonly address?: string;
  readonly netmask?: string;
  readonly gateway?: string;
  readonly externalPorts?: boolean;
  readonly externalManagement?: boolean;
  /** Why some or all of its settings could not be read. */
  readonly obstacle?: string;
}

export interface Enclosure extends Remarks {
  readonly identity: { readonly serial?: string; readonly model?: string };
  /** Occupied bays. */
  readonly blades: readonly { readonly bay: number; readonly name: string }[];
  readonly modules: readonly ManagementModule[];
  readonly serialOverLan: boolean;
  /** The owning bay, or 0. */
  readonly mediaTray: number;
  readonly ioModules: readonly IoModule[];
}

/** The blade bays of the largest chassis. */
export const BAYS = Array.from({ length: 14 }, (_, index) => index + 1);

export type BladeTopic = Exclude<keyof Blade, keyof Remarks>;
export type EnclosureTopic = Exclude<keyof Enclosure, keyof Remarks>;

export const BLADE_TOPICS: readonly BladeTopic[] = [
  'identity',
  'power',
  'bootOrder',
  'name',
  'identify',
  'serialOverLan',
];
export const ENCLOSURE_TOPICS: readonly EnclosureTopic[] = [
  'identity',
  'blades',
  'modules',
  'serialOverLan',
  'mediaTray',
  'ioModules',
];
