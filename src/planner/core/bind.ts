import { factsOf } from '../../model/actions';
import type { Binding } from '../../model/bindings';
import { identityOf } from '../../model/identity';
import type { Machine } from '../../model/machine';
import { type ManagerOperation, viosNamedBy } from '../../model/operations';
import type { Work } from '../../model/plan';
import { type MachineView, viewFrom } from '../../model/readings';

function bindVolume(view: MachineView, name: string): Binding[] {
  for (const kind of ['volume', 'physical-volume'] as const) {
    const { holders: _holders, lun: _lun, ...identity } = identityOf(view, kind, name) ?? {};
    if ('sizeMb' in identity) return [{ kind, name, identity }];
  }
  return [];
}

function bindDevice(view: MachineView, name: string): Binding[] {
  const bridge = view.network?.bridges.find((found) => found.name === name);
  if (bridge) return [{ kind: 'bridge', name, vlan: bridge.vlan, backing: bridge.backing }];
  return (view.scsiHosts ?? []).flatMap(({ partitionId, mappings }) =>
    mappings
      .filter(({ device }) => device === name)
      .map(({ backing }): Binding => ({ kind: 'mapping', name, partitionId, backing })),
  );
}

function bind(operation: ManagerOperation, view: MachineView): Binding[] {
  const ref = 'partition' in operation ? operation.partition : undefined;
  const status = view.partitions?.find(({ id }) => id === ref?.id);
  const image =
    'media' in operation && !ref && !factsOf(operation).makes
      ? view.mediaLibrary?.images.find(({ name }) => name === operation.media)
      : undefined;
  return [
    ...(ref && status
      ? [{ kind: 'partition', id: status.id, names: [...new Set([status.name, ref.name])] } as const]
      : []),
    ...('disk' in operation ? bindVolume(view, operation.disk) : []),
    ...(operation.action === 'disk.copy' && 'volume' in operation.source
      ? bindVolume(view, operation.source.volume)
      : []),
    ...('physicalVolumes' in operation ? operation.physicalVolumes.flatMap((name) => bindVolume(view, name)) : []),
    ...('disks' in operation ? operation.disks.flatMap((name) => bindVolume(view, name)) : []),
    ...('device' in operation && operation.device !== undefined ? bindDevice(view, operation.device) : []),
    ...(image ? [{ kind: 'image', name: image.name, sizeMb: image.sizeMb } as const] : []),
  ];
}

/** The objects that exist and that a step's operation names. One that the same plan makes has no identity yet. */
export function bindingsOf(work: Work, machine: Partial<Machine>): Binding[] {
  return work.device === 'manager' ? bind(work.operation, viewFrom(machine, viosNamedBy(work.operation))) : [];
}
