import { formatPath, outsideLists, type Path, setValueAt, valueAt } from '../model/path';
import type { Plan, Target } from '../model/plan';
import { Chassis } from '../model/spec/chassis';
import { nodeAt } from '../model/spec/fields';
import { mayBeBlank } from '../model/spec/recorded';
import { shapeProblems } from '../model/spec/shape';
import { System } from '../model/spec/system';
import { refreshed } from '../reconciler';
import type { Attributes } from './wire/values';

/** Gives each required field that an earlier refresh left blank a value that no machine has, so that it is read. */
export function withBlanksAsked(state: Attributes): Attributes {
  const asked = structuredClone(state);
  for (const path of mayBeBlank(asked)) {
    if (valueAt(asked, path) === undefined) setValueAt(asked, path, path[0] === 'firmware' ? '' : 0);
  }
  return asked;
}

/**
 * What the machine has, as a declaration that needs no step: `ignore_changes` hands it back as the configuration.
 * A field is left blank where no value would do, as when one is in effect and another waits for a restart.
 */
export function found(target: Target, plan: Plan, replan: (target: Target) => Plan): Target {
  const schema = target.kind === 'system' ? System : Chassis;
  const declared = refreshed(target.declared, plan);
  const actual = { ...target, declared } as Target;
  const { findings } = plan.findings.some(({ kind }) => kind !== 'unmanaged') ? replan(actual) : plan;
  const unsettled = findings.filter(({ kind }) => kind === 'changed' || kind === 'pending');
  const unwritable = shapeProblems(schema, declared).filter(({ code }) => code === 'invalid-value');

  const blankable = new Set(mayBeBlank(declared).map(formatPath));
  const isRequired = (path: Path): boolean =>
    Boolean(nodeAt(schema, path.slice(0, -1))?.required?.includes(String(path.at(-1))));
  for (const path of [...unsettled, ...unwritable].map((it) => outsideLists(it.path))) {
    const stays = isRequired(path) && !blankable.has(formatPath(path));
    setValueAt(declared, path, stays ? valueAt(target.declared, path) : undefined);
  }
  return actual;
}
