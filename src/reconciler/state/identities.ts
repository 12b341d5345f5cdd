import { factsOf } from '../../model/actions';
import type { Identities } from '../../model/identity';
import { entries } from '../../model/path';
import type { Observation, Plan, Step, SystemTarget, Target } from '../../model/plan';
import type { SystemSpec } from '../../model/spec/system';
import { acceptedIdentities, identifiedIn, identitiesOf, recordedIdentities } from '../../planner';

// The identities that a state holds after a refresh, a plan and an apply.

/** The identities of what a refresh of `target` found. It learns those that are lacking, and overwrites none. */
export function refreshedIdentities(target: SystemTarget, actual: SystemSpec, observation: Observation): Identities {
  return identitiesOf(actual, recordedIdentities(target, observation), observation, () => false);
}

/** The recorded identities, with those of the declared objects as the plan took them. */
export function withAccepted(target: Target, accepted: Identities): Identities {
  const declared = new Set(identifiedIn(target.declared).map(({ key }) => key));
  const others = entries(target.kind === 'system' ? target.identities : {}).filter(([key]) => !declared.has(key));
  return { ...Object.fromEntries(others), ...accepted };
}

/** The names of the volumes that these steps act on, or whose partition they remove. */
function touchedBy(steps: readonly Step[], spec: SystemSpec, known: Identities): Set<string> {
  const removed = steps
    .filter((step) => factsOf(step).removes)
    .flatMap(({ bindings }) => bindings.flatMap((binding) => (binding.kind === 'partition' ? binding.id : [])));
  const orphans = identifiedIn(spec).filter(({ key }) => known[key]?.holders?.some((id) => removed.includes(id)));
  const bound = steps.flatMap(({ bindings }) => bindings.filter((binding) => 'identity' in binding));
  return new Set([...bound, ...orphans].map(({ name }) => name));
}

/** `known`, with the new size and place of each volume that these steps touched. */
export function identitiesAfter(
  spec: SystemSpec,
  known: Identities,
  steps: readonly Step[],
  observation: Observation,
): Identities {
  const touched = touchedBy(steps, spec, known);
  return identitiesOf(spec, known, observation, (name) => touched.has(name));
}

/** The identities that a plan will leave. Undefined stands for one that is not known until its steps have run. */
export function plannedIdentities(
  target: SystemTarget,
  observation: Observation,
  { steps }: Plan,
): Partial<Identities> {
  const accepted = acceptedIdentities(target, observation);
  const touched = touchedBy(steps, target.declared, accepted);
  const keys = identifiedIn(target.declared).map(({ kind, name, key }) => [
    key,
    kind !== 'partition' && touched.has(name) ? undefined : accepted[key],
  ]);
  return Object.fromEntries(keys);
}
