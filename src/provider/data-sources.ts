import type { Static, TSchema } from '@sinclair/typebox';
import { UserError } from '../model/errors';
import { gapsIn } from '../model/gaps';
import { entries } from '../model/path';
import type { Observation, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { credentialRules } from '../model/spec/rules';
import { type IsUnknown, validateChassis } from '../model/spec/validate';
import { fromProblems, warning } from './diagnostics';
import { invalidInput } from './free-text';
import { ChassisQuery, chassisInventory } from './inventory/chassis';
import { SystemQuery, systemInventory, systemToRead, validateSystemQuery } from './inventory/system';
import { nameOf } from './kinds';
import { SCHEMAS } from './schemas';
import type { CurrentSession } from './session';
import type { DataSource, Diagnostic, Result } from './wire/plugin';
import type { Schema } from './wire/schema';
import { type Attributes, isUnknown } from './wire/values';

interface Source<Query extends TSchema> {
  readonly schema: Schema;
  readonly query: Query;
  validate(query: Static<Query>, isUnknown: IsUnknown): Problem[];
  target(query: Static<Query>, name: string): Target;
  inventory(observation: Observation): Attributes;
}

function unreadGuests(name: string, { os, guests }: Observation): Diagnostic[] {
  return [['its operating system', os] as const, ...entries(guests)].flatMap(([guest, reading]) =>
    reading && 'obstacle' in reading ? [warning(`${name}: ${guest} was not read [not-checked]`, reading.obstacle)] : [],
  );
}

function dataSource<Query extends TSchema>(source: Source<Query>, current: CurrentSession): DataSource {
  return {
    schema: source.schema,
    validate: (config) => invalidInput(source.query, nameOf(config), config, source.validate(config, isUnknown)),
    async read(config): Promise<Result> {
      const session = current();
      if (!session) {
        throw new UserError(
          'The provider block holds a value that is not known yet. Give the data source depends_on for where it comes from.',
        );
      }
      const target = source.target(config, nameOf(config));
      const unnamed = [...credentialRules(session.settings, target.declared)];
      if (unnamed.length > 0) return { state: null, diagnostics: fromProblems(target.name, unnamed) };
      const observation = await session.reconciler.observe(target, { depth: 'everything' });
      return {
        state: { ...config, ...source.inventory(observation) },
        diagnostics: [
          ...gapsIn(observation).map(({ message }) =>
            warning(`${target.name}: something is left out [not-understood]`, message),
          ),
          ...unreadGuests(target.name, observation),
        ],
      };
    },
  };
}

export function systemSource(current: CurrentSession): DataSource {
  return dataSource<typeof SystemQuery>(
    {
      schema: SCHEMAS.dataSources.lparform_system,
      query: SystemQuery,
      validate: validateSystemQuery,
      target: (query, name) => ({ kind: 'system', name, declared: systemToRead(query) }),
      inventory: systemInventory,
    },
    current,
  );
}

export function chassisSource(current: CurrentSession): DataSource {
  return dataSource<typeof ChassisQuery>(
    {
      schema: SCHEMAS.dataSources.lparform_chassis,
      query: ChassisQuery,
      validate: validateChassis,
      target: (declared, name) => ({ kind: 'chassis', name, declared }),
      inventory: chassisInventory,
    },
    current,
  );
}
