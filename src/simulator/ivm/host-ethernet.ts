import type { Flags } from '../flags';
import type { HostEthernetPort, Machine } from '../machine/state';
import { findPartition, ivmError, type Listing, pairValue, parsePairs, type Row } from './records';

const LOGICAL_PORTS = 16;

const portsOf = (machine: Machine): HostEthernetPort[] => machine.adapters.flatMap(({ hea }) => hea ?? []);

/** Ports that give the same row are listed once. */
function listing(names: string, row: (port: HostEthernetPort, machine: Machine) => Row): (machine: Machine) => Listing {
  return (machine) => {
    const rows = portsOf(machine).map((port) => ({ adapter_id: port.adapterId, ...row(port, machine) }));
    return { names: names.split(' '), rows: [...new Map(rows.map((each) => [JSON.stringify(each), each])).values()] };
  };
}

function logicalAdapter({ adapterId }: HostEthernetPort, { partitions: [vios] }: Machine): Row {
  const number = adapterId.slice(-2);
  const queues = { capabilities: 0, ieq: 0, nieq: 0, qp: 0, cq: 0, mr: 0 };
  const connector = { drc_index: `23C001${number}`, drc_name: `HEA ${Number(number) + 1}` };
  return { lpar_id: vios?.id, lpar_name: vios?.name, ...connector, ...queues };
}

function portGroup({ adapterId, group }: HostEthernetPort, machine: Machine): Row {
  const assigned = portsOf(machine).filter((port) => port.adapterId === adapterId && port.group === group).length;
  const free = Array.from({ length: LOGICAL_PORTS - assigned }, (_, index) => assigned + index + 1);
  return { port_group: group, unassigned_logical_port_ids: free.join(',') };
}

export const HOST_ETHERNET_LISTINGS = {
  'hea logical sys': listing(
    'adapter_id lpar_id lpar_name drc_index drc_name capabilities ieq nieq qp cq mr',
    logicalAdapter,
  ),
  'hea phys port': listing('adapter_id port_group phys_port_id promisc_lpar_id', (port) => ({
    port_group: port.group,
    phys_port_id: port.port,
    promisc_lpar_id: port.promiscuousFor ?? 'none',
  })),
  'hea phys port_group': listing('adapter_id port_group unassigned_logical_port_ids', portGroup),
};

export function changeHostEthernet(machine: Machine, flags: Flags): void {
  flags.only('-r -m -o -l -g -a --physport').choice('-o', ['s']);
  const wanted = ['-l', '-g', '--physport'].map((flag) => flags.need(flag)).join('/');
  const found = portsOf(machine).find(({ adapterId, group, port }) => `${adapterId}/${group}/${port}` === wanted);
  if (!found) throw ivmError(`The Host Ethernet Adapter port ${wanted} was not found.`);
  const id = pairValue(parsePairs(flags.need('-a'), ['promisc_lpar_id']), 'promisc_lpar_id');
  found.promiscuousFor = id === 'none' ? undefined : findPartition(machine, undefined, id).id;
}
