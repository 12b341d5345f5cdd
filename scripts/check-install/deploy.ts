import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { commandIn, HAS_TERRAFORM, INSTALL, run, step, withLab, write } from './run';

/** CDKTF's maintained fork: under its own name for the app, and under the old one for lparform. */
const CDKTN = ['cdktn@0.24', 'cdktf@npm:cdktn@0.24', 'constructs@~10.7'];

const LAB_USER = `import { startLab } from 'lparform/lab';

startLab({ blades: 1, partitions: 1 }).then(async (lab) => {
  const starts: number = lab.blade().partition('lpar1').starts;
  console.log(starts, await lab.blade().run('lssyscfg -r lpar -F name'));
  await lab.close();
});
`;

function applyWithCommand(project: string, source: string, env = {}): void {
  run(project, [commandIn(project), 'apply', source, '--auto-approve'], env);
  run(project, [commandIn(project), 'plan', source, '--detailed-exitcode'], env);
}

function applyWithTerraform(dir: string, env = {}): void {
  for (const args of [['init'], ['apply', '-auto-approve'], ['plan', '-detailed-exitcode']]) {
    run(dir, ['terraform', ...args, '-input=false', '-no-color'], env);
  }
}

export function checkSpec(project: string): Promise<void> {
  return withLab(project, ({ password }) => {
    run(project, [commandIn(project), 'init', '--template', 'spec']);
    applyWithCommand(project, 'power.yaml', { IVM_PASSWORD: password });
  });
}

export async function checkHcl(project: string): Promise<void> {
  const dir = join(project, 'hcl');
  mkdirSync(dir);
  run(dir, [commandIn(project), 'provider', 'install']);
  if (!HAS_TERRAFORM) return console.log('  the provider is installed, but there is no Terraform to run it');
  await withLab(project, ({ host, port, password }) => {
    write(dir, {
      'main.tf': `terraform {
  required_providers {
    lparform = { source = "localhost/lparform/lparform" }
  }
}
provider "lparform" {
  known_hosts = "../.lab/known_hosts"
  credentials = { default = { user = "padmin", password_env = "IVM_PASSWORD" } }
}
resource "lparform_system" "blade1" {
  ivm        = { host = "${host}", port = ${port} }
  partitions = { web = { memory_mb = 1024, power = "running" } }
}
`,
    });
    applyWithTerraform(dir, { IVM_PASSWORD: password });
  });
}

/** Compiles the app with every declaration file checked, and runs the result with plain Node. */
function checkApp(app: string, type: 'commonjs' | 'module'): Promise<void> {
  const json = (name: string): object => JSON.parse(readFileSync(join(app, name), 'utf8'));
  write(app, {
    'package.json': { ...json('package.json'), type },
    'cdktf.json': { ...json('cdktf.json'), app: 'node out/main.js' },
    'lab-user.ts': LAB_USER,
  });
  rmSync(join(app, 'terraform.power.tfstate'), { force: true });
  run(app, ['node_modules/.bin/tsc', '--noEmit', 'false', '--skipLibCheck', 'false', '--outDir', 'out']);
  run(app, ['node', 'out/lab-user.js']);
  return withLab(app, () => {
    if (!HAS_TERRAFORM) return applyWithCommand(app, '.');
    run(app, ['node', 'out/main.js']);
    applyWithTerraform(join(app, 'cdktf.out/stacks/power'));
  });
}

export async function checkApps(project: string, source: string): Promise<void> {
  const app = join(project, '../app');
  await step(`${source}: the CDKTF starter, as it is written`, () => {
    run(project, [commandIn(project), 'init', app]);
    run(app, INSTALL);
    return withLab(app, () => {
      if (!HAS_TERRAFORM) return applyWithCommand(app, '.');
      run(app, ['npm', 'run', 'deploy', '--', '-auto-approve']);
      run(app, [commandIn(app), 'plan', '.', '--detailed-exitcode']);
    });
  });
  await step(`${source}: the app as CommonJS`, () => checkApp(app, 'commonjs'));
  await step(`${source}: the app as an ES module`, () => checkApp(app, 'module'));
  await step(`${source}: the app on cdktn`, () => {
    run(app, [...INSTALL, ...CDKTN]);
    write(app, { 'main.ts': readFileSync(join(app, 'main.ts'), 'utf8').replace("from 'cdktf'", "from 'cdktn'") });
    return checkApp(app, 'commonjs');
  });
}
