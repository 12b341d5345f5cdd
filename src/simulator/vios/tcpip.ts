import type { MachineCommand } from '../ivm/command';
import { interfaceOf, userOf } from '../machine/network';
import type { Adapter, Address, Machine } from '../machine/state';
import { Refusal } from '../refusal';
import { joinLines } from '../shell/text';
import { adapterNamed, busy } from './bridges';
import { type Column, column, confirmed, printTable } from './table';

const addressOf = (machine: Machine, { name }: Adapter): Address | undefined =>
  machine.addresses.find(({ adapter }) => adapter === name);
const under = (machine: Machine, name: string): Adapter => adapterNamed(machine, name.replace(/^en(?=\d)/, 'ent'));

/** Like `netstat -i`: unless numbers are asked for, the address is a host name, cut short. */
function statistics(machine: Machine, numeric: boolean): string {
  const rows = machine.addresses.flatMap(({ adapter, address }, index) => [
    [interfaceOf(adapter), '1500', `link#${index + 2}`, `0.11.25.0.${machine.bay}.${index}`],
    [
      interfaceOf(adapter),
      '1500',
      address.replace(/\.\d+$/, ''),
      numeric ? address : `${machine.vios.hostname}.lab.example.net`.slice(0, 17),
    ],
  ]);
  rows.push(['lo0', '16896', 'link#1', ''], ['lo0', '16896', '127', numeric ? '127.0.0.1' : 'localhost']);
  const lines = [
    ['Name', 'Mtu', 'Network', 'Address', 'Ipkts', 'Ierrs', 'Opkts', 'Oerrs', 'Coll'],
    ...rows.map((row) => [...row, '1000', '0', '1000', '0', '0']),
  ];
  return joinLines(
    lines.map((line) =>
      line
        .map((cell, index) => cell.padEnd([5, 5, 11, 18][index] ?? 6))
        .join(' ')
        .trimEnd(),
    ),
  );
}

function stored(machine: Machine): string {
  const paragraphs = machine.adapters.map((adapter) => {
    const own = addressOf(machine, adapter);
    const lines = [
      `IPv4 address = ${own?.address ?? ''}`,
      `Network Mask = ${own?.netmask ?? ''}`,
      `State = ${own ? 'up' : 'down'}`,
    ];
    return joinLines([interfaceOf(adapter.name), '    Attributes:', ...lines.map((line) => `        ${line}`)]);
  });
  const { hostname, gateway } = machine.vios;
  return [
    `Host name = ${hostname}\n`,
    'Network Interfaces:\n',
    ...paragraphs,
    `Default IPv4 gateway = ${gateway}\n`,
  ].join('\n');
}

const interfaceColumns = (machine: Machine): Column<Adapter>[] => [
  column('name', 'Name', 6, ({ name }) => interfaceOf(name)),
  column('address', 'Address', 16, (adapter) => addressOf(machine, adapter)?.address ?? '-'),
  column('netmask', 'Network Mask', 16, (adapter) => addressOf(machine, adapter)?.netmask ?? '-'),
  column('state', 'State', 0, (adapter) => (addressOf(machine, adapter) ? 'up' : 'down')),
];

export const TCPIP_COMMANDS: Record<string, MachineCommand> = {
  hostname: { syntax: '', run: ({ vios }, _flags, { out }) => out(`${vios.hostname}\n`) },
  lstcpip: {
    syntax: '-num -state -stored -interfaces -hostname -fmt:',
    run(machine, flags, call) {
      const view = ['-stored', '-interfaces', '-hostname'].find((flag) => flags.has(flag));
      flags.only(view === '-interfaces' ? '-interfaces -fmt' : (view ?? '-num -state'));
      if (view === '-interfaces') printTable(call, flags, interfaceColumns(machine), machine.adapters);
      else if (view === '-hostname') call.out(`${machine.vios.hostname}\n`);
      else call.out(view ? stored(machine) : statistics(machine, flags.has('-num')));
    },
  },
  mktcpip: {
    syntax: '-hostname: -inetaddr: -interface: -netmask: -gateway: -nsrvaddr: -nsrvdomain: -start',
    changes: true,
    run(machine, flags) {
      const adapter = under(machine, flags.need('-interface'));
      const own = {
        adapter: adapter.name,
        address: flags.address('-inetaddr'),
        netmask: flags.address('-netmask', '255.255.255.0'),
      };
      const settings = { hostname: flags.need('-hostname'), gateway: flags.address('-gateway', machine.vios.gateway) };
      if (userOf(machine, adapter.name)?.startsWith('ent')) throw busy(adapter.name);
      const existing = addressOf(machine, adapter);
      if (existing) Object.assign(existing, own);
      else machine.addresses.push(own);
      Object.assign(machine.vios, settings);
    },
  },
  rmtcpip: {
    syntax: '-f -interface: -all',
    changes: true,
    async run(machine, flags, call) {
      const only = flags.oneOf('-interface', '-all') === '-all' ? undefined : under(machine, flags.need('-interface'));
      if (!flags.has('-f') && !(await confirmed(call, 'Continue [y|n]? ')))
        throw new Refusal('rmtcpip: Not confirmed.');
      const [management] = machine.addresses;
      machine.addresses = machine.addresses.filter(({ adapter }) => only && adapter !== only.name);
      if (machine.addresses[0] === management) return;
      machine.ports[0]?.drop();
      await call.session.untilClosed();
    },
  },
};
