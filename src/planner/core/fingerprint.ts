import { createHash } from 'node:crypto';
import { withLocalFiles, withLocalPaths } from '../../model/local-files';
import { setValueAt } from '../../model/path';
import type { Step, SystemTarget, Work } from '../../model/plan';
import { connectionsOf } from '../../model/spec/rules';

// A fingerprint is a hash of what a plan does, to which objects and with which victims. By it an apply knows the plan
// that was approved. Saved plans hold it, so a change to what is hashed makes them stale.

/** Object keys are sorted, so that the way a declaration was written leaves no trace. */
export function canonical(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Where a local image lies differs between the machine that reviews a plan and the one that applies it. */
const sent = (work: Work): unknown =>
  work.operation.action === 'firmware.upload'
    ? work.operation.path
    : { ...work, operation: withLocalPaths(work.operation, () => '') };

/** What a second stage will be planned from. Its steps are not known, so an approval must cover this instead. */
export function laterStage({ declared, prune = [], allow = [] }: SystemTarget, dropped: unknown): unknown {
  const wanted = structuredClone(withLocalFiles(declared, () => ''));
  const local = [['name'], ['firmware', 'local_image'], ...connectionsOf(declared).map(([path]) => path)];
  for (const path of local) setValueAt(wanted, path, undefined);
  return [wanted, prune, allow.toSorted(), dropped];
}

export function fingerprintOf(serial: string | undefined, steps: readonly Step[], later?: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify([2, serial, later], canonical));
  for (const { id, work, fallback, changes, hazards, bindings } of steps) {
    const stakes = hazards.map(({ kind, subject, victims }) => [kind, subject, victims]);
    hash.update(JSON.stringify([id, sent(work), fallback, changes, stakes, bindings], canonical));
  }
  return hash.digest('hex').slice(0, 32);
}
