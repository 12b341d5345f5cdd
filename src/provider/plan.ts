import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../model/errors';
import { entry, startsWith } from '../model/path';
import type { Approval, Observation, Plan, Target } from '../model/plan';
import { ownProblems } from '../model/spec/recorded';
import { credentialRules } from '../model/spec/rules';
import type { SystemSpec } from '../model/spec/system';
import { approvalErrors } from './approved-plan';
import { type Claims, UNDEPOSE } from './claims';
import { isDestroying } from './destroying';
import {
  destroySteps,
  error,
  fromProblems,
  hazardLines,
  isError,
  planDiagnostics,
  planNotes,
  stepLines,
  warning,
} from './diagnostics';
import { invalidInput } from './free-text';
import { planIdentities } from './identities';
import { type Kind, nameOf } from './kinds';
import { mayBeSame, objectsIn, ownedIn } from './objects';
import type { Session } from './session';
import { declaredIn, type Exports, exportsOf, type Memo, mapPartitions, serialIn } from './state';
import type { Diagnostic, Instance, Result } from './wire/plugin';
import { type Attributes, hasUnknown, isUnknown, UNKNOWN } from './wire/values';
import { withFoundWwpns, withPriorWwpns, withUnknownWwpns } from './wwpns';

interface Planned {
  readonly plan: Plan;
  readonly observation: Observation;
  readonly approval: Approval;
  readonly diagnostics: readonly Diagnostic[];
}

/** Terraform has validated what the user wrote, so a problem that only the plan finds was most likely put there. */
const IGNORED =
  'If your configuration has no such fault, ignore_changes has put what is on the machine in its place: ' +
  'take that out for one apply.';

/** What a resource is planned with. */
interface Planning {
  readonly kind: Kind;
  readonly session: Session | undefined;
  readonly claims: Claims;
}

export function neverReplaced(name: string): Diagnostic {
  return error(
    `${name}: a machine is never replaced`,
    'That would remove all that it owns, in steps that no plan shows. Plan without -replace and ' +
      `replace_triggered_by, run "terraform untaint" if it is tainted, or destroy it first. ${UNDEPOSE}`,
  );
}

async function planTarget(session: Session, target: Target, known: Observation | undefined): Promise<Planned> {
  const observation = await session.reconciler.observe(target, { known, learn: true });
  const plan = session.reconciler.plan(target, observation);
  const { fingerprint, release1Fingerprint, serial } = plan;
  const approval = {
    fingerprint,
    release1Fingerprint,
    serial,
    steps: plan.steps.map(({ id, summary }) => ({ id, summary })),
    owed: plan.owed.map(({ holdsChassis }) => ({ holdsChassis })),
  };
  const diagnostics = [
    ...planDiagnostics(plan),
    ...fromProblems(target.name, session.heldBack(target, plan)),
    ...approvalErrors(target, approval),
  ];
  return { plan, observation, approval, diagnostics };
}

/** Claims what the resource declares, what it owns and what its plan touches, and reports the conflicts. */
function claim(
  claims: Claims,
  prior: Attributes | null,
  config: Attributes | null,
  { serial, claims: planned }: Partial<Pick<Plan, 'serial' | 'claims'>>,
): Diagnostic[] {
  const name = nameOf(config ?? prior ?? {});
  const declared = objectsIn(config, prior);
  const owned = ownedIn(prior).map((it) => ({ ...it, removes: !declared.some((kept) => mayBeSame(it, kept)) }));
  const all = [...declared, ...owned, ...(planned ?? [])];
  const distinct = all.filter(({ object }, index) => all.findIndex((it) => it.object === object) === index);
  const claimant = { name, serial: serialIn(prior) ?? serial, claims: distinct, awaiting: planned ? undefined : prior };
  return fromProblems(name, claims.add(claimant, prior));
}

