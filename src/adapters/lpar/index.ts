import { ETHERNET_TOPICS, TRUNK_ACTIONS } from './ethernet';
import { FIBRE_CHANNEL_ACTIONS } from './fibre-channel';
import { HOST_ETHERNET_ACTIONS, HOST_ETHERNET_TOPICS } from './host-ethernet';
import { PARTITION_ACTIONS, PARTITION_TOPICS } from './partitions';
import { PROFILE_TOPICS } from './profiles';

// The partition commands (`lssyscfg`, `chhwres` and their kin), whose grammar IVM and the HMC share.

export { usedSlots } from './ethernet';
export { whereFibreChannelIsVirtual } from './fibre-channel';
export { processorUse } from './processor-use';
export { whereMemoryIsShared } from './profiles';
export { referenceCode } from './reference-codes';

export const LPAR_TOPICS = { ...PARTITION_TOPICS, ...PROFILE_TOPICS, ...ETHERNET_TOPICS, ...HOST_ETHERNET_TOPICS };
export const LPAR_ACTIONS = {
  ...PARTITION_ACTIONS,
  ...TRUNK_ACTIONS,
  ...HOST_ETHERNET_ACTIONS,
  ...FIBRE_CHANNEL_ACTIONS,
};
