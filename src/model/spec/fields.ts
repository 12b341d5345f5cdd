import {
  type TArray,
  type TBoolean,
  type TInteger,
  type TObject,
  type TOptionalWithFlag,
  type TProperties,
  type TRecord,
  type TSchema,
  type TString,
  type TUnsafe,
  Type,
} from '@sinclair/typebox';
import { entry, type Path } from '../path';

// The spec keeps to what Terraform's schemas can say: scalars, lists, maps and objects, with no unions.

/** A pattern for text, with the words that an error uses for it. */
export interface Form {
  readonly pattern: string;
  readonly expected: string;
}

export const FORMS = {
  line: { pattern: '^[^\\u0000-\\u001f\\u007f]+$', expected: 'one line of text' },
  host: { pattern: '^[A-Za-z0-9_:][A-Za-z0-9_.:%-]*$', expected: 'a host name or address, with no user or port' },
  address: {
    pattern: '^((25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)$',
    expected: 'an IPv4 address such as 192.0.2.1',
  },
  partition: {
    pattern: '^(?!__proto__$)[^\\u0000-\\u001f\\u007f]{1,31}$',
    expected: 'a name of 1 to 31 printable characters',
  },
  volume: {
    pattern: '^(?!__proto__$)[A-Za-z0-9_][A-Za-z0-9_.-]{0,14}$',
    expected: 'a name of 1 to 15 letters, digits, "_", "." or "-"',
  },
  media: {
    pattern: '^(?!__proto__$)[A-Za-z0-9_][A-Za-z0-9_.-]{0,36}$',
    expected: 'a name of 1 to 37 letters, digits, "_", "." or "-"',
  },
  label: { pattern: '^(?!__proto__$)[^\\u0000-\\u001f\\u007f]{1,128}$', expected: 'a name of 1 to 128 characters' },
  disk: { pattern: '^[a-z]+\\d+$', expected: 'a physical volume such as hdisk1' },
  adapter: { pattern: '^ent\\d+$', expected: 'an adapter such as ent1' },
  bootFile: { pattern: '^[A-Za-z0-9_./+-]{1,127}$', expected: 'a file name such as boot/grub/core.elf' },
  devicePath: { pattern: '^/[^\\u0000-\\u001f\\u007f]*$', expected: 'an absolute path on the device' },
} as const satisfies Record<string, Form>;

export const optional = <T extends TSchema>(schema: T): TOptionalWithFlag<T, true> => Type.Optional(schema);

export function text(description: string, form: Form = FORMS.line): TString {
  return Type.String({ description, ...form });
}

/** A symbol, so that the published schema does not have it. */
const FREE_TEXT = Symbol('free text');

/** Text that is not a name and could hold anything, so the provider never repeats it. `when` picks such values. */
export function freeText(description: string, form: Form = FORMS.line, when = /^/): TString {
  return Object.assign(text(description, form), { [FREE_TEXT]: when });
}

export function isFreeText(node: SchemaNode | undefined, value: unknown): boolean {
  return typeof value === 'string' && Boolean(node?.[FREE_TEXT]?.test(value));
}

/** `writeOnly` makes the attribute sensitive in Terraform and keeps its value out of errors. */
export function secret(description: string): TString {
  return Type.String({ description, writeOnly: true });
}

export function integer(description: string, minimum: number, maximum: number): TInteger {
  return Type.Integer({ description, minimum, maximum });
}

export function flag(description: string): TBoolean {
  return Type.Boolean({ description });
}

export function choice<const T extends readonly string[]>(description: string, values: T): TUnsafe<T[number]> {
  return Type.Unsafe<T[number]>({ type: 'string', description, enum: values });
}

export function list<T extends TSchema>(
  description: string,
  items: T,
  limits: { minItems?: number; maxItems?: number; uniqueItems?: boolean } = {},
): TArray<T> {
  return Type.Array(items, { description, uniqueItems: true, ...limits });
}

export function object<T extends TProperties>(description: string, properties: T): TObject<T> {
  return Type.Object(properties, { description, additionalProperties: false });
}

/** A map is an object schema with `propertyNames` for its keys and `additionalProperties` for its values. */
export function map<T extends TSchema>(
  description: string,
  keys: Form,
  values: T,
): TUnsafe<TRecord<TString, T>['static']> {
  return Type.Unsafe({ type: 'object', description, propertyNames: keys, additionalProperties: values });
}

/** The parts of JSON Schema that the spec uses, for code that walks it. */
export interface SchemaNode {
  readonly type: 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object';
  readonly description?: string;
  readonly properties?: Readonly<Record<string, SchemaNode>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: SchemaNode | false;
  readonly items?: SchemaNode;
  readonly enum?: readonly string[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly expected?: string;
  readonly writeOnly?: boolean;
  readonly [FREE_TEXT]?: RegExp;
}

export const schemaNode = (schema: TSchema): SchemaNode => schema as unknown as SchemaNode;

/** The schema of the value at `path`, if there is one. */
export function nodeAt(schema: TSchema, path: Path): SchemaNode | undefined {
  return path.reduce<SchemaNode | undefined>(
    (node, key) => node?.items ?? (node?.additionalProperties || entry(node?.properties, String(key))),
    schemaNode(schema),
  );
}
