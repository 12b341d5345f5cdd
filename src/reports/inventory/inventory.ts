import type { FirmwareSides, PartitionState } from '../../model/machine';
import type { Finding, Json } from '../../model/plan';
import type { Facts, MEMORY_SERIES } from '../../model/platform/facts';

// The inventory, which is also the JSON format: add to it, never rename. What was not read is absent, never zero.

export const INVENTORY_VERSION = 1;

/** How an object stands to the declaration. Absent when it is as declared. */
export type Mark = 'drift' | 'unmanaged';

export interface Difference {
  readonly kind: Finding['kind'];
  readonly path: string;
  readonly declared?: Json;
  readonly observed?: Json;
  readonly reason?: string;
}

export type Sample = { readonly seconds: number } & { readonly [Name in (typeof MEMORY_SERIES)[number]]?: number };

export interface GuestEntry {
  /** Why it could not be read. */
  readonly error?: string;
  readonly os?: string;
  readonly facts?: Facts;
  /** The facts that this platform does not have. */
  readonly not_supported?: readonly string[];
  readonly samples?: readonly Sample[];
}

export interface Share {
  readonly memory_mb: number;
  readonly memory_mode: 'dedicated' | 'shared';
  readonly processing_units: number;
  readonly processors: number;
  readonly processor_mode: 'dedicated' | 'shared';
}

export interface PartitionEntry extends Partial<Share> {
  readonly id: number;
  readonly name: string;
  readonly environment: 'vios' | 'client' | 'other';
  readonly state: PartitionState;
  readonly state_text: string;
  readonly rmc_active: boolean;
  /** What its operator panel shows, with the meaning where that is known. */
  readonly reference_code?: { readonly code: string; readonly meaning?: string };
  /** Between the manager's last two samples. An uncapped partition can use more than 100% of its units. */
  readonly processor_use?: { readonly percent: number; readonly units?: number };
  /** What it gets at its next start, where that differs. */
  readonly pending?: Share;
  readonly networks: readonly { slot: number; vlan: number; tagged_vlans: readonly number[]; mac: string }[];
  readonly fibre_channel?: readonly { slot: number; wwpns: readonly string[]; port?: string; logged_in?: boolean }[];
  /** The images in its optical drives. */
  readonly media: readonly string[];
  /** The name of its first-boot disc, which is among `media` while it is loaded. */
  readonly first_boot?: string;
  /** As declared for its install or, failing that, for its boot list. `slot` is absent for its first adapter. */
  readonly network_boot?: {
    readonly server: string;
    readonly client: string;
    readonly gateway?: string;
    readonly netmask?: string;
    readonly boot_file?: string;
    readonly slot?: number;
  };
  readonly guest?: GuestEntry;
  readonly mark?: Mark;
}

export interface DiskEntry {
  readonly name: string;
  readonly size_mb: number;
  readonly partitions: readonly string[];
  /** What it is declared to be made from: a volume's name, or a file's. */
  readonly image?: string;
  readonly mark?: Mark;
}

export interface PhysicalVolumeEntry extends DiskEntry {
  readonly pool?: string;
  readonly missing?: true;
  /** The whole disk is a paging device. */
  readonly paging?: true;
  /** It is an array of the machine's own RAID controller. */
  readonly raid_level?: string;
  readonly san?: true;
  readonly unique_id?: string;
  /** The logical volumes that lie on it, in whole or in part. */
  readonly volumes?: readonly string[];
}

export interface PoolEntry {
  readonly name: string;
  readonly kind: 'volumes' | 'files';
  readonly size_mb: number;
  readonly free_mb: number;
  readonly mirrored?: true;
  /** `system` is one of the VIOS's own. `stale`: a mirror copy is out of date. */
  readonly volumes: readonly (DiskEntry & {
    readonly system: boolean;
    readonly copies: number;
    readonly stale?: true;
  })[];
  readonly mark?: Mark;
}

