import { factsOf } from '../../model/actions';
import { type Identities, identityKey, isSame } from '../../model/identity';
import { entries, entry, isAmong, type Path, setValueAt } from '../../model/path';
import type { Observation, Outcome, Plan, Step, SystemTarget } from '../../model/plan';
import { managerOf, type SystemSpec } from '../../model/spec/system';
import {
  identifiedIn,
  isDeclaredWhole,
  ownedAfterFailure,
  plan as planTarget,
  recordedIdentities,
  withoutRemade,
} from '../../planner';
import { identitiesAfter } from './identities';
import { isLost, refreshed, type State, withoutReplacements } from './refresh';

// The state after an apply that failed: what it owned or made and exists now, as it is now. It adopted nothing.

/** A step that the device refused made nothing, even if something of that name is there. */
const mayHaveRun = ({ done, failed, restored }: Outcome): Step[] => [
  ...done,
  ...restored,
  ...failed.filter(({ unknown }) => unknown).map(({ step }) => step),
];

/** The places in the spec of what these steps made, other than in the stead of something that they removed. */
function madeBy(steps: readonly Step[]): Path[] {
  const removed = steps.filter((step) => factsOf(step).removes).map(({ path }) => path);
  return steps.filter((step) => factsOf(step).makes && !isAmong(removed, step.path)).map(({ path }) => path);
}

/** The places in the spec of the whole disks that these steps mapped, or freed from a pool. They count as made. */
function wholeDisksTakenBy(steps: readonly Step[], declared: SystemSpec): Path[] {
  const names = steps.flatMap(({ work: { operation } }) => {
    if (operation.action === 'disk.map') return operation.disk;
    return operation.action === 'pool.reduce' ? operation.physicalVolumes : [];
  });
  return identifiedIn(declared)
    .filter((object) => isDeclaredWhole(object) && names.includes(object.name))
    .map(({ path }) => path);
}

/** What was recorded, but for the objects that were made, and the disks that the declaration followed to new numbers. */
function stillKnown(
  target: SystemTarget,
  accepted: Identities,
  made: readonly Path[],
  observation: Observation,
): Identities {
  const recorded = recordedIdentities(target, observation);
  const known = { ...recorded };
  for (const { kind, key, path } of identifiedIn(target.declared)) {
    const found = accepted[key];
    const isRenumbered =
      kind === 'physical-volume' && found && Object.values(recorded).some((it) => isSame(kind, it, found));
    if (isRenumbered || isAmong(made, path)) setValueAt(known, [key], found);
  }
  return known;
}

const pooledInto = (pool: string, steps: readonly Step[]): string[] =>
  steps.flatMap(({ work: { operation } }) =>
    (operation.action === 'pool.create' || operation.action === 'pool.extend') && operation.pool === pool
      ? operation.physicalVolumes
      : [],
  );

/** A wrong address of one partition's guest says nothing against the machine. */
const isOfAnotherMachine = ({ problems }: Plan): boolean =>
  problems.some(({ code, path }) => code === 'wrong-machine' && path[0] !== 'partitions');

export function salvaged(target: SystemTarget, outcome: Outcome, observation: Observation): State {
  const { declared, owned = {}, identities } = target;
  const ran = mayHaveRun(outcome);
  const made = [...madeBy(ran), ...wholeDisksTakenBy(ran, declared)];
  const known = stillKnown(target, outcome.accepted ?? {}, made, observation);

  // Two plans tell what exists: of what is declared, and of what was owned.
  const ownedBefore = withoutRemade(owned, declared, made);
  const now = { ...target, identities: identities && known, owned: ownedBefore, prune: [] };
  const declaredPlan = planTarget(withoutReplacements(now), observation);
  const isUnseen = managerOf(owned) && !observation.machine;
  if (isUnseen || isOfAnotherMachine(declaredPlan)) return { declared: owned, identities };
  const ownedPlan = planTarget(withoutReplacements({ ...now, declared: ownedBefore }), observation);

  const before = refreshed(ownedBefore, ownedPlan);
  const renamed = ran.flatMap(({ work: { operation } }) => ('from' in operation ? operation.from : []));
  // A partition that was renamed and then replaced is under neither name. It stays, so that the next plan can say so.
  for (const [name, { renamed_from: from = '' }] of entries(declared.partitions)) {
    if (renamed.includes(from) && isLost(declaredPlan, ['partitions', name]))
      setValueAt(before, ['partitions', from], entry(ownedBefore.partitions, from));
  }
  const spec = ownedAfterFailure(before, refreshed(declared, declaredPlan), { made, renamed });
  // A pool whose disk was renumbered keeps the name that was recorded or pooled, so that the next plan can say so.
  for (const [pool, { physical_volumes: members = [] }] of entries(spec.storage_pools)) {
    const [path, pooled] = [['storage_pools', pool], pooledInto(pool, outcome.done)];
    if (!isLost(ownedPlan, path) && pooled.every((name) => members.includes(name))) continue;
    const earlier = entry(ownedBefore.storage_pools, pool)?.physical_volumes ?? [];
    setValueAt(spec, [...path, 'physical_volumes'], [...new Set([...earlier, ...pooled])]);
    for (const key of pooled.map((name) => identityKey('physical-volume', name)))
      setValueAt(known, [key], outcome.accepted?.[key]);
  }
  return { declared: spec, identities: identitiesAfter(spec, known, ran, observation) };
}
