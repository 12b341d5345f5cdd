// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These strings are Terraform's templates.
import { resolve } from 'node:path';
import { Fn, TerraformOutput, TerraformStack, TerraformVariable } from 'cdktf';
import { Construct } from 'constructs';
import { expect, test } from 'vitest';
import {
  BootOrder,
  Chassis,
  DataLparformSystem,
  FibreChannelAdapter,
  Firmware,
  IsoImage,
  LparformProvider,
  MediaLibrary,
  MemoryPool,
  OpticalDrive,
  Partition,
  PowerSystem,
  SeaBridge,
  StoragePool,
  VirtualDisk,
} from '../../src/constructs';
import { validateSystem } from '../../src/model/spec/validate';
import { amm, blade3, ivm, newStack, newSystem, ssh, synthesized } from './app';

test('every construct of a machine goes into its one resource, and objects become names', () => {
  const { stack, system } = newSystem({ blade: { amm, bay: 3 }, allow: ['restart'] });
  const pool = new StoragePool(system, 'data', { physicalVolumes: ['hdisk1'] });
  const lan = new SeaBridge(system, 'lan', { adapter: 'ent1', vlan: 2 });
  new MemoryPool(system, 'ams', { sizeMb: 2048, pagingPool: pool });
  const iso = new IsoImage(new MediaLibrary(system, 'media', { pool, sizeGb: 4 }), 'os.iso', { file: '/tmp/os.iso' });
  const db = new Partition(system, 'db', { name: 'DB one', memoryMb: 512, optical: { media: iso } });
  const web = new Partition(new Construct(system, 'tier'), 'web', {
    memoryMb: 1024,
    processingUnits: 0.2,
    networks: [lan, { bridge: lan, slot: 7 }, { vlan: 3, taggedVlans: [10] }],
    startAfter: [db],
    guest: { ssh, nvram: { 'auto-boot?': 'true', myVariable: 'x' } },
  });
  const root = new VirtualDisk(web, 'root', { pool, sizeGb: 10 });
  new VirtualDisk(system, 'spare', { pool: 'rootvg', sizeGb: 1, partition: db, onRemove: 'delete' });
  const drive = new OpticalDrive(web, 'cd');
  const network = { server: '192.0.2.9', client: '192.0.2.20' };
  new BootOrder(web, 'boot', { devices: [root, { network }, '/vdevice/v-scsi@30000002/disk@81'] });
  new BootOrder(web, 'service', { list: 'service', devices: [drive, { network }] });
  new BootOrder(system, 'boot', { devices: ['network', 'disk0'] });
  new Firmware(system, 'firmware', { level: 'MB240_470_014', image: '/home/padmin/mb.img', localImage: 'mb.img' });

  expect(blade3(stack)).toEqual({
    name: 'blade3',
    ivm,
    allow: ['restart'],
    blade: { amm, bay: 3, boot_order: ['network', 'disk0'] },
    firmware: { level: 'MB240_470_014', image: '/home/padmin/mb.img', local_image: resolve('mb.img') },
    storage_pools: { data: { physical_volumes: ['hdisk1'] } },
    sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
    memory_pool: { size_mb: 2048, paging_pool: 'data' },
    media_library: { pool: 'data', size_gb: 4, images: { 'os.iso': { file: '/tmp/os.iso' } } },
    partitions: {
      'DB one': { memory_mb: 512, optical: { media: 'os.iso' } },
      web: {
        memory_mb: 1024,
        processing_units: 0.2,
        networks: [{ vlan: 2 }, { vlan: 2, slot: 7 }, { vlan: 3, tagged_vlans: [10] }],
        start_after: ['DB one'],
        optical: {},
        guest: {
          ssh,
          nvram: { 'auto-boot?': 'true', myVariable: 'x' },
          boot_order: ['web_root', 'network', '/vdevice/v-scsi@30000002/disk@81'],
          service_boot_order: ['optical', 'network'],
          network_boot: network,
        },
      },
    },
    virtual_disks: {
      web_root: { pool: 'data', size_gb: 10, partition: 'web' },
      spare: { pool: 'rootvg', size_gb: 1, partition: 'DB one', on_remove: 'delete' },
    },
  });
  expect(validateSystem(blade3(stack))).toEqual([]);
});

