import { expect, it } from 'vitest';
import { formatPath } from '../../src/model/path';
import { validateSpec, validateSystem } from '../../src/model/spec/validate';

const ivm = { host: 'vios.example.net' };
const found = (problems) => problems.map(({ code, path }) => `${code} ${formatPath(path)}`).sort();

it('reports errors of shape and of meaning together, each with its path', () => {
  const problems = validateSystem({
    ivm,
    allow: ['data-loss'],
    partitions: {
      web: { memoryMb: 512 },
      db: { memory_mb: 512, max_memory_mb: 256, start_after: ['db'] },
      ['x'.repeat(32)]: { memory_mb: 256 },
    },
    virtual_disks: { root: { pool: 'data', size_gb: '10 GB', partition: 'app' } },
    sea_bridges: { a: { adapter: 'ent1', vlan: 2 }, b: { adapter: 'ent1', vlan: 3 } },
  });
  expect(found(problems)).toEqual([
    'claimed-twice sea_bridges.b',
    `invalid-name partitions.${'x'.repeat(32)}`,
    'invalid-value allow[0]',
    'invalid-value virtual_disks.root.size_gb',
    'memory-range partitions.db.max_memory_mb',
    'missing-field partitions.web.memory_mb',
    'no-order partitions.db.start_after',
    'unknown-field partitions.web.memoryMb',
    'unknown-reference virtual_disks.root.partition',
  ]);
  expect(problems.find(({ code }) => code === 'unknown-field').remedy).toBe('Did you mean "memory_mb"?');
});

it('skips only the checks that rest on an unknown value', () => {
  const later = Symbol('unknown');
  const system = {
    ivm: later,
    partitions: later,
    virtual_disks: { a: { pool: later, size_gb: -1, partition: 'web' } },
  };
  expect(found(validateSystem(system, (value) => value === later))).toEqual(['invalid-value virtual_disks.a.size_gb']);
});

it('refuses one boot list declared through both the module and NVRAM', () => {
  const system = { blade: { amm: ivm, bay: 1, boot_order: ['disk0'] }, guest: { ssh: ivm, boot_order: ['network'] } };
  expect(found(validateSystem(system))).toEqual(['conflicting-fields guest.boot_order']);
});

it('names missing credentials, and never shows a secret', () => {
  const problems = validateSpec({
    version: 1,
    credentials: { amm: { user: 'USERID', password: 12345678 } },
    systems: { a: { ivm } },
  });
  expect(found(problems)).toEqual([
    'invalid-value credentials.amm.password',
    'unknown-reference systems.a.ivm.credentials',
  ]);
  expect(JSON.stringify(problems)).not.toContain('12345678');
});

it("refuses an adapter's own VLAN among its tagged ones", () => {
  const partitions = { web: { memory_mb: 256, networks: [{ vlan: 2, tagged_vlans: [2, 3] }] } };
  expect(found(validateSystem({ ivm, partitions }))).toEqual([
    'conflicting-fields partitions.web.networks[0].tagged_vlans',
  ]);
});

it('compares no number as a float', () => {
  const web = {
    memory_mb: 512,
    min_processing_units: 0.15 - 0.1,
    processing_units: 0.1 * 3,
    max_processing_units: 0.3,
  };
  expect(validateSystem({ ivm, partitions: { web } })).toEqual([]);
  const over = { ...web, processing_units: 0.31 };
  expect(found(validateSystem({ ivm, partitions: { over } }))).toEqual([
    'processor-rule partitions.over.max_processing_units',
  ]);
});
