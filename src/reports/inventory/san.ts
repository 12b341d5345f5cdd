import type { SystemEntry } from './inventory';
import { size } from './words';

export interface Table {
  readonly heads: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

const NPIV = { ready: 'can do NPIV', 'no-fabric': 'its switch lacks NPIV' };

/** What a SAN administrator asks for, and what they granted. A table may be empty. */
export function sanTables({ fibre_channel_ports = [], partitions = [], physical_volumes = [] }: SystemEntry): Table[] {
  const own = fibre_channel_ports.map(({ name, wwpn = 'not read', npiv }) => [
    'VIOS',
    name,
    wwpn,
    npiv ? NPIV[npiv] : '',
  ]);
  const virtual = partitions.flatMap(({ name, fibre_channel = [] }) =>
    fibre_channel.map(({ port = 'none', wwpns, logged_in }) => [
      name,
      port,
      wwpns.join(', '),
      logged_in ? 'logged in' : 'not logged in',
    ]),
  );
  const disks = physical_volumes.flatMap(({ name, size_mb, san, unique_id }) =>
    san && unique_id ? [[name, size(size_mb), unique_id]] : [],
  );
  return [
    { heads: ['Fibre Channel of', 'Port', 'WWPNs', 'State'], rows: [...own, ...virtual] },
    { heads: ['SAN disk', 'Size', 'Unique id'], rows: disks },
  ];
}
