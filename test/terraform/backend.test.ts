import { describe, expect, test, vi } from 'vitest';
import { POSTGRES, usePostgres } from '../examples/postgres';
import { changesOf, useLab, useProject } from '../examples/project';
import { lacks, lacksProgram } from '../support/needs';

const skipped = lacksProgram('terraform') || lacksProgram('jq') || lacks("Debian's PostgreSQL", POSTGRES);

function fleetOf({ known_hosts, chassis }) {
  const address = ({ host, port }) => ({ host, port });
  const racks = chassis.map(({ amm, blades }, index) => [
    `rack${index + 1}`,
    { amm: address(amm), blades: blades.map(({ bay, ivm }) => ({ bay, ivm: address(ivm) })) },
  ]);
  return { knownHosts: known_hosts, chassis: Object.fromEntries(racks) };
}

describe.skipIf(skipped)('a fleet on the pg backend', { timeout: 600_000 }, () => {
  test('two stacks deploy at once, and the lock holds off a second deploy of one', async () => {
    // A partition goes on starting until this test says that it runs, which holds its deploy open.
    const lab = await useLab({ chassis: 2, blades: 1, timings: { startMs: 600_000 } });
    const { password } = lab.manifest.chassis[0].amm;
    const variables = { IVM_PASSWORD: password, AMM_PASSWORD: password, PG_CONN_STR: await usePostgres() };
    /** A checkout of its own, which shares only the database with the others. */
    function runner() {
      const project = useProject({ '.': 'examples/fleet', ci: 'examples/pipelines/ci' }, variables);
      project.write('fleet.json', JSON.stringify(fleetOf(lab.manifest)));
      return project;
    }
    const reviewer = runner();
    await reviewer.succeed('ci/init.sh');
    await reviewer.succeed('./create-states.sh');
    await reviewer.succeed('ci/preview.sh');
    expect(changesOf(lab)).toEqual([]);
    function deploy(stack) {
      const project = runner();
      project.write('plan.json', reviewer.read('plan.json'));
      return project.run('ci/deploy.sh', stack);
    }

    const deploys = [deploy('rack1'), deploy('rack2')];
    const workers = () => [1, 2].map((chassis) => lab.blade(1, chassis).partition('worker'));
    const bothStarting = vi.waitFor(
      () => expect(workers()).toMatchObject(Array(2).fill({ state: 'Starting' })),
      300_000,
    );
    expect(await Promise.race([bothStarting.then(() => 'both are under way'), ...deploys])).toBe('both are under way');

    const sent = changesOf(lab);
    const second = await deploy('rack1');
    expect(second.code).toBe(1);
    expect(second.text).toContain('Workspace is already locked');
    expect(changesOf(lab)).toEqual(sent);

    for (const worker of workers()) Object.assign(worker, { state: 'Running', rmc: 'active' });
    for (const { code, text } of await Promise.all(deploys)) expect(code, text).toBe(0);

    await reviewer.succeed('lparform', 'plan', 'cdktf.out', '--detailed-exitcode');

    // Only the state in the database can tell that a partition which is no longer declared is ours to remove.
    reviewer.edit('main.ts', /const worker = .*\n.*\n/, '');
    await reviewer.succeed('ci/preview.sh');
    const steps = Object.values(JSON.parse(reviewer.read('plan.json')).systems).flatMap((system) => system.steps);
    expect(steps.filter(({ summary }) => summary.startsWith('Remove partition worker'))).toHaveLength(2);
  });
});
