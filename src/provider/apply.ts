import type { Outcome, Target } from '../model/plan';
import { salvaged } from '../reconciler';
import { approvalErrors } from './approved-plan';
import { isError, outcomeDiagnostics } from './diagnostics';
import { type Kind, nameOf } from './kinds';
import { neverReplaced } from './plan';
import type { Session } from './session';
import { exportsOf, type Memo, observedState, settledState } from './state';
import type { Instance, Result } from './wire/plugin';
import type { Attributes } from './wire/values';

function stateAfterFailure(target: Target, outcome: Outcome, prior: Attributes | null): Attributes | null {
  // Any state after a failed create is tainted, and the next plan would destroy it. With none, the retry adopts.
  if (!prior) return null;
  const untouched = outcome.done.length === 0 && outcome.failed.length === 0;
  if (untouched || !outcome.last) return prior;
  const { observation, plan } = outcome.last;
  const found = { ...target, declared: salvaged(target, observation) } as Target;
  return observedState(found, observation, prior, plan.serial);
}

export async function applyChange(
  kind: Kind,
  session: Session | undefined,
  prior: Attributes | null,
  { state: planned, memo = {} }: Instance<Memo>,
): Promise<Result<Memo>> {
  if (!planned && !memo.destroy) return { state: prior, diagnostics: [neverReplaced(nameOf(prior ?? {}))] };
  const target = planned ? kind.target(planned, prior) : prior && kind.removal(prior);
  if (!target) return { state: null };
  if (!session || !memo.approval) throw new Error(`Terraform applied ${target.name} without a finished plan.`);

  const unapproved = approvalErrors(target, memo.approval);
  if (unapproved.length > 0) return { state: prior, diagnostics: unapproved };

  const outcome = await session.reconciler.apply(target, memo.approval, session.signal);
  const diagnostics = outcomeDiagnostics(outcome);
  if (diagnostics.some(isError)) return { state: stateAfterFailure(target, outcome, prior), diagnostics };
  const { observation, plan } = outcome.last ?? {};
  return { state: planned && settledState(planned, exportsOf(target, observation), plan?.serial), diagnostics };
}
