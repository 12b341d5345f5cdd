import { Identifiers, wordsOf } from '../../model/identifiers';
import { plain } from '../terminal';
import type { Inventory } from './inventory';

// NIM is AIX's install server. It knows a client by a host name that it can resolve, and finds the network from that.

/** A script for a NIM master, which defines each client partition that has an adapter. */
export function renderNim({ systems }: Inventory): string {
  const names = new Identifiers(['master'], '-');
  const blocks = Object.entries(systems).flatMap(([system, { error, partitions = [] }]) => {
    if (error) return [`# ${plain(system)} could not be read, so its partitions are missing.\n`];
    return partitions.flatMap(({ name, environment, networks, network_boot: boot }) => {
      const adapter = networks.find(({ slot }) => slot === (boot?.slot ?? slot));
      if (environment === 'vios' || !adapter) return [];
      const host = names.take(wordsOf(name).join('-').toLowerCase() || 'partition');
      const mac = adapter.mac.replaceAll(':', '').toUpperCase();
      const network = boot?.netmask && ['ent', boot.netmask, boot.gateway].filter(Boolean).join(' ');
      const attributes = [
        'platform=chrp',
        'netboot_kernel=64',
        `if1="find_net ${host} ${mac}"`,
        'cable_type1=N/A',
        ...(network ? [`net_definition="${network}"`] : []),
      ];
      return [
        `# ${plain(`${system}/${name}`)}: the master must resolve ${host}${boot ? ` to ${boot.client}` : ''}`,
        `nim -o define -t standalone ${attributes.map((attribute) => `-a ${attribute}`).join(' ')} ${host}\n`,
      ].join('\n');
    });
  });
  return blocks.join('\n');
}
