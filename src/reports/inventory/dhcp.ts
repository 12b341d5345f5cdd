import { Identifiers, wordsOf } from '../../model/identifiers';
import { plain } from '../terminal';
import type { Inventory } from './inventory';

/** Host entries for ISC dhcpd, one for each adapter of each client partition. */
export function renderDhcp({ systems }: Inventory): string {
  const hosts = new Identifiers([], '-');
  const blocks = Object.entries(systems).flatMap(([system, { error, partitions = [] }]) => {
    if (error) return [`# ${plain(system)} could not be read, so its partitions are missing.\n`];
    const clients = partitions.filter(({ environment }) => environment !== 'vios');
    return clients.flatMap(({ name, networks, network_boot }) =>
      networks.map(({ slot, vlan, mac }, index) => {
        const host = [...wordsOf(system), ...wordsOf(name)].join('-').toLowerCase() || 'partition';
        const boot = slot === (network_boot?.slot ?? networks[0]?.slot) ? network_boot : undefined;
        const statements = [
          `hardware ethernet ${mac}`,
          boot && `fixed-address ${boot.client}`,
          boot && `next-server ${boot.server}`,
          boot?.boot_file && `filename "${boot.boot_file}"`,
          boot?.netmask && `option subnet-mask ${boot.netmask}`,
          boot?.gateway && `option routers ${boot.gateway}`,
        ].filter(Boolean);
        return [
          `# ${plain(`${system}/${name}`)}, slot ${slot}, VLAN ${vlan}`,
          `host ${hosts.take(index === 0 ? host : `${host}-slot${slot}`)} {`,
          ...statements.map((statement) => `  ${statement};`),
          '}\n',
        ].join('\n');
      }),
    );
  });
  return blocks.join('\n');
}
