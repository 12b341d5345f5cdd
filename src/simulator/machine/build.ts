import { randomUUID } from 'node:crypto';
import type { Clock, Timings } from '../clock';
import { FileStore } from '../files';
import type { Login } from '../session';
import type { Enclosure } from './enclosure';
import { firmwareImage } from './images';
import { MODELS } from './models';
import type { Adapter, Behaviour, LogicalVolume, Machine, Model, Partition, Resources } from './state';

export const VIOS_HOME = '/home/padmin';
const INSTALL_ISO = Buffer.alloc(64 * 1024, 'ISO');
const MODULE_PACKET = firmwareImage('BPET68N');
const THREE_DAYS_MS = 3 * 24 * 3600 * 1000;
const WELL_BEHAVED: Behaviour = { rmc: 'active', ignoresShutdown: false, resizeStalls: false, bootsTo: 'Running' };

/** The VIOS's own volumes: name, type, allocation units, mount point. */
const SYSTEM_VOLUMES: [string, string, number, string?][] = [
  ['hd5', 'boot', 1],
  ['hd6', 'paging', 4],
  ['paging00', 'paging', 8],
  ['hd8', 'jfs2log', 1],
  ['hd4', 'jfs2', 2, '/'],
  ['hd2', 'jfs2', 24, '/usr'],
  ['hd9var', 'jfs2', 5, '/var'],
  ['hd3', 'jfs2', 18, '/tmp'],
  ['hd1', 'jfs2', 80, '/home'],
  ['hd10opt', 'jfs2', 6, '/opt'],
  ['lg_dumplv', 'sysdump', 8],
];

export interface Site {
  /** Counted from 0. */
  chassis: number;
  password: string;
  timings: Timings;
  clock: Clock;
}

export const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

export const defaultResources = (): Resources => ({
  memoryMode: 'ded',
  memoryWeight: 128,
  minMemoryMb: 128,
  memoryMb: 128,
  maxMemoryMb: 128,
  processorMode: 'shared',
  minUnits: 0.1,
  units: 0.1,
  maxUnits: 0.1,
  minProcessors: 1,
  processors: 1,
  maxProcessors: 1,
  sharingMode: 'uncap',
  weight: 128,
  maxSlots: 10,
  compatibilityMode: 'default',
  ethernet: [],
});

export function buildPartition(machine: Machine, id: number, name: string, resources: Resources): Partition {
  return {
    ...machine.newPartitions,
    id,
    name,
    environment: 'aixlinux',
    state: 'Not Activated',
    current: structuredClone(resources),
    pending: resources,
    macBase: `2A${machine.serial.slice(-5)}${hex(id, 2)}0`,
    autoStart: false,
    bootMode: 'norm',
    keylock: 'norm',
    startedAt: 0,
    starts: 0,
    stops: 0,
    console: { greeting: `\n${name} login: `, typed: '' },
  };
}

function buildLogin(password: string, ...users: string[]): Login {
  return {
    passwords: Object.fromEntries(users.map((user) => [user, password])),
    publicKeys: [],
    methods: ['publickey', 'password', 'keyboard-interactive'],
    failures: 0,
  };
}

export function buildMachine(site: Site, bay: number, model: Model, runs: Machine['runs']): Machine {
  const { typeModel, firmware, modern, viosLevel } = MODELS[model];
  const serial = `10A${hex(site.chassis + 1, 3)}${hex(bay, 1)}`;
  const hostname = `${runs}${bay}`;
  const machine: Machine = {
    bay,
    name: `SN#YL100${serial}`,
    model,
    typeModel,
    serial,
    systemName: `Server-${typeModel}-SN${serial}`,
    runs,
    power: 'on',
    up: true,
    boots: 0,
    powerDenied: false,
    bootOrder: ['cd', 'hd0', 'nw'],
    identify: 'off',
    serialOverLan: true,
    console: { greeting: `\n${hostname} login: `, typed: '' },
    firmware: {
      temporary: firmware,
      permanent: firmware,
      booted: firmware,
      bootedSide: 'temporary',
      nextSide: 'temporary',
      flashFails: false,
      flashes: 0,
    },
    cores: 4,
    memoryMb: 8192,
    firmwareMemoryMb: 512,
    regionMb: 32,
    maxPartitions: 40,
    liveResize: modern,
    memorySharing: modern,
    partitions: [],
    newPartitions: { ...WELL_BEHAVED },
    events: [],
    vios: {
      level: viosLevel,
      restartNeeded: false,
      uncommittedUpdates: false,
      licenseAccepted: true,
      passwordExpired: false,
      hmcManaged: false,
      canMigrate: modern,
      lsfwareForm: 'three-level',
      lsmapHasStatus: true,
      lsvgStrayLine: modern,
      banner: '',
      hostname,
      gateway: '192.0.2.1',
      defaultPool: 'rootvg',
    },
    physicalVolumes: [
      { name: 'hdisk0', sizeMb: 70006, pvid: newPvid(), pool: 'rootvg', contents: randomUUID() },
      { name: 'hdisk1', sizeMb: 70006, contents: randomUUID() },
    ],
    pools: [{ name: 'rootvg', unitMb: 128 }],
    volumes: SYSTEM_VOLUMES.map(systemVolume),
    vhosts: [],
    fibreChannelPorts: [],
    vfchosts: [],
    wwpnPairsIssued: 0,
    unseenDisks: [],
    pulledDisks: [],
    media: [],
    adapters: [],
    addresses: [{ adapter: 'ent0', address: `192.0.2.${100 + bay}`, netmask: '255.255.255.0' }],
    files: new FileStore([VIOS_HOME, '/tmp', '/var/adm/lpm']),
    login: buildLogin(site.password, 'padmin'),
    guestLogin: buildLogin(site.password, 'root', 'admin'),
    ports: [],
    timings: site.timings,
    clock: site.clock,
  };
  if (runs === 'vios') installVios(machine);
  return machine;
}

