import pLimit from 'p-limit';
import { expect, it } from 'vitest';
import { BLADE_EFFECTS, ENCLOSURE_EFFECTS } from '../../src/reconciler/effects/amm';
import { MANAGER_EFFECTS } from '../../src/reconciler/effects/manager';
import { THOROUGH } from '../support/needs';
import { FAULTS, rehearse, SCENARIOS, survive } from './faults';

/** Every fault at every command when thorough; otherwise one at each, in turn. */
const faultsAt = (index) =>
  (THOROUGH ? FAULTS : [FAULTS[index % FAULTS.length]]).map((fault) => ({ ...fault, change: index + 1 }));

it.each(Object.keys(SCENARIOS))(
  'converges after a fault at any changing command: %s',
  { timeout: 600_000 },
  async (name) => {
    const { count, end } = await rehearse(SCENARIOS[name]);
    expect(count).toBeGreaterThan(0);
    const faults = Array.from({ length: count }, (_, index) => faultsAt(index)).flat();
    const failures = await pLimit(6).map(faults, (fault) =>
      survive(SCENARIOS[name], fault, end).catch((error) => error.message),
    );
    expect(failures.filter(Boolean)).toEqual([]);
  },
);

it('has a scenario for every kind of step', async () => {
  const plans = await Promise.all(Object.values(SCENARIOS).map(rehearse));
  const used = new Set(plans.flatMap(({ plan }) => plan.steps.map(({ action }) => action)));
  const all = [MANAGER_EFFECTS, BLADE_EFFECTS, ENCLOSURE_EFFECTS]
    .flatMap(Object.keys)
    .concat('guest.boot-list', 'guest.set');
  expect(all.filter((action) => !used.has(action))).toEqual([]);
});
