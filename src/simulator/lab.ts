import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { ammDevice } from './amm';
import { asBlade, type Blade, guestDevice, ownDevice, runInProcess } from './blade';
import { Clock, DEFAULT_TIMINGS, type Timings } from './clock';
import { type Fault, Journal, type LoggedCommand } from './journal';
import { buildEnclosure, buildMachine, type Site } from './machine/build';
import type { Enclosure } from './machine/enclosure';
import { MODELS } from './machine/models';
import { populate } from './machine/populate';
import { addFibreChannelCard } from './machine/san';
import type { Machine, Model, Vios } from './machine/state';
import { overseen } from './oversee';
import type { Device, Login } from './session';
import { publicHostKey } from './ssh/host-keys';
import { HOST, type Listener, listen } from './ssh/server';

export interface LabOptions {
  /** Where `lab.json`, `known_hosts` and `commands.log` go. Default: a temporary folder, removed on closing. */
  dir?: string;
  /** Default: 1. */
  chassis?: number;
  /** In each chassis, from bay 1. Default: 2. */
  blades?: number;
  /** Default: `js21`. */
  model?: Model;
  /** Added to each device command. Default: 0. */
  latencyMs?: number;
  /** Running partitions that each VIOS starts with: `lpar1` and so on, each with a disk `lpar1_root` in pool `data`. */
  partitions?: number;
  /** Partition names. Each gets a port on every blade, which answers while a partition of that name is Running. */
  guests?: string[];
  /** Bays whose blade runs one operating system and no VIOS. */
  osBays?: number[];
  /** Every port offers only group 1, ssh-dss, 3des-cbc and hmac-sha1. */
  legacyAlgorithms?: boolean;
  /** `ent0` and `ent1` of each VIOS are Host Ethernet Adapter ports, which are not promiscuous yet. */
  hostEthernet?: boolean;
  /** Each VIOS has a Fibre Channel card, with the ports `fcs0` and `fcs1`. */
  fibreChannel?: boolean;
  /** What to change in each `blade.vios`, before any partition is made. */
  vios?: Partial<Vios>;
  timings?: Partial<Timings>;
}

export interface Endpoint {
  host: string;
  port: number;
  user: string;
  password: string;
}

export interface BladeManifest {
  bay: number;
  /** Absent when the blade has `os`. */
  ivm?: Endpoint;
  os?: Endpoint;
  guests?: Record<string, Endpoint>;
}

/** What `lab.json` holds. */
export interface Manifest {
  known_hosts: string;
  chassis: { amm: Endpoint; blades: BladeManifest[] }[];
}

export interface Chassis extends Enclosure<Blade> {
  /** Runs a management module command in this process, unlogged, and gives its answer. */
  run(command: string): Promise<string>;
}

export interface Lab {
  dir: string;
  manifest: Manifest;
  chassis: Chassis[];
  /** Shared by every device, and changeable at any time, like `latencyMs`. */
  timings: Timings;
  get latencyMs(): number;
  /** A function is asked anew for each command. */
  set latencyMs(ms: number | (() => number));
  /** An exec runs to its end though its connection has gone. Default: only the command that had arrived runs. */
  outlivesConnection?: boolean;
  /** Every device command so far. */
  commands: LoggedCommand[];
  /** Those that a device refused. */
  rejected: LoggedCommand[];
  /** By bay and by chassis number, both counted from 1. */
  blade(bay?: number, chassis?: number): Blade;
  /** Arms a fault and returns it; its `fired` tells whether it has struck. */
  inject(fault: Fault): Fault;
  clearFaults(): void;
  /** Calls the listener as each command arrives, before it runs. Returns a function that stops that. */
  watch(listener: (command: LoggedCommand) => void): () => void;
  /** Holds each logged command, just before it takes effect, until the interceptor is done. Returns its remover. */
  intercept(interceptor: (command: LoggedCommand) => unknown): () => void;
  close(): Promise<void>;
}

/** Serves a device of a blade or of a chassis. */
type Open = (owner: Blade | Chassis, device: Device, login: Login, user: string) => Promise<Endpoint>;

function checkOptions({ chassis = 1, blades = 2, model = 'js21', latencyMs = 0, partitions = 0 }: LabOptions): void {
  const within = (value: number, min: number, max: number): boolean =>
    Number.isInteger(value) && value >= min && value <= max;
  if (!within(chassis, 1, 1000)) throw new RangeError(`A lab has 1 to 1000 chassis, not ${chassis}.`);
  if (!within(blades, 0, 14)) throw new RangeError(`A chassis holds 0 to 14 blades, not ${blades}.`);
  if (!within(partitions, 0, 36)) throw new RangeError(`A blade starts with 0 to 36 partitions, not ${partitions}.`);
  if (!Object.hasOwn(MODELS, model)) throw new RangeError(`The models are js21 and ps700, not ${model}.`);
  if (!(latencyMs >= 0)) throw new RangeError(`The latency must be 0 ms or more, not ${latencyMs}.`);
}

