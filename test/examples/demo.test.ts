import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lacksThorough, ROOT } from '../support/needs';
import { useProject } from './project';

/** Runs the demo with nothing on PATH but a `node` that is this shell program. */
async function demo(node = `exec '${process.execPath}' "$@"`) {
  const { dir, env, run } = useProject();
  Object.assign(env, { PATH: join(dir, 'bin'), TMPDIR: join(dir, 'tmp'), TF_CLI_CONFIG_FILE: join(dir, 'missing') });
  for (const folder of [env.PATH, env.TMPDIR]) mkdirSync(folder);
  writeFileSync(join(env.PATH, 'node'), `#!/bin/sh\n${node}\n`, { mode: 0o755 });
  const result = await run(process.execPath, '--import', 'tsx', join(ROOT, 'scripts/demo.ts'));
  return { ...result, leftBehind: readdirSync(env.TMPDIR).filter((name) => name.startsWith('lparform')) };
}

test.skipIf(lacksThorough())(
  'without Terraform the demo says so, converges the example twice and leaves nothing',
  async () => {
    const { code, stdout, stderr, text, leftBehind } = await demo();
    expect(code, stderr).toBe(0);
    expect(stdout).toContain('Terraform is not installed');
    expect(stdout).toContain('The blade runs firmware MB240_470_014.');
    expect(text).toMatch(/\d\. Resize db: memory_mb 4096 to 3072.*\d\. Resize web: memory_mb 2560 to 3584/);
    expect(text).toMatch(/\d\. Resize web: processing_units 2.4 to 1.4.*\d\. Resize db: processing_units 1.2 to 2.2/);
    expect(stdout).toMatch(/No changes.*\s+The blade is as declared: no changes\.\n$/);
    expect(leftBehind).toEqual([]);
  },
  240_000,
);

test('a deploy that claims success and does nothing ends the demo with an error', async () => {
  const { code, stdout, stderr, leftBehind } = await demo('exit 0');
  expect(code).toBe(1);
  expect(stderr).toContain('The demo failed');
  expect(stdout).not.toContain('no changes');
  expect(leftBehind).toEqual([]);
});
