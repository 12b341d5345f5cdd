import { dirname, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { entry, type Path, valueAt } from '../../model/path';
import { type Fields, fieldsOf, itemsOf, jsonFields, readText } from '../input/files';
import { LIMITS } from '../input/yaml-syntax';
import { type Block, COMPUTED, type Configuration, type Fault, kindOf, type Resource, TAINTED } from './resources';
import { parseSpec } from './spec';
import { isStack, providersOf } from './stack';

function unknownPaths(marks: unknown, path: Path = []): Path[] {
  if (marks === true) return [path];
  if (typeof marks !== 'object' || marks === null || path.length > LIMITS.depth) return [];
  const children: [string | number, unknown][] = Array.isArray(marks) ? [...marks.entries()] : Object.entries(marks);
  return children.flatMap(([key, child]) => unknownPaths(child, [...path, key]));
}

function isComputed(path: Path): boolean {
  return (
    (path.length === 1 || (path.length === 3 && path[0] === 'partitions')) && COMPUTED.includes(String(path.at(-1)))
  );
}

function declaredBy(change: Fields, location: string): Block {
  const faults = unknownPaths(change.after_unknown)
    .filter((path) => !isComputed(path))
    .map((path) => ({
      path,
      message: 'The value is not known until Terraform applies what it comes from.',
      remedy: 'Apply that first, with "terraform apply -target=ADDRESS", and plan again.',
    }));
  return { location, value: change.after, faults };
}

/**
 * Of an expression that is not constant, the plan keeps only what it refers to. So the one that can be rebuilt is a
 * lone variable whose value has the attribute's type.
 */
function providerBlock(config: Fields, variables: Fields, location: string): Block {
  const faults: Fault[] = [];
  const attributes = Object.entries(fieldsOf(config.expressions)).map(([name, expression]) => {
    const { constant_value: constant, references } = fieldsOf(expression);
    if (constant !== undefined) return [name, constant];
    const lone = config.module_address ? undefined : /^var\.([\w-]+)$/.exec(String(references))?.[1];
    const value = entry(variables, lone);
    if (value === null || (value !== undefined && (typeof value === 'object') === (name === 'credentials'))) {
      return [name, value];
    }
    faults.push({
      path: [name],
      message: "Terraform's plan does not hold the value of this expression.",
      remedy: 'Pass --settings with a spec or cdk.tf.json that has the provider settings, or make it a constant.',
    });
    return [name, null];
  });
  return { location, value: Object.fromEntries(attributes), faults };
}

function settingsFrom(file: string, variables: Fields): (alias?: string) => Block {
  const { text } = readText(file);
  const json = jsonFields(text);
  const baseDir = dirname(resolve(file));
  if (json && isStack(json)) return (alias) => ({ ...providersOf(json, file, variables)(alias), baseDir });
  const { version: _version, systems: _systems, chassis: _chassis, ...value } = parseSpec(text, file);
  return () => ({ location: file, value, faults: [], baseDir });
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
  const given = settingsFile === undefined ? undefined : settingsFrom(settingsFile, variables);

  const resources = itemsOf(plan.resource_changes).flatMap((resource): Resource[] => {
    const kind = kindOf(String(resource.type));
    const change = fieldsOf(resource.change);
    const actions = [change.actions].flat();
    if (!kind || resource.mode !== 'managed' || resource.deposed || actions.includes('forget')) return [];
    const address = String(resource.address);
    if (actions.length > 1) throw new UserError(`The plan replaces ${address}. ${TAINTED}`);

    const key = providerKey(configuration, resource);
    const config = fieldsOf(valueAt(configuration, ['provider_config', key]));
    const provider = given?.(config.alias as string) ?? providerBlock(config, variables, `${file}: provider.${key}`);
    const declared = actions.includes('delete') ? undefined : declaredBy(change, `${file}: ${address}`);
    return [{ kind, address, provider, declared, prior: change.before ? fieldsOf(change.before) : undefined }];
  });
  return { name: file, baseDir, resources, notes: [] };
}
