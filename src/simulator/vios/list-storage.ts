import type { MachineCommand } from '../ivm/command';
import { groupId, volumeId } from '../machine/identity';
import type { LogicalVolume, Machine, PhysicalVolume, Pool, Target } from '../machine/state';
import {
  aixError,
  DEFAULT_MAX_UNITS,
  disksOf,
  disksUnder,
  diskUnits,
  freeDiskUnits,
  mappingOf,
  named,
  physicalUnits,
  poolOf,
  sizeOf,
  spaceOf,
  UNITS_PER_DISK,
  unitsOf,
  unitsOn,
  volumesOf,
} from '../machine/storage';
import { joinLines } from '../shell/text';
import { type Column, column, printDetail, printTable } from './table';

const MANY = Number.POSITIVE_INFINITY;
const pvid = (disk: PhysicalVolume): string => disk.pvid ?? 'none';
const isOpen = (machine: Machine, volume: LogicalVolume): boolean =>
  Boolean(volume.use) || isServed(mappingOf(machine, volume.name)?.target);
const isServed = (target?: Target): boolean => target !== undefined && !target.defined;
const memberState = (disk: PhysicalVolume): string => (disk.missing ? 'missing' : 'active');
const copyState = (volume: LogicalVolume): string => (volume.stale ? 'stale' : 'syncd');
const backingDevices = (machine: Machine, pool: Pool): LogicalVolume[] =>
  volumesOf(machine, pool).filter(({ use }) => !use);

const spread = (units: number): string => `00..${String(units).padStart(2, '0')}..00..00..00`;

const residentColumns = (disk: string): Column<LogicalVolume>[] => [
  column('lvname', 'LV NAME', 21, ({ name }) => name),
  column('lps', 'LPs', 7, (volume) => unitsOn(volume, disk)),
  column('pps', 'PPs', 7, (volume) => unitsOn(volume, disk)),
  column('dist', 'DISTRIBUTION', 21, (volume) => spread(unitsOn(volume, disk))),
  column('mount', 'MOUNT POINT', 0, (volume) => volume.mountPoint ?? 'N/A'),
];

export const lspv: MachineCommand = {
  syntax: '-lv -free -avail -size -field... -fmt:',
  operands: [0, 1],
  run(machine, flags, call) {
    const [name] = flags.operands;
    if (flags.has('-lv')) {
      const disk = named(
        machine.physicalVolumes,
        flags.only('-lv -field -fmt').withOperands(1).operands.join(),
        'disk',
      );
      if (!disk.pool) throw aixError(`0516-320 : Physical volume ${name} is not assigned to a volume group.`);
      const volumes = machine.volumes.filter((volume) => unitsOn(volume, disk.name) > 0);
      if (!flags.has('-fmt')) call.out(`${name}:\n`);
      return printTable(call, flags, residentColumns(disk.name), volumes);
    }
    if (name !== undefined) {
      flags.only('-size').oneOf('-size');
      return call.out(`${named(machine.physicalVolumes, name, 'physical volume').sizeMb}\n`);
    }
    const views = ['-free', '-avail', '-size'];
    const view = views.some((flag) => flags.has(flag)) ? flags.oneOf(...views) : undefined;
    const columns: Column<PhysicalVolume>[] = [
      column('name pvname', 'NAME', view ? 15 : 16, (disk) => disk.name),
      column('pvid', 'PVID', view ? 35 : 36, pvid),
    ];
    if (view) columns.push(column('size', 'SIZE(megabytes)', 0, (disk) => disk.sizeMb));
    else {
      columns.push(
        column('vg vgname', 'VG', 16, (disk) => disk.pool ?? 'None'),
        column('status pvstate', 'STATUS', 0, (disk) => (disk.pool ? memberState(disk) : '')),
      );
    }
    const disks = machine.physicalVolumes.filter((disk) => {
      const available = !disk.pool && disk.pagingFor === undefined;
      if (view === '-free') return available && !mappingOf(machine, disk.name);
      return view !== '-avail' || available;
    });
    printTable(call, flags, columns, disks);
  },
};

