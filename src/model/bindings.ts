import type { ActionFacts } from './actions';
import { describeIdentity, type Identity, identityOf, isSame } from './identity';
import type { MachineTopic } from './machine';
import type { MachineView } from './readings';

/** An object that a step was planned for. The fingerprint covers it, and the step checks it again as it runs. */
export type Binding =
  /** A partition that the same plan renames has two names. */
  | { readonly kind: 'partition'; readonly id: number; readonly names: readonly string[] }
  | { readonly kind: 'volume' | 'physical-volume'; readonly name: string; readonly identity: Identity }
  | { readonly kind: 'mapping'; readonly name: string; readonly partitionId: number; readonly backing?: string }
  | { readonly kind: 'image'; readonly name: string; readonly sizeMb: number }
  | { readonly kind: 'bridge'; readonly name: string; readonly vlan: number; readonly backing: string };

/** What must be read to check a binding, beside a volume's id. */
export const BINDING_TOPICS: Readonly<Record<Binding['kind'], MachineTopic>> = {
  partition: 'partitions',
  volume: 'pools',
  'physical-volume': 'physicalVolumes',
  mapping: 'scsiHosts',
  image: 'mediaLibrary',
  bridge: 'network',
};

/** What is there instead: nothing if it is the same object, and null if there is none at all. */
function difference(binding: Binding, view: MachineView, removes: boolean): string | null | undefined {
  switch (binding.kind) {
    case 'partition': {
      const found = view.partitions?.find(({ id }) => id === binding.id);
      if (found) return binding.names.includes(found.name) ? undefined : `id ${binding.id} is now named ${found.name}`;
      const other = view.partitions?.find(({ name }) => binding.names.includes(name));
      return other ? `it now has id ${other.id}, not ${binding.id}` : null;
    }
    case 'volume':
    case 'physical-volume': {
      const { kind, name, identity } = binding;
      const found = identityOf(view, kind, name);
      if (!found) return null;
      // A larger volume may be a new one with the old id, and holds more than was agreed to go in any case.
      const same = isSame(kind, identity, found) && (!removes || found.sizeMb === identity.sizeMb);
      return same ? undefined : `it now has ${describeIdentity(found)}, not ${describeIdentity(identity)}`;
    }
    case 'mapping': {
      const host = view.scsiHosts?.find(({ mappings }) => mappings.some(({ device }) => device === binding.name));
      const found = host?.mappings.find(({ device }) => device === binding.name);
      if (!host || !found) return null;
      const same = host.partitionId === binding.partitionId && (found.backing ?? binding.backing) === binding.backing;
      return same ? undefined : `it now gives ${found.backing ?? 'nothing'} to partition ${host.partitionId}`;
    }
    case 'image': {
      const found = view.mediaLibrary?.images.find(({ name }) => name === binding.name);
      if (!found) return null;
      return found.sizeMb === binding.sizeMb ? undefined : `it now has ${found.sizeMb} MB, not ${binding.sizeMb}`;
    }
    case 'bridge': {
      const found = view.network?.bridges.find(({ name }) => name === binding.name);
      if (!found) return null;
      const same = found.vlan === binding.vlan && found.backing === binding.backing;
      return same ? undefined : `it now bridges VLAN ${found.vlan} to ${found.backing}`;
    }
  }
}

/** Why a step must not run. One that takes its object away has no objection to its being gone already. */
export function brokenBinding(
  bindings: readonly Binding[],
  view: MachineView,
  { removes, lun, mayFindGone }: ActionFacts,
): string | undefined {
  for (const binding of bindings) {
    const name = 'name' in binding ? binding.name : binding.names[0];
    const found = difference(binding, view, removes === true);
    if (found) return `${name} is not what the plan saw: ${found}.`;
    if (found === null && !removes && !mayFindGone && lun !== 'frees')
      return `${name} has gone since the plan was made.`;
  }
  return undefined;
}
