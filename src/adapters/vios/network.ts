import type { Bridge, Network } from '../../model/vios';
import { type Answer, type Answers, anyNamedIn, Query, single, type Topics } from '../commands/query';
import { type Device, parseDevices } from './devices';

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

type Kind = (typeof KINDS)[number][0] | 'physical';

const kindOf = ({ description }: Device): Kind =>
  KINDS.find(([, pattern]) => pattern.test(description))?.[0] ?? 'physical';

interface VirtualAdapter {
  readonly name: string;
  readonly slot: number;
  /** Several, where one of them is Defined. */
  readonly bridges: readonly string[];
}

const OTHER_MAP_LINES = /^(?:SVEA\s+Physloc$|-+ -+$|Backing device\b|Status\b|Physloc\b)/;
const STANZA = /^(ent\d+)\s+U\S+-V\d+-C(\d{1,5})(?:-T\d+)?((?:\nSEA\s+(?:ent\d+|NO SHARED ETHERNET ADAPTER FOUND))+)$/;

function parseVirtualAdapters(answer: Answer): VirtualAdapter[] {
  const lines = answer
    .lines()
    .map((text) => text.trim())
    .filter((text) => !OTHER_MAP_LINES.test(text));
  const stanzas = lines
    .join('\n')
    .split(/\n(?=ent\d+\s)/)
    .filter(Boolean);
  const parse = (stanza: string): VirtualAdapter => {
    const [name = '', slot, bridges = ''] = answer.match(STANZA, stanza);
    return { name, slot: Number(slot), bridges: bridges.match(/ent\d+/g) ?? [] };
  };
  if (stanzas.length > 0 && !stanzas.some((stanza) => STANZA.test(stanza))) answer.fail();
  return answer.each(stanzas, parse, anyNamedIn);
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

function parseBridge(answer: Answer, name: string, adapters: readonly VirtualAdapter[], defined: boolean): Bridge {
  const trunks = new Set([
    attributeOf(answer, 'pvid_adapter', ADAPTER),
    ...attributeOf(answer, 'virt_adapters', ADAPTERS).split(','),
  ]);
  const slotOf = (trunk: string): number | undefined => adapters.find((adapter) => adapter.name === trunk)?.slot;
  const lostTrunks = [...trunks].filter((trunk) => slotOf(trunk) === undefined);
  // A bridge cannot work without one of its trunks.
  if (lostTrunks.length > 0 && !defined) answer.fail();
  return {
    name,
    backing: attributeOf(answer, 'real_adapter', ADAPTER),
    vlan: Number(attributeOf(answer, 'pvid', /^\d{1,4}$/)),
    slots: [...trunks].flatMap((trunk) => slotOf(trunk) ?? []),
    ...(defined && { defined }),
    ...(lostTrunks.length > 0 && { lostTrunks }),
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
  const listing = answers(LIST_ADAPTERS);
  const devices = parseDevices(listing, ADAPTER);
  const named = (kind: Kind, among = devices): string[] =>
    among.filter((device) => kindOf(device) === kind).map(({ name }) => name);
  const available = devices.filter((device) => device.available);
  const isDefined = (name: string): boolean => devices.some((device) => device.name === name && !device.available);
  const virtual = parseVirtualAdapters(answers(LIST_VIRTUAL));
  const addressed = parseAddressed(answers(LIST_INTERFACES));

  // The two listings must agree, or a translated description would make a virtual adapter pass as a physical one.
  const physicalAdapters = named('physical', available);
  if (devices.length === 0 || virtual.some(({ name }) => physicalAdapters.includes(name))) listing.fail();
  const unmapped = named('virtual', available).filter((name) => !virtual.some((adapter) => adapter.name === name));
  listing.each(unmapped, () => answers(LIST_VIRTUAL).fail(), anyNamedIn);

  const bridges = [...new Set([...named('bridge'), ...virtual.flatMap((adapter) => adapter.bridges)])];
  const aggregations = named('aggregation');
  // An address on a VLAN device is lost with the adapter beneath it, so that adapter counts as addressed.
  const addressedVlans = named('vlan').filter((name) => addressed.includes(name));

  return new Query([...bridges, ...aggregations, ...addressedVlans].map(listAttributes), (details) => {
    const each = <T>(names: readonly string[], parse: (attributes: Answer, name: string) => T): T[] =>
      listing.each(names, (name) => parse(details(listAttributes(name)), name), anyNamedIn);
    const bases = each(addressedVlans, (attributes) => attributeOf(attributes, 'base_adapter', ADAPTER));
    return {
      physicalAdapters,
      hostEthernet: available.filter(({ description }) => /Host Ethernet/.test(description)).map(({ name }) => name),
      defined: [...named('physical'), ...named('virtual'), ...aggregations].filter(isDefined),
      virtualAdapters: virtual.map(({ name, slot }) => ({ name, slot })),
      aggregations: each(aggregations, parseAggregation),
      // Where two have one VLAN, the one that works comes first.
      bridges: each(bridges, (attributes, name) => parseBridge(attributes, name, virtual, isDefined(name))).sort(
        (a, b) => Number(isDefined(a.name)) - Number(isDefined(b.name)),
      ),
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
