import assert from 'node:assert/strict';
import { connect } from '../../src/adapters/connect';
import { describeProblem } from '../../src/model/problems';
import { validateChassis, validateSystem } from '../../src/model/spec/validate';
import { Reconciler, stateAfter } from '../../src/reconciler';
import { startLab } from '../../src/simulator';

const TIMEOUTS = { connect_seconds: 5, command_seconds: 10, change_seconds: 10, restart_seconds: 10 };

export const codes = (problems) => problems.map(({ code }) => code);
export const ids = ({ steps }) => steps.map(({ id }) => id);
export const hazards = ({ steps }) =>
  steps.flatMap((step) => step.hazards.map(({ kind, subject }) => `${kind}:${subject}`));

export function explain({ status, problems, failed = [] }) {
  return [
    status,
    ...problems.map((problem) => describeProblem(problem)),
    ...failed.map(({ step, error }) => `${step.id}: ${error}`),
  ].join('\n');
}

/** SSH waits this long whatever a declaration says, whose time-outs then bound only the wait for a step's effect. */
function withTimeouts(connector, timeouts) {
  return {
    ...connector,
    manager: (spec) => connector.manager({ ...spec, connection: { ...spec.connection, timeouts } }),
    amm: (connection) => connector.amm({ ...connection, timeouts }),
  };
}

/**
 * A lab, and a reconciler that reaches it over SSH. Declarations are for the first blade, and get its connections.
 * The rig remembers what was applied, as Terraform's state would.
 */
export async function startRig({
  timeouts = {},
  sshTimeouts = undefined,
  maxUnavailable = 1,
  onEvent = undefined,
  ...options
} = {}) {
  const lab = await startLab({ blades: 1, ...options });
  const [{ amm, blades }] = lab.manifest.chassis;
  const credentials = Object.fromEntries(
    ['padmin', 'USERID', 'root'].map((user) => [user, { user, password: amm.password }]),
  );
  const settings = { known_hosts: lab.manifest.known_hosts, credentials };
  const connector = connect(settings);
  const reconciler = new Reconciler(sshTimeouts ? withTimeouts(connector, sshTimeouts) : connector, {
    maxUnavailable,
    onEvent,
  });
  const to = ({ host, port, user }) => ({ host, port, credentials: user, timeouts: { ...TIMEOUTS, ...timeouts } });

  function system(declared, bay = 1) {
    const { ivm, os, guests = {} } = blades[bay - 1];
    const spec = structuredClone(declared);
    if (ivm) spec.ivm ??= to(ivm);
    if (os) spec.guest = { ssh: to(os), ...spec.guest };
    if (spec.blade) spec.blade = { amm: to(amm), bay, ...spec.blade };
    for (const [name, { guest }] of Object.entries(spec.partitions ?? {})) if (guest) guest.ssh ??= to(guests[name]);
    assert.deepEqual(validateSystem(spec), []);
    return { kind: 'system', name: `blade${bay}`, declared: spec };
  }

  function chassis(declared) {
    const spec = { amm: to(amm), ...declared };
    assert.deepEqual(validateChassis(spec), []);
    return { kind: 'chassis', name: 'rack', declared: spec };
  }

  const targetOf = (declared, extra) =>
    'kind' in declared ? declared : { ...system(declared), owned: rig.owned, identities: rig.identities, ...extra };

  const rig = {
    lab,
    blade: lab.blade(1),
    reconciler,
    settings,
    owned: undefined,
    identities: {},
    /** For connections made from now on. */
    timeouts,
    to,
    system,
    chassis,
    target: targetOf,
    changes: () => lab.commands.filter(({ changes }) => changes).map(({ command }) => command),
    async plan(declared, extra = {}) {
      const [{ plan }] = await reconciler.survey([targetOf(declared, extra)]);
      return plan;
    },
    async apply(declared, { approval = undefined, signal = undefined, ...extra } = {}) {
      const target = targetOf(declared, extra);
      const plan = approval ?? (await rig.plan(target));
      const outcome = await reconciler.apply(target, plan, signal);
      const state = target.kind === 'system' && stateAfter(target, outcome);
      if (state) Object.assign(rig, { owned: state.declared, identities: state.identities });
      return { ...outcome, plan };
    },
    /** Applies, then plans again and expects nothing. Gives the plan that ran. */
    async converge(declared, extra = {}) {
      const outcome = await rig.apply(declared, extra);
      assert.equal(outcome.status, 'converged', explain(outcome));
      const again = await rig.plan(declared, extra);
      assert.deepEqual([ids(again), again.problems], [[], []]);
      return outcome.plan;
    },
    /** Expects an apply to be refused with nothing sent. Gives the problems. */
    async refused(declared, extra = {}) {
      const before = rig.changes();
      const outcome = await rig.apply(declared, extra);
      assert.equal(outcome.status, 'refused', explain(outcome));
      assert.deepEqual(rig.changes(), before);
      return outcome.problems;
    },
    async close() {
      await connector.close();
      await lab.close();
    },
  };
  return rig;
}