test("the provider keeps the names of credentials, and resolves relative paths against the app's folder", () => {
  const { stack } = newStack({
    knownHosts: './known_hosts',
    auditLog: '/var/log/audit.jsonl',
    credentials: { rackOne: { user: 'a', privateKeyFile: 'keys/id' }, home: { user: 'b', privateKeyFile: '~/id' } },
  });
  expect(synthesized(stack).provider.lparform).toEqual([
    {
      known_hosts: resolve('known_hosts'),
      audit_log: '/var/log/audit.jsonl',
      credentials: {
        rackOne: { user: 'a', private_key_file: resolve('keys/id') },
        home: { user: 'b', private_key_file: '~/id' },
      },
    },
  ]);
});

test('a system depends on its chassis, named or found by address, and a stack on the stack that has it', () => {
  const { app, stack } = newStack();
  new PowerSystem(stack, 'found', { blade: { amm: { host: 'AMM1.example.net', port: 22 }, bay: 1 } });
  const chassis = new Chassis(stack, 'rack1', { amm, ioModules: { 1: { externalPorts: true } } });
  new Firmware(chassis, 'firmware', { level: 'BPET68N' });
  new PowerSystem(stack, 'named', { blade: { chassis, bay: 2 } });
  new PowerSystem(stack, 'elsewhere', { blade: { amm: { host: 'amm2.example.net' }, bay: 2 } });
  const other = new TerraformStack(app, 'other');
  new LparformProvider(other, 'lparform', { credentials: { default: { user: 'padmin', agent: true } } });
  new PowerSystem(other, 'blade3', { blade: { chassis, bay: 3 } });

  const { lparform_system: systems, lparform_chassis } = synthesized(stack).resource;
  expect(lparform_chassis.rack1).toEqual({
    name: 'rack1',
    amm,
    firmware: { level: 'BPET68N' },
    io_modules: { 1: { external_ports: true } },
  });
  expect(systems.named).toEqual({ name: 'named', blade: { amm, bay: 2 }, depends_on: ['lparform_chassis.rack1'] });
  expect(systems.found.depends_on).toEqual(['lparform_chassis.rack1']);
  expect(systems.elsewhere.depends_on).toBeUndefined();
  expect(blade3(other).depends_on).toBeUndefined();
  expect(other.dependencies).toEqual([stack]);
});

test("a chassis's Serial over LAN is the default of its blades, and one system has it for each", () => {
  const { app, stack } = newStack();
  const other = new TerraformStack(app, 'other');
  new LparformProvider(other, 'lparform', { credentials: { default: { user: 'padmin', agent: true } } });
  const chassis = new Chassis(stack, 'rack1', { amm, serialOverLan: true });
  const off = new Chassis(stack, 'rack2', { amm: { host: 'amm2.example.net' }, serialOverLan: false });
  const systems = {
    named: [stack, { chassis, bay: 1 }, true],
    second: [other, { chassis, bay: 1 }, undefined],
    found: [stack, { amm, bay: 2 }, true],
    afar: [other, { chassis, bay: 3 }, true],
    overruled: [stack, { chassis, bay: 4 }, undefined],
    own: [stack, { amm, bay: 4, serialOverLan: false }, false],
    elsewhere: [stack, { chassis: off, bay: 1 }, undefined],
  };
  for (const [id, [scope, blade]] of Object.entries(systems)) new PowerSystem(scope, id, { blade });
  for (const [id, [scope, , expected]] of Object.entries(systems))
    expect([id, synthesized(scope).resource.lparform_system[id].blade.serial_over_lan]).toEqual([id, expected]);
});

test('a blade with one operating system and no management module gets its boot order in NVRAM', () => {
  const { stack, system } = newSystem({ ivm: undefined, guest: { ssh } });
  new BootOrder(system, 'boot', { devices: ['network'] });
  expect(blade3(stack).guest).toEqual({ ssh, boot_order: ['network'] });
});

