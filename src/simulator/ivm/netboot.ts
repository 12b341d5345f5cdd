import { randomUUID } from 'node:crypto';
import type { Flags } from '../flags';
import { isVios, macAddress, slotLocation } from '../machine/partitions';
import { isActive, startPartition, stopPartition } from '../machine/power';
import type { Machine, NetworkBoot, Partition } from '../machine/state';
import { Refusal } from '../refusal';
import { joinLines } from '../shell/text';
import { checkSystem, type MachineCommand } from './command';
import { findPartition } from './records';

const failure = (text: string): Refusal => new Refusal(`lpar_netboot: ${text}`);

const location = (machine: Machine, { id }: Partition, slot: number): string =>
  `${slotLocation(machine, slot).replace('-V1-', `-V${id}-`)}-T1`;

function request(machine: Machine, partition: Partition, flags: Flags): NetworkBoot {
  const adapter = partition.pending.ethernet.find(
    ({ slot }) =>
      (flags.get('-m')?.toUpperCase() ?? macAddress(partition, slot)) === macAddress(partition, slot) &&
      (flags.get('-l') ?? location(machine, partition, slot)) === location(machine, partition, slot),
  );
  if (!adapter) throw failure('No network adapter was found.');
  flags.choice('-s', ['auto', '10', '100', '1000']);
  flags.choice('-d', ['auto', 'half', 'full']);
  const [server, client, gateway] = [flags.address('-S'), flags.address('-C'), flags.address('-G')];
  if (gateway === '0.0.0.0') throw failure('The gateway 0.0.0.0 is not valid.');
  const netmask = flags.has('-K') ? flags.address('-K') : undefined;
  return { mac: macAddress(partition, adapter.slot), server, client, gateway, netmask };
}

function listAdapters(machine: Machine, partition: Partition): string {
  const rows = partition.pending.ethernet.map(({ slot }) => {
    const path = `/vdevice/l-lan@${(0x3000_0000 + slot).toString(16)}`;
    return `ent ${location(machine, partition, slot)} ${macAddress(partition, slot).toLowerCase()} ${path} n/a virtual`;
  });
  return joinLines(['# Type Location Code MAC Address Full Path Name Ping Result Device Type', ...rows]);
}

/** An installer writes over the first disk. */
function eraseFirstDisk(machine: Machine, { id }: Partition): void {
  const [first] = machine.vhosts
    .flatMap(({ partitionId, targets }) => (partitionId === id ? targets : []))
    .filter(({ kind }) => kind !== 'optical')
    .sort((left, right) => left.lun.localeCompare(right.lun));
  const disk = [...machine.volumes, ...machine.physicalVolumes].find(({ name }) => name === first?.backing);
  if (disk) disk.contents = randomUUID();
}

export const lparNetboot: MachineCommand = {
  syntax: '-t: -f -i -m: -l: -s: -d: -S: -G: -C: -K: -D -M -A -n',
  operands: [3, 3],
  changes: true,
  async run(machine, flags, { out }) {
    const [name, profile, system] = flags.operands;
    flags.choice('-t', ['ent']);
    checkSystem(machine, system);
    const partition = findPartition(machine, name, undefined);
    if (isVios(partition) || profile !== name) throw failure(`The profile ${profile} cannot be started.`);
    const boot = flags.has('-n') ? undefined : request(machine, partition, flags);
    if (partition.console.holder && !flags.has('-f')) throw failure('A virtual terminal is already open.');
    if (isActive(partition) && !flags.has('-i')) throw failure(`The partition ${name} is not powered off.`);
    partition.console.holder?.drop();
    partition.console.holder = undefined;
    out(`# Connecting to ${name}\n# Connected\n# Checking for power off.\n`);
    if (isActive(partition)) {
      stopPartition(machine, partition, 'hard');
      await machine.clock.sleep(machine.timings.stopMs);
    }
    // It starts the partition with `-b of`, which IVM keeps.
    partition.bootMode = 'of';
    const hasRun = partition.startedAt > 0 && partition.bootsTo === 'Running';
    const served = boot !== undefined && !partition.installServerDown;
    if (served) {
      partition.bootsTo = 'Running';
      startPartition(machine, partition, 'norm');
    } else partition.state = 'Open Firmware';
    out(`# Power off complete.\n# Power on ${name} to Open Firmware.\n# Power on complete.\n`);
    if (flags.has('-M') || flags.has('-A')) out(listAdapters(machine, partition));
    if (!boot) return;
    if (!served && flags.has('-D')) throw failure('The ping test was not successful.');
    partition.networkBoots = [...(partition.networkBoots ?? []), boot];
    if (served && hasRun) eraseFirstDisk(machine, partition);
    out('# Network booting install adapter.\n# bootp sent over network.\n');
    out('# Network boot proceeding, lpar_netboot is exiting.\n# Finished.\n');
  },
};
