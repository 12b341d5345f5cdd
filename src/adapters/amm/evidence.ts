import type { Evidence } from '../../model/devices';

const XCAT = 'xCAT (xcat2/xcat-core, plugins/blade.pm)';
const RALPH = 'Ralph 2.3.1 (allegro/ralph, ssh_ibm_bladecenter.py)';
const POWERMAN = 'PowerMan (chaos/powerman, ibmbladecenter.dev)';
const ACIS = 'acislab/ibm_bladecenter';
const KUSU = "Platform Kusu's power plugin ibmbc.py, of 2006";
const FLASH_GUIDE = "xCAT's guide to a BladeCenter Linux cluster";
const JCS = "Juniper's manual for the JCS1200, whose management module has the same command line";
const FLAG_LAYOUT = 'Captured "-flag value" output of another command, from a Flex System module';

const row = (
  command: string,
  purpose: string,
  grade: Evidence['grade'],
  source: string,
  witness?: string,
): Evidence => ({
  command,
  purpose,
  grade,
  source,
  ...(witness && { witness }),
});

export const AMM_EVIDENCE: readonly Evidence[] = [
  row(
    'list -l 2 -T system',
    'Find blades, their names, I/O modules and the primary module',
    'client',
    `${XCAT}; fence_bladecenter; ${RALPH}; ${JCS}`,
  ),
  row(
    'info -T system',
    "Read the chassis's type and serial number",
    'client',
    RALPH,
    'Captured output of a Flex System module',
  ),
  row(
    'info -T system:blade[BAY]',
    "Read a blade's type and serial number, or find its bay empty",
    'client',
    `${RALPH}; ${ACIS}; seen only with x86 blades`,
  ),
  row(
    'info -T system:mm[BAY]',
    "Read a module's firmware level",
    'client',
    `${RALPH}; the pending level's heading is from IBM's mmblade.mib; Lenovo's Flex System manual allows the standby`,
  ),
  row(
    'update -a -T system:mm[BAY]',
    'Read the level of a module that refuses info',
    'client',
    `${XCAT}, which asks only the primary module`,
  ),
  row(
    'power -state -T system:blade[BAY]',
    "Read a blade's power",
    'client',
    POWERMAN,
    "The sample in Juniper's manual",
  ),
  row('power -on -T system:blade[BAY]', 'Power a blade on', 'client', `${POWERMAN}; fence_bladecenter`),
  row('power -off -T system:blade[BAY]', "Cut a blade's power", 'client', `${POWERMAN}; fence_bladecenter`),
  row(
    'power -softoff -T system:blade[BAY]',
    'Ask a blade to shut down',
    'client',
    'wpoely86/vsc-manage, managecommands.py',
  ),
  row(
    'bootseq -T system:blade[BAY]',
    "Read a blade's boot order",
    'inferred',
    'No client reads it, and no output was found',
  ),
  row(
    'bootseq nw|cd|hd0... -T system:blade[BAY]',
    "Set a blade's boot order",
    'client',
    `${ACIS}; sent only to x86 blades`,
  ),
  row(
    'bootseq hd1|hd2|hd3... -T system:blade[BAY]',
    'Boot from a later disk',
    'inferred',
    "IBM's mmblade.mib has these disks; their spelling follows hd0",
  ),
  row('config -name NAME -T system:blade[BAY]', 'Name a blade', 'manual', `${JCS}; ${XCAT} names a module this way`),
  row(
    'config -name "NAME" -T system:blade[BAY]',
    'Give a blade a name with spaces',
    'inferred',
    "Lenovo's Flex System manual quotes such values; Juniper's says that a name is not quoted",
  ),
  row('identify -T system:blade[BAY]', 'Read the identify lamp', 'client', KUSU, FLAG_LAYOUT),
  row('identify -s on|off -T system:blade[BAY]', 'Switch the identify lamp', 'client', KUSU),
  row(
    'sol -T system:mm[BAY]',
    'Read whether Serial over LAN is on',
    'manual',
    "IBM's command reference for the earlier Management Module, sol",
    FLAG_LAYOUT,
  ),
  row(
    'sol -status enabled|disabled -T system:mm[BAY]',
    'Switch Serial over LAN',
    'client',
    `${XCAT}, where it was added for Flex System`,
  ),
  row(
    'sol -T system:blade[BAY]',
    'Read whether a blade has Serial over LAN',
    'inferred',
    'xCAT (cons/blade) reads its "SOL Session" line; "-status" follows the layout of other settings',
    FLAG_LAYOUT,
  ),
  row(
    'sol -status enabled|disabled -T system:blade[BAY]',
    "Switch a blade's Serial over LAN",
    'client',
    `${XCAT}; IBM Redbook SG24-7273, 6.7.1`,
  ),
  row(
    'mt -T system',
    "Read the media tray's owner",
    'inferred',
    'No output was found; "-b BAY" follows the layout of other settings',
    FLAG_LAYOUT,
  ),
  row('mt -b BAY -T system', 'Give the media tray to a blade', 'client', ACIS),
  row(
    'mt -b 0 -T system',
    'Release the media tray',
    'inferred',
    `${ACIS} sends it and ignores the answer; SNMP refuses 0`,
  ),
  row(
    'ifconfig -T system:switch[BAY]',
    "Read an I/O module's settings",
    'client',
    `${XCAT}, which reads only -i, -g and -s`,
    FLAG_LAYOUT,
  ),
  row('ifconfig -i ADDRESS -g GATEWAY -s MASK -T system:switch[BAY]', "Set an I/O module's address", 'client', XCAT),
  row(
    'ifconfig -em enabled|disabled -ep enabled|disabled -T system:switch[BAY]',
    'Switch external management and external ports',
    'client',
    `${XCAT} sends both options; their meaning is from ${JCS}`,
  ),
  row(
    'update -i SERVER -l FILE -v -T system:mm[BAY]',
    'Flash the primary module, which copies its level onto the standby',
    'inferred',
    `${FLASH_GUIDE} has the command; no answer to it was found; the copy is from IBM's text for event 0x00015600`,
  ),
  row(
    'reset -T system:mm[BAY]',
    'Restart the primary module',
    'client',
    `${XCAT}; ${FLASH_GUIDE}`,
    "The sample in Juniper's manual, for a switch",
  ),
  row(
    'console [-o] -T system:blade[BAY]',
    "Open a blade's console, or take it over",
    'captured',
    'Pasted sessions with POWER blades; ConMan (dun/conman, ibm-bc.exp)',
    'Captured refusals, and consoles that dropped back to the prompt',
  ),
];
