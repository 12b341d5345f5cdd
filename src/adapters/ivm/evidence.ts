import type { Evidence } from '../../model/devices';

const NOVA = "OpenStack Nova's PowerVM driver (nova/virt/powervm, before commit 0518b205d4)";
const PAXES = 'The IVM driver in github.com/windskyer/k_nova';
const SCRIPTS = 'The IVM scripts in github.com/windskyer/pdtest';
const XCAT = 'github.com/xcat2/xcat-core';
const XCAT_GUIDE = 'The VIOS guide in github.com/junxiawang/xcat-doc';
const RHCOS_GUIDE = 'A public guide to installing RHCOS 4.3 on PowerVM (April 2020)';
const POWERCAMPUS = 'powercampus.de/en/tag/shared-ethernet-adapter';
const HEA_ARTICLE = 'A public article, "SEA for IBM Bladecenter", from a POWER7 blade';
const manual = (page: string): string => `IBM's VIOS and IVM command reference, page "${page} command"`;

const IVM_OUTPUT = 'Output of a real IVM';
const VIOS_OUTPUT = 'Output of a real VIOS';
const HMC_OUTPUT = 'Output of a real HMC, which shares the grammar';
const RECORD = "A real restricted ksh behind OpenSSH's sshd";
const RKSH = 'Quoting, through a real restricted ksh';

type Row = readonly [command: string, purpose: string, grade: Evidence['grade'], source: string, witness?: string];

