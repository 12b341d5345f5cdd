import { IVM_COMMANDS } from '../ivm';
import { type MachineCommand, runCommand } from '../ivm/command';
import { ivmError } from '../ivm/records';
import { localised } from '../locale';
import { VIOS_HOME } from '../machine/build';
import type { Machine } from '../machine/state';
import { Refusal } from '../refusal';
import type { Device } from '../session';
import { serveShell } from '../shell';
import { date } from '../shell/date';
import type { Command, Host, Program } from '../shell/host';
import { bootlist } from './bootlist';
import { chkdev } from './chkdev';
import { CLONE_COMMANDS } from './clone';
import { DEVICE_COMMANDS } from './devices';
import { fileTools } from './file-tools';
import { imageTools } from './image-tools';
import { lsdev } from './inventory';
import { lslv, lspv, lssp, lsvg } from './list-storage';
import { lsmap } from './lsmap';
import { MAINTENANCE_COMMANDS } from './maintenance';
import { MEDIA_COMMANDS } from './media';
import { migratepv } from './migratepv';
import { MIRROR_COMMANDS } from './mirrors';
import { NPIV_COMMANDS } from './npiv';
import { lockedPool, runWhenUnlocked } from './pool-lock';
import { POOL_COMMANDS } from './pools';
import { TCPIP_COMMANDS } from './tcpip';
import { viosbr } from './viosbr';
import { visibleFiles } from './visible-files';
import { VOLUME_COMMANDS } from './volumes';

/** These follow `ioscli`, except in a login shell, which has an alias for each. */
const VIOS_COMMANDS: Map<string, MachineCommand> = new Map(
  Object.entries<MachineCommand>({
    ...CLONE_COMMANDS,
    ...DEVICE_COMMANDS,
    ...MAINTENANCE_COMMANDS,
    ...MEDIA_COMMANDS,
    ...MIRROR_COMMANDS,
    ...NPIV_COMMANDS,
    ...POOL_COMMANDS,
    ...TCPIP_COMMANDS,
    ...VOLUME_COMMANDS,
    bootlist,
    chkdev,
    lsdev,
    lslv,
    lsmap,
    lspv,
    lssp,
    lsvg,
    migratepv,
    viosbr,
    oem_setup_env: {
      syntax: '',
      run: (machine, _flags, call) => serveShell(viosHost(machine, 'root', false), undefined, call, call.session),
    },
  }),
);

function bind(machine: Machine, name: string, command: MachineCommand): Command {
  return {
    changes: command.changes,
    run(call) {
      const { licenseAccepted, hmcManaged } = machine.vios;
      if (!licenseAccepted && name !== 'license') {
        throw new Refusal('The I/O Server license must be accepted before running this command.', 3);
      }
      if (hmcManaged && IVM_COMMANDS.has(name)) {
        throw ivmError('This command is not available on a system that an HMC manages.', '01010003-0245');
      }
      const run = (): ReturnType<Program> => localised((spoken) => runCommand(command, machine, spoken), call);
      return lockedPool(machine, call) ? runWhenUnlocked(machine, call, run) : run();
    },
  };
}

function ioscli(machine: Machine): Command {
  return {
    path: '/usr/ios/cli/ioscli',
    changes: ([name = '', ...args]) => {
      const changes = VIOS_COMMANDS.get(name)?.changes ?? false;
      return typeof changes === 'function' ? changes(args) : changes;
    },
    run(call) {
      const [name = '', ...args] = call.args;
      const command = VIOS_COMMANDS.get(name);
      if (!command) throw new Refusal(`Not a valid command: ${name}`);
      return bind(machine, name, command).run({ ...call, name, args });
    },
  };
}

function clockOf({ vios }: Machine): Command {
  return {
    unlogged: true,
    run(call) {
      if (vios.clockSkewMs === null) throw new Refusal('rksh: date: not found', 127);
      date(call, vios.clockSkewMs);
    },
  };
}

function viosHost(machine: Machine, user: 'padmin' | 'root', aliases: boolean): Host {
  const padmin = user === 'padmin';
  const { language } = machine.vios;
  return {
    shell: padmin ? 'rksh' : 'ksh',
    restricted: padmin,
    prompt: padmin ? '$ ' : '# ',
    variables: { HOME: VIOS_HOME, USER: user, LOGNAME: 'padmin', ...(language && { LANG: language }) },
    files: visibleFiles(machine),
    find(name) {
      if (name === 'date') return clockOf(machine);
      if (name === 'ioscli' || name === '/usr/ios/cli/ioscli') return ioscli(machine);
      const command = IVM_COMMANDS.get(name) ?? (aliases ? VIOS_COMMANDS.get(name) : undefined);
      if (command) return bind(machine, name, command);
      return new Map(Object.entries({ ...fileTools(machine.files), ...imageTools(machine) })).get(name);
    },
  };
}

export function viosDevice(machine: Machine): Device {
  return {
    answers: () => machine.up && machine.addresses.length > 0,
    async serve(command, streams, session) {
      if (machine.vios.passwordExpired) {
        streams.err('WARNING: Your password has expired.\nPassword change required but no TTY available.\n');
        return 1;
      }
      streams.out(machine.vios.banner);
      return serveShell(viosHost(machine, 'padmin', command === undefined), command, streams, session);
    },
    storage: () => ({ files: machine.files, home: VIOS_HOME }),
  };
}
