import type { Path } from '../../model/path';
import type { Json } from '../../model/plan';
import type { Mapping } from '../../model/vios';
import { addToVios, type PlannedPartition, type ViosContext } from '../core/context';
import type { DraftStep } from '../core/draft';

/** Makes a partition's disk or drive available, if it is Defined. `declared` is what the spec has at `path`. */
export function reviveMapping(
  context: ViosContext,
  partition: PlannedPartition,
  { device, defined, backing = 'the optical drive' }: Mapping,
  path: Path,
  declared: Json,
): DraftStep | undefined {
  if (!defined) return undefined;
  const step = addToVios(
    context,
    { action: 'device.configure', devices: [device], of: 'scsiHosts' },
    {
      target: device,
      path,
      summary: `Make ${device} available, so that ${partition.ref.name} has ${backing} again`,
      changes: [context.draft.outOfOrder(path, declared, device)],
    },
  );
  partition.prerequisites.push(step);
  return step;
}
