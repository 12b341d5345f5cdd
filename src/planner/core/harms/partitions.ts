import type { PartitionRef } from '../../../model/operations';
import type { MachineView } from '../../../model/readings';
import { fibreChannelOf, pairWords } from '../../../model/san';
import { dataLoss, formerNameOf, type Harm, harm, type RowFor, type Rows, when } from './scene';

const stop: RowFor<'partition.stop'> = {
  dependOn: ['partitions'],
  harms({ partition, method }, { view, intent, cutsIfLate }): Harm[] {
    const { name } = partition;
    const status = view.partitions?.find(({ id }) => id === partition.id);
    if (!status || status.state === 'stopped') return [];
    const victims = [{ ...partition, formerName: formerNameOf(view, partition) }];
    const hardStop = (message: string): Harm => harm('hard-stop', name, victims, message);
    const lacksRmc = status.state === 'running' && !status.rmcActive;
    const why = lacksRmc ? 'RMC is not active' : `its state is "${status.stateText}"`;
    const cannotAsk = `${name} cannot be asked to shut down, because ${why}`;
    return [
      // At its firmware's prompt it has no system to lose anything.
      ...when(method === 'cut' && status.state !== 'firmware', hardStop(`${cannotAsk}; its power is cut.`)),
      ...when(
        method === 'press',
        hardStop(`${cannotAsk}. It may not heed its power button, and then its power is cut.`),
      ),
      ...when(cutsIfLate && method !== 'press', hardStop(`If ${name} has not shut down in time, its power is cut.`)),
      ...when(intent.reason, harm('restart', name, victims, `${name} is stopped ${intent.reason}.`)),
    ];
  },
};

const netboot: RowFor<'partition.netboot'> = {
  harms: ({ partition: { name } }, { intent: { overwrites = [], reachesSan } }) => [
    ...overwrites.map((disk) => dataLoss(disk, `${disk} may hold data, and the installer of ${name} may erase it.`)),
    ...when(
      reachesSan,
      dataLoss(name, `The installer of ${name} may erase any SAN disk that its declared WWPNs reach.`),
    ),
  ],
};

/** Each pair is a victim, so that one which appears after the plan stops the step. */
function lostWwpns(partition: PartitionRef, view: MachineView, slot?: number): Harm[] {
  const lost = fibreChannelOf(view, partition.id).filter((adapter) => (slot ?? adapter.slot) === adapter.slot);
  const victims = [
    { ...partition, formerName: formerNameOf(view, partition) },
    ...lost.map((adapter) => ({ name: pairWords(adapter) })),
  ];
  const message = `${partition.name} loses ${lost.map(pairWords).join(', and ')}. They are never issued again, so the SAN's disks are out of its reach until it is zoned anew.`;
  return when(lost.length > 0, harm('data-loss', partition.name, victims, message));
}

export const PARTITION_HARMS = {
  'partition.stop': stop,
  'partition.netboot': netboot,
  'partition.remove': { dependOn: ['profiles'], harms: ({ partition }, { view }) => lostWwpns(partition, view) },
  'fibre-channel.remove': {
    dependOn: ['profiles'],
    harms: ({ partition, slot }, { view }) => lostWwpns(partition, view, slot),
  },
} satisfies Rows;
