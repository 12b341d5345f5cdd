import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { applyUntilKilled } from '../lease/killed';
import { recordOf } from '../lease/support';
import { explain, ids } from '../support/rig';
import { setUp } from './scenarios';

export const FAULTS = ['fail', 'hang', 'drop', 'kill'].flatMap((kind) =>
  ['before', 'after'].map((when) => ({ kind, when })),
);

/** Runs a scenario with no fault. Gives its plan, and how many changing commands it sends. */
export async function rehearse(scenario) {
  const { rig, declared } = await setUp(scenario);
  try {
    const before = rig.changes().length;
    const plan = await rig.converge(declared());
    return { plan, count: rig.changes().length - before, end: endOf(rig.blade) };
  } finally {
    await rig.close();
  }
}

/** Waits out a restart that the failed apply left under way. */
async function settled({ blade, lab }) {
  do await sleep(10);
  while (!lab.chassis[0].up || (blade.power === 'on' && !blade.up));
}

function unitsOf({ volumes }) {
  return Object.fromEntries(
    volumes.map(({ name, extents }) => [name, Object.values(extents).reduce((a, b) => a + b, 0)]),
  );
}

/** What must be the same after a fault and a second apply as after an apply with none. */
function endOf(blade) {
  const loaded = blade.vhosts.flatMap(({ targets }) => targets.flatMap(({ backing }) => backing ?? []));
  return {
    units: unitsOf(blade),
    partitions: Object.fromEntries(blade.partitions.map(({ name, state, autoStart }) => [name, [state, autoStart]])),
    loaded: loaded.sort(),
    restartNeeded: blade.vios.restartNeeded,
    cutShort: blade.media.filter(({ incomplete }) => incomplete).length,
  };
}

/** Strikes one changing command, and checks that the next apply converges with nothing lost or done twice. */
export async function survive(scenario, fault, end, patience = 0.3) {
  const { rig, declared } = await setUp(scenario);
  const { blade, lab } = rig;
  try {
    const contents = () => (scenario.keeps ?? []).map((name) => blade.contents(name));
    const before = contents();
    const kills = fault.kind === 'kill';
    const armed = lab.inject({ ...fault, kind: kills ? 'hang' : fault.kind });
    Object.assign(rig.timeouts, { command_seconds: patience, change_seconds: patience, restart_seconds: 2 * patience });
    const first = await (kills ? applyUntilKilled(rig, declared(), armed) : rig.apply(declared()));
    // On a busy machine these short time-outs can end the apply before the fault is reached.
    if (!armed.fired && patience < 5) return await survive(scenario, fault, end, 3 * patience);
    const story = `${fault.kind} ${fault.when} "${armed.fired}"\n${explain(first)}`;
    assert.ok(armed.fired, `The fault never struck: ${story}`);
    await settled(rig);

    Object.assign(rig.timeouts, { command_seconds: 10, change_seconds: 10, restart_seconds: 10 });
    const second = await rig.apply(declared());
    assert.equal(second.status, 'converged', `${story}\nthen ${explain(second)}`);
    assert.deepEqual(ids(await rig.plan(declared())), [], story);
    assert.deepEqual(
      { ...endOf(blade), contents: contents(), pulled: blade.pulledDisks },
      { ...end, contents: before, pulled: [] },
      story,
    );
    assert.ok(blade.firmware.flashes <= 1, `Flashed twice: ${story}`);
    if (blade.power === 'on') assert.equal(recordOf(blade), undefined, story);
  } finally {
    await rig.close();
  }
}
