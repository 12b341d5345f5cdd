import { type Actions, change } from '../commands/device-call';
import type { Lookup } from '../commands/lookup';
import { type Answer, single, type Topics } from '../commands/query';

const BOOT_LIST = ['ioscli', 'bootlist', '-mode', 'normal'];

/** A disk has a line for each of its paths, and a dash stands for a device that is gone. */
function parseBootList(answer: Answer): string[] {
  const entries = answer
    .lines()
    .filter((text) => text.trim() !== '-')
    .map((text) => {
      const [name = '', more = ''] = answer.match(/^([a-z]+\d+)((?:\s+\w+=\S*)*)$/, text);
      return name.startsWith('ent') ? `${name}${more.replace(/\s+/g, ' ')}` : name;
    });
  return [...new Set(entries)];
}

export const MIRROR_TOPICS: Topics<'bootList'> = {
  bootList: single([...BOOT_LIST, '-ls'].join(' '), parseBootList),
};

function libraryVolume(lookup: Lookup): string {
  const volume = lookup.view.pools?.flatMap(({ volumes }) => volumes).find(({ library }) => library);
  return lookup.need(volume?.name, 'volume of the media library');
}

export const MIRROR_ACTIONS: Actions<
  'pool.mirror' | 'pool.unmirror' | 'pool.add-copy' | 'pool.drop-copy' | 'pool.sync' | 'vios.boot-list'
> = {
  // Without -defer, old levels restart at the end. Should one ask about that all the same, the answer is no.
  'pool.mirror': ({ physicalVolumes }) => [
    change(['ioscli', 'mirrorios', '-defer', ...physicalVolumes], { slow: true, input: 'n\n' }),
  ],
  // With no disk named, the good copy may be the one that goes.
  'pool.unmirror': ({ physicalVolumes }) => [change(['ioscli', 'unmirrorios', ...physicalVolumes], { slow: true })],
  'pool.add-copy': (operation, lookup) => [
    change(['ioscli', 'mklvcopy', 'disk' in operation ? operation.disk : libraryVolume(lookup)], { slow: true }),
  ],
  'pool.drop-copy': ({ disk, physicalVolumes }) => [change(['ioscli', 'rmlvcopy', disk, ...physicalVolumes])],
  'pool.sync': ({ pool }) => [change(['ioscli', 'syncvg', '-vg', pool], { slow: true, unverified: true })],
  'vios.boot-list': ({ devices }) => [change([...BOOT_LIST, ...devices.flatMap((entry) => entry.split(' '))])],
};
