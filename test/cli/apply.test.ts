import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND, labWithSpec } from '../support/cli';
import { lacksProgram } from '../support/needs';

const WEB = { web: { memory_mb: 512 } };
const settled = async (site) => expect(await site.run('plan', '--detailed-exitcode')).toMatchObject({ code: 0 });

test('with no terminal an apply needs --auto-approve, unless there is nothing to do', async () => {
  const site = await labWithSpec({ blades: 1 });
  site.spec.systems.blade1.partitions = WEB;
  expect(await site.run('apply')).toMatchObject({ code: 1, stderr: expect.stringContaining('--auto-approve') });
  expect(site.changes()).toEqual([]);

  const { code, stdout, stderr } = await site.run('apply', '--auto-approve', '--audit-log', site.path('audit.log'));
  expect(code).toBe(0);
  expect(stdout).toContain('Apply complete: 1 step done');
  expect(stderr).toMatch(/blade1: Create partition web.*done in \d+s/);
  expect(readFileSync(site.path('audit.log'), 'utf8')).toContain('mksyscfg');
  expect((await site.run('apply')).code).toBe(0);
  expect(site.changes()).toHaveLength(1);
});

describe.skipIf(process.platform !== 'linux' || lacksProgram('script'))('on a terminal', () => {
  async function answering(site, answer, env = {}) {
    const line = `"${process.execPath}" "${COMMAND}" apply "${site.save()}"`;
    const child = spawn('script', ['-qec', line, '/dev/null'], {
      env: { ...process.env, NO_COLOR: '', TERM: 'xterm', ...env },
    });
    let screen = '';
    child.stdout.on('data', (data) => {
      const asked = screen.includes('go on:');
      screen += data;
      if (!asked && screen.includes('go on:')) child.stdin.write(answer);
    });
    const [code] = await once(child, 'close');
    return { code, screen };
  }

  test('only "yes" goes on, and there is colour unless NO_COLOR is set', async () => {
    const site = await labWithSpec({ blades: 1 });
    site.spec.systems.blade1.partitions = WEB;
    const declined = await answering(site, '\u0003', { NO_COLOR: '1' });
    expect(declined).toMatchObject({ code: 1, screen: expect.stringContaining('Cancelled') });
    expect(declined.screen).not.toContain('\u001b[32m');
    expect((await answering(site, 'no\r')).code).toBe(1);
    expect(site.changes()).toEqual([]);
    expect(await answering(site, 'yes\r')).toMatchObject({ code: 0, screen: expect.stringContaining('\u001b[32m') });
    await settled(site);
  });
});

test('a machine with a problem runs nothing, and the others go ahead', async () => {
  const site = await labWithSpec();
  site.spec.systems.blade1.partitions = { ...WEB, huge: { memory_mb: 65_536 } };
  site.spec.systems.blade2.partitions = WEB;
  const { code, stdout } = await site.run('apply', '--auto-approve');
  expect(code).toBe(1);
  expect(stdout).toContain('over-capacity');
  expect(stdout).toContain('system blade1: refused');
  expect([1, 2].map((bay) => site.lab.blade(bay).partitions.length)).toEqual([1, 2]);
  delete site.spec.systems.blade1;
  await settled(site);
});

test('a system waits for its chassis, so it is held back when that is refused', async () => {
  const site = await labWithSpec({ blades: 1 });
  site.spec.chassis = { rack: { amm: site.amm, firmware: { level: 'BPET68N' } } };
  Object.assign(site.spec.systems.blade1, { partitions: WEB, blade: { amm: site.amm, bay: 1 } });
  const { code, stdout } = await site.run('apply', '--auto-approve');
  expect(code).toBe(1);
  expect(stdout).toContain('system blade1: held back');
  expect(site.changes()).toEqual([]);
});

