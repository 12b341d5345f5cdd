import { UserError } from '../../model/errors';
import type { PhysicalVolume, Pool, Volume } from '../../model/vios';
import { LIBRARY_VOLUME } from '../../model/vios';
import { type Actions, change, check, line } from '../commands/device-call';
import { type Answer, type Answers, Query, single, type Topics } from '../commands/query';

const LIST_POOLS = 'ioscli lssp';
const LIST_DISKS = 'ioscli lspv';
const LIST_SIZES = 'ioscli lspv -size';

function parsePhysicalVolumes(answers: Answers): PhysicalVolume[] {
  const disks = answers(LIST_DISKS).table(/^NAME\s+PVID\s+VG\b/, /^(\S+)\s+(none|[0-9a-f]{16,32})\s+(\S+)(?:\s+\w+)?$/);
  const sizes = answers(LIST_SIZES).table(
    /^NAME\s+PVID\s+SIZE\(megabytes\)$/,
    /^(\S+)\s+(?:none|[0-9a-f]+)\s+(\d{1,12})$/,
  );
  // The VIOS itself is on a disk, and both listings hold them all.
  if (disks.length === 0 || sizes.length > disks.length) answers(LIST_DISKS).fail();
  const sizeOf = new Map(sizes.map(([name, size]) => [name, Number(size)]));
  return disks.map(([name = '', pvid, pool]) => ({
    name,
    sizeMb: sizeOf.get(name) ?? answers(LIST_SIZES).fail(),
    ...(pvid !== 'none' && { pvid }),
    ...(pool !== 'None' && { pool }),
  }));
}

const SYSTEM_TYPES = new Set(['boot', 'paging', 'sysdump', 'jfslog', 'jfs2log']);
const VOLUME = /^(\S+)\s+(\S+)\s+([1-9]\d{0,8})\s+(\d{1,9})\s+\d+\s+\w+\/\S+\s+(\S.*)$/;

const listVolumes = (pool: string): string => line(['ioscli', 'lsvg', '-lv', pool]);

function volumeRows(answer: Answer, pool: string): string[][] {
  const [title, ...table] = answer.lines();
  if (title?.trim() !== `${pool}:`) answer.fail();
  return answer.table(/^LV NAME\s+TYPE\s+LPs\s+PPs\s/, VOLUME, table);
}

function parseVolumes(answer: Answer, pool: string, unitMb: number): Volume[] {
  return volumeRows(answer, pool).map(([name = '', type = '', logical, physical, mount]) => {
    const copies = Math.ceil(Number(physical) / Number(logical));
    return {
      name,
      sizeMb: Number(logical) * unitMb,
      system: SYSTEM_TYPES.has(type) || mount !== 'N/A' || name === LIBRARY_VOLUME,
      ...(copies > 1 && { copies }),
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
    return pools.map((pool) => ({ ...pool, volumes: pool.kind === 'files' ? [] : volumesOf(pool) }));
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

export const POOL_ACTIONS: Actions<'pool'> = {
  'pool.create': ({ pool, physicalVolumes, force }) => [
    change(['ioscli', 'mksp', force && '-f', pool, ...physicalVolumes]),
  ],
  'pool.extend': ({ pool, physicalVolumes, force }) => [
    change(['ioscli', 'chsp', '-add', force && '-f', '-sp', pool, ...physicalVolumes]),
  ],
  // Forced or told yes, chsp deletes whatever is on the disks. What it does otherwise is not captured, so look first.
  'pool.reduce': ({ pool, physicalVolumes }) => [
    check(single(listVolumes(pool), (answer) => expectEmpty(answer, pool))),
    change(['ioscli', 'chsp', '-rm', '-sp', pool, ...physicalVolumes], { input: 'n\n' }),
  ],
};
