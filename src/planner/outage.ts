import type { Context } from './context';
import { type DraftStep, follow } from './draft';
import { stopFor } from './power';

/** Adds a step that needs every partition down. All such steps share one backup and one stop of each partition. */
export function addOutage(context: Context, step: DraftStep, reason: string, reboots: boolean): void {
  const { outage } = context;
  follow(step, outage.steps.at(-1));
  outage.steps.push(step);
  if (reboots) outage.reboots.push(step);
  for (const member of context.members.values()) stopFor(context, member, reason);
}

/** Puts the checks, and then the backup, before the first step of the outage and before any stop. */
export function prepareOutage({ draft, declared, outage }: Context): void {
  const [first] = outage.steps;
  if (first && declared.ivm) {
    const summary = 'Back up the partition configuration on the VIOS';
    outage.checks.push(
      draft.ivm({ action: 'vios.backup' }, { target: 'vios', path: first.path, summary, after: outage.checks }),
    );
  }
  follow(first, ...outage.checks);
}
