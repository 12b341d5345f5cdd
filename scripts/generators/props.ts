import { Provider } from '../../src/model/spec';
import { camelCase, inCamelCase } from '../../src/model/spec/case';
import { Chassis } from '../../src/model/spec/chassis';
import { Connection } from '../../src/model/spec/connection';
import { type SchemaNode, schemaNode } from '../../src/model/spec/fields';
import { Guest } from '../../src/model/spec/guest';
import { System } from '../../src/model/spec/system';
import { BINDINGS_FOLDER, HEADER } from './bindings';
import type { Files } from './files';

// The bindings type every choice as `string` and repeat each connection, so the constructs' props are written here.

/** Interface names by an object's fields: a connection is one type wherever it stands. */
type Names = Map<SchemaNode['properties'], string>;

const pascalCase = (name: string): string => camelCase(`_${name}`);
const FIELDS = new Set<string>();

function nameObjects(node: SchemaNode, name: string, names: Names): void {
  const element = node.items ?? node.additionalProperties;
  if (element) nameObjects(element, name.replace(/(?<!Credential)s$/, ''), names);
  if (!node.properties) return;
  if (!names.has(node.properties)) names.set(node.properties, name);
  for (const [field, child] of Object.entries(node.properties)) {
    FIELDS.add(field);
    const taken = [...names.values()].includes(pascalCase(field));
    nameObjects(child, `${taken ? name : ''}${pascalCase(field)}`, names);
  }
}

function typeOf(node: SchemaNode, names: Names): string {
  if (node.items) {
    const item = typeOf(node.items, names);
    return `readonly ${item.includes(' ') ? `(${item})` : item}[]`;
  }
  if (node.additionalProperties) return `Readonly<Record<string, ${typeOf(node.additionalProperties, names)}>>`;
  if (node.properties) return `${names.get(node.properties)}Options`;
  if (node.enum) return [...node.enum.map((choice) => `'${choice}'`), 'IResolvable'].join(' | ');
  if (node.type === 'boolean') return 'boolean | IResolvable';
  return node.type === 'string' ? 'string' : 'number';
}

function interfaces(node: SchemaNode, names: Names, written: Map<string, string>): void {
  const element = node.items ?? node.additionalProperties;
  if (element) interfaces(element, names, written);
  const name = node.properties && typeOf(node, names);
  if (!name || written.has(name)) return;
  const fields = Object.entries(node.properties ?? {});
  const lines = fields.map(([field, child]) => {
    const mark = node.required?.includes(field) ? '' : '?';
    return `  /** ${inCamelCase(child.description ?? '', FIELDS)} */\n  readonly ${camelCase(field)}${mark}: ${typeOf(child, names)};\n`;
  });
  written.set(name, `export interface ${name} {\n${lines.join('')}}\n`);
  for (const [, child] of fields) interfaces(child, names, written);
}

export function props(): Files {
  const roots = Object.entries({ Connection, Guest, Provider, System, Chassis });
  const names: Names = new Map();
  const written = new Map<string, string>();
  for (const [name, schema] of roots) nameObjects(schemaNode(schema), name, names);
  for (const [, schema] of roots) interfaces(schemaNode(schema), names, written);
  const code = [`${HEADER}import type { IResolvable } from 'cdktf';\n`, ...written.values()].join('\n');
  return { [`${BINDINGS_FOLDER}/options.ts`]: code };
}
