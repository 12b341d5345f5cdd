import { BRIDGE_ACTIONS } from './bridges';
import { DEVICE_ACTIONS } from './devices';
import { DISK_ACTIONS, DISK_TOPICS } from './disks';
import { MAINTENANCE_ACTIONS, MAINTENANCE_TOPICS } from './maintenance';
import { MEDIA_ACTIONS, MEDIA_TOPICS } from './media';
import { NETWORK_TOPICS } from './network';
import { POOL_ACTIONS, POOL_TOPICS } from './pools';

// The commands of a VIOS (`ioscli`) and their parsers. They work over any runner, and send nothing to the hypervisor.

export { consoleCommands } from './bridges';
export { DEFINED_DISKS } from './devices';
export { volumeLimit } from './disks';
export { deviceId } from './identity';
export { NETWORK_DEVICES } from './network';
export { LIST_PAGING, PAGING_VOLUMES, parsePaging } from './paging';
export { POOLS } from './pools';

export const IOSCLI_TOPICS = {
  ...DISK_TOPICS,
  ...POOL_TOPICS,
  ...NETWORK_TOPICS,
  ...MAINTENANCE_TOPICS,
  ...MEDIA_TOPICS,
};
export const IOSCLI_ACTIONS = {
  ...POOL_ACTIONS,
  ...DISK_ACTIONS,
  ...DEVICE_ACTIONS,
  ...BRIDGE_ACTIONS,
  ...MEDIA_ACTIONS,
  ...MAINTENANCE_ACTIONS,
};
