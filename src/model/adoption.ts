import type { Path } from './path';
import type { Spec } from './spec';

/** Something on a machine that the spec does not say, or something that the user must supply. */
export interface Note {
  readonly path: Path;
  readonly text: string;
}

export interface Adoption {
  readonly spec: Spec;
  /** Paths are those of the spec. */
  readonly notes: readonly Note[];
}
