import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startProvider } from '../provider/client';
import { THOROUGH } from '../support/needs';
import { ids } from '../support/rig';
import { DATA, disk, running, useRig } from '../support/use-rig';
import { command, ELSEWHERE, recordOf } from './support';

const stack = (memory, size, more = {}) => ({
  allow: ['restart'],
  storage_pools: DATA,
  partitions: { web: { memory_mb: memory }, ...more },
  virtual_disks: { db: disk(size, 'web') },
});

const RACER = fc.record({
  way: fc.constantFrom('command', 'elsewhere', 'provider'),
  delayMs: fc.integer({ min: 0, max: 150 }),
});
const RACES = fc.sample(
  fc.record({
    racers: fc.array(RACER, { minLength: 2, maxLength: 3 }),
    latencies: fc.array(fc.integer({ min: 0, max: 25 }), { minLength: 7, maxLength: 7 }),
  }),
  { seed: 13, numRuns: THOROUGH ? 16 : 3 },
);

/** Gets a racer as far as having its plan. Gives what applies it, and then says whether that ran. */
async function planned(rig, way, target, index) {
  if (way === 'provider') {
    const { system } = await startProvider(rig.settings);
    const plan = await system.plan(null, target.declared);
    return async () => {
      const { errors } = await system.apply(null, plan);
      expect(errors.filter((error) => !error.includes('stale-plan'))).toEqual([]);
      return errors.length === 0;
    };
  }
  const file = `${rig.lab.dir}/plan-${index}.json`;
  await command(rig, target, ['plan', '--out', file]);
  return async () => {
    const { code, stdout } = await command(
      rig,
      target,
      ['apply', '--plan', file],
      way === 'elsewhere' ? ELSEWHERE : {},
    );
    if (code !== 0) expect(stdout).toContain('stale-plan');
    return code === 0;
  };
}

it.each(RACES)(
  'of applies that race, one runs, and nothing is sent twice or harmed unplanned: %#',
  async ({ racers, latencies }) => {
    const rig = await useRig();
    await rig.converge({ ...stack(512, 1), partitions: { web: running(512) } });
    const target = rig.system(stack(768, 11, { made: running(256) }));
    const { steps } = await rig.plan(target);
    const applies = await Promise.all(racers.map(({ way }, index) => planned(rig, way, target, index)));
    rig.lab.commands.length = 0;
    rig.blade.harms.length = 0;
    let count = 0;
    rig.lab.latencyMs = () => latencies[count++ % latencies.length];

    // The provider is running already, and the command has yet to start and read.
    const head = (way) => (way === 'provider' && racers.some((racer) => racer.way !== way) ? 600 : 0);
    const ran = await Promise.all(
      racers.map(({ way, delayMs }, index) => sleep(delayMs + head(way)).then(applies[index])),
    );
    rig.lab.latencyMs = 0;
    expect(ran.filter(Boolean)).toHaveLength(1);
    expect(rig.changes()).toHaveLength(steps.length);
    expect(new Set(rig.changes()).size).toBe(steps.length);
    expect(rig.blade.harms.map(({ kind, victim }) => `${kind} ${victim}`)).toEqual(['stop web']);
    expect([ids(await rig.plan(target)), rig.blade.partition('web').state, recordOf(rig.blade)]).toEqual([
      [],
      'Running',
      undefined,
    ]);
  },
);
