import type { MachineCommand } from '../ivm/command';
import type { Machine, PhysicalVolume } from '../machine/state';
import { mappingOf, named } from '../machine/storage';
import { joinLines } from '../shell/text';
import { type Column, chosen, column, formatTable } from './table';

const longPvid = ({ pvid }: PhysicalVolume): string => pvid?.padEnd(32, '0') ?? '';
const identifier = (disk: PhysicalVolume): string => disk.uniqueId ?? longPvid(disk);

function columns(machine: Machine, verbose: boolean): Column<PhysicalVolume>[] {
  const target = ({ name }: PhysicalVolume): string => mappingOf(machine, name)?.target.name ?? '';
  const capable =
    (mapped: boolean): Column<PhysicalVolume>['value'] =>
    (disk) => {
      if (Boolean(target(disk)) !== mapped) return 'NA';
      return identifier(disk) ? 'YES' : 'NO';
    };
  const fields: Record<string, Column<PhysicalVolume>['value']> = {
    name: ({ name }) => name,
    identifier,
    phys2virt_capable: capable(false),
    virt2npiv_capable: capable(true),
    virt2phys_capable: capable(true),
    ...(verbose && { pvid: longPvid, udid: ({ uniqueId }) => uniqueId ?? '', ieee: () => '', vtd: target }),
  };
  return Object.entries(fields).map(([field, value]) => column(field, field.toUpperCase(), 21, value));
}

export const chkdev: MachineCommand = {
  syntax: '-dev: -verbose -field... -fmt:',
  // Fix Pack 22 brought it.
  since: '2.1.2',
  run(machine, flags, { out }) {
    const all = machine.physicalVolumes;
    const disks = flags.has('-dev') ? [named(all, flags.need('-dev'), 'device')] : all;
    const shown = chosen(flags, columns(machine, flags.has('-verbose')));
    const paragraph = (disk: PhysicalVolume): string =>
      joinLines(shown.map(({ heading, width, value }) => `${heading}:`.padEnd(width) + value(disk)));
    out(flags.has('-fmt') ? formatTable(flags, shown, disks) : disks.map(paragraph).join('\n'));
  },
};
