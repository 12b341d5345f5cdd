import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEBT_SCHEMAS } from '../../src/model/debts';
import { lineAround, parseRecord } from '../../src/model/record';
import { ROOT } from '../support/needs';
import { codes, ids } from '../support/rig';
import { running, useRig } from '../support/use-rig';
import { command, recordOf, recordPath } from './support';

const FIXTURE = readFileSync(join(ROOT, 'test/fixtures/v1/record.jsonl'), 'utf8');
const parse = (text) => parseRecord('record', text, '2026-03-01T12:10:00Z');
const now = () => new Date().toISOString().replace(/\.\d+/, '');
const lines = (...entries) => entries.map((entry) => `${lineAround(entry).join(now())}\n`).join('');
const claim = (run, rest = {}) => ({
  claims: run,
  user: 'ci',
  host: 'runner.example.net',
  place: 'x',
  pid: 7,
  ...rest,
});
const owedStart = { kind: 'start', id: 2, names: ['lpar1'], ran: true, forRestart: false };
const web = { partitions: { web: running(256) } };

it('a record of version 1 opens, with its holder and every kind of debt that it had', () => {
  const { damage, lease, debts } = parse(FIXTURE);
  expect([damage, lease]).toMatchObject([
    undefined,
    { claim: { host: 'runner2.example.net' }, announced: { action: 'vios.update', seconds: 3600 }, hasLeft: true },
  ]);
  expect(debts.map(({ debt }) => debt.kind)).toEqual([
    'copy',
    'bridge',
    'resize',
    'start',
    'auto-start',
    'load',
    'restart',
  ]);
  expect(debts[3]).toEqual({
    at: '2026-03-01T12:01:00Z',
    debt: {
      kind: 'start',
      id: 3,
      names: ["café's"],
      ran: true,
      forRestart: true,
      after: ['db'],
      disks: [['old'], ['new']],
    },
  });
  expect(Object.keys(DEBT_SCHEMAS)).toEqual(expect.arrayContaining(debts.map(({ debt }) => debt.kind)));
});

it('a write that is cut short at any byte is no damage, and spoils no later one', () => {
  const next = `\n${lines({ ends: 'c3' }, { ends: 'a1' }, claim('later'))}`;
  for (let length = 0; length <= FIXTURE.length; length++) {
    const torn = FIXTURE.slice(0, length);
    expect([parse(torn).damage, parse(torn + next).lease.claim.claims], torn).toEqual([undefined, 'later']);
  }
});

describe.each([
  ['is no record', 'Remember the milk'],
  ['has a spoilt line', lines(claim('a')).replace('"pid":7', '"pid":')],
  ['has a debt that is not whole', lines(claim('a'), { owes: 'a', debt: { ...owedStart, id: '2; reboot' } })],
  ['is of a newer version', '{"version":2,"something":"else"}\n'],
  ['is too large', '\n'.repeat(5 * 2 ** 20)],
])('a file that %s', (_, text) => {
  it('stops every plan with a clear error, and only unlock --forget clears it', async () => {
    const rig = await useRig();
    rig.blade.files.put(recordPath(rig.blade), text);
    const problems = await rig.refused(web);
    expect(problems).toMatchObject([{ code: 'record-damaged', remedy: expect.stringContaining('--forget') }]);
    expect(problems[0].message.length).toBeLessThan(400);
    const run = (...args) => command(rig, rig.system({}), args);
    const [drift, unlock] = await Promise.all([run('drift'), run('unlock', 'blade1')]);
    expect([drift.code, unlock.code, unlock.stderr, recordOf(rig.blade) === text]).toEqual([
      1,
      1,
      expect.stringContaining('--forget'),
      true,
    ]);
    expect((await run('unlock', 'blade1', '--forget')).code).toBe(0);
    await rig.converge(web);
  });
});

it('unlock --forget clears a file that is too large to read at all', async () => {
  const rig = await useRig();
  rig.blade.files.put(recordPath(rig.blade), 'x'.repeat(33 * 2 ** 20));
  expect((await command(rig, rig.system({}), ['unlock', 'blade1', '--forget'])).code).toBe(0);
  await rig.converge(web);
});

it("a holder's words stay text on a terminal and in Markdown", async () => {
  const rig = await useRig();
  rig.blade.files.put(recordPath(rig.blade), lines(claim('a', { user: '\u001b[2J<img src=x>\n# owned' })));
  for (const format of ['text', 'markdown']) {
    const { stdout } = await command(rig, rig.system(web), ['plan', '--format', format]);
    expect(stdout).toContain('runner.example.net');
    expect(stdout).not.toContain('\u001b');
    expect(stdout).not.toMatch(format === 'text' ? /^# owned/m : /^# owned|[^\\]<img/m);
  }
});

it('a record that has grown is written afresh, with its debts and their times', async () => {
  const rig = await useRig({ partitions: 1 });
  rig.blade.partition('lpar1').state = 'Error';
  const renewals = Array(2000).fill({ renews: 'a' });
  rig.blade.files.put(
    recordPath(rig.blade),
    lines(claim('a'), { owes: 'a', debt: owedStart }, ...renewals, { ends: 'a' }),
  );
  const { debts } = parse(recordOf(rig.blade));
  expect(codes((await rig.converge(web)).warnings)).toEqual(['debt']);
  expect([recordOf(rig.blade).length < 1000, parse(recordOf(rig.blade)).debts]).toEqual([true, debts]);
});

it('unlock says when there is nothing to end, and names the systems for one that it does not know', async () => {
  const rig = await useRig();
  const run = (name) => command(rig, rig.system({}), ['unlock', name]);
  expect(await run('blade1')).toMatchObject({ code: 0, stdout: 'Nobody has the lease on blade1.\n' });
  expect(await run('blade9')).toMatchObject({ code: 1, stderr: expect.stringContaining('Its systems are: "blade1"') });
  expect([recordOf(rig.blade), ids(await rig.plan({}))]).toEqual([undefined, []]);
});
