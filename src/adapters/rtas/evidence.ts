import type { Evidence } from '../../model/devices';

const EMULATED = 'An emulated pseries guest (QEMU, Debian 12, powerpc-utils 1.3.10)';
const REFUSAL = 'Only its refusal, in the emulated guest';
const RUN = 'Run in an emulated pseries guest';
const UPDATE_FLASH = 'powerpc-utils, scripts/update_flash';
const SERV_CONFIG = 'powerpc-utils, src/serv_config.c';

const run = (command: string, purpose: string): Evidence => ({
  command,
  purpose,
  grade: 'run',
  source: RUN,
  witness: EMULATED,
});

const fromSource = (command: string, purpose: string, source: string, witness = REFUSAL): Evidence => ({
  command,
  purpose,
  grade: 'source',
  source,
  witness,
});

/** Every command that the adapter sends. For a user other than root, `sudo -n` goes before those that need it. */
export const RTAS_EVIDENCE: readonly Evidence[] = [
  {
    command: 'cat FILE; tee [-a] FILE; rm -f FILE; date -u FORMAT',
    purpose: 'Keep the record of the lease, on a blade with no VIOS',
    grade: 'manual',
    source: 'POSIX',
  },
  {
    ...run('sh', 'Run a change, or all the reads of one round trip, from its input and in the C locale'),
    witness: `${EMULATED}; Debian's sshd with bash and tcsh`,
  },
  run('uname -s', 'Tell Linux from AIX'),
  run('sudo -n COMMAND', 'Run a tool as root'),
  run('od -An -v -tx1 FILE', 'Read the device tree: identity, boot limit, firmware level, threads, NUMA and features'),
  run("printf '%s\\n' PATTERN", 'List adapters, RTAS calls and devices'),
  run("grep -H '' FILE", 'Read the kernel files behind the facts, and whether a kernel is loaded for kexec'),
  run('cat FILE', 'Read a sysctl, a cmm parameter or the EEH freeze limit'),
  run('echo VALUE | tee FILE', 'Set a sysctl, a cmm parameter or the EEH freeze limit'),
  run('ls PATH', 'List platform dumps and the paths of a multipath disk; find a firmware image'),
  run('grep -s ^PlatformDumpPath= FILE | cut -d= -f2', 'Find the folder of platform dumps'),
  run('grep -qs ^mpath- FILE', 'Find multipath disks'),
  run('sftp put FILE', 'Upload a firmware image (without SFTP, by scp -t or cat)'),
  run('sha256sum FILE', 'Check that a firmware image is whole'),
  run('nvram -p common --print-config=NAME', 'Read a boot list or one NVRAM variable'),
  run('nvram -p common --update-config NAME=VALUE', 'Set a boot list or one NVRAM variable'),
  run('ofpathname DEVICE', 'Find the paths of optical drives and multipath disks'),
  fromSource('ppc64_cpu --smt', 'Read the SMT mode', 'powerpc-utils 1.2.20 and 1.3.13, src/ppc64_cpu.c'),
  fromSource('ppc64_cpu --smt=N', 'Set the SMT mode', 'powerpc-utils, src/ppc64_cpu.c'),
  fromSource('ppc64_cpu --smt=off', 'Set one thread a core', 'powerpc-utils, src/ppc64_cpu.c'),
  fromSource('serv_config -e NAME', 'Read a system parameter', SERV_CONFIG),
  fromSource('serv_config -e NAME=VALUE', 'Set a system parameter', SERV_CONFIG),
  fromSource('usysident', 'List identify lights', 'ppc64-diag, lpd/usysident.c'),
  fromSource('usysattn', 'List attention lights', 'ppc64-diag, lpd/usysident.c'),
  fromSource('vpdupdate', 'Refresh the database that lsmcode reads', 'lsvpd'),
  fromSource('lsmcode', 'Read the temporary, permanent and booted firmware levels', 'lsvpd'),
  {
    ...run('update_flash -n -h', 'Tell tools from before 1.2.17, which refuse -n'),
    source: `${RUN}; the refusal is in ${UPDATE_FLASH} of 1.2.16`,
  },
  fromSource('update_flash -s', 'Ask whether this partition may flash', UPDATE_FLASH),
  {
    command: 'update_flash -v -f FILE',
    purpose: 'Validate an image and project the levels after a flash',
    grade: 'captured',
    source: `${UPDATE_FLASH}; output on oVirt's feature page "ppc64le support"`,
    witness: 'Captured output of an 8247-22L; its refusal, in the emulated guest',
  },
  {
    command: 'update_flash [-n] -f FILE',
    purpose: 'Flash the temporary side and reboot; -n refuses to overwrite the permanent side',
    grade: 'captured',
    source: `${UPDATE_FLASH}; output without -n on the linuxppc-dev list, 7 July 2011`,
    witness: 'Captured output of a pSeries machine; its refusal, in the emulated guest',
  },
  fromSource('update_flash -c', 'Commit the temporary side', UPDATE_FLASH),
  fromSource('update_flash -r', 'Reject the temporary side', UPDATE_FLASH),
  {
    command: 'uname -M; uname -u; uname -L',
    purpose: 'AIX: read the model, serial number and partition',
    grade: 'manual',
    source: 'An article on AIX system identifiers, with the output of a 7043-260',
  },
  {
    command: 'bootlist -m MODE -ov',
    purpose: 'AIX: read a boot list as paths and device names',
    grade: 'captured',
    source: "AIX Commands Reference, bootlist; the normal list's output on AIX 6.1 in an administrator's public notes",
    witness: 'Captured output of a disk with five paths',
  },
  {
    command: 'lscfg',
    purpose: 'AIX: find the slot and LUN of each virtual device',
    grade: 'captured',
    source: "The same list in prtconf's output of a 9133-55A, quoted in the Stroika library's SystemConfiguration.cpp",
  },
  {
    command: "lspath -F 'status name path_id parent connection'",
    purpose: "AIX: count each disk's paths, and find those of a virtual disk",
    grade: 'inferred',
    source:
      "AIX Commands Reference, lspath; output for Fibre Channel disks in an administrator's public notes; " +
      "that a virtual disk's connection is its LUN is recalled",
  },
  {
    command: 'bootlist -m MODE DEVICE [blv=NAME] [pathid=N,...] [ATTRIBUTE=VALUE]...',
    purpose: 'AIX: set a boot list',
    grade: 'inferred',
    source:
      'AIX Commands Reference, bootlist; IBM technote isg3T1012688 for pathid; the step from a path to a device name is our own',
  },
  {
    command: 'lsmcode -A',
    purpose: 'AIX: read the temporary, permanent and booted firmware levels',
    grade: 'captured',
    source: 'An inventory report of an 8284-22A with AIX 7.2, in a public repository',
    witness: 'Captured output',
  },
  {
    command: 'lsmcode -c',
    purpose: 'AIX: read the level of firmware that has one image',
    grade: 'captured',
    source: 'The sample in OSHI, AixComputerSystem',
    witness: 'Captured output',
  },
  {
    command: 'svmon -G',
    purpose: 'AIX: read memory and paging space',
    grade: 'captured',
    source: 'The blog post "How to check memory usage on AIX", 20 March 2013',
    witness: 'Captured output',
  },
];
