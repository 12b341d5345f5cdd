import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { labWithSpec, lparform } from '../support/cli';
import { ROOT } from '../support/needs';

const fitsSchema = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'schemas/plan.json'), 'utf8')));

test('a plan changes nothing, fits its schema, and is saved byte for byte as it is printed', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  site.spec.systems.blade1.partitions = { lpar1: { memory_mb: 512 } };
  const flags = ['--allow', 'Restart:lpar1,outage', '--detailed-exitcode'];
  const text = await site.run('plan', ...flags, '--commands', '--out', site.path('plans/one.json'));
  const json = await site.run('plan', ...flags, '--format', 'json');

  expect([text.code, json.code]).toEqual([2, 2]);
  expect(text.stdout).toContain('~ partitions.lpar1.memory_mb: 128 -> 512');
  expect(text.stdout).toContain('! restart (allowed)');
  expect(text.stdout).toContain('$ chsyscfg');
  expect(text.stdout).not.toContain('\u001b');
  expect(readFileSync(site.path('plans/one.json'), 'utf8')).toBe(json.stdout);
  const plan = JSON.parse(json.stdout);
  expect(fitsSchema(plan)).toBe(true);
  expect(plan.systems.blade1.steps.map(({ hazards }) => hazards)).toEqual([['restart'], [], []]);
  expect(json.stdout).not.toContain(site.password);
  expect(site.changes()).toEqual([]);
});

test('a hazard that nothing allows is a problem, which outranks changes', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  site.spec.systems.blade1.partitions = { lpar1: { memory_mb: 512 } };
  const { code, stdout } = await site.run('plan', '--format', 'json', '--detailed-exitcode');
  expect(code).toBe(1);
  expect(JSON.parse(stdout).systems.blade1.problems).toMatchObject([
    { code: 'hazard-not-allowed', path: 'systems.blade1.partitions.lpar1' },
  ]);
  expect((await site.run('plan', '--allow', 'data-loss')).stderr).toContain('data-loss always needs the name');
});

test('a spec that is not valid is reported in the JSON shape, and no device is dialled', async () => {
  const site = await labWithSpec({ blades: 1 });
  site.spec.systems.blade1.partitions = { web: { memory_mb: '1GB' } };
  site.spec.knownHosts = 'x';
  const { code, stdout, stderr } = await site.run('plan', '--format', 'json');
  const plan = JSON.parse(stdout);
  expect(code).toBe(1);
  expect(fitsSchema(plan)).toBe(true);
  expect(plan.systems.blade1.problems).toMatchObject([
    { code: 'invalid-value', path: 'systems.blade1.partitions.web.memory_mb' },
  ]);
  expect(plan.problems).toMatchObject([{ code: 'unknown-field', remedy: 'Did you mean "known_hosts"?' }]);
  expect(stderr).toMatch(/spec\.yaml:\d+:\d+: /);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(site.lab.commands).toEqual([]);
});

test('a bare name to prune is refused when it would remove things on several systems', async () => {
  const site = await labWithSpec({ partitions: 1 });
  const wide = await site.run('apply', '--auto-approve', '--prune', 'lpar1');
  expect(wide.code).toBe(1);
  expect(wide.stderr).toContain('--prune blade1/lpar1');
  expect(site.changes()).toEqual([]);

  expect((await site.run('apply', '--auto-approve', '--prune', 'blade1/lpar1')).code).toBe(0);
  const { systems } = JSON.parse((await site.run('plan', '--prune', 'lpar1', '--format', 'json')).stdout);
  expect(systems.blade1.steps).toEqual([]);
  expect(systems.blade2.steps.at(-1).action).toBe('partition.remove');
});

test('a long result arrives whole through a pipe, and a reader that leaves causes no error', async () => {
  const site = await labWithSpec({ blades: 3 });
  const partitions = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`p${n}`, { memory_mb: 128 }]));
  for (const system of Object.values(site.spec.systems)) system.partitions = partitions;
  const input = readFileSync(site.save(), 'utf8');
  const { stdout } = await lparform(['plan', '-', '--format', 'json'], { input });
  expect(stdout.length).toBeGreaterThan(65_536);
  expect(JSON.parse(stdout).systems.blade3.steps).toHaveLength(30);

  const left = site.run('plan', '--format', 'json');
  left.child.stdout.destroy();
  expect(await left).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/EPIPE|Error/) });
});

test('the lab runs until it is signalled, and a spec reaches it by a path relative to the spec', async () => {
  const { path } = await labWithSpec({ blades: 0 });
  const running = lparform(['simulate', '--dir', path('own'), '--blades', '1', '--guest', 'web']);
  try {
    expect(String(await once(running.child.stdout, 'data'))).toContain('ready');
    const [{ ivm, guests }] = JSON.parse(readFileSync(path('own/lab.json'), 'utf8')).chassis[0].blades;
    expect(guests.web.user).toBe('root');
    const credentials = { default: { user: ivm.user, password_env: 'LAB_PASSWORD' } };
    const systems = { one: { ivm: { host: ivm.host, port: ivm.port } } };
    writeFileSync(
      path('SPEC.JSON'),
      JSON.stringify({ version: 1, known_hosts: 'own/known_hosts', credentials, systems }),
    );
    const planned = await lparform(['plan', path('SPEC.JSON'), '--detailed-exitcode'], {
      env: { LAB_PASSWORD: ivm.password },
    });
    expect(planned).toMatchObject({ code: 0, stdout: expect.stringContaining('No changes.') });
  } finally {
    running.child.kill('SIGTERM');
  }
  expect((await running).code).toBe(0);
});

test('help is there for the program and for each command, and a slip gets a suggestion', async () => {
  const [top, one, slip] = await Promise.all([['--help'], ['help', 'drift'], ['paln']].map((args) => lparform(args)));
  expect(top.stdout).toMatch(/plan.*\n.*apply/);
  expect(one.stdout).toContain('--strict');
  expect(slip).toMatchObject({ code: 1, stderr: expect.stringContaining('Did you mean plan?') });
});
