import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TerraformProvider } from 'cdktf';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { installProvider, PROVIDER_SOURCE, PROVIDER_VERSION } from '../../src/provider/install';
import { scratchFolder } from '../support/terraform';
import { newSystem } from './app';

test("the provider's version is the package's", () => {
  expect(PROVIDER_VERSION).toBe(version);
});

test("installing again replaces our lock entry and older versions, and keeps others' entries", () => {
  const dir = scratchFolder();
  const built = join(dir, 'provider.js');
  const versions = join(dir, 'terraform.d/plugins', PROVIDER_SOURCE);
  const other = 'provider "example.net/some/other" {\n  version = "1.0.0"\n}\n';
  writeFileSync(join(dir, '.terraform.lock.hcl'), other);
  mkdirSync(join(versions, '0.0.1'), { recursive: true });
  writeFileSync(built, 'first');
  const first = readFileSync(installProvider(dir, built).lockFile, 'utf8');
  writeFileSync(built, 'second');
  const { executable, lockFile, locked } = installProvider(dir, built);

  expect(readFileSync(executable, 'utf8')).toBe('second');
  expect(statSync(executable).mode & 0o100).toBe(0o100);
  expect(readFileSync(lockFile, 'utf8')).toContain(other);
  expect(readFileSync(lockFile, 'utf8')).not.toBe(first);
  expect(locked).toEqual(['example.net/some/other', PROVIDER_SOURCE]);
  expect(readdirSync(versions)).toEqual([PROVIDER_VERSION]);
});

test('a missing build, or a folder that is a file, is an error with a remedy', () => {
  const file = join(scratchFolder(), 'file');
  expect(() => installProvider(file, file)).toThrow('Run "npm run build"');
  writeFileSync(file, '');
  expect(() => installProvider(file, file)).toThrow('Name a folder you can write to');
});

test('a synth locks the provider, and says what cdktf needs while another provider is not locked', () => {
  const { app, stack } = newSystem();
  const annotations = () => app.manifest.stacks.power.annotations.map(({ message }) => message);
  app.synth();
  expect(readFileSync(join(app.outdir, 'stacks/power/.terraform.lock.hcl'), 'utf8')).toContain(PROVIDER_SOURCE);
  expect(annotations()).toEqual([]);

  new TerraformProvider(stack, 'other', {
    terraformResourceType: 'other',
    terraformProviderSource: 'example.net/a/other',
  });
  app.synth();
  expect(annotations()).toEqual([expect.stringContaining('--skip-provider-lock until example.net/a/other')]);
});
