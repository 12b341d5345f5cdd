import type { Hypervisor } from '../../model/machine';
import { type Actions, change } from '../commands/device-call';
import { single, type Topics } from '../commands/query';
import { formatRecord, type Row, records } from './records';

const PROMISCUOUS = 'promisc_lpar_id';

function parsePort(row: Row): Hypervisor['hostEthernetPorts'][number] {
  return {
    adapterId: row.text('adapter_id'),
    group: row.number('port_group'),
    port: row.number('phys_port_id'),
    ...(row.shows(PROMISCUOUS) && { promiscuousFor: row.has(PROMISCUOUS) ? row.number(PROMISCUOUS) : null }),
  };
}

export const HOST_ETHERNET_TOPICS: Topics<'hostEthernetPorts'> = {
  // No output of this listing is published. Unless all of it is understood, no port is known.
  hostEthernetPorts: single(
    'lshwres -r hea --rsubtype phys --level port',
    (answer) =>
      answer.tolerate(
        () => ({ leftOut: false, names: [] }),
        () => records(answer).map(parsePort),
      ) ?? [],
  ),
};

export const HOST_ETHERNET_ACTIONS: Actions<'port'> = {
  'port.reserve': ({ port: { adapterId, group, port } }, lookup) => {
    const setting = formatRecord({ [PROMISCUOUS]: lookup.viosId() });
    return [
      change(['chhwres', '-r', 'hea', '-o', 's', '-l', adapterId, '-g', group, '-a', setting, '--physport', port]),
    ];
  },
};
