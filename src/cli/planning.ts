import { type Command, InvalidArgumentError } from 'commander';
import { UserError } from '../model/errors';
import { ALLOWANCE, ALLOWANCE_KINDS, HAZARD_KINDS } from '../model/hazards';
import type { Target } from '../model/plan';
import { managerOf } from '../model/spec/system';
import type { Reconciler, Surveyed } from '../reconciler';
import { repeated } from './flags';
import { lowerKeyword } from './input/normalise';
import { addSource, addStateFlags, type OpenSource, type SourceOptions } from './open-source';

// What `plan` and `apply` share, so that both make the same plan from the same flags.

export interface PlanningOptions extends SourceOptions {
  readonly allow?: readonly string[];
  readonly prune?: readonly string[];
  readonly commands?: boolean;
}

function allowances(value: string, earlier: readonly string[] = []): string[] {
  // A name may hold a comma, so it separates only where a hazard follows.
  const given = value.split(new RegExp(`, *(?=(?:${ALLOWANCE_KINDS.join('|')})(?:[:,]|$))`, 'i')).map(lowerKeyword);
  if (given.every((allowance) => ALLOWANCE.test(allowance))) return [...earlier, ...given];
  throw new InvalidArgumentError(
    `Give one of ${HAZARD_KINDS.join(', ')}, alone or with ":NAME". data-loss always needs the name. Or give replaced:NAME.`,
  );
}

export function addPlanningFlags(command: Command): Command {
  return addStateFlags(addSource(command))
    .option('--allow <hazard>', 'accept a hazard, as HAZARD or HAZARD:NAME (repeatable)', allowances)
    .option('--prune <name>', 'remove an undeclared object, as [SYSTEM/][KIND:]NAME (repeatable)', repeated)
    .option('--commands', 'show the device commands of each step');
}

/** The flags that shape a plan, as a saved plan records them. */
export function flagsOf({ allow = [], prune = [] }: PlanningOptions): string[] {
  return [...new Set([...allow.map((text) => `--allow ${text}`), ...prune.map((text) => `--prune ${text}`)])].sort();
}

/** A bare name is meant for one system. Planning again without it, which takes no I/O, shows where it has an effect. */
function refuseWidePrune(name: string, surveyed: readonly Surveyed[], reconciler: Reconciler): void {
  const affected = surveyed.flatMap(({ target, observation, plan }) => {
    if (target.kind !== 'system' || !observation) return [];
    const without = { ...target, prune: target.prune?.filter((other) => other !== name) };
    return reconciler.plan(without, observation).fingerprint === plan.fingerprint ? [] : [target.name];
  });
  if (affected.length < 2) return;
  throw new UserError(
    `--prune ${name} would remove things on ${affected.length} systems: ${affected.join(', ')}. ` +
      `Name each one that you mean, as in --prune ${affected[0]}/${name}.`,
  );
}

/** Reads every machine and plans it under the flags. Unless an apply is to follow, each connection is closed once it is read. */
export async function surveySource(
  { targets, reconciler }: OpenSource,
  { allow, prune = [] }: PlanningOptions,
  purpose: 'plan' | 'apply',
): Promise<Surveyed[]> {
  const namesFor = ({ kind, name }: Target): string[] =>
    prune.flatMap((text) => (kind === 'system' && text.startsWith(`${name}/`) ? text.slice(name.length + 1) : []));
  const bare = prune.filter(
    (text) => !targets.some(({ kind, name }) => kind === 'system' && text.startsWith(`${name}/`)),
  );
  const flagged = targets.map((target): Target => {
    if (target.kind === 'chassis') return { ...target, allow };
    const names = [...namesFor(target), ...(managerOf(target.declared) ? bare : [])];
    return { ...target, allow, prune: [...new Set(names)].sort() };
  });
  const surveyed = await reconciler.survey(flagged, { release: purpose === 'plan', waitForLease: purpose === 'apply' });
  for (const name of bare) refuseWidePrune(name, surveyed, reconciler);
  return surveyed;
}
