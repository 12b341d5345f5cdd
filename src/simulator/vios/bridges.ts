import type { Flags } from '../flags';
import { nextName } from '../machine/names';
import { interfaceOf, lacksPromiscuity, partsOf, userOf, viosEthernet } from '../machine/network';
import type { Adapter, Machine } from '../machine/state';
import { aixError, named } from '../machine/storage';
import { Refusal } from '../refusal';

const MAX_TRUNKS = 16;

/** What `-attr` may set when an adapter is made, with the defaults. */
const OPTIONAL: Partial<Record<Adapter['kind'], Record<string, string>>> = {
  sea: { accounting: 'disabled', ctl_chan: '', ha_mode: 'disabled', jumbo_frames: 'no', largesend: '0', thread: '1' },
  aggregate: { backup_adapter: 'NONE', hash_mode: 'default', mode: 'standard', netaddr: '0', use_jumbo_frame: 'no' },
};

export const adapterNamed = (machine: Machine, name: string): Adapter =>
  named(machine.adapters, name, 'Ethernet adapter');

export function busy(name: string): Refusal {
  const text = '0514-062 Cannot perform the requested function because the\n                 specified device is busy.';
  return aixError(`Method error (${name}):\n        ${text}\n`);
}

/** The attributes after `-attr` has been applied to them. */
export function withAttributes(attributes: Record<string, string>, flags: Flags): Record<string, string> {
  const changed = { ...attributes };
  for (const pair of flags.list('-attr')) {
    const [name = '', value] = pair.split('=');
    if (value === undefined || !Object.hasOwn(attributes, name))
      throw aixError(`0514-017 The attribute is not valid: ${pair}`);
    changed[name] = value;
  }
  return changed;
}

function checkKinds(machine: Machine, names: string[], kinds: Adapter['kind'][]): void {
  const wrong = names.find((name) => !kinds.includes(adapterNamed(machine, name).kind));
  if (wrong) throw new Refusal(`"${wrong}" is not an adapter of the right type.`);
}

function checkBridge(
  machine: Machine,
  { real_adapter = '', virt_adapters = '', pvid_adapter = '', pvid }: Adapter['attributes'],
): void {
  const trunks = virt_adapters.split(',');
  const settings = (name: string): { vlan: number; trunkPriority: number } | undefined =>
    viosEthernet(machine).find(({ slot }) => slot === adapterNamed(machine, name).slot);
  checkKinds(machine, [real_adapter], ['physical', 'aggregate']);
  const plain = trunks.find((name) => !settings(name)?.trunkPriority);
  if (plain !== undefined) throw new Refusal(`"${plain}" is not a virtual trunk adapter.`);
  if (trunks.length > MAX_TRUNKS) throw new Refusal(`A Shared Ethernet Adapter takes ${MAX_TRUNKS} virtual adapters.`);
  if (!trunks.includes(pvid_adapter)) throw new Refusal(`The default adapter "${pvid_adapter}" is not in the list.`);
  if (String(settings(pvid_adapter)?.vlan) !== pvid)
    throw new Refusal(`${pvid} is not the port VLAN of "${pvid_adapter}".`);
}

/** Checks an adapter that is built on others. `migrating` is one whose address is about to move to it. */
export function checkComposite(machine: Machine, adapter: Adapter, migrating?: string): void {
  const parts = partsOf(adapter);
  if (adapter.kind === 'sea') checkBridge(machine, adapter.attributes);
  if (adapter.kind === 'aggregate') {
    checkKinds(machine, parts, ['physical']);
    const { mode = '' } = adapter.attributes;
    if (!['standard', 'round_robin', '8023ad'].includes(mode))
      throw aixError(`0514-018 The mode is not valid: ${mode}`);
  }
  for (const [index, part] of parts.entries()) {
    if (adapterNamed(machine, part).defined) throw new Refusal(`"${part}" is not available.`);
    const user = userOf(machine, part);
    const free = !user || user === adapter.name || (part === migrating && user === interfaceOf(part));
    if (adapter.kind !== 'vlan' && (!free || parts.indexOf(part) !== index)) throw busy(part);
  }
}

