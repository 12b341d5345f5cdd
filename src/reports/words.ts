import type { Json, Plan } from '../model/plan';

/** `1 step`, `2 steps`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function titleOf({ kind, name }: Pick<Plan, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
}

/** A value as a spec would write it on one line. It is not escaped. */
export function showValue(value: Json | undefined): string {
  if (value === undefined || value === null) return '(none)';
  if (typeof value === 'string') return /^[^\s,"]([^,"]*[^\s,"])?$/.test(value) ? value : JSON.stringify(value);
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  const fields = Object.entries(value).filter(([, child]) => child !== undefined);
  return fields.length === 0 ? '{}' : `{ ${fields.map(([key, child]) => `${key}: ${showValue(child)}`).join(', ')} }`;
}

/** Machines by name under `systems` and `chassis`, as every JSON report has them. */
export function byKind<Machine extends Pick<Plan, 'kind' | 'name'>, T>(
  machines: readonly Machine[],
  describe: (machine: Machine) => T,
): { systems: Record<string, T>; chassis: Record<string, T> } {
  const section = (wanted: Plan['kind']): Record<string, T> =>
    Object.fromEntries(
      machines.filter(({ kind }) => kind === wanted).map((machine) => [machine.name, describe(machine)]),
    );
  return { systems: section('system'), chassis: section('chassis') };
}
