import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { messageOf, UserError } from '../model/errors';
import type { Approval, Target } from '../model/plan';
import { parseSavedPlan } from '../model/saved-plan';
import { approves, savedApproval } from '../reconciler';
import { error } from './diagnostics';
import type { Diagnostic } from './wire/plugin';

const VARIABLE = 'LPARFORM_APPROVED_PLAN';

type Approvals = ReturnType<typeof parseSavedPlan>['approvals'];

function appFolder(dir: string): string | undefined {
  if (existsSync(join(dir, 'cdktf.json'))) return dir;
  return dirname(dir) === dir ? undefined : appFolder(dirname(dir));
}

/** cdktf runs Terraform in the stack's folder, where users keep nothing: there, a relative path starts at the app. */
function locate(file: string): string {
  const app = existsSync('cdk.tf.json') && !existsSync(file) ? appFolder(process.cwd()) : undefined;
  return resolve(app ?? '.', file);
}

function readApprovals(path: string): Approvals {
  try {
    return parseSavedPlan(readFileSync(path, 'utf8'), path).approvals;
  } catch (thrown) {
    const remedy = 'Name a file from "lparform plan --out", or unset the variable.';
    throw new UserError(`${VARIABLE} names no plan that can be read. ${messageOf(thrown)}\n\n${remedy}`);
  }
}

const loaded = new Map<string, Approvals>();

/** A step whose summary is not among `safe` is given by its id. */
function listSteps({ steps = [] }: Approval, safe?: Approval): string {
  const isSafe = (summary: string): boolean => !safe || Boolean(safe.steps?.some((it) => it.summary === summary));
  return steps.map(({ id, summary }) => `  ${isSafe(summary) ? summary : id}`).join('\n') || '  Nothing.';
}

/** With the variable set, refuses a machine whose plan is not the reviewed one. */
export function approvalErrors({ kind, name, hidden = [] }: Target, planned: Approval): Diagnostic[] {
  const file = process.env[VARIABLE];
  if (file === undefined) return [];
  // A pipeline whose variable came out empty must not deploy unreviewed.
  if (file === '') throw new UserError(`${VARIABLE} is empty. Name a file from "lparform plan --out", or unset it.`);
  const path = locate(file);
  const approvals = loaded.get(path) ?? readApprovals(path);
  loaded.set(path, approvals);

  const approved = savedApproval(approvals, { kind, name }, planned);
  if (approved && approves(approved, planned)) return [];
  // The file may spell out an earlier value of free text.
  const safe = hidden.length > 0 ? planned : undefined;
  const reason = approved
    ? `The machine or its declaration changed since ${path} was made.\n\nApproved:\n${listSteps(approved, safe)}`
    : `${path} has no ${kind} with the serial number ${planned.serial ?? 'of this one'}.`;
  const detail = `${reason}\n\nPlanned now:\n${listSteps(planned)}\n\nRun "lparform plan --out" again and review it.`;
  return [error(`${name}: this is not the approved plan [stale-plan]`, detail)];
}
