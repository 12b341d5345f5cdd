import { randomUUID } from 'node:crypto';
import type { GuestContext } from '../machine/guest-context';
import { sysctlAtBoot } from './sysctl';

export type Lockdown = 'none' | 'integrity' | 'confidentiality';

/** What lasts only until the next boot. */
export interface RunningKernel {
  bootId: string;
  /** By `Date.now()`. */
  bootedAt: number;
  cmm: Record<'debug' | 'delay' | 'disable' | 'hotplug_delay' | 'min_mem_mb' | 'oom_kb', number>;
  /** The settings under `/proc/sys`, by dotted name. Tabs part a value's numbers. */
  sysctl: Record<string, string>;
  /** Threads online in each core. Undefined: all of them. */
  smt?: number;
  eehMaxFreezes: number;
  eehRecoveryDisabled: boolean;
  /** What root has switched EEH to. */
  eehEnabled?: boolean;
  /** What root has raised lockdown to. */
  lockdown: Lockdown;
  /** A kernel waits to be started by kexec, so the next reboot passes firmware by. */
  kexecLoaded?: boolean;
  /** What root has shrunk the crash reservation to. */
  crashBytes?: number;
  /** NVRAM as it was at boot, which the device tree goes on showing. */
  options?: Record<string, string>;
}

export interface FirmwareLevels {
  temporary: string;
  permanent: string;
  booted: string;
}

export interface Indicator {
  location: string;
  on: boolean;
}

export interface EnergyAttribute {
  /** 1 mode, 2 idle power saver, 3 minimum, 4 static and 6 maximum frequency, 8 folding. */
  id: number;
  description: string;
  value: number;
  valueDescription?: string;
}

/** What tests see and change through `blade.guest(name)`. An optional part is absent until a test supplies it. */
export interface GuestState {
  hostname: string;
  system: 'linux' | 'aix';
  /** False leaves a partition at the firmware prompt, and a blade silent until its next boot. */
  installed: boolean;
  /** The release of powerpc-utils, such as `1.2.16`. Default: 1.3.10. */
  powerpcUtils?: string;
  /** As `oslevel -s` prints it, such as `5300-12-09-1341`. Default: AIX 7.1. */
  aixLevel?: string;
  /** What `sudo` does for `admin`. */
  sudo: 'allowed' | 'password' | 'denied';
  /** Commands that are not installed, by name. */
  missingTools: string[];
  /** Kernel files and directories that are not there, such as `/proc/powerpc/lparcfg`. */
  missingPaths: string[];
  /** The mode that the kernel boots in. */
  lockdown: Lockdown;
  readonly kernel: RunningKernel;

  /** Firmware then refuses to be flashed from here. */
  hmcManaged: boolean;
  /** May flash firmware. True only of a blade's own system: under IVM that authority is the VIOS's. */
  servicePartition: boolean;
  /** Forces firmware's verdict on any image: 0 to 7, -1, -3 or -9002. */
  validateResult?: number;
  /** What `lsmcode` reads and `vpdupdate` writes. */
  vpd: FirmwareLevels | 'no-database' | 'no-record';

  /** The `common` partition. */
  nvram: Record<string, string>;
  /** The variables of other partitions, by partition. */
  otherNvram?: Record<string, Record<string, string>>;
  nvramWritesFail: boolean;
  maxBootDevices: number;
  /** Above 1, each disk is seen through that many adapters and gets a multipath device. */
  pathsPerDisk: number;
  systemParameters: Record<string, string>;
  /** System parameters that firmware will not let this partition set. */
  refusedParameters: string[];
  indicators: Record<'identify' | 'attention', Indicator[]>;

  threadsPerCore: number;
  numaNodes: number;
  numaForm: 1 | 2;
  rtasCalls: string[];
  hypervisorCalls: string[];
  /** Names after `/dev/papr-`: `sysparm`, `vpd`, `indices`, `platform-dump`. */
  paprDevices: string[];
  eeh: { enabled: boolean; slotResets: number };
  kdump: { loaded: boolean; bytes: number };
  /** File names in `/var/log/dump`. */
  dumps: string[];
  /** `power_mode_data` in lparcfg: 16 hex digits. */
  powerModeData?: string;
  energy?: EnergyAttribute[];
  fadump?: { enabled: boolean; registered: boolean; bytes: number };
  modules?: { sockets: number; chipsPerSocket: number; coresPerChip: number };
  hvcs?: { slot: number; partner: string; connected: boolean }[];
  /** `wrappingFeatures` is a mask that only the newest kernels show. */
  keyStore?: { place: 'plpks' | 'secvar'; totalBytes: number; usedBytes: number; wrappingFeatures?: number };
  persistentMemory?: { flags: string[]; dirtyShutdowns: number }[];
}

