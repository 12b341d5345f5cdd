// biome-ignore-all lint/suspicious/noTemplateCurlyInString: These are Terraform's templates.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROVIDER_SOURCE } from '../../src/provider/install';
import { labWithSpec, lparform } from '../support/cli';
import { lacksProgram } from '../support/needs';
import { scratchFolder, terraformEnv, terraformIn } from '../support/terraform';

const actions = ({ stdout }) =>
  Object.fromEntries(
    Object.entries(JSON.parse(stdout).systems).map(([name, { steps, problems }]) => [
      name,
      [...problems.map(({ message }) => message), ...steps.map(({ id }) => id)],
    ]),
  );

describe.skipIf(lacksProgram('terraform'))('with real Terraform', { timeout: 240_000 }, () => {
  test('its plan and its state both show removals, and it deploys what the command approved', async () => {
    const site = await labWithSpec();
    const terraform = terraformIn(scratchFolder());
    const path = (name) => join(terraform.dir, name);
    const planOf = (source, ...flags) =>
      lparform(['plan', path(source), '--format', 'json', ...flags], { env: terraformEnv(terraform.dir) });
    const showPlan = async (...flags) => {
      await terraform.succeed(['plan', '-out=tfplan', ...flags]);
      writeFileSync(path('plan.json'), (await terraform.succeed(['show', '-json', 'tfplan'])).stdout);
    };
    const system = (name, partitions) => ({
      lparform_system: { it: { ...site.spec.systems[name], name, partitions } },
    });
    const small = { memory_mb: 128, processing_units: 0.35 };
    const { known_hosts } = site.spec;
    const credentials = { default: { user: 'padmin', password: '${var.password}' } };
    const base = {
      variable: { hosts: { default: known_hosts }, password: { default: site.password, sensitive: true } },
      provider: { lparform: { known_hosts: '${var.hosts}', credentials } },
      module: { inner: { source: './inner' } },
    };
    mkdirSync(path('inner'));
    const required = { required_providers: { lparform: { source: PROVIDER_SOURCE } } };
    writeFileSync(
      path('inner/main.tf.json'),
      JSON.stringify({ terraform: required, resource: system('blade2', { db: small }) }),
    );
    terraform.write({ ...base, resource: system('blade1', { old: small }) });
    expect((await lparform(['provider', 'install', '--dir', terraform.dir])).code).toBe(0);
    await terraform.succeed(['init']);
    await terraform.apply();

    terraform.write({ ...base, resource: system('blade1', { web: small }) });
    await showPlan();
    const change = ['partition.create:web', 'partition.remove:old'];
    const fromPlan = actions(await planOf('plan.json', '--out', path('approved.json')));
    expect([fromPlan.blade1.sort(), fromPlan.blade2]).toEqual([change, []]);
    const fromStack = await planOf('main.tf.json');
    expect(actions(fromStack).blade1.sort()).toEqual(change);
    expect(fromStack.stderr).toContain('calls modules');
    await terraform.apply({ LPARFORM_APPROVED_PLAN: path('approved.json') });

    // In HCL, a variable inside a map leaves no value in Terraform's plan.
    writeFileSync(
      path('provider.tf'),
      `provider "lparform" {
        known_hosts = var.hosts
        credentials = { default = { user = "padmin", password = var.password } }
      }`,
    );
    terraform.write({ ...base, provider: undefined, resource: system('blade1', { web: small }) });
    await showPlan('-destroy');
    rmSync(path('provider.tf'));
    expect(await planOf('plan.json')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Error: \S+ provider.lparform: credentials: .*--settings.*\n$/),
    });
    expect(actions(await planOf('plan.json', '--settings', site.save()))).toEqual({
      blade1: ['partition.remove:web'],
      blade2: ['partition.remove:db'],
    });

    // Any workspace but the default is read by "terraform state pull", as a remote backend is.
    mkdirSync(path('terraform.tfstate.d/other'), { recursive: true });
    renameSync(path('terraform.tfstate'), path('terraform.tfstate.d/other/terraform.tfstate'));
    writeFileSync(path('.terraform/environment'), 'other');
    terraform.write({ ...base, resource: system('blade1', {}) });
    const pulled = await planOf('main.tf.json');
    expect(pulled.stderr).toContain('terraform state pull');
    expect(actions(pulled)).toEqual({ blade1: ['partition.remove:web'] });
  });
});