const READS: readonly Row[] = [
  [
    'export LC_ALL=en_US LANG=en_US',
    'English answers; it goes before every command',
    'client',
    'LPAR2RRD, which sets them for one command at a time',
  ],
  ['lssyscfg -r sys', 'Model, serial number and capabilities', 'client', `${SCRIPTS}; ${PAXES}`],
  [
    'lssyscfg -r lpar -F FIELDS',
    'Partitions, their states and RMC',
    'client',
    `${NOVA}; ${PAXES}`,
    `${IVM_OUTPUT}, for some of the fields`,
  ],
  ['lssyscfg -r lpar', 'Partitions, on a level that refuses one of those fields', 'client', NOVA, HMC_OUTPUT],
  [
    'lsrefcode -r lpar --filter FILTER -F FIELDS',
    'Whether a partition has booted, and why not',
    'captured',
    `${PAXES}; what most codes mean is from manuals or inferred`,
    IVM_OUTPUT,
  ],
  ['cat FILE', 'Read the record of the lease and debts', 'client', SCRIPTS, RECORD],
  [
    'tee -a FILE',
    'Append to the record',
    'manual',
    "IBM's VIOS and IVM command reference, on the restricted shell",
    RECORD,
  ],
  ['rm -f FILE', 'Remove the record', 'client', SCRIPTS, RECORD],
  [
    'date -u FORMAT',
    "The record's times; it is kept without them too",
    'inferred',
    "AIX's date; that padmin may run it is recalled",
    RECORD,
  ],
  [
    'lslparutil -r lpar -n 2 --filter lpar_ids=ID -F FIELDS',
    'Processor use',
    'client',
    `${PAXES}; ${manual('lslparutil')}`,
  ],
  ['lssyscfg -r prof', 'Profiles', 'captured', `The manual page of lsvm in ${XCAT}`, IVM_OUTPUT],
  ['lshwres -r mem --level sys -F FIELDS', 'Total and free memory', 'captured', PAXES, IVM_OUTPUT],
  ['lshwres -r proc --level sys', 'Total and free processing units', 'client', SCRIPTS, HMC_OUTPUT],
  ['lshwres -r mem --level lpar', 'Memory in effect', 'captured', PAXES, IVM_OUTPUT],
  ['lshwres -r proc --level lpar', 'Processors in effect', 'client', PAXES, HMC_OUTPUT],
  ['lshwres -r virtualio --rsubtype eth --level lpar', 'VLANs and MAC addresses', 'client', PAXES, HMC_OUTPUT],
  [
    'lshwres -r virtualio --rsubtype slot --level slot --filter FILTER -F FIELDS',
    "The VIOS's slots",
    'captured',
    PAXES,
    IVM_OUTPUT,
  ],
  [
    'lshwres -r mempool',
    'The shared memory pool',
    'inferred',
    'LPAR2RRD sends the command; the attribute names are inferred',
  ],
  [
    'lshwres -r hea --rsubtype phys --level port',
    'Host Ethernet Adapter ports, before one is bridged',
    'inferred',
    `${XCAT} sends it to an HMC; that it shows promisc_lpar_id is inferred`,
  ],
  [
    'ioscli lsmap -all -field FIELDS -fmt :',
    'Disk and optical mappings',
    'captured',
    `${PAXES}; that the status of a Defined one reads so is inferred`,
    IVM_OUTPUT,
  ],
  [
    'ioscli lsdev -virtual',
    'Their states, on a level whose lsmap has none',
    'captured',
    'github.com/pedz/Snapper',
    VIOS_OUTPUT,
  ],
  [
    'ioscli lsdev -type disk',
    'Disks that are Defined, before one is taken',
    'client',
    SCRIPTS,
    `${VIOS_OUTPUT}, for lsdev -virtual`,
  ],
  ['ioscli lsmap -all -net', 'Virtual adapters and their bridges', 'captured', 'github.com/pedz/Snapper', VIOS_OUTPUT],
  [
    'ioscli lsmap -ams -all -fmt :',
    'Paging devices, where a partition shares memory or a disk is to be taken',
    'client',
    'mapping_facts.py in github.com/IBM/ansible-power-vios',
  ],
  ['ioscli lspv', 'Physical volumes', 'captured', XCAT_GUIDE, VIOS_OUTPUT],
  [
    'ioscli lspv -size',
    'Their sizes',
    'client',
    `${SCRIPTS}, which read the third column; the heading is that of lspv -free, as IBM's Ansible modules for AIX quote it`,
  ],
  ['ioscli lssp', 'Storage pools', 'captured', 'pastebin.com/GZAqUuVT', VIOS_OUTPUT],
  ['ioscli lsvg -lv POOL', "A pool's volumes", 'captured', XCAT_GUIDE, VIOS_OUTPUT],
  ['ioscli lslv VOLUME -field maxlps -fmt :', 'How far a volume may grow', 'client', SCRIPTS],
  ['ioscli lslv VOLUME -field lvid -fmt :', "A volume's identity", 'client', SCRIPTS],
  ['ioscli lsdev -dev DISK -attr unique_id', "A disk's identity, where its attributes have one", 'client', SCRIPTS],
  [
    'ioscli lsdev -type adapter',
    'Ethernet devices',
    'client',
    `${SCRIPTS}; ${XCAT_GUIDE}`,
    `${VIOS_OUTPUT}, for lsdev -virtual`,
  ],
  ['ioscli lsdev -dev ADAPTER -attr', 'A bridge, an aggregation or a VLAN device', 'client', SCRIPTS, VIOS_OUTPUT],
  ['ioscli lstcpip', 'Adapters that have an address', 'captured', 'IBM Redbook SG24-7273, chapter 7', IVM_OUTPUT],
  [
    'ioscli mkvdev -h',
    'Whether a new bridge can take over an address',
    'inferred',
    'The POWER8 syntax of mkvdev has -migrate and the POWER6 one has not; the usage text is inferred from them',
  ],
  ['ioscli lsrep', 'The media library', 'captured', RHCOS_GUIDE, VIOS_OUTPUT],
  ['ioscli ioslevel', 'The VIOS level', 'captured', 'pastebin.com/GZAqUuVT', VIOS_OUTPUT],
  [
    'ioscli lsfware',
    'Firmware levels',
    'inferred',
    `${manual('lsfware')} shows one level and ${XCAT} reads three; which is which is inferred`,
  ],
  [
    'ls -lL FILE',
    'Presence and size of a firmware image',
    'inferred',
    'POSIX; that the restricted shell offers it is inferred',
  ],
  ['ls FOLDER', 'Presence of a VIOS update', 'inferred', 'POSIX; that the restricted shell offers it is inferred'],
  [
    'openssl dgst -sha256 FILE',
    'Checksum of a firmware image',
    'inferred',
    "OpenSSL's manual; skipped, and said so, where the VIOS lacks it",
  ],
];

