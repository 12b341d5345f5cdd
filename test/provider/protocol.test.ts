import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { decode, ExtData, encode } from '@msgpack/msgpack';
import { expect, test } from 'vitest';
import { SCHEMAS } from '../../src/provider/schemas';
import { selfSigned } from '../../src/provider/wire/certificate';
import { decodeValue, encodeValue, UNKNOWN } from '../../src/provider/wire/values';
import { PROVIDER, startProvider } from './client';

const ivm = { host: 'vios3.example.net' };

test('only the holder of the announced certificate is served, and Shutdown leaves nothing behind', async () => {
  const provider = await startProvider();
  expect(provider.handshake).toMatch(/^1\|6\|unix\|[^|]+\|grpc\|[A-Za-z0-9+/]+$/);
  await expect(provider.callerAs(selfSigned())('GetProviderSchema')).rejects.toThrow('UNAVAILABLE');
  await expect(provider.callerAs(undefined)('GetProviderSchema')).rejects.toThrow('UNAVAILABLE');

  provider.child.kill('SIGINT');
  const schema = await provider.call('GetProviderSchema');
  expect(Object.keys(schema.resources)).toEqual(['lparform_system', 'lparform_chassis']);
  const credentials = schema.provider.block.attributes.find(({ name }) => name === 'credentials');
  const sensitive = credentials.nestedType.attributes.filter((attribute) => attribute.sensitive);
  expect(sensitive.map(({ name }) => name)).toEqual(['password', 'private_key', 'passphrase']);

  await provider.call('Shutdown');
  expect(await provider.exited).toEqual([0, null]);
  expect(existsSync(provider.socket)).toBe(false);
});

test('run by hand, the provider says what it is', () => {
  const { status, stderr } = spawnSync(PROVIDER, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('This is a Terraform plugin.')]);
});

test('validation, imports and upgrades refuse what is wrong, each error at its place', async () => {
  const { system } = await startProvider();
  const { diagnostics } = await system.validate({
    ivm: { host: UNKNOWN },
    partitions: { web: { memory_mb: UNKNOWN, networks: [{ vlan: 0 }] }, db: UNKNOWN },
    virtual_disks: { root: { pool: 'data' } },
  });
  expect(diagnostics.map(({ attribute }) => attribute.steps)).toEqual([
    [
      { attributeName: 'partitions' },
      { key: 'web' },
      { attributeName: 'networks' },
      { index: 0 },
      { attributeName: 'vlan' },
    ],
    [{ attributeName: 'virtual_disks' }, { key: 'root' }, { attributeName: 'size_gb' }],
  ]);

  expect((await system.import('vios3.example.net')).state.ivm).toEqual(ivm);
  expect((await system.import('[::1]:2222/a/b')).state.ivm).toEqual({ host: '::1', port: 2222, credentials: 'a/b' });
  for (const id of ['', 'host:0', 'host:ssh', 'padmin:hunter2@host']) {
    const refused = await system.import(id);
    expect(refused).toEqual({ state: null, diagnostics: [expect.objectContaining({ severity: 'ERROR' })] });
    expect(JSON.stringify(refused)).not.toContain('hunter2');
  }

  const stored = { ivm, steps: ['1. Old'], retired: true, partitions: { web: { memory_mb: 512, power: null } } };
  const current = { ivm, steps: [], hazards: [], partitions: { web: { memory_mb: 512 } } };
  expect((await system.upgrade(stored)).state).toEqual(current);
  expect((await system.upgrade(stored, 2)).errors).toEqual([expect.stringContaining('from a newer provider')]);
});

test('numbers go back to Terraform as the numbers that it sent', () => {
  const { block } = SCHEMAS.resources.lparform_system;
  const third = '3.33333333333333333333333333333333333333';
  const virtual_disks = { a: { size_gb: third }, b: { size_gb: new ExtData(12, new Uint8Array([0x80])) } };
  const sent = { msgpack: encode({ virtual_disks, vios: { processing_units: '0.35' } }) };
  const value = decodeValue(block, sent);
  expect(value).toEqual({
    virtual_disks: { a: { size_gb: 10 / 3 }, b: { size_gb: UNKNOWN } },
    vios: { processing_units: 0.35 },
  });
  expect(decode(encodeValue(block, value, sent).msgpack).virtual_disks.a.size_gb).toBe(third);
  expect(decode(encodeValue(block, value).msgpack).vios).toMatchObject({ processing_units: '0.35', level: null });
});
