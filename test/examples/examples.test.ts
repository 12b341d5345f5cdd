import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { lacksProgram, lacksThorough, ROOT } from '../support/needs';
import { labSettings } from '../support/terraform';
import { EXAMPLES, useLab, useProject } from './project';

const MAIN_EXAMPLE = { 'cdktf.json': 'cdktf.json', 'examples/blade': 'examples/blade' };

test.skipIf(lacksThorough())(
  'the TypeScript examples compile against the published types',
  async () => {
    const result = await useProject().run(join(ROOT, 'node_modules/.bin/tsc'), '--project', EXAMPLES);
    expect(result).toMatchObject({ code: 0, stdout: '' });
  },
  120_000,
);

test('with no lab, the main example synthesizes all five kinds for example.net', async () => {
  const project = useProject(MAIN_EXAMPLE);
  await project.succeed('sh', '-c', JSON.parse(project.read('cdktf.json')).app);
  const { resource } = JSON.parse(project.read('cdktf.out/stacks/power/cdk.tf.json'));
  expect(resource.lparform_chassis.rack1.amm.host).toBe('amm1.example.net');
  expect(resource.lparform_system.blade1).toMatchObject({
    partitions: { db: {}, web: { guest: { boot_order: ['web_root', 'network'] } } },
    virtual_disks: { db_root: { partition: 'db' }, web_root: { partition: 'web' } },
    sea_bridges: { lan: { adapter: 'ent1' } },
    blade: { boot_order: ['disk0', 'network'] },
    firmware: { level: 'MB240_470_014' },
  });
});

test('the spec converges a lab, given its addresses and logins', async () => {
  const lab = await useLab({ blades: 3, guests: ['web'] });
  const [{ amm, blades }] = lab.manifest.chassis;
  const devices = {
    'amm1.example.net': amm,
    'vios3.example.net': blades[2].ivm,
    'web.example.net': blades[2].guests.web,
  };
  const spec = parse(readFileSync(join(EXAMPLES, 'spec/machines.yaml'), 'utf8'), (_key, value) =>
    value?.host ? { ...value, host: devices[value.host].host, port: devices[value.host].port } : value,
  );
  const project = useProject();
  project.write('machines.yaml', stringify({ ...spec, ...labSettings(lab) }));

  await project.succeed('lparform', 'apply', 'machines.yaml', '--auto-approve', '--allow', 'outage');
  expect(lab.blade(3).firmware.booted).toBe('MB240_470_014');
  expect(lab.blade(3).partition('web').state).toBe('Running');
  await project.succeed('lparform', 'plan', 'machines.yaml', '--detailed-exitcode');
});

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 240_000 }, () => {
  test('the HCL converges a lab, given its address', async () => {
    const lab = await useLab({ blades: 1 });
    const { host, port, password } = lab.manifest.chassis[0].blades[0].ivm;
    const project = useProject({ '.': 'examples/hcl' }, { IVM_PASSWORD: password });
    project.write(
      'lab.auto.tfvars.json',
      JSON.stringify({ ivm: { host, port }, known_hosts: lab.manifest.known_hosts }),
    );

    await project.succeed('lparform', 'provider', 'install');
    await project.succeed('terraform', 'init');
    await project.succeed('terraform', 'apply', '-auto-approve');
    expect(lab.blade().partition('db')).toMatchObject({ state: 'Running', current: { memoryMb: 2048 } });
    await project.succeed('terraform', 'plan', '-detailed-exitcode');
  });
});
