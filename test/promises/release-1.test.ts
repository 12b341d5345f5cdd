// Against release 1 itself: scripts/build-release-1 DIR, then LPARFORM_RELEASE_1_DIR=DIR npm test.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SCENARIOS, setUp } from '../property/scenarios';
import { startProvider } from '../provider/client';
import { lparform } from '../support/cli';
import { lacks } from '../support/needs';
import { ids } from '../support/rig';
import { DATA, disk, stopped, useRig } from '../support/use-rig';

const RELEASE = process.env.LPARFORM_RELEASE_1_DIR;
const released = (file) => join(RELEASE, 'dist', file);

/** The state that release 1's provider writes for a declaration. */
async function deployedByRelease({ settings }, config) {
  const { system } = await startProvider(settings, {}, undefined, released('provider.js'));
  const applied = await system.apply(null, await system.plan(null, config));
  expect(applied.errors).toEqual([]);
  return { applied, refreshed: await system.refresh(applied) };
}

/** A stack and its state, as the command reads them. */
function stackFiles({ lab, settings }, { kind, declared }, attributes) {
  const type = `lparform_${kind}`;
  const [stack, state] = ['cdk.tf.json', 'state.json'].map((name) => join(lab.dir, name));
  const resource = { [type]: { one: { ...declared, name: 'one' } } };
  writeFileSync(stack, JSON.stringify({ provider: { lparform: [settings] }, resource }));
  const resources = attributes ? [{ mode: 'managed', type, name: 'one', instances: [{ attributes }] }] : [];
  writeFileSync(state, JSON.stringify({ version: 4, resources }));
  return [stack, '--state', state];
}

describe.skipIf(lacks('release 1 (LPARFORM_RELEASE_1_DIR)', RELEASE))('after an upgrade from release 1', () => {
  const names = Object.keys(SCENARIOS).filter((name) => !SCENARIOS[name].afterRelease1);
  test.each(names)('its state plans nothing, and its saved plan applies: %s', async (name) => {
    const { from, ...scenario } = SCENARIOS[name];
    const { rig, declared, allow } = await setUp(scenario);
    onTestFinished(() => rig.close());

    let state = null;
    if (from) {
      const config = rig.system({ allow, ...from }).declared;
      const { applied, refreshed } = await deployedByRelease(rig, config);
      state = applied.state;
      // The second is a plan with -refresh=false, which has only what release 1 last read.
      for (const prior of [(system) => system.refresh(applied), () => refreshed]) {
        const { system } = await startProvider(rig.settings);
        const current = await prior(system);
        expect(await system.plan(current, config)).toMatchObject({ state: current.state, errors: [] });
      }
    }

    const target = scenario.chassis ? declared() : rig.system(declared());
    const [source, saved] = [stackFiles(rig, target, state), join(rig.lab.dir, 'plan.json')];
    const planned = await lparform(['plan', ...source, '--out', saved], { program: released('lparform.js') });
    expect(planned).toMatchObject({ code: 0 });
    const { systems, chassis } = JSON.parse(readFileSync(saved, 'utf8'));
    const { steps } = systems.one ?? chassis.one;
    expect(steps.length).toBeGreaterThan(0);

    const applied = await lparform(['apply', ...source, '--plan', saved]);
    expect(applied).toMatchObject({ code: 0, stdout: expect.stringContaining(`converged, ${steps.length} step`) });
    expect(ids(await rig.plan(target))).toEqual([]);
  });

  test('its saved plan is stale where it lacked a hazard, or gave disks in another order', async () => {
    const rig = await useRig();
    const partitions = { a: stopped(256), b: stopped(256) };
    const having = (partition, ...names) => ({
      partitions,
      storage_pools: DATA,
      virtual_disks: Object.fromEntries(names.map((name) => [name, disk(1, partition)])),
    });
    await rig.converge(having('a', 'root'));
    await rig.converge(having('a', 'root', 'store', 'logs'));
    const blind = rig.system({ blade: { power: 'stopped' }, allow: ['outage'] });
    blind.declared.ivm = undefined;

    for (const target of [blind, rig.system(having('b', 'root', 'store', 'logs'))]) {
      const [source, saved] = [stackFiles(rig, target), join(rig.lab.dir, 'plan.json')];
      const planned = await lparform(['plan', ...source, '--out', saved], { program: released('lparform.js') });
      expect(planned).toMatchObject({ code: 0 });
      const { code, stdout, stderr } = await lparform(['apply', ...source, '--plan', saved]);
      expect([code, stdout + stderr]).toEqual([1, expect.stringContaining('stale')]);
    }
  });
});
