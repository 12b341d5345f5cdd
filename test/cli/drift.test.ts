import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { labWithSpec } from '../support/cli';
import { ROOT } from '../support/needs';

const fitsSchema = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'schemas/drift.json'), 'utf8')));

test('unmanaged objects are listed, and count only with --strict', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  expect(await site.run('drift')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/unmanaged +partitions.lpar1/),
  });
  const wide = site.lab.commands.length;
  expect((await site.run('drift', '--no-unmanaged')).stdout).not.toContain('unmanaged');
  expect(site.lab.commands.length - wide).toBeLessThan(wide);
  expect((await site.run('drift', '--strict')).code).toBe(2);
});

test('drift shows declared against observed, changes nothing, and can be ignored by path', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  site.spec.systems.blade1.partitions = { lpar1: { memory_mb: 512 }, web: { memory_mb: 256 } };
  const { code, stdout } = await site.run('drift');
  expect(code).toBe(2);
  expect(stdout).toMatch(/changed +partitions.lpar1.memory_mb: declared 512, observed 128/);
  expect(stdout).toMatch(/missing +partitions.web/);
  const ignoring = await site.run(
    'drift',
    '--ignore',
    'partitions.*.memory_mb',
    '--ignore',
    'systems.blade1.partitions.web',
  );
  expect(ignoring).toMatchObject({ code: 0, stdout: expect.stringContaining('2 findings ignored') });
  expect(site.changes()).toEqual([]);
});

test('a machine that cannot be read outranks drift, and hides nothing of the others', async () => {
  const site = await labWithSpec();
  site.lab.blade(1).powerOff();
  site.spec.systems.blade2.partitions = { web: { memory_mb: 256 } };
  const { code, stdout } = await site.run('drift', '--format', 'json');
  const report = JSON.parse(stdout);
  expect(code).toBe(1);
  expect(fitsSchema(report)).toBe(true);
  expect(report.systems.blade1.findings).toMatchObject([{ kind: 'not-checked', path: 'systems.blade1' }]);
  expect(report.systems.blade2.findings).toMatchObject([{ kind: 'missing', path: 'systems.blade2.partitions.web' }]);
});

test('what another system of the source declares on the same machine is not unmanaged', async () => {
  const site = await labWithSpec({ blades: 1 });
  const { blade1 } = site.spec.systems;
  site.spec.systems.other = {
    ...blade1,
    partitions: { web: { memory_mb: 256 } },
    sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
  };
  expect((await site.run('apply', '--auto-approve')).code).toBe(0);
  expect(await site.run('drift', '--strict')).toMatchObject({ code: 0 });
});

test('a declared object that has vanished is missing, whatever else is ignored', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  Object.assign(site.spec.systems.blade1, {
    partitions: { lpar1: { memory_mb: 128, power: 'stopped' } },
    storage_pools: { data: { physical_volumes: ['hdisk1', 'hdisk8'] } },
    sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
    virtual_disks: { raw: { physical_volume: 'hdisk9' }, lost: { pool: 'gone', size_gb: 1 } },
  });
  const blade = site.lab.blade();
  await blade.run('ioscli mkvdev -sea ent1 -vadapter ent3 -default ent3 -defaultid 2');
  blade.adapters = blade.adapters.filter(({ name }) => name !== 'ent1');
  const { code, stdout } = await site.run('drift', '--ignore', 'partitions.*.power');
  expect(code).toBe(2);
  for (const place of ['storage_pools.data', 'virtual_disks.raw', 'virtual_disks.lost', 'sea_bridges.lan.adapter']) {
    expect(stdout).toMatch(new RegExp(`missing +${place}`));
  }
});
