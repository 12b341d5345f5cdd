import type { MachineTopic } from '../../model/machine';
import { joined, type Topics } from '../commands/query';
import { LPAR_TOPICS, usedSlots, whereFibreChannelIsVirtual, whereMemoryIsShared } from '../lpar';
import { DEFINED_DISKS, FIBRE_CHANNEL_HOSTS, IOSCLI_TOPICS, NETWORK_DEVICES, PAGING_VOLUMES, POOLS } from '../vios';
import { FIRMWARE_TOPICS } from './firmware';
import { MEMORY_SHARING_TOPICS, PAGING_DEVICES } from './memory-sharing';
import { SYSTEM_TOPICS } from './system';
import { IVM_TRAITS, VIOS } from './traits';

const RESERVED_SLOTS = Array.from({ length: IVM_TRAITS.firstViosSlot }, (_, slot) => slot);

/** One shell answers for both the hypervisor and the VIOS, so a topic that needs both is one query. */
export const TOPICS: Topics<MachineTopic> = {
  ...SYSTEM_TOPICS,
  ...LPAR_TOPICS,
  ...IOSCLI_TOPICS,
  ...FIRMWARE_TOPICS,
  ...MEMORY_SHARING_TOPICS,
  network: joined(NETWORK_DEVICES, usedSlots(VIOS.id), (devices, used) => {
    const slots = new Set([...RESERVED_SLOTS, ...used, ...devices.virtualAdapters.map(({ slot }) => slot)]);
    return { ...devices, usedSlots: [...slots].sort((a, b) => a - b) };
  }),
  fibreChannelHosts: whereFibreChannelIsVirtual(FIBRE_CHANNEL_HOSTS, []),
  diskObstacles: joined(DEFINED_DISKS, PAGING_DEVICES, (defined, paging) =>
    Object.fromEntries([...defined.map((name) => [name, 'defined']), ...paging.map((name) => [name, 'paging'])]),
  ),
  pools: joined(POOLS, whereMemoryIsShared(PAGING_VOLUMES, []), (pools, paging) =>
    pools.map((pool) => ({
      ...pool,
      volumes: pool.volumes.map((volume) => (paging.includes(volume.name) ? { ...volume, system: true } : volume)),
    })),
  ),
};
