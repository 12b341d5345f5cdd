import type { TSchema } from '@sinclair/typebox';
import { leavesOf, type Path, valueAt } from '../model/path';
import type { Problem } from '../model/problems';
import { isFreeText, nodeAt } from '../model/spec/fields';
import { Veil } from '../model/veil';
import { fromProblems } from './diagnostics';
import type { Diagnostic } from './wire/plugin';

// A provider cannot see which values Terraform has marked as sensitive, so it takes all free text for sensitive.

export function freeTextIn(schema: TSchema, declared: unknown): Path[] {
  return leavesOf(declared).flatMap(([path, value]) => (isFreeText(nodeAt(schema, path), value) ? [path] : []));
}

/** Text that has not the form of its field could be anything. A mistyped choice is still shown. */
export function invalidInput(
  schema: TSchema,
  name: string,
  declared: unknown,
  problems: readonly Problem[],
): Diagnostic[] {
  const rejected = problems
    .filter(({ code }) => code === 'invalid-value')
    .map(({ path }) => path)
    .filter((path) => typeof valueAt(declared, path) === 'string' && !nodeAt(schema, path)?.enum);
  const veil = new Veil({ declared, hidden: [...freeTextIn(schema, declared), ...rejected] });
  const isRejected = rejected.some((path) => valueAt(declared, path) === name);
  return fromProblems(isRejected ? 'lparform' : name, veil.problems(problems));
}