const PARTITIONS: readonly Row[] = [
  ['mksyscfg -r lpar -i RECORD', 'Create a partition', 'client', `${NOVA}; ${SCRIPTS}; ${XCAT}`, RKSH],
  [
    'chsyscfg -r lpar -i RECORD',
    'Rename a partition',
    'client',
    `${NOVA}, which gives the old name where lparform gives the id`,
    RKSH,
  ],
  ['chsyscfg -r prof -i RECORD', 'Change a profile, or resize a running partition', 'client', `${NOVA}; ${SCRIPTS}`],
  [
    'chsyscfg -r prof -i mem_mode=MODE,mem_weight=WEIGHT',
    'Shared memory, also in mksyscfg',
    'inferred',
    "An HMC's profiles",
  ],
  [
    'chsyscfg -r prof -i proc_mode=MODE,sharing_mode=MODE,max_virtual_slots=COUNT,boot_mode=MODE',
    'Change any of these in a profile',
    'inferred',
    'IVM clients give them only to mksyscfg',
  ],
  [
    'chsyscfg -r prof -i sharing_mode=share_idle_procs,virtual_eth_adapters=LIST',
    'Dedicated processors, an empty list of adapters, or several tagged VLANs on one adapter; also in mksyscfg',
    'inferred',
    "An HMC's profiles",
  ],
  ['chhwres -r proc -o s --id ID -a uncap_weight=WEIGHT', 'Weight of a running partition', 'client', SCRIPTS],
  [
    'chhwres -r proc -o s --id ID -a sharing_mode=MODE',
    'Capping of a running partition',
    'inferred',
    `${SCRIPTS} send it only with the modes of dedicated processors`,
  ],
  [
    'chhwres -r virtualio --rsubtype eth -o a --id ID -s SLOT -a RECORD',
    'Add an adapter or a trunk',
    'client',
    `${SCRIPTS}; ${PAXES}`,
  ],
  ['chhwres -r virtualio --rsubtype eth -o r --id ID -s SLOT', 'Remove a trunk', 'client', SCRIPTS],
  ['chhwres -r mempool -o a -a RECORD', 'Create the shared memory pool', 'inferred', "The HMC's command of that name"],
  ['chhwres -r mempool -o s -a RECORD', 'Resize it', 'inferred', "The HMC's command of that name"],
  ['chhwres -r mempool -o r', 'Remove it', 'inferred', "The HMC's command of that name"],
  ['chsysstate -r lpar -o on --id ID [-b MODE]', 'Start a partition', 'client', `${SCRIPTS}; ${manual('chsysstate')}`],
  ['chsysstate -r lpar -o osshutdown --id ID', 'Ask its operating system to stop', 'client', PAXES],
  [
    'chsysstate -r lpar -o shutdown --id ID',
    'Press its power button',
    'manual',
    `${manual('chsysstate')}; that Linux then shuts down in order is inferred`,
  ],
  ['chsysstate -r lpar -o shutdown --immed --id ID', 'Cut its power', 'client', NOVA],
  ['rmsyscfg -r lpar --id ID', 'Remove a partition', 'client', `${NOVA}; ${SCRIPTS}`],
  ['mkvt -id ID', 'Open a console', 'client', XCAT],
  ['rmvt -id ID', "Close another user's console", 'client', XCAT],
];

const STORAGE: readonly Row[] = [
  ['ioscli mksp [-f] POOL DISKS', 'Create a pool', 'client', "libvirt's phyp driver"],
  ['ioscli chsp -add [-f] -sp POOL DISKS', 'Add disks to a pool', 'manual', manual('chsp')],
  ['ioscli chsp -rm -sp POOL DISKS', 'Take disks out of an empty pool', 'manual', manual('chsp')],
  [
    'ioscli mkbdsp -sp POOL SIZE -bd VOLUME [-vadapter VHOST]',
    'Create a volume and map it',
    'manual',
    manual('mkbdsp'),
  ],
  ['ioscli extendlv VOLUME UNITS', 'Grow a volume', 'captured', XCAT_GUIDE, VIOS_OUTPUT],
  ['ioscli mkvdev -vdev VOLUME -vadapter VHOST', 'Map a volume', 'client', `${NOVA}; ${manual('mkvdev')}`],
  ['ioscli rmvdev -vtd DEVICE', 'Unmap a volume', 'captured', PAXES, IVM_OUTPUT],
  ['ioscli rmlv -f VOLUME', 'Delete a volume', 'client', `${SCRIPTS}; ${manual('rmlv')}`],
  ['ioscli mkrep -sp POOL -size SIZE', 'Create the media library', 'captured', RHCOS_GUIDE, VIOS_OUTPUT],
  ['ioscli mkvopt -name IMAGE -file FILE -ro', 'Copy an image into it', 'manual', manual('mkvopt')],
  ['ioscli rmvopt -name IMAGE', 'Delete an image', 'client', SCRIPTS],
  ['ioscli mkvdev -fbo -vadapter VHOST', 'Create an optical drive', 'captured', RHCOS_GUIDE, VIOS_OUTPUT],
  [
    'ioscli mkvdev -fbo -vadapter VHOST -dev DEVICE',
    'Hold a LUN with an empty drive, or create a first-boot drive',
    'manual',
    manual('mkvdev'),
  ],
  ['ioscli loadopt -disk IMAGE -vtd DEVICE', 'Load an image', 'client', `${SCRIPTS}; ${manual('loadopt')}`],
  ['ioscli unloadopt -vtd DEVICE', 'Unload it', 'client', SCRIPTS],
  ['ioscli oem_setup_env', "Become root, for dd; the command goes to that shell's input", 'client', NOVA],
  ['dd if=FILE of=DEVICE bs=1024k', 'Fill a volume from a raw image', 'client', `${PAXES}; ${SCRIPTS}`],
  [
    'dd if=DEVICE of=DEVICE bs=1024k',
    'Fill a volume from another',
    'inferred',
    `${SCRIPTS} copy between a file and a raw volume, both ways`,
  ],
  [
    'cksum FILE',
    'Check an upload where OpenSSL has no SHA-256',
    'inferred',
    'POSIX; that padmin may run it is inferred',
  ],
  ['rm -f FILE', 'Delete an upload', 'client', SCRIPTS],
  [
    'lpar_netboot -t ent -D -m MAC -s auto -d auto -S SERVER -G GATEWAY -C CLIENT [-K MASK] NAME NAME SYSTEM',
    'Start a network install',
    'inferred',
    `The HMC's manual, and ${XCAT}. IVM lists the command; that it has this syntax and needs no terminal is inferred`,
  ],
];

