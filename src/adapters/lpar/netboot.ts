import type { HypervisorOperation, OperationOf } from '../../model/operations';
import { change, type DeviceCall } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';

/**
 * `-D` pings the server first: without it the command succeeds though nobody answers. It has neither `-i` nor `-f`, so
 * it refuses a partition that somebody has started, or whose console is open.
 */
export function netboot(
  operation: OperationOf<HypervisorOperation, 'partition.netboot'>,
  lookup: Lookup,
): DeviceCall[] {
  const { partition, server, client, gateway, netmask, slot } = operation;
  const id = lookup.findId(partition);
  const [port] = (lookup.view.ethernet ?? [])
    .filter((it) => it.partitionId === id && (slot ?? it.slot) === it.slot)
    .sort((a, b) => a.slot - b.slot);
  const mac = lookup.need(port?.mac.replaceAll(':', ''), `MAC address of ${partition.name}`);
  const adapter = ['-t', 'ent', '-D', '-m', mac, '-s', 'auto', '-d', 'auto'];
  const addresses = ['-S', server, '-G', gateway, '-C', client, ...(netmask ? ['-K', netmask] : [])];
  // IVM names a partition's one profile after it.
  const names = [partition.name, partition.name, lookup.need(lookup.view.identity?.name, 'name of the system')];
  return [change(['lpar_netboot', ...adapter, ...addresses, ...names], { slow: true, unverified: true })];
}
