import { listed } from '../../model/lists';
import { type EthernetAdapter, vlansOf } from '../../model/machine';
import type { Path } from '../../model/path';
import { networkFields } from '../../model/resources';
import type { BridgeSpec } from '../../model/spec/system';
import type { Bridge } from '../../model/vios';
import { addToVios, topic, traitsOf, type ViosContext } from '../core/context';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import { tagsOf, type ViosNetwork } from './vios-network';

const TAGS_PER_TRUNK = 20;
const HIGHEST_VLAN = 4094;

/** Chooses, makes and removes the trunk adapters of all bridges in one plan. */
export class Trunks {
  /** By slot: the step after which a bridged trunk is free. */
  readonly released = new Map<number, DraftStep>();
  private readonly chosen = new Set<number>();
  private readonly removed = new Map<number, DraftStep>();
  private readonly freedSlots: number[] = [];
  private readonly usedSlots: Set<number>;
  private readonly usedVlans: Set<number>;
  private readonly declaredVlans: readonly number[];

  constructor(
    private readonly context: ViosContext,
    private readonly network: ViosNetwork,
  ) {
    const { sea_bridges = {}, partitions = {} } = context.declared;
    const named = ({ vlan, tagged_vlans = [] }: { vlan: number; tagged_vlans?: number[] }): number[] => [
      vlan,
      ...tagged_vlans,
    ];
    this.declaredVlans = Object.values(sea_bridges).flatMap(named);
    this.usedSlots = new Set(network.devices.usedSlots);
    this.usedVlans = new Set([
      ...this.declaredVlans,
      ...topic(context, 'ethernet').flatMap(vlansOf),
      ...Object.values(partitions).flatMap(({ networks = [] }) => networks.flatMap(named)),
    ]);
  }

  /** Whether a trunk can serve the bridge as it is: it has no VLAN that the bridge must not carry. */
  private fits({ vlan, taggedVlans }: EthernetAdapter, spec: BridgeSpec): boolean {
    const wanted = (tag: number): boolean => spec.tagged_vlans?.includes(tag) ?? !this.declaredVlans.includes(tag);
    return taggedVlans.every(wanted) && (vlan === spec.vlan || !this.declaredVlans.includes(vlan));
  }

  /** The trunks that an existing bridge keeps. With no tagged VLANs declared, that is all of them. */
  keep(bridge: Bridge, spec: BridgeSpec): EthernetAdapter[] {
    const kept = this.network.trunksOf(bridge).filter((trunk) => !spec.tagged_vlans || this.fits(trunk, spec));
    for (const { slot } of kept) this.chosen.add(slot);
    return kept;
  }

  private isLoose(trunk: EthernetAdapter): boolean {
    const free = !this.network.bridgeOf(trunk) || this.released.has(trunk.slot);
    return free && !this.chosen.has(trunk.slot) && !this.network.hasAddress(this.network.deviceAt(trunk.slot));
  }

  remove(trunk: EthernetAdapter, path: Path): DraftStep {
    const { slot } = trunk;
    const planned = this.removed.get(slot);
    if (planned) return planned;
    const text = { target: `slot ${slot}`, path };
    const what = `the unbridged trunk adapter for VLAN ${listed(vlansOf(trunk))}`;
    const forget = this.network.deviceAt(slot)
      ? addToVios(this.context, { action: 'trunk.forget', slot }, { ...text, summary: `Delete the device of ${what}` })
      : undefined;
    follow(forget, this.released.get(slot));
    const changes = [{ path: [...path, 'trunk'], before: networkFields(trunk) }];
    const step = addToVios(
      this.context,
      { action: 'trunk.remove', slot },
      { ...text, summary: `Remove ${what}`, changes, after: [forget] },
    );
    this.removed.set(slot, step);
    this.freedSlots.push(slot);
    this.chosen.add(slot);
    return step;
  }

  /** One VLAN can be on one trunk only, so whichever has it now must go first. */
  private clearVlans(vlans: readonly number[], path: Path): MaybeStep[] {
    return this.network.trunks.flatMap((trunk) => {
      const shared = vlansOf(trunk).filter((vlan) => vlans.includes(vlan));
      if (shared.length === 0) return [];
      if (this.removed.has(trunk.slot) || this.isLoose(trunk)) return this.remove(trunk, path);
      const holder = this.network.bridgeOf(trunk)?.name ?? this.network.deviceAt(trunk.slot) ?? `slot ${trunk.slot}`;
      const remedy = 'Use another VLAN, or take it off that bridge first.';
      this.context.draft.problem('vlan-in-use', path, `VLAN ${listed(shared)} is carried by ${holder}.`, remedy);
      return [];
    });
  }

