import { isDeepStrictEqual } from 'node:util';
import { factsOf } from '../model/actions';
import { type Identities, isSame } from '../model/identity';
import { isFields } from '../model/json';
import { entries, setValueAt, valueAt } from '../model/path';
import type { Observation, Outcome, Plan, Step, SystemTarget, Target } from '../model/plan';
import type { ChassisSpec } from '../model/spec/chassis';
import { managerOf, type SystemSpec } from '../model/spec/system';
import {
  acceptedIdentities,
  identifiedIn,
  identitiesOf,
  ownedAfterFailure,
  placeAdapters,
  plan as planTarget,
  recordedIdentities,
} from '../planner';

// What Terraform's state should hold: a spec that says what is really there, and the identity of each object in it.

export interface State {
  readonly declared: SystemSpec | ChassisSpec;
  readonly identities?: Identities;
}

const lostIn = ({ problems }: Plan): Plan['problems'] =>
  problems.filter(({ code }) => code === 'object-replaced' || code === 'object-renamed');

/**
 * `declared` less what is missing, with observed values where they differ. A value that means the same stays, and so
 * does an object that was renamed or replaced, so that the next plan can say so.
 */
export function refreshed<T extends SystemSpec | ChassisSpec>(declared: T, plan: Plan): T {
  const actual: T = JSON.parse(JSON.stringify(declared));
  const lost = lostIn(plan);
  for (const { kind, path, observed } of plan.findings) {
    if (lost.some((problem) => isDeepStrictEqual(problem.path, path))) continue;
    // Where only something that an object names is missing, such as a bridge's adapter, the object still names it.
    const isGone = kind === 'missing' && isFields(valueAt(actual, path));
    if (kind === 'changed' || kind === 'pending' || isGone) setValueAt(actual, path, observed);
  }
  return actual;
}

/** A replacement is accepted by an apply, and for what that apply saw. */
export function withoutReplacements<T extends Target>(target: T): T {
  const others = (allow?: readonly string[]): string[] | undefined =>
    allow?.filter((it) => !it.startsWith('replaced:'));
  return {
    ...target,
    allow: others(target.allow),
    declared: { ...target.declared, allow: others(target.declared.allow) },
  };
}

/** The identities of what a refresh of `target` found. It learns those that are lacking, and overwrites none. */
export function refreshedIdentities(target: SystemTarget, actual: SystemSpec, observation: Observation): Identities {
  return identitiesOf(actual, recordedIdentities(target, observation), observation, () => false);
}

/** The recorded identities, with those of the declared objects as the plan took them. */
export function withAccepted(target: Target, accepted: Identities): Identities {
  const declared = new Set(identifiedIn(target.declared).map(({ key }) => key));
  const others = entries(target.kind === 'system' ? target.identities : {}).filter(([key]) => !declared.has(key));
  return { ...Object.fromEntries(others), ...accepted };
}

/** The names of the volumes that these steps act on, or whose partition they remove. */
function touchedBy(steps: readonly Step[], spec: SystemSpec, known: Identities): Set<string> {
  const removed = steps
    .filter((step) => factsOf(step).removes)
    .flatMap(({ bindings }) => bindings.flatMap((binding) => (binding.kind === 'partition' ? binding.id : [])));
  const orphans = identifiedIn(spec).filter(({ key }) => known[key]?.holders?.some((id) => removed.includes(id)));
  const bound = steps.flatMap(({ bindings }) => bindings.filter((binding) => 'identity' in binding));
  return new Set([...bound, ...orphans].map(({ name }) => name));
}

/** `known`, with the new size and place of each volume that these steps touched. */
export function identitiesAfter(
  spec: SystemSpec,
  known: Identities,
  steps: readonly Step[],
  observation: Observation,
): Identities {
  const touched = touchedBy(steps, spec, known);
  return identitiesOf(spec, known, observation, (name) => touched.has(name));
}

/** The identities that a plan will leave. Undefined stands for one that is not known until its steps have run. */
export function plannedIdentities(
  target: SystemTarget,
  observation: Observation,
  { steps }: Plan,
): Partial<Identities> {
  const accepted = acceptedIdentities(target, observation);
  const touched = touchedBy(steps, target.declared, accepted);
  const keys = identifiedIn(target.declared).map(({ kind, name, key }) => [
    key,
    kind !== 'partition' && touched.has(name) ? undefined : accepted[key],
  ]);
  return Object.fromEntries(keys);
}

