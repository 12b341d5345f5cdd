import { expect, test } from 'vitest';
import { BootOrder, Chassis, Firmware, Partition, PowerSystem, StoragePool, VirtualDisk } from '../../src/constructs';
import { amm, errorsOf, ivm, newStack, newSystem } from './app';

test("a synth reports every error at once, by construct and in the props' spelling", () => {
  const { app, system } = newSystem({ ivm: { ...ivm, credentials: 'missing' } });
  const web = new Partition(system, 'web', { memoryMb: 1024, maxMemoryMb: 512, networks: [{ vlan: 5000 }] });
  new Partition(system, 'db', { memoryMB: 512 });
  new VirtualDisk(web, 'rather_long_name', { pool: 'rootvg', sizeGb: 1 });
  new VirtualDisk(web, 'root', { pool: 'rootvg' });
  const expected = [
    'ivm.credentials: There are no credentials named "missing".',
    'web: maxMemoryMb: memoryMb (1024) is above maxMemoryMb (512).',
    'web: networks[0].vlan: 5000 is out of range.',
    'db: memoryMB: There is no field "memoryMB". Did you mean "memoryMb"?',
    'db: memoryMb: "memoryMb" is required.',
    'web/rather_long_name: "web_rather_long_name" (20 characters) is not a valid name.',
    'The "name" prop sets it.',
    'web/root: sizeGb: "sizeGb" is required. Give pool and sizeGb, or physicalVolume, or uniqueId.',
  ];
  for (const line of expected) expect(() => app.synth()).toThrow(line);
});

test('one name or setting cannot be declared twice', () => {
  const { stack, system } = newSystem({ blade: { amm, bay: 1, bootOrder: ['disk0'] } });
  new Partition(system, 'a', { name: 'web', memoryMb: 512 });
  new Partition(system, 'b', { name: 'web', memoryMb: 512 });
  new BootOrder(system, 'boot', { devices: ['network'] });
  expect(errorsOf(stack)).toEqual([
    'b: partitions.web is declared twice. Keep one.',
    'boot: blade.bootOrder is declared twice. Keep one.',
  ]);
});

test("another system's construct cannot be referred to", () => {
  const { stack, system } = newSystem();
  const pool = new StoragePool(new PowerSystem(stack, 'other', { ivm }), 'data', { physicalVolumes: ['hdisk1'] });
  new VirtualDisk(system, 'root', { pool, sizeGb: 1 });
  expect(errorsOf(stack)).toEqual([expect.stringContaining('power/other/data is not a part of power/blade3')]);
});

test('a construct outside its machine says where it belongs', () => {
  const { stack } = newStack();
  expect(() => new Partition(stack, 'web', { memoryMb: 512 })).toThrow('power/web belongs in a PowerSystem.');
});

test('renaming a partition cannot silently rename its disks', () => {
  const { stack, system } = newSystem();
  const disk = { pool: 'rootvg', sizeGb: 1 };
  new VirtualDisk(new Partition(system, 'www', { memoryMb: 512, renamedFrom: 'web' }), 'root', disk);
  const kept = new Partition(system, 'db', { name: 'sql', memoryMb: 512, renamedFrom: 'db' });
  expect(new VirtualDisk(kept, 'root', disk).name).toBe('db_root');
  expect(errorsOf(stack)).toEqual([expect.stringContaining('Set "name" to the one it has, such as "web_root"')]);
});

test('a boot order or firmware is refused where its layer cannot hold it', () => {
  const { stack, system } = newSystem({ blade: { amm, bay: 1 } });
  new BootOrder(system, 'boot', { devices: [{ network: { server: '192.0.2.9', client: '192.0.2.8' } }, 'disk9'] });
  new BootOrder(new Partition(system, 'web', { memoryMb: 512 }), 'boot', { devices: ['network'] });
  new Firmware(new Chassis(stack, 'rack1', { amm }), 'firmware', { level: 'BPET68N', commit: true });
  const errors = errorsOf(stack).join('\n');
  expect(errors).toContain('The management module keeps no addresses.');
  expect(errors).toContain('boot: [1]: "disk9" is not one of the choices.');
  expect(errors).toContain('web: guest.ssh: "ssh" is required.');
  expect(errors).toContain('firmware: commit: There is no field "commit".');
});

test("the provider's errors never show a secret", () => {
  const { stack } = newStack({ credentials: { default: { user: 'a', password: 'hunter2', passwordEnv: 'PASSWORD' } } });
  expect(errorsOf(stack)).toEqual([
    'credentials.default.passwordEnv: Both password and passwordEnv are given. Keep one. [conflicting-fields]',
  ]);
});
