// Generated from the spec by "npm run generate". Do not edit.
import type { IResolvable } from 'cdktf';

export interface ConnectionOptions {
  /** Host name or address. */
  readonly host: string;
  /** SSH port. Default: 22. */
  readonly port?: number;
  /** Name of a set of credentials in the provider. Default: "default". */
  readonly credentials?: string;
  /** Fingerprint that the host key must have. Default: the key in knownHosts. */
  readonly hostKey?: string;
  /** Weak SSH algorithms to offer, for old firmware. Default: none. */
  readonly legacyAlgorithms?: readonly ('diffie-hellman-group1-sha1' | 'diffie-hellman-group14-sha1' | 'diffie-hellman-group-exchange-sha1' | 'ssh-rsa' | 'ssh-dss' | 'aes128-cbc' | 'aes192-cbc' | 'aes256-cbc' | '3des-cbc' | 'hmac-sha1' | 'hmac-sha1-96' | 'hmac-md5' | IResolvable)[];
  /** An SSH host to connect through. Default: connect directly. */
  readonly jump?: JumpOptions;
  /** How long to wait for the device. Default: see each field. */
  readonly timeouts?: TimeoutsOptions;
}

export interface JumpOptions {
  /** Host name or address. */
  readonly host: string;
  /** SSH port. Default: 22. */
  readonly port?: number;
  /** Name of a set of credentials in the provider. Default: "default". */
  readonly credentials?: string;
  /** Fingerprint that the host key must have. Default: the key in knownHosts. */
  readonly hostKey?: string;
  /** Weak SSH algorithms to offer, for old firmware. Default: none. */
  readonly legacyAlgorithms?: readonly ('diffie-hellman-group1-sha1' | 'diffie-hellman-group14-sha1' | 'diffie-hellman-group-exchange-sha1' | 'ssh-rsa' | 'ssh-dss' | 'aes128-cbc' | 'aes192-cbc' | 'aes256-cbc' | '3des-cbc' | 'hmac-sha1' | 'hmac-sha1-96' | 'hmac-md5' | IResolvable)[];
}

export interface TimeoutsOptions {
  /** To connect and log in. Default: 20. */
  readonly connectSeconds?: number;
  /** For one command to answer. Default: 120. */
  readonly commandSeconds?: number;
  /** For a stop, start or resize to take effect. Default: 600. */
  readonly changeSeconds?: number;
  /** For a flash, an update or a restart of the machine. Default: 3600. */
  readonly restartSeconds?: number;
  /** For another apply to finish with the machine. Default: 600. */
  readonly leaseSeconds?: number;
}

export interface GuestOptions {
  /** How to reach the operating system. */
  readonly ssh: ConnectionOptions;
  /** The normal boot list in NVRAM. Default: left as it is. */
  readonly bootOrder?: readonly string[];
  /** The service boot list in NVRAM. Default: left as it is. */
  readonly serviceBootOrder?: readonly string[];
  /** Addresses for the "network" entry of both lists. Default: found by broadcast. */
  readonly networkBoot?: NetworkBootOptions;
  /** Threads a processor; 1 turns SMT off. Lasts until the guest reboots. Default: left as it is. */
  readonly smt?: number;
  /** Freezes in an hour after which a PCI adapter is taken offline. Lasts until the guest reboots. Default: left as it is. */
  readonly eehMaxFreezes?: number;
  /** Memory loaning under Active Memory Sharing. Lasts until the guest reboots. Default: left as it is. */
  readonly cmm?: CmmOptions;
  /** Kernel settings by name. Lasts until the guest reboots. Default: left as it is. */
  readonly sysctl?: Readonly<Record<string, string>>;
  /** RTAS system parameters, which firmware keeps. Default: left as it is. */
  readonly systemParameters?: SystemParametersOptions;
  /** NVRAM variables by name, which firmware keeps. Default: left as they are. */
  readonly nvram?: Readonly<Record<string, string>>;
  /** What cannot be set but must hold; drift checks it. Default: nothing. */
  readonly expect?: ExpectOptions;
}

