import { carriesAddress, hasUntracedAddress } from '../../../model/bridging';
import { type MachineTopic, vlansOf } from '../../../model/machine';
import { type Harm, harm, names, type Rows, type Scene, when } from './scene';

/** The harms of taking every trunk but those in `kept` off a bridge. */
function unbridging(device: string, kept: readonly number[], scene: Scene): Harm[] {
  const { view, target } = scene;
  const lost = scene.slots(device).filter((slot) => !kept.includes(slot));
  if (lost.length === 0 || view.network?.bridges.some(({ name, defined }) => name === device && defined)) return [];
  const vlans = (view.ethernet ?? [])
    .filter(({ partitionId, slot }) => partitionId === view.viosId && lost.includes(slot))
    .flatMap(vlansOf);
  const victims = scene.powered().filter((partition) => partition.vlans.some((vlan) => vlans.includes(vlan)));
  return [
    ...when(victims.length > 0, harm('outage', target, victims, `The bridged network is lost to ${names(victims)}.`)),
    ...when(
      hasUntracedAddress(view),
      harm('connection-loss', target, [], 'The VIOS has an address on a device that may rest on this bridge.'),
    ),
  ];
}

const NETWORK: readonly MachineTopic[] = ['partitions', 'ethernet', 'network'];

export const NETWORK_HARMS = {
  'bridge.remove': { dependOn: NETWORK, harms: ({ device }, scene) => unbridging(device, [], scene) },
  'bridge.set-trunks': {
    dependOn: NETWORK,
    harms({ device, slots }, scene): Harm[] {
      const bridge = scene.view.network?.bridges.find(({ name }) => name === device);
      const message = `${device} carries the management address while it is changed.`;
      return [
        ...when(bridge && carriesAddress(scene.view, bridge), harm('connection-loss', scene.target, [], message)),
        ...unbridging(device, slots, scene),
      ];
    },
  },
  'port.reserve': {
    harms: (_, { target, intent }) =>
      when(intent.reason, harm('connection-loss', target, [], `The port is changed ${intent.reason}.`)),
  },
  'bridge.create': {
    harms: ({ migrate }, { target, intent }) =>
      when(
        migrate && intent.reason,
        harm('connection-loss', target, [], `The management address moves to the new bridge ${intent.reason}.`),
      ),
  },
} satisfies Rows;
