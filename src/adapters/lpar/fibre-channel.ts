import type { FibreChannelAdapter } from '../../model/machine';
import { type Actions, change } from '../commands/device-call';
import { type Query, single } from '../commands/query';
import { formatRecord } from './records';

// No profile change of ours names virtual_fc_adapters: an item that is written without its WWPNs gets new ones.

/** From a profile's list, whose items are `slot/client/VIOS id/VIOS name/VIOS slot/wwpn,wwpn/required`. */
export function parseFibreChannel(list: string, slot: number): FibreChannelAdapter {
  const item = `(?:^|,)"?${slot}/client/(?:(?!/client/).)*?/(\\d+)/([0-9a-f]{16}),([0-9a-f]{16})/`;
  const [, serverSlot, ...wwpns] = new RegExp(item).exec(list.toLowerCase()) ?? [];
  return { slot, ...(serverSlot && { serverSlot: Number(serverSlot) }), wwpns };
}

/** Gives `query`'s value where some partition has such an adapter. Early levels would refuse it. */
export function whereFibreChannelIsVirtual<T>(query: Query<T>, otherwise: T): Query<T> {
  return single('lssyscfg -r prof', (answer) => {
    const profiles = answer.lines();
    // The VIOS has one, at least.
    if (profiles.length === 0) answer.fail();
    return profiles.some((line) => /virtual_fc_adapters="*\d/.test(line)) ? query : otherwise;
  });
}

const CHANGE_ADAPTER = ['chhwres', '-r', 'virtualio', '--rsubtype', 'fc'];

export const FIBRE_CHANNEL_ACTIONS: Actions<'fibre-channel.create' | 'fibre-channel.remove'> = {
  'fibre-channel.create': ({ partition, slot, wwpns }, lookup) => [
    change(
      [
        ...CHANGE_ADAPTER,
        '-o',
        'a',
        '--id',
        lookup.id(partition),
        '-s',
        slot,
        ...(wwpns ? ['-a', formatRecord({ wwpns })] : []),
      ],
      { unverified: wwpns !== undefined },
    ),
  ],
  'fibre-channel.remove': ({ partition, slot }, lookup) => [
    change([...CHANGE_ADAPTER, '-o', 'r', '--id', lookup.id(partition), '-s', slot]),
  ],
};
