import { gunzipSync } from 'node:zlib';
import { FileError, NO_SUCH_FILE } from '../files';
import { MB } from '../machine/contents';
import type { Machine } from '../machine/state';
import { sizeOf } from '../machine/storage';
import { Refusal } from '../refusal';
import { getopt } from '../shell/getopt';
import type { Call, Command } from '../shell/host';
import { eachInput, joinLines } from '../shell/text';
import { dd } from './dd';
import { libraryFreeMb } from './media';

function df(machine: Machine, call: Call): void {
  const { has, operands } = getopt(call, 'Pgkm');
  const [label, unit] = (has('g') && ['GB blocks', 1024 * MB]) ||
    (has('m') && ['MB blocks', MB]) ||
    (has('k') && ['1024-blocks', 1024]) || ['512-blocks', 512];
  const amount = (bytes: number): string =>
    Number(unit) < MB ? String(Math.floor(bytes / Number(unit))) : (bytes / Number(unit)).toFixed(2);
  const mounted = machine.volumes.filter(({ mountPoint }) => mountPoint?.startsWith('/'));
  const holders = operands.flatMap((name) => {
    const path = call.resolve(name);
    if (!call.files.kind(path)) throw new FileError(`${name}: ${NO_SUCH_FILE}`);
    return mounted.findLast(({ mountPoint }) => mountPoint === '/' || `${path}/`.startsWith(`${mountPoint}/`)) ?? [];
  });
  const rows = (operands.length > 0 ? holders : mounted).map((volume) => {
    const total = sizeOf(machine, volume) * MB;
    const room = volume.use === 'library' ? libraryFreeMb(machine) * MB : machine.files.freeBytes;
    const free = Math.min(room ?? total * 0.9, total);
    const percent = `${Math.ceil((100 * (total - free)) / total)}%`;
    const figures = has('P') ? [amount(total - free), amount(free), percent] : [amount(free), percent, '100', '1%'];
    return [`/dev/${volume.name}`, amount(total), ...figures, volume.mountPoint ?? ''];
  });
  const headings = has('P') ? ['Used', 'Available', 'Capacity'] : ['Free', '%Used', 'Iused', '%Iused'];
  const lines = [['Filesystem', String(label), ...headings, 'Mounted on'], ...rows];
  call.out(joinLines(lines.map(([first = '', ...rest]) => [first.padEnd(14), ...rest].join('  '))));
}

function gunzip(call: Call): Promise<number> {
  const { has, operands } = getopt(call, 'cd');
  if (operands.length > 0 && !has('c')) throw new Refusal('gunzip: The lab only writes to standard output.');
  return eachInput(call, operands, (text) => {
    try {
      call.out(gunzipSync(Buffer.from(text, 'latin1')).toString('latin1'));
    } catch {
      throw new FileError('not in gzip format');
    }
  });
}

/** AIX's tools for finding room for an image, unpacking it and writing it. */
export const imageTools = (machine: Machine): Record<string, Command> => ({
  dd: dd(machine),
  df: { unlogged: true, run: (call) => df(machine, call) },
  gunzip: { unlogged: true, run: gunzip },
});
