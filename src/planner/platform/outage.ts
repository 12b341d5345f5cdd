import type { Context } from '../core/context';
import { type DraftStep, follow } from '../core/draft';
import { stopFor } from '../core/power';

/** Adds a step that needs every partition down. All such steps share one backup and one stop of each partition. */
export function addOutage(context: Context, step: DraftStep, reason: string, reboots: boolean): void {
  const { outage } = context;
  follow(step, outage.steps.at(-1));
  outage.steps.push(step);
  if (reboots) outage.reboots.push(step);
  for (const partition of context.partitions.values()) stopFor(context, partition, reason);
}

/** Puts the checks, and then the backup, before the first step of the outage and before any stop. */
export function prepareOutage({ draft, manager, outage }: Context): void {
  const [first] = outage.steps;
  if (first && manager) {
    const summary = 'Back up the partition configuration on the VIOS';
    outage.checks.push(
      draft.manager({ action: 'vios.backup' }, { target: 'vios', path: first.path, summary, after: outage.checks }),
    );
  }
  follow(first, ...outage.checks);
}
