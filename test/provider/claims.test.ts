import { expect, test } from 'vitest';
import { UNKNOWN } from '../../src/provider/wire/values';
import { labSettings } from '../support/terraform';
import { startProvider } from './client';
import { setUp } from './set-up';

const web = { memory_mb: 512 };
const root = { pool: 'rootvg', size_gb: 1, on_remove: 'delete' };
const owned = {
  partitions: { web },
  virtual_disks: { root, raw: { physical_volume: 'hdisk1' } },
  sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } },
};
const MOVED = /\[claimed-twice\].*"moved"/s;

test('a resource with unknown values claims what it may declare, whichever is planned first', async () => {
  const { ivm, fresh, deploy } = await setUp();
  const old = await deploy(null, { ivm, ...owned });
  const renamed = [
    { ivm, partitions: { web: { memory_mb: UNKNOWN } } },
    { ivm: { ...ivm, host: UNKNOWN }, partitions: { web } },
    { ivm, partitions: UNKNOWN },
    { ivm, partitions: { www: { ...web, renamed_from: UNKNOWN } } },
    { ivm, virtual_disks: { root: UNKNOWN } },
    { ivm, virtual_disks: { other: { physical_volume: UNKNOWN } } },
    { ivm, sea_bridges: { other: { adapter: UNKNOWN, vlan: UNKNOWN } } },
  ];
  const destroyFirst = await fresh();
  expect((await destroyFirst.plan(old, null)).errors).toEqual([]);
  for (const config of renamed) expect((await destroyFirst.plan(null, config)).errors.join()).toMatch(MOVED);

  const createFirst = await fresh();
  expect((await createFirst.plan(null, renamed[1])).errors).toEqual([]);
  expect((await createFirst.plan(old, null)).errors.join()).toMatch(MOVED);
});

test('unknown values conflict with nothing that stays, and with nothing on another machine', async () => {
  const { lab, ivm, blades, fresh, deploy } = await setUp({ blades: 2 });
  const config = { ivm, partitions: { web } };
  const old = await deploy(null, config);
  const system = await fresh();
  const errors = async (prior, wanted) => (await system.plan(prior, wanted)).errors;
  const unsized = { web: { memory_mb: UNKNOWN } };
  expect(await errors(await system.refresh(old), config)).toEqual([]);
  expect(await errors(null, { ivm, partitions: UNKNOWN })).toEqual([]);
  expect(await errors(null, { ivm: UNKNOWN, partitions: { web } })).toEqual([]);
  const second = { ...ivm, port: blades[1].ivm.port };
  expect(await errors(null, { ivm: second, partitions: unsized })).toEqual([]);
  expect((await errors(null, { ivm, partitions: unsized })).join()).toMatch(MOVED);

  // With an unknown provider block nothing is read, and an object that changes hands is still seen.
  const blind = (await startProvider({ ...labSettings(lab), known_hosts: UNKNOWN })).system;
  expect((await blind.plan(old, { ivm })).errors).toEqual([]);
  expect((await blind.plan(null, config)).errors.join()).toMatch(MOVED);
});

test('a tainted resource is refused at the plan, unless it owns nothing', async () => {
  const { ivm, amm, start, deploy } = await setUp();
  const config = { ivm, partitions: { web } };
  const created = await deploy(null, config);
  // Terraform refreshes a tainted resource, and plans it as a create.
  for (const wanted of [config, { ivm, partitions: { web: { memory_mb: UNKNOWN } } }]) {
    const { system } = await start();
    await system.refresh(created);
    expect((await system.plan(null, wanted)).errors.join()).toMatch(/terraform untaint.*terraform state rm/s);
  }
  const { system, chassis } = await start();
  // With -refresh=false it comes as far as the destroy.
  const destroyed = await system.apply(created, { state: null });
  expect(destroyed.errors.join()).toMatch(/terraform untaint.*terraform state rm/s);
  expect(destroyed.state.partitions).toEqual(created.state.partitions);

  for (const [resource, state] of [
    [system, { ivm, vios: { memory_mb: 1024 } }],
    [chassis, { amm, media_tray: 0 }],
  ]) {
    const tainted = await resource.refresh({ state });
    expect((await resource.plan(null, state)).errors).toEqual([]);
    expect(await resource.apply(tainted, { state: null })).toMatchObject({ state: null, errors: [] });
  }
});

test('a failed create lists what is on the machine untracked, from earlier attempts too', async () => {
  const { lab, ivm, deploy, expectSettled } = await setUp();
  const config = { ivm, partitions: { web: { ...web, power: 'running' } }, virtual_disks: { root } };
  for (const _attempt of [1, 2]) {
    lab.inject({ kind: 'fail', command: /chsysstate/ });
    const { state, errors } = await deploy(null, config);
    expect(state).toBeNull();
    expect(errors.join()).toMatch(/Not tracked:\n {2}partition web\n/);
    expect(errors.join()).toMatch(/does not track .* until an apply succeeds.*"terraform destroy"/s);
  }
  await expectSettled(await deploy(null, config), config);
});
