import { dirname, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { type Fields, fieldsOf, itemsOf } from '../../model/json';
import { entry, type Path, valueAt } from '../../model/path';
import { readText } from '../input/files';
import { LIMITS } from '../input/yaml-syntax';
import { type Block, COMPUTED, type Configuration, type Fault, kindOf, type Resource, TAINTED } from './resources';
import { parseSpec } from './spec';
import { Templates } from './templates';

function markedPaths(marks: unknown, path: Path = []): Path[] {
  if (marks === true) return [path];
  if (typeof marks !== 'object' || marks === null || path.length > LIMITS.depth) return [];
  const children: [string | number, unknown][] = Array.isArray(marks) ? [...marks.entries()] : Object.entries(marks);
  return children.flatMap(([key, child]) => markedPaths(child, [...path, key]));
}

function isComputed(path: Path): boolean {
  if (path[0] === 'identities' || (path.length === 5 && path[2] === 'fibre_channel' && path[4] === 'wwpns'))
    return true;
  return (
    (path.length === 1 || (path.length === 3 && path[0] === 'partitions')) && COMPUTED.includes(String(path.at(-1)))
  );
}

function declaredBy(change: Fields, location: string): Block {
  const faults = markedPaths(change.after_unknown)
    .filter((path) => !isComputed(path))
    .map((path) => ({
      path,
      message: 'The value is not known until Terraform applies what it comes from.',
      remedy: 'Apply that first, with "terraform apply -target=ADDRESS", and plan again.',
    }));
  const sensitive = [change.before_sensitive, change.after_sensitive].flatMap((marks) => markedPaths(marks));
  return { location, value: change.after, faults, sensitive };
}

/**
 * From JSON, as CDKTF writes it, the plan keeps an expression with its templates unresolved. From HCL it keeps only
 * what the expression refers to, so the one that can be rebuilt is a lone variable of the attribute's type.
 */
function providerBlock(config: Fields, variables: Fields, location: string): Block {
  const faults: Fault[] = [];
  const unresolved = (path: Path): null => {
    const message = "Terraform's plan does not hold the value of this expression.";
    const remedy = 'Pass --settings with a spec that has the provider settings, or make it a constant.';
    faults.push({ path, message, remedy });
    return null;
  };
  const evaluate = (name: string, { constant_value: kept, references }: Fields): unknown => {
    // The plan has the variables of the root module only.
    if (references && config.module_address) return unresolved([name]);
    if (kept !== undefined) return new Templates({}, variables).resolve(kept, unresolved, [name]);
    const value = entry(variables, /^var\.([\w-]+)$/.exec(String(references))?.[1]);
    const fits = value === null || (value !== undefined && (typeof value === 'object') === (name === 'credentials'));
    return fits ? value : unresolved([name]);
  };
  const attributes = Object.entries(fieldsOf(config.expressions));
  const value = Object.fromEntries(
    attributes.map(([name, expression]) => [name, evaluate(name, fieldsOf(expression))]),
  );
  return { location, value, faults };
}

function settingsFrom(file: string): Block {
  const { version: _version, systems: _systems, chassis: _chassis, ...value } = parseSpec(readText(file).text, file);
  return { location: file, value, faults: [], baseDir: dirname(resolve(file)) };
}

/** A resource that is being destroyed is not in the configuration, and gets the default provider. */
function providerKey(configuration: Fields, { module_address: module = '', type, name }: Fields): string {
  const calls = [...String(module).matchAll(/module\.([\w-]+)(?:\[(?:\d+|"(?:[^"\\]|\\.)*")\])?/g)];
  const path = calls.flatMap(([, call = '']) => ['module_calls', call, 'module']);
  const resources = itemsOf(valueAt(configuration.root_module, [...path, 'resources']));
  return String(resources.find(({ address }) => address === `${type}.${name}`)?.provider_config_key ?? 'lparform');
}

/** Reads the output of `terraform show -json PLAN`. */
export function readTerraformPlan(plan: Fields, file: string, baseDir: string, settingsFile?: string): Configuration {
  if (!('planned_values' in plan)) {
    throw new UserError(`${file} is Terraform's state, not a plan. Pass the output of "terraform show -json PLAN".`);
  }
  if (!String(plan.format_version).startsWith('1.')) {
    throw new UserError(`${file} has format version ${plan.format_version}, and this lparform reads 1. Upgrade it.`);
  }
  if (plan.errored) {
    throw new UserError(`${file} is a plan that Terraform could not finish, so it lacks machines. Mend its errors.`);
  }
  const configuration = fieldsOf(plan.configuration);
  const variables = Object.fromEntries(
    Object.entries(fieldsOf(plan.variables)).map(([name, variable]) => [name, fieldsOf(variable).value]),
  );
  const given = settingsFile === undefined ? undefined : settingsFrom(settingsFile);

  const resources = itemsOf(plan.resource_changes).flatMap((resource): Resource[] => {
    const kind = kindOf(String(resource.type));
    const change = fieldsOf(resource.change);
    const actions = [change.actions].flat();
    if (!kind || resource.mode !== 'managed' || resource.deposed || actions.includes('forget')) return [];
    const address = String(resource.address);
    if (actions.length > 1) throw new UserError(`The plan replaces ${address}. ${TAINTED}`);

    const key = providerKey(configuration, resource);
    const config = fieldsOf(valueAt(configuration, ['provider_config', key]));
    const provider = given ?? providerBlock(config, variables, `${file}: provider.${key}`);
    const declared = actions.includes('delete') ? undefined : declaredBy(change, `${file}: ${address}`);
    return [{ kind, address, provider, declared, prior: change.before ? fieldsOf(change.before) : undefined }];
  });
  return { name: file, baseDir, resources, notes: [] };
}
