import { randomUUID } from 'node:crypto';
import { hex, planarLocation } from './build';
import { addDisk } from './disks';
import { isAtLevel } from './levels';
import { MODELS } from './models';
import { nextName } from './names';
import type { FibreChannelPort, Machine, PhysicalVolume, Vfchost } from './state';

const serialDigits = ({ serial }: Machine): string => serial.slice(-4);

export function addFibreChannelCard(machine: Machine, changes: Partial<FibreChannelPort> = {}): string[] {
  const ports = machine.fibreChannelPorts;
  const card = `${planarLocation(machine)}-C${6 + ports.length / 2}`;
  return [1, 2].map((number) => {
    const name = nextName('fcs', ports);
    const wwpn = `10000000C9${serialDigits(machine)}${hex(ports.length, 2)}`;
    const npiv = MODELS[machine.model].modern;
    ports.push({ name, location: `${card}-T${number}`, wwpn, npiv, fabric: true, ...changes });
    return name;
  });
}

export function addSanDisk(machine: Machine, disk: Partial<PhysicalVolume> = {}): string {
  if (machine.fibreChannelPorts.length === 0) addFibreChannelCard(machine);
  const number = machine.unseenDisks.length + machine.physicalVolumes.length;
  const { uniqueId = `3321360050768019C0000${serialDigits(machine)}00000000${hex(number, 4)}04214503IBMfcp` } = disk;
  const location = `${machine.fibreChannelPorts[0]?.location}-W5005076300000001-L400040${hex(number, 2)}00000000`;
  machine.unseenDisks.push({ sizeMb: 71680, location, contents: randomUUID(), ...disk, uniqueId });
  return uniqueId;
}

/** Gives each new LUN the lowest free name, as `cfgdev` and a boot do. */
export function discoverDisks(machine: Machine): void {
  for (const disk of machine.unseenDisks.splice(0)) addDisk(machine, disk);
}

/** A LUN's location code names the storage's port. */
export const isSanDisk = ({ location }: PhysicalVolume): boolean => /-W[\dA-F]{16}-L/.test(location ?? '');

export const npivPorts = (machine: Machine): FibreChannelPort[] =>
  MODELS[machine.model].modern && isAtLevel(machine, '2.1') ? machine.fibreChannelPorts.filter(({ npiv }) => npiv) : [];

/** No pair is ever given out twice. */
export function newWwpns(machine: Machine): string[] {
  const first = 2 * machine.wwpnPairsIssued++;
  return [first, first + 1].map((number) => `c0507600${serialDigits(machine)}${hex(number, 4)}`.toLowerCase());
}

export function isLoggedIn(machine: Machine, { port, partitionId }: Vfchost): boolean {
  const running = machine.partitions.some(({ id, state }) => id === partitionId && state === 'Running');
  return running && npivPorts(machine).some(({ name, fabric }) => name === port && fabric);
}
