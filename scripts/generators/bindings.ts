import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TerraformProviderGenerator } from '@cdktf/provider-generator/lib/get/generator/provider-generator';
import { CodeMaker } from 'codemaker';
import { PROVIDER_SOURCE, PROVIDER_VERSION } from '../../src/model/install';
import { SCHEMAS } from '../../src/provider/schemas';
import { type Block, flagsOf, nestingOf, type Schema, typeOf } from '../../src/provider/wire/schema';
import type { Files } from './files';

export const BINDINGS_FOLDER = 'src/constructs/generated';
export const HEADER = '// Generated from the spec by "npm run generate". Do not edit.\n';

function mapValues<T>(table: Readonly<Record<string, T>>, convert: (value: T) => object): object {
  return Object.fromEntries(Object.entries(table).map(([name, value]) => [name, convert(value)]));
}

function attributesJson({ attributes }: Block): object {
  return mapValues(attributes, ({ shape, description, mode, sensitive }) => {
    const nested = nestingOf(shape);
    const type = nested
      ? { nested_type: { nesting_mode: nested.nesting, attributes: attributesJson(nested.block) } }
      : { type: typeOf(shape) };
    return { description, ...flagsOf(mode), sensitive, ...type };
  });
}

const schemaJson = ({ version, block }: Schema): object => ({ version, block: { attributes: attributesJson(block) } });

/** In the form of `terraform providers schema -json`. */
function providerJson(): ConstructorParameters<typeof TerraformProviderGenerator>[1] {
  const schemas = {
    provider: schemaJson(SCHEMAS.provider),
    resource_schemas: mapValues(SCHEMAS.resources, schemaJson),
    data_source_schemas: mapValues(SCHEMAS.dataSources, schemaJson),
  };
  return {
    provider_schemas: { [PROVIDER_SOURCE]: schemas as never },
    provider_versions: { [PROVIDER_SOURCE]: PROVIDER_VERSION },
  };
}

/** The generator links every comment to a registry, where this provider has no pages. */
function withoutLinks(code: string): string {
  return code
    .replace(/^\/\/ (https:|generated from).*\n/gm, '')
    .replace(/(^ *\*\n)?^ *\* Docs at Terraform Registry.*\n/gm, '')
    .replace(/\{@link https:\S+ ([^}]*)\}/g, '$1')
    .replace(/ Refer to the import section.*/g, '');
}

/** The generator predates the `override` keyword, which this project's compiler settings require. */
function withOverrides(code: string): string {
  return code
    .replace(/protected (?=terraformResource:|terraformAttribute:|wrapsSet:|synthesize)/g, 'protected override ')
    .replace(/public (?=[gs]et alias\()/g, 'public override ');
}

export async function bindings(): Promise<Files> {
  // Loading the generator runs "terraform version", which would look for updates online.
  process.env.CHECKPOINT_DISABLE = '1';
  // The package's index needs jsii-pacmak, which only other languages use.
  const loaded = await import('@cdktf/provider-generator/lib/get/generator/provider-generator.js');
  const generator = new loaded.TerraformProviderGenerator(new CodeMaker(), providerJson());
  generator.generateAll();
  const scratch = mkdtempSync(join(tmpdir(), 'lparform-bindings-'));
  try {
    await generator.save(scratch);
    const folder = join(scratch, 'providers', 'lparform');
    const modules = readdirSync(folder).filter((name) => !name.endsWith('.ts'));
    const codeOf = (name: string): string =>
      withOverrides(withoutLinks(readFileSync(join(folder, name, 'index.ts'), 'utf8')));
    return Object.fromEntries(modules.map((name) => [`${BINDINGS_FOLDER}/${name}.ts`, HEADER + codeOf(name)]));
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
