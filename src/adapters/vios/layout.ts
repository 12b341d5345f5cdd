import { UserError } from '../../model/errors';
import { sum } from '../../model/units';
import type { DiskLayout } from '../../model/vios';
import { type Actions, change, line } from '../commands/device-call';
import { type Answer, type Answers, Query, single, type Topics } from '../commands/query';

// Which volumes lie on which disk of a pool, and moving them. Real output is known only from AIX, whose commands these wrap.

const listMembers = (pool: string): string => line(['ioscli', 'lsvg', '-pv', pool]);
const listResidents = (disk: string): string => line(['ioscli', 'lspv', '-lv', disk]);

/** AIX prints nothing at all for an empty disk. */
function parseResidents(answer: Answer, disk: string): DiskLayout['volumes'] {
  const [title, heading, ...rows] = answer.lines();
  if (title === undefined) return {};
  if (title.trim() !== `${disk}:`) answer.fail();
  if (heading !== undefined) answer.match(/^LV NAME\s+LPs\s+PPs\s/, heading);
  const parsed = rows.map((row) => answer.match(/^(\S+)\s+\d+\s+(\d{1,9})\s+[\d.]+\s+\S.*$/, row));
  return Object.fromEntries(parsed.map(([name, units]) => [name, Number(units)]));
}

function parseDisk(answers: Answers, disk: string, pool: string): DiskLayout {
  const [members, residents] = [answers(listMembers(pool)), answers(listResidents(disk))];
  const [, heading, ...rows] = members.lines();
  members.match(/^PV_NAME\s+PV STATE\s+TOTAL PPs\s+FREE PPs\b/, heading);
  const row = rows.find((text) => text.startsWith(`${disk} `)) ?? members.fail();
  const [total, free] = members.match(/^\S+\s+\w+\s+(\d{1,9})\s+(\d{1,9})(?:\s+[\d.]+)?$/, row).map(Number);
  const volumes = parseResidents(residents, disk);
  // The two listings must agree, so that silence cannot pass for an empty disk.
  if (free === undefined || sum(Object.values(volumes)) + free !== total) return residents.fail();
  return { free, volumes };
}

function parseLayout(disks: Answer): Query<Record<string, DiskLayout>> {
  const rows = disks.table(/^NAME\s+PVID\s/, /^(\S+)\s+(?:none|[0-9a-f]{16,32})\s+(\S+)(?:\s+(\w+))?$/);
  // A disk of a group that is not active has no status.
  const members = rows.flatMap(([disk = '', pool = '', status]) => (status && pool !== 'None' ? { disk, pool } : []));
  const commands = members.flatMap(({ disk, pool }) => [listMembers(pool), listResidents(disk)]);
  return new Query(commands, (answers) =>
    Object.fromEntries(
      disks.each(
        members,
        ({ disk, pool }) => [disk, parseDisk(answers, disk, pool)],
        () => ({ leftOut: true, names: [] }),
      ),
    ),
  );
}

export const LAYOUT_TOPICS: Topics<'diskLayout'> = {
  diskLayout: single<Record<string, DiskLayout>>('ioscli lspv', parseLayout),
};

/** Throws unless the disk holds no volume. */
export function emptyDisk(disk: string): Query<void> {
  return single(listResidents(disk), (answer) => {
    const names = Object.keys(parseResidents(answer, disk));
    if (names.length > 0)
      throw new UserError(`${disk} holds ${names.join(', ')}, so it stays in its pool. Plan again.`);
  });
}

export const LAYOUT_ACTIONS: Actions<'pool.move'> = {
  'pool.move': ({ disk, physicalVolumes }) => [
    change(['ioscli', 'migratepv', '-lv', disk, ...physicalVolumes], { slow: true }),
  ],
};