/** After a failed apply: what it owned or made and exists now, as it is now. */
function salvaged(
  target: SystemTarget,
  { done, failed, restored, accepted = {} }: Outcome,
  observation: Observation,
): State {
  const { declared, owned = {}, identities } = target;
  // A step that the device refused made nothing, even if something of that name is there.
  const ran = [...done, ...restored, ...failed.filter(({ unknown }) => unknown).map(({ step }) => step)];
  const removed = ran.filter((step) => factsOf(step).removes).map(({ path }) => path);
  const made = ran
    .filter((step) => factsOf(step).makes && !removed.some((path) => isDeepStrictEqual(path, step.path)))
    .map(({ path }) => path);
  const recorded = recordedIdentities(target, observation);
  const known = { ...recorded };
  for (const { kind, key, path } of identifiedIn(declared)) {
    const found = accepted[key];
    const isRenumbered =
      kind === 'physical-volume' && found && Object.values(recorded).some((it) => isSame(kind, it, found));
    if (isRenumbered || made.some((place) => isDeepStrictEqual(place, path))) setValueAt(known, [key], found);
  }

  const now = withoutReplacements({
    ...target,
    identities: identities && known,
    owned: without(owned, made),
    prune: [],
  });
  const plan = planTarget(now, observation);
  // A wrong address of one partition's guest says nothing against the machine.
  const elsewhere = plan.problems.some(({ code, path }) => code === 'wrong-machine' && path[0] !== 'partitions');
  if (elsewhere || (managerOf(owned) && !observation.machine)) return { declared: owned, identities };

  const renamed = ran.flatMap(({ work: { operation } }) => ('from' in operation ? operation.from : []));
  const ownedPlan = planTarget(withoutReplacements({ ...now, declared: now.owned }), observation);
  const before = refreshed(now.owned, ownedPlan);
  const spec = ownedAfterFailure(before, refreshed(declared, plan), { made, renamed });
  // A pool whose disk was renumbered keeps the name that was recorded, so that the next plan can say so.
  for (const { path } of lostIn(ownedPlan).filter(({ path }) => path[0] === 'storage_pools')) {
    if (valueAt(spec, path)) setValueAt(spec, path, valueAt(before, path));
  }
  return { declared: spec, identities: identitiesAfter(spec, known, ran, observation) };
}

function without(spec: SystemSpec, paths: readonly Step['path'][]): SystemSpec {
  const copy = structuredClone(spec);
  for (const path of paths) setValueAt(copy, path, undefined);
  return copy;
}

/** What the state holds after an apply. Absent when it stays as it was. */
export function stateAfter(target: Target, outcome: Outcome): State | undefined {
  const { status, done, failed, last, accepted = {} } = outcome;
  if (!last) return undefined;
  const { observation } = last;
  if (status === 'converged' || status === 'unchecked') {
    const identities =
      target.kind === 'system' ? identitiesOf(target.declared, accepted, observation, () => true) : undefined;
    return { declared: target.declared, identities };
  }
  if (done.length + failed.length === 0) return undefined;
  return target.kind === 'system'
    ? salvaged(target, outcome, observation)
    : { declared: refreshed(target.declared, last.plan) };
}

/** By declared name, for the partitions that were seen. Addresses are in the order of the declared networks. */
export function partitionExports(
  declared: SystemSpec,
  { machine = {}, traits }: Observation,
): Record<string, { id: number; mac_addresses: string[] }> {
  const exports = entries(declared.partitions).flatMap(([name, { networks, renamed_from }]) => {
    const { id } =
      [name, renamed_from].flatMap((known) => machine.partitions?.find((status) => status.name === known) ?? [])[0] ??
      {};
    if (id === undefined) return [];
    const ports = (machine.ethernet ?? [])
      .filter(({ partitionId }) => partitionId === id)
      .sort((a, b) => a.slot - b.slot);
    const placed = networks && traits?.manager ? placeAdapters(traits.manager, networks, ports) : ports;
    const mac_addresses = placed.flatMap(({ slot }) => ports.find((port) => port.slot === slot)?.mac ?? []);
    return [[name, { id, mac_addresses }] as const];
  });
  return Object.fromEntries(exports);
}
