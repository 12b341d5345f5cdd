import { isDeepStrictEqual } from 'node:util';
import { formatIdentity, type Identities, identitiesIn, identityKey, isSame } from '../model/identity';
import { entries, entry } from '../model/path';
import type { Observation, Plan, Target } from '../model/plan';
import { plannedIdentities } from '../reconciler';
import { type Attributes, UNKNOWN } from './wire/values';

// The `identities` attribute: a line of JSON for each object that a system owns.

export function identitiesAttribute(identities: Partial<Identities> | undefined): Attributes {
  if (!identities) return {};
  const lines = entries(identities).map(([key, identity]) => [key, identity ? formatIdentity(identity) : UNKNOWN]);
  return { identities: Object.fromEntries(lines) };
}

/** What the attribute will be. `differs`: it must be applied even if nothing else is, since consent rests on it. */
export function planIdentities(
  target: Target,
  observation: Observation,
  plan: Plan,
  prior: Attributes | null,
): { attribute: Attributes; differs: boolean } {
  if (target.kind !== 'system') return { attribute: {}, differs: false };
  const planned = plannedIdentities(target, observation, plan);
  const deletable = entries(target.declared.virtual_disks).flatMap(([name, { on_remove }]) =>
    on_remove === 'delete' ? identityKey('volume', name) : [],
  );
  const differs = entries(identitiesIn(prior ?? {})).some(([key, was]) => {
    const fields = deletable.includes(key)
      ? (['deviceId', 'sizeMb', 'holders'] as const)
      : (['id', 'deviceId'] as const);
    const now = entry(planned, key);
    if (now && key.startsWith('physical-volume:')) return !isSame('physical-volume', was, now);
    return (
      now !== undefined &&
      fields.some((field) => was[field] !== undefined && !isDeepStrictEqual(was[field], now[field]))
    );
  });
  return { attribute: plan.continues ? { identities: UNKNOWN } : identitiesAttribute(planned), differs };
}
