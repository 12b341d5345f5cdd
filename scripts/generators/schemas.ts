import type { TSchema } from '@sinclair/typebox';
import { SavedPlan } from '../../src/model/saved-plan';
import { Provider, Spec } from '../../src/model/spec';
import { Chassis } from '../../src/model/spec/chassis';
import { System } from '../../src/model/spec/system';
import { DriftReport } from '../../src/reports/drift/json';
import type { Files } from './files';

function document(title: string, schema: TSchema): string {
  // `expected` is our wording for errors, and a strict validator refuses keywords that it does not know.
  const standard = (key: string, value: unknown): unknown =>
    key === 'expected' && typeof value === 'string' ? undefined : value;
  return `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', title, ...schema }, standard, 2)}\n`;
}

export function schemas(): Files {
  return {
    'schemas/spec.json': document('lparform spec', Spec),
    'schemas/provider.json': document('lparform provider', Provider),
    'schemas/system.json': document('lparform_system', System),
    'schemas/chassis.json': document('lparform_chassis', Chassis),
    'schemas/plan.json': document('lparform plan', SavedPlan),
    'schemas/drift.json': document('lparform drift', DriftReport),
  };
}
