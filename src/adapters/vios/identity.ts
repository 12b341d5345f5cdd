import type { VolumeRef } from '../../model/devices';
import { NO_ID } from '../../model/identity';
import { line } from '../commands/device-call';
import { type Query, single } from '../commands/query';

function volumeId(name: string): Query<string> {
  return single(line(['ioscli', 'lslv', name, '-field', 'lvid', '-fmt', ':']), (answer) =>
    answer.match(/^([0-9a-f]+\.\d+)$/, answer.lines()[0]).join(''),
  );
}

/** Not every disk has a unique id, and one may hold spaces. So the table says if there is one, and then it is asked for. */
function diskId(name: string): Query<string> {
  const attributes = ['ioscli', 'lsdev', '-dev', name, '-attr'];
  const value = single(line([...attributes, 'unique_id']), (answer) => answer.table(/^value$/, /^(.+)$/).join(''));
  return single<string>(line(attributes), (answer) => {
    const [heading, ...rows] = answer.lines();
    answer.match(/^attribute\s+value\s/, heading);
    return rows.some((row) => row.startsWith('unique_id ')) ? value : NO_ID;
  });
}

export const deviceId = ({ kind, name }: VolumeRef): Query<string> =>
  kind === 'volume' ? volumeId(name) : diskId(name);
