import { gapsIn } from '../model/gaps';
import type { Observation, Plan, Step, Target } from '../model/plan';
import type { Problem } from '../model/problems';
import { sameSerial } from '../model/units';
import { bindingsOf } from './core/bind';
import type { Deferral } from './core/debts';
import { Draft } from './core/draft';
import { fingerprintOf, laterStage } from './core/fingerprint';
import { deriveHazards } from './core/impact';
import { order } from './core/order';
import { release1FingerprintOf } from './core/release-1-fingerprint';
import { warnOfGaps } from './core/unread';
import { riskyDebts } from './objects/debts';
import { droppedObjects } from './objects/removals';
import { withDeviceBackup } from './platform/backup';
import { planChassis } from './platform/chassis';
import { assignLuns } from './storage/lun-numbers';
import { neededPart, planSystem, serialOf } from './system';

// The only door to the planner: other layers import from this file.

export { topicsOfHarms, unplannedHarm } from './core/impact';
export { codeNeeds, debtNeeds } from './objects/debts';
export { KINDS } from './objects/kinds';
export {
  bladeNeeds,
  chassisNeeds,
  debtIdNeeds,
  fileNeeds,
  furtherNeeds,
  guestNeeds,
  healthNeeds,
  idNeeds,
  machineNeeds,
  volumesNearLimit,
  WIDE_TOPICS,
} from './objects/needs';
export { ownedAfterFailure, withoutRemade } from './objects/ownership';
export { acceptedIdentities, identitiesOf, recordedIdentities } from './objects/record';
export { identifiedIn, isDeclaredWhole } from './objects/recorded';
export { placeAdapters } from './partitions/ethernet';
export { sizeMemory, sizeProcessors } from './partitions/sizing';

function hazardProblems({ hazards, path, summary }: Step): Problem[] {
  return hazards
    .filter(({ allowed }) => !allowed)
    .map(({ kind, subject, message }) => {
      const allowance = kind === 'data-loss' ? `${kind}:${subject}` : kind;
      const named = ['restart', 'hard-stop'].includes(kind) ? ` or "${kind}:${subject}"` : '';
      const remedy = `To accept that, add "${allowance}"${named} to allow (or pass --allow).`;
      return { code: 'hazard-not-allowed', path, message: `${kind} in "${summary}": ${message}`, remedy };
    });
}

function finish(target: Target, draft: Draft, observation: Observation): Plan {
  const serial = serialOf(observation);
  const { networkDowntimes } = draft;
  // Release 1 did not mind how long a network was down, and its fingerprint covers its own order.
  const release1 = order(draft.steps);
  const { ordered, stuck } = networkDowntimes.length > 0 ? order(draft.steps, networkDowntimes) : release1;
  const [first] = stuck;
  if (first) {
    const message = `These steps wait for each other: ${stuck.map(({ id }) => id).join(', ')}.`;
    draft.problem('no-order', first.path, message, 'Make the change in two applies, releasing resources in the first.');
  }
  const machine = target.kind === 'system' ? neededPart(target, observation) : {};
  const all = withDeviceBackup(draft, [...ordered, ...stuck], machine, observation);
  const position = new Map(all.map((step, index) => [step, index]));
  assignLuns(ordered, machine);
  const hazards = deriveHazards(draft, all, observation, machine);
  const steps = all.map((step): Step => {
    const { id, target, summary, path, changes, after, work, fallback, incurs, pays } = step;
    const downtime = [step.downtime, ...networkDowntimes].find((it) => it?.start === step);
    return {
      id,
      action: work.operation.action,
      target,
      summary,
      path,
      changes,
      hazards: hazards.get(step) ?? [],
      after: [...after].sort((a, b) => (position.get(a) ?? 0) - (position.get(b) ?? 0)).map((earlier) => earlier.id),
      commands: [],
      unverified: false,
      work,
      bindings: bindingsOf(work, machine),
      fallback,
      restores: downtime?.stop && { step: downtime.stop.id },
      incurs,
      pays,
    };
  });
  const continuing = draft.continues && target.kind === 'system' ? target : undefined;
  const { warnings, notes, findings, capacity, owed, settled, continues, claims } = draft;
  const inRelease1Order = [...release1.ordered, ...release1.stuck].flatMap(
    (step) => steps[position.get(step) ?? -1] ?? [],
  );
  return {
    kind: target.kind,
    name: target.name,
    serial,
    fingerprint: fingerprintOf(serial, steps, continuing && laterStage(continuing, droppedObjects(continuing))),
    release1Fingerprint: release1FingerprintOf(serial, inRelease1Order, continuing),
    steps,
    problems: [...draft.problems, ...steps.flatMap(hazardProblems)],
    warnings,
    notes,
    findings,
    capacity,
    owed,
    settled,
    continues,
    claims,
  };
}

function planWithout(refused: ReadonlyMap<string, Deferral>, target: Target, observation: Observation): Plan {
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
  else planSystem(draft, target, observation, refused);
  warnOfGaps(draft, gapsIn(observation));
  return finish(target, draft, observation);
}

/** Pure: the same target and observation give the same plan. The reconciler adds each step's commands. */
export function plan(target: Target, observation: Observation): Plan {
  const whole = planWithout(new Map(), target, observation);
  const risky = riskyDebts(observation);
  if (whole.problems.length === 0 || risky.length === 0) return whole;

  // No debt may get a plan refused. So each is tried in turn, and left as a warning if it brings a problem.
  const refused = new Map(risky.map((key) => [key, { why: '', remedy: '' }]));
  const known = new Set(planWithout(refused, target, observation).problems.map(({ message }) => message));
  for (const key of risky) {
    refused.delete(key);
    const added = planWithout(refused, target, observation).problems.filter(({ message }) => !known.has(message));
    const all = (field: 'message' | 'remedy'): string => [...new Set(added.map((it) => it[field]))].join(' ');
    if (added.length > 0) refused.set(key, { why: `Repaying that meets: ${all('message')}`, remedy: all('remedy') });
  }
  return planWithout(refused, target, observation);
}

/** The plan of a target that could not be read. */
export function failedPlan(target: Target, problem: Problem): Plan {
  const draft = new Draft([]);
  draft.problems.push(problem);
  draft.findings.push({ kind: 'not-checked', path: [], reason: problem.message });
  return finish(target, draft, { sources: {} });
}
