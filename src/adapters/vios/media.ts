import { isPlainDrive } from '../../model/first-boot';
import type { PartitionRef } from '../../model/operations';
import type { MediaLibrary } from '../../model/vios';
import { type Actions, change } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';
import { type Answer, single, type Topics } from '../commands/query';

const NO_LIBRARY = 'The DVD repository has not been created yet.';
const LIBRARY = /^(\d{1,12})\s+(\d{1,12})\s+(\S+)\s+\d+\s+\d+$/;
const IMAGE = /^(\S+(?: \S+)*?)\s+(\d{1,12})\s+\S+\s+(ro|rw)$/;

function parseLibrary(answer: Answer): MediaLibrary | null {
  // The status that goes with this sentence is not known.
  if (answer.output.trim() === NO_LIBRARY) return null;
  const [heading, summary, ...table] = answer.lines();
  answer.match(/^Size\(mb\)\s+Free\(mb\)\s+Parent Pool\s/, heading);
  const [size, free, pool = ''] = answer.match(LIBRARY, summary);
  const rows = table.length > 0 ? answer.table(/^Name\s+File Size\s+Optical\s+Access$/, IMAGE, table) : [];
  // An image has a row for each drive that holds it.
  const images = new Map(
    rows.map(([name = '', sizeMb, access]) => [name, { name, sizeMb: Number(sizeMb), readOnly: access === 'ro' }]),
  );
  return { pool, sizeMb: Number(size), freeMb: Number(free), images: [...images.values()] };
}

export const MEDIA_TOPICS: Topics<'mediaLibrary'> = {
  mediaLibrary: single('ioscli lsrep', parseLibrary),
};

function emptyDrive(partition: PartitionRef, lookup: Lookup): string {
  const mappings = lookup.findHosts(partition).flatMap((host) => host.mappings);
  const drive = mappings.find((mapping) => isPlainDrive(mapping) && mapping.backing === undefined);
  return lookup.need(drive?.device, `empty optical drive of ${partition.name}`);
}

export const MEDIA_ACTIONS: Actions<'library' | 'media.remove' | 'optical'> = {
  'library.create': ({ pool, sizeMb }) => [change(['ioscli', 'mkrep', '-sp', pool, '-size', `${sizeMb}M`])],
  'media.remove': ({ media }) => [change(['ioscli', 'rmvopt', '-name', media])],
  'optical.create': ({ partition }, lookup) => [
    change(['ioscli', 'mkvdev', '-fbo', '-vadapter', lookup.vhost(partition)]),
  ],
  'optical.load': ({ partition, device, media }, lookup) => [
    change(['ioscli', 'loadopt', '-disk', media, '-vtd', device ?? emptyDrive(partition, lookup)]),
  ],
  'optical.unload': ({ device }) => [change(['ioscli', 'unloadopt', '-vtd', device])],
  'optical.remove': ({ device }) => [change(['ioscli', 'rmvdev', '-vtd', device])],
};
