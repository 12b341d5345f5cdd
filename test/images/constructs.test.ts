import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { IsoImage, MediaLibrary, Partition, VirtualDisk } from '../../src/constructs';
import { blade3, newSystem } from '../constructs/app';

it("takes a disk as an image, and a relative path as the app's", () => {
  const { stack, system } = newSystem();
  new IsoImage(new MediaLibrary(system, 'library', { pool: 'rootvg', sizeGb: 1 }), 'aix', { localFile: 'aix.iso' });
  const golden = new VirtualDisk(system, 'golden', { pool: 'rootvg', sizeGb: 1, image: { localFile: 'linux.raw' } });
  const networkInstall = { server: '192.0.2.10', client: '192.0.2.21' };
  const web = new Partition(system, 'web', { memoryMb: 256, firstBoot: { userDataFile: 'web.yaml' }, networkInstall });
  new VirtualDisk(web, 'root', { pool: 'rootvg', sizeGb: 1, image: { volume: golden } });
  expect(blade3(stack)).toMatchObject({
    media_library: { images: { aix: { local_file: resolve('aix.iso') } } },
    partitions: { web: { first_boot: { user_data_file: resolve('web.yaml') }, network_install: networkInstall } },
    virtual_disks: {
      golden: { image: { local_file: resolve('linux.raw') } },
      web_root: { image: { volume: 'golden' } },
    },
  });
});
