import type { GuestFirmware } from '../../model/guest';
import type { FirmwareSides } from '../../model/machine';
import { binaryFiles, readBytes, TREE } from './files';
import { KEXEC, kexecObstacle } from './kexec';
import { LOCKDOWN, rtasFailure } from './lockdown';
import { refusal, unexpected } from './obstacles';
import { hasOldTools, TOOLS_AGE } from './old-tools';
import { type Answers, outputOf, type Probe, type Reader, rootTool } from './shell';
import { present, strings } from './values';

// lsmcode reads a database. If that cannot be refreshed it may be from before a commit, so it is not asked.
const LSMCODE: Probe = {
  os: 'linux',
  name: 'vpdupdate && lsmcode',
  line: (sudo) => `${sudo}vpdupdate && ${sudo}lsmcode`,
};
const RUNNING = binaryFiles(`${TREE}/openprom/ibm,fw-vernum_encoded`);
const SUPPORT = rootTool('linux', 'update_flash -s');
const AIX_SIDES = rootTool('aix', 'lsmcode -A');
const AIX_LEVEL = rootTool('aix', 'lsmcode -c');

export const NO_FLASH_ON_AIX =
  "lparform does not flash from AIX: what AIX's update_flash prints and returns is not known well enough to judge " +
  'the outcome. Flash by hand, from the VIOS or from Linux.';

// A level is `SV860_205` or `FW860.70 (SV860_205)`. AIX tags the third with the booted side in place of (b).
const LEVEL = String.raw`([\w.]+(?: \([\w.]{2,}\))?)`;
const SIDES = new RegExp(
  String.raw`^(?:Version of System Firmware is|sys0!system:) *${LEVEL} \(t\) ${LEVEL} \(p\) ${LEVEL} \([btp]\)`,
  'm',
);

function sidesIn(answers: Answers, probe: Probe): FirmwareSides | undefined {
  const [, temporary, permanent, booted] = SIDES.exec(answers.of(probe).output) ?? [];
  return booted ? { booted, temporary, permanent } : undefined;
}

function linuxFlashObstacle(answers: Answers): string | undefined {
  const { status, output } = answers.of(SUPPORT);
  return status === 0 && output.includes('management is supported') ? undefined : refusal(SUPPORT.name, output).message;
}

function linuxLevels(answers: Answers): GuestFirmware {
  const flashing = {
    flashObstacle: linuxFlashObstacle(answers),
    rebootObstacle: kexecObstacle(answers),
    oldTools: hasOldTools(answers) || undefined,
  };
  const sides = sidesIn(answers, LSMCODE);
  if (sides) return present({ ...sides, ...flashing });
  const [property] = readBytes(answers, RUNNING).values();
  const booted = strings(RUNNING.name, property)?.[0]?.trim();
  if (!booted) throw rtasFailure(answers, LSMCODE, 'Neither lsmcode nor the device tree gives a firmware level.');
  return present({ booted, ...flashing });
}

function aixSides(answers: Answers): FirmwareSides {
  const sides = sidesIn(answers, AIX_SIDES);
  if (sides) return sides;
  // Old machines have one image. Where they print both lines, the platform's is the level that IBM publishes.
  const output = outputOf(answers, AIX_LEVEL);
  const level = (kind: string): string | undefined =>
    new RegExp(String.raw`^${kind} Firmware level is (\S+)$`, 'm').exec(output)?.[1];
  const booted = level('Platform') ?? level('System');
  if (!booted) throw unexpected(AIX_LEVEL.name, output);
  return { booted };
}

export const firmware: Reader<GuestFirmware> = {
  probes: [LSMCODE, LOCKDOWN, RUNNING, SUPPORT, KEXEC, TOOLS_AGE, AIX_SIDES, AIX_LEVEL],
  parse: (answers) =>
    answers.os === 'aix' ? { ...aixSides(answers), flashObstacle: NO_FLASH_ON_AIX } : linuxLevels(answers),
};
