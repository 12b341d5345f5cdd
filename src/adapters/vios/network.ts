import type { Bridge, Network } from '../../model/vios';
import { type Answer, type Answers, Query, single, type Topics } from '../commands/query';

const LIST_ADAPTERS = 'ioscli lsdev -type adapter';
const LIST_VIRTUAL = 'ioscli lsmap -all -net';
const LIST_INTERFACES = 'ioscli lstcpip';
const listAttributes = (adapter: string): string => `ioscli lsdev -dev ${adapter} -attr`;

const ADAPTER = /^ent\d+$/;
const ADAPTERS = /^ent\d+(?:,ent\d+)*$/;

/** By description. Anything else named `entN` is a physical port. */
const KINDS = [
  ['virtual', /^Virtual I\/O Ethernet/],
  ['bridge', /^Shared Ethernet Adapter/],
  ['aggregation', /^EtherChannel/],
  ['vlan', /^VLAN/],
] as const;

interface Device {
  readonly name: string;
  readonly kind: (typeof KINDS)[number][0] | 'physical';
}

/** The Ethernet devices that can be used: one that is only Defined has no hardware or driver behind it. */
function parseDevices(answer: Answer): Device[] {
  return answer
    .table(/^name\s+status\s+description$/, /^(\S+)\s+(Available|Defined|Stopped)(?:\s+(\S.*))?$/)
    .filter(([name = '', status]) => ADAPTER.test(name) && status === 'Available')
    .map(([name = '', , description = '']) => ({
      name,
      kind: KINDS.find(([, pattern]) => pattern.test(description))?.[0] ?? 'physical',
    }));
}

interface VirtualAdapter {
  readonly name: string;
  readonly slot: number;
  readonly bridge?: string;
}

const OTHER_MAP_LINES = /^(?:SVEA\s+Physloc$|-+ -+$|Backing device\b|Status\b|Physloc\b)/;

function parseVirtualAdapters(answer: Answer): VirtualAdapter[] {
  const lines = answer
    .lines()
    .map((text) => text.trim())
    .filter((text) => !OTHER_MAP_LINES.test(text));
  const adapters: VirtualAdapter[] = [];
  for (let index = 0; index < lines.length; index += 2) {
    const [name = '', slot] = answer.match(/^(ent\d+)\s+U\S+-V\d+-C(\d{1,5})(?:-T\d+)?$/, lines[index]);
    const [bridge] = answer.match(/^SEA\s+(?:(ent\d+)|NO SHARED ETHERNET ADAPTER FOUND)$/, lines[index + 1]);
    adapters.push({ name, slot: Number(slot), bridge: bridge || undefined });
  }
  return adapters;
}

/** An interface has a `link#` row and a row for each address. A star marks one that is down, which counts too. */
function parseAddressed(answer: Answer): string[] {
  const rows = answer.table(/^Name\s+Mtu\s+Network\s+Address\s/, /^([a-z]+)(\d+)\*?\s+\d+\s+(\S+)\s.*\s[\d-]+$/);
  // The loopback interface comes last and is always there.
  if (!rows.some(([type]) => type === 'lo')) answer.fail();
  return rows
    .filter(([type, , network]) => (type === 'en' || type === 'et') && !network?.startsWith('link#'))
    .map(([, number]) => `ent${number}`);
}

/** A value from the table of a device's attributes. An empty value would leave a word of the description in its place. */
export function attributeOf(answer: Answer, name: string, form: RegExp): string {
  const row = answer.lines().find((text) => text.startsWith(`${name} `)) ?? answer.fail();
  const [value = ''] = answer.match(/^\S+\s+(\S+)\s.*\s(?:True|False)\+?$/, row);
  return form.test(value) ? value : answer.fail(row);
}

function parseBridge(answer: Answer, name: string, adapters: readonly VirtualAdapter[]): Bridge {
  const trunks = new Set([
    attributeOf(answer, 'pvid_adapter', ADAPTER),
    ...attributeOf(answer, 'virt_adapters', ADAPTERS).split(','),
  ]);
  return {
    name,
    backing: attributeOf(answer, 'real_adapter', ADAPTER),
    vlan: Number(attributeOf(answer, 'pvid', /^\d{1,4}$/)),
    slots: [...trunks].map((trunk) => adapters.find((adapter) => adapter.name === trunk)?.slot ?? answer.fail()),
  };
}

function parseAggregation(answer: Answer, name: string): Network['aggregations'][number] {
  const backup = attributeOf(answer, 'backup_adapter', /^(?:ent\d+(?:,ent\d+)*|NONE)$/i);
  return {
    name,
    adapters: attributeOf(answer, 'adapter_names', ADAPTERS).split(','),
    mode: attributeOf(answer, 'mode', /^[a-z0-9_]+$/),
    ...(backup.toUpperCase() !== 'NONE' && { backup }),
  };
}

/** The slots that other kinds of adapter take are the hypervisor's to tell. */
type NetworkDevices = Omit<Network, 'usedSlots'>;

function parseNetwork(answers: Answers): Query<NetworkDevices> {
  const devices = parseDevices(answers(LIST_ADAPTERS));
  const named = (kind: Device['kind']): string[] =>
    devices.filter((device) => device.kind === kind).map(({ name }) => name);
  const virtual = parseVirtualAdapters(answers(LIST_VIRTUAL));
  const addressed = parseAddressed(answers(LIST_INTERFACES));

  // The two listings must agree, or a translated description would make a virtual adapter pass as a physical one.
  const physicalAdapters = named('physical');
  if (devices.length === 0 || virtual.some(({ name }) => physicalAdapters.includes(name)))
    answers(LIST_ADAPTERS).fail();
  if (named('virtual').some((name) => !virtual.some((adapter) => adapter.name === name))) answers(LIST_VIRTUAL).fail();

  const bridges = [...new Set([...named('bridge'), ...virtual.flatMap(({ bridge }) => bridge ?? [])])];
  const aggregations = named('aggregation');
  // An address on a VLAN device is lost with the adapter beneath it, so that adapter counts as addressed.
  const addressedVlans = named('vlan').filter((name) => addressed.includes(name));

  return new Query([...bridges, ...aggregations, ...addressedVlans].map(listAttributes), (details) => {
    const attributes = (name: string): Answer => details(listAttributes(name));
    const bases = addressedVlans.map((name) => attributeOf(attributes(name), 'base_adapter', ADAPTER));
    return {
      physicalAdapters,
      virtualAdapters: virtual.map(({ name, slot }) => ({ name, slot })),
      aggregations: aggregations.map((name) => parseAggregation(attributes(name), name)),
      bridges: bridges.map((name) => parseBridge(attributes(name), name, virtual)),
      addressed: [...new Set([...addressed, ...bases])],
    };
  });
}

/** The usage text has one paragraph for each form of the command. Only that of `-sea` matters. */
function parseMigrates(answer: Answer): boolean {
  const forms = answer.output.split(/\bmkvdev\b/).filter((form) => /^[^\n]*-sea\b/.test(form));
  // Usage may come with any status, so the status counts only when there is no usage.
  if (forms.length === 0 || !answer.output.endsWith('\n')) answer.fail(answer.lines().join('\n'));
  return forms.some((form) => /-migrate\b/.test(form));
}

export const NETWORK_DEVICES = new Query<NetworkDevices>([LIST_ADAPTERS, LIST_VIRTUAL, LIST_INTERFACES], parseNetwork);

export const NETWORK_TOPICS: Topics<'migratesAddress'> = {
  migratesAddress: single('ioscli mkvdev -h', parseMigrates),
};
