import type { Bridge, EthernetAdapter } from '../model/machine';
import { entries, type Path } from '../model/path';
import { bridgeClaim } from '../model/plan';
import { adaptersOf, type BridgeSpec } from '../model/spec/system';
import { type Context, listed, type Member, noteAdoption, sameItems } from './context';
import { type DraftStep, follow } from './draft';
import { Links } from './links';
import { goesDown, isPowered, stopOf } from './power';
import { Trunks } from './trunks';
import { aggregationOf, tagsOf, vlansOf, Wiring } from './wiring';

interface Site {
  readonly context: Context;
  readonly wiring: Wiring;
  readonly trunks: Trunks;
  readonly links: Links;
}

/** A declared bridge, once whatever must go has gone. `existing` is absent when it is to be made, or made again. */
interface Goal {
  readonly label: string;
  readonly spec: BridgeSpec;
  readonly path: Path;
  readonly existing?: Bridge;
  readonly kept: readonly EthernetAdapter[];
  readonly dropped: readonly EthernetAdapter[];
  readonly cleared?: DraftStep;
}

function membersOn({ members }: Context, vlans: readonly number[]): Member[] {
  return [...members.values()].filter(({ profile, spec }) =>
    [
      ...(profile?.networks.flatMap(vlansOf) ?? []),
      ...(spec?.networks ?? []).flatMap(({ vlan, tagged_vlans = [] }) => [vlan, ...tagged_vlans]),
    ].some((vlan) => vlans.includes(vlan)),
  );
}

/** Notes who loses a network when `step` takes these trunks off their bridge. */
function cut(
  { context, wiring, trunks }: Site,
  step: DraftStep,
  subject: string,
  lost: readonly EthernetAdapter[],
): void {
  const vlans = lost.flatMap(vlansOf);
  const users = membersOn(context, vlans).filter(isPowered);
  const going = users.filter((member) => goesDown(context, member));
  const staying = users.filter((member) => !going.includes(member)).map(({ ref }) => ref.name);
  follow(step, ...going.map((member) => stopOf(context, member)));
  if (staying.length > 0)
    context.draft.hazard(step, 'outage', subject, `The bridged network is lost to ${listed(staying)}.`);
  if (wiring.hasUntracedAddress()) {
    context.draft.hazard(
      step,
      'connection-loss',
      subject,
      'The VIOS has an address on a device that may rest on this bridge.',
    );
  }
  for (const { slot } of lost) trunks.released.set(slot, step);
}

function remove(site: Site, bridge: Bridge, label: string, why: string): DraftStep {
  const { context, wiring, links } = site;
  const path = ['sea_bridges', label];
  const step = context.draft.ivm(
    { action: 'bridge.remove', device: bridge.name },
    {
      target: label,
      part: bridge.name,
      path,
      summary: `Remove bridge ${bridge.name} (VLAN ${bridge.vlan} on ${bridge.backing})${why}`,
      changes: [{ path, before: { vlan: bridge.vlan, ...wiring.linkFields(bridge.backing) } }],
    },
  );
  cut(site, step, label, wiring.trunksOf(bridge));
  links.released.set(bridge.backing, step);
  return step;
}

function setTrunks(
  { context, wiring }: Site,
  goal: Pick<Goal, 'label' | 'path'>,
  bridge: Bridge,
  part: string,
  slots: readonly number[],
  summary: string,
): DraftStep {
  const step = context.draft.ivm(
    { action: 'bridge.set-trunks', device: bridge.name, slots },
    { target: goal.label, part, path: goal.path, summary },
  );
  if (wiring.isManagement(bridge)) {
    context.draft.hazard(
      step,
      'connection-loss',
      goal.label,
      `${bridge.name} carries the management address while it is changed.`,
    );
  }
  return step;
}

