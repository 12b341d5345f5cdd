// One JS21 blade with a web server and a database, which between them fill it.
import { App, TerraformOutput, TerraformStack } from 'cdktf';
import {
  BootOrder,
  Chassis,
  Firmware,
  LparformProvider,
  Partition,
  PowerSystem,
  SeaBridge,
  StoragePool,
  VirtualDisk,
} from 'lparform';
import { site } from './site';

const app = new App();
const stack = new TerraformStack(app, 'power');
new LparformProvider(stack, 'lparform', site.access);

const rack = new Chassis(stack, 'rack1', { amm: site.amm, serialOverLan: true, mediaTray: 1 });

const blade = new PowerSystem(stack, 'blade1', {
  ivm: site.ivm,
  blade: { chassis: rack, bay: 1 },
  // A JS21 resizes a partition only across a restart, and a flash restarts the whole blade.
  allow: ['restart', 'outage'],
});
new BootOrder(blade, 'boot', { devices: ['disk0', 'network'] });
new Firmware(blade, 'firmware', {
  level: 'MB240_470_014',
  image: '/home/padmin/mb-240.470.014_anyos_ppc64.img',
  commit: true,
});

const pool = new StoragePool(blade, 'data', { physicalVolumes: ['hdisk1'] });
const lan = new SeaBridge(blade, 'lan', { adapter: 'ent1', vlan: 2 });

const db = new Partition(blade, 'db', {
  memoryMb: 4096,
  processingUnits: 1.2,
  virtualProcessors: 3,
  networks: [lan],
  power: 'running',
});
new VirtualDisk(db, 'root', { pool, sizeGb: 20 });

const web = new Partition(blade, 'web', {
  memoryMb: 2560,
  processingUnits: 2.4,
  virtualProcessors: 3,
  networks: [lan],
  power: 'running',
  startAfter: [db],
  // A partition's boot list is in its NVRAM, which is reached through its operating system.
  guest: { ssh: site.web },
});
const webRoot = new VirtualDisk(web, 'root', { pool, sizeGb: 10 });
new BootOrder(web, 'boot', { devices: [webRoot, 'network'] });

new TerraformOutput(stack, 'web_mac_addresses', { value: web.macAddresses });

app.synth();
