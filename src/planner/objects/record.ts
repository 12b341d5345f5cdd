import { type Identities, type Identity, identityKey, identityOf, isSame } from '../../model/identity';
import { entry } from '../../model/path';
import type { Observation, SystemTarget } from '../../model/plan';
import { type MachineView, soleView } from '../../model/readings';
import type { SystemSpec } from '../../model/spec/system';
import { type Identified, identifiedIn, locate, recordedIn } from './recorded';

// Makes the identities that a state keeps. One is recorded when its object is made or adopted.

const present = (identity: Identity): Identity =>
  Object.fromEntries(Object.entries(identity).filter(([, value]) => value !== undefined));

/** The object as it is now. One that is mapped nowhere keeps its last place, for the rest of a move that failed. */
function updated(recorded: Identity | undefined, found: Identity): Identity {
  const hasLeft = found.holders?.length === 0 && Boolean(recorded?.holders?.length);
  const place: Identity = hasLeft ? { holders: recorded?.holders, unmapped: true } : { unmapped: undefined };
  return present({ ...recorded, ...present(found), ...place });
}

function collect(spec: SystemSpec, identify: (object: Identified) => Identity | undefined): Identities {
  return Object.fromEntries(
    identifiedIn(spec).flatMap((object) => {
      const identity = identify(object);
      return identity ? [[object.key, identity]] : [];
    }),
  );
}

function foundFor(view: MachineView, { kind, name, formerName = name }: Identified): Identity | undefined {
  return identityOf(view, kind, name) ?? identityOf(view, kind, formerName);
}

/**
 * The identities of a spec's objects. A recorded one is never overwritten by a stranger's: it only gains what it lacks,
 * unless its object `wasApplied` and so has a new size or place.
 */
export function identitiesOf(
  spec: SystemSpec,
  known: Identities,
  { machine }: Observation,
  wasApplied: (name: string) => boolean,
): Identities {
  const view = soleView(machine);
  return collect(spec, (object) => {
    const { kind, key, name, formerName = name } = object;
    const recorded = entry(known, key) ?? entry(known, identityKey(kind, formerName));
    const found = identityOf(view, kind, name);
    if (!recorded) return found && present(found);
    if (!found || !isSame(kind, recorded, found)) return recorded;
    if (wasApplied(name)) return updated(recorded, found);
    return locate(view, object, recorded) === name ? { ...present(found), ...present(recorded) } : recorded;
  });
}

/** What a refresh knows already. */
export const recordedIdentities = (target: SystemTarget, { machine }: Observation): Identities =>
  recordedIn(target, soleView(machine));

/** The declared objects that exist, as a plan with no problem takes them: recognised, adopted or accepted as replaced. */
export function acceptedIdentities(target: SystemTarget, { machine }: Observation): Identities {
  const view = soleView(machine);
  const known = recordedIn(target, view);
  // Nothing can be seen on a blade that is off, so what was recorded stands.
  if (!machine) return identitiesOf(target.declared, known, { sources: {} }, () => false);
  return collect(target.declared, (object) => {
    const [recorded, found] = [entry(known, object.key), foundFor(view, object)];
    return found && updated(recorded && isSame(object.kind, recorded, found) ? recorded : undefined, found);
  });
}
