import type { Machine, Memory, Processors, Range } from '../../model/machine';
import type { Path } from '../../model/path';
import type { ResourceSpec } from '../../model/spec/partition';
import { DEDICATED_FIELDS, SHARED_FIELDS } from '../../model/spec/system-rules';
import { hundredths, roundUp } from '../../model/units';
import type { Draft } from '../core/draft';

// Declared values are taken as they are. Undeclared ones start from the profile, or from the defaults for a new
// partition, and move no further than the declared ones need.

type Capacity = Machine['capacity'];

const DEFAULT_MIN_MEMORY_MB = 256;
const DEFAULT_WEIGHT = 128;
const LEVELS = { min: 'min_', desired: '', max: 'max_' } as const;

const clamp = (value: number, low = 0, high = Number.POSITIVE_INFINITY): number => Math.max(low, Math.min(value, high));

function declaredRange(spec: ResourceSpec, field: string, scale = (value: number): number => value): Partial<Range> {
  const read = (prefix: string): number | undefined => {
    const value = spec[`${prefix}${field}` as keyof ResourceSpec];
    return typeof value === 'number' ? scale(value) : undefined;
  };
  return { min: read(LEVELS.min), desired: read(LEVELS.desired), max: read(LEVELS.max) };
}

function fitRange(declared: Partial<Range>, base: Range): Range {
  const desired = declared.desired ?? clamp(base.desired, declared.min, declared.max);
  return {
    min: declared.min ?? Math.min(base.min, desired),
    desired,
    max: declared.max ?? Math.max(base.max, desired),
  };
}

export function sizeMemory(spec: ResourceSpec, capacity: Capacity, profile?: Memory): Memory {
  const declared = declaredRange(spec, 'memory_mb');
  const desired = declared.desired ?? 0;
  const most = Math.min(2 * desired, capacity.memoryMb);
  const defaults = { min: roundUp(DEFAULT_MIN_MEMORY_MB, capacity.regionMb), desired, max: most };
  const mode = spec.memory_mode ?? profile?.mode ?? 'dedicated';
  const weight = mode === 'shared' ? { weight: spec.memory_weight ?? profile?.weight ?? DEFAULT_WEIGHT } : {};
  return { ...fitRange(declared, profile ?? defaults), mode, ...weight };
}

interface Share {
  /** In hundredths. */
  readonly units: number;
  readonly count: number;
}

/** Units and processors limit each other: a processor takes at least `least` and at most one unit. */
function fitShare(
  declared: Partial<Share>,
  base: Share,
  low: Partial<Share>,
  high: Partial<Share>,
  least: number,
): Share {
  const [fewest, most] = [declared.count ?? low.count ?? 1, declared.count ?? high.count ?? Number.POSITIVE_INFINITY];
  const highest = Math.min(high.units ?? Number.POSITIVE_INFINITY, most * 100);
  const units = declared.units ?? clamp(base.units, Math.max(low.units ?? 0, fewest * least), highest);
  const count =
    declared.count ??
    clamp(base.count, Math.max(fewest, Math.ceil(units / 100)), Math.min(most, Math.floor(units / least)));
  return { units, count };
}

function sizeShared(spec: ResourceSpec, capacity: Capacity, profile?: Processors): Processors {
  const base = profile?.mode === 'shared' ? profile : undefined;
  const least = hundredths(capacity.minUnitsPerProcessor);
  const [units, count] = [
    declaredRange(spec, 'processing_units', hundredths),
    declaredRange(spec, 'virtual_processors'),
  ];
  const declared = (level: keyof Range): Partial<Share> => ({ units: units[level], count: count[level] });
  const start = (level: keyof Range, fallback: Share): Share =>
    base ? { units: hundredths(base.units[level]), count: base.count[level] } : fallback;

  const desired = fitShare(
    declared('desired'),
    start('desired', { units: 10 * (count.desired ?? 1), count: 1 }),
    declared('min'),
    declared('max'),
    least,
  );
  const min = fitShare(declared('min'), start('min', { units: 10, count: 1 }), {}, desired, least);
  const widest = { units: Math.min(count.max ?? desired.count, capacity.units) * 100, count: desired.count };
  const max = fitShare(declared('max'), start('max', widest), desired, {}, least);

  const capped = spec.capped ?? (spec.weight ? false : (base?.capped ?? false));
  return {
    mode: 'shared',
    units: { min: min.units / 100, desired: desired.units / 100, max: max.units / 100 },
    count: { min: min.count, desired: desired.count, max: max.count },
    capped,
    weight: capped ? 0 : (spec.weight ?? (base?.capped ? undefined : base?.weight) ?? DEFAULT_WEIGHT),
  };
}

export function sizeProcessors(spec: ResourceSpec, capacity: Capacity, profile?: Processors): Processors {
  const declares = (fields: readonly (keyof ResourceSpec)[]): boolean =>
    fields.some((field) => spec[field] !== undefined);
  const dedicated = declares(DEDICATED_FIELDS) || (!declares(SHARED_FIELDS) && profile?.mode === 'dedicated');
  if (!dedicated) return sizeShared(spec, capacity, profile);
  const base = profile?.mode === 'dedicated' ? profile.count : { min: 1, desired: 1, max: 1 };
  return { mode: 'dedicated', count: fitRange(declaredRange(spec, 'dedicated_processors'), base) };
}

export function checkRegion(draft: Draft, path: Path, mb: number, { regionMb }: Capacity): void {
  if (mb % regionMb === 0) return;
  const up = roundUp(mb, regionMb);
  const remedy = `Use ${up > regionMb ? `${up - regionMb} or ` : ''}${up}.`;
  draft.problem('memory-region', path, `${mb} MB is not a multiple of the region size, ${regionMb} MB.`, remedy);
}

export function checkMemory(draft: Draft, path: Path, spec: ResourceSpec, memory: Memory, capacity: Capacity): void {
  for (const field of ['min_memory_mb', 'memory_mb', 'max_memory_mb'] as const) {
    const mb = spec[field];
    if (mb !== undefined) checkRegion(draft, [...path, field], mb, capacity);
  }
  if (spec.memory_weight !== undefined && memory.mode !== 'shared') {
    const message = `memory_weight is ${spec.memory_weight}, but the partition's memory is dedicated.`;
    draft.problem(
      'conflicting-fields',
      [...path, 'memory_weight'],
      message,
      'Set memory_mode to shared, or remove it.',
    );
  }
}

export function checkProcessors(draft: Draft, path: Path, processors: Processors, capacity: Capacity): void {
  const least = hundredths(capacity.minUnitsPerProcessor);
  const kind = processors.mode === 'shared' ? 'virtual' : 'dedicated';
  const refuse = (field: string, message: string, remedy: string): void =>
    draft.problem('processor-rule', [...path, field], message, remedy);
  for (const level of ['desired', 'min', 'max'] as const) {
    const count = processors.count[level];
    const units = processors.mode === 'shared' ? processors.units[level] : count;
    const [unitsField, countField] = [`${LEVELS[level]}processing_units`, `${LEVELS[level]}${kind}_processors`];
    if (count > capacity.maxVirtualProcessors) {
      const most = capacity.maxVirtualProcessors;
      refuse(countField, `${count} ${kind} processors are more than this machine allows.`, `Use at most ${most}.`);
    } else if (units > count || hundredths(units) < count * least) {
      const range = `${(count * least) / 100} to ${count}`;
      const message = `${unitsField} is ${units}, but ${count} virtual processor(s) take from ${range} units.`;
      refuse(unitsField, message, `Keep it within that range, or change ${countField}.`);
    } else continue;
    return; // The other levels usually follow from this one.
  }
}