/** The machine of a resource that cannot be planned yet, if a connection to it is known and it answers. */
async function identify({ kind, session }: Planning, config: Attributes): Promise<string | undefined> {
  const { ivm, blade } = config as SystemSpec;
  // A management module also answers for a blade that is off.
  const ways = [{ blade: isUnknown(blade) ? blade : blade && { amm: blade.amm, bay: blade.bay } }, { ivm }];
  const way = ways.find((it) => Object.values(it).every(Boolean) && !hasUnknown(it));
  if (!session || !way || objectsIn(config).length === 0) return undefined;
  const target = kind.target(way, null);
  try {
    return session.reconciler.plan(target, await session.reconciler.observe(target)).serial;
  } catch (thrown) {
    // The apply may be what makes it reachable.
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

/** Terraform plans again at apply time, with every value known: the checks and allowances apply then. */
async function planLater(planning: Planning, config: Attributes, prior: Attributes | null): Promise<Result<Memo>> {
  const serial = serialIn(prior) ?? (await identify(planning, config));
  const state = mapPartitions(withUnknownWwpns(config), (partition) => ({
    ...partition,
    id: UNKNOWN,
    mac_addresses: UNKNOWN,
  }));
  const detail =
    'A value of this resource or of the provider is not known yet. The apply plans the steps and runs them unseen; ' +
    'it still refuses any problem, and any hazard that "allow" does not name.';
  return {
    state: {
      ...state,
      steps: UNKNOWN,
      hazards: UNKNOWN,
      fingerprint: UNKNOWN,
      identities: UNKNOWN,
      serial_number: serialIn(prior) ?? UNKNOWN,
    },
    memo: {},
    diagnostics: [
      ...claim(planning.claims, prior, config, { serial }),
      warning(`${nameOf(config)}: the steps are not known until the apply`, detail),
    ],
  };
}

/** An export stays known unless a step could change it, so that what depends on it is not planned for nothing. */
function withExports(config: Attributes, { steps, continues }: Plan, exports: Exports): Attributes {
  const changed = steps.flatMap(({ changes }) => changes.map(({ path }) => path));
  return mapPartitions(config, (partition, name) => {
    const seen = continues ? undefined : entry(exports, name);
    const networks = ['partitions', name, 'networks'];
    const rewired = changed.some((path) => startsWith(path, networks) || startsWith(networks, path));
    return { ...partition, id: seen?.id ?? UNKNOWN, mac_addresses: seen && !rewired ? seen.mac_addresses : UNKNOWN };
  });
}

/** Constructs add a blade's Serial over LAN, which a state of release 1 lacks. That alone must not ask for an apply. */
function declaresTheSame(config: Attributes, prior: Attributes): boolean {
  const [now, before] = [declaredIn<SystemSpec>(config), declaredIn<SystemSpec>(prior)];
  const implied = before.blade && { ...before, blade: { serial_over_lan: true, ...before.blade } };
  return isDeepStrictEqual(now, before) || isDeepStrictEqual(now, implied);
}

async function planDestroy({ kind, session, claims }: Planning, prior: Instance<Memo>): Promise<Result<Memo>> {
  const target = prior.state && kind.removal(prior.state);
  if (!target) return { state: null, memo: { destroy: true } };
  if (!session) {
    const detail =
      'The provider block holds a value that is not known yet. Apply what it depends on first, with -target.';
    return { state: null, diagnostics: [error(`${target.name}: the destroy cannot be planned`, detail)] };
  }
  const { plan, approval, diagnostics } = await planTarget(session, target, prior.memo?.observation);
  const conflicts = claim(claims, prior.state, null, plan);
  return {
    state: null,
    memo: { approval, destroy: true },
    diagnostics: [...destroySteps(plan), ...diagnostics, ...conflicts],
  };
}

export async function planChange(
  planning: Planning,
  prior: Instance<Memo>,
  config: Attributes | null,
): Promise<Result<Memo>> {
  if (!config) return planDestroy(planning, prior);
  const { kind, session, claims } = planning;
  const name = nameOf(config);
  // Only the second half of a replacement has no state and yet a memo.
  if (!prior.state && prior.memo) return { state: null, diagnostics: [neverReplaced(name)] };
  const invalid = ownProblems(
    (value) => kind.validate(value, isUnknown),
    declaredIn(config),
    prior.state && declaredIn(prior.state),
  );
  if (invalid.length > 0) {
    const problems = invalid.map((it) => (prior.state ? { ...it, remedy: `${it.remedy} ${IGNORED}` } : it));
    return { state: prior.state, diagnostics: invalidInput(kind.spec, name, config, problems) };
  }
  if (!session || hasUnknown(config)) return planLater(planning, config, prior.state);

  const target = kind.target(config, prior.state);
  const unnamed = [...credentialRules(session.settings, target.declared)];
  if (unnamed.length > 0) return { state: prior.state, diagnostics: fromProblems(name, unnamed) };

  const { plan, observation, approval, ...planned } = await planTarget(session, target, prior.memo?.observation);
  // What is wrong with a declaration that will not be applied must not hold up the destroy, which has its own plan.
  const isMoot = planned.diagnostics.some(isError) && isDestroying();
  const diagnostics = [...(isMoot ? [] : planned.diagnostics), ...claim(claims, prior.state, config, plan)];
  const identities = planIdentities(target, observation, plan, prior.state);
  const isUnseen = !observation.machine && !plan.continues;
  const known = isUnseen ? withPriorWwpns(config, prior.state) : withFoundWwpns(config, target, observation);
  const steps = stepLines(plan);
  if (prior.state && steps.length === 0 && !identities.differs && declaresTheSame(known, prior.state)) {
    return { state: prior.state, memo: { approval }, diagnostics };
  }
  const state = {
    ...withExports(withUnknownWwpns(known), plan, exportsOf(target, observation)),
    ...identities.attribute,
    steps,
    hazards: hazardLines(plan),
    fingerprint: plan.fingerprint,
    serial_number: target.serial ?? plan.serial ?? UNKNOWN,
  };
  return { state, memo: { approval }, diagnostics: [...diagnostics, ...planNotes(plan)] };
}
