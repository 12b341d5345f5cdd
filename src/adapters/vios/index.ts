import { BRIDGE_ACTIONS } from './bridges';
import { DEVICE_ACTIONS, DEVICE_TOPICS } from './devices';
import { DISK_ACTIONS, DISK_TOPICS } from './disks';
import { FIBRE_CHANNEL_TOPICS, NPIV_ACTIONS } from './fibre-channel';
import { IDENTITY_TOPICS } from './identity';
import { LAYOUT_ACTIONS, LAYOUT_TOPICS } from './layout';
import { MAINTENANCE_ACTIONS, MAINTENANCE_TOPICS } from './maintenance';
import { MEDIA_ACTIONS, MEDIA_TOPICS } from './media';
import { MIRROR_ACTIONS, MIRROR_TOPICS } from './mirrors';
import { NETWORK_TOPICS } from './network';
import { POOL_ACTIONS, POOL_TOPICS } from './pools';

// The commands of a VIOS (`ioscli`) and their parsers. They work over any runner, and send nothing to the hypervisor.

export { consoleCommands } from './bridges';
export { DEFINED_DISKS } from './devices';
export { volumeLimit } from './disks';
export { FIBRE_CHANNEL_HOSTS } from './fibre-channel';
export { deviceId } from './identity';
export { NETWORK_DEVICES } from './network';
export { LIST_PAGING, PAGING_VOLUMES, parsePaging } from './paging';
export { POOLS } from './pools';

export const IOSCLI_TOPICS = {
  ...DISK_TOPICS,
  ...POOL_TOPICS,
  ...LAYOUT_TOPICS,
  ...MIRROR_TOPICS,
  ...DEVICE_TOPICS,
  ...IDENTITY_TOPICS,
  ...FIBRE_CHANNEL_TOPICS,
  ...NETWORK_TOPICS,
  ...MAINTENANCE_TOPICS,
  ...MEDIA_TOPICS,
};
export const IOSCLI_ACTIONS = {
  ...POOL_ACTIONS,
  ...LAYOUT_ACTIONS,
  ...MIRROR_ACTIONS,
  ...NPIV_ACTIONS,
  ...DISK_ACTIONS,
  ...DEVICE_ACTIONS,
  ...BRIDGE_ACTIONS,
  ...MEDIA_ACTIONS,
  ...MAINTENANCE_ACTIONS,
};
