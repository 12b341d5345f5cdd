import { isDeepStrictEqual } from 'node:util';
import type { Identities } from '../../model/identity';
import { isFields } from '../../model/json';
import { type Path, setValueAt, valueAt } from '../../model/path';
import type { Plan, Target } from '../../model/plan';
import type { ChassisSpec } from '../../model/spec/chassis';
import type { SystemSpec } from '../../model/spec/system';

export interface State {
  readonly declared: SystemSpec | ChassisSpec;
  readonly identities?: Identities;
}

/** Whether the object at a place in the spec was renamed or replaced. */
export const isLost = ({ problems }: Plan, place: Path): boolean =>
  problems.some(
    ({ code, path }) => (code === 'object-replaced' || code === 'object-renamed') && isDeepStrictEqual(path, place),
  );

/**
 * `declared` less what is missing, with observed values where they differ. A value that means the same stays, and so
 * does an object that was renamed or replaced, so that the next plan can say so.
 */
export function refreshed<T extends SystemSpec | ChassisSpec>(declared: T, plan: Plan): T {
  const actual: T = JSON.parse(JSON.stringify(declared));
  for (const { kind, path, observed } of plan.findings) {
    if (isLost(plan, path)) continue;
    // Where only something that an object names is missing, such as a bridge's adapter, the object still names it.
    const isGone = kind === 'missing' && isFields(valueAt(actual, path));
    if (kind === 'changed' || kind === 'pending' || isGone) setValueAt(actual, path, observed);
  }
  return actual;
}

/** A replacement is accepted by an apply, and for what that apply saw. */
export function withoutReplacements<T extends Target>(target: T): T {
  const others = (allow?: readonly string[]): string[] | undefined =>
    allow?.filter((it) => !it.startsWith('replaced:'));
  return {
    ...target,
    allow: others(target.allow),
    declared: { ...target.declared, allow: others(target.declared.allow) },
  };
}
