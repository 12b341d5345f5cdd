import { readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { type Fields, fieldsOf, itemsOf } from '../../model/json';
import { valueAt } from '../../model/path';
import type { StackFile } from './app';
import { type Block, type Configuration, type Fault, kindOf, type Resource, TAINTED } from './resources';
import { readState, type State, type StateResource } from './state';
import { Templates, USE_A_PLAN } from './templates';

const META_ARGUMENTS = [
  '//',
  'alias',
  'provider',
  'depends_on',
  'lifecycle',
  'provisioner',
  'connection',
  'count',
  'for_each',
];
/** With these, what Terraform would do is not what the attributes say. */
const BEYOND_US = [['count'], ['for_each'], ['lifecycle', 'ignore_changes'], ['lifecycle', 'replace_triggered_by']];

const VARIABLE_FILE = /(^terraform|\.auto)\.tfvars(\.json)?$/;

export function isStack(json: Fields): boolean {
  return !('version' in json) && ['resource', 'provider', 'terraform'].some((block) => block in json);
}

function resolveBlock(body: Fields, location: string, templates: Templates): Block {
  const faults: Fault[] = [];
  const attributes = Object.fromEntries(Object.entries(body).filter(([name]) => !META_ARGUMENTS.includes(name)));
  const value = templates.resolve(attributes, (path, message, remedy) => faults.push({ path, message, remedy }));
  for (const path of BEYOND_US) {
    if (valueAt(body, path) !== undefined) {
      faults.push({ path, message: 'Only Terraform can work out what this does.', remedy: USE_A_PLAN });
    }
  }
  return { location, value, faults, sensitive: templates.sensitivePaths(attributes) };
}

/** The stack's provider blocks, by alias. */
function providersOf(config: Fields, file: string, templates: Templates): (alias?: string) => Block {
  const bodies = itemsOf(fieldsOf(config.provider).lparform);
  return (alias) => {
    const body = bodies.find((candidate) => candidate.alias === alias) ?? {};
    return resolveBlock(body, `${file}: provider.lparform${alias ? `.${alias}` : ''}`, templates);
  };
}

/** The state's resources by the address that they have after the stack's `moved` blocks. */
function byNewAddress({ resources }: State, config: Fields): Map<string, StateResource> {
  const moves = new Map(itemsOf(config.moved).map(({ from, to }) => [from, String(to)]));
  return new Map(
    resources.map((resource) => {
      let { address } = resource;
      for (let hops = 0; hops < moves.size; hops++) address = moves.get(address) ?? address;
      return [address, resource];
    }),
  );
}

function blindSpots({ name, config, appFolder }: StackFile, folder: string): string[] {
  const unread = [
    ...readdirSync(folder).filter((file) => VARIABLE_FILE.test(file) || file.endsWith('.tf')),
    ...(appFolder ? readdirSync(appFolder).filter((file) => VARIABLE_FILE.test(file)) : []),
  ];
  return [
    ...(config.module ? [`Stack ${name} calls modules, whose resources are left out. ${USE_A_PLAN}`] : []),
    ...(unread.length > 0 ? [`Stack ${name}: ${unread.join(', ')} is not read. ${USE_A_PLAN}`] : []),
  ];
}

export function readStack(stack: StackFile, stateFile?: string | false): Configuration {
  const { name, file, config, errors = [] } = stack;
  if (errors.length > 0) throw new UserError(`The app reports errors in stack ${name}:\n${errors.join('\n')}`);
  const folder = dirname(resolve(file));
  const templates = new Templates(fieldsOf(config.variable));
  const provider = providersOf(config, file, templates);
  const usesUs = 'lparform' in fieldsOf(config.provider) || Object.keys(fieldsOf(config.resource)).some(kindOf);
  const state: State =
    stateFile === false || !usesUs
      ? { resources: [], notes: [] }
      : readState(name, folder, fieldsOf(config.terraform), stateFile);
  const recorded = byNewAddress(state, config);

  const resources: Resource[] = [];
  for (const [type, bodies] of Object.entries(fieldsOf(config.resource))) {
    const kind = kindOf(type);
    if (!kind) continue;
    for (const [label, body] of Object.entries(fieldsOf(bodies))) {
      const address = `${type}.${label}`;
      const prior = recorded.get(address);
      if (prior?.tainted) throw new UserError(`${address} is tainted. ${TAINTED}`);
      recorded.delete(address);
      const alias = /^lparform\.(.+)$/.exec(String(fieldsOf(body).provider))?.[1];
      const declared = resolveBlock(fieldsOf(body), `${file}: ${address}`, templates);
      resources.push({
        kind,
        address,
        provider: provider(alias),
        declared,
        prior: prior?.attributes,
        stateless: stateFile === false,
      });
    }
  }

  const forgotten = itemsOf(config.removed).filter(({ lifecycle }) => fieldsOf(lifecycle).destroy === false);
  for (const [address, { type, alias, attributes }] of recorded) {
    const kind = kindOf(type);
    if (!kind || address.startsWith('module.') || forgotten.some(({ from }) => from === address.split('[')[0]))
      continue;
    resources.push({ kind, address, provider: provider(alias), prior: attributes });
  }
  return { name, baseDir: folder, resources, notes: [...state.notes, ...blindSpots(stack, folder)] };
}