const NETWORK: readonly Row[] = [
  [
    'chhwres -r hea -o s -l ADAPTER -g GROUP -a promisc_lpar_id=ID --physport PORT',
    'Let a Host Ethernet Adapter port carry a bridge',
    'client',
    HEA_ARTICLE,
  ],
  ['ioscli cfgdev -dev vio0', "Make a new trunk's device", 'client', PAXES],
  [
    'ioscli cfgdev -dev DEVICE',
    'Make a Defined bridge, mapping or drive available',
    'client',
    `${PAXES}, for vio0 only`,
  ],
  ['ioscli rmdev -dev ADAPTER -recursive', "Delete a trunk's device or an aggregation", 'client', SCRIPTS],
  ['ioscli mkvdev -lnagg ADAPTERS -attr SETTINGS', 'Aggregate links', 'client', SCRIPTS],
  [
    'ioscli mkvdev -sea ADAPTER -vadapter TRUNKS -default TRUNK -defaultid VLAN',
    'Create a bridge',
    'client',
    SCRIPTS,
    VIOS_OUTPUT,
  ],
  [
    'ioscli mkvdev -sea ADAPTER -vadapter TRUNKS -default TRUNK -defaultid VLAN -migrate -auto',
    'Create a bridge and move the address onto it',
    'manual',
    manual('mkvdev'),
  ],
  [
    'ioscli chdev -dev BRIDGE -attr virt_adapters=TRUNKS',
    "Set a bridge's trunks",
    'client',
    `${PAXES}; ${SCRIPTS}`,
    VIOS_OUTPUT,
  ],
  ['ioscli rmvdev -sea BRIDGE', 'Remove a bridge', 'captured', POWERCAMPUS, VIOS_OUTPUT],
];

const MAINTENANCE: readonly Row[] = [
  [
    'sftp put FILE',
    'Upload an image (without SFTP, by scp -t)',
    'inferred',
    'A transfer, not a shell command; that padmin may make one is inferred',
  ],
  [
    'ioscli viosbr -backup -file NAME',
    "Back up the VIOS's devices and mappings",
    'client',
    `viosbr.py in github.com/IBM/ansible-power-vios; ${manual('viosbr')}; that it came with VIOS 2.1.2 is recalled`,
  ],
  ['bkprofdata -o backup -f FILE', 'Back up the partition configuration', 'manual', manual('bkprofdata')],
  [
    'ioscli ldfware -file FILE',
    'Flash firmware and reboot',
    'inferred',
    `${manual('ldfware')}; its question and the answer are inferred`,
  ],
  ['ioscli ldfware -commit', 'Commit the temporary side', 'manual', manual('ldfware')],
  [
    'ioscli ldfware -reject',
    'Reject the temporary side',
    'inferred',
    `${manual('ldfware')}; the side it must run from is inferred`,
  ],
  [
    'ioscli updateios -commit',
    'Commit earlier VIOS updates',
    'captured',
    'github.com/IBM/ansible-power-vios/issues/10',
    VIOS_OUTPUT,
  ],
  [
    'ioscli updateios -dev FOLDER -install -accept',
    'Update the VIOS, or preview that by answering no',
    'client',
    'github.com/IBM/ansible-power-vios; its FAILURES heading is in ibm.com/support/pages/node/664437, and the rest of a preview is inferred',
    VIOS_OUTPUT,
  ],
  ['ioscli shutdown -force -restart', 'Restart the VIOS', 'manual', `${manual('shutdown')}, of a late level`],
];

export const IVM_EVIDENCE: readonly Evidence[] = [...READS, ...PARTITIONS, ...STORAGE, ...NETWORK, ...MAINTENANCE].map(
  ([command, purpose, grade, source, witness]) => ({ command, purpose, grade, source, ...(witness && { witness }) }),
);
