import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UNKNOWN } from '../../src/provider/wire/values';
import { connectionTo, scratchFolder } from '../support/terraform';
import { setUp } from './set-up';

const web = { memory_mb: 512, processing_units: 0.35, networks: [{ vlan: 2 }], power: 'running' };
const root = { pool: 'rootvg', size_gb: 0.9, partition: 'web' };
const clients = (blade) => blade.partitions.slice(1).map(({ name }) => name);

test('a refresh drops nothing that is Defined or not understood, and the plan mends the first', async () => {
  const { blade, ivm, fresh, deploy, expectSettled } = await setUp({ partitions: 1 });
  const config = {
    ivm,
    partitions: { web: { memory_mb: 256 } },
    virtual_disks: { root: { pool: 'data', size_gb: 1, partition: 'web' } },
    sea_bridges: { lan: { vlan: 1, adapter: 'ent1' } },
  };
  const created = await deploy(null, config);
  await blade.run('ioscli rmdev -dev ent6 -ucfg; ioscli rmdev -dev vtscsi1 -ucfg');
  const mended = await deploy(created, config);
  expect(mended.state.steps).toEqual(Array(2).fill(expect.stringContaining('available')));
  await expectSettled(mended, config);

  blade.volumes.at(-1).unknownFields = ['lps'];
  const system = await fresh();
  const current = await system.refresh(mended);
  expect(current.state.virtual_disks).toEqual(mended.state.virtual_disks);
  expect(JSON.stringify((await system.plan(current, config)).errors)).toContain('does not understand');
});

test('a system is created, refreshed, repaired and destroyed, and no secret leaves the provider', async () => {
  const { lab, blade, ivm, start, deploy, expectSettled } = await setUp();
  const config = { ivm, partitions: { web }, virtual_disks: { root: { ...root, on_remove: 'delete' } } };
  const created = await deploy(null, config);
  expect(created.state).toMatchObject({ ...config, serial_number: blade.serial });
  expect(created.state.partitions.web).toEqual({ ...web, id: 2, mac_addresses: [expect.stringMatching(/^2a:/)] });
  await expectSettled(created, config);

  await blade.run('chsysstate -r lpar -o shutdown --immed -n web');
  const provider = await start();
  const drifted = await provider.system.refresh(created);
  expect(drifted.state.partitions.web.power).toBe('stopped');
  const read = lab.commands.length;
  const planned = await provider.system.plan(drifted, config);
  expect(lab.commands.length, 'the plan shares the observation of the refresh').toBe(read);
  expect(planned.state.partitions).toEqual(created.state.partitions);
  const repaired = await provider.system.apply(drifted, planned);
  expect(blade.partition('web').state).toBe('Running');
  const said = [provider.log(), drifted.memo, planned.memo, JSON.stringify([planned, repaired])].join();
  expect(said).toContain('step-done');
  expect(said).not.toContain(lab.manifest.chassis[0].amm.password);

  lab.inject({ kind: 'fail', command: /rmsyscfg/ });
  const halfGone = await deploy(repaired, null);
  expect(halfGone.errors).toEqual([expect.stringMatching(/Done:.*Failed:/s)]);
  expect(halfGone.state).toMatchObject({ partitions: { web: { id: 2 } }, serial_number: blade.serial });
  expect(await deploy(halfGone, null)).toMatchObject({ state: null, errors: [] });
  expect(clients(blade)).toEqual([]);
  expect(blade.volumes.map(({ name }) => name)).not.toContain('root');
});

test('a device that cannot be read, or is another machine, is never taken for an empty one', async () => {
  const { lab, ivm, blades, fresh, deploy } = await setUp({ blades: 2 });
  const config = { ivm, partitions: { web } };
  const created = await deploy(null, config);
  const system = await fresh();

  const other = connectionTo(blades[1].ivm);
  const moved = await system.refresh({ state: { ...created.state, ivm: other } });
  expect(moved.state.partitions).toEqual(created.state.partitions);
  expect((await system.plan(moved, { ...config, ivm: other })).errors.join()).toContain('[wrong-machine]');
  expect((await system.plan(moved, null)).errors.join()).toContain('[wrong-machine]');

  await lab.close();
  const unreachable = await system.refresh(created);
  expect(unreachable.errors).toEqual([expect.stringContaining('[device-error]')]);
  expect(unreachable.state.partitions).toEqual(created.state.partitions);
});

test('what is owned follows what vanished, and removal goes by the consent last applied', async () => {
  const { blade, ivm, fresh, deploy, expectSettled } = await setUp();
  const partitions = { web: { memory_mb: 512 }, db: { memory_mb: 512, start_after: ['web'] } };
  const created = await deploy(null, { ivm, partitions, virtual_disks: { root } });
  await blade.run('rmsyscfg -r lpar -n web');
  const refreshed = await (await fresh()).refresh(created);
  expect(Object.keys(refreshed.state.partitions)).toEqual(['db']);

  await blade.run('mksyscfg -r lpar -i name=web,lpar_env=aixlinux,min_mem=128,desired_mem=256,max_mem=512');
  const config = { ivm, allow: ['data-loss:other'] };
  await expectSettled(await deploy(refreshed, config), config);
  expect(clients(blade)).toEqual(['web']);
  expect(blade.volumes.map(({ name }) => name)).toContain('root');
});