export interface BridgeEntry {
  readonly name: string;
  readonly adapters: readonly string[];
  readonly aggregation?: { readonly name: string; readonly mode: string; readonly backup_adapter?: string };
  /** The VIOS has an IP address on it. */
  readonly addressed: boolean;
  /** It is not available, so it carries nothing. */
  readonly defined?: true;
  readonly vlans: readonly { readonly vlan: number; readonly tagged: boolean; readonly partitions: string[] }[];
  readonly mark?: Mark;
}

interface MachineEntry {
  /** Why it could not be read. */
  readonly error?: string;
  /** Answers that were not understood, so that something is left out. */
  readonly warnings?: readonly string[];
  readonly serial?: string;
  readonly model?: string;
  readonly findings: readonly Difference[];
}

export interface SystemEntry extends MachineEntry {
  /** False for a blade that was only found through its management module. */
  readonly declared: boolean;
  readonly blade?: {
    readonly chassis: string;
    readonly bay: number;
    readonly name?: string;
    readonly power?: 'running' | 'stopped';
    readonly boot_order?: readonly string[];
    readonly identify?: boolean;
  };
  readonly firmware?: FirmwareSides & { readonly mark?: Mark };
  readonly vios_level?: string;
  readonly vios_boot_list?: readonly string[];
  /** Stale mirror copies, missing disks and devices that are Defined, in words. */
  readonly faults?: readonly string[];
  readonly memory?: { readonly total_mb: number; readonly free_mb: number; readonly firmware_mb: number };
  readonly memory_pool?: { readonly size_mb: number; readonly max_size_mb: number; readonly paging_pool?: string };
  readonly processors?: { readonly total_units: number; readonly free_units: number };
  readonly partitions?: readonly PartitionEntry[];
  readonly physical_volumes?: readonly PhysicalVolumeEntry[];
  readonly pools?: readonly PoolEntry[];
  /** The VIOS's own. `npiv` is present where the card can do that, and says whether its switch can. */
  readonly fibre_channel_ports?: readonly { name: string; wwpn?: string; npiv?: 'ready' | 'no-fabric' }[];
  readonly bridges?: readonly BridgeEntry[];
  /** Physical adapters under no bridge. */
  readonly unbridged_adapters?: readonly { readonly name: string; readonly addressed: boolean }[];
  readonly media_library?: {
    readonly pool: string;
    readonly size_mb: number;
    readonly free_mb: number;
    readonly images: readonly { readonly name: string; readonly size_mb: number }[];
  };
  /** The one operating system of a blade with no VIOS. */
  readonly guest?: GuestEntry;
}

export interface ChassisEntry extends MachineEntry {
  /** Occupied bays, each with its key in `systems`. */
  readonly bays?: readonly { readonly bay: number; readonly name: string; readonly system?: string }[];
  /** `error` is why one was not read in full. */
  readonly modules?: readonly {
    bay: number;
    primary: boolean;
    level?: string;
    pending_level?: string;
    error?: string;
  }[];
  readonly serial_over_lan?: boolean;
  readonly media_tray?: number;
  readonly io_modules?: readonly { bay: number; address?: string; external_ports?: boolean; error?: string }[];
}

export interface Inventory {
  readonly version: typeof INVENTORY_VERSION;
  readonly chassis: Readonly<Record<string, ChassisEntry>>;
  readonly systems: Readonly<Record<string, SystemEntry>>;
}

export const isDrift = ({ kind }: Pick<Difference, 'kind'>): boolean => kind !== 'unmanaged' && kind !== 'not-checked';

/** Every guest of a system, by the name of its partition or, for a blade's own, as `operating system`. */
export function guestsOf({ guest, partitions = [] }: SystemEntry): [string, GuestEntry][] {
  const all = [{ name: 'operating system', guest }, ...partitions];
  return all.flatMap((owner): [string, GuestEntry][] => (owner.guest ? [[owner.name, owner.guest]] : []));
}
