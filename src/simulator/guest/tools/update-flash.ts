import { candidateLevel, commitFirmware, flashFirmware, rejectFirmware } from '../../machine/firmware';
import { Refusal } from '../../refusal';
import type { Call } from '../../shell/host';
import { joinLines } from '../../shell/text';
import { isHmcManaged, type System, utilsBefore } from '../system';
import type { Tool } from './tool';

const VALIDATED_BYTES = 4096;
const NO_AUTHORITY = 'Partition does not have authority';

const ACCEPTED: Record<number, string> = {
  0: 'Temporary side will be updated with a newer or\nidentical image',
  3: 'Current fixpack level is unknown',
  4:
    'Current Temporary image will be committed to\nPermanent side before being replaced with new image, and\n' +
    'the new image is downlevel from current image',
  5: 'Current Temporary side will be committed to\nPermanent side before being replaced with the new image',
  6: 'Temporary side will be updated with a downlevel\nimage',
};

const REFUSED: Record<number, string> = {
  1: NO_AUTHORITY,
  [-9002]: NO_AUTHORITY,
  2: 'Invalid candidate image for this platform',
  [-1]: 'Hardware Error',
  [-3]: 'Parameter Error',
};

const KEY_EXPIRED =
  'The selected firmware image cannot be applied.\nThe Build Date of the firmware image selected is 20200601.\n' +
  "The System's Update Access Key Expiration Date is 20190101.";

function fail(status: number, why: string): never {
  throw new Refusal(`update_flash: ${why}`, status);
}

const hasAuthority = (system: System): boolean => system.state.servicePartition && !isHmcManaged(system);

function parse(args: string[], system: System): { flags: Set<string>; file?: string } {
  const flags = new Set<string>();
  const rest = [...args];
  const known = utilsBefore(system, '1.2.17') ? /^-[svcrf]$/ : /^-[hsvcrnf]$/;
  let file: string | undefined;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (/^-[qlDS]$/.test(word)) fail(3, `the ${word} option is not implemented`);
    if (!known.test(word)) fail(3, `unknown option ${word}`);
    if (word === '-h') return { flags: new Set('h') };
    if (word === '-f') file = rest.shift() ?? fail(3, 'the -f option needs a file name');
    flags.add(word.slice(1));
  }
  const form = [...flags].sort().join('');
  if (!['s', 'c', 'r', 'f', 'fv', 'fn'].includes(form)) fail(3, 'incorrect combination of options');
  return { flags, file };
}

function verdict(system: System, level: string | undefined): number {
  const { temporary, permanent, bootedSide } = system.context.machine.firmware;
  if (!hasAuthority(system)) return 1;
  if (!level) return 2;
  const downlevel = level.localeCompare(temporary, 'en', { numeric: true }) < 0;
  if (bootedSide === 'temporary' && temporary !== permanent) return downlevel ? 4 : 5;
  return downlevel ? 6 : 0;
}

/** Firmware sees only the start of the image, so one that was cut short passes. */
function validate({ out }: Call, system: System, image: Buffer): { level: string; commits: boolean } {
  const { machine } = system.context;
  const { temporary, permanent } = machine.firmware;
  if (image.length < VALIDATED_BYTES) fail(8, 'RTAS: Unknown validate-flash-image Return Status');
  const level = candidateLevel(machine, image.subarray(0, VALIDATED_BYTES));
  const result = system.state.validateResult ?? verdict(system, level);
  if (result === 7) fail(15, KEY_EXPIRED);
  if (!ACCEPTED[result] || !level) fail(8, `RTAS: validate() ${REFUSED[result] ?? REFUSED[2]}`);
  const commits = result === 4 || result === 5;
  out(
    joinLines([
      `info: ${ACCEPTED[result]}`,
      '',
      'Projected Flash Update Results:',
      `Current T Image: ${temporary}`,
      `Current P Image: ${permanent}`,
      `New T Image:     ${level}`,
      `New P Image:     ${commits ? temporary : permanent}`,
    ]),
  );
  return { level, commits };
}

/** Exits 8 when it has worked, as the real script does. */
function manage({ out }: Call, system: System, commit: boolean): number {
  if (!hasAuthority(system)) fail(8, `RTAS: manage() ${NO_AUTHORITY}`);
  const done = (commit ? commitFirmware : rejectFirmware)(system.context.machine);
  if (!done) fail(8, 'RTAS: manage() Cannot Overwrite the Active Firmware Image');
  out(`success: ${commit ? 'Committed' : 'Rejected'} temporary firmware image\n`);
  return 8;
}

export const updateFlash: Tool = {
  changes: (args) => !args.includes('-v') && ['-f', '-c', '-r'].some((flag) => args.includes(flag)),
  run: (call, system) => {
    const { flags, file } = parse(call.args, system);
    if (flags.has('h')) return call.err('USAGE:  update_flash {-h | -s | -r | -c | [-v|-n] -f <image filename>}\n');
    const { machine } = system.context;
    if (!system.root) fail(4, 'must be root to execute this command');
    const path = call.resolve(file ?? '');
    if (file !== undefined && call.files.kind(path) !== 'file') fail(flags.has('v') ? 6 : 5, `cannot read ${file}`);
    if (!system.state.rtasCalls.includes('ibm,update-flash-64-and-reboot')) {
      fail(7, 'could not load rtas_flash kernel module');
    }
    if (flags.has('s')) {
      const answer = hasAuthority(system) ? 'management is supported' : 'cannot be managed from this partition';
      call.out(`update_flash: flash image ${answer}\n`);
      return Number(!hasAuthority(system));
    }
    if (file === undefined) return manage(call, system, flags.has('c'));
    const { level, commits } = validate(call, system, call.files.read(path));
    if (flags.has('v')) return 0;
    if (flags.has('n') && commits) fail(10, 'Run without -n option to flash new image');
    call.out('Flash image ready...rebooting the system...\n');
    // The script returns while the system is still going down, so a client can briefly reach the old level.
    // Firmware flashes as the machine restarts through it, which a reboot by kexec does not do.
    const byKexec = system.state.kernel.kexecLoaded;
    machine.clock.next(machine, machine.timings.stopMs, () =>
      byKexec ? system.context.reboot() : flashFirmware(machine, level),
    );
    return 0;
  },
};
