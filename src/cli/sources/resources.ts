import type { TSchema } from '@sinclair/typebox';
import { UserError } from '../../model/errors';
import { identitiesIn } from '../../model/identity';
import { type Fields, fieldsOf } from '../../model/json';
import { entry, formatPath, type Path } from '../../model/path';
import { emptied, placeOf, type Target } from '../../model/plan';
import type { Problem } from '../../model/problems';
import { Provider, type ProviderSpec } from '../../model/spec';
import { Chassis, type ChassisSpec } from '../../model/spec/chassis';
import { schemaNode } from '../../model/spec/fields';
import { mayBeBlank, ownProblems, plannable } from '../../model/spec/recorded';
import { connectionsOf, credentialRules } from '../../model/spec/rules';
import { shapeProblems } from '../../model/spec/shape';
import { System, type SystemSpec } from '../../model/spec/system';
import { validateChassis, validateProvider, validateSystem } from '../../model/spec/validate';
import { Veil } from '../../model/veil';
import { type SourceProblem, sourceProblem } from '../../reports/problems';
import { type Dialect, normalise } from '../input/normalise';
import { MergedSettings } from './settings';
import { InvalidSource, type Source, withAnchoredFiles } from './source';

// A stack and a Terraform plan are each read into a Configuration. This file turns those into targets.

export type Fault = Omit<Problem, 'code'>;

/** The attributes of a resource or provider, not yet validated, and those of them that could not be resolved. */
export interface Block {
  readonly location: string;
  readonly value: unknown;
  readonly faults: readonly Fault[];
  /** The places that Terraform treats as sensitive. */
  readonly sensitive?: readonly Path[];
  /** Default: that of its configuration. */
  readonly baseDir?: string;
}

export interface Resource {
  readonly kind: Target['kind'];
  readonly address: string;
  readonly provider: Block;
  /** Absent when the resource is being destroyed. */
  readonly declared?: Block;
  /** Its attributes in Terraform's state. */
  readonly prior?: Fields;
  /** The state was not read. */
  readonly stateless?: boolean;
}

export interface Configuration {
  readonly name: string;
  /** Where Terraform runs, and so where the provider's relative paths start. */
  readonly baseDir: string;
  readonly resources: readonly Resource[];
  readonly notes: readonly string[];
}

export const COMPUTED = ['steps', 'hazards', 'fingerprint', 'serial_number', 'identities', 'id', 'mac_addresses'];
export const TAINTED =
  'Terraform would remove all that it owns and then make it again, which cannot be shown as one plan. ' +
  'Run "terraform untaint" on it, and plan without -replace.';

const DIALECT: Dialect = { isUnset: () => true, isForeign: (name) => COMPUTED.includes(name) };
const KINDS: Record<string, Target['kind']> = { lparform_system: 'system', lparform_chassis: 'chassis' };

export const kindOf = (type: string): Target['kind'] | undefined => entry(KINDS, type);

const normalised = (value: unknown, schema: TSchema): unknown => normalise(value, schemaNode(schema), DIALECT);

function problemsOf({ faults }: Block, found: readonly Problem[]): Problem[] {
  // Whatever else is wrong may only follow from the value that is missing.
  return faults.length > 0 ? faults.map((fault) => ({ code: 'unknown-reference', ...fault })) : [...found];
}

/** The `name` attribute, or else the host. Where two machines would share one, the stack and address tell them apart. */
function namesOf(all: readonly (readonly [Configuration, Resource])[]): string[] {
  const choices = all.map(([{ name: stack }, { address, declared, prior }]) => {
    const { name, amm, ivm, blade } = fieldsOf(declared?.value ?? prior);
    const plain = String(name ?? fieldsOf(amm ?? ivm ?? fieldsOf(blade).amm).host ?? address);
    if (new Veil({ declared: declared?.value, hidden: declared?.sensitive }).holds(plain))
      return [address, `${stack}.${address}`];
    return [plain, name ? `${stack}.${name}` : address, `${stack}.${address}`];
  });
  const uses = new Map<string, number>();
  const key = (index: number, name: string): string => `${all[index]?.[1].kind} ${name}`;
  for (const [index, names] of choices.entries()) {
    for (const name of new Set(names)) uses.set(key(index, name), (uses.get(key(index, name)) ?? 0) + 1);
  }
  return choices.map((names, index) => names.find((name) => uses.get(key(index, name)) === 1) ?? String(names.at(-1)));
}

