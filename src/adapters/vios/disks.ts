import type { OperationOf, ViosChange } from '../../model/operations';
import type { Mapping, ScsiHost } from '../../model/vios';
import { type Actions, change, type DeviceCall, line } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';
import { type Answer, type Query, single, type Topics } from '../commands/query';

const LIBRARY = '/var/vio/VMLibrary/';

/** lsmap does not print a target's type, so it is told from the names. */
function kindOf(device: string, backing: string): Mapping['kind'] {
  const namedAsDisk = device.startsWith('vtscsi');
  if (backing === '') return namedAsDisk || device.startsWith('vttape') ? 'other' : 'optical';
  if (backing.startsWith(LIBRARY)) return 'optical';
  const isDrive = /^(?:cd|rmt)\d+$/.test(backing) && !namedAsDisk;
  return isDrive || backing.startsWith('/') ? 'other' : 'disk';
}

function parseHost(answer: Answer, text: string): ScsiHost {
  const [name = '', client = '', ...fields] = text.split(':').map((field) => field.trim());
  const shaped = /^\w+$/.test(name) && /^0x[0-9a-f]{8}$/i.test(client) && fields.length > 0 && fields.length % 3 === 0;
  if (!shaped) answer.fail(text);
  const mappings: Mapping[] = [];
  for (let index = 0; index < fields.length; index += 3) {
    const [device = '', backing = '', lun = ''] = fields.slice(index, index + 3);
    // An adapter with no targets prints one blank group.
    if (fields.length === 3 && device + backing + lun === '') break;
    if (device === '' || !/^0x[0-9a-f]{16}$/i.test(lun)) answer.fail(text);
    mappings.push({
      device,
      kind: kindOf(device, backing),
      lun: lun.slice(2).toLowerCase(),
      ...(backing !== '' && { backing: backing.startsWith(LIBRARY) ? backing.slice(LIBRARY.length) : backing }),
    });
  }
  return { name, partitionId: Number(client), mappings: mappings.sort((a, b) => (a.lun < b.lun ? -1 : 1)) };
}

export const DISK_TOPICS: Topics<'scsiHosts'> = {
  // lsmap prints the adapter's fields first wherever they stand in the request, so they are asked for first.
  scsiHosts: single('ioscli lsmap -all -field svsa clientid vtd backing lun -fmt :', (answer) =>
    answer.lines().map((text) => parseHost(answer, text)),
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

export const DISK_ACTIONS: Actions<'disk' | 'lun'> = {
  'disk.create': ({ disk, pool, sizeMb, partition }, lookup) => {
    const mapping = partition ? ['-vadapter', lookup.vhost(partition)] : [];
    return [change(['ioscli', 'mkbdsp', '-sp', pool, `${sizeMb}M`, '-bd', disk, ...mapping])];
  },
  'disk.grow': grow,
  'disk.map': ({ disk, partition }, lookup) => [
    change(['ioscli', 'mkvdev', '-vdev', disk, '-vadapter', lookup.vhost(partition)]),
  ],
  'disk.unmap': ({ device }) => [change(['ioscli', 'rmvdev', '-vtd', device])],
  'disk.delete': ({ disk }) => [change(['ioscli', 'rmlv', '-f', disk])],
  'lun.hold': ({ partition, device }, lookup) => [
    change(['ioscli', 'mkvdev', '-fbo', '-vadapter', lookup.vhost(partition), '-dev', device]),
  ],
  'lun.release': ({ device }) => [change(['ioscli', 'rmvdev', '-vtd', device])],
};
