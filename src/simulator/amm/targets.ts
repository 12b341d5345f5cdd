import type { Flags } from '../flags';
import type { Enclosure, IoModule, ManagementModule } from '../machine/enclosure';
import type { Machine } from '../machine/state';
import { Refusal } from '../refusal';
import type { Streams } from '../session';

interface Devices {
  system: Enclosure;
  blade: Machine;
  mm: ManagementModule;
  switch: IoModule;
}

type Target = { [Kind in keyof Devices]: { kind: Kind; path: string; device: Devices[Kind] } }[keyof Devices];

export interface Request {
  chassis: Enclosure;
  flags: Flags;
  streams: Streams;
}

type Lines = string[] | Promise<string[]>;

/** One command on one kind of target. It returns the lines of its answer. */
export interface Form<Device> {
  /** As `Flags` reads it. */
  syntax: string;
  /** The most words that are not flags. Default: none. */
  operands?: number;
  /** Default: whenever it has arguments. */
  changes?: boolean | ((args: string[]) => boolean);
  run(device: Device, request: Request): Lines;
}

export type Forms<Kind extends keyof Devices> = Record<string, Form<Devices[Kind]>>;

export const OK = ['OK'];
export const enabled = (on: boolean): string => (on ? 'enabled' : 'disabled');
export const isEnabled = (flags: Flags, flag: string): boolean =>
  flags.choice(flag, ['enabled', 'disabled']) === 'enabled';

export function wrongTarget(): Refusal {
  return new Refusal('Command cannot be issued to this target.  Type env -h for help on changing\ntargets.');
}

export function checkName(name: string): string {
  if (!/^[^<>]{1,15}$/.test(name))
    throw new Refusal('Invalid option argument for -name: 1 to 15 characters, without < or >.');
  return name;
}

function inBay<T extends { bay: number }>(devices: T[], bay: number, bays: number): T {
  if (bay < 1 || bay > bays) throw new Refusal('The target bay is out of range.');
  const device = devices.find((candidate) => candidate.bay === bay);
  if (!device) throw new Refusal('The target bay is empty.');
  return device;
}

/** A path that starts with `system` is absolute; any other goes on from where the prompt is. */
export function resolveTarget(chassis: Enclosure, from: string, given: string | undefined): Target {
  let path = given ?? from;
  if (!path.startsWith('system')) path = `${from}:${path}`;
  if (path === 'system') return { kind: 'system', path, device: chassis };
  const [, kind, bay] = /^system:(blade|mm|switch)\[(\d+)\]$/.exec(path) ?? [];
  if (kind === 'blade') return { kind, path, device: inBay(chassis.blades, Number(bay), chassis.bays) };
  if (kind === 'mm') return { kind, path, device: inBay(chassis.modules, Number(bay), 2) };
  if (kind === 'switch') return { kind, path, device: inBay(chassis.ioModules, Number(bay), 10) };
  throw new Refusal('Invalid target path.');
}

/** A heading, and under it the keys that repeat in every firmware section of `info`. */
export function firmwareSection(heading: string, buildId: string, revision: string | number): string[] {
  return [heading, `\tBuild ID:\t${buildId}`, '\tRel date:\t01/15/2012', `\tRev:\t\t${revision}`];
}
