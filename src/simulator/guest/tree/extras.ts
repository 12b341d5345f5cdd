import { FileError } from '../../files';
import { unitAddress } from '../devices';
import type { GuestState } from '../state';
import { INVALID, NOT_PERMITTED, type Tree } from './tree';

const mask = (value: number, digits: number): string => value.toString(16).padStart(digits, '0');

function addConsoleServers(tree: Tree, { hvcs = [] }: GuestState): void {
  for (const [index, adapter] of hvcs.entries()) {
    const unit = unitAddress(adapter.slot);
    const disconnect = (text: string): void => {
      if (text !== '0') throw new FileError(INVALID);
      if (!adapter.connected) throw new FileError(NOT_PERMITTED);
      adapter.connected = false;
    };
    tree.add(`/sys/devices/vio/${unit}`, {
      name: 'vty-server',
      index,
      current_vty: adapter.partner,
      partner_clcs: adapter.partner,
      partner_vtys: unitAddress(0),
      vterm_state: { read: () => Number(adapter.connected), write: disconnect },
    });
    for (const folder of ['devices', 'drivers/hvcs'])
      tree.link(`/sys/bus/vio/${folder}/${unit}`, `/sys/devices/vio/${unit}`);
    tree.add('/sys/bus/vio/drivers/hvcs', { rescan: 0 });
  }
}

function addKeyStore(tree: Tree, { keyStore }: GuestState): void {
  if (!keyStore) return;
  tree.add(`/sys/firmware/${keyStore.place}/config`, {
    version: 1,
    max_object_size: 4000,
    total_size: keyStore.totalBytes,
    used_space: keyStore.usedBytes,
    supported_policies: mask(0xe900_0000, 8),
    signed_update_algorithms: mask(2 ** 63, 16),
    wrapping_features: keyStore.wrappingFeatures === undefined ? undefined : mask(keyStore.wrappingFeatures, 16),
  });
}

/** What no blade has, and a test supplies to stand for a newer machine. */
export function addExtras(tree: Tree, state: GuestState): void {
  addConsoleServers(tree, state);
  addKeyStore(tree, state);
  for (const { id, description, value, valueDescription } of state.energy ?? []) {
    tree.add(`/sys/firmware/papr/energy_scale_info/${id}`, { desc: description, value, value_desc: valueDescription });
  }
  for (const [index, { flags, dirtyShutdowns }] of (state.persistentMemory ?? []).entries()) {
    const place = `/sys/devices/ndbus${index}/nmem${index}`;
    tree.add(`${place}/papr`, {
      flags: flags.length > 0 ? `${flags.join(' ')} ` : Buffer.alloc(0),
      dirty_shutdown: dirtyShutdowns,
    });
    tree.link(`/sys/bus/nd/devices/nmem${index}`, place);
    tree.link(`/sys/bus/nd/devices/ndbus${index}`, `/sys/devices/ndbus${index}`);
  }
  const ioctlOnly = (): never => {
    throw new FileError(INVALID);
  };
  for (const name of state.paprDevices) tree.add('/dev', { [`papr-${name}`]: { read: ioctlOnly, rootOnly: true } });
}
