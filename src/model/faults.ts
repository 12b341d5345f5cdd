import { holdersOf } from './holders';
import { listed } from './lists';
import { entries } from './path';
import type { MachineView } from './readings';

/** Something on a VIOS that is there, and does not work as it should. */
export interface Fault {
  /** The volume or device. */
  readonly name: string;
  readonly message: string;
  readonly remedy: string;
}

export const isDefinedText = (device: string): string => `${device} is Defined, not Available`;

const CONFIGURE = 'Run cfgdev on the VIOS, or remove the device.';

export function faultsOf(view: MachineView): Fault[] {
  const { pools = [], physicalVolumes = [], scsiHosts = [], diskObstacles, network } = view;
  const stale = pools.flatMap(({ name: pool, volumes }) =>
    volumes
      .filter((volume) => volume.stale)
      .map(({ name }) => ({
        name,
        message: `Volume ${name} in pool ${pool} has a stale mirror copy, so its data is on one disk only.`,
        remedy: 'Unless the copy is still being made, mend its disk and run syncvg on the VIOS.',
      })),
  );
  const missing = physicalVolumes
    .filter((disk) => disk.missing)
    .map(({ name, pool }) => ({
      name,
      message: `Disk ${name}${pool ? ` of pool ${pool}` : ''} is missing.`,
      remedy: 'Look at the error log of the VIOS, with errlog.',
    }));
  // One that nobody has is most often what a removed disk left behind.
  const disks = entries(diskObstacles)
    .filter(([name, obstacle]) => obstacle === 'defined' && holdersOf(view, name).length > 0)
    .map(([name]) => ({
      name,
      message: `Disk ${isDefinedText(name)}, so ${listed(holdersOf(view, name))} cannot use it.`,
      remedy: 'Mend the disk or its paths, and run cfgdev on the VIOS.',
    }));
  const mappings = scsiHosts
    .flatMap((host) => host.mappings)
    .filter(({ defined }) => defined)
    .map(({ device, backing = 'an optical drive' }) => ({
      name: device,
      message: `Mapping ${isDefinedText(device)}, so its partition lacks ${backing}.`,
      remedy: CONFIGURE,
    }));
  const bridges = (network?.bridges ?? [])
    .filter(({ defined }) => defined)
    .map(({ name, vlan }) => ({
      name,
      message: `Bridge ${isDefinedText(name)}, so it does not carry VLAN ${vlan}.`,
      remedy: CONFIGURE,
    }));
  return [...stale, ...missing, ...disks, ...mappings, ...bridges];
}
