import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode } from '../../src/cli/input/files';
import { InvalidSource } from '../../src/cli/sources/source';
import { parseSpec, specSource } from '../../src/cli/sources/spec';
import { UserError } from '../../src/model/errors';
import { parseSavedPlan } from '../../src/model/saved-plan';
import { LEGACY_ALGORITHMS } from '../../src/model/spec/connection';
import { validateSpec } from '../../src/model/spec/validate';
import { ROOT } from '../support/needs';

const SPEC = `version: 1
credentials:
  default: { user: padmin, password: "café€" }
systems:
  blade3:
    ivm: { host: vios3.example.net }
    partitions:
      web:
        memory_mb: 1024
        processing_units: 0.2
        power: running
`;

const read = (text) => parseSpec(text, 'spec.yaml');
const withSystem = (fields) => read(`${SPEC}    ${fields}\n`).systems.blade3;

function refusal(text) {
  try {
    specSource({ text, guessed: false }, 'spec.yaml', '.');
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidSource);
    return error.message;
  }
  return 'accepted';
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${SPEC}`)],
  ['UTF-16', utf16(`\uFEFF${SPEC}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${SPEC}`).swap16()],
  ['UTF-16 with no mark', utf16(SPEC)],
  ['Windows-1252', Buffer.from(SPEC.replace('€', '\x80'), 'latin1')],
  ['CRLF', Buffer.from(SPEC.replaceAll('\n', '\r\n'))],
  ['JSON indented by tabs', Buffer.from(JSON.stringify(read(SPEC), null, '\t'))],
  ['quoted numbers', Buffer.from(SPEC.replace(/: ([\d.]+)$/gm, ': "$1"'))],
  ['another letter case', Buffer.from(SPEC.replace('running', 'RUNNING'))],
  ['"on" for running', Buffer.from(SPEC.replace('running', 'on'))],
  ['a heading with no entries', Buffer.from(`${SPEC}    virtual_disks:\n`)],
  ['document marks', Buffer.from(`---\n${SPEC}---\n`)],
  [
    'anchors and merge keys',
    Buffer.from(
      `x-a: &a { memory_mb: 1024, power: stopped }\nx-b: &b { memory_mb: 64 }\n${SPEC.replace('memory_mb: 1024', '<<: [*a, *b]')}`,
    ),
  ],
])('a spec reads the same with %s', (_name, bytes) => {
  expect(read(decode(bytes).text)).toEqual(read(SPEC));
  expect(read(SPEC).credentials.default.password).toBe('café€');
});

test('the example of the manual reads as it says', () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/input.md'), 'utf8'));
  expect(read(example).systems.blade3.partitions.db).toEqual({ memory_mb: 2048, power: 'running' });
});

test('a value becomes what its field wants, and text stays as it was typed', () => {
  expect(withSystem('vios: { capped: Yes }').vios).toEqual({ capped: true });
  expect(withSystem('blade: { amm: { host: amm }, bay: 1, name: 2.10 }').blade.name).toBe('2.10');
  expect(withSystem('allow: [Restart:Web]').allow).toEqual(['restart:Web']);
  expect(withSystem('  007: { memory_mb: 128, power: off, auto_start: no }').partitions['007']).toEqual({
    memory_mb: 128,
    power: 'stopped',
    auto_start: false,
  });
  expect(read(SPEC.replace('"café€"', '0123')).credentials.default.password).toBe('0123');
  const legacy = read(SPEC.replace('.net', '.net, legacy_algorithms: true'));
  expect(legacy.systems.blade3.ivm.legacy_algorithms).toEqual(LEGACY_ALGORITHMS);
});

test.each([
  ['a duplicate key', `${SPEC}        power: stopped\n`, /^spec.yaml:12:9: Duplicate key "power".*11:9/],
  ['a tab', SPEC.replace('        power', '\tpower'), /^spec.yaml:11:1: .*tab/],
  ['a decimal comma', SPEC.replace('0.2', '0,2'), /^spec.yaml:10:27: .*decimal point/],
  ['a decimal comma in braces', `${SPEC}    vios: { processing_units: 0,5 }\n`, /^spec.yaml:12:32: .*decimal point/],
  ['a point between thousands', SPEC.replace('1024', '2.000'), /^spec.yaml:9:20: .*"2.000" is not a whole number/],
  ['a unit', SPEC.replace('1024', '1 GB'), /^spec.yaml:9:20: .*Leave out the unit/],
  ['camelCase', SPEC.replace('processing_units', 'processingUnits'), /^spec.yaml:10:9: .*mean "processing_units"/],
  ['a missing field', SPEC.replace('memory_mb: 1024', 'weight: 1'), /^spec.yaml:8:7: .*"memory_mb" is required/],
  ['nothing in it', '# Soon.\n', /^spec.yaml:1:1: The file is empty/],
  ['no machine', 'version: 1\n', /declares no machine/],
  ['a newer version', 'version: 2\nfleets: {}\n', /^spec.yaml:1:10: .*newer.*Upgrade lparform. \S+$/],
  ['two documents', `${SPEC}---\n${SPEC}`, /^spec.yaml:12:1: A second YAML document/],
  ['a no-break space', SPEC.replace('version: ', 'version:\u00a0'), /no-break space/],
  ['no-break indentation', SPEC.replace('        power', '\u00a0\u00a0power'), /^spec.yaml:11:1: .*no-break space/],
  ['a code fence', `\`\`\`yaml\n${SPEC}\`\`\`\n`, /code fence/],
  ['deep nesting', `x-a: ${'['.repeat(100_000)}`, /deeper than the limit of 64/],
  ['an alias inside its anchor', 'x-a: &a { <<: *a }', /deeper than the limit of 64/],
  ['too much text', `# ${'x'.repeat(16_000_000)}`, /larger than the limit/],
  [
    'aliases that multiply',
    Array.from({ length: 20 }, (_, n) => `x-${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 1)}]`).join('\n'),
    /aliases expanded.*limit/,
  ],
])('a spec with %s is refused by place and cause', (_name, text, message) => {
  expect(refusal(text)).toMatch(message);
});

