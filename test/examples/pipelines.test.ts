import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { lacksProgram } from '../support/needs';
import { changesOf, EXAMPLES, useLab, useProject } from './project';

const PIPELINES = join(EXAMPLES, 'pipelines');
const SCRIPTS = { ci: 'examples/pipelines/ci' };
const MARKER = '<!-- lparform preview -->';
const PLAN = '{ "reviewed": true }\n';

// Request 7 was merged as commit "m". Its first preview passed, and its second, of commit "h", ended as `latest`.
const PLATFORMS = {
  github: {
    program: 'gh',
    variables: { GITHUB_REPOSITORY: 'ops/power', PULL_REQUEST: '7', GITHUB_SHA: 'm' },
    comments: {
      path: 'repos/ops/power/issues/7/comments',
      edit: 'PATCH repos/ops/power/issues/comments',
      bot: { user: { login: 'github-actions[bot]' } },
    },
    person: { user: { login: 'reviewer' } },
    answers: ({ merged, latest }) => ({
      'repos/ops/power/commits/m/pulls': [{ merged_at: merged ? '2026-01-05T10:00:00Z' : null, head: { sha: 'h' } }],
      'repos/ops/power/actions/workflows/preview.yml/runs?event=pull_request&head_sha=h': {
        workflow_runs: [
          { id: 2, conclusion: latest ? 'success' : 'failure' },
          { id: 1, conclusion: 'success' },
        ],
      },
      'run download 1 ops/power plan': 'an older plan',
      'run download 2 ops/power plan': PLAN,
    }),
  },
  gitlab: {
    program: 'glab',
    variables: { CI_PROJECT_ID: '3', CI_MERGE_REQUEST_IID: '7', CI_COMMIT_SHA: 'm' },
    comments: {
      path: 'projects/3/merge_requests/7/notes',
      edit: 'PUT projects/3/merge_requests/7/notes',
      bot: { author: { id: 50 } },
    },
    person: { author: { id: 51 } },
    answers: ({ merged, latest }) => ({
      user: { id: 50 },
      'projects/3/repository/commits/m/merge_requests': [{ iid: 7, state: merged ? 'merged' : 'opened' }],
      'projects/3/merge_requests/7/pipelines': [
        { id: 3, ref: 'main' },
        { id: 2, ref: 'refs/merge-requests/7/head' },
        { id: 1, ref: 'refs/merge-requests/7/head' },
      ],
      'projects/3/pipelines/2/jobs': [
        { id: 21, name: 'lint', status: 'success' },
        { id: 20, name: 'preview', status: latest ? 'success' : 'failed' },
      ],
      'projects/3/jobs/20/artifacts/plan.json': PLAN,
    }),
  },
};

describe.skipIf(lacksProgram('jq')).each(Object.entries(PLATFORMS))('on %s', (name, platform) => {
  function setUp({ merged = true, latest = true, list = [] } = {}) {
    const project = useProject(SCRIPTS, platform.variables);
    symlinkSync(join(__dirname, 'forge.mjs'), join(project.dir, 'node_modules/.bin', platform.program));
    const forge = { answers: platform.answers({ merged, latest }), comments: { ...platform.comments, list } };
    project.write('forge.json', JSON.stringify(forge));
    return project;
  }

  test("the preview is one comment, updated in place, and nobody else's is touched", async () => {
    const others = [
      { id: 1, ...platform.person, body: `${MARKER} quoted` },
      { id: 2, ...platform.comments.bot, body: 'Coverage is 90%.' },
    ];
    const project = setUp({ list: others });
    const previews = { 'First `id` $(id) "$HOME"': 'First `id` $(id) "$HOME"', Second: 'Second', '': 'No preview' };
    for (const [preview, shown] of Object.entries(previews)) {
      project.write('preview.md', preview);
      await project.succeed(`ci/${name}-comment.sh`);
      const { list } = JSON.parse(project.read('forge.json')).comments;
      expect(list).toMatchObject([...others, { body: expect.stringContaining(shown) }]);
    }
  });

  test("the deploy gets the plan of the merged request's latest preview", async () => {
    const project = setUp();
    await project.succeed(`ci/${name}-fetch-plan.sh`);
    expect(project.read('plan.json')).toBe(PLAN);
  });

  test.each([
    ['a commit that no request merged', { merged: false }],
    ['a request whose latest preview failed', { latest: false }],
  ])('%s gets no plan, not even one that it committed', async (_case, history) => {
    const project = setUp(history);
    project.write('plan.json', 'never reviewed');
    const result = await project.run(`ci/${name}-fetch-plan.sh`);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('no reviewed plan exists') });
    expect(project.has('plan.json')).toBe(false);
  });
});

test('a preview with a problem is written but leaves no plan, and drift keeps its exit code', async () => {
  const lab = await useLab({ blades: 1, guests: ['web'] });
  const project = useProject(
    { ...SCRIPTS, 'cdktf.json': 'cdktf.json', 'examples/blade': 'examples/blade' },
    { LPARFORM_LAB: join(lab.dir, 'lab.json') },
  );
  await project.succeed('ci/preview.sh');
  expect(project.read('preview.md')).toContain('MB240');
  expect(JSON.parse(project.read('plan.json')).systems.blade1.steps).not.toEqual([]);

  expect((await project.run('ci/drift.sh', 'junit', 'drift.xml')).code).toBe(2);
  expect(project.read('drift.xml')).toContain('<failure');

  project.edit('examples/blade/main.ts', "allow: ['restart', 'outage']", 'allow: []');
  expect((await project.run('ci/preview.sh')).code).toBe(1);
  expect(project.read('preview.md')).toContain('outage');
  expect(project.has('plan.json')).toBe(false);
  expect(changesOf(lab)).toEqual([]);
});

test('the workflows run every script, and put no expression into a shell', () => {
  const lines = [];
  for (const platform of Object.keys(PLATFORMS)) {
    for (const file of readdirSync(join(PIPELINES, platform))) {
      parse(readFileSync(join(PIPELINES, platform, file), 'utf8'), (key, value) => {
        if (/^run$|script$/.test(key)) lines.push(value);
        return value;
      });
    }
  }
  const shell = lines.flat().join('\n');
  expect(shell).not.toContain('${{');
  const called = new Set([...shell.matchAll(/ci\/([\w.-]+)/g)].map(([, script]) => script));
  expect([...called, 'comment-body.sh'].sort()).toEqual(readdirSync(join(PIPELINES, 'ci')).sort());
});
