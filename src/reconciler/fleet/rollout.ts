import pLimit, { type LimitFunction } from 'p-limit';
import { factsOfStepId } from '../../model/actions';
import type { Approval, Outcome, Plan, Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { addressOf } from '../../model/spec/connection';
import { untouched } from '../run/apply';

/** The address of the management module that a target is, or is in. */
export function chassisOf(target: Target): string | undefined {
  const amm = target.kind === 'chassis' ? target.declared.amm : target.declared.blade?.amm;
  return amm && addressOf(amm);
}

function heldBack(target: Target, by: string): Outcome {
  const message = `Nothing was changed here, because ${by} failed first.`;
  return untouched(target, 'held-back', [
    { code: 'held-back', path: [], message, remedy: 'Mend that, and apply again.' },
  ]);
}

/** Where the steps are not known, the declaration says whether they could restart the machine. */
function mayGoDown(target: Target, { steps }: Approval): boolean {
  if (target.kind !== 'system') return false;
  const changes = steps?.map(({ id }) => factsOfStepId(id).machine);
  if (changes?.includes('restarts')) return true;
  const unknown = !changes || changes.includes('powers-on');
  return unknown && Boolean(target.declared.firmware ?? target.declared.vios);
}

const bayOf = (target: Target): number => (target.kind === 'system' ? (target.declared.blade?.bay ?? 0) : 0);
const holdsChassis = ({ owed = [] }: Approval): boolean => owed.some((debt) => debt.holdsChassis);

/** Blades take their turns by bay, after their chassis and after any blade that an earlier restart left partitions down on. */
export function turnOf({ target, approval }: Job): number {
  if (target.kind === 'chassis') return -2;
  return holdsChassis(approval) ? -1 : bayOf(target);
}

interface Planned {
  readonly target: Target;
  readonly plan: Plan;
}

/** Why a blade is not known to be back from an earlier restart, with the way out. */
function notBack({ target, plan }: Planned): Pick<Problem, 'message' | 'remedy'> | undefined {
  const stuck = plan.owed.find((debt) => debt.holdsChassis === 'stuck');
  if (stuck) return { message: stuck.reason, remedy: 'Get that partition to run, or declare power: stopped for it.' };
  const isUnread = plan.problems.some(({ code }) => code === 'device-error' || code === 'locked');
  if (!isUnread || !mayGoDown(target, { fingerprint: '' })) return undefined;
  const remedy = 'Apply again once it can be. If it is out of service, take its firmware and vios out of the source.';
  return { message: 'It could not be planned, so it may still be down from its own restart.', remedy };
}

/** The refusal of a plan that restarts its blade while another in the chassis is not back. */
export function stuckNeighbour({ target, plan }: Planned, others: readonly Planned[]): Problem[] {
  const chassis = chassisOf(target);
  if (chassis === undefined || !mayGoDown(target, plan)) return [];
  const neighbours = others.filter(
    (other) => chassisOf(other.target) === chassis && bayOf(other.target) !== bayOf(target),
  );
  return neighbours
    .flatMap((other): Problem[] => {
      const found = notBack(other);
      const rule = `"${target.name}" does not restart while "${other.target.name}" in the same chassis is not back.`;
      return found ? [{ code: 'held-back', path: [], message: `${rule} ${found.message}`, remedy: found.remedy }] : [];
    })
    .slice(0, 1);
}

export interface Job {
  readonly target: Target;
  readonly approval: Approval;
  /** With any of these the machine is refused without being touched. */
  readonly refusals?: readonly Problem[];
}

/** A blade with nothing to change loses nothing by its chassis's failure, and is not held back. */
const waitsForChassis = ({ steps }: Approval): boolean => steps?.length !== 0;

/** The jobs that are neither refused, nor held back by a chassis that is. */
export function jobsThatBegin<T extends Job>(jobs: readonly T[]): T[] {
  const refused = jobs.filter(({ refusals }) => refusals?.length);
  const stuck = new Set(refused.flatMap(({ target }) => (target.kind === 'chassis' ? chassisOf(target) : [])));
  const isHeld = ({ target, approval }: Job): boolean =>
    target.kind === 'system' && stuck.has(chassisOf(target)) && waitsForChassis(approval);
  return jobs.filter((job) => !job.refusals?.length && !isHeld(job));
}

interface ChassisRun {
  /** The outcomes of the chassis's own declarations. */
  readonly own: Promise<Outcome>[];
  /** The outcomes of the blades that owe partitions a start from an earlier restart. */
  readonly owing: Promise<Outcome>[];
  /** Admits the blades that go down. */
  readonly limit: LimitFunction;
  /** The first of those that failed. */
  failedBlade?: string;
}

/**
 * Decides when each apply of one run may begin, and holds back those that a failure makes unwise. A machine has one
 * apply at a time. A blade waits for its chassis, and at most `maxUnavailable` blades of a chassis are down at once.
 */
export class Rollout {
  private readonly machines = new Map<string, LimitFunction>();
  private readonly chassis = new Map<string, ChassisRun>();

  constructor(private readonly maxUnavailable: number) {}

  run(target: Target, approval: Approval, apply: () => Promise<Outcome>): Promise<Outcome> {
    const machine = `${target.kind} ${approval.serial ?? target.serial ?? target.name}`;
    const turn = this.machines.get(machine) ?? pLimit(1);
    this.machines.set(machine, turn);
    const address = chassisOf(target);
    if (address === undefined) return turn(apply);

    const chassis = this.chassis.get(address) ?? { own: [], owing: [], limit: pLimit(this.maxUnavailable) };
    this.chassis.set(address, chassis);
    if (target.kind === 'system') {
      const outcome = this.runBlade(chassis, target, approval, () => turn(apply));
      if (holdsChassis(approval)) chassis.owing.push(outcome);
      return outcome;
    }
    const outcome = turn(apply);
    chassis.own.push(outcome);
    return outcome;
  }

  private async runBlade(
    chassis: ChassisRun,
    target: Target,
    approval: Approval,
    apply: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const earlier = [...chassis.owing];
    const failed = (await Promise.all(chassis.own)).find(({ status }) => status === 'failed' || status === 'refused');
    if (failed && waitsForChassis(approval)) return heldBack(target, `its chassis "${failed.name}"`);
    if (!mayGoDown(target, approval)) return apply();
    const owing = (await Promise.all(earlier)).find(({ status, last }) =>
      last ? holdsChassis(last.plan) : status !== 'converged',
    );
    if (owing) return heldBack(target, `"${owing.name}" in the same chassis`);
    return chassis.limit(async () => {
      if (chassis.failedBlade !== undefined) return heldBack(target, `"${chassis.failedBlade}" in the same chassis`);
      const outcome = await apply();
      // Another run may have restarted it meanwhile, or still be at it.
      const isDown = outcome.last ? holdsChassis(outcome.last.plan) : outcome.status === 'refused';
      if (outcome.status === 'failed' || isDown) chassis.failedBlade ??= target.name;
      return outcome;
    });
  }
}

/** A refusal holds other machines back, as a failure does, when it is of a chassis or of a blade that owes a start. */
export const holdsOthers = ({ target, approval }: Job): boolean => target.kind === 'chassis' || holdsChassis(approval);
