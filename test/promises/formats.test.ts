// The files in test/fixtures/v1 are what users of version 1 have. When one of these fails, mend the product.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readSource } from '../../src/cli/sources';
import { parseSpec } from '../../src/cli/sources/spec';
import { parseSavedPlan } from '../../src/model/saved-plan';
import { startProvider } from '../provider/client';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/terraform';

const fixture = (name) => join(ROOT, 'test/fixtures/v1', name);
const read = (name) => readFileSync(fixture(name), 'utf8');
/** Terraform writes null for what is not set. */
const withoutNulls = (value) => JSON.parse(JSON.stringify(value), (_key, it) => it ?? undefined);
const { resources } = JSON.parse(read('state.json'));

test('a spec of version 1 opens, and every value means what it did', () => {
  expect(parseSpec(read('spec.yaml'), 'spec.yaml')).toEqual(parse(read('spec.yaml')));
});

test('a saved plan of version 1 opens, and approves what it did', () => {
  const { chassis, systems } = JSON.parse(read('plan.json'));
  const { approvals, flags } = parseSavedPlan(read('plan.json'), 'plan.json');
  expect(flags).toEqual(['--allow downgrade']);
  expect(approvals).toMatchObject(
    Object.entries({ ...chassis, ...systems }).map(([name, { serial, fingerprint, steps }]) => ({
      name,
      serial,
      fingerprint,
      steps: steps.map(({ id }) => ({ id })),
    })),
  );
  expect(approvals.map(({ kind }) => kind)).toEqual(['chassis', 'system', 'system']);
});

test('the provider opens a state of version 1, and drops only the steps and hazards of the last apply', async () => {
  const provider = await startProvider();
  expect(resources).toHaveLength(3);
  for (const { type, instances } of resources) {
    const [{ attributes, schema_version }] = instances;
    const resource = provider[type.replace('lparform_', '')];
    const { state, diagnostics } = await resource.upgrade(attributes, schema_version);
    expect([schema_version, diagnostics]).toEqual([1, []]);
    expect(state).toEqual({ ...withoutNulls(attributes), steps: [], hazards: [] });
  }
});

test('the command opens a state of version 1, and knows what each system owns', async () => {
  const spec = parse(read('spec.yaml'));
  const stack = join(scratchFolder(), 'cdk.tf.json');
  writeFileSync(stack, JSON.stringify({ provider: { lparform: [{ credentials: spec.credentials }] } }));
  const { targets } = await readSource(stack, { state: fixture('state.json') });

  const systems = withoutNulls(resources).filter(({ type }) => type === 'lparform_system');
  expect(targets).toHaveLength(2);
  for (const { instances } of systems) {
    const { steps: _steps, hazards: _hazards, fingerprint: _print, serial_number, ...owned } = instances[0].attributes;
    for (const partition of Object.values(owned.partitions ?? {})) {
      Object.assign(partition, { id: undefined, mac_addresses: undefined });
    }
    expect(targets.find(({ serial }) => serial === serial_number).owned).toEqual(owned);
  }
});
