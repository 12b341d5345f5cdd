import type { Machine } from '../../model/machine';
import type { Finding } from '../../model/plan';
import type { SystemSpec } from '../../model/spec/system';
import { ALL_KINDS, declaredNames } from './kinds';

/** Objects that were read and are not declared. The VIOS and its own volumes do not count. */
export function findUnmanaged(spec: SystemSpec, machine: Partial<Machine>): Finding[] {
  return ALL_KINDS.flatMap(([, kind]) => {
    const declared = declaredNames(kind, spec);
    return kind
      .observed(machine)
      .filter(({ name, summary }) => summary !== undefined && !declared.has(name))
      .map(
        ({ name, device = name, summary }): Finding => ({
          kind: 'unmanaged',
          path: [...kind.place, device],
          observed: summary,
        }),
      );
  });
}
