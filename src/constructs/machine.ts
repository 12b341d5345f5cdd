import type { TerraformResource } from 'cdktf';
import { valueAt } from '../model/path';
import type { Problem } from '../model/problems';
import { credentialRules } from '../model/spec/rules';
import { type Fields, placeOf } from './declaration';
import { isToken } from './text';

/** Values assigned through the binding's setters win over props, as they do on any CDKTF resource. */
export function merged(declared: Fields, assigned: Fields): Fields {
  return { ...declared, ...Object.fromEntries(Object.entries(assigned).filter(([, value]) => value !== undefined)) };
}

/** A copy with only the parts whose structure is known. */
function structureOf(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  const known = Object.entries(value ?? {}).filter(([, child]) => typeof child !== 'object' || !isToken(child));
  return Object.fromEntries(known.map(([key, child]) => [key, structureOf(child)]));
}

/** Connections that name credentials which the machine's provider lacks. */
export function credentialProblems(machine: TerraformResource, spec: Fields): Problem[] {
  const provider =
    machine.provider ??
    machine.cdktfStack.allProviders().find((it) => it.terraformResourceType === 'lparform' && !it.alias);
  const settings = provider && placeOf(provider)?.declaration.spec();
  if (!settings || isToken(settings.credentials) || Object.keys(settings.credentials ?? {}).some(isToken)) return [];
  return [...credentialRules(settings, structureOf(spec) as Fields)].filter(
    ({ path }) => !isToken(valueAt(spec, path)) && !isToken(valueAt(spec, path.slice(0, -1))),
  );
}
