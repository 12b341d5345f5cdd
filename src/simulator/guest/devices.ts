import type { GuestContext } from '../machine/guest-context';
import type { GuestState } from './state';

export interface Controller {
  kind: 'scsi' | 'network' | 'usb';
  /** Its Open Firmware path. */
  node: string;
  /** Its name on its bus: `30000002`, `0000:01:01.0`. */
  unit: string;
  location: string;
  /** Only a virtual adapter has one. */
  slot?: number;
  /** Twelve hex digits. */
  mac?: string;
}

/** Something to boot from. A multipath disk is several of these, with one `number`. */
export interface BootDevice {
  kind: 'disk' | 'optical' | 'network';
  /** As Linux calls it. */
  name: string;
  /** Counted from 0 within its kind. */
  number: number;
  path: string;
  controller: Controller;
  lun?: string;
  sizeMb?: number;
}

interface Owner {
  context: GuestContext;
  state: Pick<GuestState, 'pathsPerDisk'>;
}

type Found = Omit<BootDevice, 'name'>;

const BRIDGE = '/pci@8000000f8000000';

export const unitAddress = (slot: number): string => (0x30000000 + slot).toString(16);
export const sequence = (length: number): number[] => Array.from({ length }, (_, index) => index);

export function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(97 + (index % 26));
}

export function slotLocation({ machine, partition }: GuestContext, slot: number): string {
  return `U${machine.typeModel.replace('-', '.')}.${machine.serial}-V${partition?.id ?? 1}-C${slot}`;
}

function virtualController(context: GuestContext, kind: 'scsi' | 'network', slot: number): Controller {
  const unit = unitAddress(slot);
  const node = `/vdevice/${kind === 'scsi' ? 'v-scsi' : 'l-lan'}@${unit}`;
  const mac = `${context.partition?.macBase}${slot.toString(16).padStart(2, '0')}`.toLowerCase();
  return { kind, node, unit, slot, location: `${slotLocation(context, slot)}-T1`, ...(kind === 'network' && { mac }) };
}

function virtualHardware({ context, state }: Owner): { controllers: Controller[]; found: Found[] } {
  const { machine, partition } = context;
  const controllers: Controller[] = [];
  const found: Found[] = [];
  for (const route of sequence(state.pathsPerDisk)) {
    const counts = { disk: 0, optical: 0 };
    for (const vhost of context.scsiAdapters) {
      const controller = virtualController(context, 'scsi', vhost.clientSlot + route * 0x100);
      controllers.push(controller);
      for (const target of [...vhost.targets].sort((left, right) => left.lun.localeCompare(right.lun))) {
        const kind = target.kind === 'optical' ? 'optical' : 'disk';
        if (kind === 'optical' && route > 0) continue;
        const lun = target.lun.replace(/^0x/, '');
        const path = `${controller.node}/disk@${lun}`;
        found.push({ kind, number: counts[kind]++, path, controller, lun, sizeMb: sizeOf(machine, target.backing) });
      }
    }
  }
  const slots = (partition?.current.ethernet ?? []).map(({ slot }) => slot).sort((left, right) => left - right);
  for (const [number, slot] of slots.entries()) {
    const controller = virtualController(context, 'network', slot);
    controllers.push(controller);
    found.push({ kind: 'network', number, path: controller.node, controller });
  }
  return { controllers, found };
}

function sizeOf(machine: GuestContext['machine'], backing: string): number {
  const volume = machine.volumes.find(({ name }) => name === backing);
  if (!volume) return [...machine.physicalVolumes, ...machine.media].find(({ name }) => name === backing)?.sizeMb ?? 0;
  const unitMb = machine.pools.find(({ name }) => name === volume.pool)?.unitMb ?? 0;
  return Object.values(volume.extents).reduce((sum, units) => sum + units * unitMb, 0);
}

function physicalHardware({ context: { machine }, state }: Owner): { controllers: Controller[]; found: Found[] } {
  const controller = (kind: Controller['kind'], node: string, unit: string, port: number): Controller => ({
    kind,
    node: `${BRIDGE}/${node}`,
    unit,
    location: `${machine.model === 'js21' ? 'U788D' : 'U78A5'}.001.${machine.serial}-P1-T${port}`,
  });
  const found: Found[] = [];
  for (const route of sequence(state.pathsPerDisk)) {
    const scsi = controller('scsi', `pci@1/scsi@${route + 1}`, `0000:01:0${route + 1}.0`, 10 + route);
    for (const [number, { sizeMb }] of machine.physicalVolumes.entries()) {
      found.push({ kind: 'disk', number, path: `${scsi.node}/sd@${number.toString(16)},0`, controller: scsi, sizeMb });
    }
  }
  const usb = controller('usb', 'pci@3/usb@0', '0000:03:00.0', 1);
  found.push({ kind: 'optical', number: 0, path: `${usb.node}/hub@1/cdrom@3`, controller: usb });
  for (const number of [0, 1]) {
    const port = controller('network', `pci@2/ethernet@4${number ? ',1' : ''}`, `0000:02:04.${number}`, 7 + number);
    port.mac = `02145e${machine.serial.slice(-4)}0${number}`.toLowerCase();
    found.push({ kind: 'network', number, path: port.node, controller: port });
  }
  return { controllers: [...new Set(found.map((device) => device.controller))], found };
}

/** Linux names disks in the order it finds them, so a name can come to mean another disk. */
export function hardwareOf(owner: Owner): { controllers: Controller[]; devices: BootDevice[] } {
  const { controllers, found } = owner.context.partition ? virtualHardware(owner) : physicalHardware(owner);
  const disks = found.filter(({ kind }) => kind === 'disk');
  const nameOf = (device: Found): string => {
    if (device.kind === 'disk') return `sd${letters(disks.indexOf(device))}`;
    return `${device.kind === 'optical' ? 'sr' : 'eth'}${device.number}`;
  };
  return { controllers, devices: found.map((device) => ({ ...device, name: nameOf(device) })) };
}

/** Whatever follows a colon is the device's arguments: a partition, or addresses for a network boot. */
export function deviceAt(owner: Owner, path: string): BootDevice | undefined {
  return hardwareOf(owner).devices.find((device) => device.path === path.split(':')[0]);
}

/** One device, or every path of a multipath disk. */
export function devicesNamed(owner: Owner, typed: string): BootDevice[] {
  const name = typed.replace(/^\/dev\/(mapper\/)?/, '');
  const isMap = ({ kind, number }: BootDevice): boolean =>
    kind === 'disk' && owner.state.pathsPerDisk > 1 && [`dm-${number}`, `mpath${letters(number)}`].includes(name);
  return hardwareOf(owner).devices.filter((device) => device.name === name || isMap(device));
}
