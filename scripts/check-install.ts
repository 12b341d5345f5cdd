// Installs lparform as a stranger would, outside the checkout, and deploys to a lab in each way.
// It needs the npm registry. The git URL gives the last commit; name one source to check only that: -- tarball
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkApps, checkHcl, checkSpec } from './check-install/deploy';
import { HAS_TERRAFORM, INSTALL, run, step, write } from './check-install/run';

const ROOT = resolve(__dirname, '..');
const SHIPPED =
  /^(LICENSE|README\.md|package\.json|schemas\/[\w-]+\.json|dist\/(\w+\.js|types\/.+\.d\.ts|THIRD-PARTY-NOTICES\.txt))$/;

const SOURCES: Record<string, (work: string) => string> = {
  tarball(work) {
    run(ROOT, ['npm', 'pack', '--pack-destination', work]);
    return join(work, readdirSync(work).find((name) => name.endsWith('.tgz')) ?? '');
  },
  git: () => `git+${pathToFileURL(ROOT)}`,
};

function checkContents(installed: string): void {
  const files = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(installed, name)).isFile(),
  );
  const read = (name: string): string => readFileSync(join(installed, name), 'utf8');
  assert.deepEqual(
    files.filter((name) => !SHIPPED.test(name) || read(name).includes(`${ROOT}/`)),
    [],
    'These files do not belong in the package, or hold the path of the checkout.',
  );
  const notices = read('dist/THIRD-PARTY-NOTICES.txt');
  // One package from each bundle, and one that only the provider's inner bundle has.
  for (const name of ['commander', 'yaml', 'ajv', 'ssh2', '@grpc/grpc-js']) assert.ok(notices.includes(`\n${name} `));
}

async function checkSource(name: string, work: string): Promise<void> {
  const project = join(work, 'command');
  mkdirSync(project, { recursive: true });
  write(project, { 'package.json': { private: true } });
  await step(`${name}: installs with nothing beside it, and holds only what runs`, () => {
    run(project, [...INSTALL, SOURCES[name]?.(work) ?? '']);
    assert.ok(!existsSync(join(project, 'node_modules/cdktf')), 'cdktf was installed with the command.');
    checkContents(join(project, 'node_modules/lparform'));
  });
  await step(`${name}: the command applies the spec starter`, () => checkSpec(project));
  await step(`${name}: plain HCL`, () => checkHcl(project));
  await checkApps(project, name);
}

async function main(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(SOURCES, name));
  if (unknown) throw new Error(`There is no source "${unknown}". Name any of: ${Object.keys(SOURCES).join(', ')}.`);
  if (!HAS_TERRAFORM) console.log('Terraform is not on PATH: apps are applied with the command, and HCL is not.');
  const work = mkdtempSync(join(tmpdir(), 'lparform-install-'));
  try {
    for (const name of names.length > 0 ? names : Object.keys(SOURCES)) await checkSource(name, join(work, name));
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
