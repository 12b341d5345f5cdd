// From a blade with only its VIOS to a mirrored VIOS and two running clones. docs/bring-up.md walks through it.
import { join } from 'node:path';
import { App, TerraformOutput, TerraformStack } from 'cdktf';
import { LparformProvider, MediaLibrary, Partition, PowerSystem, SeaBridge, StoragePool, VirtualDisk } from 'lparform';
import { site } from './site';

// Terraform runs in a folder of its own, so local files are named in full.
const here = (file: string): string => join(__dirname, file);

const app = new App();
const stack = new TerraformStack(app, 'bring-up');
new LparformProvider(stack, 'lparform', site.access);
const blade = new PowerSystem(stack, 'blade1', { ivm: site.ivm });

// The blade's two disks hold the VIOS, so the partitions live on the third, from the SAN.
const rootvg = new StoragePool(blade, 'rootvg', { physicalVolumes: ['hdisk0', 'hdisk1'], mirrored: true });
const pool = new StoragePool(blade, 'data', { physicalVolumes: ['hdisk2'] });
new MediaLibrary(blade, 'library', { pool: rootvg, sizeGb: 1 });
const lan = new SeaBridge(blade, 'lan', { adapter: 'ent1', vlan: 2 });

// It is uploaded once, and mapped to nobody.
const golden = new VirtualDisk(blade, 'golden', { pool, sizeGb: 8, image: { localFile: here('golden.raw') } });

for (const name of ['web', 'db']) {
  const partition = new Partition(blade, name, {
    memoryMb: 2048,
    networks: [lan],
    power: 'running',
    firstBoot: { userDataFile: here(`${name}.yaml`) },
  });
  new VirtualDisk(partition, 'root', { pool, sizeGb: 16, image: { volume: golden.name } });
  new TerraformOutput(stack, `${name}_mac_addresses`, { value: partition.macAddresses });
}

app.synth();
