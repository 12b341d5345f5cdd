import { UserError } from '../../model/errors';
import type { PhysicalVolume, Pool, Volume } from '../../model/vios';
import { LIBRARY_VOLUMES } from '../../model/vios';
import { type Actions, change, check, line } from '../commands/device-call';
import { type About, type Answer, type Answers, anyNamedIn, Query, single, type Topics } from '../commands/query';
import { emptyDisk } from './layout';

const LIST_POOLS = 'ioscli lssp';
const LIST_DISKS = 'ioscli lspv';
const LIST_SIZES = 'ioscli lspv -size';

function parsePhysicalVolumes(answers: Answers): PhysicalVolume[] {
  const [list, sizeList] = [answers(LIST_DISKS), answers(LIST_SIZES)];
  const disks = list.table(/^NAME\s+PVID\s+VG\b/, /^(\S+)\s+(none|[0-9a-f]{16,32})\s+(\S+)(?:\s+(\w+))?$/);
  const sizes = sizeList.table(/^NAME\s+PVID\s+SIZE\(megabytes\)$/, /^(\S+)\s+(?:none|[0-9a-f]+)\s+(\d{1,12})$/);
  // The VIOS itself is on a disk, and both listings hold them all.
  if (disks.length === 0 || sizes.length === 0 || sizes.length >= list.lines().length) list.fail();
  const sizeOf = new Map(sizes.map(([name, size]) => [name, Number(size)]));
  return sizeList.each(
    disks,
    ([name = '', pvid, pool, status]): PhysicalVolume => ({
      name,
      sizeMb: sizeOf.get(name) ?? sizeList.fail(sizeList.lines().find((text) => text.startsWith(`${name} `))),
      ...(pvid !== 'none' && { pvid }),
      ...(pool !== 'None' && { pool }),
      ...((status === 'missing' || status === 'removed' || sizeOf.get(name) === 0) && { missing: true }),
    }),
    (row) => anyNamedIn(row.join(' ')),
  );
}

const SYSTEM_TYPES = new Set(['boot', 'paging', 'sysdump', 'jfslog', 'jfs2log']);
const ROLES = new Map<string, Volume['role']>([
  ['boot', 'boot'],
  ['sysdump', 'dump'],
]);
const SYSTEM_NAME = /^(?:(?:hd|paging|loglv)\d+|lg_dumplv)$/;
const LIBRARY_MOUNT = '/var/vio/VMLibrary';
const VOLUME_HEADING = /^LV NAME\s+TYPE\s+LPs\s+PPs\s/;
// A field that the device database lacks is printed as `?`.
const VOLUME = /^(\S+)\s+(\S+)\s+([1-9]\d{0,8})\s+(\d{1,9})\s+(?:\d+|\?+)\s+(\w+\/\S+|\?+)\s+([^\s?].*)$/;
/** One of AIX's messages, or a further line of one. */
const MESSAGE = /^(?:\d{4}-\d{3,4} |\s)/;

const listVolumes = (pool: string): string => line(['ioscli', 'lsvg', '-lv', pool]);

function volumeRows(answer: Answer, pool: string): string[][] {
  const lines = answer.lines();
  const [title, heading] = [
    lines.find((text) => text.trim() === `${pool}:`),
    lines.find((text) => VOLUME_HEADING.test(text)),
  ];
  if (title === undefined || heading === undefined) answer.fail();
  const rows = lines.filter((text) => text !== title && text !== heading);
  const listed = [pool, ...rows.flatMap((text) => VOLUME.exec(text.trim())?.[1] ?? [])];
  const about = (text: string): About =>
    MESSAGE.test(text)
      ? { pool, leftOut: false, names: [] }
      : { pool, leftOut: true, names: anyNamedIn(text).names.filter((name) => !listed.includes(name)) };
  const parse = (text: string): string[] => {
    const row = answer.match(VOLUME, text);
    if (text.includes('?'))
      answer.tolerate(
        () => ({ pool, leftOut: false, names: row.slice(0, 1) }),
        () => answer.fail(text),
      );
    return row;
  };
  return answer.each(rows, parse, about);
}

