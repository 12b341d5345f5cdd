import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import picocolors from 'picocolors';
import { expect, test } from 'vitest';
import { findDrift } from '../../src/reports/drift/drift';
import { driftMarkdown } from '../../src/reports/drift/markdown';
import { driftText } from '../../src/reports/drift/text';
import { planMarkdown } from '../../src/reports/plan/markdown';
import { planText } from '../../src/reports/plan/text';
import { plan, planFullOf, step } from './plans';

const markdown = new MarkdownIt({ html: true });
const NO_COLORS = picocolors.createColors(false);
const PIECES = [
  '|',
  '`',
  '```',
  '*',
  '_',
  '~~',
  '\\',
  '\n',
  '\r',
  '\n# ',
  '<b>',
  '</details>',
  '<!--',
  '[a](b)',
  '![a](b)',
  '&lt;',
  '@all',
  '#12',
  ':+1:',
  'https://example.net',
  'www.example.net',
  '\u001b[2J',
  '\u202e',
  ' ',
  'a',
];
const awkward = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => `x${pieces.join('')}`);

test('no name changes the structure of a Markdown report, mentions anyone or makes a link', () => {
  const render = (text) => {
    const plans = [planFullOf(text)];
    return markdown.render(`${planMarkdown(plans, 65_000)}\n${driftMarkdown(findDrift(plans, {}), 65_000)}`);
  };
  const tags = (html) => html.match(/<[^>]+>/g);
  const property = fc.property(awkward, (text) => {
    const html = render(text);
    expect(tags(html)).toEqual(tags(render('x')));
    expect(html.replace(/<pre>.*<\/pre>/s, '')).not.toMatch(/@all|#12|:\+1:|:\/\/|www\./);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('no name puts a control character on a terminal', () => {
  const property = fc.property(awkward, (text) => {
    const plans = [planFullOf(text)];
    const shown = planText(plans, NO_COLORS, true) + driftText(findDrift(plans, {}), NO_COLORS);
    expect(shown.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});

const fleet = Array.from({ length: 40 }, (_, n) =>
  plan(`blade${n}`, {
    steps: [
      step(`Delete disk${n}`, {
        action: 'disk.delete',
        hazards: [
          {
            kind: n === 39 ? 'data-loss' : 'restart',
            subject: `subject${n}x`,
            message: 'It is at stake. '.repeat(5),
            allowed: true,
          },
        ],
        changes: [{ path: ['size_gb'], before: 1, after: 2 }],
        commands: ['rmlv '.repeat(100)],
      }),
    ],
  }),
);

test('a preview has a one-line verdict, then the gravest hazard, and its commands folded away', () => {
  const lines = planMarkdown([...fleet, plan('idle')], 65_000).split('\n');
  expect(lines[0]).toBe('**Plan: 40 steps on 40 machines, 40 removals, 40 hazards (1 data-loss, 39 restart).**');
  expect(lines[6]).toMatch(/^\| \*\*data-loss\*\* \| blade39 /);
  expect(lines).toContain('   - size_gb: 1 → **2**');
  expect(lines).toContain('<details><summary>Commands</summary>');
  expect(lines).toContain('Unchanged: idle.');
});

test.each([20_000, 8000, 6000, 2500])(
  'under a limit of %i it drops detail, says so, and keeps every hazard',
  (limit) => {
    const text = planMarkdown(fleet, limit);
    expect(text.length).toBeLessThanOrEqual(limit);
    expect(text).toMatch(/Dropped to stay under \d+ characters: commands/);
    for (const n of fleet.keys()) expect(text).toContain(`subject${n}x`);
  },
);

test('a limit that the hazards alone exceed is an error, not a shorter list', () => {
  expect(() => planMarkdown(fleet, 1000)).toThrow('Raise --max-size');
});

test('the text of a plan shows every part of it', () => {
  const shown = plan('blade3', {
    serial: '10A',
    continues: true,
    steps: [
      step('Stop web', {
        unverified: true,
        hazards: [{ kind: 'restart', subject: 'web', message: 'web stops.', allowed: false }],
        changes: [
          { path: ['partitions', 'web', 'power'], before: 'running', after: 'stopped' },
          { path: ['partitions', 'old'], before: { memory_mb: 128 } },
        ],
      }),
    ],
    notes: ['web is adopted.'],
    warnings: [{ code: 'object-kept', path: ['virtual_disks', 'a'], message: 'It stays.', remedy: 'Prune it.' }],
    capacity: [{ resource: 'memory', unit: 'MB', total: 8192, freeBefore: 512, freeAfter: 640 }],
  });
  expect(planText([shown], NO_COLORS)).toBe(`system blade3 (10A): 1 step
  1. Stop web [unverified]
     ~ partitions.web.power: running -> stopped
     - partitions.old: { memory_mb: 128 }
     ! restart (NOT ALLOWED): web stops.
  The rest is not yet known: the blade is off. Once it is up, the rest is planned and run under the same allowances.
  Free memory: 512 MB -> 640 MB of 8192 MB
  Note: web is adopted.
  Warning: systems.blade3.virtual_disks.a [object-kept]
    It stays.
    Prune it.

Unverified: the syntax of such a step is inferred, or the device cannot check its input.
Plan: 1 step on 1 machine, 1 hazard (1 restart). More steps follow that are not yet known. 1 warning.
`);
});
