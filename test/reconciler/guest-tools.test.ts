import { describe, expect, it } from 'vitest';
import { ids } from '../support/rig';
import { useRig } from '../support/use-rig';

const allow = ['outage'];
const firmware = { level: 'AA730_165', image: '/root/01AA730_165_035.img' };

/** A blade whose own system is Linux. */
async function bladeWith(fields, options = {}) {
  const rig = await useRig({ model: 'ps700', osBays: [1], ...options });
  return { rig, state: Object.assign(rig.blade.guest(), fields) };
}

/** Runs `act` as the step begins, after the plan was checked. */
const before = (action, act) => ({
  onEvent: ({ type, step }) => type === 'step-started' && step.action === action && act(),
});

describe('powerpc-utils as old as the blades', () => {
  const old = { powerpcUtils: '1.2.16' };

  it('sets SMT, though it gives no number for all threads', async () => {
    const { rig } = await bladeWith(old);
    expect((await rig.converge({ guest: { smt: 2 } })).steps[0].changes).toMatchObject([{ before: 4, after: 2 }]);
    expect(ids(await rig.converge({ guest: { smt: 4 } }))).toEqual(['guest.set:the blade:smt']);
  });

  it('flashes, by the commands that the plan shows', async () => {
    const { rig } = await bladeWith(old);
    const { steps } = await rig.converge({ allow, firmware });
    expect(rig.changes()).toEqual([`update_flash -f ${firmware.image}`]);
    expect(steps.at(-1).commands.at(-1)).toContain(rig.changes()[0]);
    expect(rig.blade.firmware).toMatchObject({ booted: 'AA730_165', permanent: 'AA730_159' });
  });

  it('does not overwrite the permanent side unasked, though it has no flag for that', async () => {
    const meanwhile = before('firmware.flash', () => Object.assign(rig.blade.firmware, { permanent: 'AA730_100' }));
    const { rig } = await bladeWith(old, meanwhile);
    const { failed } = await rig.apply({ allow, firmware });
    expect(failed[0].error).toMatch(/would overwrite the permanent side/);
    expect(rig.changes()).toEqual([]);
  });

  it('is known in the plan to be unable to create an NVRAM variable', async () => {
    const { rig, state } = await bladeWith(old);
    await rig.converge({ guest: { service_boot_order: ['network'], nvram: { 'auto-boot?': 'false' } } });
    Reflect.deleteProperty(state.nvram, 'diag-device');
    const plan = await rig.plan({ guest: { service_boot_order: ['network'], nvram: { 'oem-banner': 'x' } } });
    const tooOld = [{ message: expect.stringMatching(/Before 1\.2\.18/) }];
    expect(plan).toMatchObject({ steps: [], problems: tooOld, warnings: tooOld });
  });
});

it('reads an NVRAM variable from the partition that it is written to', async () => {
  const { rig } = await bladeWith({ otherNvram: { 'of-config': { 'auto-boot?': 'true', 'diag-device': '/old' } } });
  const guest = { service_boot_order: ['network'], nvram: { 'auto-boot?': 'false' } };
  expect(ids(await rig.converge({ guest }))).toHaveLength(2);
});

describe('a kernel that is loaded for kexec', () => {
  it('is a problem in a plan that flashes, and in no other', async () => {
    const { rig, state } = await bladeWith({}, { timeouts: { restart_seconds: 2 } });
    state.kernel.kexecLoaded = true;
    expect(await rig.refused({ allow, firmware })).toMatchObject([
      { code: 'not-supported', message: expect.stringMatching(/kexec/), remedy: expect.stringMatching(/kexec -u/) },
    ]);
    rig.blade.firmware.permanent = 'AA730_100';
    const plan = await rig.converge({ firmware: { level: 'AA730_159', commit: true } });
    expect(ids(plan)).toEqual(['firmware.commit:firmware']);
  });

  it('stops a flash when it was loaded after the plan', async () => {
    const meanwhile = before('firmware.flash', () => Object.assign(state.kernel, { kexecLoaded: true }));
    const { rig, state } = await bladeWith({}, { ...meanwhile, timeouts: { restart_seconds: 2 } });
    const { failed } = await rig.apply({ allow, firmware });
    expect(failed[0].error).toMatch(/kexec -u/);
    expect(rig.changes()).toEqual([]);
  });
});
