import { holdersOf, MULTIPATH } from './holders';
import type { FibreChannelAdapter } from './machine';
import { entries, entry } from './path';
import type { MachineView } from './readings';
import type { FibreChannelSpec } from './spec/partition';
import type { SystemSpec } from './spec/system';
import type { FibreChannelHost } from './vios';

// A disk on a storage network (SAN) has a unique id, which stays when its hdisk number changes. The SAN grants disks to
// WWPNs, the addresses of Fibre Channel ports: the VIOS's own or, with NPIV, a pair that a partition has to itself.

/** Where each path of a disk has a name, the one in use stands for it, or else the one that spans them. */
export function diskWithId(view: MachineView, id: string): string | undefined {
  const names = entries(view.uniqueIds).flatMap(([name, found]) => (found === id ? name : []));
  const isPooled = (name: string): unknown => view.physicalVolumes?.some((disk) => disk.name === name && disk.pool);
  if (names.length < 2) return names[0];
  return (
    names.find((name) => holdersOf(view, name).length > 0) ??
    names.find(isPooled) ??
    names.find((name) => MULTIPATH.test(name)) ??
    names[0]
  );
}

export const hasDisksById = ({ virtual_disks }: SystemSpec = {}): boolean =>
  Object.values(virtual_disks ?? {}).some(({ unique_id }) => unique_id !== undefined);

/** Gives each disk that is declared by its id, and that the VIOS sees, the `physical_volume` that it is now. */
export function withDiskNames<Spec extends SystemSpec | undefined>(spec: Spec, view: MachineView): Spec {
  if (!hasDisksById(spec)) return spec;
  const disks = entries(spec?.virtual_disks).map(([label, disk]) => [
    label,
    disk.unique_id === undefined ? disk : { ...disk, physical_volume: diskWithId(view, disk.unique_id) },
  ]);
  return { ...spec, virtual_disks: Object.fromEntries(disks) };
}

export interface SeenAdapter extends FibreChannelAdapter {
  readonly host?: FibreChannelHost;
}

export function fibreChannelOf({ profiles, fibreChannelHosts }: MachineView, id: number | undefined): SeenAdapter[] {
  return (profiles?.find((profile) => profile.id === id)?.fibreChannel ?? []).map((adapter) => ({
    ...adapter,
    host: fibreChannelHosts?.find(({ slot }) => slot === adapter.serverSlot),
  }));
}

export const samePair = (a: readonly string[] | undefined, b: readonly string[] | undefined): boolean =>
  a !== undefined && a.join().toLowerCase() === b?.join().toLowerCase();

export const pairWords = ({ wwpns, slot }: FibreChannelAdapter): string =>
  wwpns.length > 0 ? `WWPNs ${wwpns.join(' and ')}` : `the WWPNs in slot ${slot}`;

type Specs = Readonly<Record<string, FibreChannelSpec>> | undefined;

/**
 * The adapter that each label means; the machine knows no labels. A pair is kept wherever it can be: it goes by declared
 * WWPNs, then by those `recorded` for the label, then by its port, and then takes the place of one that would go.
 */
export function matchAdapters(
  declared: Specs,
  recorded: Specs,
  seen: readonly SeenAdapter[],
): Map<string, SeenAdapter> {
  const matches = new Map<string, SeenAdapter>();
  const pair = (fits: (spec: FibreChannelSpec, adapter: SeenAdapter, label: string) => boolean): void => {
    for (const [label, spec] of entries(declared).filter(([label]) => !matches.has(label))) {
      const found = seen.find((adapter) => ![...matches.values()].includes(adapter) && fits(spec, adapter, label));
      if (found) matches.set(label, found);
    }
  };
  pair((spec, { wwpns }) => samePair(spec.wwpns, wwpns));
  pair((spec, { wwpns }, label) => !spec.wwpns && samePair(entry(recorded, label)?.wwpns, wwpns));
  pair((spec, { host }) => !spec.wwpns && spec.port === host?.port);
  pair((spec, { host }) => !spec.wwpns && host?.port === undefined);
  pair((spec) => !spec.wwpns);
  return matches;
}
