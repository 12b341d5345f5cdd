import type { Clock, Timings } from '../clock';
import type { FileStore } from '../files';
import type { Login, Port } from '../session';
import type { FibreChannelPort, LogicalVolume, Medium, PhysicalVolume, Pool, Vfchost, Vhost } from './storage-state';

export type * from './storage-state';

export type Model = 'js21' | 'ps700';

export type PartitionState = 'Not Activated' | 'Starting' | 'Running' | 'Shutting Down' | 'Open Firmware' | 'Error';

export interface Resources {
  memoryMode: 'ded' | 'shared';
  memoryWeight: number;
  minMemoryMb: number;
  memoryMb: number;
  maxMemoryMb: number;
  processorMode: 'ded' | 'shared';
  minUnits: number;
  units: number;
  maxUnits: number;
  minProcessors: number;
  processors: number;
  maxProcessors: number;
  sharingMode: string;
  weight: number;
  maxSlots: number;
  compatibilityMode: string;
  ethernet: VirtualEthernet[];
}

export interface VirtualEthernet {
  slot: number;
  vlan: number;
  /** IEEE 802.1Q, which `taggedVlans` needs. */
  tagging: boolean;
  taggedVlans: number[];
  /** 0 when it is not a trunk. */
  trunkPriority: number;
  required: boolean;
}

/** How a partition's operating system behaves. */
export interface Behaviour {
  /** What it reports while it runs. */
  rmc: 'active' | 'inactive' | 'none';
  /** `osshutdown` (for the VIOS, `power -softoff`) is accepted, and nothing happens. */
  ignoresShutdown: boolean;
  /** A live resize is accepted, and stays pending. */
  resizeStalls: boolean;
  bootsTo: 'Running' | 'Open Firmware' | 'Error';
  /** How long its orderly shutdown takes. Default: the lab's `stopMs`. */
  shutdownMs?: number;
  /** What `lsrefcode` shows. Default: a code that fits its state. */
  refcode?: string;
  /** `chsysstate -o shutdown` without `--immed` is an orderly stop, RMC or not. Default: it is a hard one. */
  heedsPowerButton?: boolean;
  /** Attributes of `lssyscfg -r lpar` that read `unknown`, such as `rmc_state` and `dlpar_mem_capable`. */
  unknownAttributes?: string[];
  /** The share of its entitlement that `lslparutil` shows it using. Default: 0.25. */
  busy?: number;
  /** Nothing answers its network boot, so it stays in Open Firmware. */
  installServerDown?: boolean;
}

/** What `lpar_netboot` was asked for. */
export interface NetworkBoot {
  mac: string;
  server: string;
  client: string;
  gateway: string;
  netmask?: string;
}

export interface Partition extends Behaviour {
  id: number;
  name: string;
  environment: 'aixlinux' | 'vioserver';
  state: PartitionState;
  current: Resources;
  /** The profile. */
  pending: Resources;
  /** Ten hex digits; an adapter's slot is the last byte of its address. */
  macBase: string;
  autoStart: boolean;
  bootMode: string;
  keylock: string;
  /** By `Date.now()`. */
  startedAt: number;
  starts: number;
  stops: number;
  /** It has started, and the lab's `rmcMs` has not passed. */
  awaitsRmc?: boolean;
  networkBoots?: NetworkBoot[];
  console: Console;
}

/** A serial line, which one client at a time may hold. */
export interface Console {
  /** Printed to whoever connects. */
  greeting: string;
  /** Every key that has reached it. */
  typed: string;
  /** Present while a client holds it. */
  holder?: { write(text: string): void; drop(): void };
}

export interface PowerEvent {
  partition: string;
  /** `stop` and `start` are when it began, `stopped` and `started` when it was done. */
  event: 'stop' | 'stopped' | 'start' | 'started';
  /** For a `stop`: by its operating system, by the hypervisor, or by the blade going down under it. */
  how?: 'orderly' | 'hard' | 'power-loss';
  /** By `performance.now()`. */
  at: number;
}

/** A physical port of a Host Ethernet Adapter. */
export interface HostEthernetPort {
  /** As `23000000`. */
  adapterId: string;
  group: number;
  port: number;
  /** A partition's id. Only a port that is promiscuous for the VIOS can be bridged. */
  promiscuousFor?: number;
}

/** An `entN` of the VIOS. */
export interface Adapter {
  name: string;
  kind: 'physical' | 'virtual' | 'aggregate' | 'sea' | 'vlan';
  /** A virtual adapter's slot. */
  slot?: number;
  /** A physical adapter's location code. */
  location?: string;
  /** Left by `rmdev -ucfg`: known, but not available. */
  defined?: boolean;
  /** Its hardware or its slot has gone, so `cfgdev` and a boot leave it `Defined`. */
  missing?: boolean;
  hea?: HostEthernetPort;
  /** As `lsdev -attr` shows them: `real_adapter`, `virt_adapters`, `adapter_names` and so on. */
  attributes: Record<string, string>;
}

