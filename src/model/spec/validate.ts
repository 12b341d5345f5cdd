import type { TSchema } from '@sinclair/typebox';
import { outsideLists, type Path, setValueAt, startsWith } from '../path';
import type { Problem } from '../problems';
import { withoutNoise } from '../units';
import { Chassis, type ChassisSpec } from './chassis';
import { Provider, type ProviderSpec, Spec } from './index';
import { type Breach, chassisRules, providerRules, specRules } from './rules';
import { shapeProblems } from './shape';
import { System, type SystemSpec } from './system';
import { systemRules } from './system-rules';

/** Recognises a value that is not known yet, such as a token. Checks that need it are skipped. */
export type IsUnknown = (value: unknown) => boolean;

function unknownPaths(value: unknown, isUnknown: IsUnknown, path: Path = []): Path[] {
  if (isUnknown(value)) return [path];
  if (typeof value !== 'object' || value === null) return [];
  const children: [string | number, unknown][] = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return children.flatMap(([key, child]) => unknownPaths(child, isUnknown, [...path, key]));
}

function copy(value: unknown, isUnknown: IsUnknown): unknown {
  if (isUnknown(value)) return null;
  // A count must be exactly whole, since it is sent as it is.
  if (typeof value === 'number' && !Number.isInteger(withoutNoise(value))) return withoutNoise(value);
  if (Array.isArray(value)) return value.map((item) => copy(item, isUnknown));
  if (typeof value !== 'object' || value === null) return value;
  const defined = Object.entries(value).filter(([, child]) => child !== undefined);
  return Object.fromEntries(defined.map(([key, child]) => [key, copy(child, isUnknown)]));
}

function validator<T>(
  schema: TSchema,
  rules: (value: T) => Iterable<Breach>,
): (value: unknown, isUnknown?: IsUnknown) => Problem[] {
  return (value, isUnknown = () => false) => {
    const unknown = unknownPaths(value, isUnknown);
    const sound = copy(value, isUnknown);
    const shape = shapeProblems(schema, sound).filter(({ path }) => !unknown.some((at) => startsWith(path, at)));

    // The rules see only what is known and well formed, so one run reports both kinds of error.
    // A list with one bad item is left out whole, so that no rule meets a hole.
    const hidden = [...unknown, ...shape.map(({ path }) => path)].map(outsideLists);
    if (hidden.some((path) => path.length === 0)) return shape;
    for (const path of hidden) setValueAt(sound, path, undefined);
    const breaches = [...rules(sound as T)].filter(({ path, needs = [] }) =>
      [path, ...needs].every((needed) => !hidden.some((at) => startsWith(needed, at))),
    );
    return [...shape, ...breaches.map(({ needs: _needs, ...problem }) => problem)];
  };
}

// Each returns every problem at once; with none, the value has the type.
export const validateSystem = validator<SystemSpec>(System, systemRules);
export const validateChassis = validator<ChassisSpec>(Chassis, chassisRules);
export const validateProvider = validator<ProviderSpec>(Provider, providerRules);
export const validateSpec = validator<Spec>(Spec, (spec) => specRules(spec, systemRules));