test.each([
  'default: { user: a, password: *hunter2 }',
  'default: { user: a, password: !hunter2 }',
  'default: { user: a, password: "hunter2 }',
  'default: { user: a, password: x,hunter2 }',
  'default: { user: a, password:hunter2 }',
  'default: { user: a, password: [hunter2] }',
  'default:\n    password: |hunter2',
  'default:\n    password: hunter2: x',
  'default:\n    password:hunter2',
  'default: hunter2',
])('an error never shows the password of %j', (line) => {
  const message = refusal(SPEC.replace(/default: .*/, line));
  expect(message).toMatch(/^spec.yaml:\d+:\d+: /);
  expect(message).not.toContain('hunter2');
});

const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.string({ unit: fc.constantFrom(...':-?[]{},&*!|>"\'#\t\n <0a\\%\0'), maxLength: 4 }),
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((edits) =>
      edits.reduce((result, [at, cut, added]) => result.slice(0, at) + added + result.slice(at + cut), text),
    );

test('a damaged spec is either valid or refused with a place', () => {
  const outcomes = new Set();
  const property = fc.property(fc.oneof(damaged(SPEC), damaged(JSON.stringify(read(SPEC)))), (text) => {
    const message = refusal(text);
    outcomes.add(message === 'accepted');
    if (message === 'accepted') expect(validateSpec(read(text))).toEqual([]);
    else expect(message).toMatch(/^spec.yaml:[1-9]\d*:[1-9]\d*: /m);
  });
  fc.assert(property, { seed: 8, numRuns: 600 });
  expect(outcomes.size).toBe(2);
});

const PLAN = JSON.stringify({
  version: 1,
  systems: { a: { serial: '10A', fingerprint: 'f1', steps: [{ id: 'x', summary: 'Do x', later: true }] } },
  chassis: {},
});

test('a saved plan gives its approvals, and is refused when empty, newer or of another shape', () => {
  expect(parseSavedPlan(`\uFEFF${PLAN}`, 'p').approvals).toMatchObject([
    { kind: 'system', name: 'a', serial: '10A', fingerprint: 'f1' },
  ]);
  expect(() => parseSavedPlan('\n', 'p')).toThrow('p is empty');
  expect(() => parseSavedPlan('{"version":2}', 'p')).toThrow('Upgrade');
  expect(() => parseSavedPlan(PLAN.replace('fingerprint', 'print'), 'p')).toThrow('systems.a.fingerprint');
});

test('a damaged saved plan is refused, or has a fingerprint for each approval', () => {
  const property = fc.property(fc.oneof(damaged(PLAN), fc.json()), (text) => {
    try {
      return parseSavedPlan(text, 'p').approvals.every(({ fingerprint }) => typeof fingerprint === 'string');
    } catch (error) {
      return error instanceof UserError;
    }
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});
