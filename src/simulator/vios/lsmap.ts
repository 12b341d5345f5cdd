import type { Flags } from '../flags';
import type { MachineCommand } from '../ivm/command';
import { hex } from '../machine/build';
import { diskLocation } from '../machine/disks';
import { pagingDevices } from '../machine/paging';
import { slotLocation } from '../machine/partitions';
import type { Adapter, Machine, Target, Vhost } from '../machine/state';
import { Refusal } from '../refusal';
import { joinLines } from '../shell/text';
import { adapterLocation, allDevices } from './inventory';
import { LIBRARY } from './media';
import { formatNpiv } from './npiv';
import { aligned, type Column, chosen, column, delimited, formatTable, valuesOf } from './table';

const TYPES = { lv: 'volume', disk: 'disk', file_opt: 'optical', optical: '', file: '', file_disk: '', tape: '' };

/** An adapter's own columns, and those of each thing attached to it. */
interface View<Head, Item> {
  heads: Head[];
  headColumns: Column<Head>[];
  items(head: Head): Item[];
  itemColumns: Column<Item>[];
  nothing: string;
}

function format<Head, Item>(flags: Flags, view: View<Head, Item>): string {
  // The adapter's fields come first, wherever they stood in the request.
  const own = chosen(flags, view.headColumns, view.itemColumns);
  const repeated = chosen(flags, view.itemColumns, view.headColumns);
  const entries = view.heads.map((head) => {
    const items = view.items(head);
    if (flags.has('-fmt')) {
      const groups = items.length > 0 ? items.flatMap((item) => valuesOf(repeated, item)) : repeated.map(() => '');
      return delimited(flags, [...valuesOf(own, head), ...groups]);
    }
    const top = [own.map(({ heading }) => heading), own.map(({ width }) => '-'.repeat(width)), valuesOf(own, head)];
    const paragraphs = [
      own.length > 0 ? top.map((row) => aligned(own, row).trimEnd()) : [],
      ...items.map((item) => repeated.map(({ heading, value }) => `${heading.padEnd(22)}${value(item)}`.trimEnd())),
      items.length === 0 ? [view.nothing] : [],
    ];
    return paragraphs.map((lines) => (lines.length > 0 ? `${joinLines(lines)}\n` : '')).join('');
  });
  return entries.join('');
}

/** The adapters that `-all`, `-vadapter` or `-plc` picks from those of one kind. */
function pick<T extends { name: string }>(machine: Machine, flags: Flags, ofKind: T[], wrongKindStatus: number): T[] {
  const by = flags.oneOf('-all', '-vadapter', '-plc');
  if (by === '-all') return ofKind;
  const wanted = flags.need(by);
  const device = allDevices(machine).find(({ name, location }) => (by === '-plc' ? location : name) === wanted);
  if (!device) throw new Refusal(`Unable to find device "${wanted}".`, by === '-plc' ? 10 : 2);
  const found = ofKind.filter(({ name }) => name === device.name);
  if (found.length === 0) throw new Refusal(`"${wanted}" is not an adapter of that type.`, wrongKindStatus);
  return found;
}

const withoutNewFields = <T>(machine: Machine, columns: Column<T>[]): Column<T>[] =>
  columns.filter(({ field }) => machine.vios.lsmapHasStatus || !['status', 'mirrored'].includes(field));

