import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startLab } from '../../src/simulator';
import { lparform } from '../support/cli';
import { lacksThorough, ROOT } from '../support/needs';
import { scratchFolder } from '../support/terraform';

async function labIn(dir) {
  const lab = await startLab({ dir, blades: 1 });
  onTestFinished(() => lab.close());
  return lab;
}

async function expectToConverge(lab, source, options) {
  expect(await lparform(['apply', source, '--auto-approve'], options)).toMatchObject({ code: 0 });
  expect(lab.blade().partition('web').starts).toBe(1);
  expect(await lparform(['plan', source, '--detailed-exitcode'], options)).toMatchObject({ code: 0 });
}

/** The environment after the line that the command says to type. */
function useLab(cwd) {
  const line = 'eval "$(node use-lab.mjs)" && printenv IVM_PASSWORD';
  return { IVM_PASSWORD: execFileSync('sh', ['-c', line], { cwd, encoding: 'utf8' }).trim() };
}

test('the spec starter works with a lab that is started after it, and again with the next lab', async () => {
  const parent = scratchFolder();
  const { stdout } = await lparform(['init', 'my project', '--template', 'spec'], { cwd: parent });
  expect(stdout).toMatch(/cd 'my project'\n {2}lparform simulate --dir \.lab .*\n {2}eval "\$\(node use-lab\.mjs\)"/);
  const cwd = join(parent, 'my project');
  expect(readFileSync(join(cwd, '.gitignore'), 'utf8')).toContain('/.lab/lab.json\n');
  for (const _start of [1, 2]) {
    await expectToConverge(await labIn(join(cwd, '.lab')), 'power.yaml', { cwd, env: useLab(cwd) });
  }
});

test("the spec starter takes a running lab's port, and not its password", async () => {
  const lab = await labIn(join(scratchFolder(), `it's a "lab" #1`));
  const cwd = scratchFolder();
  await lparform(['init', '--template', 'spec', '--lab', lab.dir], { cwd });
  const { password } = lab.manifest.chassis[0].amm;
  for (const name of readdirSync(cwd)) expect(readFileSync(join(cwd, name), 'utf8')).not.toContain(password);
  await expectToConverge(lab, 'power.yaml', { cwd, env: { IVM_PASSWORD: password } });
});

test.skipIf(lacksThorough())(
  'the CDKTF starter deploys with the lparform it carries, and has no password',
  { timeout: 180_000 },
  async () => {
    const cwd = scratchFolder();
    const lab = await labIn(join(cwd, '.lab'));
    expect(await lparform(['init'], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('npm install'),
    });
    for (const name of ['main.ts', 'cdktf.json', 'package.json']) {
      expect(readFileSync(join(cwd, name), 'utf8')).not.toContain(lab.manifest.chassis[0].amm.password);
    }

    // What npm install does, with no registry. "npm run check-install" runs the real one.
    const tarball = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8')).dependencies.lparform.slice(5);
    mkdirSync(join(cwd, 'node_modules/lparform'), { recursive: true });
    execFileSync('tar', ['-xzf', tarball, '-C', 'node_modules/lparform', '--strip-components=1'], { cwd });
    for (const name of ['cdktf', 'constructs', '.bin']) {
      symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
    }
    await expectToConverge(lab, '.', { cwd });
  },
);

test('one file in the way means that nothing is written', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, '.gitignore'), 'mine');
  const { code, stderr } = await lparform(['init', '--template', 'spec'], { cwd });
  expect([code, stderr]).toEqual([1, expect.stringContaining('already has .gitignore, so nothing was written')]);
  expect([readdirSync(cwd), readFileSync(join(cwd, '.gitignore'), 'utf8')]).toEqual([['.gitignore'], 'mine']);
});

test.each([
  [['file', '--template', 'spec'], {}, 'Cannot write a project in file'],
  [['new', '--lab', '.'], {}, 'lab.json lists no blade with a VIOS'],
  [['new'], { PATH: '' }, 'A CDKTF project needs npm'],
])('init %j is refused with its cause', async (args, env, words) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'file'), '');
  writeFileSync(join(cwd, 'lab.json'), '{ "chassis": [] }');
  const { code, stderr } = await lparform(['init', ...args], { cwd, env });
  expect([code, stderr, existsSync(join(cwd, 'new'))]).toEqual([1, expect.stringContaining(words), false]);
});