function groupDetail(machine: Machine, pool: Pool): Column<Pool>[] {
  const { total, free } = spaceOf(machine, pool);
  const amount = (units: number): string => `${units} (${units * pool.unitMb} megabytes)`;
  const volumes = volumesOf(machine, pool);
  const stale = volumes.filter((volume) => volume.stale);
  const details: [string, string, string | number][] = [
    ['vgname', 'VOLUME GROUP', pool.name],
    ['vgid', 'VG IDENTIFIER', groupId(pool)],
    ['vgstate', 'VG STATE', 'active'],
    ['ppsize', 'PP SIZE', `${pool.unitMb} megabyte(s)`],
    ['access', 'VG PERMISSION', 'read/write'],
    ['totalpps', 'TOTAL PPs', amount(total)],
    ['maxlvs', 'MAX LVs', 256],
    ['freepps', 'FREE PPs', amount(free)],
    ['numlvs', 'LVs', volumes.length],
    ['usedpps', 'USED PPs', amount(total - free)],
    ['openlvs', 'OPEN LVs', volumes.filter((volume) => isOpen(machine, volume)).length],
    ['quorum', 'QUORUM', '2 (Enabled)'],
    ['totalpvs', 'TOTAL PVs', disksOf(machine, pool).length],
    ['vgds', 'VG DESCRIPTORS', 2],
    ['stalepvs', 'STALE PVs', new Set(stale.map(({ mirror }) => mirror)).size],
    ['stalepps', 'STALE PPs', stale.reduce((units, volume) => units + unitsOf(volume), 0)],
    ['activepvs', 'ACTIVE PVs', disksOf(machine, pool).filter(({ missing }) => !missing).length],
    ['auto', 'AUTO ON', 'yes'],
    ['maxppspv', 'MAX PPs per PV', UNITS_PER_DISK],
    ['maxpvs', 'MAX PVs', 32],
  ];
  return details.map(([field, heading, value], index) => column(field, heading, index % 2 ? 16 : 20, () => value));
}

const volumeColumns = (machine: Machine): Column<LogicalVolume>[] => [
  column('lvname', 'LV NAME', 19, (volume) => volume.name),
  column('type', 'TYPE', 10, (volume) => volume.type),
  column('lps', 'LPs', 7, unitsOf),
  column('pps', 'PPs', 7, physicalUnits),
  column('pvs', 'PVs', 4, (volume) => disksUnder(volume).length),
  column('lvstate', 'LV STATE', 13, (volume) => `${isOpen(machine, volume) ? 'open' : 'closed'}/${copyState(volume)}`),
  column('mount', 'MOUNT POINT', 0, (volume) => volume.mountPoint ?? 'N/A'),
];

const orUnknown = (known: Column<LogicalVolume>): Column<LogicalVolume> => ({
  ...known,
  value: (volume) => (volume.unknownFields?.includes(known.field) ? '?' : known.value(volume)),
});

const memberColumns = (machine: Machine, pool: Pool): Column<PhysicalVolume>[] => [
  column('pv_name pvname', 'PV_NAME', 17, (disk) => disk.name),
  column('pvstate', 'PV STATE', 17, memberState),
  column('totalpps', 'TOTAL PPs', 11, (disk) => diskUnits(disk, pool)),
  column('freepps', 'FREE PPs', 11, (disk) => freeDiskUnits(machine, disk, pool)),
];

export const lsvg: MachineCommand = {
  syntax: '-lv -pv -field... -fmt:',
  operands: [0, MANY],
  run(machine, flags, call) {
    if (flags.names.length > 0) flags.withOperands(1, MANY);
    if (flags.operands.length === 0) call.out(joinLines(machine.pools.map(({ name }) => name)));
    for (const pool of flags.operands.map((name) => poolOf(machine, name))) {
      if (flags.has('-lv') || flags.has('-pv')) {
        if (pool.warning && flags.has('-lv')) call.out(`${pool.warning}\n`);
        if (!flags.has('-fmt')) call.out(`${pool.name}:\n`);
        if (flags.oneOf('-lv', '-pv') === '-lv')
          printTable(call, flags, volumeColumns(machine).map(orUnknown), volumesOf(machine, pool));
        else printTable(call, flags, memberColumns(machine, pool), disksOf(machine, pool));
      } else {
        printDetail(call, flags, groupDetail(machine, pool), pool);
        if (machine.vios.lsvgStrayLine) call.out(`${'DISK BLOCK SIZE:'.padEnd(20)}512\n`);
      }
    }
  },
};

