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
  machine.adapters = machine.adapters.filter(({ kind, slot }) => kind !== 'virtual' || slots.includes(slot));
}

/** Gives a device to each virtual adapter that lacks one, as `cfgdev` and a boot do. */
export function discoverAdapters(machine: Machine): void {
  dropVanishedAdapters(machine);
  for (const adapter of machine.adapters) adapter.defined = false;
  for (const { slot } of viosEthernet(machine)) {
    if (machine.adapters.some((adapter) => adapter.slot === slot)) continue;
    machine.adapters.push({ name: nextName('ent', machine.adapters), kind: 'virtual', slot, attributes: {} });
  }
}
