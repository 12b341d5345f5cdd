import type { ManagerTraits } from '../../model/devices';
import { sameItems } from '../../model/lists';
import type { EthernetAdapter, Profile } from '../../model/machine';
import type { Path } from '../../model/path';
import type { NetworkSpec } from '../../model/spec/partition';
import { type Context, traitsOf } from '../core/context';

export const DEFAULT_MAX_SLOTS = 30;

const tagsOf = (spec: NetworkSpec): number[] => (spec.tagged_vlans ?? []).toSorted((a, b) => a - b);

/**
 * Gives each declared adapter a slot, in the declared order. The slot sets the MAC address, so an adapter keeps its
 * own: first by the declared slot, then by being unchanged, then by taking the place of one that is going.
 */
export function placeAdapters(
  { firstClientSlot }: ManagerTraits,
  declared: readonly NetworkSpec[],
  existing: readonly EthernetAdapter[],
  otherSlots: readonly number[] = [],
): EthernetAdapter[] {
  const slots = declared.map(({ slot }) => slot);
  const pair = (matches: (spec: NetworkSpec, adapter: EthernetAdapter) => boolean): void => {
    for (const [index, spec] of declared.entries()) {
      slots[index] ??= existing.find((adapter) => !slots.includes(adapter.slot) && matches(spec, adapter))?.slot;
    }
  };
  pair((spec, { vlan, taggedVlans }) => spec.vlan === vlan && sameItems(tagsOf(spec), taggedVlans));
  pair((spec, { vlan }) => spec.vlan === vlan);
  pair(() => true);

  let next = firstClientSlot;
  const freeSlot = (): number => {
    while (slots.includes(next) || otherSlots.includes(next)) next++;
    return next++;
  };
  return declared.map((spec, index) => ({
    slot: slots[index] ?? freeSlot(),
    vlan: spec.vlan,
    taggedVlans: tagsOf(spec),
  }));
}

/** A partition's adapters by slot, and the number of slots that they need. */
export function planAdapters(
  context: Context,
  path: Path,
  declared: readonly NetworkSpec[],
  profile?: Profile,
): { networks: EthernetAdapter[]; maxSlots: number } {
  const { draft } = context;
  const { firstClientSlot } = traitsOf(context);
  const placed = placeAdapters(traitsOf(context), declared, profile?.networks ?? [], profile?.otherSlots);
  for (const [index, { slot }] of placed.entries()) {
    if (profile?.networks.some((adapter) => adapter.slot === slot)) continue;
    if (slot < firstClientSlot || profile?.otherSlots.includes(slot)) {
      const remedy = `Use a free slot from ${firstClientSlot} up, or leave slot out.`;
      draft.problem('no-free-slot', [...path, 'networks', index, 'slot'], `Slot ${slot} is taken or reserved.`, remedy);
    }
  }
  const maxSlots = Math.max(profile?.maxSlots ?? DEFAULT_MAX_SLOTS, ...placed.map(({ slot }) => slot + 1));
  return { networks: placed.toSorted((a, b) => a.slot - b.slot), maxSlots };
}