function equip(machine: Machine, { hostEthernet, fibreChannel, vios, partitions = 0 }: LabOptions): void {
  Object.assign(machine.vios, vios);
  const onBoard = hostEthernet ? machine.adapters.filter(({ kind }) => kind === 'physical') : [];
  for (const [port, adapter] of onBoard.entries()) adapter.hea = { adapterId: '23000000', group: 1, port };
  if (fibreChannel) addFibreChannelCard(machine);
  populate(machine, partitions);
}

function buildChassis(site: Site, options: LabOptions): Chassis {
  const { blades = 2, model = 'js21', osBays = [] } = options;
  const bays = Array.from({ length: blades }, (_, index) => index + 1);
  const machines = bays.map((bay) => buildMachine(site, bay, model, osBays.includes(bay) ? 'os' : 'vios'));
  for (const machine of machines) if (machine.runs === 'vios') equip(machine, options);
  const enclosure = buildEnclosure(site, machines.map(asBlade));
  const run = async (command: string): Promise<string> => {
    const { stdout } = await runInProcess(ammDevice(enclosure), enclosure.blades, 'USERID', command);
    return stdout.replace(/^\n.*\n/, '');
  };
  return Object.assign(enclosure, { run });
}

async function openBlade(blade: Blade, guests: string[], open: Open): Promise<BladeManifest> {
  const { bay, login, guestLogin } = blade;
  if (blade.runs === 'os') return { bay, os: await open(blade, ownDevice(blade), guestLogin, 'root') };
  const manifest: BladeManifest = { bay, ivm: await open(blade, ownDevice(blade), login, 'padmin') };
  for (const name of guests) {
    manifest.guests = { ...manifest.guests, [name]: await open(blade, guestDevice(blade, name), guestLogin, 'root') };
  }
  return manifest;
}

/** Starts simulated chassis and blades, each device an SSH server on a free port of 127.0.0.1. */
export async function startLab(options: LabOptions = {}): Promise<Lab> {
  checkOptions(options);
  const dir = options.dir ? resolve(options.dir) : mkdtempSync(join(tmpdir(), 'lparform-lab-'));
  mkdirSync(dir, { recursive: true });
  const legacy = options.legacyAlgorithms ?? false;
  const clock = new Clock();
  const timings = { ...DEFAULT_TIMINGS, ...options.timings };
  const password = `lab-${randomBytes(5).toString('hex')}`;
  const journal = new Journal(
    join(dir, 'commands.log'),
    clock,
    () => lab.latencyMs,
    () => lab.outlivesConnection === true,
  );
  const listeners: Listener[] = [];
  let latency: number | (() => number) = options.latencyMs ?? 0;

  const lab: Lab = {
    dir,
    manifest: { known_hosts: join(dir, 'known_hosts'), chassis: [] },
    chassis: Array.from({ length: options.chassis ?? 1 }, (_, chassis) =>
      buildChassis({ chassis, password, timings, clock }, options),
    ),
    timings,
    get latencyMs(): number {
      return typeof latency === 'function' ? latency() : latency;
    },
    set latencyMs(ms: number | (() => number)) {
      latency = ms;
    },
    commands: journal.commands,
    rejected: journal.rejected,
    blade: (bay = 1, chassis = 1) => {
      const blade = lab.chassis[chassis - 1]?.blades.find((candidate) => candidate.bay === bay);
      if (!blade) throw new Error(`The lab has no blade in bay ${bay} of chassis ${chassis}.`);
      return blade;
    },
    inject: (fault) => {
      journal.faults.set(fault, 0);
      return fault;
    },
    clearFaults: () => journal.faults.clear(),
    watch: (listener) => {
      journal.watchers.add(listener);
      return () => journal.watchers.delete(listener);
    },
    intercept: (interceptor) => {
      journal.interceptors.add(interceptor);
      return () => journal.interceptors.delete(interceptor);
    },
    close: async () => {
      clock.stop();
      journal.close();
      await Promise.all(listeners.map((listener) => listener.close()));
      if (!options.dir) rmSync(dir, { recursive: true, force: true });
    },
  };

  const open: Open = async (owner, device, login, user) => {
    const machines = (): Machine[] => ('blades' in owner ? owner.blades : [owner]);
    const listener = await listen({ device: overseen(device, { machines, journal }), login, journal, legacy });
    listeners.push(listener);
    owner.ports.push(listener);
    return { host: HOST, port: listener.number, user, password };
  };
  try {
    for (const chassis of lab.chassis) {
      const amm = await open(chassis, ammDevice(chassis), chassis.login, 'USERID');
      const blades: BladeManifest[] = [];
      for (const blade of chassis.blades) blades.push(await openBlade(blade, options.guests ?? [], open));
      lab.manifest.chassis.push({ amm, blades });
    }
    const key = publicHostKey(legacy);
    writeFileSync(lab.manifest.known_hosts, listeners.map(({ number }) => `[${HOST}]:${number} ${key}\n`).join(''));
    writeFileSync(join(dir, 'lab.json'), `${JSON.stringify(lab.manifest, null, 2)}\n`);
  } catch (error) {
    await lab.close();
    throw error;
  }
  return lab;
}
