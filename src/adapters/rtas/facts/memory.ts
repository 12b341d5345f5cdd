import { baseName, byFolder, readText, textFiles } from '../files';
import { unexpected } from '../obstacles';
import { type Answers, linesOf, outputOf, tool } from '../shell';
import { counter, tableOf, wholeNumber } from '../values';
import { type FactSource, type Field, fromFiles, numberAt, source, type Table } from './source';

const MEMINFO = textFiles('/proc/meminfo');

function readMeminfo(answers: Answers): Table {
  const [text = ''] = readText(answers, MEMINFO).values();
  return new Map([...text.matchAll(/^(\w+): +(\S+) kB$/gm)].map(([, name = '', size = '']) => [name, size]));
}

function difference(whole: number | undefined, part: number | undefined): number | undefined {
  return whole === undefined || part === undefined ? undefined : whole - part;
}

const meminfo = source([MEMINFO], readMeminfo, {
  memory_total_kb: numberAt('MemTotal'),
  memory_used_kb: (table) => difference(numberAt('MemTotal')(table), numberAt('MemFree')(table)),
  memory_free_kb: numberAt('MemFree'),
  memory_buffers_kb: numberAt('Buffers'),
  memory_cached_kb: numberAt('Cached'),
  memory_inactive_kb: numberAt('Inactive'),
  swap_total_kb: numberAt('SwapTotal'),
  swap_free_kb: numberAt('SwapFree'),
});

const LOANS = '/sys/devices/system/cmm/cmm0';

const loans = fromFiles(textFiles(`${LOANS}/*_kb`), {
  memory_loaned_kb: numberAt(`${LOANS}/loaned_kb`),
  memory_loan_target_kb: numberAt(`${LOANS}/loaned_target_kb`),
  memory_oom_freed_kb: numberAt(`${LOANS}/oom_freed_kb`),
});

const cmmParameters = fromFiles(textFiles('/sys/module/cmm/parameters/*'), {
  cmm_parameters: (files) => tableOf([...files].map(([path, text]) => [baseName(path), text])),
});

const figureName = (path: string): string => baseName(path).replace(/^cmo_/, '');

const vioBus = fromFiles(textFiles('/sys/bus/vio/cmo_*'), {
  vio_bus: (files) => tableOf([...files].map(([path, text]) => [figureName(path), wholeNumber(path, text)])),
});

function deviceFigures(files: Table): Record<string, number | string> {
  const figure = (name: string, text: string): number | string =>
    name === 'cmo_allocs_failed' ? counter(name, text) : wholeNumber(name, text);
  return Object.fromEntries([...files].map(([name, text]) => [figureName(name), figure(name, text)]));
}

const vioDevices = fromFiles(textFiles('/sys/bus/vio/devices/*/cmo_*'), {
  // The bus lists itself among its devices, as "vio".
  vio_devices: (files) =>
    tableOf(byFolder(files, /\/devices\/([0-9a-f]+)\//).map(([unit, figures]) => [unit, deviceFigures(figures)])),
});

const SVMON = tool('aix', 'svmon -G');

/** The cells of svmon's blocks, as `ROW.COLUMN`. Its columns vary with the release, so they go by their headers. */
function readSvmon(answers: Answers): Table {
  const output = outputOf(answers, SVMON);
  const table = new Map<string, string>();
  let columns: string[] = [];
  for (const line of linesOf(output)) {
    const [, row, rest = ''] = /^(memory|pg space|in use) +(.*)$/.exec(line) ?? [];
    if (/^ *(?:size|work) /.test(line)) columns = line.trim().split(/ +/);
    if (!row) continue;
    const cells = rest.trim().split(/ +/);
    if (row === 'memory' && cells.length !== columns.length) throw unexpected(SVMON.name, output);
    for (const [index, cell] of cells.entries()) table.set(`${row}.${columns[index]}`, cell);
  }
  // With a unit line, which .svmonrc can turn on, the figures are no longer frames.
  if (!table.has('memory.size') || /^Unit: (?!page)/m.test(output)) throw unexpected(SVMON.name, output);
  return table;
}

const FRAME_KB = 4;

const frames =
  (cell: string): Field<Table, number> =>
  (table) => {
    const count = wholeNumber(SVMON.name, table.get(cell));
    return count === undefined ? undefined : count * FRAME_KB;
  };

const svmon = source([SVMON], readSvmon, {
  memory_total_kb: frames('memory.size'),
  memory_used_kb: frames('memory.inuse'),
  memory_free_kb: frames('memory.free'),
  memory_cached_kb: (table) => {
    const [persistent, client] = [frames('in use.pers')(table), frames('in use.clnt')(table)];
    return persistent === undefined || client === undefined ? undefined : persistent + client;
  },
  memory_pinned_kb: frames('memory.pin'),
  memory_virtual_kb: frames('memory.virtual'),
  swap_total_kb: frames('pg space.size'),
  swap_free_kb: (table) => difference(frames('pg space.size')(table), frames('pg space.inuse')(table)),
  memory_sharing: (table) => table.get('memory.mmode')?.startsWith('Shar'),
});

export const MEMORY: readonly FactSource[] = [meminfo, loans, cmmParameters, vioBus, vioDevices, svmon];
