import { count } from '../../words';
import type { DiskEntry, Mark, SystemEntry } from '../inventory';
import { diskName, linkOf, size } from '../words';
import { type Content, html, type Markup } from './markup';
import { badge, chip, soft } from './parts';

// Trees that grow to the right, from the hardware to the partitions that use it.

function branch(label: Content, twigs: readonly Content[] = [], mark?: Mark): Markup {
  const node = html`<div class="node ${mark === 'drift' && mark}">${label}${badge(mark)}</div>`;
  return html`<div class="branch">${node}${twigs.length > 0 && html`<div class="twigs">${twigs}</div>`}</div>`;
}

const leaf = (content: Content): Markup => html`<div class="branch"><div class="leaf">${content}</div></div>`;

function users(system: SystemEntry, partitions: readonly string[], otherwise: string): Markup {
  return leaf(partitions.length > 0 ? partitions.map((name) => chip(system, name)) : soft(otherwise));
}

function disk(system: SystemEntry, { name, size_mb, partitions, mark }: DiskEntry, otherwise: string): Markup {
  return branch(html`${name} ${soft(size(size_mb))}`, [users(system, partitions, otherwise)], mark);
}

function diskTrees(system: SystemEntry): Content {
  const { pools = [], physical_volumes: physical = [] } = system;
  const pooled = pools.map(({ name, kind, volumes, mark }) => {
    const own = volumes.filter((volume) => volume.system).length;
    const twigs = volumes.filter((volume) => !volume.system).map((volume) => disk(system, volume, 'not mapped'));
    if (own > 0) twigs.push(leaf(soft(`${count(own, 'volume')} of the VIOS`)));
    const members = physical.filter(({ pool }) => pool === name).map(diskName);
    return branch(kind === 'files' ? soft('files') : members.join(' + '), [branch(name, twigs, mark)]);
  });
  const whole = physical
    .filter(({ pool }) => !pools.some(({ name }) => name === pool))
    .map((volume) => disk(system, volume, volume.pool ? `in ${volume.pool}, which is not active` : 'free'));
  return [pooled, whole];
}

function networkTrees(system: SystemEntry): Content {
  const { bridges = [], unbridged_adapters = [], partitions = [] } = system;
  const bridged = bridges.map((bridge) => {
    const vlans = bridge.vlans.map(({ vlan, tagged, partitions: names }) =>
      branch(html`VLAN ${vlan} ${tagged && soft('tagged')}`, [users(system, names, 'no partition')]),
    );
    if (bridge.addressed) vlans.push(leaf(soft('address of the VIOS')));
    return branch(linkOf(bridge), [branch(`bridge ${bridge.name}`, vlans, bridge.mark)]);
  });
  const loose = unbridged_adapters.map(({ name, addressed }) =>
    branch(name, [leaf(soft(addressed ? 'address of the VIOS' : 'not bridged'))]),
  );

  const inside = new Map<number, Set<string>>();
  for (const { name, networks } of partitions) {
    for (const vlan of networks.flatMap((network) => [network.vlan, ...network.tagged_vlans])) {
      inside.set(vlan, (inside.get(vlan) ?? new Set<string>()).add(name));
    }
  }
  for (const { vlan } of bridges.flatMap(({ vlans }) => vlans)) inside.delete(vlan);
  const internal = [...inside].map(([vlan, names]) => branch(`VLAN ${vlan}`, [users(system, [...names], '')]));
  return [bridged, loose, internal.length > 0 && branch(soft('no bridge'), internal)];
}

export function wiring(system: SystemEntry): Content {
  const column = (title: string, trees: Content): Markup => html`<div class="scroll"><h3>${title}</h3>${trees}</div>`;
  const columns = [
    system.pools && column('Disks', diskTrees(system)),
    system.bridges && column('Networks', networkTrees(system)),
  ];
  return columns.some(Boolean) && html`<div class="columns">${columns}</div>`;
}