export const lslv: MachineCommand = {
  syntax: '-free -pv -field... -fmt:',
  operands: [0, 1],
  run(machine, flags, call) {
    if (flags.has('-free')) {
      flags.only('-free -field -fmt').withOperands(0);
      const columns: Column<LogicalVolume>[] = [
        column('lvname', 'LV NAME', 15, ({ name }) => name),
        column('size', 'SIZE(megabytes)', 18, (volume) => sizeOf(machine, volume)),
        column('vgname', 'VOLUME GROUP', 0, ({ pool }) => pool),
      ];
      return printTable(
        call,
        flags,
        columns,
        machine.volumes.filter((volume) => !isOpen(machine, volume)),
      );
    }
    const volume = named(machine.volumes, flags.withOperands(1).operands.join(), 'logical volume');
    const pool = poolOf(machine, volume.pool);
    if (flags.has('-pv')) {
      if (!flags.has('-fmt')) call.out(`${volume.name}:${volume.mountPoint ?? 'N/A'}\n`);
      const copies = (disk: string): string => `${String(unitsOn(volume, disk)).padStart(3, '0')}:000:000`;
      const columns = [column('pvname', 'PV', 17, String), column('copies', 'COPIES', 0, copies)];
      return printTable(call, flags, columns, disksUnder(volume));
    }
    const details: [string, string, string | number][] = [
      ['lvname', 'LOGICAL VOLUME', volume.name],
      ['vgname', 'VOLUME GROUP', pool.name],
      ['lvid', 'LV IDENTIFIER', volumeId(machine, pool, volume)],
      ['lvstate', 'LV STATE', `${isOpen(machine, volume) ? 'opened' : 'closed'}/${copyState(volume)}`],
      ['maxlps', 'MAX LPs', volume.maxUnits ?? DEFAULT_MAX_UNITS],
      ['ppsize', 'PP SIZE', `${pool.unitMb} megabyte(s)`],
      ['lps', 'LPs', unitsOf(volume)],
      ['pps', 'PPs', physicalUnits(volume)],
      ['type', 'TYPE', volume.type],
      ['mount', 'MOUNT POINT', volume.mountPoint ?? 'N/A'],
    ];
    printDetail(
      call,
      flags,
      details.map(([field, heading, value]) => column(field, heading, 20, () => value)),
      volume,
    );
  },
};

const poolColumns = (machine: Machine): Column<Pool>[] => [
  column('pool', 'Pool', 16, (pool) => pool.name),
  column('size', 'Size(mb)', -9, (pool) => spaceOf(machine, pool).total * pool.unitMb),
  column('free', 'Free(mb)', -10, (pool) => spaceOf(machine, pool).free * pool.unitMb),
  column('alloc', 'Alloc Size(mb)', -15, (pool) => pool.unitMb),
  column('bds', 'BDs', -6, (pool) => backingDevices(machine, pool).length),
  column('type', 'Type', 0, () => 'LVPOOL'),
];

const backingColumns = (machine: Machine): Column<LogicalVolume>[] => [
  column('bdname', 'Name', 36, (volume) => volume.name),
  column('size', 'Size(mb)', -9, (volume) => sizeOf(machine, volume)),
  column('vtd', 'VTD', 15, (volume) => mappingOf(machine, volume.name)?.target.name ?? 'None'),
  column('svsa', 'SVSA', 0, (volume) => mappingOf(machine, volume.name)?.vhost.name ?? 'None'),
];

const DETAIL_COLUMNS: Column<PhysicalVolume>[] = [
  column('pvname', 'Name', 15, (disk) => disk.name),
  column('pvid', 'PVID', 33, pvid),
  column('size', 'Size(mb)', -9, (disk) => disk.sizeMb),
];

export const lssp: MachineCommand = {
  syntax: '-type: -detail -bd -sp: -default -field... -fmt:',
  run(machine, flags, call) {
    if (flags.has('-default')) {
      flags.only('-default');
      call.out(`${machine.vios.defaultPool}\n`);
    } else if (flags.has('-detail') || flags.has('-bd')) {
      const view = flags.only('-detail -bd -sp -field -fmt').oneOf('-detail', '-bd');
      const pool = poolOf(machine, flags.get('-sp') ?? machine.vios.defaultPool);
      if (view === '-bd') printTable(call, flags, backingColumns(machine), backingDevices(machine, pool));
      else printTable(call, flags, DETAIL_COLUMNS, disksOf(machine, pool));
    } else {
      flags.only('-type -field -fmt');
      const fileBacked =
        flags.has('-type') && /fb/i.test(flags.choice('-type', ['lvpool', 'fbpool', 'LVPOOL', 'FBPOOL']));
      printTable(call, flags, poolColumns(machine), fileBacked ? [] : machine.pools);
    }
  },
};
