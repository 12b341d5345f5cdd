import type { Static } from '@sinclair/typebox';
import { flag, object, optional } from '../spec/fields';
import type { Facts, FactValue } from './facts';

export const Expectations = object('What cannot be set but must hold; drift checks it. Default: nothing.', {
  kdump_loaded: optional(flag('A crash kernel is loaded. Default: not checked.')),
});

export interface UnmetExpectation {
  /** The field of `expect`. */
  readonly field: string;
  readonly expected: FactValue;
  /** Absent when the platform does not have the fact. */
  readonly observed?: FactValue;
}

export function unmetExpectations(expect: Static<typeof Expectations>, facts: Facts): UnmetExpectation[] {
  return Object.entries(expect)
    .map(([field, expected]) => ({ field, expected, observed: facts[field] }))
    .filter(({ expected, observed }) => expected !== observed);
}
