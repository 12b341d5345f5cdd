import { type Path, startsWith } from '../../model/path';
import type { Finding, Plan } from '../../model/plan';
import type { Problem, ProblemCode } from '../../model/problems';

// A problem can end the comparison of an object or a machine before any difference is seen. So each one is told: with
// the difference that it stands in the way of mending, or else as a finding of its own.

/** Problems that only an attempt to mend a difference meets, at any field of the object that differs. */
const OBSTACLES: readonly ProblemCode[] = [
  'over-capacity',
  'no-order',
  'memory-region',
  'memory-range',
  'processor-rule',
  'no-free-slot',
  'firmware-image',
  'not-supported',
  'management-bridge',
  'adapter-in-use',
  'vlan-in-use',
  'unmanaged-partition',
];
/** Problems that no difference accounts for. */
const ALWAYS_TOLD: readonly ProblemCode[] = ['device-error', 'wrong-machine', 'claimed-twice', 'record-damaged'];
const MAPS: readonly unknown[] = ['partitions', 'virtual_disks', 'storage_pools', 'sea_bridges', 'io_modules'];

const objectAt = (path: Path): Path => path.slice(0, MAPS.includes(path[0]) ? 2 : 1);

function explains({ kind, path, reason }: Finding, problem: Problem): boolean {
  if (kind === 'not-checked') return reason !== undefined && problem.message.startsWith(reason);
  if (kind === 'unmanaged' || kind === 'unmet' || ALWAYS_TOLD.includes(problem.code)) return false;
  if (problem.code === 'unknown-reference') return kind === 'missing' && startsWith(problem.path, path);
  return (
    startsWith(problem.path, path) || (OBSTACLES.includes(problem.code) && startsWith(path, objectAt(problem.path)))
  );
}

/** A plan's findings, with its debts and every problem of its machine but a hazard among them. */
export function findingsOf(plan: Plan): Finding[] {
  const findings = [...plan.findings];
  const own: Finding[] = [];
  for (const problem of plan.problems.filter(({ code }) => code !== 'hazard-not-allowed' && code !== 'held-back')) {
    const { code, path, message } = problem;
    const causes = findings.filter((finding) => explains(finding, problem));
    const cause = causes.find((finding) => startsWith(path, finding.path)) ?? causes[0];
    // A source is valid by now, so a name that refers to nothing is that of something which the machine lacks.
    if (!cause) own.push({ kind: code === 'unknown-reference' ? 'missing' : 'not-checked', path, reason: message });
    else if (cause.kind !== 'not-checked') {
      findings[findings.indexOf(cause)] = { ...cause, reason: [cause.reason, message].filter(Boolean).join(' ') };
    }
  }
  return [...findings, ...own, ...plan.owed.map(({ path, reason }): Finding => ({ kind: 'pending', path, reason }))];
}

/** The part of the machine that a finding is about. With a wrong bay or no connection, nothing at all was compared. */
export function extentOf({ kind, path }: Finding): Path {
  return kind === 'not-checked' && (startsWith(path, ['blade', 'bay']) || path[0] === 'ivm') ? [] : path;
}
