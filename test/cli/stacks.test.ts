// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These are Terraform's templates.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readSource } from '../../src/cli/sources';
import { UserError } from '../../src/model/errors';
import { setValueAt } from '../../src/model/path';
import { labWithSpec, lparform } from '../support/cli';
import { ROOT } from '../support/needs';
import { labSettings, scratchFolder } from '../support/terraform';

const PROVIDER = { credentials: { default: { user: 'padmin', password: 'one' } } };
const ivm = { host: 'vios3.example.net' };
const stack = (systems, blocks = {}) => ({
  provider: { lparform: [PROVIDER] },
  resource: { lparform_system: systems },
  ...blocks,
});
const state = (systems) => ({
  version: 4,
  resources: Object.entries(systems).map(([name, attributes]) => ({
    mode: 'managed',
    type: 'lparform_system',
    name,
    instances: [{ attributes }],
  })),
});

function folderWith(files) {
  const dir = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return dir;
}

const read = (config, files = {}, options = {}) => readSource(folderWith({ 'cdk.tf.json': config, ...files }), options);

afterEach(() => vi.unstubAllEnvs());

test('a variable comes from TF_VAR or its default, with its type, and $${ is a literal', async () => {
  vi.stubEnv('TF_VAR_memory', '512');
  vi.stubEnv('TF_VAR_lans', '[{"vlan": 2}]');
  const variable = {
    memory: { type: 'number', default: 128 },
    lans: { type: 'list(any)' },
    site: { default: { domain: 'example.net' } },
  };
  const partitions = { '$${odd}': { memory_mb: '${var.memory}', networks: '${var.lans}', power: null } };
  const body = {
    '//': { metadata: {} },
    depends_on: ['x.y'],
    name: 'blade3',
    ivm: { host: 'vios3.${var.site.domain}' },
    partitions,
  };
  const { targets } = await read(stack({ a: body }, { variable }));
  expect(targets).toEqual([
    {
      kind: 'system',
      name: 'blade3',
      owned: {},
      identities: {},
      declared: { name: 'blade3', ivm, partitions: { '${odd}': { memory_mb: 512, networks: [{ vlan: 2 }] } } },
    },
  ]);
});

test.each([
  [{ ivm: { host: '${var.host}' } }, /lparform_system.a: .*ivm.host: var.host has no value. Set TF_VAR_host/],
  [
    { ivm: { host: '${aws_instance.x.ip}' } },
    /ivm.host: \$\{aws_instance.x.ip\} is known only to Terraform.*terraform show -json/,
  ],
  [{ ivm, count: 2 }, /count: .*terraform show -json/],
  [{ ivm, lifecycle: { ignore_changes: ['partitions'] } }, /lifecycle.ignore_changes: /],
  [{ ivm, partitions: { web: { memory_mb: 1 } } }, /partitions.web.memory_mb: 1 is out of range/],
])('%j is refused with the attribute and the way out', async (body, message) => {
  await expect(read(stack({ a: body }))).rejects.toThrow(message);
});

test('the state gives ownership and the serial number, through moves, and a resource that is gone is destroyed', async () => {
  const partitions = { web: { memory_mb: 128, id: 2, mac_addresses: [], power: null } };
  const recorded = (name) => ({ name, ivm, partitions, serial_number: `S-${name}`, steps: [], blade: null });
  const config = stack(
    { fresh: { name: 'kept', ivm } },
    {
      terraform: { backend: { local: { path: 'our.tfstate' } } },
      moved: [{ from: 'lparform_system.old', to: 'lparform_system.fresh' }],
      removed: [{ from: 'lparform_system.left', lifecycle: { destroy: false } }],
    },
  );
  const files = { 'our.tfstate': state({ old: recorded('kept'), gone: recorded('gone'), left: recorded('left') }) };
  const { targets, notes } = await read(config, files);
  expect(notes).toEqual([]);
  expect(
    targets.map(({ name, serial, declared, owned }) => [name, serial, declared.partitions, owned.partitions]),
  ).toEqual([
    ['gone', 'S-gone', undefined, { web: { memory_mb: 128 } }],
    ['kept', 'S-kept', undefined, { web: { memory_mb: 128 } }],
  ]);
  expect((await read(config, files, { state: false })).targets).toHaveLength(1);
});

test('a state that is absent is mentioned, and one that cannot be read is an error', async () => {
  expect((await read(stack({ a: { ivm } }))).notes).toEqual([expect.stringContaining('no removal is planned')]);
  await expect(read(stack({ a: { ivm } }), { 'terraform.tfstate': '{"version": 4, "reso' })).rejects.toThrow(
    'not a whole',
  );
  vi.stubEnv('TERRAFORM_BINARY_NAME', join(scratchFolder(), 'absent'));
  await expect(read(stack({ a: { ivm } }, { terraform: { backend: { pg: {} } } }))).rejects.toThrow(
    /cannot be read.*--state/s,
  );
});