test('tokens of every type pass validation and become expressions', () => {
  const { stack } = newStack();
  const v = (name) => new TerraformVariable(stack, name, {});
  const inventory = new DataLparformSystem(stack, 'inventory', { ivm });
  const system = new PowerSystem(stack, 'blade3', {
    ivm: { host: `vios${v('number').numberValue}a.example.net`, credentials: v('login').stringValue },
    allow: v('allow').listValue,
  });
  const pool = new StoragePool(system, 'data', { name: v('pool').stringValue, physicalVolumes: ['hdisk1'] });
  const web = new Partition(system, 'web', {
    memoryMb: inventory.freeMemoryMb,
    power: v('power').value,
    capped: v('capped').booleanValue,
    networks: [{ vlan: v('vlan').numberValue }],
    guest: { ssh, nvram: Fn.tomap(v('nvram').value) },
  });
  new VirtualDisk(web, 'root', { pool, sizeGb: 1 });

  expect(blade3(stack)).toMatchObject({
    ivm: { host: 'vios${var.number}a.example.net', credentials: '${var.login}' },
    allow: '${var.allow}',
    storage_pools: { '${var.pool}': { physical_volumes: ['hdisk1'] } },
    virtual_disks: { web_root: { pool: '${var.pool}' } },
    partitions: {
      web: {
        memory_mb: '${data.lparform_system.inventory.free_memory_mb}',
        power: '${var.power}',
        capped: '${var.capped}',
        networks: [{ vlan: '${var.vlan}' }],
        guest: { nvram: '${tomap(var.nvram)}' },
      },
    },
  });
});

test('ids, MAC addresses and steps are tokens', () => {
  const { stack, system } = newSystem();
  const web = new Partition(system, 'web', { memoryMb: 512 });
  new TerraformOutput(stack, 'all', { value: [web.id, Fn.element(web.macAddresses, 0), system.steps] });
  expect(synthesized(stack).output.all.value).toEqual([
    '${lparform_system.blade3.partitions["web"].id}',
    '${element(lparform_system.blade3.partitions["web"].mac_addresses, 0)}',
    '${lparform_system.blade3.steps}',
  ]);
});

test('a Fibre Channel adapter joins those of its partition, and its WWPNs are a token', () => {
  const { stack, system } = newSystem();
  const web = new Partition(system, 'web', { memoryMb: 512, fibreChannel: { a: { port: 'fcs0' } } });
  new TerraformOutput(stack, 'b', { value: new FibreChannelAdapter(web, 'b', { port: 'fcs1' }).wwpns });
  expect(blade3(stack).partitions.web.fibre_channel).toEqual({ a: { port: 'fcs0' }, b: { port: 'fcs1' } });
  expect(synthesized(stack).output.b.value).toBe(
    '${lparform_system.blade3.partitions["web"].fibre_channel["b"]["wwpns"]}',
  );
});

test('names and passwords stay text', () => {
  const { stack } = newStack({ credentials: { default: { user: 'padmin', password: 'a${b}%{c}' } } });
  const system = new PowerSystem(stack, 'blade3', { ivm });
  new VirtualDisk(new Partition(system, 'odd', { name: '${var.x}', memoryMb: 512 }), 'a', { pool: 'p', sizeGb: 1 });
  new Partition(system, 'odder', { name: 'constructor', memoryMb: 512 });
  expect(Object.keys(blade3(stack).partitions)).toEqual(['$${var.x}', 'constructor']);
  expect(blade3(stack).virtual_disks.odd_a.partition).toBe('$${var.x}');
  expect(synthesized(stack).provider.lparform[0].credentials.default.password).toBe('a$${b}%%{c}');
});

test("CDKTF's overrides and imports work on a system", () => {
  const { stack, system } = newSystem({ lifecycle: { preventDestroy: true } });
  new Partition(system, 'web', { memoryMb: 512 });
  system.addOverride('partitions.web.weight', 64);
  system.importFrom('vios3.example.net');
  const { resource, import: imports } = stack.toTerraform();
  expect(resource.lparform_system.blade3).toMatchObject({
    lifecycle: { prevent_destroy: true },
    partitions: { web: { memory_mb: 512, weight: 64 } },
  });
  expect(imports).toEqual([{ id: 'vios3.example.net', to: 'lparform_system.blade3' }]);
});