  private freeSlot(path: Path): number {
    const { id } = this.context.vios;
    const { firstViosSlot, title } = traitsOf(this.context);
    const limit =
      topic(this.context, 'profiles').find((profile) => profile.id === id)?.maxSlots || Number.POSITIVE_INFINITY;
    let slot = firstViosSlot;
    while (this.usedSlots.has(slot)) slot++;
    if (slot >= limit) {
      const freed = this.freedSlots.shift();
      if (freed !== undefined) return freed;
      const message = `All ${limit} virtual slots of the VIOS are taken.`;
      this.context.draft.problem('no-free-slot', path, message, `Raise its maximum in ${title}, or remove an adapter.`);
    }
    this.usedSlots.add(slot);
    return slot;
  }

  private discover(slot: number, path: Path, after: MaybeStep): DraftStep {
    const summary = `Configure the trunk adapter in slot ${slot} on the VIOS`;
    return addToVios(
      this.context,
      { action: 'trunk.discover', slot },
      { target: `slot ${slot}`, path, summary, after: [after] },
    );
  }

  private create(vlan: number, taggedVlans: number[], path: Path): { slot: number; ready: DraftStep } {
    const cleared = this.clearVlans([vlan, ...taggedVlans], path);
    const adapter = { slot: this.freeSlot(path), vlan, taggedVlans };
    const step = addToVios(
      this.context,
      { action: 'trunk.create', adapter },
      {
        target: `slot ${adapter.slot}`,
        path,
        summary: `Give the VIOS a trunk adapter for VLAN ${vlan}${taggedVlans.length > 0 ? `, tagged ${listed(taggedVlans)}` : ''}`,
        changes: [{ path: [...path, 'trunk'], after: networkFields(adapter) }],
        after: [...cleared, this.removed.get(adapter.slot)],
      },
    );
    // The manager might give this slot to a new partition or adapter.
    for (const other of this.context.draft.steps) if (other.facts.takesViosSlot) follow(other, step);
    return { slot: adapter.slot, ready: this.discover(adapter.slot, path, step) };
  }

  private spareVlan(): number {
    let vlan = HIGHEST_VLAN;
    while (this.usedVlans.has(vlan)) vlan--;
    this.usedVlans.add(vlan);
    return vlan;
  }

  /** All slots of a bridge, the default first, and the steps that make them ready. Loose trunks are used again. */
  complete(spec: BridgeSpec, kept: readonly EthernetAdapter[], path: Path): { slots: number[]; ready: MaybeStep[] } {
    const trunks = [...kept];
    const lacking = (): number[] =>
      (spec.tagged_vlans ?? []).filter((tag) => !tagsOf(trunks).includes(tag)).sort((a, b) => a - b);
    const configure = ({ slot }: EthernetAdapter): MaybeStep => {
      const device = this.network.deviceAt(slot);
      return device && !this.network.isDefined(device) ? undefined : this.discover(slot, path, undefined);
    };
    const ready = kept.map(configure);
    for (const trunk of this.network.trunks) {
      const useful = trunk.vlan === spec.vlan || trunk.taggedVlans.some((tag) => lacking().includes(tag));
      if (!useful || !this.isLoose(trunk) || !this.fits(trunk, spec)) continue;
      this.chosen.add(trunk.slot);
      trunks.push(trunk);
      ready.push(this.released.get(trunk.slot), configure(trunk));
    }

    const tags = lacking();
    const slots = trunks
      .toSorted((a, b) => Number(b.vlan === spec.vlan) - Number(a.vlan === spec.vlan))
      .map(({ slot }) => slot);
    if (!trunks.some(({ vlan }) => vlan === spec.vlan)) {
      // With no tags of its own, the default trunk never has to be replaced, and so neither has the bridge.
      const made = this.create(spec.vlan, [], path);
      slots.unshift(made.slot);
      ready.push(made.ready);
    }
    while (tags.length > 0) {
      const made = this.create(this.spareVlan(), tags.splice(0, TAGS_PER_TRUNK), path);
      slots.push(made.slot);
      ready.push(made.ready);
    }
    return { slots, ready };
  }
}