test('aliases keep their own credentials, and are refused when their known hosts differ', async () => {
  const other = { alias: 'b', credentials: { default: { user: 'padmin', password: 'two' } } };
  const systems = { a: { ivm }, b: { ivm: { ...ivm, port: 2222 }, provider: 'lparform.b' } };
  const { settings, targets } = await read(stack(systems, { provider: { lparform: [PROVIDER, other] } }));
  expect(
    targets.map(({ name, declared }) => [name, settings.credentials[declared.ivm.credentials ?? 'default'].password]),
  ).toEqual([
    ['lparform_system.a', 'one'],
    ['lparform_system.b', 'two'],
  ]);
  const provider = { lparform: [PROVIDER, { ...other, known_hosts: 'hosts' }] };
  await expect(read(stack(systems, { provider }))).rejects.toThrow('known_hosts differs');
});

test('an app is synthesized with its context, and each of its stacks is planned', async () => {
  const { lab, spec } = await labWithSpec();
  const { known_hosts: knownHosts, credentials } = labSettings(lab);
  const dir = folderWith({
    'cdktf.json': { app: 'node main.js', output: 'out', context: { memory: 384 } },
    'site.auto.tfvars': '',
    'main.js': `
      const { App, TerraformStack } = require(${JSON.stringify(join(ROOT, 'node_modules/cdktf'))});
      const { LparformProvider, Partition, PowerSystem } = require(${JSON.stringify(ROOT)});
      const app = new App();
      for (const [name, system] of Object.entries(${JSON.stringify(spec.systems)})) {
        const stack = new TerraformStack(app, name);
        new LparformProvider(stack, 'lparform', ${JSON.stringify({ knownHosts, credentials })});
        new Partition(new PowerSystem(stack, name, system), 'web', { memoryMb: app.node.tryGetContext('memory') });
      }
      console.log('Not a part of the plan');
      app.synth();`,
  });
  const planned = await lparform(['plan', dir, '--format', 'json']);
  const { systems } = JSON.parse(planned.stdout);
  expect(Object.keys(systems)).toEqual(['blade1', 'blade2']);
  expect(planned.stderr).toContain('site.auto.tfvars is not read');
  expect(systems.blade2.steps[0].summary).toContain('384 MB');

  expect((await lparform(['apply', join(dir, 'out'), '--stack', 'blade2', '--auto-approve'])).code).toBe(0);
  expect([1, 2].map((bay) => lab.blade(bay).partitions.length)).toEqual([1, 2]);
  expect((await lparform(['plan', join(dir, 'out/stacks/blade2/cdk.tf.json'), '--detailed-exitcode'])).code).toBe(0);
  await expect(readSource(join(dir, 'out'), { stack: ['nope'] })).rejects.toThrow('blade1, blade2');

  writeFileSync(join(dir, 'main.js'), '');
  await expect(readSource(dir, {})).rejects.toThrow('wrote nothing');
});

const pathsIn = (value) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, child]) => [[key], ...pathsIn(child).map((path) => [key, ...path])])
    : [];

test('a stack, state or plan with any one value damaged is read or refused, and never a crash', async () => {
  const body = { name: 'a', ivm, partitions: { web: { memory_mb: '${var.size}' } } };
  const recorded = { ...body, partitions: { old: { memory_mb: 128 } }, serial_number: 'S' };
  const change = { actions: ['update'], before: recorded, after: recorded, after_unknown: { steps: true } };
  const files = {
    'cdk.tf.json': stack({ a: body }, { variable: { size: { default: 128 } } }),
    'terraform.tfstate': state({ a: recorded }),
    'plan.json': {
      format_version: '1.2',
      terraform_version: '1.11.4',
      planned_values: {},
      resource_changes: [{ address: 'lparform_system.a', mode: 'managed', type: 'lparform_system', name: 'a', change }],
      configuration: {
        provider_config: { lparform: { expressions: { credentials: { constant_value: PROVIDER.credentials } } } },
      },
    },
  };
  const dir = folderWith(files);
  expect((await readSource(join(dir, 'plan.json'), {})).targets).toHaveLength(1);
  const places = fc.constantFrom(...pathsIn(files).filter((path) => path.length > 1));
  const property = fc.asyncProperty(places, fc.jsonValue({ maxDepth: 2 }), async (path, value) => {
    const damaged = JSON.parse(JSON.stringify(files));
    setValueAt(damaged, path, value);
    for (const [name, content] of Object.entries(damaged)) writeFileSync(join(dir, name), JSON.stringify(content));
    await readSource(path[0] === 'plan.json' ? join(dir, 'plan.json') : dir, {}).catch((error) => {
      if (!(error instanceof UserError)) throw error;
    });
  });
  await fc.assert(property, { seed: 8, numRuns: 400 });
});
