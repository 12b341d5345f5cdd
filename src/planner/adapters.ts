import type { EthernetAdapter, Profile } from '../model/machine';
import type { Path } from '../model/path';
import type { NetworkSpec } from '../model/spec/partition';
import { sameItems } from './context';
import type { Draft } from './draft';

/** IVM keeps a client's slots 0 and 1 for serial, 2 for SCSI and 3 in reserve. */
const FIRST_FREE_SLOT = 4;
const DEFAULT_MAX_SLOTS = 30;

const tagsOf = (spec: NetworkSpec): number[] => (spec.tagged_vlans ?? []).toSorted((a, b) => a - b);

export function sameAdapter(a: EthernetAdapter, b: EthernetAdapter): boolean {
  return a.slot === b.slot && a.vlan === b.vlan && sameItems(a.taggedVlans, b.taggedVlans);
}

/**
 * Gives each declared adapter a slot, in the declared order. The slot sets the MAC address, so an adapter keeps its
 * own: first by the declared slot, then by being unchanged, then by taking the place of one that is going.
 */
export function placeAdapters(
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

  let next = FIRST_FREE_SLOT;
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
  draft: Draft,
  path: Path,
  declared: readonly NetworkSpec[],
  profile?: Profile,
): { networks: EthernetAdapter[]; maxSlots: number } {
  const placed = placeAdapters(declared, profile?.networks ?? [], profile?.otherSlots);
  for (const [index, { slot }] of placed.entries()) {
    if (profile?.networks.some((adapter) => adapter.slot === slot)) continue;
    if (slot < FIRST_FREE_SLOT || profile?.otherSlots.includes(slot)) {
      const remedy = `Use a free slot from ${FIRST_FREE_SLOT} up, or leave slot out.`;
      draft.problem('no-free-slot', [...path, 'networks', index, 'slot'], `Slot ${slot} is taken or reserved.`, remedy);
    }
  }
  const maxSlots = Math.max(profile?.maxSlots ?? DEFAULT_MAX_SLOTS, ...placed.map(({ slot }) => slot + 1));
  return { networks: placed.toSorted((a, b) => a.slot - b.slot), maxSlots };
}