const RTAS_CALLS =
  'check-exception display-character event-scan get-sensor-state get-time-of-day ibm,configure-connector ' +
  'ibm,get-indices ibm,get-system-parameter ibm,get-vpd ibm,manage-flash-image ibm,os-term ibm,platform-dump ' +
  'ibm,read-slot-reset-state2 ibm,set-eeh-option ibm,set-slot-reset ibm,set-system-parameter ' +
  'ibm,update-flash-64-and-reboot ibm,validate-flash-image nvram-fetch nvram-store power-off set-indicator ' +
  'set-time-of-day start-cpu stop-self system-reboot';
const HYPERVISOR_CALLS = 'pft tce sprg0 copy debug term dabr interrupt vio llan crq splpar bulk multi-tce';

function bootKernel({ files }: GuestContext, bootedAt: number): RunningKernel {
  return {
    bootId: randomUUID(),
    bootedAt,
    sysctl: sysctlAtBoot(files),
    cmm: { debug: 0, delay: 1, disable: 0, hotplug_delay: 5, min_mem_mb: 256, oom_kb: 1024 },
    eehMaxFreezes: 5,
    eehRecoveryDisabled: false,
    lockdown: 'none',
  };
}

export function createState(context: GuestContext): GuestState {
  const { machine, partition } = context;
  const power7 = machine.model === 'ps700';
  const { temporary, permanent, booted } = machine.firmware;
  const enclosure = `U${machine.typeModel.replace('-', '.')}.${machine.serial}`;
  let boots = context.boots;
  let kernel = bootKernel(context, partition?.startedAt || Date.now() - 3_600_000);
  let installed = true;
  return {
    hostname: partition?.name ?? machine.vios.hostname,
    system: 'linux',
    get installed(): boolean {
      return installed;
    },
    set installed(value: boolean) {
      installed = value;
      showInstalled(context, value);
    },
    sudo: 'allowed',
    missingTools: [],
    missingPaths: [],
    lockdown: 'none',
    get kernel(): RunningKernel {
      if (boots !== context.boots) kernel = bootKernel(context, partition?.startedAt ?? Date.now());
      boots = context.boots;
      return kernel;
    },
    hmcManaged: false,
    servicePartition: !partition,
    vpd: { temporary, permanent, booted },
    nvram: {
      'real-mode?': 'true',
      'use-nvramrc?': 'false',
      'security-password': 'lab-firmware-secret',
      'security-mode': '0',
      'diag-switch?': 'false',
      'diag-device': '',
      'boot-command': 'boot',
      'boot-file': '',
      'boot-device': '',
      'auto-boot?': 'true',
    },
    nvramWritesFail: false,
    maxBootDevices: 5,
    pathsPerDisk: 1,
    systemParameters: {
      partition_auto_restart: '1',
      platform_auto_power_restart: '0',
      'sp-remote-pon': 'off',
      'sp-rb4-pon': '6',
      'sp-sen': 'off',
      'sp-sti': '5',
      'sp-sdel': '10',
      'sp-retpw': 'lab-service-secret',
      'platform-processor-diagnostics-run-mode': '0',
    },
    refusedParameters: [],
    indicators: { identify: [{ location: enclosure, on: false }], attention: [{ location: enclosure, on: false }] },
    threadsPerCore: power7 ? 4 : 1,
    numaNodes: 1,
    numaForm: 1,
    rtasCalls: RTAS_CALLS.split(' '),
    hypervisorCalls: `${HYPERVISOR_CALLS}${power7 ? ' join vphn' : ''}`.split(' ').map((name) => `hcall-${name}`),
    paprDevices: [],
    eeh: { enabled: !partition, slotResets: 0 },
    kdump: { loaded: false, bytes: 0 },
    dumps: [],
    powerModeData: power7 ? '0002000000000002' : undefined,
  };
}

function showInstalled({ machine, partition }: GuestContext, installed: boolean): void {
  if (partition) {
    partition.bootsTo = installed ? 'Running' : 'Open Firmware';
    if (partition.state === 'Running' || partition.state === 'Open Firmware') partition.state = partition.bootsTo;
  } else machine.up = installed && machine.power === 'on';
  for (const port of machine.ports) if (!port.answers()) port.drop();
}