export interface NetworkBootOptions {
  /** Boot server. */
  readonly server: string;
  /** Address of the partition while it boots. */
  readonly client: string;
  /** Gateway. Default: none. */
  readonly gateway?: string;
}

export interface CmmOptions {
  /** Stop loaning and take back every loaned page. Default: left as it is. */
  readonly disable?: boolean | IResolvable;
  /** Time between checks of how much the hypervisor wants. Default: left as it is. */
  readonly delaySeconds?: number;
  /** Time without loaning after memory is removed. Default: left as it is. */
  readonly hotplugDelaySeconds?: number;
  /** Memory that is never loaned. Default: left as it is. */
  readonly minMemMb?: number;
  /** Memory taken back each time the guest runs out. Default: left as it is. */
  readonly oomKb?: number;
  /** Log each loan to the kernel log. Default: left as it is. */
  readonly debug?: boolean | IResolvable;
}

export interface SystemParametersOptions {
  /** Restart the partition after it crashes. Default: left as it is. */
  readonly partitionAutoRestart?: boolean | IResolvable;
  /** Power the machine on when power returns. Default: left as it is. */
  readonly platformAutoPowerRestart?: boolean | IResolvable;
  /** The service processor watches for the operating system's heartbeat. Default: left as it is. */
  readonly surveillance?: boolean | IResolvable;
  /** Longest time between heartbeats. Default: left as it is. */
  readonly surveillanceIntervalMinutes?: number;
  /** Time after boot before surveillance begins. Default: left as it is. */
  readonly surveillanceDelayMinutes?: number;
  /** Power the machine on by Wake on LAN, or when its modem rings. Default: left as it is. */
  readonly remotePowerOn?: boolean | IResolvable;
  /** Rings that power the machine on. Default: left as it is. */
  readonly ringsBeforePowerOn?: number;
  /** When firmware tests processors: 0 never, 1 staggered, 2 at once, 3 periodically. Default: left as it is. */
  readonly processorDiagnosticsRunMode?: number;
}

export interface ExpectOptions {
  /** A crash kernel is loaded. Default: not checked. */
  readonly kdumpLoaded?: boolean | IResolvable;
  /** Firmware will take a dump after a crash. Default: not checked. */
  readonly fadumpRegistered?: boolean | IResolvable;
  /** PCI error recovery is on. Default: not checked. */
  readonly eehEnabled?: boolean | IResolvable;
  /** There is persistent memory, and none reports a fault. Default: not checked. */
  readonly persistentMemoryHealthy?: boolean | IResolvable;
  /** Most platform dumps that may be waiting; 0 for none. Default: not checked. */
  readonly maxWaitingDumps?: number;
  /** Most NUMA nodes that the partition may span. Default: not checked. */
  readonly maxNumaNodes?: number;
  /** The energy mode as inspect names it, in any letter case. Default: not checked. */
  readonly energyMode?: string;
  /** The kernel's lockdown mode. Default: not checked. */
  readonly lockdown?: 'none' | 'integrity' | 'confidentiality' | IResolvable;
  /** The partition has a platform key store. Default: not checked. */
  readonly keyStore?: boolean | IResolvable;
  /** The key store can wrap keys. Default: not checked. */
  readonly keyWrapping?: boolean | IResolvable;
}

export interface ProviderOptions {
  /** File of known host keys. Default: ~/.ssh/knownHosts. */
  readonly knownHosts?: string;
  /** Credentials by name; a connection that names none uses "default". Default: none. */
  readonly credentials?: Readonly<Record<string, CredentialsOptions>>;
  /** Blades of one chassis that may be in an outage at once. Default: 1. */
  readonly maxUnavailable?: number;
  /** File that gets a JSON line for each changing command. Default: none. */
  readonly auditLog?: string;
}

