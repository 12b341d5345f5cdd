import { isDeepStrictEqual } from 'node:util';
import type { Configurable, Diagnostic, Plugin, Result } from './plugin';
import { type Schema, type Shape, schemaMessage } from './schema';
import { type Attributes, type DynamicValue, decodeValue, encodeValue } from './values';

/** The fields of every request; each call has some of them. */
export interface Request {
  readonly typeName: string;
  readonly id?: string;
  readonly version?: number;
  readonly config?: DynamicValue;
  readonly state?: DynamicValue;
  readonly prior?: DynamicValue;
  readonly planned?: DynamicValue;
  readonly memo?: Uint8Array;
}

export type Call = (request: Request) => Promise<object>;

/** Follows the path as far as the schema has it, because Terraform tells attribute names from map keys. */
function pathSteps(shape: Shape, [key, ...rest]: readonly (string | number)[]): object[] {
  if (key === undefined) return [];
  if ('of' in shape) return [shape.kind === 'list' ? { index: key } : { key }, ...pathSteps(shape.of, rest)];
  const attribute = shape.kind === 'object' && Object.hasOwn(shape.attributes, key) && shape.attributes[key];
  return attribute ? [{ attributeName: key }, ...pathSteps(attribute.shape, rest)] : [];
}

function report({ block }: Schema, diagnostics: readonly Diagnostic[] = []): { diagnostics: object[] } {
  return {
    diagnostics: diagnostics.map(({ severity, summary, detail, path = [] }) => {
      const steps = pathSteps(block, path);
      return { severity: severity.toUpperCase(), summary, detail, attribute: steps.length > 0 ? { steps } : undefined };
    }),
  };
}

function respond(schema: Schema, { state, memo, diagnostics }: Result<unknown>, model?: DynamicValue): object {
  return {
    state: encodeValue(schema.block, state, model),
    memo: memo === undefined ? undefined : Buffer.from(JSON.stringify(memo)),
    ...report(schema, diagnostics),
  };
}

function named<T>(table: Readonly<Record<string, T>>, { typeName }: Request): T {
  const found = table[typeName];
  if (!found) throw new Error(`There is no type "${typeName}".`);
  return found;
}

const memoOf = ({ memo }: Request): unknown => (memo?.length ? JSON.parse(Buffer.from(memo).toString()) : undefined);
const attributesOf = ({ block }: Schema, value?: DynamicValue): Attributes => decodeValue(block, value) ?? {};

function validate(subject: Configurable, { config }: Request): object {
  return report(subject.schema, subject.validate(attributesOf(subject.schema, config)));
}

function schemaMessages(table: Readonly<Record<string, Configurable>>): object {
  return Object.fromEntries(Object.entries(table).map(([name, { schema }]) => [name, schemaMessage(schema)]));
}

function resourceCalls({ resources }: Plugin): Record<string, Call> {
  return {
    ValidateResourceConfig: async (request) => validate(named(resources, request), request),

    async UpgradeResourceState(request) {
      const resource = named(resources, request);
      const { schema } = resource;
      if ((request.version ?? 0) > schema.version) {
        const detail = `It has version ${request.version}, and this provider reads up to ${schema.version}. Upgrade it.`;
        return report(schema, [{ severity: 'error', summary: 'The state is from a newer provider', detail }]);
      }
      return respond(schema, { state: resource.upgrade(attributesOf(schema, request.state)) });
    },

    async ImportResourceState(request) {
      const resource = named(resources, request);
      const { state, diagnostics } = resource.import(request.id ?? '');
      const imported = { typeName: request.typeName, state: encodeValue(resource.schema.block, state) };
      return { resources: state ? [imported] : [], ...report(resource.schema, diagnostics) };
    },

    async ReadResource(request) {
      const resource = named(resources, request);
      return respond(resource.schema, await resource.read(attributesOf(resource.schema, request.state)), request.state);
    },

    async PlanResourceChange(request) {
      const resource = named(resources, request);
      const { block } = resource.schema;
      const prior = decodeValue(block, request.prior);
      const result = await resource.plan({ state: prior, memo: memoOf(request) }, decodeValue(block, request.config));
      return respond(resource.schema, result, isDeepStrictEqual(result.state, prior) ? request.prior : request.config);
    },

    async ApplyResourceChange(request) {
      const resource = named(resources, request);
      const { block } = resource.schema;
      const planned = { state: decodeValue(block, request.planned), memo: memoOf(request) };
      return respond(
        resource.schema,
        await resource.apply(decodeValue(block, request.prior), planned),
        request.planned,
      );
    },
  };
}

function providerCalls(plugin: Plugin): Record<string, Call> {
  return {
    GetProviderSchema: async () => ({
      provider: schemaMessage(plugin.schema),
      resources: schemaMessages(plugin.resources),
      dataSources: schemaMessages(plugin.dataSources),
      capabilities: { planDestroy: true, getProviderSchemaOptional: true },
    }),
    GetResourceIdentitySchemas: async () => ({}),
    ValidateProviderConfig: async (request) => validate(plugin, request),
    ValidateDataResourceConfig: async (request) => validate(named(plugin.dataSources, request), request),
    ConfigureProvider: async ({ config }) =>
      report(plugin.schema, await plugin.configure(attributesOf(plugin.schema, config))),

    async ReadDataSource(request) {
      const source = named(plugin.dataSources, request);
      return respond(source.schema, await source.read(attributesOf(source.schema, request.config)), request.config);
    },

    async StopProvider() {
      plugin.stop();
      return {};
    },
  };
}

/** The protocol's calls by name. One that throws answers with an error and the state it was given, never "gone". */
export function callsOf(plugin: Plugin): Record<string, Call> {
  const guarded =
    (call: Call): Call =>
    (request) =>
      call(request).catch((error: unknown) => ({
        state: request.prior ?? request.state,
        ...report(plugin.schema, [plugin.explain(error)]),
      }));
  const calls = { ...providerCalls(plugin), ...resourceCalls(plugin) };
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)]));
}
