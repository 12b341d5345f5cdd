import type { Connector } from '../model/devices';
import type { Plan, ProgressEvent } from '../model/plan';
import type { Problem } from '../model/problems';
import type { ProviderSpec } from '../model/spec';
import { claimConflicts, Reconciler } from '../reconciler';

/** Terraform takes a plugin's stderr into its log, which TF_LOG=info shows. */
function log(event: ProgressEvent): void {
  if (!('step' in event)) return;
  const message = `${event.name}: ${event.type}: ${event.step.summary}${'message' in event ? `: ${event.message}` : ''}`;
  process.stderr.write(`${JSON.stringify({ '@level': 'info', '@message': message })}\n`);
}

/** What all resources of one provider process share: one connection a device, one rolling limit, one set of claims. */
export class Session {
  readonly reconciler: Reconciler;
  private readonly plans: Plan[] = [];

  constructor(
    readonly settings: ProviderSpec,
    readonly connector: Connector,
    readonly signal: AbortSignal,
  ) {
    this.reconciler = new Reconciler(connector, { maxUnavailable: settings.max_unavailable, onEvent: log });
  }

  /** Records what the plan claims, and finds what a resource planned earlier claims too. */
  claim(plan: Plan): Problem[] {
    const conflicts = claimConflicts(plan, this.plans);
    this.plans.push(plan);
    return conflicts;
  }
}

/** Undefined while the provider block holds a value that is not known until the apply. */
export type CurrentSession = () => Session | undefined;
