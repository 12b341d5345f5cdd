import type { Plan } from '../model/plan';

export { showValue } from '../model/show';

/** `1 step`, `2 steps`. */
export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function titleOf({ kind, name }: Pick<Plan, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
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
