import { listed } from '../../model/lists';
import type { MachineTopic } from '../../model/machine';
import type { ManagerOperation, OperationOf } from '../../model/operations';
import { entry } from '../../model/path';
import type { MachineView } from '../../model/readings';
import { sum } from '../../model/units';
import { copiesOf, isMirrored, type Pool, type Volume } from '../../model/vios';
import type { Effects } from './effect';
import { poolOf, volumeOf } from './machine-view';

// Mirrors and moves. A copy is dropped only while the other is known to be whole.

const poolNamed = (pool: string, { pools }: MachineView): Pool | undefined => pools?.find(({ name }) => name === pool);
const volumesIn = (pool: string, view: MachineView): readonly Volume[] => poolNamed(pool, view)?.volumes ?? [];

/** Undefined where that was not read. */
function residentsOf(disk: string, { diskLayout }: MachineView): string[] | undefined {
  const layout = entry(diskLayout, disk);
  return layout && Object.keys(layout.volumes);
}

const isOff = (volume: string, disk: string, view: MachineView): boolean =>
  residentsOf(disk, view)?.includes(volume) === false;

const missingFrom = (pool: string, { physicalVolumes = [] }: MachineView): string[] =>
  physicalVolumes.filter((disk) => disk.pool === pool && disk.missing).map(({ name }) => name);

function unlessMembers(pool: string, disks: readonly string[], view: MachineView): string | undefined {
  const lost = disks.find((disk) => poolOf(disk, view) !== pool || missingFrom(pool, view).includes(disk));
  return lost && `${lost} is no longer a working disk of pool ${pool}.`;
}

/** What a missing disk holds is out of date, so there a stale copy is no objection. */
function unlessOtherCopyIsWhole(
  pool: string,
  disk: string,
  volumes: readonly Volume[],
  view: MachineView,
): string | undefined {
  const missing = missingFrom(pool, view);
  const [other, stale] = [missing.find((name) => name !== disk), volumes.find((volume) => volume.stale)];
  if (other) return `${other} is missing, so ${disk} may have the only good copy.`;
  return stale && !missing.includes(disk)
    ? `${stale.name} has a stale copy, so ${disk} may have its only good one.`
    : undefined;
}

export function unlessEmpty(disks: readonly string[], view: MachineView): string | undefined {
  const disk = disks.find((name) => residentsOf(name, view)?.length !== 0);
  return (
    disk && `${disk} should be empty by now, but holds ${listed(residentsOf(disk, view) ?? ['what is not known'])}.`
  );
}

function unlessRoom(
  { disk, physicalVolumes: [source, ...targets] }: OperationOf<ManagerOperation, 'pool.move'>,
  { diskLayout }: MachineView,
): string | undefined {
  const units = entry(entry(diskLayout, source)?.volumes, disk) ?? Number.POSITIVE_INFINITY;
  const room = sum(targets.map((name) => entry(diskLayout, name)?.free ?? 0));
  return units > room ? `There is no longer room for ${disk} on ${listed(targets)}.` : undefined;
}

function unlessMirrorable(pool: string, view: MachineView): string | undefined {
  if (isMirrored(poolNamed(pool, view))) return `${pool} has been mirrored since the plan was made.`;
  const served = volumesIn(pool, view).find(({ system }) => !system);
  return served && `${pool} now holds ${served.name}, which must not be mirrored.`;
}

type Actions = 'pool.move' | 'pool.mirror' | 'pool.unmirror' | 'pool.add-copy' | 'pool.drop-copy' | 'pool.sync';
const LAYOUT: readonly MachineTopic[] = ['pools', 'physicalVolumes', 'diskLayout'];

export const POOL_EFFECTS: Effects<
  OperationOf<ManagerOperation, Actions | 'vios.boot-list'>,
  MachineView,
  MachineTopic
> = {
  'pool.move': {
    reads: LAYOUT,
    refusal: (move, view) => unlessMembers(move.pool, move.physicalVolumes, view) ?? unlessRoom(move, view),
    done: ({ disk, physicalVolumes: [source] }, view) => isOff(disk, source, view),
  },
  'pool.mirror': {
    reads: ['pools', 'physicalVolumes'],
    refusal: ({ pool, physicalVolumes }, view) =>
      unlessMembers(pool, physicalVolumes, view) ?? unlessMirrorable(pool, view),
    done: ({ pool }, view) => isMirrored(poolNamed(pool, view)) && !volumesIn(pool, view).some(({ stale }) => stale),
  },
  'pool.unmirror': {
    reads: LAYOUT,
    refusal: ({ pool, physicalVolumes: [disk] }, view) =>
      unlessOtherCopyIsWhole(pool, disk, volumesIn(pool, view), view),
    done: ({ pool, physicalVolumes: [disk] }, view) =>
      volumesIn(pool, view).every((volume) => copiesOf(volume) === 1 || isOff(volume.name, disk, view)),
  },
  'pool.add-copy': {
    reads: ['pools'],
    refusal: ({ pool }, view) => (isMirrored(poolNamed(pool, view)) ? undefined : `${pool} is no longer mirrored.`),
    done: (operation, view) =>
      volumesIn(operation.pool, view).some(
        (volume) => ('disk' in operation ? volume.name === operation.disk : volume.library) && copiesOf(volume) > 1,
      ),
  },
  'pool.drop-copy': {
    reads: LAYOUT,
    refusal({ pool, disk, physicalVolumes: [source] }, view): string | undefined {
      const volume = volumeOf(disk, view);
      if (!volume || copiesOf(volume) === 1) return `${disk} no longer has a second copy.`;
      return unlessMembers(pool, [source], view) ?? unlessOtherCopyIsWhole(pool, source, [volume], view);
    },
    done: ({ disk, physicalVolumes: [source] }, view) => isOff(disk, source, view),
  },
  'pool.sync': {
    reads: ['pools'],
    advice: 'A copy stays stale while its disk fails. See errlog on the VIOS.',
    done: ({ pool }, view) => poolNamed(pool, view)?.volumes.every(({ stale }) => !stale) ?? false,
  },
  'vios.boot-list': {
    reads: ['bootList'],
    // The VIOS may print a network entry with more arguments than it was given.
    done: ({ devices }, { bootList = [] }) =>
      devices.length === bootList.length &&
      devices.every((device, index) => device.split(' ')[0] === bootList[index]?.split(' ')[0]),
  },
};
