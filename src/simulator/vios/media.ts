import type { MachineCommand } from '../ivm/command';
import { keepImage } from '../machine/contents';
import type { LogicalVolume, Machine, Medium, Target } from '../machine/state';
import { allTargets, createVolume, growVolume, named, parseSize, poolOf, sizeOf, spaceOf } from '../machine/storage';
import { Refusal } from '../refusal';
import type { Session } from '../session';
import { takeCopyTime } from './copying';
import { type Column, chosen, column, formatTable, printTable } from './table';

export const LIBRARY = '/var/vio/VMLibrary';
const NO_LIBRARY = 'The DVD repository has not been created yet.';

export const findLibrary = (machine: Machine): LogicalVolume | undefined =>
  machine.volumes.find(({ use }) => use === 'library');
const drives = (machine: Machine): Target[] => allTargets(machine).filter(({ kind }) => kind === 'optical');
const holders = (machine: Machine, medium: Medium): Target[] =>
  drives(machine).filter(({ backing }) => backing === medium.name);
export const loadedDrives = (machine: Machine): Target[] => drives(machine).filter(({ backing }) => backing);

function library(machine: Machine): LogicalVolume {
  const volume = findLibrary(machine);
  if (!volume) throw new Refusal(NO_LIBRARY);
  return volume;
}

/** Its file system takes 9 MB of each 1024. */
const capacityMb = (machine: Machine): number => Math.floor((sizeOf(machine, library(machine)) * 1015) / 1024);
export const libraryFreeMb = (machine: Machine): number =>
  machine.media.reduce((free, { sizeMb }) => free - sizeMb, capacityMb(machine));

function sizeWithUnit(size: string): string {
  if (!/[MG]$/i.test(size)) throw new Refusal(`The size "${size}" needs the unit M or G.`);
  return size;
}

async function copy(machine: Machine, medium: Medium, session: Session): Promise<void> {
  if (!machine.timings.copyMs) return;
  medium.incomplete = true;
  await takeCopyTime(machine, session);
  delete medium.incomplete;
}

const lsrep: MachineCommand = {
  syntax: '-field... -fmt:',
  run(machine, flags, { out }) {
    const volume = findLibrary(machine);
    if (!volume) return out(`${NO_LIBRARY}\n\n`);
    const pool = poolOf(machine, volume.pool);
    const { total, free } = spaceOf(machine, pool);
    const own: Column<Machine>[] = [
      column('size', 'Size(mb)', -8, capacityMb),
      column('free', 'Free(mb)', -8, libraryFreeMb),
      column('pool parent', 'Parent Pool', 14, () => pool.name),
      column('psize', 'Parent Size', -16, () => total * pool.unitMb),
      column('pfree', 'Parent Free', -16, () => free * pool.unitMb),
    ];
    const media: Column<Medium>[] = [
      column('name', 'Name', 53, ({ name }) => name),
      column('filesize', 'File Size', -9, ({ sizeMb }) => sizeMb),
      column('optical', 'Optical', 15, (medium) => holders(machine, medium)[0]?.name ?? 'None'),
      column('access', 'Access', 0, ({ readOnly }) => (readOnly ? 'ro' : 'rw')),
    ];
    const [first, second] = [chosen(flags, own, media), chosen(flags, media, own)];
    const tables = [
      first.length > 0 && formatTable(flags, first, [machine]),
      second.length > 0 && machine.media.length > 0 && formatTable(flags, second, machine.media),
    ];
    out(tables.filter(Boolean).join(flags.has('-fmt') ? '' : '\n'));
  },
};

