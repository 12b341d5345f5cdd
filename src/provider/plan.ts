import { isDeepStrictEqual } from 'node:util';
import { entry, startsWith } from '../model/path';
import type { Approval, Observation, Plan, Target } from '../model/plan';
import { credentialRules } from '../model/spec/rules';
import { approvalErrors } from './approved-plan';
import {
  destroySteps,
  error,
  fromProblems,
  hazardLines,
  planDiagnostics,
  planNotes,
  stepLines,
  warning,
} from './diagnostics';
import { type Kind, nameOf } from './kinds';
import type { Session } from './session';
import { declaredIn, type Exports, exportsOf, type Memo, mapPartitions, serialIn } from './state';
import type { Diagnostic, Instance, Result } from './wire/plugin';
import { type Attributes, hasUnknown, isUnknown, UNKNOWN } from './wire/values';

interface Planned {
  readonly plan: Plan;
  readonly observation: Observation;
  readonly approval: Approval;
  readonly diagnostics: readonly Diagnostic[];
}

export function neverReplaced(name: string): Diagnostic {
  return error(
    `${name}: a machine is never replaced`,
    'That would remove all that it owns, in steps that no plan shows. Plan without -replace and ' +
      'replace_triggered_by, run "terraform untaint" if it is tainted, or destroy it first.',
  );
}

async function planTarget(session: Session, target: Target, known: Observation | undefined): Promise<Planned> {
  const observation = await session.reconciler.observe(target, { known });
  const plan = session.reconciler.plan(target, observation);
  const { fingerprint, serial } = plan;
  const approval = { fingerprint, serial, steps: plan.steps.map(({ id, summary }) => ({ id, summary })) };
  const diagnostics = [
    ...planDiagnostics(plan),
    ...fromProblems(plan.name, session.claim(plan)),
    ...approvalErrors(target, approval),
  ];
  return { plan, observation, approval, diagnostics };
}

/** Terraform plans again at apply time, with every value known: the checks and allowances apply then. */
function planLater(config: Attributes, prior: Attributes | null): Result<Memo> {
  const state = mapPartitions(config, (partition) => ({ ...partition, id: UNKNOWN, mac_addresses: UNKNOWN }));
  const detail =
    'A value of this resource or of the provider is not known yet. The apply plans the steps and runs them unseen; ' +
    'it still refuses any problem, and any hazard that "allow" does not name.';
  return {
    state: {
      ...state,
      steps: UNKNOWN,
      hazards: UNKNOWN,
      fingerprint: UNKNOWN,
      serial_number: serialIn(prior) ?? UNKNOWN,
    },
    diagnostics: [warning(`${nameOf(config)}: the steps are not known until the apply`, detail)],
  };
}

/** An export stays known unless a step could change it, so that what depends on it is not planned for nothing. */
function withExports(config: Attributes, { steps, continues }: Plan, exports: Exports): Attributes {
  const changed = steps.flatMap(({ changes }) => changes.map(({ path }) => path));
  return mapPartitions(config, (partition, name) => {
    const seen = continues ? undefined : entry(exports, name);
    const networks = ['partitions', name, 'networks'];
    const rewired = changed.some((path) => startsWith(path, networks) || startsWith(networks, path));
    return { ...partition, id: seen?.id ?? UNKNOWN, mac_addresses: seen && !rewired ? seen.mac_addresses : UNKNOWN };
  });
}

async function planDestroy(kind: Kind, session: Session | undefined, prior: Instance<Memo>): Promise<Result<Memo>> {
  const target = prior.state && kind.removal(prior.state);
  if (!target) return { state: null, memo: { destroy: true } };
  if (!session) {
    const detail =
      'The provider block holds a value that is not known yet. Apply what it depends on first, with -target.';
    return { state: null, diagnostics: [error(`${target.name}: the destroy cannot be planned`, detail)] };
  }
  const { plan, approval, diagnostics } = await planTarget(session, target, prior.memo?.observation);
  return { state: null, memo: { approval, destroy: true }, diagnostics: [...destroySteps(plan), ...diagnostics] };
}

export async function planChange(
  kind: Kind,
  session: Session | undefined,
  prior: Instance<Memo>,
  config: Attributes | null,
): Promise<Result<Memo>> {
  if (!config) return planDestroy(kind, session, prior);
  const name = nameOf(config);
  // Only the second half of a replacement has no state and yet a memo.
  if (!prior.state && prior.memo) return { state: null, diagnostics: [neverReplaced(name)] };
  const invalid = kind.validate(declaredIn(config), isUnknown);
  if (invalid.length > 0) return { state: prior.state, diagnostics: fromProblems(name, invalid) };
  if (!session || hasUnknown(config)) return { ...planLater(config, prior.state), memo: {} };

  const target = kind.target(config, prior.state);
  const unnamed = [...credentialRules(session.settings, target.declared)];
  if (unnamed.length > 0) return { state: prior.state, diagnostics: fromProblems(name, unnamed) };

  const { plan, observation, approval, diagnostics } = await planTarget(session, target, prior.memo?.observation);
  if (prior.state && plan.steps.length === 0 && isDeepStrictEqual(target.declared, declaredIn(prior.state))) {
    return { state: prior.state, memo: { approval }, diagnostics };
  }
  const state = {
    ...withExports(config, plan, exportsOf(target, observation)),
    steps: stepLines(plan),
    hazards: hazardLines(plan),
    fingerprint: plan.fingerprint,
    serial_number: target.serial ?? plan.serial ?? UNKNOWN,
  };
  return { state, memo: { approval }, diagnostics: [...diagnostics, ...planNotes(plan)] };
}