test('a pending resize is an update with steps, and Stop ends an apply with its partition running', async () => {
  const { lab, blade, ivm, start, deploy, expectSettled } = await setUp();
  const config = { ivm, allow: ['restart'], partitions: { web } };
  const created = await deploy(null, config);
  await blade.run('chsyscfg -r prof -i name=web,desired_mem=768');
  const provider = await start();
  const current = await provider.system.refresh(created);
  const grown = { ...config, partitions: { web: { ...web, memory_mb: 768 } } };
  const planned = await provider.system.plan(current, grown);
  expect(planned.state.hazards).toEqual([expect.stringMatching(/^restart:web: /)]);
  const sameFields = { ...current.state, partitions: planned.state.partitions };
  expect((await provider.system.plan({ state: sameFields }, grown)).state.steps).toEqual(planned.state.steps);

  lab.timings.stopMs = 500;
  const unwatch = lab.watch(({ changes }) => changes && provider.call('StopProvider'));
  const stopped = await provider.system.apply(current, planned);
  unwatch();
  expect(blade.partition('web').state).toBe('Running');
  expect(stopped.errors).toEqual([expect.stringContaining('interrupted')]);
  await expectSettled(await deploy(stopped, grown), grown);
});

test('steps that were unknown at the plan still need their allowance', async () => {
  const { blade, ivm, fresh, deploy } = await setUp();
  const created = await deploy(null, { ivm, partitions: { web } });
  const system = await fresh();
  const sized = (memory_mb) => ({ ivm, partitions: { web: { ...web, memory_mb } } });
  expect((await system.plan(created, sized(UNKNOWN))).state).toMatchObject({ steps: UNKNOWN, hazards: UNKNOWN });
  const again = await system.plan(created, sized(768));
  expect(again.errors).toEqual([expect.stringContaining('[hazard-not-allowed]')]);
  expect((await system.apply(created, again)).errors).toEqual([expect.stringContaining('refused')]);
  expect(blade.partition('web').stops).toBe(0);
});

test('two resources may share a machine, but not an object', async () => {
  const { ivm, fresh } = await setUp();
  const system = await fresh();
  const errors = async (name, partitions) => (await system.plan(null, { name, ivm, partitions })).errors;
  expect(await errors('a', { web })).toEqual([]);
  expect(await errors('b', { db: web })).toEqual([]);
  expect(await errors('c', { web })).toEqual([expect.stringContaining('[claimed-twice]')]);
  expect((await system.plan(null, { ivm: { ...ivm, credentials: 'x' } })).errors.join()).toContain(
    'no credentials named',
  );
});

test('an approved plan admits its own fingerprints only, at plan and at apply', async () => {
  const { lab, blade, ivm, amm, start, fresh } = await setUp();
  const config = { name: 'blade1', ivm, partitions: { web } };
  const reviewed = await (await fresh()).plan(null, config);
  const app = scratchFolder();
  const stack = join(app, 'cdktf.out/stacks/power');
  mkdirSync(stack, { recursive: true });
  for (const file of [join(app, 'cdktf.json'), join(stack, 'cdk.tf.json')]) writeFileSync(file, '{}');
  const entry = (fingerprint) => ({ serial: blade.serial, fingerprint, steps: [], problems: [] });
  const systems = { neighbour: entry('0'.repeat(64)), renamed: entry(reviewed.state.fingerprint) };
  writeFileSync(join(app, 'plan.json'), JSON.stringify({ version: 1, systems, chassis: {} }));

  const { system, chassis } = await start({ LPARFORM_APPROVED_PLAN: 'plan.json' }, stack);
  expect((await system.plan(null, config)).errors).toEqual([]);
  const other = await system.plan(null, { ivm, partitions: { db: web } });
  expect(other.errors).toEqual([expect.stringContaining('not the approved plan')]);
  expect(await system.apply(null, other)).toMatchObject({ state: null, errors: other.errors });
  expect((await chassis.plan(null, { amm })).errors).toEqual([expect.stringContaining('has no chassis')]);
  for (const file of ['', 'absent.json']) {
    const refused = await (await fresh({ LPARFORM_APPROVED_PLAN: file })).plan(null, config);
    expect(refused.errors).toEqual([expect.stringContaining('LPARFORM_APPROVED_PLAN')]);
  }
  expect(lab.commands.filter(({ changes }) => changes)).toEqual([]);
});

test("a blade that is off is planned in two stages, and the data source gives a guest's facts", async () => {
  const { blade, ivm, amm, blades, start, expectSettled } = await setUp({ guests: ['web'] });
  blade.powerOff();
  const config = { ivm, blade: { amm, bay: 1, power: 'running' }, partitions: { web } };
  const { system, systemData } = await start();
  const planned = await system.plan(null, config);
  expect(planned.state.steps.at(-1)).toContain('not known while the blade is off');
  const created = await system.apply(null, planned);
  expect(created.state.partitions.web.id).toBe(2);
  await expectSettled(created, config);

  const { state } = await systemData.query({ ivm, guests: { web: { ssh: connectionTo(blades[0].guests.web) } } });
  expect(state).toMatchObject({ free_memory_mb: 6144, partitions: { web: { id: 2, state: 'running' } } });
  expect(Object.keys(JSON.parse(state.partitions.web.facts)).length).toBeGreaterThan(3);
});
