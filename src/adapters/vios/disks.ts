import type { OperationOf, ViosChange } from '../../model/operations';
import { diskWithId } from '../../model/san';
import type { Mapping, ScsiHost } from '../../model/vios';
import { type Actions, change, type DeviceCall, line } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';
import { type About, type Answer, anyNamedIn, Query, single, type Topics } from '../commands/query';
import { parseDevices } from './devices';

const LIBRARY = '/var/vio/VMLibrary/';

/** lsmap does not print a target's type, so it is told from the names. */
function kindOf(device: string, backing: string): Mapping['kind'] {
  const namedAsDisk = device.startsWith('vtscsi');
  if (backing === '') return namedAsDisk || device.startsWith('vttape') ? 'other' : 'optical';
  if (backing.startsWith(LIBRARY)) return 'optical';
  const isDrive = /^(?:cd|rmt)\d+$/.test(backing) && !namedAsDisk;
  return isDrive || backing.startsWith('/') ? 'other' : 'disk';
}

// lsmap prints the adapter's fields first wherever they stand in the request, so they are asked for first.
const listMappings = (more: string): string => `ioscli lsmap -all -field svsa clientid vtd backing lun${more} -fmt :`;
const LIST_VIRTUAL = 'ioscli lsdev -virtual';
const HOST = /^(\w+):(0x[0-9a-f]{8}):(.*)$/i;

/** `available` names the devices that are, where the line does not give each target's status. */
function parseHost(answer: Answer, text: string, available?: readonly string[]): ScsiHost {
  const [name = '', client = '', targets = ''] = answer.match(HOST, text);
  const fields = targets.split(':').map((field) => field.trim());
  const width = available ? 3 : 4;
  if (fields.length % width !== 0) answer.fail(text);
  const mappings: Mapping[] = [];
  for (let index = 0; index < fields.length; index += width) {
    const [device = '', backing = '', lun = '', status = available?.includes(device) ? 'Available' : 'Defined'] =
      fields.slice(index, index + width);
    // An adapter with no targets prints one blank group.
    if (fields.length === width && device + backing + lun === '') break;
    if (device === '' || !/^0x[0-9a-f]{16}$/i.test(lun) || !/^(?:Available|Defined)$/.test(status)) answer.fail(text);
    mappings.push({
      device,
      kind: kindOf(device, backing),
      lun: lun.slice(2).toLowerCase(),
      ...(backing !== '' && { backing: backing.startsWith(LIBRARY) ? backing.slice(LIBRARY.length) : backing }),
      ...(status === 'Defined' && { defined: true }),
    });
  }
  return { name, partitionId: Number(client), mappings: mappings.sort((a, b) => (a.lun < b.lun ? -1 : 1)) };
}

function aboutHost(text: string): About {
  const [, , client] = HOST.exec(text) ?? [];
  return { ...anyNamedIn(text), ...(client && { partitionId: Number(client) }) };
}

function parseHosts(answer: Answer, available?: readonly string[]): ScsiHost[] {
  const lines = answer.lines();
  if (lines.length > 0 && !lines.some((text) => HOST.test(text))) answer.fail();
  return answer.each(lines, (text) => parseHost(answer, text, available), aboutHost);
}

/** Early levels have no status in lsmap. Only a refusal that speaks of a field is taken for theirs. */
const WITHOUT_STATUS = new Query([listMappings(''), LIST_VIRTUAL], (answers) => {
  const available = parseDevices(answers(LIST_VIRTUAL), /^/).filter((device) => device.available);
  return parseHosts(
    answers(listMappings('')),
    available.map(({ name }) => name),
  );
});

export const DISK_TOPICS: Topics<'scsiHosts'> = {
  scsiHosts: single<readonly ScsiHost[]>(listMappings(' status'), (answer) =>
    answer.status !== 0 && /field|status/i.test(answer.output) ? WITHOUT_STATUS : parseHosts(answer),
  ),
};

export function volumeLimit(volume: string): Query<[string, number]> {
  return single(line(['ioscli', 'lslv', volume, '-field', 'maxlps', '-fmt', ':']), (answer): [string, number] => [
    volume,
    Number(answer.match(/^(\d{1,9})$/, answer.lines()[0])[0]),
  ]);
}

/** extendlv warns that it cannot write the control block of a volume that a client uses, and grows it. */
function onlyWarns(_status: number, output: string): boolean {
  const messages = output.split('\n').filter((text) => /\d{4}-\d{3}|extendlv:/.test(text));
  return messages.length > 0 && messages.every((text) => text.includes('0516-622'));
}

/** extendlv adds to the size, so it is sent only to a volume that was last seen at the old one. */
function grow({ disk, fromMb, toMb }: OperationOf<ViosChange, 'disk.grow'>, lookup: Lookup): DeviceCall[] {
  const pool = lookup.view.pools?.find(({ volumes }) =>
    volumes.some(({ name, sizeMb }) => name === disk && sizeMb === fromMb),
  );
  const units = lookup.need(
    pool && Math.ceil((toMb - fromMb) / pool.unitMb),
    `allocation units of ${disk} at ${fromMb} MB`,
  );
  return [change(['ioscli', 'extendlv', disk, units], { harmless: onlyWarns })];
}

export const DISK_ACTIONS: Actions<'disk' | 'lun', 'disk.copy'> = {
  'disk.create': ({ disk, pool, sizeMb, partition }, lookup) => {
    const mapping = partition ? ['-vadapter', lookup.vhost(partition)] : [];
    return [change(['ioscli', 'mkbdsp', '-sp', pool, `${sizeMb}M`, '-bd', disk, ...mapping])];
  },
  'disk.grow': grow,
  'disk.map': ({ disk, partition, unseen }, lookup) => {
    const name = unseen ? lookup.need(diskWithId(lookup.view, disk), `disk with id ${disk}`) : disk;
    return [change(['ioscli', 'mkvdev', '-vdev', name, '-vadapter', lookup.vhost(partition)])];
  },
  'disk.rescan': ({ adapters }) =>
    (adapters.length > 0 ? adapters.map((name) => ['-dev', name]) : [[]]).map((scope) =>
      change(['ioscli', 'cfgdev', ...scope], { slow: true }),
    ),
  'disk.unmap': ({ device }) => [change(['ioscli', 'rmvdev', '-vtd', device])],
  'disk.delete': ({ disk }) => [change(['ioscli', 'rmlv', '-f', disk])],
  'lun.hold': ({ partition, device }, lookup) => [
    change(['ioscli', 'mkvdev', '-fbo', '-vadapter', lookup.vhost(partition), '-dev', device]),
  ],
  'lun.release': ({ device }) => [change(['ioscli', 'rmvdev', '-vtd', device])],
};
