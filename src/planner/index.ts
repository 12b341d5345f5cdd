import { createHash } from 'node:crypto';
import { setValueAt } from '../model/path';
import type { Observation, Plan, Step, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { connectionsOf } from '../model/spec/rules';
import type { SystemSpec } from '../model/spec/system';
import { sameSerial } from '../model/units';
import { planChassis } from './chassis';
import { Draft, type DraftStep } from './draft';
import { order } from './order';
import { droppedObjects } from './removals';
import { planSystem, serialOf } from './system';

function hazardProblems({ hazards, path, summary }: DraftStep): Problem[] {
  return hazards
    .filter(({ allowed }) => !allowed)
    .map(({ kind, subject, message }) => {
      const allowance = kind === 'data-loss' ? `${kind}:${subject}` : kind;
      const named = ['restart', 'hard-stop'].includes(kind) ? ` or "${kind}:${subject}"` : '';
      const remedy = `To accept that, add "${allowance}"${named} to allow (or pass --allow).`;
      return { code: 'hazard-not-allowed', path, message: `${kind} in "${summary}": ${message}`, remedy };
    });
}

/** Object keys are sorted, so that the way a declaration was written leaves no trace. */
function canonical(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function fingerprintOf(serial: string | undefined, steps: readonly Step[], continues: string): string {
  const hash = createHash('sha256').update(JSON.stringify([serial, continues]));
  for (const { id, work, fallback, changes, hazards } of steps) {
    // Where a local image lies differs between the machine that reviews a plan and the one that applies it.
    const sent = work.operation.action === 'firmware.upload' ? work.operation.path : work;
    hash.update(
      JSON.stringify([id, sent, fallback, changes, hazards.map(({ kind, subject }) => [kind, subject])], canonical),
    );
  }
  return hash.digest('hex').slice(0, 32);
}

/** What a second stage will be planned from. Its steps are not known, so an approval must cover this instead. */
function laterStage(target: Target): string {
  if (target.kind !== 'system') return '';
  const { declared, owned, prune = [] } = target;
  const wanted: SystemSpec = structuredClone(declared);
  const local = [['name'], ['firmware', 'local_image'], ...connectionsOf(declared).map(([path]) => path)];
  for (const path of local) setValueAt(wanted, path, undefined);
  return JSON.stringify([wanted, prune, droppedObjects(owned, declared)], canonical);
}

function finish(target: Target, draft: Draft, serial: string | undefined): Plan {
  const { ordered, stuck } = order(draft.steps);
  const [first] = stuck;
  if (first) {
    const message = `These steps wait for each other: ${stuck.map(({ id }) => id).join(', ')}.`;
    draft.problem('no-order', first.path, message, 'Make the change in two applies, releasing resources in the first.');
  }
  const all = [...ordered, ...stuck];
  const position = new Map(all.map((step, index) => [step, index]));
  const steps = all.map(
    ({ id, target, summary, changes, hazards, after, work, fallback, restores }): Step => ({
      id,
      action: work.operation.action,
      target,
      summary,
      changes,
      hazards,
      after: [...after].sort((a, b) => (position.get(a) ?? 0) - (position.get(b) ?? 0)).map((step) => step.id),
      commands: [],
      unverified: false,
      work,
      fallback,
      restores,
    }),
  );
  const { warnings, notes, findings, capacity, continues, claims } = draft;
  return {
    kind: target.kind,
    name: target.name,
    serial,
    fingerprint: fingerprintOf(serial, steps, continues ? laterStage(target) : ''),
    steps,
    problems: [...draft.problems, ...all.flatMap(hazardProblems)],
    warnings,
    notes,
    findings,
    capacity,
    continues,
    claims,
  };
}

/** Pure: the same target and observation give the same plan. The reconciler adds each step's commands. */
export function plan(target: Target, observation: Observation): Plan {
  const draft = new Draft([...(target.declared.allow ?? []), ...(target.allow ?? [])]);
  const serial = serialOf(observation);
  if (target.serial !== undefined && serial !== undefined && !sameSerial(target.serial, serial)) {
    draft.problem(
      'wrong-machine',
      [],
      `The address leads to machine ${serial}, but this declaration was applied to ${target.serial}.`,
      "Correct the address. If the machine was replaced, remove the resource from Terraform's state and apply again.",
    );
  } else if (target.kind === 'chassis') planChassis(draft, target.declared, observation.enclosure ?? {});
  else planSystem(draft, target, observation);
  return finish(target, draft, serial);
}

/** The plan of a target that could not be read. */
export function failedPlan(target: Target, problem: Problem): Plan {
  const draft = new Draft([]);
  draft.problems.push(problem);
  draft.findings.push({ kind: 'not-checked', path: [], reason: problem.message });
  return finish(target, draft, undefined);
}
