import type { Flags } from '../flags';
import type { MachineCommand } from '../ivm/command';
import { bytesOf, dataOfDisk, dataOfFile, MB, spoilt } from '../machine/contents';
import { nextName } from '../machine/names';
import type { LogicalVolume, Machine, PhysicalVolume } from '../machine/state';
import { aixError, createVolume, mappingOf, named, poolOf } from '../machine/storage';
import { Refusal } from '../refusal';
import { copyOnto, takeCopyTime } from './copying';
import { confirmed } from './table';
import { volumeNamed } from './volumes';

function closed<T extends LogicalVolume | PhysicalVolume>(machine: Machine, disk: T): T {
  if (mappingOf(machine, disk.name) || ('extents' in disk ? disk.use : disk.pool)) {
    throw aixError(`0516-1008 Logical volume or disk ${disk.name} must be closed.`);
  }
  return disk;
}

const cplv: MachineCommand = {
  syntax: '-f -vg: -lv: -prefix:',
  operands: [1, 2],
  changes: true,
  async run(machine, flags, call) {
    const [from = '', to] = flags.operands;
    const source = closed(machine, volumeNamed(machine, from));
    const { size } = dataOfDisk(machine, source);
    flags.only(to === undefined ? '-vg -lv -prefix' : '-f');
    const name = to ?? flags.get('-lv') ?? nextName(flags.get('-prefix') ?? 'lv', machine.volumes, 2);
    if (to === undefined)
      createVolume(machine, poolOf(machine, flags.get('-vg') ?? source.pool), name, `${size / MB}M`);
    const target = closed(machine, volumeNamed(machine, name));
    if (target === source) throw new Refusal('The source and the destination are the same.');
    const question = `All data contained on logical volume ${name} will be destroyed. Continue [y|n]?\n`;
    if (to && !flags.has('-f') && !(await confirmed(call, question))) throw new Refusal('cplv: Not confirmed.');
    // A client's partition table lies in the first block, which is taken to stay behind as AIX's control block.
    await copyOnto(machine, target, call.session, () => spoilt(size));
    call.out(`cplv: Logical volume ${from} successfully copied to ${name} .\n`);
  },
};

/** Undefined for a file. */
function endOf(machine: Machine, flags: Flags, flag: '-src' | '-dst'): LogicalVolume | PhysicalVolume | undefined {
  const type = flags.choice(`${flag}type`, ['lv', 'pv', 'file']);
  const name = flags.need(flag);
  if (type === 'file') return undefined;
  return closed(machine, type === 'lv' ? volumeNamed(machine, name) : named(machine.physicalVolumes, name, 'disk'));
}

const cpvdi: MachineCommand = {
  syntax: '-src: -srctype: -dst: -dsttype:',
  since: '2.1',
  changes: true,
  async run(machine, flags, { files, resolve, session }) {
    const [source, target] = [endOf(machine, flags, '-src'), endOf(machine, flags, '-dst')];
    const data = source ? dataOfDisk(machine, source) : dataOfFile(files.read(resolve(flags.need('-src'))));
    if (!target) {
      const path = resolve(flags.need('-dst'));
      files.write(path, bytesOf(spoilt(data.size)));
      await takeCopyTime(machine, session);
      files.write(path, bytesOf(data));
    } else if (!(await copyOnto(machine, target, session, () => data))) {
      throw new Refusal(`"${target.name}" is smaller than the source.`);
    }
  },
};

export const CLONE_COMMANDS: Record<string, MachineCommand> = { cplv, cpvdi };
