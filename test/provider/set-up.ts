import { expect, onTestFinished } from 'vitest';
import { startLab } from '../../src/simulator';
import { connectionTo, labSettings } from '../support/terraform';
import { startProvider } from './client';

/** A lab, and ways to drive the provider against it as Terraform does. */
export async function setUp(options = {}) {
  const lab = await startLab({ blades: 1, ...options });
  onTestFinished(() => lab.close());
  const [{ amm, blades }] = lab.manifest.chassis;
  // Terraform plans a resource once in each process, and so does each of these.
  const start = (env, cwd) => startProvider(labSettings(lab), env, cwd);
  const fresh = async (env, cwd) => (await start(env, cwd)).system;
  async function deploy(prior, config) {
    const system = await fresh();
    const current = prior && (await system.refresh(prior));
    const planned = await system.plan(current, config);
    expect(planned.errors).toEqual([]);
    return system.apply(current, planned);
  }
  async function expectSettled(applied, config) {
    expect(applied.errors).toEqual([]);
    const system = await fresh();
    const current = await system.refresh(applied);
    expect(current.state).toEqual({ ...applied.state, steps: [], hazards: [] });
    expect(await system.plan(current, config)).toMatchObject({ state: current.state, errors: [] });
  }
  const ivm = connectionTo(blades[0].ivm);
  return { lab, blade: lab.blade(), ivm, amm: connectionTo(amm), blades, start, fresh, deploy, expectSettled };
}
