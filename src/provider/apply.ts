import type { Outcome, Target } from '../model/plan';
import { refreshed, stateAfter } from '../reconciler';
import { approvalErrors } from './approved-plan';
import { isError, outcomeDiagnostics } from './diagnostics';
import { type Kind, nameOf } from './kinds';
import { ownedIn } from './objects';
import { neverReplaced } from './plan';
import type { Session } from './session';
import { exportsOf, type Memo, observedState, settledState } from './state';
import type { Instance, Result } from './wire/plugin';
import type { Attributes } from './wire/values';
import { withFoundWwpns } from './wwpns';

function stateAfterFailure(target: Target, outcome: Outcome, prior: Attributes | null): Attributes | null {
  // Any state after a failed create is tainted, and the next plan would destroy it. With none, the retry adopts.
  if (!prior) return null;
  const state = stateAfter(target, outcome);
  if (!state || !outcome.last) return prior;
  const { observation, plan } = outcome.last;
  const found = { ...target, declared: state.declared } as Target;
  return observedState(found, observation, prior, plan.serial, state.identities);
}

/** What a failed apply leaves on the machine and out of the state. Undefined when that is nothing. */
function untracked(target: Target, { done, failed, last }: Outcome, prior: Attributes | null): string[] | undefined {
  if (done.length + failed.length === 0 || (prior && last) || ownedIn(target.declared).length === 0) return undefined;
  // An earlier attempt may have made some of it, so the steps of this one do not tell.
  const there = last?.observation.machine ? ownedIn(refreshed(target.declared, last.plan)) : [];
  return there.map(({ object }) => object);
}

export async function applyChange(
  kind: Kind,
  session: Session | undefined,
  prior: Attributes | null,
  { state: planned, memo = {} }: Instance<Memo>,
): Promise<Result<Memo>> {
  // Half of a replacement, whose removals no plan has shown. With nothing owned there are none.
  if (!planned && !memo.destroy) {
    return ownedIn(prior).length > 0
      ? { state: prior, diagnostics: [neverReplaced(nameOf(prior ?? {}))] }
      : { state: null };
  }
  const target = planned ? kind.target(planned, prior) : prior && kind.removal(prior);
  if (!target) return { state: null };
  if (!session || !memo.approval) throw new Error(`Terraform applied ${target.name} without a finished plan.`);

  const unapproved = approvalErrors(target, memo.approval);
  if (unapproved.length > 0) return { state: prior, diagnostics: unapproved };

  const outcome = await session.reconciler.apply(target, memo.approval, session.signal);
  const diagnostics = outcomeDiagnostics(outcome, untracked(target, outcome, prior));
  if (diagnostics.some(isError)) return { state: stateAfterFailure(target, outcome, prior), diagnostics };
  const { observation, plan } = outcome.last ?? {};
  return {
    state:
      planned &&
      settledState(
        withFoundWwpns(planned, target, observation),
        exportsOf(target, observation),
        plan?.serial,
        stateAfter(target, outcome)?.identities,
      ),
    diagnostics,
  };
}