test('a saved plan runs with no question, but only with its flags, and only while it is true', async () => {
  const site = await labWithSpec({ partitions: 1 });
  const { blade2 } = site.spec.systems;
  delete site.spec.systems.blade2;
  site.spec.systems.blade1.partitions = { lpar1: { memory_mb: 512 } };
  const file = site.path('plan.json');
  await site.run('plan', '--allow', 'restart', '--out', file);

  const unallowed = await site.run('apply', '--plan', file);
  expect(unallowed).toMatchObject({ code: 1, stderr: expect.stringContaining('made with --allow restart') });
  site.spec.systems.blade1.partitions.lpar1.memory_mb = 768;
  const stale = await site.run('apply', '--plan', file, '--allow', 'restart');
  expect(stale).toMatchObject({ code: 1, stdout: expect.stringMatching(/stale-plan.*Now planned.*768/s) });
  expect(site.changes()).toEqual([]);

  site.spec.systems.blade1.partitions.lpar1.memory_mb = 512;
  site.spec.systems.blade2 = { ...blade2, partitions: WEB };
  const { code, stdout } = await site.run('apply', '--plan', file, '--allow', 'restart');
  expect(code).toBe(1);
  expect(stdout).toContain('system blade1: converged, 3 steps done');
  expect(stdout).toContain('has no system blade2');
  expect(site.lab.blade(2).partitions).toHaveLength(2);
  delete site.spec.systems.blade2;
  await settled(site);

  writeFileSync(file, readFileSync(file, 'utf8').slice(0, 200));
  expect((await site.run('apply', '--plan', file)).stderr).toContain('cut short');
});

test('after a failure it says what was done, what failed, what was restored and what remains', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1 });
  Object.assign(site.spec.systems.blade1, { allow: ['restart'], partitions: { lpar1: { memory_mb: 4096 } } });
  site.lab.inject({ kind: 'fail', when: 'before', command: /chsyscfg/, message: '[VIOSE01010001] No such luck.' });
  const { code, stdout } = await site.run('apply', '--auto-approve');
  expect(code).toBe(1);
  expect(stdout).toMatch(/Done:\n +Shut down lpar1.*Failed:\n +Resize lpar1.*No such luck.*Restored:\n +Start lpar1/s);
  expect((await site.run('apply', '--auto-approve')).code).toBe(0);
  await settled(site);
});

test('an interruption finishes the step in hand and starts the partition again', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1, timings: { stopMs: 500 } });
  Object.assign(site.spec.systems.blade1, { allow: ['restart'], partitions: { lpar1: { memory_mb: 512 } } });
  const running = site.run('apply', '--auto-approve');
  const unwatch = site.lab.watch(({ command }) => command.includes('osshutdown') && running.child.kill('SIGINT'));
  const { code, stdout } = await running;
  unwatch();
  expect(code).toBe(1);
  expect(stdout).toMatch(/blade1: interrupted.*Restored:\n +Start lpar1.*Remaining:\n +Resize lpar1/s);
  expect((await site.run('apply', '--auto-approve')).code).toBe(0);
  await settled(site);
});

test('a second interruption quits at once', async () => {
  const site = await labWithSpec({ blades: 1, partitions: 1, timings: { stopMs: 120_000 } });
  site.spec.systems.blade1.partitions = { lpar1: { memory_mb: 128, power: 'stopped' } };
  const running = site.run('apply', '--auto-approve');
  running.child.stderr.on('data', (text) => /Shut down|Interrupt again/.test(text) && running.child.kill('SIGTERM'));
  expect((await running).code).toBe(143);
});

test('a guest that cannot be checked is not convergence', async () => {
  const site = await labWithSpec({ blades: 1, guests: ['web'] });
  const { host, port } = site.lab.manifest.chassis[0].blades[0].guests.web;
  site.spec.systems.blade1.partitions = {
    web: { memory_mb: 512, guest: { ssh: { host, port, credentials: 'root' }, smt: 1 } },
  };
  const { code, stdout } = await site.run('apply', '--auto-approve');
  expect(code).toBe(1);
  expect(stdout).toContain('1 step done, but not everything could be checked');
  await settled(site);
});

test('the plan of a blade that is off says that the rest is not known, and the apply shows it once it is', async () => {
  const site = await labWithSpec({ blades: 1 });
  site.lab.blade().powerOff();
  Object.assign(site.spec.systems.blade1, { partitions: WEB, blade: { amm: site.amm, bay: 1, power: 'on' } });
  const { code, stdout } = await site.run('apply', '--auto-approve');
  expect(code).toBe(0);
  expect(stdout).toMatch(/The rest is not yet known.*Create partition web/s);
  await settled(site);
});
