import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseSpec } from '../../src/cli/sources/spec';
import { lparform } from '../support/cli';
import { lacksProgram } from '../support/needs';
import { scratchFolder, workspace } from '../support/terraform';
import { ENV, KEY, leaks, plantedLab, SECRETS, spoil } from './planted';

const read = (file) => readFileSync(file, 'utf8');

/** Runs each line on the spec, and gives what each printed. */
async function outputs({ save, lab }, env, lines) {
  const texts = {};
  for (const [line, expectedCode] of Object.entries(lines)) {
    const [command, ...flags] = line.split(' ');
    const { code, stdout, stderr } = await lparform([command, save(), ...flags], { cwd: lab.dir, env });
    expect(code, `${line}\n${stdout}${stderr}`).toBe(expectedCode);
    texts[line] = stdout + stderr;
  }
  return texts;
}

test('the search finds every secret where it was planted, and one that is encoded', async () => {
  const { save, path, lab } = await plantedLab();
  const nvram = JSON.stringify(lab.blade().guest('lpar1').nvram);
  const encoded = Buffer.from(`x${SECRETS.wrong}`).toString('base64');
  expect(leaks({ spec: read(save()), env: JSON.stringify(ENV), file: read(path('key')), nvram, encoded })).toEqual([
    ...['spec: password', 'spec: passphrase', 'spec: key', 'env: passwordInEnv', 'env: passphraseInEnv'],
    ...['file: keyInFile', 'nvram: firmware', 'nvram: chap', 'encoded: wrong'],
  ]);
});

test('no command prints or saves a secret that works', { timeout: 180_000 }, async () => {
  const bench = await plantedLab();
  const texts = await outputs(bench, ENV, {
    'plan --commands --out plan.json': 0,
    'plan --format markdown': 0,
    'drift --format json': 2,
    'import --format typescript': 0,
    'import --format yaml': 0,
    'inspect --format json': 0,
    'doctor --transcript transcript.txt': 0,
    'apply --plan plan.json --commands': 0,
    'plan --detailed-exitcode': 0,
  });
  for (const name of ['plan.json', 'transcript.txt', 'audit.log']) texts[name] = read(bench.path(name));
  expect(texts['transcript.txt']).toContain('chappw=');
  expect(texts['audit.log']).toContain('mksyscfg');
  expect(leaks(texts)).toEqual([]);
});

test('no command prints or saves a secret that is wrong', { timeout: 180_000 }, async () => {
  const bench = await plantedLab();
  const texts = await outputs(bench, spoil(bench.spec), {
    'plan --out plan.json': 1,
    'apply --auto-approve': 1,
    'drift --format junit': 1,
    import: 1,
    inspect: 1,
    'console blade1': 1,
    'doctor --transcript transcript.txt': 1,
  });
  for (const name of ['plan.json', 'transcript.txt']) texts[name] = read(bench.path(name));
  expect(texts['plan.json']).toContain('the passphrase does not open');
  expect(leaks(texts)).toEqual([]);
});

test('a device that repeats the password in an error does not get it into the output or the audit log', async () => {
  const bench = await plantedLab();
  bench.lab.inject({ kind: 'fail', when: 'before', command: /mksyscfg/, message: `No ${SECRETS.password} here` });
  const texts = await outputs(bench, ENV, { 'apply --auto-approve': 1 });
  expect(texts['apply --auto-approve']).toContain('No [secret] here');
  expect(leaks({ ...texts, audit: read(bench.path('audit.log')) })).toEqual([]);
});

const { password } = SECRETS;
const specWith = (set, rest = '') =>
  `version: 1\ncredentials:\n  default:${set}\nsystems:\n  one:\n    ivm: { host: 127.0.0.1, port: 1${rest} }\n`;
const block = (...lines) => specWith(['', 'user: padmin', ...lines].join('\n    '));

