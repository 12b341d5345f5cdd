import { nextName } from './names';
import type { Adapter, Machine, VirtualEthernet } from './state';

export const interfaceOf = (adapter: string): string => adapter.replace('ent', 'en');

/** The adapters that one is built on. */
export function partsOf({ attributes }: Adapter): string[] {
  const links = ['real_adapter', 'virt_adapters', 'ctl_chan', 'adapter_names', 'backup_adapter', 'base_adapter'];
  return links.flatMap((name) => attributes[name]?.split(',') ?? []).filter((name) => name && name !== 'NONE');
}

/** The device or interface that keeps an adapter busy, if any. */
export function userOf(machine: Machine, name: string): string | undefined {
  const parent = machine.adapters.find((adapter) => !adapter.defined && partsOf(adapter).includes(name));
  return parent?.name ?? (machine.addresses.some(({ adapter }) => adapter === name) ? interfaceOf(name) : undefined);
}

export const viosEthernet = (machine: Machine): VirtualEthernet[] => machine.partitions[0]?.current.ethernet ?? [];

/** The VLANs, tagged or not, that a working bridge carries. */
export function bridgedVlans(machine: Machine): Set<number> {
  const available = machine.adapters.filter(({ defined }) => !defined);
  const slots = available
    .filter(({ kind, attributes }) => kind === 'sea' && available.some(({ name }) => name === attributes.real_adapter))
    .flatMap(({ attributes }) => attributes.virt_adapters?.split(',') ?? [])
    .map((trunk) => available.find(({ name }) => name === trunk)?.slot);
  const trunks = viosEthernet(machine).filter(({ slot }) => slots.includes(slot));
  return new Set(trunks.flatMap(({ vlan, taggedVlans }) => [vlan, ...taggedVlans]));
}

/** Forgets the devices of virtual adapters that the VIOS no longer has. */
export function dropVanishedAdapters(machine: Machine): void {
  const slots = viosEthernet(machine).map(({ slot }): number | undefined => slot);
  machine.adapters = machine.adapters.filter(
    ({ kind, slot, missing }) => kind !== 'virtual' || missing || slots.includes(slot),
  );
}

/** Whether a bridge's real adapter is, or is made of, a Host Ethernet Adapter port that the VIOS may not listen on. */
export function lacksPromiscuity(machine: Machine, name: string | undefined): boolean {
  const adapter = machine.adapters.find((candidate) => candidate.name === name);
  if (adapter?.hea) return adapter.hea.promiscuousFor !== machine.partitions[0]?.id;
  return adapter?.kind === 'aggregate' && partsOf(adapter).some((part) => lacksPromiscuity(machine, part));
}

function canConfigure(machine: Machine, adapter: Adapter): boolean {
  if (adapter.kind === 'virtual') return viosEthernet(machine).some(({ slot }) => slot === adapter.slot);
  const usable = (part: string): boolean =>
    machine.adapters.some(({ name, defined }) => name === part && !defined) &&
    (adapter.kind === 'vlan' || !userOf(machine, part));
  const { real_adapter } = adapter.attributes;
  return !adapter.missing && partsOf(adapter).every(usable) && !lacksPromiscuity(machine, real_adapter);
}

/** Makes available what can be, and gives a device to each virtual adapter that lacks one, as `cfgdev` and a boot do. */
export function discoverAdapters(machine: Machine): void {
  dropVanishedAdapters(machine);
  for (const kind of ['physical', 'virtual', 'aggregate', 'sea', 'vlan']) {
    for (const adapter of machine.adapters.filter((each) => each.kind === kind)) {
      adapter.defined = adapter.defined === true && !canConfigure(machine, adapter);
      if (!adapter.defined) delete adapter.missing;
    }
  }
  for (const { slot } of viosEthernet(machine)) {
    if (machine.adapters.some((adapter) => adapter.slot === slot)) continue;
    machine.adapters.push({ name: nextName('ent', machine.adapters), kind: 'virtual', slot, attributes: {} });
  }
}

function disable(machine: Machine, adapter: Adapter): void {
  adapter.defined = true;
  for (const user of machine.adapters) if (partsOf(user).includes(adapter.name)) disable(machine, user);
}

/** Its hardware or slot goes, and whatever is built on it becomes `Defined`. */
export function loseAdapter(machine: Machine, adapter: Adapter, deleted: boolean): void {
  const [vios] = machine.partitions;
  for (const resources of vios ? [vios.current, vios.pending] : []) {
    resources.ethernet = resources.ethernet.filter(({ slot }) => slot !== adapter.slot);
  }
  adapter.missing = true;
  disable(machine, adapter);
  if (deleted) machine.adapters.splice(machine.adapters.indexOf(adapter), 1);
}
