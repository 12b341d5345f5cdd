import { expect, test } from 'vitest';
import { setValueAt, valueAt } from '../../src/model/path';
import { declaredIn } from '../../src/provider/state';
import { setUp } from './set-up';

/** What Terraform gives a provider for `ignore_changes`: the refreshed state's values, as if they were configured. */
function ignoring(config, { state }, ...paths) {
  const result = structuredClone(config);
  for (const path of paths) setValueAt(result, path, valueAt(declaredIn(state), path));
  return result;
}

const web = { memory_mb: 512, processing_units: 0.2, networks: [{ vlan: 2 }], power: 'running' };

test('ignore_changes leaves a pending value alone, while a configured value still settles it', async () => {
  const { blade, ivm, fresh, deploy } = await setUp();
  const config = { ivm, allow: ['restart'], vios: { memory_mb: 1024 }, partitions: { web } };
  const created = await deploy(null, config);
  const pending = 'desired_mem=768,desired_proc_units=0.3,virtual_eth_adapters=4/0/3//0/0';
  await blade.run(`chsyscfg -r prof -i name=web,${pending}`);
  await blade.run('chsyscfg -r prof -i lpar_id=1,desired_mem=1280');
  const current = await (await fresh()).refresh(created);
  const plan = async (wanted) => (await fresh()).plan(current, wanted);

  const fields = ['memory_mb', 'processing_units', 'networks'].map((field) => ['partitions', 'web', field]);
  const ignored = ignoring(config, current, ['vios', 'memory_mb'], ...fields);
  expect(await plan(ignored)).toMatchObject({ errors: [], state: current.state });

  const takenBack = await plan(ignoring(config, current, ['vios'], ...fields.slice(1)));
  expect(takenBack.state).toMatchObject({ steps: [expect.stringContaining('memory_mb 768 to 512')], hazards: [] });
  const accepted = structuredClone(ignored);
  accepted.partitions.web.memory_mb = 768;
  expect((await plan(accepted)).state.hazards).toEqual([expect.stringMatching(/^restart:web/)]);

  // Other changes go on meanwhile, and the state gets the value back once there is only one.
  ignored.partitions.web.auto_start = true;
  const updated = await deploy(current, ignored);
  expect([updated.errors, blade.partition('web').stops]).toEqual([[], 0]);
  await blade.run('chsysstate -r lpar -o shutdown --immed -n web');
  await expect.poll(() => blade.partition('web').state).toBe('Not Activated');
  expect((await (await fresh()).refresh(updated)).state.partitions.web.memory_mb).toBe(768);
});

test('whatever a refresh finds is accepted back as a configuration, and needs no step', async () => {
  const { blade, ivm, fresh, deploy } = await setUp({ partitions: 1 });
  const config = {
    ivm,
    partitions: { web, gone: { memory_mb: 256 }, db: { memory_mb: 256, start_after: ['gone'] } },
    virtual_disks: { root: { pool: 'data', size_gb: 1, partition: 'db' } },
    firmware: { level: blade.firmware.temporary },
  };
  const created = await deploy(null, config);
  await blade.run('rmsyscfg -r lpar -n gone');
  await blade.run('ioscli extendlv root 1G');
  await blade.run('ioscli rmvdev -vdev root');
  await blade.run('ioscli mkvdev -vdev root -vadapter vhost0');
  blade.partition('web').state = 'Error';
  Object.assign(blade.firmware, { bootedSide: 'permanent', temporary: 'MB240_470_014' });
  const system = await fresh();
  const current = await system.refresh(created);
  expect(current.state.virtual_disks.root).toMatchObject({ size_gb: 2, partition: 'lpar1' });
  expect(await system.plan(current, declaredIn(current.state))).toMatchObject({ errors: [], state: current.state });
  const orphan = {
    ...declaredIn(current.state),
    virtual_disks: { root: { ...config.virtual_disks.root, partition: 'gone' } },
  };
  expect((await system.plan(current, orphan)).errors.join()).toMatch(/unknown-reference.*ignore_changes/s);
});

test('a partition whose memory the state lacks is never made without it', async () => {
  const { ivm, fresh } = await setUp();
  const state = { ivm, partitions: { web: {} } };
  expect((await (await fresh()).plan({ state }, state)).errors.join()).toMatch(/memory_mb \[missing-field\]/);
});

test('a whole disk that has vanished leaves the state, and a bridge keeps the adapter that it lost', async () => {
  const { blade, ivm, fresh, deploy } = await setUp();
  const sea_bridges = { lan: { adapter: 'ent1', vlan: 2 } };
  const created = await deploy(null, { ivm, sea_bridges, virtual_disks: { raw: { physical_volume: 'hdisk1' } } });
  blade.physicalVolumes.pop();
  blade.adapters = blade.adapters.filter(({ name }) => name !== 'ent1');
  const system = await fresh();
  const current = await system.refresh(created);
  expect(declaredIn(current.state)).toEqual({ ivm, sea_bridges, virtual_disks: {} });
  expect(await system.plan(current, declaredIn(current.state))).toMatchObject({ errors: [], state: current.state });
});
