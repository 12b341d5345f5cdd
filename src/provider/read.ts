import { credentialRules } from '../model/spec/rules';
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
  const target = kind.target(withBlanksAsked(state), state);

  // In these two cases the state stays, with a warning: the new configuration may be the cure, and the plan decides.
  const renamed = [...credentialRules(session.settings, target.declared)];
  if (renamed.length > 0)
    return { state, diagnostics: fromProblems(`${target.name} was not refreshed`, renamed, 'warning') };
  const observation = await session.reconciler.observe(target, { depth: 'wide' });
  const plan = session.reconciler.plan(target, observation);
  const wrong = plan.problems.filter(({ code }) => code === 'wrong-machine');
  if (wrong.length > 0)
    return { state, diagnostics: fromProblems(`${target.name} was not refreshed`, wrong, 'warning') };

  const actual = found(target, plan, (again) => session.reconciler.plan(again, observation));
  return { state: observedState(actual, observation, state, plan.serial), memo: { observation } };
}