export interface CredentialsOptions {
  /** User name. */
  readonly user: string;
  /** Password, also used for keyboard-interactive login. Default: none. */
  readonly password?: string;
  /** Environment variable that holds the password. Default: none. */
  readonly passwordEnv?: string;
  /** Text of a private key. Default: none. */
  readonly privateKey?: string;
  /** File that holds a private key. Default: none. */
  readonly privateKeyFile?: string;
  /** Passphrase of the private key. Default: none. */
  readonly passphrase?: string;
  /** Environment variable that holds the passphrase. Default: none. */
  readonly passphraseEnv?: string;
  /** Use the keys of the SSH agent at SSH_AUTH_SOCK. Default: false. */
  readonly agent?: boolean | IResolvable;
}

export interface SystemOptions {
  /** A name for messages. Default: the host. */
  readonly name?: string;
  /** How to reach the Integrated Virtualization Manager. Default: no partitions are managed. */
  readonly ivm?: ConnectionOptions;
  /** The blade, as its management module sees it. Default: not managed. */
  readonly blade?: BladeOptions;
  /** The one operating system of a blade with no VIOS. Default: none. */
  readonly guest?: GuestOptions;
  /** Hazards that a plan may have, each alone or as HAZARD:NAME, and replaced:NAME for an object that was replaced on purpose. Default: none. */
  readonly allow?: readonly string[];
  /** System firmware. Default: left as it is. */
  readonly firmware?: FirmwareOptions;
  /** The Virtual I/O Server itself. Default: left as it is. */
  readonly vios?: ViosOptions;
  /** The Active Memory Sharing pool. Default: not managed. */
  readonly memoryPool?: MemoryPoolOptions;
  /** The virtual media library. Default: not managed. */
  readonly mediaLibrary?: MediaLibraryOptions;
  /** Storage pools by name. Default: none. */
  readonly storagePools?: Readonly<Record<string, StoragePoolOptions>>;
  /** Bridges, by a name of your choice. Default: none. */
  readonly seaBridges?: Readonly<Record<string, SeaBridgeOptions>>;
  /** Partitions by name. Default: none. */
  readonly partitions?: Readonly<Record<string, PartitionOptions>>;
  /** Virtual disks by name. Default: none. */
  readonly virtualDisks?: Readonly<Record<string, VirtualDiskOptions>>;
}

export interface BladeOptions {
  /** How to reach the management module. */
  readonly amm: ConnectionOptions;
  /** Bay; the lowest one of a wide blade. */
  readonly bay: number;
  /** Power state. Default: left as it is. */
  readonly power?: 'running' | 'stopped' | IResolvable;
  /** Boot order. Default: left as it is. */
  readonly bootOrder?: readonly ('network' | 'optical' | 'disk0' | 'disk1' | 'disk2' | 'disk3' | IResolvable)[];
  /** Name shown by the management module. Default: left as it is. */
  readonly name?: string;
  /** Light the identify lamp. Default: left as it is. */
  readonly identify?: boolean | IResolvable;
  /** Enable Serial over LAN for this blade. Default: true if its chassis enables it, except in HCL; else left as it is. */
  readonly serialOverLan?: boolean | IResolvable;
}

export interface FirmwareOptions {
  /** Level, in any of its spellings, such as MB240_470_014 or 01EA350_074_038. */
  readonly level: string;
  /** The image on the device; with localImage, where to put it. Default: none, so nothing can be flashed. */
  readonly image?: string;
  /** A local file to upload as the image. Default: the image is on the device. */
  readonly localImage?: string;
  /** Checksum that the image must have. Default: not checked. */
  readonly sha256?: string;
  /** Copy the level to the permanent side, which cannot be undone. Default: false. */
  readonly commit?: boolean | IResolvable;
}

