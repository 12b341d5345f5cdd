import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UserError } from '../../model/errors';
import { type Fields, fieldsOf, itemsOf } from '../../model/json';
import { jsonFields, readText } from '../input/files';
import { tell } from '../output';

const STATE_VERSION = 4;
const PULL_TIMEOUT_MS = 120_000;
const WAY_OUT = 'Pass a copy with --state FILE, or pass --no-state to plan no removals.';

export interface StateResource {
  readonly type: string;
  /** With its module and index, if any. */
  readonly address: string;
  readonly alias?: string;
  readonly tainted: boolean;
  readonly attributes: Fields;
}

export interface State {
  readonly resources: readonly StateResource[];
  readonly notes: readonly string[];
}

function parseState(text: string, source: string): State {
  const state = jsonFields(text);
  if (state?.version !== STATE_VERSION || !Array.isArray(state.resources)) {
    throw new UserError(`${source} is not a whole Terraform state of version ${STATE_VERSION}. ${WAY_OUT}`);
  }
  const resources = itemsOf(state.resources)
    .filter(({ mode }) => mode === 'managed')
    .flatMap(({ module, type, name, provider, instances }) =>
      itemsOf(instances)
        .filter(({ deposed }) => !deposed)
        .map(({ index_key: key, status, attributes }) => ({
          type: String(type),
          address: `${module ? `${module}.` : ''}${type}.${name}${key === undefined ? '' : `[${JSON.stringify(key)}]`}`,
          alias: /\]\.([\w-]+)$/.exec(String(provider))?.[1],
          tainted: status === 'tainted',
          attributes: fieldsOf(attributes),
        })),
    );
  return { resources, notes: [] };
}

function pull(stack: string, folder: string): string {
  tell(`Reading the state of stack ${stack} with "terraform state pull"...`);
  const { error, status, stdout, stderr } = spawnSync(
    process.env.TERRAFORM_BINARY_NAME ?? 'terraform',
    ['state', 'pull', '-no-color'],
    {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: PULL_TIMEOUT_MS,
      maxBuffer: 256 * 1024 * 1024,
    },
  );
  if (!error && status === 0) return stdout;
  const cause = error ? `Terraform could not be run (${error.message})` : stderr.trim().split('\n')[0];
  throw new UserError(
    `The state of stack ${stack} cannot be read, so what it would remove is not known.\n${cause}\n` +
      `Run "terraform init" in ${folder}. Or: ${WAY_OUT}`,
  );
}

function isDefaultWorkspace(folder: string): boolean {
  const chosen = join(folder, '.terraform/environment');
  return (process.env.TF_WORKSPACE || (existsSync(chosen) ? readText(chosen).text.trim() : 'default')) === 'default';
}

/** `terraform` is the stack's block of that name, which says where its state is kept. */
export function readState(stack: string, folder: string, terraform: Fields, given?: string): State {
  if (given) return parseState(readText(given).text, given);
  const none = (where: string): State => ({
    resources: [],
    notes: [`Stack ${stack} has no Terraform state ${where}, so it owns nothing and no removal is planned.`],
  });
  const { local, ...remote } = fieldsOf(terraform.backend);
  if (terraform.cloud || Object.keys(remote).length > 0 || !isDefaultWorkspace(folder)) {
    const text = pull(stack, folder);
    return text.trim() === '' ? none('in its backend') : parseState(text, `The state of stack ${stack}`);
  }
  const file = resolve(folder, String(fieldsOf(local).path ?? 'terraform.tfstate'));
  // Terraform leaves an empty file where a first apply was called off.
  const text = existsSync(file) ? readText(file).text : '';
  return text === '' ? none(`in ${basename(file)}`) : parseState(text, file);
}
