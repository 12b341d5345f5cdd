import { expect, it } from 'vitest';
import { codes } from '../support/rig';
import { DATA, useRig } from '../support/use-rig';

it('plans storage for the VIOS that was read, whatever its name, and picks none of two', async () => {
  const rig = await useRig();
  const target = rig.system({ storage_pools: DATA });
  const observation = await rig.reconciler.observe(target);
  const { vios } = observation.machine.vioses;
  const planFor = (vioses) =>
    rig.reconciler.plan(target, { ...observation, machine: { ...observation.machine, vioses } });

  expect(planFor({ left: vios }).steps.map(({ work }) => work.operation.vios)).toEqual(['left']);
  const { steps, problems } = planFor({ left: vios, right: { ...vios, viosId: 100 } });
  expect([steps, codes(problems)]).toEqual([[], ['not-supported']]);
});
