import { posix } from 'node:path';
import { type BootDevice, type Controller, hardwareOf, letters, unitAddress } from '../devices';
import type { System } from '../system';
import { DEVICE_TREE } from './device-tree';
import type { Tree } from './tree';

const placeOf = ({ slot, unit }: Controller): string =>
  `/sys/devices/${slot === undefined ? 'pci0000:00' : 'vio'}/${unit}`;

function addController(tree: Tree, controller: Controller): void {
  const { node, unit, slot } = controller;
  const place = placeOf(controller);
  tree.add(place, { devspec: node });
  tree.link(`${place}/of_node`, DEVICE_TREE + node);
  tree.link(`/sys/bus/${slot === undefined ? 'pci' : 'vio'}/devices/${unit}`, place);
  if (slot !== undefined) tree.add(place, { name: posix.basename(node).replace(/@.*/, '') });
  else tree.add(place, { eeh_mode: '0x0', eeh_pe_config_addr: '0x10000', eeh_pe_state: '0x00000018 0x00000000' });
}

function addNetwork(tree: Tree, { name, controller }: BootDevice): void {
  const place = `${placeOf(controller)}/net/${name}`;
  tree.add(place, { address: controller.mac?.replace(/..(?!$)/g, '$&:') });
  tree.link(`${place}/device`, placeOf(controller));
  tree.link(`/sys/class/net/${name}`, place);
}

function addBlock(tree: Tree, place: string, sizeMb = 0): void {
  const name = posix.basename(place);
  tree.add(place, { size: sizeMb * 2048, removable: Number(name.startsWith('sr')) });
  for (const folder of ['holders', 'slaves']) tree.directory(`${place}/${folder}`);
  for (const folder of ['/sys/block', '/sys/class/block']) tree.link(`${folder}/${name}`, place);
  tree.add('/dev', { [name]: { read: () => Buffer.alloc(0), rootOnly: true } });
}

function addDrive(tree: Tree, system: System, device: BootDevice, host: number): void {
  const { name, kind, number, lun, sizeMb } = device;
  const target = `${host}:0:${lun ? Number.parseInt(lun.slice(0, 2), 16) & 0x3f : number}`;
  const unit = `${placeOf(device.controller)}/host${host}/target${target}/${target}:0`;
  const place = `${unit}/block/${name}`;
  addBlock(tree, place, sizeMb);
  tree.link(`${place}/device`, unit);
  if (lun) tree.add(unit, { vendor: 'AIX     ', model: (kind === 'disk' ? 'VDASD' : 'VOPTA').padEnd(16) });
  if (kind !== 'disk' || system.state.pathsPerDisk === 1) return;
  const map = `/sys/devices/virtual/block/dm-${number}`;
  addBlock(tree, map, sizeMb);
  tree.add(`${map}/dm`, { name: `mpath${letters(number)}`, uuid: `mpath-3600507${String(number).padStart(26, '0')}` });
  tree.link(`${map}/slaves/${name}`, place);
  tree.link(`${place}/holders/dm-${number}`, map);
  tree.link(`/dev/mapper/mpath${letters(number)}`, `/dev/dm-${number}`);
}

export function addBuses(tree: Tree, system: System): void {
  const { controllers, devices } = hardwareOf(system);
  const hosts = controllers.filter(({ kind }) => kind !== 'network');
  const terminal = unitAddress(0);
  for (const folder of ['/sys/block', '/sys/class/net', '/sys/bus/pci/devices']) tree.directory(folder);
  tree.add(`/sys/devices/vio/${terminal}`, { name: 'vty', devspec: `/vdevice/vty@${terminal}` });
  tree.link(`/sys/bus/vio/devices/${terminal}`, `/sys/devices/vio/${terminal}`);
  for (const controller of controllers) addController(tree, controller);
  for (const device of devices) {
    if (device.kind === 'network') addNetwork(tree, device);
    else addDrive(tree, system, device, hosts.indexOf(device.controller));
  }
}
