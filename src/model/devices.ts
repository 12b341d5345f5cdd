import type { Duplex } from 'node:stream';
import type { Blade, BladeTopic, Enclosure, EnclosureTopic, Remarks } from './enclosure';
import type { GuestQuery, GuestState, Reading } from './guest';
import type { FileRef } from './local-files';
import type { Machine, MachineTopic } from './machine';
import type { AmmOperation, GuestOperation, ManagerOperation, ManualBridge } from './operations';
import type { Entry, MachineRecord } from './record';
import type { ConnectionSpec } from './spec/connection';
import type { ManagerSpec } from './spec/system';

// Devices connect on first use, and again after a lost connection. Their methods fail with a `DeviceError`.

export interface Description {
  /** What `execute` sends, as it sends it. A name that does not exist yet stands in angle brackets. */
  readonly commands: readonly string[];
  /** The syntax is not backed by a capture, a client, source code or a manual, or a check cannot be made here. */
  readonly unverified: boolean;
}

/** Reports progress within one long operation, such as an upload. */
export type Progress = (message: string) => void;

/**
 * `view` is the latest reading of the device. `describe` does no I/O and never fails. `execute` sends the commands
 * once and neither waits for their effect nor reads it back.
 */
interface Device<Operation, View> {
  describe(operation: Operation, view: View): Description;
  execute(operation: Operation, view: View, progress: Progress): Promise<void>;
}

/** An open serial console. It ends when the device leaves it, so later keys never reach the device's own prompt. */
export type Console = Duplex;

export interface VolumeRef {
  readonly kind: 'volume' | 'physical-volume';
  readonly name: string;
}

/** What the planner may ask of a system that flashes firmware. */
export interface FlashTraits {
  /** Where a local image is put when the declaration names no place. */
  readonly uploadFolder: string;
  /** It can look into an image. Otherwise the file's name is the only witness of its level. */
  readonly readsImages: boolean;
}

/** What the planner may ask of a manager. It never asks which kind of manager it has. */
export interface ManagerTraits extends FlashTraits {
  /** What messages call it. */
  readonly title: string;
  /** A pattern for the names that it is known to give a partition. */
  readonly partitionName: string;
  /** It keeps the virtual slots below these for itself. */
  readonly firstClientSlot: number;
  readonly firstViosSlot: number;
}

/** The record of one machine, in the home of the user that we log in as. */
export interface RecordFile {
  read(): Promise<MachineRecord>;
  /**
   * Appends and reads back, in one round trip. With `holder`, it writes only while that run has the lease.
   * `refusal` has the device's words when the file could not be written.
   */
  append(entries: readonly Entry[], holder?: string): Promise<{ record: MachineRecord; refusal?: string }>;
  /** Appends beside a command that has the connection to itself. Nothing tells whether that worked. */
  appendAside(entry: Entry, holder: string): void;
  /** With no lines, removes the file. */
  replace(lines: readonly string[], holder?: string): Promise<MachineRecord>;
}

/** A lease, for a change that is to be made only while it holds. */
export interface HeldLease {
  readonly serial: string;
  readonly run: string;
}

/** What makes and changes the partitions of one machine, and reaches each VIOS on it. */
export interface Manager extends Device<ManagerOperation, Partial<Machine>> {
  readonly traits: ManagerTraits;
  /** The device itself checks `lease`, in the round trip of each change. */
  execute(operation: ManagerOperation, view: Partial<Machine>, progress: Progress, lease?: HeldLease): Promise<void>;
  /** Changes nothing. Fails if a file that the operation needs is not there. */
  checkFiles(operation: ManagerOperation): Promise<void>;
  record(serial: string): RecordFile;
  /** At most two round trips, or three with unique ids, however many topics and partitions there are. */
  read(topics: readonly MachineTopic[]): Promise<Partial<Machine>>;
  /** The most allocation units that each of these logical volumes may have. */
  readVolumeLimits(vios: string, volumes: readonly string[]): Promise<Record<string, number>>;
  /** By name. A disk that has no id gets an empty one. */
  readDeviceIds(vios: string, volumes: readonly VolumeRef[]): Promise<Record<string, string>>;
  /** In bytes, and in the order asked. */
  readFileSizes(vios: string, files: readonly FileRef[]): Promise<Reading<number>[]>;
  /** By partition id. One that the device will not give is left out. */
  readReferenceCodes(ids: readonly number[]): Promise<Record<number, string>>;
  /** By partition id: the share of its processing units that each used, between the last two samples, if there are two. */
  readProcessorUse(ids: readonly number[]): Promise<Record<number, number>>;
  /** What to type at the VIOS's console. These commands are never sent. */
  consoleCommands(job: ManualBridge, view: Partial<Machine>): string[];
  openConsole(partitionId: number, force: boolean): Promise<Console>;
}

export interface Amm extends Device<AmmOperation, Partial<Enclosure>> {
  read<T extends EnclosureTopic>(topics: readonly T[]): Promise<Pick<Enclosure, T> & Remarks>;
  /** Only `identity` can be read of an empty bay. */
  readBlade<T extends BladeTopic>(bay: number, topics: readonly T[]): Promise<Pick<Blade, T> & Remarks>;
  openConsole(bay: number, force: boolean): Promise<Console>;
}

export interface Guest extends Device<GuestOperation, GuestState | undefined> {
  readonly traits: FlashTraits;
  record(serial: string): RecordFile;
  /** One round trip. */
  read(query: GuestQuery): Promise<GuestState>;
}

/** Hands out devices, with one connection for each however often it is asked for. */
export interface Connector {
  manager(spec: ManagerSpec): Manager;
  amm(connection: ConnectionSpec): Amm;
  guest(connection: ConnectionSpec): Guest;
  /** Closes one device's connection. */
  release(connection: ConnectionSpec): Promise<void>;
  close(): Promise<void>;
}

/** A row of the compatibility page: one command that an adapter sends. */
export interface Evidence {
  readonly command: string;
  readonly purpose: string;
  readonly grade: 'captured' | 'run' | 'client' | 'source' | 'manual' | 'inferred';
  /** Where the syntax was seen, in words that a stranger can follow up. */
  readonly source: string;
  /** What the tests run it against, or parse its output from, other than the simulator. */
  readonly witness?: string;
}
