import { AIX_OUTPUT, manual, PAXES, type Row, SCRIPTS, VIOS_OUTPUT } from './sources';

/** Mirrors, moves and the SAN. */
export const REDUNDANT_STORAGE: readonly Row[] = [
  ['ioscli lsvg -pv POOL', "The room on each of a pool's disks", 'client', SCRIPTS, AIX_OUTPUT],
  ['ioscli lspv -lv DISK', 'The volumes on a disk', 'manual', manual('lspv'), AIX_OUTPUT],
  ['ioscli migratepv -lv VOLUME DISKS', 'Move a volume off a disk', 'manual', manual('migratepv')],
  [
    'ioscli mirrorios -defer DISK',
    'Mirror rootvg, with no restart',
    'manual',
    `${manual('mirrorios')}, of POWER6; later pages lack -defer, and public upgrade notes still send it`,
  ],
  ['ioscli unmirrorios DISK', "Drop one disk's copy of rootvg", 'manual', manual('unmirrorios')],
  ['ioscli mklvcopy VOLUME', 'Give a volume of a mirrored rootvg its second copy', 'manual', manual('mklvcopy')],
  ['ioscli rmlvcopy VOLUME DISK', 'Finish a move that was cut short', 'manual', manual('rmlvcopy')],
  [
    'ioscli syncvg -vg POOL',
    'Bring stale copies up to date',
    'inferred',
    "AIX's command of that name; the flag is recalled",
  ],
  ['ioscli bootlist -mode normal -ls', "The VIOS's boot list", 'manual', manual('bootlist')],
  ['ioscli bootlist -mode normal DEVICES', 'Set it', 'manual', manual('bootlist')],
  ['ioscli cfgdev [-dev PORT]', 'Look for new SAN disks', 'client', `${SCRIPTS}; ${PAXES}, which names a device`],
  [
    'ioscli lsdev -dev PORT -vpd',
    "A Fibre Channel port's WWPN",
    'inferred',
    "Administrators' public notes; the output is taken to be that of AIX's lscfg, as Ansible's fc_wwn facts read it",
  ],
  ['ioscli lsnports', 'The ports that can do NPIV', 'captured', `${SCRIPTS}; ${manual('lsnports')}`, VIOS_OUTPUT],
  ['ioscli lsmap -all -npiv -fmt :', 'The port of each virtual Fibre Channel adapter', 'client', SCRIPTS],
  ['chhwres -r virtualio --rsubtype fc -o a --id ID -s SLOT', 'Add one, with a new pair of WWPNs', 'client', SCRIPTS],
  [
    'chhwres -r virtualio --rsubtype fc -o a --id ID -s SLOT -a RECORD',
    'Add one with declared WWPNs',
    'inferred',
    "The HMC's command of that name",
  ],
  ['chhwres -r virtualio --rsubtype fc -o r --id ID -s SLOT', 'Remove one', 'client', SCRIPTS],
  [
    'ioscli vfcmap -vadapter VFCHOST -fcp [PORT]',
    'Give it a port, or none',
    'client',
    `${SCRIPTS}; ${manual('vfcmap')}`,
  ],
];
