import { posix } from 'node:path';
import { type Controller, hardwareOf, sequence, slotLocation, unitAddress } from '../devices';
import { identityOf, resourcesOf, type System } from '../system';
import { distance } from './processors';
import type { Tree } from './tree';

export const DEVICE_TREE = '/sys/firmware/devicetree/base';

const strings = (...values: string[]): Buffer => Buffer.from(values.map((value) => `${value}\0`).join(''), 'latin1');
const bigEndian = (digits: number, values: number[]): Buffer =>
  Buffer.from(values.map((value) => value.toString(16).padStart(digits, '0')).join(''), 'hex');
const u32 = (...values: number[]): Buffer => bigEndian(8, values);
const u64 = (...values: number[]): Buffer => bigEndian(16, values);
const counted = (...values: number[]): Buffer => u32(values.length, ...values);

type AddNode = (path: string, properties: Record<string, Buffer | undefined>) => void;

export function addDeviceTree(tree: Tree, system: System): void {
  const { state, context } = system;
  const { machine } = context;
  const node: AddNode = (path, properties) =>
    tree.add(DEVICE_TREE + path, { name: strings(posix.basename(path).replace(/@.*/, '')), ...properties });
  const { id, name } = identityOf(system);
  tree.link('/proc/device-tree', DEVICE_TREE);
  node('', {
    device_type: strings('chrp'),
    compatible: strings(`IBM,${machine.typeModel}`),
    model: strings(`IBM,${machine.typeModel}`),
    'system-id': strings(`IBM,02${machine.serial}`),
    'ibm,partition-name': strings(name),
    'ibm,partition-no': u32(id),
    'ibm,max-boot-devices': u32(state.maxBootDevices),
  });
  node('/openprom', { 'ibm,fw-vernum_encoded': strings(machine.firmware.booted) });
  const options = Object.entries(state.kernel.options ?? {}).filter(([key]) => /^[^/]+$/.test(key));
  node('/options', Object.fromEntries(options.map(([key, value]) => [key, strings(value)])));
  const crashBytes = state.kdump.bytes;
  node(
    '/chosen',
    crashBytes ? { 'linux,crashkernel-base': u64(0x2000_0000), 'linux,crashkernel-size': u64(crashBytes) } : {},
  );
  node('/rtas', {
    ...Object.fromEntries(state.rtasCalls.map((call, index) => [call, u32(index + 1)])),
    'ibm,hypertas-functions': strings(...state.hypervisorCalls),
  });
  addTopology(node, system);
  node('/vdevice', { device_type: strings('vdevice'), compatible: strings('IBM,vdevice') });
  node(`/vdevice/vty@${unitAddress(0)}`, {
    device_type: strings('serial'),
    compatible: strings('hvterm1'),
    reg: u32(0x3000_0000),
    'ibm,loc-code': strings(slotLocation(context, 0)),
  });
  const { controllers, devices } = hardwareOf(system);
  for (const controller of controllers) addController(node, controller);
  // Firmware gives a controller one child for all its disks, with no address: the tree does not list LUNs.
  for (const { kind, path } of devices) {
    if (kind !== 'network') node(path.replace(/@[^/]*$/, ''), { device_type: strings('block') });
  }
}

function addController(node: AddNode, { kind, node: path, slot, location, mac }: Controller): void {
  const address = mac === undefined ? undefined : Buffer.from(mac, 'hex');
  node(path, {
    device_type: strings(kind),
    'ibm,loc-code': strings(location),
    'local-mac-address': address,
    'mac-address': address,
  });
  if (slot === undefined) return;
  node(path, {
    device_type: strings(kind === 'scsi' ? 'vscsi' : kind),
    compatible: strings(kind === 'scsi' ? 'IBM,v-scsi' : 'IBM,l-lan'),
    reg: u32(0x3000_0000 + slot),
    'ibm,my-drc-index': u32(0x3000_0000 + slot),
  });
}

function addTopology(node: AddNode, system: System): void {
  const { numaNodes, numaForm, threadsPerCore } = system.state;
  const { processors, memoryMb } = resourcesOf(system);
  const nodes = sequence(numaNodes);
  const distances = nodes.flatMap((from) => nodes.map((to) => distance(system, from, to)));
  // The node's id is the third domain, so a reader has to follow the reference point.
  node('/rtas', {
    'ibm,associativity-reference-points': u32(3),
    'ibm,max-associativity-domains': counted(1, 1, numaNodes),
  });
  if (numaForm === 2) {
    node('/rtas', {
      'ibm,current-associativity-domains': counted(1, 1, numaNodes),
      'ibm,numa-lookup-index-table': counted(...nodes),
      'ibm,numa-distance-table': Buffer.concat([u32(distances.length), Buffer.from(distances)]),
    });
  }
  const bytes = Math.floor(memoryMb / numaNodes) * 2 ** 20;
  for (const id of nodes) {
    node(`/memory@${(id * bytes).toString(16)}`, {
      device_type: strings('memory'),
      reg: u64(id * bytes, bytes),
      'ibm,associativity': counted(0, 0, id),
    });
  }
  const chip = system.context.machine.model === 'js21' ? '970MP' : 'POWER7';
  for (const core of sequence(processors)) {
    node(`/cpus/PowerPC,${chip}@${(core * threadsPerCore).toString(16)}`, {
      device_type: strings('cpu'),
      reg: u32(core * threadsPerCore),
      'ibm,ppc-interrupt-server#s': u32(...sequence(threadsPerCore).map((thread) => core * threadsPerCore + thread)),
      'ibm,associativity': counted(0, 0, core % numaNodes, core),
    });
  }
}
