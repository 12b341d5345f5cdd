import { createInterface } from 'node:readline';
import type { Command } from 'commander';
import { UserError } from '../../model/errors';
import type { Plan } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { type NamedApproval, parseSavedPlan } from '../../model/saved-plan';
import { asApproved, jobsThatBegin, savedApproval, unapproved } from '../../reconciler';
import { outcomesText } from '../../reports/plan/outcomes';
import { isRunnable } from '../../reports/plan/summary';
import { planText } from '../../reports/plan/text';
import { count, titleOf } from '../../reports/words';
import { wholeNumber } from '../flags';
import { readText } from '../input/files';
import { interruption } from '../interrupts';
import { type OpenSource, withSource } from '../open-source';
import { colorsOf, print, tell } from '../output';
import { addPlanningFlags, flagsOf, type PlanningOptions, surveySource } from '../planning';

interface Options extends PlanningOptions {
  readonly plan?: string;
  readonly autoApprove?: boolean;
}

/** The approvals of a saved plan, by machine. */
interface Saved {
  readonly file: string;
  readonly approvals: readonly NamedApproval[];
  readonly flags: readonly string[];
}

function readSaved(file: string): Saved {
  return { file, ...parseSavedPlan(readText(file).text, file) };
}

function ask(question: string): Promise<string> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise<string>((answered) => {
    // Ctrl-C and Ctrl-D close it with no answer.
    terminal.on('close', () => answered(''));
    terminal.question(question, answered);
  }).finally(() => terminal.close());
}

async function confirm(runnable: readonly Plan[]): Promise<void> {
  if (runnable.length === 0) return;
  if (!process.stdin.isTTY || !process.stderr.isTTY) {
    throw new UserError(
      'There is no terminal to confirm on, so nothing was changed. Pass --auto-approve or --plan FILE.',
    );
  }
  const steps = count(runnable.flatMap((plan) => plan.steps).length, 'step');
  const answer = await ask(`\nRun ${steps} on ${count(runnable.length, 'machine')}? Type "yes" to go on: `);
  if (answer.trim().toLowerCase() !== 'yes') throw new UserError('Cancelled. Nothing was changed.');
}

/** Why a machine must not be touched at all. */
function refusalsOf(plan: Plan, saved: Saved | undefined): readonly Problem[] {
  const isUnread = plan.problems.some(({ code }) => code === 'device-error' || code === 'locked');
  const stale = saved && !isUnread ? unapproved(saved.approvals, saved.file, plan) : undefined;
  return stale ? [stale, ...plan.problems] : plan.problems;
}

function tellDifferences(saved: Saved, plans: readonly Plan[], options: Options): void {
  const matched = new Set(plans.map((plan) => savedApproval(saved.approvals, plan, plan)));
  const absent = saved.approvals.filter((approval) => approval.steps?.length && !matched.has(approval));
  for (const title of absent.map(titleOf))
    tell(`Note: ${saved.file} has steps for ${title}, which is not in the source. They do not run.`);
  const lacking = saved.flags.filter((flag) => !flagsOf(options).includes(flag));
  if (lacking.length === 0) return;
  tell(`Note: the plan was made with ${lacking.join(' ')}. Consent is not saved: pass the same flags to apply.`);
}

async function applySource(source: OpenSource, options: Options, saved: Saved | undefined): Promise<number> {
  const colors = colorsOf(process.stdout);
  const surveyed = (await surveySource(source, options, 'apply')).map(({ target, plan }) => ({
    target,
    plan: asApproved(savedApproval(saved?.approvals ?? [], plan, plan) ?? plan, plan),
  }));
  const plans = surveyed.map(({ plan }) => plan);
  const jobs = surveyed.map(({ target, plan }) => ({ target, approval: plan, refusals: refusalsOf(plan, saved) }));
  const runnable = jobsThatBegin(jobs)
    .map(({ approval }) => approval)
    .filter(isRunnable);

  if (saved) tellDifferences(saved, plans, options);
  const shown = saved ? runnable : plans;
  if (!saved || shown.length > 0) print(`${planText(shown, colors, options.commands)}\n`);
  if (!saved && !options.autoApprove) await confirm(runnable);

  const signal = interruption(
    'Interrupted: finishing the steps in hand, then cleaning up. Interrupt again to quit at once.',
  );
  const outcomes = await source.reconciler.applyAll(jobs, signal);
  // The problems of a plan that was just printed need no second telling.
  const all = outcomes.map((outcome, index) =>
    !saved && jobs[index]?.refusals.length ? { ...outcome, problems: [] } : outcome,
  );
  print(outcomesText(all, colors));
  return all.every(({ status }) => status === 'converged') ? 0 : 1;
}

async function apply(path: string, options: Options): Promise<void> {
  const saved = options.plan === undefined ? undefined : readSaved(options.plan);
  process.exitCode = await withSource(path, options, (source) => applySource(source, options, saved));
}

export function define(command: Command): void {
  addPlanningFlags(command)
    .option('--plan <file>', 'run only what this file from "plan --out" approves, without asking')
    .option('--auto-approve', 'do not ask')
    .option(
      '--wait <seconds>',
      "how long to wait for another apply's lease (default: lease_seconds)",
      wholeNumber(0, 86_400),
    )
    .option('--audit-log <file>', 'append a JSON line for each changing command')
    .addHelpText('after', '\nExits with 0 when every machine has converged, and with 1 otherwise.')
    .action(apply);
}
