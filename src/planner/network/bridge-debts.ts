import type { DebtOf } from '../../model/debts';
import { entries } from '../../model/path';
import type { BridgeSpec } from '../../model/spec/system';
import type { Bridge } from '../../model/vios';
import type { ViosContext } from '../core/context';
import { dueDebts, lend, openDebts, pays } from '../core/debts';
import type { DraftStep, MaybeStep } from '../core/draft';
import { tagsOf, type ViosNetwork } from './vios-network';

// A bridge that is taken down to be made again is owed, as it was. Any later plan makes it as if it were declared.

/** `cleared` removes the bridge, or takes off a trunk that has VLANs which it is to keep. */
export function oweBridge(
  { vios }: ViosContext,
  network: ViosNetwork,
  bridge: Bridge,
  cleared: DraftStep,
  tagsKept?: readonly number[],
): void {
  if (bridge.defined) return;
  const tags = tagsOf(network.trunksOf(bridge)).filter((tag) => tagsKept?.includes(tag) ?? true);
  const spec = { vlan: bridge.vlan, ...network.linkFields(bridge.backing), tagged_vlans: tags };
  lend({ kind: 'bridge', vios: vios.name, bridge: spec, whole: !tagsKept }, cleared);
}

/** `step` gives the bridge of this VLAN all that it is to carry. */
export function repayBridge(context: ViosContext, vlan: number, step: DraftStep, cleared: MaybeStep): void {
  const earlier = openDebts(context, 'bridge').find(({ debt }) => debt.bridge.vlan === vlan);
  pays(step, cleared?.incurs ?? earlier?.debt);
  if (cleared?.incurs) context.draft.networkDowntimes.push({ stop: cleared, start: step });
  else if (earlier) context.draft.networkDowntimes.push({ start: step });
}

/** The bridges that are owed and not declared, by a label. */
export function owedBridges(context: ViosContext, network: ViosNetwork): [string, BridgeSpec][] {
  const declared = entries(context.declared.sea_bridges).map(([, { vlan }]) => vlan);
  const asOwed = ({ bridge, whole }: DebtOf<'bridge'>): BridgeSpec => {
    const found = network.devices.bridges.find(({ vlan }) => vlan === bridge.vlan);
    if (whole || !found) return bridge;
    const tags = new Set([...tagsOf(network.trunksOf(found)), ...(bridge.tagged_vlans ?? [])]);
    return { vlan: bridge.vlan, ...network.linkFields(found.backing), tagged_vlans: [...tags].sort((a, b) => a - b) };
  };
  return dueDebts(context, 'bridge')
    .filter(({ vios, bridge }) => vios === context.vios.name && !declared.includes(bridge.vlan))
    .map((debt) => [`VLAN ${debt.bridge.vlan}`, asOwed(debt)]);
}
