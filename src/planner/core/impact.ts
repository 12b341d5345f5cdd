import type { Action } from '../../model/actions';
import { trunksOf } from '../../model/bridging';
import { readValue } from '../../model/guest';
import type { Hazard, Victim } from '../../model/hazards';
import { type Machine, type MachineTopic, vlansOf } from '../../model/machine';
import { viosNamedBy } from '../../model/operations';
import type { Observation, Step, Work } from '../../model/plan';
import { type MachineView, viewFrom } from '../../model/readings';
import type { Draft, DraftStep } from './draft';
import { HARMS } from './harms';
import { formerNameOf, type Harm, type Powered, type Scene } from './harms/scene';
import { reach } from './order';

// Derives every hazard of a plan, in one pass over its ordered steps.
//
// A harm is what one step does to someone: who stops, whose power is cut, who loses a network, what is erased. Its
// victims are those partitions and disks. A hazard is a harm, with whether it is allowed. `harms/` tells each
// action's harms from its scene: the machine as it may be when the step runs. That rests on what is in effect and
// never on a profile, which says only what a partition gets at its next start.
//
// The same table judges the machine once more just before a step runs, and a victim that the plan did not name stops it.

const viewFor = (work: Work, machine: Partial<Machine> = {}): MachineView =>
  viewFrom(machine, work.device === 'manager' ? viosNamedBy(work.operation) : undefined);

function harmsOf(work: Work, scene: Scene): Harm[] {
  // The table's type pairs each action with its operation, which the compiler cannot follow through the index.
  const row = HARMS[work.operation.action] as { harms(operation: Work['operation'], scene: Scene): Harm[] } | null;
  return row?.harms(work.operation, scene) ?? [];
}

function poweredNow({ partitions = [], ethernet = [] }: MachineView): Powered[] {
  return partitions
    .filter(({ environment, state }) => environment !== 'vios' && state !== 'stopped')
    .map(({ id, name }) => ({
      id,
      name,
      vlans: ethernet.filter(({ partitionId }) => partitionId === id).flatMap(vlansOf),
    }));
}

/** The steps that stop and start one partition, and the VLANs that the plan gives it. */
interface Course {
  id?: number;
  stop?: DraftStep;
  start?: DraftStep;
  /** At its next start, where the plan sets them. */
  vlans?: readonly number[];
  readonly addedLive: number[];
}

/** By the name that each partition has once the plan has run. */
function coursesOf(steps: readonly DraftStep[]): Map<string, Course> {
  const courses = new Map<string, Course>();
  const courseOf = (name: string, id?: number): Course => {
    const course = courses.get(name) ?? { id, addedLive: [] };
    courses.set(name, course);
    return course;
  };
  for (const step of steps) {
    const { operation } = step.work;
    if ('profile' in operation) courseOf(operation.name).vlans = operation.profile.networks.flatMap(vlansOf);
    if (!('partition' in operation) || !operation.partition) continue;
    const course = courseOf(operation.partition.name, operation.partition.id);
    if (step.facts.partition === 'stops') course.stop = step;
    if (step.facts.partition === 'starts') course.start = step;
    if ('change' in operation && operation.change.networks) course.vlans = operation.change.networks.flatMap(vlansOf);
    if ('adapter' in operation) course.addedLive.push(...vlansOf(operation.adapter));
  }
  return courses;
}