function ownedBy({ kind, address, prior }: Resource): SystemSpec | undefined {
  if (kind === 'chassis' || !prior) return undefined;
  const owned = normalised(prior, System);
  const blanks = mayBeBlank(fieldsOf(owned)).map(formatPath);
  const problem = shapeProblems(System, owned).find(
    ({ code, path }) => code !== 'missing-field' || !blanks.includes(formatPath(path)),
  );
  if (!problem) return owned as SystemSpec;
  const message = `${problem.message} So what the resource owns is not known.`;
  const remedy = 'If a newer lparform wrote the state, upgrade this one.';
  throw new InvalidSource([sourceProblem({ ...problem, message, remedy }, `the state of ${address}`)]);
}

/** Adds to `problems`, and gives nothing, when the resource is not valid. Destroying a chassis does nothing. */
function targetOf(
  resource: Resource,
  name: string,
  provider: ProviderSpec,
  problems: SourceProblem[],
): Target | undefined {
  const { kind, declared: block, prior } = resource;
  const owned = ownedBy(resource);
  if (!block && !owned) return undefined;
  const [schema, validate] = kind === 'system' ? [System, validateSystem] : [Chassis, validateChassis];
  const declared = (block ? normalised(block.value, schema) : emptied(owned ?? {})) as SystemSpec & ChassisSpec;
  const invalid = block ? problemsOf(block, ownProblems(validate, declared, prior && normalised(prior, schema))) : [];
  const hidden = block?.sensitive?.length ? block.sensitive : undefined;
  const found = new Veil({ declared, hidden }).problems(
    invalid.length > 0 ? invalid : [...credentialRules(provider, declared)],
  );
  const place = placeOf({ kind, name });
  problems.push(...found.map((problem) => sourceProblem(problem, block?.location ?? resource.address, place)));
  if (found.length > 0) return undefined;
  const serial = typeof prior?.serial_number === 'string' ? prior.serial_number : undefined;
  // A resource that the state lacks owns nothing. With no state read, what it owns is not known.
  const state = kind === 'system' &&
    !resource.stateless && {
      owned: owned ?? {},
      identities: identitiesIn(prior ?? {}),
      ...(!block && { destroys: true }),
    };
  return { kind, name, serial, hidden, declared: { ...plannable(declared), name }, ...state };
}

export function combine(configurations: readonly Configuration[]): Source {
  const all = configurations.flatMap((configuration) =>
    configuration.resources.map((resource) => [configuration, resource] as const),
  );
  const [first] = configurations;
  if (!first || all.length === 0) {
    const names = configurations.map(({ name }) => name).join(', ');
    throw new UserError(`There is no lparform_system or lparform_chassis in ${names}.`);
  }
  const names = namesOf(all);
  const settings = new MergedSettings();
  const problems: SourceProblem[] = [];
  const providers = new Map<string, ProviderSpec | undefined>();
  const targets: Target[] = [];

  for (const [index, [{ baseDir }, resource]] of all.entries()) {
    const { location, value } = resource.provider;
    if (!providers.has(location)) {
      const provider = normalised(value, Provider) as ProviderSpec;
      const found = problemsOf(resource.provider, validateProvider(provider));
      problems.push(...found.map((problem) => sourceProblem(problem, location)));
      providers.set(location, found.length > 0 ? undefined : provider);
    }
    const provider = providers.get(location);
    const target = provider && targetOf(resource, names[index] ?? resource.address, provider, problems);
    if (!provider || !target) continue;
    const renamed = settings.add(provider, resource.provider.baseDir ?? baseDir, location);
    for (const [, connection] of connectionsOf(target.declared)) {
      const name = renamed.get(connection.credentials ?? 'default');
      if (name !== undefined) connection.credentials = name;
    }
    targets.push(
      target.kind === 'system' ? { ...target, declared: withAnchoredFiles(target.declared, baseDir) } : target,
    );
  }
  if (problems.length > 0) throw new InvalidSource(problems);

  const sortKey = ({ kind, name }: Target): string => `${kind} ${name}`;
  targets.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  return {
    settings: settings.merged,
    baseDir: first.baseDir,
    targets,
    notes: configurations.flatMap(({ notes }) => notes),
  };
}