export interface ViosOptions {
  /** Level, such as 2.2.6.65. Default: left as it is. */
  readonly level?: string;
  /** Folder on the VIOS that holds the update. Default: none. */
  readonly image?: string;
  /** Memory, a multiple of the region size. Default: left as it is. */
  readonly memoryMb?: number;
  /** Least memory. Default: 256, and lowered when memoryMb needs it. */
  readonly minMemoryMb?: number;
  /** Most memory. Default: twice memoryMb, and raised when memoryMb needs it. */
  readonly maxMemoryMb?: number;
  /** Share of the processor pool, in steps of 0.01. Default: 0.1 for each virtual processor. */
  readonly processingUnits?: number;
  /** Least processing units. Default: 0.1, and lowered when needed. */
  readonly minProcessingUnits?: number;
  /** Most processing units. Default: one a processor, and raised when needed. */
  readonly maxProcessingUnits?: number;
  /** Virtual processors. Default: the fewest that hold processingUnits. */
  readonly virtualProcessors?: number;
  /** Fewest virtual processors. Default: 1, and lowered when needed. */
  readonly minVirtualProcessors?: number;
  /** Most virtual processors. Default: virtualProcessors, and raised when needed. */
  readonly maxVirtualProcessors?: number;
  /** Never use more than processingUnits. Default: false. */
  readonly capped?: boolean | IResolvable;
  /** Share of spare processor time when not capped. Default: 128. */
  readonly weight?: number;
  /** Whole processors, instead of shared ones. Default: shared processors. */
  readonly dedicatedProcessors?: number;
  /** Fewest dedicated processors. Default: 1, and lowered when needed. */
  readonly minDedicatedProcessors?: number;
  /** Most dedicated processors. Default: dedicatedProcessors, and raised when needed. */
  readonly maxDedicatedProcessors?: number;
}

export interface MemoryPoolOptions {
  /** Memory in the pool, a multiple of the region size. */
  readonly sizeMb: number;
  /** Most memory. Default: sizeMb, and raised when needed. */
  readonly maxSizeMb?: number;
  /** Storage pool from which IVM makes paging devices. */
  readonly pagingPool: string;
}

export interface MediaLibraryOptions {
  /** Storage pool that holds it. */
  readonly pool: string;
  /** Size, rounded up to the allocation unit. */
  readonly sizeGb: number;
  /** Read-only images by name. Default: none. */
  readonly images?: Readonly<Record<string, ImageOptions>>;
}

export interface ImageOptions {
  /** ISO file on the VIOS to copy. Default: localFile, or the image must exist. */
  readonly file?: string;
  /** ISO file here to upload, instead of file. Default: none. */
  readonly localFile?: string;
  /** Checksum that the file must have. Default: an upload is only compared with its original. */
  readonly sha256?: string;
  /** What happens to its data once it is no longer declared. Default: retain. */
  readonly onRemove?: 'retain' | 'delete' | IResolvable;
}

export interface StoragePoolOptions {
  /** Its physical volumes. Pooling one erases it; one that leaves has its volumes moved to the others. */
  readonly physicalVolumes: readonly string[];
  /** For rootvg: keep the VIOS on two disks, and boot from either. Default: left as it is. */
  readonly mirrored?: boolean | IResolvable;
}

export interface SeaBridgeOptions {
  /** VLAN whose frames leave untagged. */
  readonly vlan: number;
  /** Physical adapter. Required unless linkAggregation is given. */
  readonly adapter?: string;
  /** Several physical adapters as one link. Default: the single adapter. */
  readonly linkAggregation?: LinkAggregationOptions;
  /** All VLANs whose frames leave tagged. Default: none, and left as they are. */
  readonly taggedVlans?: readonly number[];
  /** By adapter, the Host Ethernet Adapter port that it is, to be made promiscuous before it is bridged. Default: none. */
  readonly hostEthernetPorts?: Readonly<Record<string, HostEthernetPortOptions>>;
}

export interface LinkAggregationOptions {
  /** Active adapters. */
  readonly adapters: readonly string[];
  /** How frames are spread. Default: standard. */
  readonly mode?: 'standard' | '8023ad' | 'round_robin' | IResolvable;
  /** Adapter used when the others fail. Default: none. */
  readonly backupAdapter?: string;
}

