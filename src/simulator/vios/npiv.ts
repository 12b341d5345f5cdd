import type { Flags } from '../flags';
import type { MachineCommand } from '../ivm/command';
import { slotLocation } from '../machine/partitions';
import { isLoggedIn, npivPorts } from '../machine/san';
import type { FibreChannelPort, Machine, Vfchost } from '../machine/state';
import { named } from '../machine/storage';
import { Refusal } from '../refusal';
import { joinLines } from '../shell/text';
import { aligned, type Column, chosen, column, formatTable, printTable, valuesOf } from './table';

const NO_NPIV_PORT = 62;
const [LOGINS, WWPNS] = [64, 2048];

export const NPIV_COMMANDS: Record<string, MachineCommand> = {
  lsnports: {
    syntax: '-field... -fmt:',
    since: '2.1',
    run(machine, flags, call) {
      const ports = npivPorts(machine);
      if (ports.length === 0) {
        call.err('There are no ports that are capable of NPIV.\n');
        return NO_NPIV_PORT;
      }
      const logins = ({ name }: FibreChannelPort): number =>
        machine.vfchosts.filter((host) => host.port === name && isLoggedIn(machine, host)).length;
      const columns: Column<FibreChannelPort>[] = [
        column('name', 'name', 16, ({ name }) => name),
        column('physloc', 'physloc', 30, ({ location }) => location),
        column('fabric', 'fabric', -6, ({ fabric }) => Number(fabric)),
        column('tports', 'tports', -6, () => LOGINS),
        column('aports', 'aports', -6, (port) => LOGINS - logins(port)),
        column('swwpns', 'swwpns', -6, () => WWPNS),
        column('awwpns', 'awwpns', -6, (port) => WWPNS - 3 * logins(port)),
      ];
      return printTable(call, flags, columns, ports);
    },
  },
  vfcmap: {
    syntax: '-vadapter: -fcp...',
    since: '2.1',
    changes: true,
    run(machine, flags, { out }) {
      const host = named(machine.vfchosts, flags.need('-vadapter'), 'virtual Fibre Channel adapter');
      const [port, extra] = flags.list(flags.oneOf('-fcp'));
      if (extra) throw new Refusal(`Too many parameters: ${extra}`);
      host.port = port ? named(npivPorts(machine), port, 'NPIV port').name : undefined;
      out(`${host.name} changed\n`);
    },
  },
};

function columns(machine: Machine): Column<Vfchost>[] {
  // The client tells these when it logs in.
  const told =
    (value: Column<Vfchost>['value'], otherwise: string | number = ''): Column<Vfchost>['value'] =>
    (host) =>
      isLoggedIn(machine, host) ? value(host) : otherwise;
  const clientName = ({ partitionId }: Vfchost): string =>
    machine.partitions.find(({ id }) => id === partitionId)?.name ?? '';
  const clientDevice = (host: Vfchost): string =>
    `fcs${machine.vfchosts.filter(({ partitionId }) => partitionId === host.partitionId).indexOf(host)}`;
  const clientLocation = ({ partitionId, clientSlot }: Vfchost): string =>
    slotLocation(machine, clientSlot).replace('-V1-', `-V${partitionId}-`);
  const portLocation = ({ port }: Vfchost): string =>
    machine.fibreChannelPorts.find(({ name }) => name === port)?.location ?? '';
  return [
    column('name', 'Name', 13, ({ name }) => name),
    column('physloc', 'Physloc', 34, ({ slot }) => slotLocation(machine, slot)),
    column('clntid', 'ClntID', -6, ({ partitionId }) => partitionId),
    column('clntname', 'ClntName', 14, told(clientName)),
    column(
      'clntos',
      'ClntOS',
      7,
      told(() => 'Linux'),
    ),
    column(
      'status',
      'Status',
      0,
      told(() => 'LOGGED_IN', 'NOT_LOGGED_IN'),
    ),
    column('fc', 'FC name', 0, ({ port }) => port ?? ''),
    column('fcphysloc', 'FC loc code', 0, portLocation),
    column(
      'ports',
      'Ports logged in',
      0,
      told(() => 2, 0),
    ),
    column(
      'flags',
      'Flags',
      0,
      told(() => 'a', 4),
    ),
    column('vfcclient', 'VFC client name', 0, told(clientDevice)),
    column('vfcclientdrc', 'VFC client DRC', 0, told(clientLocation)),
  ];
}

/** What `lsmap -npiv` prints. */
export function formatNpiv(machine: Machine, flags: Flags, hosts: Vfchost[]): string {
  const shown = chosen(flags, columns(machine));
  if (flags.has('-fmt')) return formatTable(flags, shown, hosts);
  const top = shown.filter(({ width }) => width !== 0);
  const paragraph = (host: Vfchost): string => {
    const rows = [
      top.map(({ heading }) => heading),
      top.map(({ width }) => '-'.repeat(Math.abs(width))),
      valuesOf(top, host),
    ];
    const lines = [...rows.map((row) => aligned(top, row).trimEnd()), ''];
    for (const { field, heading, value } of shown.filter(({ width }) => width === 0)) {
      const before = ['fcphysloc', 'vfcclientdrc'].includes(field) ? lines.pop()?.padEnd(32) : '';
      const meaning = field === 'flags' ? (isLoggedIn(machine, host) ? '<LOGGED_IN,STRIP_MERGE>' : '<NOT_LOGGED>') : '';
      lines.push(`${before}${heading}:${value(host)}${meaning}`);
    }
    return joinLines([...lines, '']);
  };
  return hosts.map(paragraph).join('');
}
