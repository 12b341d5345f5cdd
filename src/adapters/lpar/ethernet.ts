import type { EthernetAdapter, EthernetPort } from '../../model/machine';
import { type Actions, change, type DeviceCall } from '../commands/device-call';
import { type Query, single, type Topics } from '../commands/query';
import { columns, eachPartition, formatRecord, type Row, records, someRows } from './records';

// Virtual Ethernet adapters, of clients and of the VIOS alike.

const ascending = (row: Row, vlans: readonly string[]): number[] =>
  vlans.map((vlan) => row.toNumber(vlan)).sort((a, b) => a - b);

/** An item of a profile's list: `slot/ieee/vlan/tagged/trunk/required`. Later levels add fields. */
export function parseAdapter(row: Row, item: string): EthernetAdapter {
  const fields = item.split('/');
  const [slot, , vlan, tagged = ''] = fields.length >= 6 ? fields : row.fail();
  const taggedVlans = tagged === '' || tagged === 'none' ? [] : ascending(row, tagged.split(','));
  return { slot: row.toNumber(slot), vlan: row.toNumber(vlan), taggedVlans };
}

export function formatAdapter({ slot, vlan, taggedVlans }: EthernetAdapter): string {
  return [slot, taggedVlans.length > 0 ? 1 : 0, vlan, taggedVlans.join(','), 0, 0].join('/');
}

function parsePort(row: Row): EthernetPort {
  const mac = row.text('mac_addr').toLowerCase();
  if (!/^[0-9a-f]{12}$/.test(mac)) row.fail();
  return {
    partitionId: row.number('lpar_id'),
    slot: row.number('slot_num'),
    vlan: row.number('port_vlan_id'),
    taggedVlans: ascending(row, row.list('addl_vlan_ids')),
    mac: mac.replace(/..(?!$)/g, '$&:'),
    trunk: row.flag('is_trunk'),
  };
}

export const ETHERNET_TOPICS: Topics<'ethernet'> = {
  ethernet: single('lshwres -r virtualio --rsubtype eth --level lpar', (answer) =>
    eachPartition(answer, records(answer), parsePort).sort((a, b) => a.partitionId - b.partitionId || a.slot - b.slot),
  ),
};

const CHANGE_ADAPTER = ['chhwres', '-r', 'virtualio', '--rsubtype', 'eth'];

export function addAdapter(
  id: number | string,
  { slot, vlan, taggedVlans }: EthernetAdapter,
  trunk: boolean,
): DeviceCall {
  const tagged = taggedVlans.length > 0;
  const attributes = formatRecord({
    ieee_virtual_eth: tagged,
    port_vlan_id: vlan,
    addl_vlan_ids: tagged ? taggedVlans : undefined,
    is_trunk: trunk,
    trunk_priority: trunk ? 1 : undefined,
  });
  return change([...CHANGE_ADAPTER, '-o', 'a', '--id', id, '-s', slot, '-a', attributes], {
    // POWER8 reports an unhandled firmware error and adds the adapter all the same.
    harmless: (_status, output) => output.includes('VIOSE03FF0000-0149'),
  });
}

const removeAdapter = (id: number | string, slot: number): DeviceCall =>
  change([...CHANGE_ADAPTER, '-o', 'r', '--id', id, '-s', slot]);

export const TRUNK_ACTIONS: Actions<'trunk.create' | 'trunk.remove'> = {
  'trunk.create': ({ adapter }, lookup) => [addAdapter(lookup.viosId(), adapter, true)],
  'trunk.remove': ({ slot }, lookup) => [removeAdapter(lookup.viosId(), slot)],
};

const SLOT_COLUMNS = ['slot_num', 'config'];

/** The virtual slots of a partition that hold an adapter of any kind. */
export function usedSlots(id: number): Query<number[]> {
  const command = `lshwres -r virtualio --rsubtype slot --level slot --filter lpar_ids=${id} -F ${SLOT_COLUMNS.join(',')}`;
  return single(command, (answer) =>
    someRows(answer, columns(answer, SLOT_COLUMNS))
      .map((row) => ({ slot: row.number('slot_num'), used: row.has('config') && row.text('config') !== 'empty' }))
      .flatMap(({ slot, used }) => (used ? slot : [])),
  );
}
