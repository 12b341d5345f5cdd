import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { changesOf, useLab, useProject } from '../examples/project';
import { lacksProgram } from '../support/needs';
import { connectionTo, terraformIn } from '../support/terraform';

describe.skipIf(lacksProgram('terraform'))("a team's week", { timeout: 600_000 }, () => {
  test('what was reviewed is deployed, drift is found, and only a new review repairs it', async () => {
    const lab = await useLab({ blades: 1, model: 'ps700', partitions: 2 });
    const { ivm } = lab.manifest.chassis[0].blades[0];
    const memoryOf = (name) => lab.blade().partition(name).current.memoryMb;
    const before = memoryOf('lpar1');
    const login = { IVM_PASSWORD: ivm.password };
    const { dir, run, succeed, read, write, edit } = useProject(
      { ci: 'examples/pipelines/ci', 'cdktf.json': 'examples/fleet/cdktf.json' },
      login,
    );
    const drift = async () => (await run('ci/drift.sh', 'markdown', 'drift.md')).code;

    // cdktf takes seconds to start, so deploys that should pass go straight to Terraform, in the stack as previewed.
    const stacks = join(dir, 'cdktf.out/stacks');
    const terraform = () => terraformIn(join(stacks, readdirSync(stacks)[0]));
    const deploy = () => terraform().apply({ ...login, LPARFORM_APPROVED_PLAN: 'plan.json' });

    // Import, and an empty plan.
    const credentials = { default: { user: ivm.user, password_env: 'IVM_PASSWORD' } };
    const systems = { blade1: { ivm: connectionTo(ivm) } };
    write('connect.yaml', stringify({ version: 1, known_hosts: lab.manifest.known_hosts, credentials, systems }));
    write('main.ts', (await succeed('lparform', 'import', 'connect.yaml')).stdout);
    await succeed('ci/preview.sh');
    expect(JSON.parse(read('plan.json')).systems.blade1.steps).toEqual([]);
    await terraform().succeed(['init']);
    expect((await deploy()).text).toContain('1 added, 0 changed, 0 destroyed');
    expect(changesOf(lab)).toEqual([]);

    // An edit, its preview, and the approved deploy.
    edit('main.ts', ` memoryMb: ${before}`, ` memoryMb: ${before + 128}`);
    await succeed('ci/preview.sh');
    expect(read('preview.md')).toContain(`${before} to ${before + 128}`);
    expect(changesOf(lab)).toEqual([]);
    await deploy();
    expect(memoryOf('lpar1')).toBe(before + 128);

    // An outside change is drift, and the old approval does not cover its repair.
    await lab.blade().run('chsysstate -r lpar -o shutdown --immed -n lpar2');
    const sent = changesOf(lab);
    expect(await drift()).toBe(2);
    expect(read('drift.md')).toContain('lpar2');
    const stale = await run('ci/deploy.sh');
    expect(stale.code).toBe(1);
    expect(stale.text).toContain('this is not the approved plan');
    expect(changesOf(lab)).toEqual(sent);

    // A new review does.
    await succeed('ci/preview.sh');
    expect(read('preview.md')).toContain('Start lpar2');
    await deploy();
    expect(lab.blade().partition('lpar2').state).toBe('Running');
    expect(await drift()).toBe(0);
    await terraform().succeed(['plan', '-detailed-exitcode'], login);
  });
});
