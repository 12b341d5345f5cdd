import { firstBootDrive, firstBootName } from '../../model/first-boot';
import { holdersOf, runningHoldersOf } from '../../model/holders';
import type { MachineTopic } from '../../model/machine';
import type { ManagerOperation, OperationOf, PartitionRef } from '../../model/operations';
import type { MachineView } from '../../model/readings';
import { diskWithId } from '../../model/san';
import type { Mapping } from '../../model/vios';
import type { Effects } from './effect';
import { driveOf, hasImage, mappingsOf, statusOf, unlessStopped, volumeOf } from './machine-view';

type ImageOperation = OperationOf<
  ManagerOperation,
  `file.${string}` | `first-boot.${string}` | 'disk.copy' | 'optical.remove' | 'partition.netboot'
>;

/** Why a copy must not begin, or cannot be trusted now that it has ended. */
function copyObstacle(
  { disk, source }: OperationOf<ManagerOperation, 'disk.copy'>,
  view: MachineView,
): string | undefined {
  const [target, [holder]] = [volumeOf(disk, view), holdersOf(view, disk)];
  if (!target) return `${disk} has gone.`;
  if (holder) return `${disk} has been mapped to ${holder} before its copy was whole.`;
  if (!('volume' in source)) return undefined;
  const [from, [user]] = [volumeOf(source.volume, view), runningHoldersOf(view, source.volume)];
  if (!from) return `${source.volume} has gone.`;
  if (user) return `${source.volume} has come into use by ${user}, so a copy of it would be torn.`;
  return from.sizeMb > target.sizeMb ? `${source.volume} has become larger than ${disk}.` : undefined;
}

const discOf = (ref: PartitionRef, view: MachineView): string => firstBootName(statusOf(ref, view)?.id ?? '');
const bootDriveOf = (ref: PartitionRef, view: MachineView): Mapping | undefined =>
  firstBootDrive(view, statusOf(ref, view)?.id);

export const IMAGE_EFFECTS: Effects<ImageOperation, MachineView, MachineTopic> = {
  'file.upload': { reads: [] },
  'file.remove': { reads: [] },
  'disk.copy': {
    reads: ['partitions', 'scsiHosts', 'pools'],
    refusal: copyObstacle,
    done: (operation, view) => copyObstacle(operation, view) === undefined,
    hopeless: copyObstacle,
  },

  'first-boot.upload': { reads: [] },
  'first-boot.add': {
    reads: ['partitions', 'mediaLibrary'],
    refusal: ({ partition }, view) =>
      hasImage(discOf(partition, view), view) ? `The library has an image ${discOf(partition, view)}.` : undefined,
    done: ({ partition }, view) => hasImage(discOf(partition, view), view),
  },
  'first-boot.drive': {
    reads: ['partitions', 'scsiHosts'],
    done: ({ partition }, view) => bootDriveOf(partition, view) !== undefined,
  },
  'first-boot.load': {
    reads: ['partitions', 'scsiHosts'],
    done: ({ partition }, view) => bootDriveOf(partition, view)?.backing === discOf(partition, view),
  },
  'optical.remove': { reads: ['scsiHosts'], done: ({ partition, device }, view) => !driveOf(partition, device, view) },

  'partition.netboot': {
    reads: ['identity', 'partitions', 'ethernet', 'scsiHosts', 'uniqueIds'],
    advice: 'See that the server knows the partition: "lparform inspect" has --format nim and --format dhcp.',
    refusal({ partition, disks }, view): string | undefined {
      const planned = disks.map((disk) => diskWithId(view, disk) ?? disk);
      const other = mappingsOf(partition, view).find(
        ({ kind, backing }) => kind !== 'optical' && backing !== undefined && !planned.includes(backing),
      );
      const unplanned = other && `${partition.name} has been given ${other.backing}, which the installer could erase.`;
      return unlessStopped(partition, view) ?? unplanned;
    },
    done: ({ partition }, view) => ['starting', 'running', 'firmware'].includes(statusOf(partition, view)?.state ?? ''),
  },
};