function scsiView(machine: Machine, flags: Flags): View<Vhost, Target> {
  const kinds = flags.list('-type').map((type) => {
    if (!Object.hasOwn(TYPES, type)) throw new Refusal(`Invalid backing device type: ${type}`);
    return TYPES[type as keyof typeof TYPES];
  });
  return {
    heads: pick(machine, flags, machine.vhosts, 15),
    headColumns: [
      column('svsa', 'SVSA', 15, ({ name }) => name),
      column('physloc', 'Physloc', 44, ({ slot }) => slotLocation(machine, slot)),
      column('clientid', 'Client Partition ID', 18, ({ partitionId }) => `0x${hex(partitionId, 8).toLowerCase()}`),
    ],
    // By name, which is not the order of the LUNs.
    items: ({ targets }) =>
      targets
        .filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
    itemColumns: withoutNewFields<Target>(machine, [
      column('vtd', 'VTD', 0, ({ name }) => name),
      column('status', 'Status', 0, ({ defined }) => (defined ? 'Defined' : 'Available')),
      column('lun', 'LUN', 0, ({ lun }) => lun),
      column('backing', 'Backing device', 0, ({ kind, backing }) =>
        kind === 'optical' && backing ? `${LIBRARY}/${backing}` : backing,
      ),
      column('bdphysloc', 'Physloc', 0, ({ kind, backing }) => (kind === 'disk' ? diskLocation(machine, backing) : '')),
      column('mirrored', 'Mirrored', 0, ({ kind }) => (kind === 'disk' ? 'false' : 'N/A')),
    ]),
    nothing: `${'VTD'.padEnd(22)}NO VIRTUAL TARGET DEVICE FOUND`,
  };
}

function networkView(machine: Machine, flags: Flags): View<Adapter, Adapter> {
  const { adapters } = machine;
  const backingLocation = (sea: Adapter): string =>
    adapters.find(({ name }) => name === sea.attributes.real_adapter)?.location ?? '';
  return {
    heads: pick(
      machine,
      flags,
      adapters.filter(({ kind }) => kind === 'virtual'),
      16,
    ),
    headColumns: [
      column('svea', 'SVEA', 6, ({ name }) => name),
      column('physloc', 'Physloc', 44, (adapter) => adapterLocation(machine, adapter)),
    ],
    items: ({ name }) => adapters.filter(({ attributes }) => attributes.virt_adapters?.split(',').includes(name)),
    itemColumns: withoutNewFields<Adapter>(machine, [
      column('sea', 'SEA', 0, ({ name }) => name),
      column('backing', 'Backing device', 0, ({ attributes }) => attributes.real_adapter ?? ''),
      column('status', 'Status', 0, ({ defined }) => (defined ? 'Defined' : 'Available')),
      column('bdphysloc', 'Physloc', 0, backingLocation),
    ]),
    nothing: `${'SEA'.padEnd(20)}NO SHARED ETHERNET ADAPTER FOUND`,
  };
}

function formatPaging(machine: Machine, flags: Flags): string {
  flags.only('-ams -all -field -fmt').oneOf('-all');
  if (!machine.memorySharing) throw new Refusal('Option flag is not valid: -ams');
  const volumes = pagingDevices(machine);
  // The fields and their order are those that IBM's Ansible module reads.
  const columns: Column<(typeof volumes)[number]>[] = [
    column('paging', 'Paging', 12, (volume) => `vrmpage${volumes.indexOf(volume)}`),
    column('streamid', 'Stream ID', 20, (volume) => `0x2${hex(volumes.indexOf(volume), 15).toLowerCase()}`),
    column('clientid', 'Client ID', 12, ({ pagingFor = 0 }) => `0x${hex(pagingFor, 8).toLowerCase()}`),
    column('status', 'Status', 10, () => 'active'),
    column('redundancy', 'Redundancy', 10, () => 'no'),
    column('backing', 'Backing device', 16, ({ name }) => name),
    column('poolid', 'Pool ID', 8, () => 0),
    ...['vasi', 'pager', 'vbsd'].map((device) => column(device, device.toUpperCase(), 8, () => `${device}0`)),
  ];
  return formatTable(flags, chosen(flags, columns), volumes);
}

export const lsmap: MachineCommand = {
  syntax: '-all -vadapter: -plc: -type... -net -npiv -ams -field... -fmt:',
  run(machine, flags, { out }) {
    if (flags.has('-net') || flags.has('-npiv')) flags.oneOf('-net', '-npiv', '-type');
    if (flags.has('-ams')) out(formatPaging(machine, flags));
    else if (flags.has('-npiv')) out(formatNpiv(machine, flags, pick(machine, flags, machine.vfchosts, 63)));
    else if (flags.has('-net')) out(format(flags, networkView(machine, flags)));
    else out(format(flags, scsiView(machine, flags)));
  },
};
