import { describe, expect, it } from 'vitest';
import { create, harmsOf, remove, replaceVolume, start, useSharedRig } from '../identity/by-hand';
import { codes, hazards } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';

const victims = ({ steps }) =>
  steps.flatMap((step) => step.hazards.flatMap(({ kind, victims }) => victims.map(({ name }) => `${kind} ${name}`)));

describe('a bridge', () => {
  const lan = { adapter: 'ent1', vlan: 2, tagged_vlans: [20] };
  const bridged = (bridge = lan) => ({ sea_bridges: { lan: bridge } });

  it.each([
    ['is removed', 2, {}],
    ['moves to another adapter', 2, bridged({ ...lan, adapter: 'ent6' })],
    ['loses a tagged VLAN', 20, bridged({ ...lan, tagged_vlans: [] })],
  ])('that %s is an outage for a VLAN that is in effect and in no profile', async (_, vlan, declared) => {
    const rig = await useRig();
    rig.blade.addAdapter();
    await rig.converge({ ...bridged(), partitions: { web: running(256, { networks: [{ vlan }] }) } });
    await rig.blade.run('chsyscfg -r prof -i name=web,virtual_eth_adapters=none');
    rig.owned.partitions = undefined;
    expect(codes(await rig.refused(declared))).toEqual(['hazard-not-allowed']);
    expect(victims(await rig.converge({ ...declared, allow: ['outage'] }))).toEqual(['outage web']);
    expect(harmsOf(rig.blade)).toContain('network-lost web');
  });

  it('is no outage for a VLAN that is only in a profile', async () => {
    const rig = await useRig();
    const partitions = { web: running(256) };
    await rig.converge({ ...bridged(), partitions });
    await rig.blade.run('chsyscfg -r prof -i name=web,virtual_eth_adapters=4/0/2//0/0');
    expect(hazards(await rig.converge({ partitions }))).toEqual([]);
    expect(harmsOf(rig.blade)).toEqual([]);
  });

  it.each([
    ['gained a victim', (blade) => create(blade, 'db', 10)],
    ['changed its victim', (blade) => remove(blade, 'web').then(() => create(blade, 'web', 10))],
  ])('stays when its outage has %s since the approval, or during the apply', async (_, act) => {
    for (const during of [false, true]) {
      const rig = await useSharedRig();
      await rig.converge(bridged());
      await create(rig.blade, 'web', 9);
      const approval = await rig.plan({ allow: ['outage'] });
      if (during) rig.before(/bridge.remove/, () => act(rig.blade));
      else await act(rig.blade);
      const { problems, failed } = await rig.apply({ allow: ['outage'] }, { approval });
      if (during) expect(failed[0].error).toContain('the plan did not show this (outage)');
      else expect(codes(problems)).toEqual(['stale-plan']);
      expect(harmsOf(rig.blade)).toEqual([]);
    }
  });
});

describe('powering a blade off', () => {
  const off = { blade: { power: 'stopped' } };

  it('is an outage when nothing shows what runs there', async () => {
    const rig = await useRig({ partitions: 1 });
    const blind = (allow) => {
      const target = rig.system({ ...off, allow });
      return { ...target, declared: { ...target.declared, ivm: undefined } };
    };
    expect(codes(await rig.refused(blind([])))).toEqual(['hazard-not-allowed']);
    expect(hazards(await rig.converge(blind(['outage'])))).toEqual(['outage:blade']);
  });

  it('is no outage for the one system that it shuts down, when that can be seen', async () => {
    const rig = await useRig({ osBays: [1] });
    expect(hazards(await rig.converge(off))).toEqual([]);
  });

  it('does not happen under a partition that was started during the apply', async () => {
    const rig = await useSharedRig();
    await rig.converge({ partitions: { db: { memory_mb: 256 } } });
    rig.before(/blade.power-off/, () => start(rig.blade, 'db'));
    const { failed } = await rig.apply({ ...off, partitions: { db: { memory_mb: 256 } } });
    expect([failed[0].error, harmsOf(rig.blade)]).toEqual([expect.stringContaining('Power is lost to db'), []]);
  });
});

describe('the plan of a blade that is off', () => {
  const kept = { blade: { power: 'running' }, storage_pools: DATA };
  async function useOff(meanwhile = (_) => {}) {
    const rig = await useRig();
    await rig.converge({
      ...kept,
      partitions: { web: { memory_mb: 256 } },
      virtual_disks: { gone: disk(1, 'web', { on_remove: 'delete' }), safe: disk(1, 'web') },
    });
    await meanwhile(rig.blade);
    await rig.blade.powerOff();
    return rig;
  }

  it('shows what will be removed, and what that loses', async () => {
    const rig = await useOff();
    const plan = await rig.converge(kept);
    expect(plan.steps.map(({ summary }) => summary)).toEqual([
      expect.stringMatching(/Power on .* remove partition web, delete disk gone and let go of disk safe/),
    ]);
    expect(victims(plan)).toEqual(['data-loss gone']);
    expect(rig.blade.volumes.filter(({ pool }) => pool === 'data').map(({ name }) => name)).toEqual(['safe']);
  });

  it('needs consent for a disk that it will prune, and shows each allowance as a hazard', async () => {
    const rig = await useOff();
    const extra = { owned: undefined, prune: ['disk:safe'] };
    expect(codes(await rig.refused(kept, extra))).toEqual(['hazard-not-allowed']);
    const plan = await rig.plan(kept, { ...extra, allow: ['data-loss:safe', 'restart:web'] });
    expect([hazards(plan), plan.problems]).toEqual([['data-loss:safe', 'restart:web'], []]);
  });

  it('deletes no stranger in its second stage', async () => {
    const rig = await useOff((blade) => replaceVolume(blade, 'gone'));
    const contents = rig.blade.contents('gone');
    await rig.converge(kept);
    expect(rig.blade.contents('gone')).toBe(contents);
  });
});
