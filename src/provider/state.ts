import { type Identities, identityKey } from '../model/identity';
import { entry } from '../model/path';
import type { Approval, Observation, Target } from '../model/plan';
import { partitionExports } from '../reconciler';
import { identitiesAttribute } from './identities';
import { type Attributes, isUnknown } from './wire/values';
import { withFoundWwpns, withoutUnknownWwpns } from './wwpns';

// Terraform's state is a declaration with the exported attributes beside it. The state is also what is owned.

/** Kept by Terraform between calls. */
export interface Memo {
  /** From the refresh, so that the plan and its repeat at apply time see one machine. */
  readonly observation?: Observation;
  /** From the plan, for the apply. */
  readonly approval?: Approval;
  /** The approval is for a destroy. */
  readonly destroy?: boolean;
}

export type Exports = Readonly<Record<string, Attributes>>;

const isKnown = (value: unknown): value is Attributes => typeof value === 'object' && value !== null;

export function mapPartitions(
  state: Attributes,
  change: (partition: Attributes, name: string) => Attributes,
): Attributes {
  if (!isKnown(state.partitions)) return state;
  const changed = Object.entries(state.partitions).map(([name, it]) => [name, isKnown(it) ? change(it, name) : it]);
  return { ...state, partitions: Object.fromEntries(changed) };
}

export function declaredIn<Spec = Attributes>(state: Attributes): Spec {
  const {
    steps: _steps,
    hazards: _hazards,
    fingerprint: _fingerprint,
    serial_number: _serial,
    identities: _identities,
    ...declared
  } = state;
  return mapPartitions(
    withoutUnknownWwpns(declared),
    ({ id: _id, mac_addresses: _addresses, ...partition }) => partition,
  ) as Spec;
}

export function serialIn(state: Attributes | null): string | undefined {
  return typeof state?.serial_number === 'string' ? state.serial_number : undefined;
}

export function exportsOf(target: Target, observation: Observation | undefined): Exports {
  return target.kind === 'system' && observation ? partitionExports(target.declared, observation) : {};
}

/** State for a declaration that was just read. What was not seen, as on a blade that is off, keeps its last value. */
export function observedState(
  target: Target,
  observation: Observation,
  prior: Attributes,
  serial: string | undefined,
  identities: Identities | undefined,
): Attributes {
  const exports = exportsOf(target, observation);
  const state = mapPartitions(withFoundWwpns(target.declared, target, observation), (partition, name) => {
    const seen = entry(exports, name);
    // What a stranger of that name exports is not ours.
    const isOurs = seen && (entry(identities, identityKey('partition', name))?.id ?? seen.id) === seen.id;
    const { id, mac_addresses } =
      (isOurs ? seen : undefined) ?? entry(prior.partitions as Exports | undefined, name) ?? {};
    return { ...partition, id, mac_addresses };
  });
  const { steps = [], hazards = [], fingerprint } = prior;
  return {
    ...state,
    ...identitiesAttribute(identities),
    steps,
    hazards,
    fingerprint,
    serial_number: serialIn(prior) ?? serial,
  };
}

/** Terraform requires what it planned, with only the unknown values filled in. */
export function settledState(
  planned: Attributes,
  exports: Exports,
  serial: string | undefined,
  identities: Identities | undefined,
): Attributes {
  const settle = (attributes: Attributes, found: Attributes = {}): Attributes =>
    Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, isUnknown(value) ? found[key] : value]));
  const state = mapPartitions(planned, (partition, name) => settle(partition, entry(exports, name)));
  const found = identitiesAttribute(identities);
  const partly = isKnown(state.identities) && { identities: settle(state.identities, found.identities as Attributes) };
  return settle({ ...state, ...partly }, { ...found, serial_number: serial });
}
