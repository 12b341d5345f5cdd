import type { TSchema } from '@sinclair/typebox';
import { identitiesIn } from '../model/identity';
import { valueAt } from '../model/path';
import { emptied, type Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { Chassis, type ChassisSpec } from '../model/spec/chassis';
import { plannable } from '../model/spec/recorded';
import { managerOf, System, type SystemSpec } from '../model/spec/system';
import { type IsUnknown, validateChassis, validateSystem } from '../model/spec/validate';
import { freeTextIn } from './free-text';
import { SCHEMAS } from './schemas';
import { declaredIn, serialIn } from './state';
import type { Schema } from './wire/schema';
import type { Attributes } from './wire/values';

/** How the two resources differ. */
export interface Kind {
  readonly schema: Schema;
  readonly spec: TSchema;
  /** The connection that an import id gives. */
  readonly connection: 'ivm' | 'amm';
  validate(declared: unknown, isUnknown: IsUnknown): Problem[];
  /** From `prior` to `wanted`, both as Terraform holds them. */
  target(wanted: Attributes, prior: Attributes | null): Target;
  /** Undefined when a destroy has nothing to do on the machine. */
  removal(prior: Attributes): Target | undefined;
}

const NAME_PLACES = [['name'], ['ivm', 'host'], ['amm', 'host'], ['guest', 'ssh', 'host'], ['blade', 'amm', 'host']];

/** Terraform never tells a provider a resource's address. */
export function nameOf(attributes: Attributes): string {
  const names = NAME_PLACES.map((path) => valueAt(attributes, path));
  return names.find((name) => typeof name === 'string') ?? 'lparform';
}

export const SYSTEM: Kind = {
  schema: SCHEMAS.resources.lparform_system,
  spec: System,
  connection: 'ivm',
  validate: validateSystem,
  target: (wanted, prior) => ({
    kind: 'system',
    name: nameOf(wanted),
    declared: plannable(declaredIn<SystemSpec>(wanted)),
    hidden: freeTextIn(System, wanted),
    owned: declaredIn<SystemSpec>(prior ?? {}),
    identities: identitiesIn(prior ?? {}),
    serial: serialIn(prior),
  }),
  removal(prior): Target | undefined {
    const owned = declaredIn<SystemSpec>(prior);
    return (
      managerOf(owned) && {
        kind: 'system',
        name: nameOf(prior),
        declared: emptied(owned),
        destroys: true,
        owned,
        identities: identitiesIn(prior),
        serial: serialIn(prior),
      }
    );
  },
};

export const CHASSIS: Kind = {
  schema: SCHEMAS.resources.lparform_chassis,
  spec: Chassis,
  connection: 'amm',
  validate: validateChassis,
  target: (wanted, prior) => ({
    kind: 'chassis',
    name: nameOf(wanted),
    declared: plannable(declaredIn<ChassisSpec>(wanted)),
    hidden: freeTextIn(Chassis, wanted),
    serial: serialIn(prior),
  }),
  removal: () => undefined,
};
