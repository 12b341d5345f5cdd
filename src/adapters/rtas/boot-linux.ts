import { DEFAULT_MAX_ENTRIES } from '../../model/boot';
import type { BootListName, BootState } from '../../model/guest';
import type { Session } from '../ssh/session';
import { type Adapter, adapterAt, BOOT_VARIABLES, inSlotOrder, splitBootList } from './boot-paths';
import type { Change } from './change';
import { baseName, binaryFiles, paths, readBytes, readPaths, TREE } from './files';
import { nvramProbe, nvramValue, nvramWrite, nvramWriteObstacle } from './nvram';
import { causeOf, refusal } from './obstacles';
import { TOOLS_AGE } from './old-tools';
import { type Answers, type Line, linesOf, type Probe, type Reader, run } from './shell';
import { cells, present, tableOf } from './values';

// The lists are read and written in NVRAM itself. Linux's bootlist only wraps that, and on the way it drops a sixth
// entry, exits 0 after a failed write, and adds a second set of arguments to a network path.

const LIMIT = binaryFiles(`${TREE}/ibm,max-boot-devices`);
const NODES = paths(...['*/*@*', '*/*/*@*', '*/*/*/*@*', '*/*/sas', '*/*/*/sas'].map((nodes) => `${TREE}/${nodes}`));

const OPTICAL: Probe = {
  os: 'linux',
  name: 'ofpathname /dev/sr*',
  line: (sudo) => `for f in /dev/sr*; do test -e "$f" && ${sudo}ofpathname "$f"; done`,
};

const MULTIPATH: Probe = {
  os: 'linux',
  name: 'ofpathname, for each path of a multipath disk',
  line: (sudo) =>
    'for d in /sys/block/dm-*; do grep -qs ^mpath- "$d/dm/uuid" && echo disk && ' +
    `for f in $(ls "$d/slaves"); do ${sudo}ofpathname "/dev/$f"; done; done`,
};

const KINDS = new Map<string, Adapter['kind']>([
  ['v-scsi', 'scsi'],
  ['scsi', 'scsi'],
  ['sas', 'scsi'],
  ['fibre-channel', 'scsi'],
  ['l-lan', 'ethernet'],
  ['ethernet', 'ethernet'],
]);

/** Firmware cannot boot from a device that has no path, so ofpathname's complaint about one is no obstacle. */
function translated(probe: Probe, output: string): string[] {
  if (causeOf(output)) throw refusal(probe.name, output);
  return linesOf(output).filter((line) => /^\/[!-~]+$/.test(line));
}

function adapters(answers: Answers): Adapter[] {
  const nodes = readPaths(answers, NODES).flatMap((node) => {
    const kind = KINDS.get(baseName(node).replace(/@.*/, ''));
    return kind ? [adapterAt(kind, node.slice(TREE.length))] : [];
  });
  // ofpathname takes the digit of sr0 for a partition number, and adds it to the path.
  const drives = translated(OPTICAL, answers.of(OPTICAL).output).map((path) =>
    adapterAt('optical', path.replace(/:\d+$/, '')),
  );
  return inSlotOrder([...nodes, ...drives]);
}

export const linuxBoot: Reader<BootState> = {
  probes: [...Object.values(BOOT_VARIABLES).map(nvramProbe), LIMIT, NODES, OPTICAL, MULTIPATH, TOOLS_AGE],
  parse(answers: Answers): BootState {
    const list = (name: string): string[] => splitBootList(nvramProbe(name).name, nvramValue(answers, name) ?? '');
    const lists = { normal: list(BOOT_VARIABLES.normal), service: list(BOOT_VARIABLES.service) };
    const [limit] = readBytes(answers, LIMIT).values();
    const disks = answers.of(MULTIPATH).output.split(/^disk$/m);
    const writeObstacles = Object.entries(BOOT_VARIABLES).flatMap(([list, name]) => {
      const obstacle = nvramWriteObstacle(answers, name);
      return obstacle ? [[list, obstacle] as const] : [];
    });
    return present({
      lists,
      maxEntries: cells(LIMIT.name, limit)?.[0] ?? DEFAULT_MAX_ENTRIES,
      adapters: adapters(answers),
      multipath: disks.map((disk) => translated(MULTIPATH, disk).sort()).filter((group) => group.length > 1),
      writeObstacles: tableOf(writeObstacles),
    });
  },
};

export function setLinuxBootList(list: BootListName, entries: readonly string[]): Change {
  const [name, value] = [BOOT_VARIABLES[list], entries.join(' ')];
  const line: Line = (sudo) => `${nvramWrite(name, value)(sudo)} && ${nvramProbe(name).line(sudo)}`;
  return {
    lines: [line],
    async execute(session: Session): Promise<void> {
      const { status, output, failure } = await run(session, line, { changes: true });
      if (status !== 0) throw failure();
      if (output !== value) throw failure(`NVRAM does not hold the ${list} boot list that was written.`);
    },
  };
}
