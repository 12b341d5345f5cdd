import { expect, it } from 'vitest';
import { codes, hazards } from '../../support/rig';
import { running, useRig } from '../../support/use-rig';

const bridges = ({ blade }) =>
  Object.fromEntries(
    blade.adapters
      .filter(({ kind }) => kind === 'sea')
      .map(({ attributes }) => [attributes.pvid, attributes.real_adapter]),
  );
const tags = ({ blade }) =>
  blade.partitions[0].current.ethernet.flatMap(({ taggedVlans }) => taggedVlans).sort((a, b) => a - b);

it('lets two bridges trade adapters, which is an outage for partitions on them', async () => {
  const rig = await useRig();
  const spare = rig.blade.addAdapter();
  const partitions = { web: running(256, { networks: [{ vlan: 2 }] }) };
  const spec = (a, b) => ({ partitions, sea_bridges: { lan: { adapter: a, vlan: 2 }, san: { adapter: b, vlan: 3 } } });
  await rig.converge(spec('ent1', spare));
  expect(codes(await rig.refused(spec(spare, 'ent1')))).toEqual(['hazard-not-allowed']);
  expect(hazards(await rig.converge({ ...spec(spare, 'ent1'), allow: ['outage'] }))).toEqual(['outage:lan']);
  expect(bridges(rig)).toEqual({ 2: spare, 3: 'ent1' });
});

it('makes a trunk for a new VLAN, and adds and removes tagged VLANs without removing the bridge', async () => {
  const rig = await useRig();
  const spec = (tagged_vlans) => ({ sea_bridges: { lan: { adapter: 'ent1', vlan: 50, tagged_vlans } } });
  const many = Array.from({ length: 25 }, (_, index) => 100 + index);
  for (const wanted of [[10], [3, 10], many, [101], []]) {
    const plan = await rig.converge(spec(wanted));
    expect(tags(rig)).toEqual(wanted);
    expect(plan.steps.map(({ action }) => action)).not.toContain('bridge.remove');
  }
});

it('bridges over an aggregation, and takes it apart again', async () => {
  const rig = await useRig();
  const link_aggregation = {
    adapters: ['ent1', rig.blade.addAdapter()],
    mode: '8023ad',
    backup_adapter: rig.blade.addAdapter(),
  };
  const aggregations = () => rig.blade.adapters.filter(({ kind }) => kind === 'aggregate');
  await rig.converge({ sea_bridges: { lan: { vlan: 2, link_aggregation } } });
  expect(bridges(rig)).toEqual({ 2: aggregations()[0].name });
  await rig.converge({ sea_bridges: { lan: { vlan: 3, link_aggregation } } });
  await rig.converge({ sea_bridges: { lan: { vlan: 3, adapter: 'ent1' } } });
  expect([bridges(rig), aggregations()]).toEqual([{ 3: 'ent1' }, []]);
});

it('moves the management address onto a bridge where the VIOS can, and then never removes that bridge', async () => {
  const rig = await useRig({ model: 'ps700' });
  const sea_bridges = { lan: { adapter: 'ent0', vlan: 1 } };
  expect((await rig.refused({ sea_bridges }))[0].message).toContain('connection-loss');
  await rig.converge({ sea_bridges, allow: ['connection-loss'] });
  expect(rig.blade.ports[0].connections).toBe(2);

  const moved = { sea_bridges: { lan: { adapter: 'ent1', vlan: 1 } }, allow: ['connection-loss', 'outage'] };
  expect(codes(await rig.refused(moved))).toEqual(['management-bridge']);
  expect(codes((await rig.converge({})).warnings)).toEqual(['object-kept']);
  expect(bridges(rig)).toEqual({ 1: 'ent0' });
});

it('gives the console commands where the VIOS cannot move the address', async () => {
  const rig = await useRig();
  const [problem] = await rig.refused({
    sea_bridges: { lan: { adapter: 'ent0', vlan: 1 } },
    allow: ['connection-loss'],
  });
  expect(problem.code).toBe('management-bridge');
  expect(problem.remedy).toMatch(/rmtcpip.*en0.*mkvdev -sea ent0 -vadapter ent2 .*mktcpip/);
});

it('prunes a bridge in one apply with a new one that gets its device name', async () => {
  const rig = await useRig();
  await rig.converge({ sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } } });
  const spec = { sea_bridges: { lan: { adapter: 'ent1', vlan: 3 } } };
  expect((await rig.apply(spec, { owned: undefined, prune: ['ent6'] })).status).toBe('converged');
  expect([bridges(rig), (await rig.plan(spec)).steps]).toEqual([{ 3: 'ent1' }, []]);
});

it('stops no partition for the sake of removing its bridge', async () => {
  const rig = await useRig();
  const partitions = { web: { memory_mb: 256, networks: [{ vlan: 2 }] } };
  await rig.converge({ partitions, sea_bridges: { lan: { adapter: 'ent1', vlan: 2 } } });
  rig.blade.partition('web').state = 'Error';
  const plan = await rig.converge({ partitions, allow: ['hard-stop', 'outage'] });
  expect([plan.steps.map(({ action }) => action), hazards(plan)]).toEqual([['bridge.remove'], ['outage:lan']]);
});
