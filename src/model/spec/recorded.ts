import { entries, type Path, valueAt } from '../path';
import type { Problem } from '../problems';
import type { SystemSpec } from './system';

// Terraform's state is a spec of what a refresh found, and `ignore_changes` hands parts of it back as the declaration.
// It need not be valid: a field with a pending value is blank, and a disk may be mapped to an undeclared partition.

/** The places of the required fields that can have a pending value, and so be blank. */
export function mayBeBlank(spec: object): Path[] {
  const { partitions, firmware } = spec as SystemSpec;
  return [
    ...entries(partitions).map(([name]) => ['partitions', name, 'memory_mb']),
    ...(firmware ? [['firmware', 'level']] : []),
  ];
}

/** With no level, nothing is asked of the firmware. */
export function plannable<Spec extends object>(spec: Spec): Spec {
  if (valueAt(spec, ['firmware', 'level']) !== undefined) return spec;
  return Object.fromEntries(Object.entries(spec).filter(([field]) => field !== 'firmware')) as Spec;
}

/** The problems of a declaration, less those that it took over from the state. */
export function ownProblems(validate: (value: unknown) => Problem[], declared: unknown, state: unknown): Problem[] {
  const problems = validate(declared);
  if (problems.length === 0 || !state) return problems;
  // An item keeps its problem when its place in a list changes.
  const key = ({ path, message }: Problem): string =>
    JSON.stringify([path.filter((part) => typeof part === 'string'), message]);
  const inherited = new Set(validate(state).map(key));
  return problems.filter((problem) => !inherited.has(key(problem)));
}
