import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandText } from '../../src/adapters/ssh/errors';
import { shellWord } from '../../src/adapters/ssh/quote';
import { conceal } from '../../src/model/conceal';
import { lparform } from '../support/cli';
import { connectionTo, labSettings, scratchFolder } from '../support/terraform';
import { startProvider } from './client';
import { setUp } from './set-up';

const SECRET = `it's "hunter2" \\ x`;
const LONG = 'hunter2'.repeat(60);
const said = (...results) => JSON.stringify(results.map((it) => [it.state?.steps, it.state?.hazards, it.diagnostics]));

test.each([
  [SECRET, `nvram ${shellWord(shellWord(`a=${SECRET}`))}`],
  [SECRET, JSON.stringify(SECRET)],
  [LONG, commandText(`nvram a=${LONG}`)],
  [LONG, `"${LONG.slice(0, 76)}... is not valid`],
])('a value is hidden however it was quoted or cut short: %#', (value, text) => {
  expect(conceal(text, [value])).not.toMatch(/hun|er2/);
});

test('free text stays out of steps, diagnostics and the log, and an ordinary word stays in', async () => {
  const { lab, ivm, amm, blades, start, deploy, expectSettled } = await setUp({ guests: ['web'] });
  const web = { memory_mb: 512, power: 'running' };
  const created = await deploy(null, { ivm, partitions: { web } });
  const guest = {
    ssh: connectionTo(blades[0].guests.web),
    nvram: { 'boot-file': SECRET, 'auto-boot?': 'false' },
    boot_order: ['/vdevice/hunter2@1'],
  };
  const config = { ivm, partitions: { web: { ...web, auto_start: true, guest } } };
  const provider = await start();
  const planned = await provider.system.plan(created, config);
  expect(planned.state.steps.join()).toMatch(/auto_start false to true.*nvram.boot-file of web to \(hidden\)/);
  lab.inject({ kind: 'fail', command: /boot-file=/, message: `nvram: cannot store ${SECRET}` });
  const failed = await provider.system.apply(created, planned);
  expect(failed.errors.join()).toContain('cannot store (hidden)');

  const files = await (await start()).system.plan(null, {
    ivm,
    blade: { amm, bay: 1, name: 'hunter2' },
    firmware: { level: 'MB240_470_014', local_image: '/srv/hunter2/hunter2.img' },
    vios: { level: '1.5.2.6', image: '/home/padmin/hunter2' },
    media_library: { pool: 'rootvg', size_gb: 1, images: { os: { file: '/home/padmin/hunter2.iso' } } },
  });
  expect(files.errors.join()).toContain('is not named for level MB240_470_014');
  expect(said(planned, failed, files) + provider.log()).not.toContain('hunter2');
  await expectSettled(await deploy(failed, config), config);
});

test('text that is refused is not quoted back', async () => {
  const { system, chassis, systemData } = await startProvider();
  const ssh = { host: 'root:hunter2@web.example.net' };
  const results = [
    await system.validate({ guest: { ssh, nvram: { a: `${LONG}\n` }, boot_order: ['/hunter2', '/hunter2'] } }),
    await chassis.validate({ amm: ssh, firmware: { level: 'hunter2', image: 'ftp://me:hunter2@example.net/a' } }),
    await systemData.validateData({ ivm: ssh }),
  ];
  expect(results.map(({ errors }) => errors.length)).toEqual([3, 3, 1]);
  expect(said(...results)).not.toContain('hunter2');
});

test('the command prints no value that Terraform has marked as sensitive, nor the one that it replaces', async () => {
  const { lab, blade, ivm, blades, deploy } = await setUp({ guests: ['web'] });
  await deploy(null, { ivm, partitions: { web: { memory_mb: 512, power: 'running' } } });
  const ssh = connectionTo(blades[0].guests.web);
  const system = (value) => ({
    ivm,
    partitions: { web: { memory_mb: 512, guest: { ssh, nvram: { 'boot-file': value, 'diag-file': 'public' } } } },
  });
  const file = (name, content) => {
    const path = join(scratchFolder(), name);
    writeFileSync(path, JSON.stringify(content));
    return path;
  };
  const stack = file('cdk.tf.json', {
    variable: { secret: { sensitive: true, default: 'hunter2-old' } },
    provider: { lparform: labSettings(lab) },
    // biome-ignore lint/suspicious/noTemplateCurlyInString: This is Terraform's template.
    resource: { lparform_system: { it: system('${var.secret}') } },
  });
  const expressions = Object.entries(labSettings(lab)).map(([name, value]) => [name, { constant_value: value }]);
  const change = {
    actions: ['create'],
    after: system(SECRET),
    after_sensitive: { partitions: { web: { guest: { nvram: { 'boot-file': true } } } } },
  };
  const plan = file('plan.json', {
    format_version: '1.2',
    terraform_version: '1.11.4',
    planned_values: {},
    configuration: { provider_config: { lparform: { expressions: Object.fromEntries(expressions) } } },
    resource_changes: [{ mode: 'managed', type: 'lparform_system', address: 'lparform_system.it', change }],
  });

  const applied = await lparform(['apply', stack, '--auto-approve', '--commands']);
  expect(applied).toMatchObject({ code: 0, stdout: expect.stringContaining('to public') });
  expect(JSON.stringify(blade.guest('web'))).toContain('hunter2-old');
  const shown = [await lparform(['plan', plan, '--format', 'json']), await lparform(['drift', plan])];
  for (const { stdout, stderr } of [applied, ...shown]) {
    expect(stdout).toContain('(hidden)');
    expect(stdout + stderr).not.toContain('hunter2');
  }
});