/** Compares a declared bridge with the one on its VLAN, and takes from that one what it must lose. */
function release(site: Site, label: string, spec: BridgeSpec): Goal {
  const { context, wiring, trunks } = site;
  const { draft } = context;
  const path = ['sea_bridges', label];
  const bridge = wiring.network.bridges.find(({ vlan }) => vlan === spec.vlan);
  for (const vlan of [spec.vlan, ...(spec.tagged_vlans ?? [])]) draft.claim(bridgeClaim(vlan), path);
  for (const adapter of adaptersOf(spec)) draft.claim(`adapter ${adapter}`, path);
  if (!bridge) {
    draft.missing(path, spec);
    return { label, spec, path, kept: [], dropped: [] };
  }
  noteAdoption(
    context,
    `Bridge ${bridge.name}`,
    entries(context.owned?.sea_bridges).some(([, { vlan }]) => vlan === spec.vlan),
  );
  const own = wiring.trunksOf(bridge);
  const kept = trunks.keep(bridge, spec);
  const goal = { label, spec, path, kept, dropped: own.filter((trunk) => !kept.includes(trunk)) };

  const sameLink = wiring.isLink(bridge.backing, spec);
  const link = wiring.linkFields(bridge.backing);
  for (const field of ['adapter', 'link_aggregation'] as const) {
    if (!sameLink && (spec[field] || link[field])) draft.changed([...path, field], spec[field], link[field]);
  }
  if (spec.tagged_vlans && !sameItems(spec.tagged_vlans, tagsOf(own))) {
    draft.changed([...path, 'tagged_vlans'], spec.tagged_vlans, tagsOf(own));
  }

  if (sameLink && kept.some(({ vlan }) => vlan === spec.vlan)) {
    if (goal.dropped.length === 0) return { ...goal, existing: bridge };
    const summary = `Take VLAN ${listed(goal.dropped.flatMap(vlansOf))} off bridge ${bridge.name}`;
    const cleared = setTrunks(
      site,
      goal,
      bridge,
      'detach',
      kept.map(({ slot }) => slot),
      summary,
    );
    cut(site, cleared, label, goal.dropped);
    return { ...goal, existing: bridge, cleared };
  }
  if (wiring.isManagement(bridge)) {
    const message = `${bridge.name} carries the management address, and this change needs it removed and made again.`;
    draft.problem(
      'management-bridge',
      path,
      message,
      'Declare the bridge as it is, or change it at the console of the VIOS.',
    );
  }
  return { ...goal, cleared: remove(site, bridge, label, ', to make it again') };
}

function create({ context, links }: Site, { label, spec, path }: Goal, slots: readonly number[]): DraftStep {
  const { draft } = context;
  const { ready, addressed, movable } = links.prepare(spec, path);
  const [adapter = ''] = adaptersOf(spec);
  const operation = {
    action: 'bridge.create',
    vlan: spec.vlan,
    adapter,
    aggregated: !spec.adapter,
    slots,
    migrate: addressed !== undefined,
  } as const;
  const summary = `Bridge VLAN ${spec.vlan} to ${listed(adaptersOf(spec))}${addressed ? ', moving the address onto the bridge' : ''}`;
  const step = draft.ivm(operation, { target: label, path, summary, changes: [{ path, after: spec }], after: ready });
  if (addressed === undefined) return step;
  if (movable && context.machine.migratesAddress) {
    draft.hazard(
      step,
      'connection-loss',
      label,
      `${addressed} has the management address, which moves to the new bridge.`,
    );
  } else {
    const why = movable ? 'this VIOS cannot move it by itself' : 'it cannot be moved through a change of aggregation';
    const aggregation = !movable && spec.link_aggregation ? aggregationOf(spec.link_aggregation) : undefined;
    draft.problems.push({
      code: 'management-bridge',
      path,
      message: `${addressed} has the management address, and ${why}.`,
      remedy: 'Use another adapter, or do this at the console of the VIOS, after which the bridge is adopted:',
      byHand: { bridge: { ...operation, migrate: false }, addressed, aggregation },
    });
  }
  return step;
}

function build(site: Site, goal: Goal): void {
  const { spec, path, existing, kept, cleared } = goal;
  const { slots, ready } = site.trunks.complete(spec, kept, path);
  if (existing && slots.length === kept.length) return;
  const step = existing
    ? setTrunks(
        site,
        goal,
        existing,
        'attach',
        slots,
        `Carry tagged VLAN ${listed(spec.tagged_vlans ?? [])} on bridge ${existing.name}`,
      )
    : create(site, goal, slots);
  follow(step, cleared, ...ready);
  for (const member of membersOn(site.context, [spec.vlan, ...(spec.tagged_vlans ?? [])])) {
    if (!member.removed) member.prerequisites.push(step);
  }
}

export function planBridges(context: Context): void {
  const { draft, declared, owned, removals } = context;
  const wiring = new Wiring(context);
  const site = { context, wiring, trunks: new Trunks(context, wiring), links: new Links(context, wiring) };

  const gone: [Bridge, Path][] = [];
  for (const bridge of wiring.network.bridges.filter(({ name }) => removals.bridges.has(name))) {
    const [label = bridge.name] = entries(owned?.sea_bridges).find(([, { vlan }]) => vlan === bridge.vlan) ?? [];
    const path = ['sea_bridges', label];
    draft.claim(bridgeClaim(bridge.vlan), path);
    if (wiring.isManagement(bridge)) {
      const message = `Bridge ${bridge.name} is kept: it carries the management address.`;
      draft.warn('object-kept', path, message, 'If it must go, remove it at the console of the VIOS.');
    } else gone.push([bridge, remove(site, bridge, label, '').path]);
  }

  // Every bridge lets go before any takes, so that two can trade adapters and VLANs.
  const goals = entries(declared.sea_bridges).map(([label, spec]) => release(site, label, spec));
  for (const { dropped, path } of goals) for (const trunk of dropped) site.trunks.remove(trunk, path);
  for (const goal of goals) build(site, goal);
  for (const [{ backing }, path] of gone) {
    const reused = goals.some(({ spec }) => wiring.isLink(backing, spec));
    if (wiring.aggregation(backing) && !reused) site.links.dissolve(backing, path);
  }
}
