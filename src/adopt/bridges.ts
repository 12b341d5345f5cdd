import type { Note } from '../model/adoption';
import { vlansOfBridge } from '../model/bridging';
import { Identifiers } from '../model/identifiers';
import type { MachineView } from '../model/readings';
import type { BridgeSpec } from '../model/spec/system';
import type { Network } from '../model/vios';

type Mode = NonNullable<BridgeSpec['link_aggregation']>['mode'];

function linkOf({ aggregations }: Network, device: string): Pick<BridgeSpec, 'adapter' | 'link_aggregation'> {
  const group = aggregations.find(({ name }) => name === device);
  if (!group) return { adapter: device };
  const mode = group.mode === 'standard' ? undefined : (group.mode as Mode);
  return { link_aggregation: { adapters: [...group.adapters], mode, backup_adapter: group.backup } };
}

export function declareBridges(machine: MachineView, notes: Note[]): Record<string, BridgeSpec> {
  const { network, ethernet = [] } = machine;
  if (!network) return {};
  for (const { name, adapters } of network.aggregations) {
    if (network.bridges.some(({ backing }) => backing === name)) continue;
    const text = `An aggregation of ${adapters.join(' and ')} that no bridge uses. It is left as it is.`;
    notes.push({ path: ['sea_bridges', name], text });
  }
  const labels = new Identifiers();
  const declared = network.bridges.map((bridge): [string, BridgeSpec] => {
    const label = labels.take(`vlan${bridge.vlan}`);
    const { tagged, further } = vlansOfBridge(machine, bridge);
    // A trunk that exists for its tags has a VLAN that nothing uses, which is no news.
    const used = further.filter((vlan) => ethernet.some((port) => !port.trunk && port.vlan === vlan));
    if (used.length > 0) {
      const text = `It also bridges VLAN ${used.join(', ')} through further trunk adapters, which are left as they are.`;
      notes.push({ path: ['sea_bridges', label], text });
    }
    const tagged_vlans = tagged.length > 0 ? tagged : undefined;
    return [label, { vlan: bridge.vlan, ...linkOf(network, bridge.backing), tagged_vlans }];
  });
  return Object.fromEntries(declared);
}
