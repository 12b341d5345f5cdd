import type { Connector } from '../model/devices';
import type { ProgressEvent } from '../model/plan';
import type { ProviderSpec } from '../model/spec';
import { Reconciler } from '../reconciler';

/** Terraform takes a plugin's stderr into its log, which TF_LOG=info shows. */
function log(event: ProgressEvent): void {
  if (!('step' in event)) return;
  const message = `${event.name}: ${event.type}: ${event.step.summary}${'message' in event ? `: ${event.message}` : ''}`;
  process.stderr.write(`${JSON.stringify({ '@level': 'info', '@message': message })}\n`);
}

/** What all resources of one provider process share: one connection a device, and one rolling limit. */
export class Session {
  readonly reconciler: Reconciler;

  constructor(
    readonly settings: ProviderSpec,
    readonly connector: Connector,
    readonly signal: AbortSignal,
  ) {
    this.reconciler = new Reconciler(connector, { maxUnavailable: settings.max_unavailable, onEvent: log });
  }
}

/** Undefined while the provider block holds a value that is not known until the apply. */
export type CurrentSession = () => Session | undefined;
