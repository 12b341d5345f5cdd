export const step = (summary, rest = {}) => ({
  id: summary,
  action: 'partition.stop',
  target: 'web',
  summary,
  changes: [],
  hazards: [],
  after: [],
  commands: [],
  unverified: false,
  ...rest,
});

export const plan = (name, rest = {}) => ({
  kind: 'system',
  name,
  fingerprint: 'f',
  steps: [],
  problems: [],
  warnings: [],
  notes: [],
  findings: [],
  capacity: [],
  claims: [],
  owed: [],
  continues: false,
  ...rest,
});

/** A plan with `text` in every place that a device or a user can fill. */
export function planFullOf(text) {
  const problem = { code: 'name-taken', path: ['partitions', text], message: text, remedy: text };
  const hazards = [{ kind: 'restart', subject: text, message: text, allowed: true }];
  const changes = [{ path: ['partitions', text], before: text, after: { name: text } }];
  return plan(text, {
    serial: text,
    steps: [step(`Stop ${text}`, { hazards, changes, commands: [`stop ${text}`] })],
    problems: [problem],
    warnings: [problem],
    notes: [text],
    findings: [{ kind: 'changed', path: ['partitions', text], declared: text, observed: text, reason: text }],
    capacity: [{ resource: `pool ${text}`, unit: 'MB', total: 3, freeBefore: 2, freeAfter: 1 }],
  });
}
