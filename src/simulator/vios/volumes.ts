import type { MachineCommand } from '../ivm/command';
import { nextName } from '../machine/names';
import type { LogicalVolume, Machine, Target, Vhost } from '../machine/state';
import {
  addTarget,
  aixMessage,
  allTargets,
  checkNewName,
  createVolume,
  growVolume,
  mappingOf,
  named,
  parseSize,
  poolOf,
  removeTarget,
  removeVolume,
  volumesOf,
} from '../machine/storage';
import { Refusal } from '../refusal';
import { confirmed } from './table';

const MANY = Number.POSITIVE_INFINITY;

export const volumeNamed = (machine: Machine, name: string): LogicalVolume =>
  named(machine.volumes, name, 'logical volume');
export const vhostNamed = (machine: Machine, name: string): Vhost =>
  named(machine.vhosts, name, 'virtual SCSI adapter');
export const targetNamed = (machine: Machine, name: string): Target =>
  named(allTargets(machine), name, 'target device');

/** Only a whole disk can be shared, and only by force. */
export function mapDevice(machine: Machine, vhost: Vhost, name: string, targetName?: string, force = false): Target {
  const disk = machine.physicalVolumes.find((candidate) => candidate.name === name);
  if (disk?.pool) throw new Refusal(`"${name}" belongs to the volume group ${disk.pool}.`);
  if (!disk && volumeNamed(machine, name).use) throw new Refusal(`"${name}" is in use by the Virtual I/O Server.`);
  if (mappingOf(machine, name) && !(disk && force))
    throw new Refusal(`"${name}" is already being used as a backing device.`);
  return addTarget(machine, vhost, disk ? 'disk' : 'volume', name, targetName);
}

export const VOLUME_COMMANDS: Record<string, MachineCommand> = {
  mklv: {
    syntax: '-lv: -prefix: -type:',
    operands: [2, MANY],
    changes: true,
    run(machine, flags, { out }) {
      const [pool = '', size = '', ...disks] = flags.operands;
      const name = flags.get('-lv') ?? nextName(flags.get('-prefix') ?? 'lv', machine.volumes, 2);
      const volume = createVolume(machine, poolOf(machine, pool), name, size, disks);
      volume.type = flags.get('-type') ?? volume.type;
      out(`${name}\n`);
    },
  },
  extendlv: {
    syntax: '',
    operands: [2, MANY],
    changes: true,
    run(machine, { operands: [name = '', size = '', ...disks] }, { err }) {
      const volume = volumeNamed(machine, name);
      growVolume(machine, volume, parseSize(size, poolOf(machine, volume.pool).unitMb), disks);
      // A client has overwritten the start of a mapped volume, so AIX warns; the volume grows all the same.
      const warning = aixMessage('0516-622 extendlv: Warning, cannot write lv control block data.\n');
      if (mappingOf(machine, name)) err(warning);
    },
  },
  rmlv: {
    syntax: '-f',
    operands: [1, MANY],
    changes: true,
    async run(machine, flags, call) {
      for (const volume of flags.operands.map((name) => volumeNamed(machine, name))) {
        const warning = `Warning, all data contained on logical volume ${volume.name} will be destroyed.`;
        const question = `${warning}\nrmlv: Do you wish to continue? y(es) n(o)? `;
        if (!flags.has('-f') && !(await confirmed(call, question))) throw new Refusal('rmlv: Not confirmed.');
        removeVolume(machine, volume);
        call.out(`rmlv: Logical volume ${volume.name} is removed.\n`);
      }
    },
  },
  mkbdsp: {
    syntax: '-sp: -bd: -vadapter: -tn:',
    operands: [0, 1],
    changes: true,
    run(machine, flags, { out }) {
      const [size] = flags.operands;
      const pool = poolOf(machine, flags.get('-sp') ?? machine.vios.defaultPool);
      const mapping = size === undefined || flags.has('-tn') || flags.has('-vadapter');
      const vhost = mapping ? vhostNamed(machine, flags.need('-vadapter')) : undefined;
      const name = size === undefined ? flags.need('-bd') : (flags.get('-bd') ?? nextName('lv', machine.volumes, 2));
      if (flags.has('-tn')) checkNewName(machine, flags.need('-tn'));
      if (size === undefined) named(volumesOf(machine, pool), name, 'backing device');
      else {
        createVolume(machine, pool, name, size);
        out(`Creating logical volume "${name}" in storage pool "${pool.name}".\n`);
      }
      if (vhost) {
        const target = mapDevice(machine, vhost, name, flags.get('-tn'));
        out(`Assigning logical volume "${name}" as a backing device.\n${target.name} Available\n`);
      }
      out(`${name}\n`);
    },
  },
  rmbdsp: {
    syntax: '-sp: -bd: -vtd: -savebd',
    changes: true,
    run(machine, flags, { out }) {
      const pool = poolOf(machine, flags.get('-sp') ?? machine.vios.defaultPool);
      const volume =
        flags.oneOf('-bd', '-vtd') === '-bd'
          ? named(volumesOf(machine, pool), flags.need('-bd'), 'backing device')
          : volumeNamed(machine, targetNamed(machine, flags.need('-vtd')).backing);
      const target = mappingOf(machine, volume.name)?.target;
      if (target) {
        removeTarget(machine, target);
        out(`${target.name} deleted\n`);
      }
      if (flags.has('-savebd')) return;
      removeVolume(machine, volume);
      out(`rmlv: Logical volume ${volume.name} is removed.\n`);
    },
  },
};