/** Steps run side by side where nothing orders them. So a partition counts unless it is certain to be down. */
function poweredAt(step: DraftStep, view: MachineView, courses: ReadonlyMap<string, Course>): Powered[] {
  const earlierThan = (last: DraftStep): Set<DraftStep> => reach(last, ({ after }) => after);
  const earlier = earlierThan(step);
  const powered = new Map<number | string, Powered>(poweredNow(view).map((it) => [it.id ?? it.name, it]));
  for (const [name, { id, stop, start, vlans, addedLive }] of courses) {
    const [key, now] = [id ?? name, powered.get(id ?? name)];
    const runsOn = now && !(stop && earlier.has(stop)) ? [...now.vlans, ...addedLive] : undefined;
    const profile = view.profiles?.find((found) => found.id === id)?.networks.flatMap(vlansOf) ?? [];
    const runsAnew = start && !earlierThan(start).has(step) ? (vlans ?? profile) : undefined;
    if (runsOn || runsAnew)
      powered.set(key, {
        id,
        name,
        formerName: formerNameOf(view, { id, name }),
        vlans: [...(runsOn ?? []), ...(runsAnew ?? [])],
      });
    else powered.delete(key);
  }
  return [...powered.values()];
}

const slotsOf = (view: MachineView, device: string): readonly number[] => {
  const bridge = view.network?.bridges.find(({ name }) => name === device);
  return bridge ? trunksOf(view, bridge).map(({ slot }) => slot) : [];
};

/** `machine` has only the topics that the declaration needs. */
export function deriveHazards(
  draft: Draft,
  steps: readonly DraftStep[],
  observation: Observation,
  machine: Partial<Machine>,
): Map<DraftStep, Hazard[]> {
  const courses = coursesOf(steps);
  const changedSlots = new Map<string, readonly number[]>();
  const hazards = new Map<DraftStep, Hazard[]>();
  for (const step of steps) {
    const { work, target, intent, fallback } = step;
    if (!HARMS[work.operation.action]) continue;
    const view = viewFor(work, machine);
    const scene: Scene = {
      view,
      target,
      intent,
      allow: draft.allow,
      cutsIfLate: fallback !== undefined,
      isBlind: !observation.traits?.manager && !observation.traits?.os,
      hasManager: observation.traits?.manager !== undefined,
      firmware: view.firmware ?? readValue(readValue(observation.os)?.firmware),
      modules: observation.enclosure?.modules,
      running: () => poweredNow(view),
      powered: () => poweredAt(step, view, courses),
      slots: (device) => changedSlots.get(`${view.viosId} ${device}`) ?? slotsOf(view, device),
    };
    const judged = harmsOf(work, scene).map(({ consented, ...harm }) => ({
      ...harm,
      allowed: Boolean(consented) || draft.allows(harm.kind, harm.subject),
    }));
    hazards.set(step, judged);
    const { operation } = work;
    if ('device' in operation && 'slots' in operation)
      changedSlots.set(`${view.viosId} ${operation.device}`, operation.slots);
  }
  return hazards;
}

/** What must be read to judge a step's harms again. Empty where they cannot change. */
export const topicsOfHarms = (action: Action): readonly MachineTopic[] => HARMS[action]?.dependOn ?? [];

/** Why a step must not run on the machine as it is now: it would harm someone whom the plan did not name. */
export function unplannedHarm({ action, work, target, hazards }: Step, machine: Partial<Machine>): string | undefined {
  if (topicsOfHarms(action).length === 0) return undefined;
  const view = viewFor(work, machine);
  const powered = (): Powered[] => poweredNow(view);
  const slots = (device: string): readonly number[] => slotsOf(view, device);
  const scene: Scene = { view, target, intent: {}, allow: [], hasManager: true, running: powered, powered, slots };
  const isPlanned = ({ kind, victims }: Harm): boolean => {
    const approved = hazards.filter((hazard) => hazard.kind === kind);
    const named = approved.flatMap((hazard) => hazard.victims);
    // One that the plan creates had no id yet.
    const isNamed = ({ id, name }: Victim): boolean =>
      named.some((victim) =>
        victim.id === undefined
          ? victim.name === name
          : victim.id === id && [victim.name, victim.formerName].includes(name),
      );
    return approved.length > 0 && victims.every(isNamed);
  };
  const harm = harmsOf(work, scene).find((found) => !isPlanned(found));
  return harm && `The machine has changed, and the plan did not show this (${harm.kind}): ${harm.message}`;
}
