import { applyChange } from './apply';
import { fromProblems } from './diagnostics';
import { importState } from './import';
import { type Kind, nameOf } from './kinds';
import { planChange } from './plan';
import { readState } from './read';
import type { CurrentSession } from './session';
import { declaredIn, type Memo } from './state';
import type { Resource } from './wire/plugin';
import { isUnknown } from './wire/values';

export function machineResource(kind: Kind, session: CurrentSession): Resource<Memo> {
  return {
    schema: kind.schema,
    validate: (config) => fromProblems(nameOf(config), kind.validate(declaredIn(config), isUnknown)),
    // Emptied here, the last apply's steps are neither an outside change nor part of the next plan's list.
    upgrade: (state) => ({ ...state, steps: [], hazards: [] }),
    import: (id) => importState(kind, id),
    read: (state) => readState(kind, session(), state),
    plan: (prior, config) => planChange(kind, session(), prior, config),
    apply: (prior, planned) => applyChange(kind, session(), prior, planned),
  };
}