function givenAttributes(flags: Flags, kind: 'sea' | 'aggregate' | 'vlan'): Record<string, string> {
  if (kind === 'vlan')
    return { base_adapter: flags.only('-vlan -tagid').need('-vlan'), vlan_tag_id: flags.need('-tagid') };
  if (kind === 'aggregate') {
    flags.only('-lnagg -attr -migrate -auto').need('-lnagg');
    return { adapter_names: flags.list('-lnagg').join(',') };
  }
  flags.only('-sea -vadapter -default -defaultid -attr -migrate -auto').need('-vadapter');
  return {
    real_adapter: flags.need('-sea'),
    virt_adapters: flags.list('-vadapter').join(','),
    pvid_adapter: flags.need('-default'),
    pvid: flags.need('-defaultid'),
  };
}

export function checkMigrate(machine: Machine, flags: Flags): void {
  if (flags.has('-migrate') && !machine.vios.canMigrate) throw new Refusal('Option flag is not valid: -migrate');
  if (flags.has('-auto')) flags.oneOf('-migrate');
}

/** Says whether that was the address that clients are connected through. */
function moveAddress(machine: Machine, from: string | undefined, to: string): boolean {
  const address = machine.addresses.find(({ adapter }) => adapter === from);
  if (address) address.adapter = to;
  return address !== undefined && address === machine.addresses[0];
}

/** What a change to the network printed, and whether it reset the connections. */
export interface Outcome {
  output: string;
  resets?: boolean;
}

/** The bridge stays behind, `Defined`. No source says that an address which was on its way is put back. */
function failToConfigure(machine: Machine, bridge: Adapter, migrating: string | undefined): never {
  const [management] = machine.addresses;
  bridge.defined = true;
  machine.addresses = machine.addresses.filter(({ adapter }) => adapter !== migrating);
  if (machine.addresses[0] !== management) machine.ports[0]?.drop();
  throw aixError(
    'Method error (/usr/lib/methods/cfgsea):\n' +
      'Failed to configure SEA with return code 1 and SEA-specific error code 10:\n' +
      `Detailed info: Setting real adapter ${bridge.attributes.real_adapter} in promiscuous mode failed with error 1`,
  );
}

export function createComposite(machine: Machine, flags: Flags, kind: 'sea' | 'aggregate' | 'vlan'): Outcome {
  checkMigrate(machine, flags);
  const name = nextName('ent', machine.adapters);
  const adapter: Adapter = {
    name,
    kind,
    attributes: { ...givenAttributes(flags, kind), ...withAttributes(OPTIONAL[kind] ?? {}, flags) },
  };
  const addressed = partsOf(adapter).find((part) => machine.addresses.some((address) => address.adapter === part));
  const migrating = flags.has('-migrate') ? addressed : undefined;
  checkComposite(machine, adapter, migrating);
  machine.adapters.push(adapter);
  if (lacksPromiscuity(machine, adapter.attributes.real_adapter)) failToConfigure(machine, adapter, migrating);
  const output = `${name} Available\n${interfaceOf(name)}\n${name.replace('ent', 'et')}\n`;
  return { output, resets: moveAddress(machine, migrating, name) };
}

export function removeAdapter(machine: Machine, adapter: Adapter, flags: Flags): Outcome {
  const { name } = adapter;
  const user = userOf(machine, name);
  if (user && !(flags.has('-migrate') && user === interfaceOf(name))) throw busy(name);
  if (flags.has('-ucfg')) {
    adapter.defined = true;
    return { output: `${name} Defined\n` };
  }
  if (adapter.kind === 'physical') throw new Refusal(`The lab cannot delete the physical adapter "${name}".`);
  machine.adapters.splice(machine.adapters.indexOf(adapter), 1);
  return { output: `${name} deleted\n`, resets: moveAddress(machine, name, partsOf(adapter)[0] ?? name) };
}