export const MEDIA_COMMANDS: Record<string, MachineCommand> = {
  lsrep,
  lsvopt: {
    syntax: '-vtd: -field... -fmt:',
    run(machine, flags, call) {
      const columns: Column<Target>[] = [
        column('vtd', 'VTD', 15, ({ name }) => name),
        column('media', 'Media', 39, ({ backing }) => backing || 'No Media'),
        column(
          'size',
          'Size(mb)',
          -8,
          ({ backing }) => machine.media.find(({ name }) => name === backing)?.sizeMb ?? 'n/a',
        ),
      ];
      const all = drives(machine);
      printTable(call, flags, columns, flags.has('-vtd') ? [named(all, flags.need('-vtd'), 'optical device')] : all);
    },
  },
  mkrep: {
    syntax: '-sp: -size:',
    changes: true,
    run(machine, flags, { out }) {
      if (findLibrary(machine)) throw new Refusal('The DVD repository already exists.');
      const volume = createVolume(
        machine,
        poolOf(machine, flags.need('-sp')),
        machine.vios.libraryVolume ?? 'VMLibrary',
        sizeWithUnit(flags.need('-size')),
      );
      Object.assign(volume, { use: 'library', type: 'jfs2', mountPoint: LIBRARY });
      out(`Virtual Media Repository Created\nRepository created within "${volume.name}" logical volume\n`);
    },
  },
  chrep: {
    syntax: '-size:',
    changes: true,
    run(machine, flags) {
      const volume = library(machine);
      growVolume(machine, volume, parseSize(sizeWithUnit(flags.need('-size')), poolOf(machine, volume.pool).unitMb));
    },
  },
  rmrep: {
    syntax: '-f',
    changes: true,
    run(machine, flags) {
      const volume = library(machine);
      if (loadedDrives(machine).length > 0) throw new Refusal('The repository has media that are loaded.');
      if (machine.media.length > 0 && !flags.has('-f')) throw new Refusal('The repository is not empty.');
      machine.media = [];
      machine.volumes.splice(machine.volumes.indexOf(volume), 1);
    },
  },
  mkvopt: {
    syntax: '-name: -file: -size: -ro',
    changes: true,
    async run(machine, flags, { files, resolve, session }) {
      const name = flags.need('-name');
      if (!/^\w[\w.+-]*$/.test(name)) throw new Refusal(`The name "${name}" is not valid.`);
      if (machine.media.some((medium) => medium.name === name))
        throw new Refusal(`The media "${name}" already exists.`);
      const source = flags.oneOf('-file', '-size');
      const value = flags.need(source);
      if (source === '-file' && files.kind(resolve(value)) !== 'file')
        throw new Refusal(`Unable to find "${value}".`, 2);
      const sizeMb =
        source === '-file' ? Math.ceil(files.read(resolve(value)).length / 2 ** 20) : parseSize(sizeWithUnit(value), 1);
      if (sizeMb > libraryFreeMb(machine)) throw new Refusal('There is not enough free space in the repository.');
      const medium = { name, sizeMb, readOnly: flags.has('-ro') };
      machine.media.push(medium);
      if (source === '-size') return;
      keepImage(medium, files.read(resolve(value)));
      await copy(machine, medium, session);
    },
  },
  rmvopt: {
    syntax: '-f -name:',
    changes: true,
    run(machine, flags) {
      const medium = named(machine.media, flags.need('-name'), 'media');
      const loaded = holders(machine, medium);
      if (loaded.length > 0 && !flags.has('-f')) throw new Refusal(`The media "${medium.name}" is loaded.`);
      for (const drive of loaded) drive.backing = '';
      machine.media.splice(machine.media.indexOf(medium), 1);
    },
  },
  loadopt: {
    syntax: '-f -release -disk: -vtd:',
    changes: true,
    run(machine, flags) {
      const medium = named(machine.media, flags.need('-disk'), 'media');
      const drive = named(drives(machine), flags.need('-vtd'), 'optical device');
      if (drive.backing && !flags.has('-f')) throw new Refusal(`"${drive.name}" already has media loaded.`);
      if (!medium.readOnly && holders(machine, medium).some((other) => other !== drive)) {
        throw new Refusal(`The media "${medium.name}" is loaded elsewhere and is not read-only.`);
      }
      drive.backing = medium.name;
    },
  },
  unloadopt: {
    syntax: '-release -vtd:',
    changes: true,
    run(machine, flags) {
      named(drives(machine), flags.need('-vtd'), 'optical device').backing = '';
    },
  },
};
