import { applyChange } from './apply';
import { Claims } from './claims';
import { invalidInput } from './free-text';
import { importState } from './import';
import { type Kind, nameOf } from './kinds';
import { ownedIn } from './objects';
import { planChange } from './plan';
import { readState } from './read';
import type { CurrentSession } from './session';
import { declaredIn, type Memo, serialIn } from './state';
import type { Resource, Result } from './wire/plugin';
import { isUnknown } from './wire/values';

export function machineResource(kind: Kind, session: CurrentSession): Resource<Memo> {
  // Not the session's: resources are planned with none while the provider block holds an unknown value.
  const claims = new Claims();
  return {
    schema: kind.schema,
    validate: (config) => invalidInput(kind.spec, nameOf(config), config, kind.validate(declaredIn(config), isUnknown)),
    // Emptied here, the last apply's steps are neither an outside change nor part of the next plan's list.
    upgrade: (state) => ({ ...state, steps: [], hazards: [] }),
    import: (id) => importState(kind, id),
    async read(state): Promise<Result<Memo>> {
      const result = await readState(kind, session(), state);
      const now = result.state ?? state;
      claims.noteState({ name: nameOf(now), serial: serialIn(now), claims: ownedIn(now) });
      return result;
    },
    plan: (prior, config) => planChange({ kind, session: session(), claims }, prior, config),
    apply: (prior, planned) => applyChange(kind, session(), prior, planned),
  };
}