export const newPvid = (): string => `000${randomUUID().replaceAll('-', '').slice(-13)}`;

function systemVolume([name, type, units, mountPoint]: (typeof SYSTEM_VOLUMES)[number]): LogicalVolume {
  return { name, pool: 'rootvg', extents: { hdisk0: units }, type, use: 'system', mountPoint, contents: randomUUID() };
}

export const planarLocation = (machine: Machine): string => `${MODELS[machine.model].unit}.${machine.serial}-P1`;

function installVios(machine: Machine): void {
  const { serial, files } = machine;
  const ethernet = [1, 2, 3, 4].map((vlan) => ({
    slot: vlan + 2,
    vlan,
    tagging: false,
    taggedVlans: [],
    trunkPriority: 1,
    required: false,
  }));
  const vios = buildPartition(machine, 1, `${serial.slice(0, 2)}-${serial.slice(2)}`, {
    ...defaultResources(),
    minMemoryMb: 512,
    memoryMb: 1024,
    maxMemoryMb: 4096,
    units: 0.4,
    maxUnits: 4,
    processors: 4,
    maxProcessors: 4,
    maxSlots: 256,
    ethernet,
  });
  const startedAt = Date.now() - THREE_DAYS_MS;
  machine.partitions.push({ ...vios, environment: 'vioserver', state: 'Running', autoStart: true, startedAt });
  const planar = planarLocation(machine);
  machine.adapters.push(
    { name: 'ent0', kind: 'physical', location: `${planar}-T7`, attributes: {} },
    { name: 'ent1', kind: 'physical', location: `${planar}-T8`, attributes: {} },
    ...ethernet.map(({ slot, vlan }): Adapter => ({ name: `ent${vlan + 1}`, kind: 'virtual', slot, attributes: {} })),
  );
  const { images, update } = MODELS[machine.model];
  for (const [name, image] of Object.entries(images)) files.put(`${VIOS_HOME}/${name}`, image);
  files.put(`${VIOS_HOME}/update/ios.cli.rte.bff`, update);
  files.put(`${VIOS_HOME}/install.iso`, INSTALL_ISO);
}

export function buildEnclosure<Blade extends Machine>(site: Site, blades: Blade[]): Enclosure<Blade> {
  const serial = `KQC${hex(site.chassis + 1, 4)}`;
  return {
    typeModel: '88524XG',
    serial,
    bays: 14,
    blades,
    modules: [1, 2].map((bay) => ({ bay, name: `SN#YK10${bay}${serial}`, level: 'BPET66H' })),
    primaryBay: 1,
    up: true,
    restarts: 0,
    flashFails: false,
    tftp: new Map([['CNETCMUS.pkt', MODULE_PACKET]]),
    serialOverLan: true,
    mediaTrayBay: 0,
    ioModules: [1, 2].map((bay) => ({
      bay,
      address: `192.168.70.${126 + bay}`,
      netmask: '255.255.255.0',
      gateway: '0.0.0.0',
      externalPorts: true,
      externalManagement: false,
      keepsAddress: true,
      protected: false,
    })),
    idleTimeoutSeconds: 120,
    login: { ...buildLogin(site.password, 'USERID'), lockAfter: 5 },
    ports: [],
    timings: site.timings,
    clock: site.clock,
  };
}
