import { type Fleet, type Found, type FoundSystem, type Seat, sameMachine } from '../../../model/fleet';
import { Identifiers } from '../../../model/identifiers';
import type { ChassisTarget, SystemTarget, Target } from '../../../model/plan';
import { addressOf } from '../../../model/spec/connection';
import type { Reconciler, Surveyed } from '../../../reconciler';

/** Problems that mean that the address or the bay does not lead to the machine that was meant. */
const NOT_READ = ['device-error', 'wrong-machine'];

function foundFrom<T extends Target>(target: T, { observation, plan }: Surveyed, declared: boolean): Found<T> {
  const problem = plan.problems.find(
    ({ code, path }) => NOT_READ.includes(code) || (code === 'empty-bay' && path[0] === 'blade'),
  );
  return { target, declared, serial: plan.serial, observation, findings: plan.findings, error: problem?.message };
}

/** The declared chassis, and one for each further management module that a system names. */
function chassisOf(targets: readonly Target[]): ChassisTarget[] {
  const chassis = targets.filter((target) => target.kind === 'chassis');
  const names = new Identifiers(chassis.map(({ name }) => name));
  for (const target of targets) {
    const amm = target.kind === 'system' ? target.declared.blade?.amm : undefined;
    if (!amm || chassis.some(({ declared }) => addressOf(declared.amm) === addressOf(amm))) continue;
    chassis.push({ kind: 'chassis', name: names.take('chassis'), declared: { amm } });
  }
  return chassis;
}

/** Reads all of every machine that the targets lead to, with the blades that only their management module knows. */
export async function discover(reconciler: Reconciler, targets: readonly Target[]): Promise<Fleet> {
  const read = async <T extends Target>(some: readonly T[]): Promise<Found<T>[]> => {
    const surveyed = await reconciler.survey(some, { depth: 'everything' });
    return surveyed.map((one) => foundFrom(one.target as T, one, targets.includes(one.target)));
  };
  const [chassis, declared] = await Promise.all([
    read(chassisOf(targets)),
    read(targets.filter((target) => target.kind === 'system')),
  ]);
  const seatOf = ({ target }: Found<SystemTarget>): Seat | undefined => {
    const { blade } = target.declared;
    const home = blade && chassis.find((one) => addressOf(one.target.declared.amm) === addressOf(blade.amm));
    return home && { chassis: home.target.name, amm: blade.amm, bay: blade.bay };
  };
  const systems: FoundSystem[] = declared.map((system) => ({ ...system, seat: seatOf(system) }));

  const names = new Identifiers(systems.map(({ target }) => target.name));
  const strangers = chassis.flatMap(({ target: { name, declared: spec }, observation }) =>
    (observation?.enclosure?.blades ?? [])
      .filter(({ bay }) => !systems.some(({ seat }) => seat?.chassis === name && seat.bay === bay))
      .map(({ bay }): SystemTarget => {
        return { kind: 'system', name: names.take(`${name}-bay${bay}`), declared: { blade: { amm: spec.amm, bay } } };
      }),
  );
  for (const blade of await read(strangers)) {
    const seat = seatOf(blade);
    const twins = [...systems.entries()].filter(([, system]) => sameMachine(system, blade));
    if (twins.length === 0) systems.push({ ...blade, seat });
    for (const [index, twin] of twins) {
      const observation = twin.observation && { ...twin.observation, blade: blade.observation?.blade };
      if (!twin.seat) systems[index] = { ...twin, seat, observation };
    }
  }
  return { chassis, systems };
}
