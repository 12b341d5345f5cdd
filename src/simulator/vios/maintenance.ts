import type { Flags } from '../flags';
import type { MachineCommand } from '../ivm/command';
import { candidateLevel, commitFirmware, flashFirmware, rejectFirmware } from '../machine/firmware';
import { viosLevelOf } from '../machine/images';
import { compareLevels } from '../machine/levels';
import { rebootBlade, shutDownBlade } from '../machine/power';
import type { Machine, Vios } from '../machine/state';
import { Refusal } from '../refusal';
import type { Call } from '../shell/host';
import { loadedDrives } from './media';
import { confirmed } from './table';

const NOTHING_TO_COMMIT = 19;

function updateLevel({ files, resolve }: Call, folder: string): string {
  const path = resolve(folder);
  const packages = files.kind(path) === 'directory' ? files.list(path).map((name) => `${path}/${name}`) : [];
  const levels = packages.filter((file) => files.kind(file) === 'file').map((file) => viosLevelOf(files.read(file)));
  const level = levels.find(Boolean);
  if (!level) throw new Refusal(`No installable software was found in "${folder}".`, 2);
  return level;
}

/** Says whether it passed. A new major version needs migration media. */
function preview({ level: installed, updatePreview }: Vios, level: string, { out }: Call): boolean {
  const passed = !updatePreview?.startsWith('fails') && Number.parseInt(level, 10) === Number.parseInt(installed, 10);
  const fileset = updatePreview === 'no-level' ? 'ios.cli.rte' : `ios.cli.rte ${level}`;
  out(`installp PREVIEW: ${fileset}\n\n`);
  if (!passed) out(`FAILURES\n--------\n  Requisite Failures\n  ------------------\n    ${fileset}\n\n`);
  return passed;
}

function expectEmptyDrives(machine: Machine): void {
  if (loadedDrives(machine).length > 0) throw new Refusal('Virtual optical media must be unloaded first.');
}

async function installUpdate(machine: Machine, flags: Flags, call: Call): Promise<number | undefined> {
  const { vios } = machine;
  const level = updateLevel(call, flags.need('-dev'));
  if (vios.uncommittedUpdates && !flags.has('-f')) throw new Refusal('Earlier updates must be committed first.');
  if (vios.updatePreview === 'needs-empty-drives') expectEmptyDrives(machine);
  if (compareLevels(level, vios.level) <= 0) throw new Refusal(`Nothing in it is newer than ${vios.level}.`);
  const passed = preview(vios, level, call);
  const questions = compareLevels(vios.level, '2.2.2') >= 0 ? 2 : 1;
  for (let asked = 0; asked < questions; asked++) {
    if (await confirmed(call, 'Continue the installation [y|n]?\n')) continue;
    return Number(!passed && vios.updatePreview !== 'fails-quietly');
  }
  expectEmptyDrives(machine);
  if (!passed) throw new Refusal('installp: The installation has FAILED.');
  await machine.clock.sleep(machine.timings.flashMs);
  Object.assign(vios, { level, restartNeeded: true, uncommittedUpdates: true });
  call.out(
    'installp:  * * *  A T T E N T I O N ! ! !\n        This system must be rebooted for the changes to take effect.\n',
  );
}

async function loadFirmware(machine: Machine, file: string, call: Call): Promise<never> {
  const path = call.resolve(file);
  if (call.files.kind(path) !== 'file') throw new Refusal(`Unable to find "${file}".`, 2);
  const level = candidateLevel(machine, call.files.read(path));
  if (!level) throw new Refusal('The image is not valid for this system.');
  if (!(await confirmed(call, 'The system will be rebooted to update its firmware. Continue [y|n]?\n'))) {
    throw new Refusal('ldfware: Not confirmed.');
  }
  flashFirmware(machine, level);
  return call.session.untilClosed();
}

export const MAINTENANCE_COMMANDS: Record<string, MachineCommand> = {
  ioslevel: { syntax: '', run: ({ vios }, _flags, { out }) => out(`${vios.level}\n`) },
  license: {
    syntax: '-accept',
    changes: (args) => args.includes('-accept'),
    run({ vios }, flags, { out }) {
      if (flags.has('-accept')) vios.licenseAccepted = true;
      else out(`The license has ${vios.licenseAccepted ? '' : 'not '}been accepted\n`);
    },
  },
  lsfware: {
    syntax: '-all -dev:',
    run({ firmware, vios }, flags, { out }) {
      const { temporary, permanent, booted, bootedSide } = firmware;
      if (flags.has('-dev')) flags.only('-dev').choice('-dev', ['sys0']);
      if (vios.lsfwareForm === 'one-level') return out(`System Firmware level is ${booted}\n`);
      out(`${flags.has('-all') ? 'sys0!' : ''}system:${temporary} (t) ${permanent} (p) ${booted} (${bootedSide[0]})\n`);
    },
  },
  ldfware: {
    syntax: '-dev: -file: -commit -reject',
    changes: true,
    run(machine, flags, call) {
      const action = flags.oneOf('-file', '-commit', '-reject');
      if (flags.has('-dev')) flags.only('-dev -file').choice('-dev', ['sys0']);
      if (machine.vios.hmcManaged) throw new Refusal('This partition has no authority to manage firmware.', 3);
      if (action === '-file') return loadFirmware(machine, flags.need('-file'), call);
      const [done, side] =
        action === '-commit' ? [commitFirmware(machine), 'temporary'] : [rejectFirmware(machine), 'permanent'];
      if (!done) throw new Refusal(`The system must be running on the ${side} image.`);
      return call.out(`The ${action.slice(1)} operation was successful.\n`);
    },
  },
  updateios: {
    syntax: '-dev: -f -install -accept -commit -cleanup',
    changes: true,
    run(machine, flags, call) {
      const action = flags.oneOf('-dev', '-commit', '-cleanup');
      if (action === '-dev') return installUpdate(machine, flags, call);
      flags.only(action);
      if (action === '-cleanup') return 0;
      if (!machine.vios.uncommittedUpdates) {
        call.err('There are no uncommitted updates.\n');
        return NOTHING_TO_COMMIT;
      }
      machine.vios.uncommittedUpdates = false;
      return call.out('All updates have been committed.\n');
    },
  },
  shutdown: {
    syntax: '-force -restart',
    changes: true,
    async run(machine, flags, call) {
      const question = 'Shutting down the VIO Server could affect Client Partitions. Continue [y|n]?\n';
      if (!flags.has('-force') && !(await confirmed(call, question))) throw new Refusal('shutdown: Not confirmed.');
      if (flags.has('-restart')) rebootBlade(machine);
      else shutDownBlade(machine);
      await call.session.untilClosed();
    },
  },
};
