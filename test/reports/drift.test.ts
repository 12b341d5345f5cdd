import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { findDrift } from '../../src/reports/drift/drift';
import { driftJunit } from '../../src/reports/drift/junit';
import { driftMarkdown } from '../../src/reports/drift/markdown';
import { driftPrometheus } from '../../src/reports/drift/prometheus';
import { lacksProgram } from '../support/needs';
import { plan, planFullOf } from './plans';

const finding = (kind, ...path) => ({ kind, path });
const problem = (code, ...path) => ({ code, path, message: `A ${code}.`, remedy: '' });
const AWKWARD = 'a"<&\\\n\u0001b';

test.each([
  ['a hazard', { problems: [problem('hazard-not-allowed')] }, 'none'],
  ['an unmanaged object', { findings: [finding('unmanaged', 'partitions', 'a')] }, 'none'],
  ['a pending value', { findings: [finding('pending', 'vios')] }, 'drift'],
  ['an unmet expectation', { findings: [finding('unmet', 'guest')] }, 'drift'],
  [
    'a difference that cannot be mended',
    { findings: [finding('missing', 'vios')], problems: [problem('over-capacity')] },
    'drift',
  ],
  ['another machine at the address', { problems: [problem('wrong-machine')] }, 'not-checked'],
  ['a problem that ended the comparison', { problems: [problem('empty-bay')] }, 'not-checked'],
])('%s gives the status it should', (_name, parts, status) => {
  expect(findDrift([plan('a', parts)], {}).status).toBe(status);
});

test.each([
  ['partitions', 3],
  ['partitions.web', 1],
  ['partitions.we*.power', 2],
  ['partitions["a.b"]', 1],
  ['systems.*.partitions.web2', 1],
  ['systems.other', 0],
  ['partitions.web.power.deeper', 0],
  ['', 0],
])('ignoring %j takes out %i findings', (pattern, ignored) => {
  const findings = ['web', 'web2', 'a.b'].map((name) => finding('changed', 'partitions', name, 'power'));
  expect(findDrift([plan('a', { findings })], { ignore: [pattern] }).ignored).toBe(ignored);
});

const power = finding('changed', 'partitions', 'web', 'power');
const level = finding('changed', 'firmware', 'level');

test.each([
  [power, problem('unknown-reference', 'virtual_disks', 'raw', 'physical_volume'), 'missing'],
  [power, problem('unknown-reference', 'media_library', 'pool'), 'missing'],
  [power, problem('physical-volume-in-use', 'virtual_disks', 'raw', 'physical_volume'), 'not-checked'],
  [power, problem('name-taken', 'storage_pools', 'data'), 'not-checked'],
  [power, problem('boot-list', 'partitions', 'web', 'guest', 'boot_order'), 'not-checked'],
  [power, problem('partition-state', 'partitions', 'web'), 'not-checked'],
  [power, problem('claimed-twice', 'partitions', 'web'), 'not-checked'],
  [power, problem('not-supported', 'memory_pool'), 'not-checked'],
  [level, problem('wrong-machine', 'blade', 'bay'), 'not-checked'],
  [level, problem('empty-bay', 'blade', 'bay'), 'not-checked'],
])('a problem is reported whatever else is found or ignored: %j, %j', (other, trouble, kind) => {
  const kinds = (ignore) =>
    findDrift([plan('a', { findings: [other], problems: [trouble] })], { ignore }).machines[0].findings.map(
      (found) => found.kind,
    );
  expect(kinds([]).sort()).toEqual(['changed', kind]);
  expect(kinds([other.path.join('.'), 'blade'])).toEqual([kind]);
});

test.each([
  [level, problem('firmware-image', 'firmware', 'image')],
  [finding('changed', 'virtual_disks', 'a', 'size_gb'), problem('disk-shrink', 'virtual_disks', 'a', 'size_gb')],
  [finding('missing', 'virtual_disks', 'a'), problem('unknown-reference', 'virtual_disks', 'a', 'pool')],
])('a problem in mending a difference is told with it, and ignored with it: %j', (found, trouble) => {
  const plans = [plan('a', { findings: [found], problems: [trouble] })];
  expect(findDrift(plans, {}).machines[0].findings).toEqual([{ ...found, reason: trouble.message }]);
  expect(findDrift(plans, { ignore: [found.path.join('.')] }).status).toBe('none');
});

const drift = findDrift(
  [
    planFullOf(AWKWARD),
    plan('down', { problems: [problem('device-error')] }),
    plan('fine', { findings: [finding('unmanaged', 'partitions', 'x')] }),
  ],
  {},
);

test('JUnit has a failure for drift, an error for what was not checked, and a skip for what is unmanaged', () => {
  const xml = driftJunit(drift);
  expect(xml).toContain('<testsuites name="lparform drift" tests="4" failures="1" errors="1" skipped="1">');
  expect(xml.match(/<testcase /g)).toHaveLength(4);
  expect(xml).toContain('a&#34;&#60;&#38;\\ \\u0001b');
});

describe.skipIf(lacksProgram('promtool'))('promtool', () => {
  test('accepts the metrics, with a series for each machine', () => {
    const input = driftPrometheus(drift, new Date(5000));
    expect(spawnSync('promtool', ['check', 'metrics'], { input, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(input).toContain('lparform_drift{machine="fine",type="system"} 0');
    expect(input).toContain('lparform_drift_checked{machine="down",type="system"} 0');
  });
});

test('Markdown stays under its limit, and gives up unmanaged objects before drift', () => {
  const unmanaged = Array.from({ length: 200 }, (_, n) => finding('unmanaged', 'partitions', `p${n}`));
  const text = driftMarkdown(
    findDrift([plan('a', { findings: [...unmanaged, finding('missing', 'vios')] })], {}),
    1000,
  );
  expect(text.length).toBeLessThanOrEqual(1000);
  expect(text).toMatch(/\| missing \| vios .*Dropped.*: unmanaged objects\./s);
});
