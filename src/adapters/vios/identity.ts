import type { VolumeRef } from '../../model/devices';
import { NO_ID } from '../../model/identity';
import { line } from '../commands/device-call';
import { type Answer, Query, single, type Topics } from '../commands/query';

function volumeId(name: string): Query<string> {
  return single(line(['ioscli', 'lslv', name, '-field', 'lvid', '-fmt', ':']), (answer) =>
    answer.match(/^([0-9a-f]+\.\d+)$/, answer.lines()[0]).join(''),
  );
}

const attributesOf = (disk: string): string => line(['ioscli', 'lsdev', '-dev', disk, '-attr']);
const uniqueIdOf = (disk: string): string => `${attributesOf(disk)} unique_id`;
const parseValue = (answer: Answer): string => answer.table(/^value$/, /^(.+)$/).join('');

function hasUniqueId(attributes: Answer): boolean {
  const [heading, ...rows] = attributes.lines();
  attributes.match(/^attribute\s+value\s/, heading);
  return rows.some((row) => row.startsWith('unique_id '));
}

/** Not every disk has a unique id, and one may hold spaces. So the table says if there is one, and then it is asked for. */
function diskId(name: string): Query<string> {
  return single<string>(attributesOf(name), (answer) =>
    hasUniqueId(answer) ? single(uniqueIdOf(name), parseValue) : NO_ID,
  );
}

function idsOf(disks: readonly string[]): Query<Record<string, string>> {
  return new Query<Record<string, string>>(disks.map(attributesOf), (tables) => {
    const having = disks.filter((disk) => hasUniqueId(tables(attributesOf(disk))));
    if (having.length === 0) return {};
    return new Query(having.map(uniqueIdOf), (values) =>
      Object.fromEntries(having.map((disk) => [disk, parseValue(values(uniqueIdOf(disk)))])),
    );
  });
}

export const IDENTITY_TOPICS: Topics<'uniqueIds'> = {
  uniqueIds: single<Record<string, string>>('ioscli lspv', (list) =>
    idsOf(list.table(/^NAME\s+PVID\s/, /^(\S+)\s+(?:none|[0-9a-f]+)\s.*$/).flat()),
  ),
};

export const deviceId = ({ kind, name }: VolumeRef): Query<string> =>
  kind === 'volume' ? volumeId(name) : diskId(name);
