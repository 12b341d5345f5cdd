import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isDestroying } from '../../src/provider/destroying';
import { harmsOf, replacePartition, replaceVolume } from '../identity/by-hand';
import { lparform } from '../support/cli';
import { labSettings } from '../support/terraform';
import { DATA, disk, running } from '../support/use-rig';
import { setUp } from './set-up';

async function deployed() {
  const site = await setUp();
  const config = {
    ivm: site.ivm,
    partitions: { web: running(256) },
    storage_pools: DATA,
    virtual_disks: { vol: disk(1, 'web', { on_remove: 'delete' }) },
  };
  const { state } = await site.deploy(null, config);
  const { identities: _, ...released } = state;
  return { ...site, config, state, released };
}

test('a state with no identities learns them with no step, and a refresh never overwrites them', async () => {
  const { blade, fresh, config, state, released } = await deployed();
  expect(Object.keys(state.identities)).toEqual(['partition:web', 'physical-volume:hdisk1', 'volume:vol']);
  const system = await fresh();
  const learnt = await system.refresh({ state: released });
  expect(learnt.state.identities).toEqual(state.identities);
  expect(await system.plan(learnt, config)).toMatchObject({ state: learnt.state, errors: [] });

  await replacePartition(blade, 'web');
  await replaceVolume(blade, 'vol', { size: '2G' });
  const { identities, partitions } = (await system.refresh(learnt)).state;
  expect([identities, partitions.web.id]).toEqual([state.identities, 2]);
});

test('a state with no identities still tells a stranger by the id or size that it has', async () => {
  const { blade, deploy, released } = await deployed();
  await replacePartition(blade, 'web');
  await replaceVolume(blade, 'vol', { size: '2G' });
  const harms = harmsOf(blade);
  expect((await deploy({ state: released }, null)).errors).toEqual([]);
  expect(harmsOf(blade)).toEqual(harms);
});

test("the command takes identities from Terraform's state, for a stack and for a plan", async () => {
  const { lab, blade, ivm, config, state } = await deployed();
  await replacePartition(blade, 'web');
  await replaceVolume(blade, 'vol');
  const file = (name, content) => {
    writeFileSync(join(lab.dir, name), JSON.stringify(content));
    return join(lab.dir, name);
  };
  const resource = { mode: 'managed', type: 'lparform_system', name: 'one' };
  const stack = (one, attributes = state) => [
    file('cdk.tf.json', { provider: { lparform: [labSettings(lab)] }, resource: { lparform_system: { one } } }),
    '--state',
    file('state.json', { version: 4, resources: [{ ...resource, instances: [{ attributes }] }] }),
  ];
  const refused = await lparform(['plan', ...stack(config)]);
  expect(refused).toMatchObject({ code: 1, stdout: expect.stringMatching(/replaced:web.*replaced:vol/s) });
  expect(await lparform(['drift', ...stack(config)])).toMatchObject({ code: 2 });
  expect(
    await lparform(['plan', ...stack(config), '--allow', 'replaced:web', '--allow', 'replaced:vol']),
  ).toMatchObject({ code: 0 });

  const expressions = Object.entries(labSettings(lab)).map(([key, value]) => [key, { constant_value: value }]);
  const destroy = file('plan.json', {
    format_version: '1.2',
    terraform_version: '1.11.4',
    planned_values: {},
    resource_changes: [{ ...resource, address: 'lparform_system.one', change: { actions: ['delete'], before: state } }],
    configuration: { provider_config: { lparform: { expressions: Object.fromEntries(expressions) } } },
  });
  const harms = harmsOf(blade);
  const leftAlone = { code: 0, stdout: expect.stringMatching(/Partition web.*left alone.*Disk vol.*left alone/s) };
  expect(await lparform(['plan', destroy])).toMatchObject(leftAlone);
  expect(await lparform(['apply', ...stack({ ivm }), '--auto-approve'])).toMatchObject(leftAlone);
  expect(harmsOf(blade)).toEqual(harms);

  const damaged = await lparform(['plan', ...stack(config, { ...state, identities: { 'volume:vol': '[' } })]);
  expect(damaged).toMatchObject({ code: 1, stderr: expect.stringContaining('identities["volume:vol"] is "["') });
});

test.each([
  ['destroy -auto-approve', true],
  ['-chdir=stack apply -destroy', true],
  ['plan -destroy=true', true],
  ['plan -destroy=false', false],
  ['plan -out destroy', false],
])('whether "terraform %s" is a destroy: %s', (line, expected) => {
  expect(isDestroying(['terraform', ...line.split(' ')])).toBe(expected);
});
