import type { TSchema } from '@sinclair/typebox';
import { Ajv, type ErrorObject } from 'ajv';
import { closest, distance } from 'fastest-levenshtein';
import { type Path, valueAt } from '../path';
import type { Problem } from '../problems';
import type { SchemaNode } from './fields';

let ajv: Ajv | undefined;

const TYPE_WORDS: Record<SchemaNode['type'], string> = {
  string: 'text',
  integer: 'a whole number',
  number: 'a number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map of fields',
};

function pathOf(root: unknown, pointer: string): Path {
  const path: (string | number)[] = [];
  for (const key of pointer.split('/').slice(1)) {
    path.push(Array.isArray(valueAt(root, path)) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return path;
}

function show(value: unknown, node: SchemaNode): string {
  // A misplaced map or list could hold a password.
  if (Array.isArray(value)) return 'A list';
  if (value === null) return 'An empty value';
  if (node.writeOnly || typeof value === 'object') return 'The value';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

function suggest(word: string, choices: readonly string[]): string {
  const snake = word.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
  const near = choices.find((choice) => choice.startsWith(`${snake}_`)) ?? closest(snake, choices);
  const likely = near.startsWith(snake) || distance(snake, near) <= Math.max(2, near.length / 4);
  return likely ? `Did you mean "${near}"?` : `Use one of: ${choices.join(', ')}.`;
}

function typeRemedy(value: unknown, node: SchemaNode): string {
  if (typeof value === 'string' && (node.type === 'number' || node.type === 'integer')) {
    if (/^\d+,\d+$/.test(value)) return 'Write it with no comma: a decimal point, and nothing between thousands.';
    if (/^[\d.]+\s*[a-z]+$/i.test(value)) return 'Leave out the unit: the name of the field gives it.';
  }
  if (node.type === 'object' && value === null) return 'Give its fields, or remove the line.';
  return `Write ${TYPE_WORDS[node.type]}.`;
}

function explain(error: ErrorObject, path: Path): Problem | undefined {
  const node = error.parentSchema as SchemaNode;
  const invalid = (message: string, remedy: string): Problem => ({ code: 'invalid-value', path, message, remedy });
  const value = show(error.data, node);
  switch (error.keyword) {
    case 'propertyNames':
      return undefined; // The failed pattern of the same key says more.
    case 'required': {
      const field: string = error.params.missingProperty;
      const remedy = `Add it. ${node.properties?.[field]?.description}`;
      return { code: 'missing-field', path: [...path, field], message: `"${field}" is required.`, remedy };
    }
    case 'additionalProperties': {
      const field: string = error.params.additionalProperty;
      const remedy = suggest(field, Object.keys(node.properties ?? {}));
      return {
        code: 'unknown-field',
        path: [...path, field],
        message: `There is no field ${show(field, node)}.`,
        remedy,
      };
    }
    case 'pattern':
      if (error.propertyName === undefined) return invalid(`${value} is not valid here.`, `Use ${node.expected}.`);
      return {
        code: 'invalid-name',
        path: [...path, error.propertyName],
        message: `${value} (${error.propertyName.length} characters) is not a valid name.`,
        remedy: `Use ${node.expected}.`,
      };
    case 'type':
      return invalid(`${value} is not ${TYPE_WORDS[node.type]}.`, typeRemedy(error.data, node));
    case 'enum':
      return invalid(`${value} is not one of the choices.`, `Use one of: ${node.enum?.join(', ')}.`);
    case 'uniqueItems': {
      const repeated = (error.data as unknown[])[error.params.i];
      return repeated === null ? undefined : invalid(`${show(repeated, node)} is listed twice.`, 'List it once.');
    }
    case 'minItems':
    case 'maxItems': {
      const bound = `${error.keyword === 'minItems' ? 'at least' : 'at most'} ${error.params.limit}`;
      return invalid(`The list has ${(error.data as unknown[]).length} entries.`, `Give ${bound}.`);
    }
    case 'multipleOf':
      return invalid(`${value} is too fine.`, `Use steps of ${error.params.multipleOf}.`);
    default:
      return invalid(`${value} is out of range.`, `It ${error.message}.`);
  }
}

/** Checks types, forms and ranges against the schema. */
export function shapeProblems(schema: TSchema, value: unknown): Problem[] {
  // Every start of the provider compiles a schema, so skip the work that only pays off over many documents.
  ajv ??= new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    ownProperties: true,
    multipleOfPrecision: 6,
    validateSchema: false,
    meta: false,
    code: { optimize: false },
  });
  const validate = ajv.compile(schema);
  validate(value);
  const errors = validate.errors ?? [];
  const mistyped = new Set(errors.filter(({ keyword }) => keyword === 'type').map(({ instancePath }) => instancePath));
  return errors
    .filter(({ keyword, instancePath }) => keyword === 'type' || !mistyped.has(instancePath))
    .flatMap((error) => explain(error, pathOf(value, error.instancePath)) ?? []);
}
