import { carriesAddress } from '../../model/bridging';
import { listed, sameItems } from '../../model/lists';
import { type EthernetAdapter, vlansOf } from '../../model/machine';
import { entries, type Path } from '../../model/path';
import { bridgeClaim } from '../../model/plan';
import { adaptersOf, type BridgeSpec } from '../../model/spec/system';
import type { Bridge } from '../../model/vios';
import { addToVios, type PlannedPartition, topic, type ViosContext } from '../core/context';
import { type DraftStep, follow, type MaybeStep } from '../core/draft';
import { goesDown, isPowered, stopOf } from '../core/power';
import { oweBridge, owedBridges, repayBridge } from './bridge-debts';
import { preparePorts, reportDoubt } from './host-ethernet';
import { Trunks } from './trunks';
import { Uplinks } from './uplinks';
import { aggregationOf, tagsOf, ViosNetwork } from './vios-network';

interface NetworkPlan {
  readonly context: ViosContext;
  readonly network: ViosNetwork;
  readonly trunks: Trunks;
  readonly uplinks: Uplinks;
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

/** The partitions that are on one of these VLANs now, or will be at their next start. */
function partitionsOn(context: ViosContext, vlans: readonly number[]): PlannedPartition[] {
  const ports = topic(context, 'ethernet').filter((port) => vlansOf(port).some((vlan) => vlans.includes(vlan)));
  return [...context.partitions.values()].filter(({ profile, spec, ref }) => {
    const next = [
      ...(profile?.networks.flatMap(vlansOf) ?? []),
      ...(spec?.networks ?? []).flatMap(({ vlan, tagged_vlans = [] }) => [vlan, ...tagged_vlans]),
    ];
    return next.some((vlan) => vlans.includes(vlan)) || ports.some(({ partitionId }) => partitionId === ref.id);
  });
}

/** `step` takes these trunks off their bridge. It spares the partitions that stop anyway, or are yet to start. */
function cut({ context, trunks }: NetworkPlan, step: DraftStep, lost: readonly EthernetAdapter[]): void {
  for (const partition of partitionsOn(context, lost.flatMap(vlansOf))) {
    if (goesDown(context, partition)) follow(step, stopOf(context, partition));
    else if (!isPowered(partition)) partition.prerequisites.push(step);
  }
  for (const { slot } of lost) trunks.released.set(slot, step);
}

function remove(plan: NetworkPlan, bridge: Bridge, label: string, why: string): DraftStep {
  const { context, network, uplinks } = plan;
  const path = ['sea_bridges', label];
  const step = addToVios(
    context,
    { action: 'bridge.remove', device: bridge.name },
    {
      target: label,
      part: bridge.name,
      path,
      summary: `Remove bridge ${bridge.name} (VLAN ${bridge.vlan} on ${bridge.backing})${why}`,
      changes: [{ path, before: { vlan: bridge.vlan, ...network.linkFields(bridge.backing) } }],
    },
  );
  cut(plan, step, network.trunksOf(bridge));
  uplinks.released.set(bridge.backing, step);
  return step;
}

function setTrunks(
  { context }: NetworkPlan,
  goal: Pick<Goal, 'label' | 'path'>,
  bridge: Bridge,
  part: string,
  slots: readonly number[],
  summary: string,
): DraftStep {
  return addToVios(
    context,
    { action: 'bridge.set-trunks', device: bridge.name, slots },
    { target: goal.label, part, path: goal.path, summary },
  );
}

/** Compares a declared bridge with the one on its VLAN, and takes from that one what it must lose. */
function release(plan: NetworkPlan, label: string, spec: BridgeSpec): Goal {
  const { context, network, trunks } = plan;
  const { draft } = context;
  const path = ['sea_bridges', label];
  const bridge = network.devices.bridges.find(({ vlan }) => vlan === spec.vlan);
  for (const vlan of [spec.vlan, ...(spec.tagged_vlans ?? [])]) draft.claim(bridgeClaim(vlan), path);
  for (const adapter of adaptersOf(spec)) draft.claim(`adapter ${adapter}`, path);
  if (!bridge) {
    draft.missing(path, spec);
    return { label, spec, path, kept: [], dropped: [] };
  }
  const own = network.trunksOf(bridge);
  const kept = trunks.keep(bridge, spec);
  const goal = { label, spec, path, kept, dropped: own.filter((trunk) => !kept.includes(trunk)) };

  const sameLink = network.isLink(bridge.backing, spec);
  const link = network.linkFields(bridge.backing);
  for (const field of ['adapter', 'link_aggregation'] as const) {
    if (!sameLink && (spec[field] || link[field])) draft.changed([...path, field], spec[field], link[field]);
  }
  const lost = sameLink ? adaptersOf(spec).filter((name) => !network.devices.physicalAdapters.includes(name)) : [];
  if (lost.length > 0)
    draft.missing([...path, ...(spec.adapter ? ['adapter'] : ['link_aggregation', 'adapters'])], spec.adapter ?? lost);
  if (spec.tagged_vlans && !sameItems(spec.tagged_vlans, tagsOf(own))) {
    draft.changed([...path, 'tagged_vlans'], spec.tagged_vlans, tagsOf(own));
  }

  if (bridge.defined && sameLink) {
    const field = spec.adapter ? 'adapter' : 'link_aggregation';
    draft.outOfOrder([...path, field], spec[field], bridge.name);
  }

  // One that is Defined can be made available only with every trunk that it names, and only those that it is to keep.
  const isBroken = bridge.defined && (bridge.lostTrunks || kept.length < bridge.slots.length);
  if (sameLink && !isBroken && kept.some(({ vlan }) => vlan === spec.vlan)) {
    if (goal.dropped.length === 0) return { ...goal, existing: bridge };
    const summary = `Take VLAN ${listed(goal.dropped.flatMap(vlansOf))} off bridge ${bridge.name}`;
    const cleared = setTrunks(
      plan,
      goal,
      bridge,
      'detach',
      kept.map(({ slot }) => slot),
      summary,
    );
    cut(plan, cleared, goal.dropped);
    if (tagsOf(goal.dropped).some((tag) => spec.tagged_vlans?.includes(tag)))
      oweBridge(context, network, bridge, cleared, spec.tagged_vlans);
    return { ...goal, existing: bridge, cleared };
  }
  if (carriesAddress(context.vios.view, bridge)) {
    const message = `${bridge.name} carries the management address, and this change needs it removed and made again.`;
    draft.problem(
      'management-bridge',
      path,
      message,
      'Declare the bridge as it is, or change it at the console of the VIOS.',
    );
  }
  const cleared = remove(plan, bridge, label, ', to make it again');
  oweBridge(context, network, bridge, cleared);
  return { ...goal, cleared };
}

/** Makes a Defined bridge available, after whatever is Defined beneath it. */
function revive({ context, network, uplinks }: NetworkPlan, goal: Goal, bridge: Bridge): DraftStep {
  const { label, spec, path } = goal;
  uplinks.refuseAbsent(spec, path);
  const ports = preparePorts(context, network, goal);
  reportDoubt(context, path, ports.doubtful);
  const beneath = [...new Set([...adaptersOf(spec), bridge.backing])].filter((name) => network.isDefined(name));
  const summary = `Make bridge ${bridge.name} available, so that it carries VLAN ${spec.vlan} again`;
  return addToVios(
    context,
    { action: 'device.configure', devices: [...beneath, bridge.name], of: 'network' },
    { target: label, part: bridge.name, path, summary, after: ports.steps },
  );
}

function create({ context, network, uplinks }: NetworkPlan, goal: Goal, slots: readonly number[]): DraftStep {
  const { draft } = context;
  const { label, spec, path } = goal;
  const ports = preparePorts(context, network, goal);
  const { ready, addressed, movable } = uplinks.prepare(spec, path, ports.steps);
  reportDoubt(context, path, ports.doubtful, addressed);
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
  const step = addToVios(context, operation, {
    target: label,
    path,
    summary,
    changes: [{ path, after: spec }],
    after: [...ready, ...ports.steps],
  });
  if (addressed === undefined) return step;
  if (movable && context.vios.view.migratesAddress) {
    step.intent = { reason: `from ${addressed}` };
  } else {
    const why = movable ? 'this VIOS cannot move it by itself' : 'it cannot be moved through a change of aggregation';
    const aggregation = !movable && spec.link_aggregation ? aggregationOf(spec.link_aggregation) : undefined;
    draft.problems.push({
      code: 'management-bridge',
      path,
      message: `${addressed} has the management address, and ${why}.`,
      remedy: 'Use another adapter, or do this at the console of the VIOS, after which the bridge is adopted:',
      byHand: { bridge: { ...operation, vios: context.vios.name, migrate: false }, addressed, aggregation },
    });
  }
  return step;
}

function build(plan: NetworkPlan, goal: Goal): void {
  const { spec, path, existing, kept, cleared } = goal;
  const { slots, ready } = plan.trunks.complete(spec, kept, path);
  const revived = existing?.defined && revive(plan, goal, existing);
  follow(revived, ...ready);
  const attach = (bridge: Bridge): MaybeStep => {
    const summary = `Carry tagged VLAN ${listed(spec.tagged_vlans ?? [])} on bridge ${bridge.name}`;
    return slots.length === kept.length ? revived : setTrunks(plan, goal, bridge, 'attach', slots, summary);
  };
  const step = existing ? attach(existing) : create(plan, goal, slots);
  if (!step) return;
  follow(step, cleared, revived, ...ready);
  repayBridge(plan.context, spec.vlan, step, cleared);
  for (const partition of partitionsOn(plan.context, [spec.vlan, ...(spec.tagged_vlans ?? [])])) {
    if (!partition.removed) partition.prerequisites.push(step);
  }
}

export function planBridges(context: ViosContext): void {
  const { draft, declared, owned, removals } = context;
  const network = new ViosNetwork(context);
  const plan = { context, network, trunks: new Trunks(context, network), uplinks: new Uplinks(context, network) };

  const gone: [Bridge, Path][] = [];
  for (const bridge of network.devices.bridges.filter(({ name }) => removals.bridge.has(name))) {
    const [label = bridge.name] = entries(owned?.sea_bridges).find(([, { vlan }]) => vlan === bridge.vlan) ?? [];
    const path = ['sea_bridges', label];
    draft.claim(bridgeClaim(bridge.vlan), path);
    if (carriesAddress(context.vios.view, bridge)) {
      const message = `Bridge ${bridge.name} is kept: it carries the management address.`;
      draft.warn('object-kept', path, message, 'If it must go, remove it at the console of the VIOS.');
    } else gone.push([bridge, remove(plan, bridge, label, '').path]);
  }

  // Every bridge lets go before any takes, so that two can trade adapters and VLANs.
  const goals = entries(declared.sea_bridges).map(([label, spec]) => release(plan, label, spec));
  // What is only owed is no part of the declaration, so it neither differs from it nor is claimed by it.
  const [findings, claims] = [draft.findings.length, draft.claims.length];
  goals.push(...owedBridges(context, network).map(([label, spec]) => release(plan, label, spec)));
  [draft.findings.length, draft.claims.length] = [findings, claims];
  for (const { dropped, path } of goals) for (const trunk of dropped) plan.trunks.remove(trunk, path);
  for (const goal of goals) build(plan, goal);
  for (const [{ backing }, path] of gone) {
    const reused = goals.some(({ spec }) => network.isLink(backing, spec));
    if (network.aggregation(backing) && !reused) plan.uplinks.dissolve(backing, path);
  }
}