test.each([
  ['an open quote', block(`password: "${password}`)],
  ['a bad escape', block(`password: "\\q${password}"`)],
  ['no colon', block(`password ${password}`)],
  ['no space', specWith(` { user: padmin, password:${password} }`)],
  ['a comma', specWith(` { user: padmin, password: a,${password} }`)],
  ['a colon', block(`password: ${password}: x`)],
  ['a tab', block(`\tpassword: ${password}`)],
  ['a repeat', block(`password: ${password}`, `password: ${password}`)],
  ['a misspelt field', block(`pasword: ${password}`)],
  ['both forms', block(`password: ${password}`, 'password_env: A')],
  ['a wrong field', block(`agent: ${password}`)],
  ['a list', block(`password: [${password}]`)],
  ['no fields', specWith(` ${password}`)],
  ['the wrong level', specWith(' { user: padmin, agent: true }', `, password: ${password}`)],
  ['a key that is not indented', block(`private_key: |\n${KEY}`)],
  ['a key with no bar', block('private_key:', ...KEY.split('\n'))],
  ...['*', '!', '@', '%', '`', '|', '{', '['].map((mark) => [
    `a leading ${mark}`,
    block(`password: ${mark}${password}`),
  ]),
])('a spec that is malformed by %s is refused without its secret', (_slip, text) => {
  let refusal = '';
  try {
    parseSpec(text, 'spec.yaml');
  } catch (error) {
    refusal = error.message + JSON.stringify(error.problems);
  }
  expect(refusal).toMatch(/spec\.yaml:\d+:\d+/);
  expect(leaks({ refusal })).toEqual([]);
});

test.each([
  ['a key in place of its file', block(`private_key_file: ${JSON.stringify(KEY)}`)],
  ['a key that is cut short', block(`private_key: ${JSON.stringify(KEY.slice(0, 200))}`)],
  ['a password in place of its variable', block(`password_env: ${password}!`)],
  ['a damaged stack', `{ "provider": { "lparform": [{ "credentials": { "default": { "password": ${password} "" `],
])('%s is refused without the secret', async (_slip, text) => {
  const { lab } = await plantedLab();
  const file = join(scratchFolder(), 'source');
  writeFileSync(file, text.replace('port: 1', `port: ${lab.manifest.chassis[0].blades[0].ivm.port}`));
  const { code, stdout, stderr } = await lparform(['plan', file]);
  expect([code, leaks({ stdout, stderr })]).toEqual([1, []]);
});

describe.skipIf(lacksProgram('terraform'))('under Terraform', { timeout: 240_000 }, () => {
  test('no secret is in the output, the trace log or the state, and its own plan has only the literals', async () => {
    const { spec, path } = await plantedLab();
    const terraform = await workspace();
    const { version: _version, systems, ...settings } = spec;
    // Terraform quotes the line of the configuration that a warning is about, so the secrets get a file of their own.
    terraform.write({ resource: { lparform_system: systems } });
    const write = () =>
      writeFileSync(join(terraform.dir, 'provider.tf.json'), JSON.stringify({ provider: { lparform: settings } }));
    const env = { ...ENV, TF_LOG: 'trace', TF_LOG_PATH: path('trace.log') };

    write();
    const texts = {
      plan: (await terraform.succeed(['plan', '-out=tfplan'], env)).text,
      apply: (await terraform.succeed(['apply', 'tfplan'], env)).text,
      again: (await terraform.succeed(['plan', '-detailed-exitcode'], env)).text,
    };
    const shown = (await terraform.succeed(['show', '-json', 'tfplan'])).stdout;
    const wrong = spoil(spec);
    write();
    texts.wrong = (await terraform.run(['plan'], { ...env, ...wrong })).text;
    texts.log = read(path('trace.log'));
    texts.audit = read(path('audit.log'));
    texts.state = read(join(terraform.dir, 'terraform.tfstate'));

    expect(texts.wrong).toContain('Error:');
    expect(texts.log).toMatch(/provider\.terraform-provider-lparform.*web/);
    expect(leaks(texts)).toEqual([]);
    expect(leaks({ shown })).toEqual(['shown: password', 'shown: passphrase', 'shown: key']);
  });
});
