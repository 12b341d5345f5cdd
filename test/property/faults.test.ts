import pLimit from 'p-limit';
import { expect, it } from 'vitest';
import { BLADE_EFFECTS, ENCLOSURE_EFFECTS } from '../../src/reconciler/effects/amm';
import { MANAGER_EFFECTS } from '../../src/reconciler/effects/manager';
import { THOROUGH } from '../support/needs';
import { FAULTS, rehearse, survive } from './faults';
import { SCENARIOS } from './scenarios';

/** Every fault at every changing command when thorough; otherwise one at every fifth, a stride that mixes the kinds. */
function faultsAmong(count) {
  const changes = Array.from({ length: count }, (_, index) => index + 1);
  if (THOROUGH) return changes.flatMap((change) => FAULTS.map((fault) => ({ ...fault, change })));
  return changes
    .filter((change) => change % 5 === 1)
    .map((change) => ({ ...FAULTS[(change - 1) % FAULTS.length], change }));
}

const rehearsals = {};
const rehearsed = (name) => (rehearsals[name] ??= rehearse(SCENARIOS[name]));

it.each(Object.keys(SCENARIOS))(
  'converges after a fault at any changing command: %s',
  { timeout: 600_000 },
  async (name) => {
    const { count, end } = await rehearsed(name);
    expect(count).toBeGreaterThan(0);
    const failures = await pLimit(6).map(faultsAmong(count), (fault) =>
      survive(SCENARIOS[name], fault, end).catch((error) => error.message),
    );
    expect(failures.filter(Boolean)).toEqual([]);
  },
);

it('has a scenario for every kind of step', async () => {
  const plans = await Promise.all(Object.keys(SCENARIOS).map(rehearsed));
  const used = new Set(plans.flatMap(({ plan }) => plan.steps.map(({ action }) => action)));
  const all = [MANAGER_EFFECTS, BLADE_EFFECTS, ENCLOSURE_EFFECTS]
    .flatMap(Object.keys)
    .concat('guest.boot-list', 'guest.set');
  expect(all.filter((action) => !used.has(action))).toEqual([]);
});
