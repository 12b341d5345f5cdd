import type { Target } from '../model/plan';
import { credentialRules } from '../model/spec/rules';
import { refreshedIdentities, withoutReplacements } from '../reconciler';
import { fromProblems } from './diagnostics';
import type { Kind } from './kinds';
import { found, withBlanksAsked } from './refresh';
import type { Session } from './session';
import { type Memo, observedState } from './state';
import type { Result } from './wire/plugin';
import type { Attributes } from './wire/values';

/** A device that cannot be read throws, so it is never taken for one whose objects are gone. */
export async function readState(kind: Kind, session: Session | undefined, state: Attributes): Promise<Result<Memo>> {
  if (!session) return { state };
  const target = withoutReplacements(kind.target(withBlanksAsked(state), state));

  // In these two cases the state stays, with a warning: the new configuration may be the cure, and the plan decides.
  const renamed = [...credentialRules(session.settings, target.declared)];
  if (renamed.length > 0)
    return { state, diagnostics: fromProblems(`${target.name} was not refreshed`, renamed, 'warning') };
  const observation = await session.reconciler.observe(target, { depth: 'wide', learn: true });
  const plan = session.reconciler.plan(target, observation);
  const wrong = plan.problems.filter(({ code }) => code === 'wrong-machine');
  if (wrong.length > 0)
    return { state, diagnostics: fromProblems(`${target.name} was not refreshed`, wrong, 'warning') };

  const actual = found(target, plan, (again) => session.reconciler.plan(again, observation));
  // A replacement that the last apply allowed is still part of what was applied.
  const declared = { ...actual.declared, allow: state.allow };
  const identities = target.kind === 'system' ? refreshedIdentities(target, actual.declared, observation) : undefined;
  return {
    state: observedState({ ...actual, declared } as Target, observation, state, plan.serial, identities),
    memo: { observation },
  };
}
