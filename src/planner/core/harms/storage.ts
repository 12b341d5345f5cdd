import { aliasesOf } from '../../../model/holders';
import { identityOf } from '../../../model/identity';
import type { MachineView } from '../../../model/readings';
import { formatSize } from '../../../model/units';
import { dataLoss, type Harm, type RowFor, type Rows, when } from './scene';

function aliasing(view: MachineView, name: string): string | undefined {
  const aliases = aliasesOf(view, name);
  return aliases.length > 0 ? `${name} may be the same disk as ${aliases.join(' or ')}` : undefined;
}

const pooling: RowFor<'pool.create' | 'pool.extend'> = {
  dependOn: ['physicalVolumes', 'scsiHosts'],
  harms: ({ physicalVolumes }, { view, intent }) =>
    physicalVolumes.flatMap((name) => {
      const { pvid, holders = [] } = identityOf(view, 'physical-volume', name) ?? {};
      const signs = [
        aliasing(view, name),
        pvid && `${name} has been used before (PVID ${pvid})`,
        holders.length > 0 && `A partition has ${name} now`,
        intent.formerDisks?.has(name) && `${name} was declared as a virtual disk`,
      ];
      const sign = signs.find(Boolean);
      return when(sign, dataLoss(name, `${sign}, and pooling erases it.`));
    }),
};

export const STORAGE_HARMS = {
  'pool.create': pooling,
  'pool.extend': pooling,
  'pool.unmirror': {
    dependOn: ['pools', 'physicalVolumes'],
    harms({ pool, physicalVolumes: [disk] }, { view }): Harm[] {
      const isMissing = view.physicalVolumes?.some(({ name, missing }) => name === disk && missing);
      const isStale = view.pools?.some(({ name, volumes }) => name === pool && volumes.some(({ stale }) => stale));
      const message = `${disk} is missing, and its copy of ${pool} is given up. No listing says that the stale copy is that one.`;
      return when(isMissing && isStale, dataLoss(disk, message));
    },
  },
  'disk.map': {
    harms({ disk }, { view }): Harm[] {
      const sign = aliasing(view, disk);
      return when(sign, dataLoss(disk, `${sign}, which the partition could then overwrite.`));
    },
  },
  'disk.delete': {
    harms({ disk }, { view, intent }): Harm[] {
      const size = formatSize(identityOf(view, 'volume', disk)?.sizeMb ?? 0);
      return [dataLoss(disk, `Disk ${disk} (${size}) and all that it holds are deleted.`, intent.consented)];
    },
  },
  'media.remove': {
    harms: ({ media }, { intent }) => [dataLoss(media, `Image ${media} is deleted.`, intent.consented)],
  },
} satisfies Rows;