export interface Address {
  /** The adapter under the interface: `ent0` for `en0`. */
  adapter: string;
  address: string;
  netmask: string;
}

export interface Firmware {
  temporary: string;
  permanent: string;
  /** The level that is running. */
  booted: string;
  bootedSide: 'temporary' | 'permanent';
  /** The side for the next boot, which only the service processor's menus change. */
  nextSide: 'temporary' | 'permanent';
  /** A flash reboots the blade, which comes back on the old level. */
  flashFails: boolean;
  flashes: number;
}

export interface Vios {
  level: string;
  /** An installed update, which `ioslevel` already shows, awaits a restart. */
  restartNeeded: boolean;
  uncommittedUpdates: boolean;
  licenseAccepted: boolean;
  passwordExpired: boolean;
  hmcManaged: boolean;
  /** Whether `mkvdev -sea` and `rmvdev -sea` take `-migrate`. */
  canMigrate: boolean;
  lsfwareForm: 'one-level' | 'three-level';
  /** Whether `lsmap` has the Status and Mirrored fields, which old levels lack. */
  lsmapHasStatus: boolean;
  /** Whether `lsvg -fmt` adds its stray `DISK BLOCK SIZE` line. */
  lsvgStrayLine: boolean;
  /** Printed before anything else in every channel. */
  banner: string;
  hostname: string;
  gateway: string;
  defaultPool: string;
  /** What it speaks, unless a command sets `LC_ALL` or `LANG`. */
  language?: 'de_DE';
  /**
   * How the preview of an update goes wrong. `fails-quietly` exits 0, `no-level` passes but names none, and
   * `needs-empty-drives` is refused while a drive holds an image, as the installation always is.
   */
  updatePreview?: 'fails' | 'fails-quietly' | 'no-level' | 'needs-empty-drives';
  /** What `mkrep` calls the library's volume. Default: `VMLibrary`. */
  libraryVolume?: string;
  /** Each new partition takes two of its slots, as on a real one: a console's, then the SCSI server's. */
  consoleSlots?: boolean;
  /** How far its clock is ahead. With null, padmin has no `date`. */
  clockSkewMs?: number | null;
  /** Between the samples of `lslparutil`; 0 is off. Default: 30. */
  sampleSeconds?: number;
}

export interface MemoryPool {
  sizeMb: number;
  maxMb: number;
  pagingPool?: string;
}

/** A blade. Tests may change any of it at any time. */
export interface Machine {
  bay: number;
  /** As the management module shows it. */
  name: string;
  model: Model;
  typeModel: string;
  serial: string;
  systemName: string;
  /** A VIOS with partitions, or one operating system. */
  runs: 'vios' | 'os';
  power: 'on' | 'off';
  /** Its operating system has booted, and answers. */
  up: boolean;
  boots: number;
  /** `power -on` answers `OK`, and the blade stays off. */
  powerDenied: boolean;
  /** In the management module's words: `cd`, `hd0`, `nw`. */
  bootOrder: string[];
  identify: string;
  serialOverLan: boolean;
  console: Console;
  firmware: Firmware;

  cores: number;
  memoryMb: number;
  firmwareMemoryMb: number;
  regionMb: number;
  maxPartitions: number;
  liveResize: boolean;
  memorySharing: boolean;
  memoryPool?: MemoryPool;
  /** The VIOS is the first. */
  partitions: Partition[];
  /** What partitions made from now on start with. */
  newPartitions: Behaviour;
  events: PowerEvent[];

  vios: Vios;
  physicalVolumes: PhysicalVolume[];
  pools: Pool[];
  volumes: LogicalVolume[];
  vhosts: Vhost[];
  fibreChannelPorts: FibreChannelPort[];
  vfchosts: Vfchost[];
  wwpnPairsIssued: number;
  /** LUNs that the SAN offers, and that get a name at the next `cfgdev` or boot. */
  unseenDisks: Partial<PhysicalVolume>[];
  /** Disks that were unmapped from a partition while it ran. The VIOS does not object; its users would. */
  pulledDisks: string[];
  /** What the media library holds. The library itself is the volume whose `use` says so. */
  media: Medium[];
  adapters: Adapter[];
  /** The first is the one that the lab's port leads to. */
  addresses: Address[];
  /** The VIOS's files. */
  files: FileStore;

  /** The VIOS's. */
  login: Login;
  /** That of every guest, and of a blade's one operating system. */
  guestLogin: Login;
  /** The blade's own port, then its guests'. */
  ports: Port[];
  timings: Timings;
  clock: Clock;
}