export interface HostEthernetPortOptions {
  /** Its adapterId. */
  readonly adapterId: string;
  /** Its portGroup. */
  readonly portGroup: number;
  /** Its phys_port_id. */
  readonly port: number;
}

export interface PartitionOptions {
  /** Memory, a multiple of the region size. */
  readonly memoryMb: number;
  /** Least memory. Default: 256, and lowered when memoryMb needs it. */
  readonly minMemoryMb?: number;
  /** Most memory. Default: twice memoryMb, and raised when memoryMb needs it. */
  readonly maxMemoryMb?: number;
  /** Share of the processor pool, in steps of 0.01. Default: 0.1 for each virtual processor. */
  readonly processingUnits?: number;
  /** Least processing units. Default: 0.1, and lowered when needed. */
  readonly minProcessingUnits?: number;
  /** Most processing units. Default: one a processor, and raised when needed. */
  readonly maxProcessingUnits?: number;
  /** Virtual processors. Default: the fewest that hold processingUnits. */
  readonly virtualProcessors?: number;
  /** Fewest virtual processors. Default: 1, and lowered when needed. */
  readonly minVirtualProcessors?: number;
  /** Most virtual processors. Default: virtualProcessors, and raised when needed. */
  readonly maxVirtualProcessors?: number;
  /** Never use more than processingUnits. Default: false. */
  readonly capped?: boolean | IResolvable;
  /** Share of spare processor time when not capped. Default: 128. */
  readonly weight?: number;
  /** Whole processors, instead of shared ones. Default: shared processors. */
  readonly dedicatedProcessors?: number;
  /** Fewest dedicated processors. Default: 1, and lowered when needed. */
  readonly minDedicatedProcessors?: number;
  /** Most dedicated processors. Default: dedicatedProcessors, and raised when needed. */
  readonly maxDedicatedProcessors?: number;
  /** Take memory from the machine or from its shared pool. Default: dedicated. */
  readonly memoryMode?: 'dedicated' | 'shared' | IResolvable;
  /** Share of the memory pool under pressure. Default: 128. */
  readonly memoryWeight?: number;
  /** All of its Ethernet adapters. Default: none, and left as they are. */
  readonly networks?: readonly NetworkOptions[];
  /** All of its Fibre Channel adapters, by a name of your choice. Default: none, and any that were never declared stay. */
  readonly fibreChannel?: Readonly<Record<string, FibreChannelOptions>>;
  /** Start when the machine starts. Default: false. */
  readonly autoStart?: boolean | IResolvable;
  /** Where firmware goes at the next start. Default: normal. */
  readonly bootMode?: 'normal' | 'sms' | 'open_firmware' | IResolvable;
  /** Power state. Default: created stopped, and left as it is. */
  readonly power?: 'running' | 'stopped' | IResolvable;
  /** Partitions that start before this one and stop after it. Default: none. */
  readonly startAfter?: readonly string[];
  /** An earlier name: that partition is renamed in place. Default: none. */
  readonly renamedFrom?: string;
  /** A virtual optical drive. Default: none is made, and any drive is left as it is. */
  readonly optical?: OpticalOptions;
  /** A disc for cloud-init, with the partition's name and these files, in a drive of its own. It is made once. Default: none. */
  readonly firstBoot?: FirstBootOptions;
  /** Boot it from an install server, once, when it is made. That starts it. Default: no install. */
  readonly networkInstall?: NetworkInstallOptions;
  /** The operating system, reached over SSH as root or with sudo -n. Default: not managed. */
  readonly guest?: GuestOptions;
}

export interface NetworkOptions {
  /** VLAN of untagged frames. */
  readonly vlan: number;
  /** Tagged VLANs. Default: none. */
  readonly taggedVlans?: readonly number[];
  /** Virtual slot, which sets the last byte of the MAC address. Default: a free one. */
  readonly slot?: number;
}

export interface FibreChannelOptions {
  /** The physical port of the VIOS that it goes through. */
  readonly port: string;
  /** Its pair of WWPNs, which is exported too. Default: a new pair, which it then keeps. */
  readonly wwpns?: readonly string[];
}

