import { compareLevels } from '../../model/levels';
import { fibreChannelOf } from '../../model/san';
import type { FibreChannelHost, FibreChannelPort } from '../../model/vios';
import { type Actions, change, line } from '../commands/device-call';
import { type Answer, type Answers, Query, single, type Topics } from '../commands/query';
import { parseDevices } from './devices';

const [LIST_ADAPTERS, LEVEL, LIST_NPIV] = ['ioscli lsdev -type adapter', 'ioscli ioslevel', 'ioscli lsnports'];
const NPIV_SINCE = '2.1.0.0';
/** The status of lsnports where no port can do NPIV. */
const NO_NPIV_PORT = 62;

const vitalData = (port: string): string => line(['ioscli', 'lsdev', '-dev', port, '-vpd']);

function parseNpiv(answer: Answer): Map<string | undefined, FibreChannelPort['npiv']> {
  if (answer.status === NO_NPIV_PORT) return new Map();
  const rows = answer.table(/^name\s+physloc\s+fabric\s/, /^(fcs\d+)\s+\S+\s+([01])(?:\s+\d+){4}$/);
  return new Map(rows.map(([name, fabric]) => [name, fabric === '1' ? 'ready' : 'no-fabric']));
}

function parsePorts(answers: Answers): FibreChannelPort[] | Query<FibreChannelPort[]> {
  const ports = parseDevices(answers(LIST_ADAPTERS), /^fcs\d+$/).flatMap(({ name, available }) =>
    available ? name : [],
  );
  if (ports.length === 0) return [];
  const knowsNpiv = (compareLevels('vios', answers(LEVEL).lines().join(), NPIV_SINCE) ?? answers(LEVEL).fail()) >= 0;
  return new Query([...ports.map(vitalData), ...(knowsNpiv ? [LIST_NPIV] : [])], (details) => {
    const npiv = knowsNpiv ? parseNpiv(details(LIST_NPIV)) : undefined;
    return ports.map((name): FibreChannelPort => {
      const [, wwpn] = /Network Address\.+([0-9a-f]{16})\b/i.exec(details(vitalData(name)).lines().join('\n')) ?? [];
      return { name, ...(wwpn && { wwpn: wwpn.toLowerCase() }), ...(npiv?.has(name) && { npiv: npiv.get(name) }) };
    });
  });
}

export const FIBRE_CHANNEL_TOPICS: Topics<'fibreChannelPorts'> = {
  fibreChannelPorts: new Query<readonly FibreChannelPort[]>([LIST_ADAPTERS, LEVEL], parsePorts),
};

/** Name, location, the client's id, name and system, status, port, and more. The client's name may hold a colon. */
const HOST = /^(vfchost\d+):\S+-C(\d+):.*:(LOGGED_IN|NOT_LOGGED_IN): ?(fcs\d+)?:.*$/;

/** Early levels refuse `-npiv`, so ask only where a partition has such an adapter. */
export const FIBRE_CHANNEL_HOSTS: Query<readonly FibreChannelHost[]> = single(
  'ioscli lsmap -all -npiv -fmt :',
  (answer) =>
    answer.lines().map((text) => {
      const [name = '', slot, status, port] = answer.match(HOST, text);
      return { name, slot: Number(slot), ...(port && { port }), loggedIn: status === 'LOGGED_IN' };
    }),
);

export const NPIV_ACTIONS: Actions<'fibre-channel.map'> = {
  'fibre-channel.map': ({ partition, slot, port, formerPort }, lookup) => {
    const adapter = fibreChannelOf(lookup.view, lookup.findId(partition)).find((found) => found.slot === slot);
    const map = [
      'ioscli',
      'vfcmap',
      '-vadapter',
      lookup.need(adapter?.host?.name, `vfchost of ${partition.name}`),
      '-fcp',
    ];
    // With no port named, it unmaps.
    return [...(formerPort ? [change(map)] : []), change([...map, port])];
  },
};