function parseVolumes(answer: Answer, pool: string, unitMb: number): Volume[] {
  return volumeRows(answer, pool).map(([name = '', type = '', logical, physical, state = '', mount]) => {
    const copies = Math.ceil(Number(physical) / Number(logical));
    const library = mount === LIBRARY_MOUNT || LIBRARY_VOLUMES.includes(name);
    return {
      name,
      sizeMb: Number(logical) * unitMb,
      system: SYSTEM_TYPES.has(type) || mount !== 'N/A' || library || (type.includes('?') && SYSTEM_NAME.test(name)),
      ...(copies > 1 && { copies }),
      ...(state.endsWith('/stale') && { stale: true }),
      ...(ROLES.has(type) && { role: ROLES.get(type) }),
      ...(library && { library }),
    };
  });
}

// Levels from before file pools have no Type column.
const POOL = /^(\S+)\s+(\d{1,12})\s+(\d{1,12})\s+([1-9]\d{0,8})\s+\d+(?:\s+(LVPOOL|FBPOOL))?$/;

function parsePools(answers: Answers): Query<Pool[]> {
  const answer = answers(LIST_POOLS);
  const rows = answer.table(/^Pool\s+Size\(mb\)\s+Free\(mb\)\s+Alloc Size\(mb\)\s+BDs/, POOL);
  if (rows.length === 0) answer.fail();
  const pools = rows.map(
    ([name = '', size, free, unit, type]): Omit<Pool, 'volumes'> => ({
      name,
      kind: type === 'FBPOOL' ? 'files' : 'volumes',
      sizeMb: Number(size),
      freeMb: Number(free),
      unitMb: Number(unit),
    }),
  );
  const commands = pools.filter(({ kind }) => kind === 'volumes').map(({ name }) => listVolumes(name));
  return new Query(commands, (details) => {
    const volumesOf = ({ name, unitMb }: Omit<Pool, 'volumes'>): Volume[] =>
      parseVolumes(details(listVolumes(name)), name, unitMb);
    // A pool whose volumes are not known is left out, so that it cannot pass for an empty one.
    return answer.each(
      pools,
      (pool) => ({ ...pool, volumes: pool.kind === 'files' ? [] : volumesOf(pool) }),
      ({ name }) => ({ leftOut: true, names: [name] }),
    );
  });
}

/** Paging volumes are not told from disks here: see `PAGING_VOLUMES`. */
export const POOLS = new Query<Pool[]>([LIST_POOLS], parsePools);

export const POOL_TOPICS: Topics<'physicalVolumes'> = {
  physicalVolumes: new Query([LIST_DISKS, LIST_SIZES], parsePhysicalVolumes),
};

function expectEmpty(answer: Answer, pool: string): void {
  const names = volumeRows(answer, pool).map(([name]) => name);
  if (names.length === 0) return;
  throw new UserError(`Pool ${pool} holds ${names.join(', ')}, so no disk was taken out of it. Plan again.`);
}

export const POOL_ACTIONS: Actions<'pool.create' | 'pool.extend' | 'pool.reduce'> = {
  'pool.create': ({ pool, physicalVolumes, force }) => [
    change(['ioscli', 'mksp', force && '-f', pool, ...physicalVolumes]),
  ],
  'pool.extend': ({ pool, physicalVolumes, force }) => [
    change(['ioscli', 'chsp', '-add', force && '-f', '-sp', pool, ...physicalVolumes]),
  ],
  // Forced or told yes, chsp deletes whatever is on the disks. What it does otherwise is not captured, so look first.
  'pool.reduce': ({ pool, physicalVolumes, inUse }) => [
    ...(inUse
      ? physicalVolumes.map(emptyDisk)
      : [single(listVolumes(pool), (answer) => expectEmpty(answer, pool))]
    ).map(check),
    change(['ioscli', 'chsp', '-rm', '-sp', pool, ...physicalVolumes], { input: 'n\n' }),
  ],
};
