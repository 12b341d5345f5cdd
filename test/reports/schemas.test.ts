import { expect, test } from 'vitest';
import { SavedPlan } from '../../src/model/saved-plan';
import { DriftReport } from '../../src/reports/drift/json';

test.each([
  ['plan', SavedPlan],
  ['drift', DriftReport],
])('schemas/%s.json is what the code defines', async (name, schema) => {
  const standard = (key, value) => (key === 'expected' ? undefined : value);
  const document = { $schema: 'http://json-schema.org/draft-07/schema#', title: `lparform ${name}`, ...schema };
  await expect(`${JSON.stringify(document, standard, 2)}\n`).toMatchFileSnapshot(`../../schemas/${name}.json`);
});
