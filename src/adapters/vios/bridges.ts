import type { ManualBridge } from '../../model/operations';
import { type Actions, change, type DeviceCall } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';

const removeDevice = (device: string): DeviceCall => change(['ioscli', 'rmdev', '-dev', device, '-recursive']);

export const BRIDGE_ACTIONS: Actions<'trunk.discover' | 'trunk.forget' | 'aggregation' | 'bridge'> = {
  'trunk.discover': () => [change(['ioscli', 'cfgdev', '-dev', 'vio0'])],
  'trunk.forget': ({ slot }, lookup) => [removeDevice(lookup.trunk(slot))],

  'aggregation.create': ({ aggregation: { adapters, mode, backup } }) => {
    const attributes = [`mode=${mode}`, backup !== undefined && `backup_adapter=${backup}`];
    return [change(['ioscli', 'mkvdev', '-lnagg', adapters.join(','), '-attr', ...attributes])];
  },
  'aggregation.remove': ({ device }) => [removeDevice(device)],

  'bridge.create': ({ vlan, adapter, aggregated, slots, migrate }, lookup) => {
    const backing = aggregated ? lookup.aggregation(adapter) : adapter;
    const trunks = slots.map((slot) => lookup.trunk(slot));
    const untagged = ['-default', lookup.need(trunks[0], 'trunk adapter'), '-defaultid', vlan];
    const migration = migrate ? ['-migrate', '-auto'] : [];
    return [change(['ioscli', 'mkvdev', '-sea', backing, '-vadapter', trunks.join(','), ...untagged, ...migration])];
  },
  'bridge.set-trunks': ({ device, slots }, lookup) => {
    const trunks = slots.map((slot) => lookup.trunk(slot));
    return [change(['ioscli', 'chdev', '-dev', device, '-attr', `virt_adapters=${trunks.join(',')}`])];
  },
  'bridge.remove': ({ device }) => [change(['ioscli', 'rmvdev', '-sea', device])],
};

/** The address comes off its interface, the bridge is made, and the address goes on the bridge's interface. */
export function consoleCommands({ bridge, addressed, aggregation }: ManualBridge, lookup: Lookup): string[] {
  const calls = [
    ...(aggregation ? BRIDGE_ACTIONS['aggregation.create']({ action: 'aggregation.create', aggregation }, lookup) : []),
    ...BRIDGE_ACTIONS['bridge.create'](bridge, lookup),
  ];
  return [
    'lstcpip -stored',
    `rmtcpip -f -interface ${addressed.replace('ent', 'en')}`,
    // A login shell needs no prefix.
    ...calls.flatMap(({ commands }) => commands.map((command) => command.replace(/^ioscli /, ''))),
    'mktcpip -hostname <name> -inetaddr <address> -interface <new enN> -netmask <mask> -gateway <gateway> -start',
  ];
}
