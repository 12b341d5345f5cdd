import type { Connector } from '../model/devices';
import type { Plan, ProgressEvent, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import type { ProviderSpec } from '../model/spec';
import { Reconciler, type Surveyed, stuckNeighbour } from '../reconciler';

/** Terraform takes a plugin's stderr into its log, which TF_LOG=info shows. */
function log(event: ProgressEvent): void {
  if (!('step' in event || 'message' in event)) return;
  const parts = ['step' in event && event.step.summary, 'message' in event && event.message];
  const message = [event.name, event.type, ...parts].filter(Boolean).join(': ');
  process.stderr.write(`${JSON.stringify({ '@level': 'info', '@message': message })}\n`);
}

/** What all resources of one provider process share: one connection a device, and one rolling limit. */
export class Session {
  readonly reconciler: Reconciler;
  private readonly planned: Pick<Surveyed, 'target' | 'plan'>[] = [];

  constructor(
    readonly settings: ProviderSpec,
    readonly connector: Connector,
    readonly signal: AbortSignal,
  ) {
    this.reconciler = new Reconciler(connector, { maxUnavailable: settings.max_unavailable, onEvent: log });
  }

  /** Terraform plans resources in any order, so whichever of two blades comes later is the one that is refused. */
  heldBack(target: Target, plan: Plan): Problem[] {
    const own = { target, plan };
    const problems = [
      ...stuckNeighbour(own, this.planned),
      ...this.planned.flatMap((other) => stuckNeighbour(other, [own])),
    ];
    if (plan.steps.length > 0 || plan.owed.length > 0) this.planned.push(own);
    return problems.slice(0, 1);
  }
}

/** Undefined while the provider block holds a value that is not known until the apply. */
export type CurrentSession = () => Session | undefined;
