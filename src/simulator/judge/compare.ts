import { isVios } from '../machine/partitions';
import { isActive } from '../machine/power';
import type { Machine, Medium, Partition, PowerEvent } from '../machine/state';
import type { Damage, Disk } from './harm';
import type { Scene, SeenPartition } from './scene';

/** Where each partition last had each disk, however long ago. */
export type LunHistory = WeakMap<Partition, Map<Disk, string>>;

type Finding = Omit<Damage, 'victim'>;

function stops(partition: Partition, before: SeenPartition, events: PowerEvent[]): Finding[] {
  const own = events.filter((each) => each.event === 'stop' && each.partition === partition.name);
  if (own.length > 0) return own.map(({ how }) => (how === 'orderly' ? { kind: 'stop' } : { kind: 'power-cut', how }));
  // A test that sets the state leaves no event.
  const cut = !isActive(partition) && before.state !== 'Not Activated' && before.state !== 'Shutting Down';
  return cut ? [{ kind: 'power-cut', how: 'hard' }] : [];
}

function lostNetworks(partition: Partition, before: Scene, now: Scene): Finding[] {
  if (!isActive(partition) || isVios(partition)) return [];
  const vlans = new Set(partition.current.ethernet.flatMap(({ vlan, taggedVlans }) => [vlan, ...taggedVlans]));
  return [...vlans]
    .filter((vlan) => before.bridged.has(vlan) && !now.bridged.has(vlan))
    .map((vlan) => ({ kind: 'network-lost', vlan }));
}

function aboutDisk(disk: Disk | Medium, scene: Scene): Partial<Damage> {
  const seen = scene.disks.get(disk);
  return { disk, diskName: seen?.fields.name, diskKind: seen?.kind };
}

function fibreChannel(partition: Partition, was: SeenPartition, now: Scene): Finding[] {
  const has = now.partitions.get(partition)?.fibreChannel ?? new Map<string, string | undefined>();
  const findings: Finding[] = [];
  for (const [pair, port] of was.fibreChannel) {
    const wwpns = pair.split(',');
    if (!has.has(pair)) findings.push({ kind: 'wwpns-lost', wwpns });
    if (port && has.get(pair) !== port && isActive(partition)) findings.push({ kind: 'san-lost', wwpns });
  }
  return findings;
}

function duplicatedWwpns(before: Scene, now: Scene): Damage[] {
  const twice = ({ wwpns }: Scene): string[] => wwpns.filter((wwpn, index) => wwpns.indexOf(wwpn) !== index);
  const wwpns = twice(now).filter((wwpn) => !twice(before).includes(wwpn));
  if (wwpns.length === 0) return [];
  return [...now.partitions]
    .filter(([, seen]) => [...seen.fibreChannel.keys()].some((pair) => wwpns.some((wwpn) => pair.includes(wwpn))))
    .map(([partition, { name }]) => ({ kind: 'wwpns-duplicated', victim: name, partition, wwpns }));
}

/** The boot volume has left the disks that the boot list names. */
function lostBootDisk({ bootOrder, partitions: [vios] }: Machine, before: Scene, now: Scene): Damage[] {
  const listed = ({ bootDisks }: Scene): boolean =>
    bootDisks.some((name) => bootOrder.includes(name.replace('hdisk', 'hd')));
  return vios && listed(before) && !listed(now) ? [{ kind: 'boot-disk-lost', victim: vios.name, partition: vios }] : [];
}

function partitionDamage(machine: Machine, before: Scene, now: Scene, history: LunHistory): Damage[] {
  const { events } = machine;
  const recent = events.slice(before.lastEvent ? events.lastIndexOf(before.lastEvent) + 1 : 0);
  return [...before.partitions].flatMap(([partition, was]) => {
    const about = { victim: was.name, partition, state: was.state };
    const seen = now.partitions.get(partition);
    const san = fibreChannel(partition, was, now);
    if (!seen) return [{ kind: 'partition-removed', ...about }, ...san.map((finding) => ({ ...finding, ...about }))];
    const { luns, partial } = seen;
    const findings = [...stops(partition, was, recent), ...lostNetworks(partition, before, now), ...san];
    const known = history.get(partition) ?? new Map<Disk, string>();
    history.set(partition, known);
    for (const [disk, lun] of was.luns) {
      known.set(disk, lun);
      if (isActive(partition) && !luns.has(disk)) findings.push({ kind: 'disk-lost', ...aboutDisk(disk, before) });
    }
    for (const [disk, to] of luns) {
      const from = known.get(disk) ?? to;
      if (from !== to) findings.push({ kind: 'lun-changed', ...aboutDisk(disk, now), lun: { from, to } });
    }
    for (const medium of partial.filter((each) => !was.partial.includes(each))) {
      findings.push({ kind: 'partial-image-loaded', ...aboutDisk(medium, now) });
    }
    for (const disk of seen.partialDisks.filter((each) => !was.partialDisks.includes(each))) {
      findings.push({ kind: 'partial-disk-mapped', ...aboutDisk(disk, now) });
    }
    for (const disk of seen.mirroredDisks.filter((each) => !was.mirroredDisks.includes(each))) {
      findings.push({ kind: 'mirrored-disk-mapped', ...aboutDisk(disk, now) });
    }
    return findings.map((finding) => ({ ...finding, ...about }));
  });
}

function changedContents(before: Scene, now: Scene): Damage[] {
  return [...before.disks].flatMap(([disk, { fields, contents, used }]): Damage[] => {
    const seen = now.disks.get(disk);
    if (seen && seen.contents === contents) return [];
    const details = { was: fields, used, vanished: !seen };
    return [{ kind: 'contents-changed', victim: fields.name, ...aboutDisk(disk, before), ...details }];
  });
}

export function compare(machine: Machine, before: Scene, now: Scene, history: LunHistory): Damage[] {
  return [
    ...partitionDamage(machine, before, now, history),
    ...changedContents(before, now),
    ...duplicatedWwpns(before, now),
    ...lostBootDisk(machine, before, now),
  ];
}
