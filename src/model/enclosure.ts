// What a management module reports. Plain JSON; each field of `Blade` and `Enclosure` can be read by itself.

export interface Blade {
  /** Null when the bay is empty. */
  readonly identity: { readonly serial?: string; readonly model?: string } | null;
  readonly power: 'running' | 'stopped';
  /** The spec's words, or the device's word for a device that a spec cannot name. Empty positions are left out. */
  readonly bootOrder: readonly string[];
  readonly name: string;
  readonly identify: boolean;
}

export interface ManagementModule {
  readonly bay: number;
  readonly primary: boolean;
  readonly level: string;
  /** A level that is flashed and waits for a restart, where the module shows it. */
  readonly pendingLevel?: string;
}

export interface IoModule {
  readonly bay: number;
  readonly address?: string;
  readonly netmask?: string;
  readonly gateway?: string;
  readonly externalPorts?: boolean;
  readonly externalManagement?: boolean;
}

export interface Enclosure {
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

export type BladeTopic = keyof Blade;
export type EnclosureTopic = keyof Enclosure;

export const BLADE_TOPICS: readonly BladeTopic[] = ['identity', 'power', 'bootOrder', 'name', 'identify'];
export const ENCLOSURE_TOPICS: readonly EnclosureTopic[] = [
  'identity',
  'blades',
  'modules',
  'serialOverLan',
  'mediaTray',
  'ioModules',
];
