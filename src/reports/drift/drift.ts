import { formatPath, type Path, valueAt } from '../../model/path';
import { bridgeClaim, type Finding, type Plan, placeOf, plansBySerial } from '../../model/plan';
import { count, showValue } from '../words';
import { extentOf, findingsOf } from './findings';

/** In the order in which reports show them. */
export const FINDING_KINDS = ['not-checked', 'changed', 'missing', 'pending', 'unmet', 'unmanaged'] as const;
/** The gravest first. */
export const STATUSES = ['not-checked', 'drift', 'none'] as const;
export type Status = (typeof STATUSES)[number];

export interface MachineDrift extends Pick<Plan, 'kind' | 'name' | 'serial' | 'findings'> {
  readonly status: Status;
}

export interface Drift {
  readonly status: Status;
  /** Unmanaged objects count as drift. */
  readonly strict: boolean;
  readonly machines: readonly MachineDrift[];
  /** How many findings `ignore` took out. */
  readonly ignored: number;
}

export interface DriftOptions {
  readonly strict?: boolean;
  /** Default: true. */
  readonly unmanaged?: boolean;
  /** Paths, whole or from inside a machine, in which `*` stands for any part of a name. */
  readonly ignore?: readonly string[];
}

/** What a finding of this kind makes of its machine. */
export function statusOf(kind: Finding['kind'], strict: boolean): Status {
  if (kind === 'not-checked') return kind;
  return kind === 'unmanaged' && !strict ? 'none' : 'drift';
}

const gravest = (statuses: readonly Status[]): Status => STATUSES.find((status) => statuses.includes(status)) ?? 'none';

function matcher(pattern: string): (path: Path) => boolean {
  const parts = [...pattern.matchAll(/\["((?:[^"\\]|\\.)*)"\]|[^.[\]]+/g)].map(([bare, quoted]) => {
    const pieces = (quoted?.replace(/\\(.)/g, '$1') ?? bare).split(/\*+/);
    return new RegExp(`^${pieces.map((piece) => piece.replace(/\W/g, '\\$&')).join('.*')}$`);
  });
  return (path) =>
    parts.length > 0 && parts.length <= path.length && parts.every((part, at) => part.test(String(path[at])));
}

/** Where two declarations share a machine, what one of them declares is not unmanaged. */
function isClaimed({ path, observed }: Finding, sharers: readonly Plan[]): boolean {
  const bridge = path[0] === 'sea_bridges' && bridgeClaim(Number(valueAt(observed, ['vlan'])));
  return sharers.some(({ claims }) =>
    claims.some((claim) => claim.object === bridge || formatPath(claim.path) === formatPath(path)),
  );
}

export function findDrift(
  plans: readonly Plan[],
  { strict = false, unmanaged = true, ignore = [] }: DriftOptions,
): Drift {
  const matchers = ignore.map(matcher);
  const bySerial = plansBySerial(plans);
  let ignored = 0;
  const machines = plans.map((plan): MachineDrift => {
    const sharers = bySerial.get(plan.serial)?.filter((other) => other !== plan) ?? [];
    const all = findingsOf(plan).filter(
      (found) => found.kind !== 'unmanaged' || (unmanaged && !isClaimed(found, sharers)),
    );
    const isIgnored = (path: Path): boolean =>
      matchers.some((matches) => matches(path) || matches([...placeOf(plan), ...path]));
    const findings = all
      .filter((found) => !isIgnored(extentOf(found)))
      .sort((a, b) => FINDING_KINDS.indexOf(a.kind) - FINDING_KINDS.indexOf(b.kind));
    ignored += all.length - findings.length;
    const status = gravest(findings.map(({ kind }) => statusOf(kind, strict)));
    return { kind: plan.kind, name: plan.name, serial: plan.serial, status, findings };
  });
  return { status: gravest(machines.map(({ status }) => status)), strict, machines, ignored };
}

export function tally(findings: readonly Finding[]): [Finding['kind'], number][] {
  return FINDING_KINDS.map((kind) => [kind, findings.filter((finding) => finding.kind === kind).length]);
}

export const kindWords = (kind: Finding['kind'] | Status): string => kind.replace('-', ' ');

export function headlineOf({ status, findings }: Pick<MachineDrift, 'status' | 'findings'>): string {
  const counts = tally(findings).flatMap(([kind, number]) => (number > 0 ? `${number} ${kindWords(kind)}` : []));
  return [...(status === 'none' ? ['no drift'] : []), ...counts].join(', ');
}

/** One line, made of counts and our own words only. */
export function verdictOf({ machines, strict, ignored }: Drift): string {
  const having = (status: Status): number =>
    machines.filter(({ findings }) => findings.some(({ kind }) => statusOf(kind, strict) === status)).length;
  const all = count(machines.length, 'machine');
  const unmanaged = machines.flatMap(({ findings }) => findings.filter(({ kind }) => kind === 'unmanaged')).length;
  return [
    having('not-checked') > 0 && `Not checked in full: ${having('not-checked')} of ${all}.`,
    having('drift') > 0 && `Drift on ${having('drift')} of ${all}.`,
    having('drift') === 0 && (having('not-checked') > 0 ? 'Nothing that was checked differs.' : `No drift on ${all}.`),
    unmanaged > 0 && `${count(unmanaged, 'unmanaged object')}${strict ? '' : ', not counted as drift'}.`,
    ignored > 0 && `${count(ignored, 'finding')} ignored.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Declared against observed, and the reason. It is not escaped. */
export function detailOf({ kind, declared, observed, reason }: Finding): string {
  const isComparison =
    ['changed', 'unmet'].includes(kind) || (kind === 'pending' && (declared ?? observed) !== undefined);
  const values = [
    (isComparison || declared !== undefined) && `${kind === 'unmet' ? 'expected' : 'declared'} ${showValue(declared)}`,
    (isComparison || observed !== undefined) && `observed ${showValue(observed)}`,
  ];
  return [values.filter(Boolean).join(', '), reason].filter(Boolean).join('. ');
}

export const fieldOf = ({ path }: Finding): string => formatPath(path) || '(the machine)';
