import type { Schema } from './schema';
import type { Attributes } from './values';

// What a provider implements, free of the protocol's messages.

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly summary: string;
  readonly detail: string;
  /** Attribute names, map keys and list indexes, outermost first. */
  readonly path?: readonly (string | number)[];
}

/** A resource as Terraform holds it. `memo` is JSON that Terraform keeps for the provider and never shows. */
export interface Instance<Memo> {
  readonly state: Attributes | null;
  readonly memo?: Memo;
}

export interface Result<Memo = never> extends Instance<Memo> {
  readonly diagnostics?: readonly Diagnostic[];
}

export interface Configurable {
  readonly schema: Schema;
  validate(config: Attributes): readonly Diagnostic[];
}

export interface Resource<Memo = unknown> extends Configurable {
  /** Runs on stored state before anything else uses it. */
  upgrade(state: Attributes): Attributes;
  import(id: string): Result<Memo>;
  read(state: Attributes): Promise<Result<Memo>>;
  /** A null `prior.state` is a create, and a null `config` a destroy. */
  plan(prior: Instance<Memo>, config: Attributes | null): Promise<Result<Memo>>;
  apply(prior: Attributes | null, planned: Instance<Memo>): Promise<Result<Memo>>;
}

export interface DataSource extends Configurable {
  read(config: Attributes): Promise<Result>;
}

export interface Plugin extends Configurable {
  readonly resources: Readonly<Record<string, Resource>>;
  readonly dataSources: Readonly<Record<string, DataSource>>;
  configure(config: Attributes): Promise<readonly Diagnostic[]>;
  /** Asks running applies to end soon. */
  stop(): void;
  close(): Promise<void>;
  /** Words for an error that a method threw. */
  explain(error: unknown): Diagnostic;
}