export interface OpticalOptions {
  /** The image in the drive, from the media library. Default: empty. */
  readonly media?: string;
}

export interface FirstBootOptions {
  /** A local file of user data, read only when the disc is made. Default: none. */
  readonly userDataFile?: string;
  /** A local file of network settings, likewise. Default: none. */
  readonly networkConfigFile?: string;
  /** Layout of the disc; AIX needs config_drive. Default: nocloud. */
  readonly format?: 'nocloud' | 'config_drive' | IResolvable;
}

export interface NetworkInstallOptions {
  /** The NIM master or boot server. */
  readonly server: string;
  /** The partition's own address. */
  readonly client: string;
  /** Router on the way to the server. Default: none is needed. */
  readonly gateway?: string;
  /** The partition's netmask. Default: its firmware chooses. */
  readonly netmask?: string;
  /** The file to boot, for "inspect --format dhcp". Default: the server chooses. */
  readonly bootFile?: string;
}

export interface VirtualDiskOptions {
  /** Pool of the logical volume. Required with sizeGb. */
  readonly pool?: string;
  /** Size, rounded up to the allocation unit. It can only grow. Required with pool. */
  readonly sizeGb?: number;
  /** A whole disk, instead of pool and sizeGb. Default: a logical volume. */
  readonly physicalVolume?: string;
  /** A whole disk by its uniqueId, instead of physicalVolume. Default: not by id. */
  readonly uniqueId?: string;
  /** The partition that it is mapped to. Default: its mapping is kept. */
  readonly partition?: string;
  /** Of the disks that one apply gives a partition, lower ones get lower LUNs. Default: after those, by name. */
  readonly order?: number;
  /** What the volume is filled from, only when it is made. Default: it is blank. */
  readonly image?: VirtualDiskImageOptions;
  /** What happens to its data once it is no longer declared. Default: retain. */
  readonly onRemove?: 'retain' | 'delete' | IResolvable;
}

export interface VirtualDiskImageOptions {
  /** A logical volume that no running partition has. Default: one of the files. */
  readonly volume?: string;
  /** A raw disk image on the VIOS. Default: volume or localFile. */
  readonly file?: string;
  /** A raw disk image here, to upload. Default: volume or file. */
  readonly localFile?: string;
  /** Checksum that the file must have. Default: an upload is only compared with its original. */
  readonly sha256?: string;
}

export interface ChassisOptions {
  /** A name for messages. Default: the host. */
  readonly name?: string;
  /** How to reach the management module. */
  readonly amm: ConnectionOptions;
  /** Hazards that a plan may have, each alone or as HAZARD:NAME, and replaced:NAME for an object that was replaced on purpose. Default: none. */
  readonly allow?: readonly string[];
  /** Firmware of the management modules. Default: left as it is. */
  readonly firmware?: ChassisFirmwareOptions;
  /** Enable Serial over LAN on the management module. Default: left as it is. */
  readonly serialOverLan?: boolean | IResolvable;
  /** Bay that owns the media tray, or 0 for none. Default: left as it is. */
  readonly mediaTray?: number;
  /** I/O modules by bay. Default: none. */
  readonly ioModules?: Readonly<Record<string, IoModuleOptions>>;
}

export interface ChassisFirmwareOptions {
  /** Build ID, such as BPET68N. */
  readonly level: string;
  /** Where the module fetches the packet. Default: none, so nothing can be flashed. */
  readonly image?: string;
}

export interface IoModuleOptions {
  /** Management address. Default: left as it is. */
  readonly address?: string;
  /** Network mask. Default: left as it is. */
  readonly netmask?: string;
  /** Gateway. Default: left as it is. */
  readonly gateway?: string;
  /** Enable its external ports. Default: left as it is. */
  readonly externalPorts?: boolean | IResolvable;
  /** Allow management over its external ports. Default: left as it is. */
  readonly externalManagement?: boolean | IResolvable;
}
