import { aliasesOf } from '../../model/holders';
import type { MachineTopic } from '../../model/machine';
import type { ManagerOperation, OperationOf, PartitionRef } from '../../model/operations';
import type { MachineView } from '../../model/readings';
import { diskWithId, fibreChannelOf, type SeenAdapter, samePair } from '../../model/san';
import type { Effects } from './effect';
import { isMappedTo, statusOf, unlessFree, unlessStopped } from './machine-view';

type Rows<A extends string> = Effects<OperationOf<ManagerOperation, A>, MachineView, MachineTopic>;

function adapterIn(
  { partition, slot }: { partition: PartitionRef; slot: number },
  view: MachineView,
): SeenAdapter | undefined {
  return fibreChannelOf(view, statusOf(partition, view)?.id).find((adapter) => adapter.slot === slot);
}

function unlessUnused(wwpns: readonly string[] = [], { profiles = [] }: MachineView): string | undefined {
  const used = profiles.flatMap(({ fibreChannel = [] }) => fibreChannel.flatMap((adapter) => adapter.wwpns));
  const taken = wwpns.find((wwpn) => used.includes(wwpn));
  return taken && `WWPN ${taken} has come into use since the plan was made.`;
}

export const SAN_EFFECTS: Rows<'disk.rescan' | 'fibre-channel.create' | 'fibre-channel.map' | 'fibre-channel.remove'> =
  {
    'disk.rescan': {
      reads: ['uniqueIds'],
      advice:
        'Check the id, and that the SAN offers the disk to the WWPNs of the VIOS, which "lparform inspect" shows.',
      done: ({ uniqueIds }, view) => uniqueIds.every((id) => diskWithId(view, id)),
    },
    'fibre-channel.create': {
      reads: ['partitions', 'profiles'],
      refusal: (operation, view) =>
        adapterIn(operation, view)
          ? `Slot ${operation.slot} has been taken since the plan was made.`
          : unlessUnused(operation.wwpns, view),
      done(operation, view): boolean {
        const adapter = adapterIn(operation, view);
        return adapter !== undefined && samePair(operation.wwpns ?? adapter.wwpns, adapter.wwpns);
      },
    },
    'fibre-channel.map': {
      reads: ['partitions', 'profiles', 'fibreChannelHosts'],
      refusal(operation, view): string | undefined {
        const { partition, slot, wwpns, formerPort } = operation;
        const adapter = adapterIn(operation, view);
        const port = adapter?.host?.port;
        if (!adapter || !samePair(wwpns ?? adapter.wwpns, adapter.wwpns))
          return `Slot ${slot} of ${partition.name} no longer has the adapter that the plan saw.`;
        if (port === undefined) return undefined;
        return port === formerPort
          ? unlessStopped(partition, view)
          : `It has been given ${port} since the plan was made.`;
      },
      done: (operation, view) => adapterIn(operation, view)?.host?.port === operation.port,
    },
    'fibre-channel.remove': {
      reads: ['partitions', 'profiles'],
      refusal: ({ partition }, view) => unlessStopped(partition, view),
      done: (operation, view) => adapterIn(operation, view) === undefined,
    },
  };

/** The plan could not see the disk, so whatever it would have warned of stops the step. */
export const UNSEEN_MAPPING: Rows<'disk.map'>['disk.map'] = {
  reads: ['scsiHosts', 'physicalVolumes', 'diskObstacles', 'uniqueIds'],
  refusal({ disk: id }, view): string | undefined {
    const disk = diskWithId(view, id);
    if (disk === undefined) return `The VIOS has no disk with the id ${id}.`;
    const [alias] = aliasesOf(view, disk);
    return unlessFree([disk], view) ?? (alias && `${disk} may be the same disk as ${alias}. Plan again.`);
  },
  done: ({ disk, partition }, view) => isMappedTo(diskWithId(view, disk) ?? disk, partition, view),
};
