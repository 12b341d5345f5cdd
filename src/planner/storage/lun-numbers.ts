import type { Machine } from '../../model/machine';
import { viosNamedBy } from '../../model/operations';
import { type MachineView, viewFrom } from '../../model/readings';
import { formatLun, lowestFreeLun, lunNumber } from '../../model/vios';
import { type DraftStep, follow } from '../core/draft';

/** A partition's SCSI adapter on one VIOS, as the steps so far leave it. */
interface Adapter {
  /** By device. One that a step makes, and that has no name yet, goes by the step's id. */
  readonly luns: Map<string, number>;
  /** The last step that took a LUN, and those that have freed one since. */
  taker?: DraftStep;
  readonly freers: DraftStep[];
}

function adapterOf({ scsiHosts = [] }: MachineView, id: number | undefined): Adapter {
  const mappings = scsiHosts.find(({ partitionId }) => partitionId === id)?.mappings ?? [];
  return { luns: new Map(mappings.map(({ device, lun }) => [device, lunNumber(lun)])), freers: [] };
}

/** Once the steps are in sequence: gives each arrival the LUN that it will take, and pins the order that this rests on. */
export function assignLuns(steps: readonly DraftStep[], machine: Partial<Machine>): void {
  const adapters = new Map<string, Adapter>();
  for (const step of steps) {
    const { work, facts } = step;
    const { operation } = work;
    if (work.device !== 'manager' || !facts.lun || !('partition' in operation) || !operation.partition) continue;
    const vios = viosNamedBy(work.operation);
    const key = `${vios} ${operation.partition.name}`;
    const adapter = adapters.get(key) ?? adapterOf(viewFrom(machine, vios), operation.partition.id);
    adapters.set(key, adapter);
    const device = ('device' in operation ? operation.device : undefined) ?? step.id;

    follow(step, adapter.taker);
    if (facts.lun === 'frees') {
      adapter.luns.delete(device);
      adapter.freers.push(step);
      continue;
    }
    follow(step, ...adapter.freers.splice(0));
    adapter.taker = step;
    const lun = lowestFreeLun(adapter.luns.values());
    adapter.luns.set(device, lun);
    if (facts.gives !== 'disk') continue;
    step.work = { ...work, operation: { ...work.operation, lun } } as typeof work;
    step.summary += ` at LUN ${formatLun(lun)}`;
  }
}
