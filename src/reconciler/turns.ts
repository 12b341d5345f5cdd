import pLimit, { type LimitFunction } from 'p-limit';
import type { Approval, Outcome, Target } from '../model/plan';
import { addressOf } from '../model/spec/connection';
import { untouched } from './apply';

/** The address of the management module that a target is, or is in. */
export function chassisOf(target: Target): string | undefined {
  const amm = target.kind === 'chassis' ? target.declared.amm : target.declared.blade?.amm;
  return amm && addressOf(amm);
}

export function heldBack(target: Target, by: string): Outcome {
  const message = `Nothing was changed here, because ${by} failed first.`;
  return untouched(target, 'held-back', [
    { code: 'held-back', path: [], message, remedy: 'Mend that, and apply again.' },
  ]);
}

/** Where the steps are not known, the declaration says whether they could restart the machine. */
function mayGoDown(target: Target, { steps }: Approval): boolean {
  if (target.kind !== 'system') return false;
  const has = (action: string): boolean => steps?.some(({ id }) => id.startsWith(`${action}:`)) ?? false;
  const unknown = !steps || has('blade.power-on');
  return (
    has('firmware.flash') ||
    has('vios.restart') ||
    (unknown && Boolean(target.declared.firmware ?? target.declared.vios))
  );
}

/** Makes applies wait their turn: one on a machine, and `maxUnavailable` that take a blade down in a chassis. */
export class Turns {
  private readonly machines = new Map<string, LimitFunction>();
  private readonly rolls = new Map<string, { limit: LimitFunction; failed?: string }>();

  constructor(private readonly maxUnavailable: number) {}

  run(target: Target, approval: Approval, apply: () => Promise<Outcome>): Promise<Outcome> {
    const machine = `${target.kind} ${approval.serial ?? target.serial ?? target.name}`;
    const lock = this.machines.get(machine) ?? pLimit(1);
    this.machines.set(machine, lock);
    const chassis = chassisOf(target);
    if (chassis === undefined || !mayGoDown(target, approval)) return lock(apply);

    const roll = this.rolls.get(chassis) ?? { limit: pLimit(this.maxUnavailable) };
    this.rolls.set(chassis, roll);
    return roll.limit(async () => {
      if (roll.failed !== undefined) return heldBack(target, `"${roll.failed}" in the same chassis`);
      const outcome = await lock(apply);
      if (outcome.status === 'failed') roll.failed ??= target.name;
      return outcome;
    });
  }
}
