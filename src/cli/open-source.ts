import { resolve } from 'node:path';
import type { Command } from 'commander';
import { connect } from '../adapters/connect';
import type { CommandRecord } from '../adapters/ssh/session';
import type { Connector } from '../model/devices';
import { Reconciler } from '../reconciler';
import { repeated, wholeNumber } from './flags';
import { tell } from './output';
import { Progress } from './progress';
import { readSource } from './sources';
import type { ReadOptions, Source } from './sources/source';

export interface SourceOptions extends ReadOptions {
  readonly concurrency: number;
  /** Replaces the source's `audit_log`. */
  readonly auditLog?: string;
  /** Replaces each connection's `lease_seconds`. */
  readonly wait?: number;
  /** Sees every device command, with secrets removed. */
  readonly onCommand?: (record: CommandRecord) => void;
}

export interface OpenSource extends Source {
  readonly connector: Connector;
  /** Shows its progress on stderr. */
  readonly reconciler: Reconciler;
}

/** Adds the SOURCE argument and the flags of `SourceOptions` that every command with one takes. */
export function addSource(command: Command): Command {
  return command
    .argument('<source>', 'a spec, a CDKTF app folder, a cdk.tf.json, or "terraform show -json" of a plan; - is stdin')
    .option('--stack <name>', 'only this stack of an app (repeatable)', repeated)
    .option('--settings <file>', "a spec whose provider settings replace those of Terraform's plan")
    .option('--concurrency <count>', 'machines to work on at once', wholeNumber(1, 10_000), 32);
}

/** Adds the flags for commands that need to know what Terraform owns. The others pass `state: false`. */
export function addStateFlags(command: Command): Command {
  return command
    .option('--state <file>', "Terraform's state of the stack (default: from its backend)")
    .option('--no-state', "do without Terraform's state, so that no removal is planned");
}

/** Reads and validates the source, lends it to `use`, and closes every connection afterwards. */
export async function withSource<T>(
  path: string,
  options: SourceOptions,
  use: (source: OpenSource) => Promise<T>,
): Promise<T> {
  const source = await readSource(path, options);
  for (const note of source.notes) tell(`Note: ${note}`);
  const settings = { ...source.settings, ...(options.auditLog && { audit_log: resolve(options.auditLog) }) };
  const connector = connect(settings, { baseDir: source.baseDir, onCommand: options.onCommand });
  const progress = new Progress();
  const reconciler = new Reconciler(connector, {
    maxUnavailable: settings.max_unavailable,
    concurrency: options.concurrency,
    leaseSeconds: options.wait,
    onEvent: (event) => progress.show(event),
  });
  try {
    return await use({ ...source, settings, connector, reconciler });
  } finally {
    progress.stop();
    await connector.close();
  }
}
